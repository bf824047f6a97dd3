"""What only the website has."""
