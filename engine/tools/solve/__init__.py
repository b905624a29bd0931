"""Finding the figures at which checks stop passing."""
