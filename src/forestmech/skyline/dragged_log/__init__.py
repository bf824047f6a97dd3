"""A log that is dragged under a skyline with one end lifted.

Skobey (1964) yarded timber this way. His abstract gives no mechanics for it, so all of this is the
book's own.
"""

from forestmech.skyline.dragged_log._brief import DragBrief
from forestmech.skyline.dragged_log._carriage import inclined_load
from forestmech.skyline.dragged_log._design import (
    DragDesign,
    RiggedDrag,
    design,
    skyline_payload,
)
from forestmech.skyline.dragged_log._journey import DragGround, DragPath
from forestmech.skyline.dragged_log._log import LogForces, lifted_log, log_under_carriage

__all__ = [
    "DragBrief",
    "DragDesign",
    "DragGround",
    "DragPath",
    "LogForces",
    "RiggedDrag",
    "design",
    "inclined_load",
    "lifted_log",
    "log_under_carriage",
    "skyline_payload",
]
