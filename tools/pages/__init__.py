"""Shape the pages that the site and the PDF are both made from."""
