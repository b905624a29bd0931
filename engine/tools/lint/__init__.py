"""Static checks that go beyond what loading refuses. `linting` runs those in `checks`."""
