"""One module for each measure. Its function `measure` yields the rows of the tables."""
