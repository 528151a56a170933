"""What the tests share, and the two plugins that ``pyproject.toml`` gives to pytest."""
