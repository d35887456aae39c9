// The working, and tables to copy.
