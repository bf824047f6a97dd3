"""Write the plain notebooks that readers download."""
