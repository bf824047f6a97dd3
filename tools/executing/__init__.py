"""Run the notebooks: for a build, for nbval and to store their outputs."""
