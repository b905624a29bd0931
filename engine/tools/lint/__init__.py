"""Static checks that go beyond what loading refuses. Each has a module; `linting` runs them."""
