"""Fuzzing of the parsers that Sarex has of its own. `python -m fuzz --help` says how to run it."""
