"""One module for each stress run. Its function `run` yields what it sees, and raises Wrong to fail."""
