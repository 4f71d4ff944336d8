"""Each module here is a suite of compare.py: it has a function `run(programs)` that prints tables."""
