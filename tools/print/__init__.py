"""What only the PDF has."""

from docutils import nodes


def latex(code: str) -> nodes.raw:
    """Return a node that puts this code into the LaTeX as it is."""
    return nodes.raw("", code, format="latex")
