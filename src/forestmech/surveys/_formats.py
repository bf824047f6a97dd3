"""Recognise the files that are mistaken for a survey."""

import re

RASTER_MEND = "sample it along the line in a GIS, and save distance and elevation as CSV"
_EXPORT = "export the points of the line as CSV"

# Each is matched at the start of the file.
_FOREIGN = {
    rb"II[*+]\0|MM\0[*+]": f"a TIFF raster; {RASTER_MEND}",
    rb"(?i:(\xef\xbb\xbf)?\s*(ncols|nrows)\s+\d|north:\s*\d.*\nsouth:)|DS[AB][AB]\s|DSRB"
    rb"|EHFA_HEADER|\x89HDF|CDF[\x01\x02]": f"a raster; {RASTER_MEND}",
    rb"LASF": f"a LAS point cloud; make a terrain model of it, {RASTER_MEND}",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|BM.{4}\0{4}": "a picture; type its numbers into a table",
    rb"%PDF-": "a PDF document; copy its table into a spreadsheet",
    rb"SQLite format 3": f"a GeoPackage or other SQLite database; {_EXPORT}",
    rb"\0\0\x27\x0a": f"a shapefile; {_EXPORT}",
    rb"AC10\d\d\0|\s*0\s*\n\s*SECTION\s": f"a CAD drawing; {_EXPORT}",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ": "a compressed archive; unpack it",
    rb"\xd0\xcf\x11\xe0": "an xls or a locked workbook; save it as plain xlsx or CSV",
    rb"PK\x03\x04.{26}mimetype": "an OpenDocument file; save it as xlsx or CSV",
    rb"(\xef\xbb\xbf)?\s*<(\?xml|gpx|kml)": f"XML, such as GPX or KML; {_EXPORT}",
    rb'(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"': f"JSON; {_EXPORT}",
}


def refuse_foreign(head: bytes) -> None:
    """Refuse a file that is neither a table of text nor a workbook, and say what it is."""
    for start, what in _FOREIGN.items():
        if re.match(start, head, re.DOTALL):
            raise ValueError(f"this is {what}")
