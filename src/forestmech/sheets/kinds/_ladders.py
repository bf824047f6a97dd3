"""Ladders of sizes for machines that have a cylinder, pinned joints and a welded box."""

from collections.abc import Iterable

from forestmech.sheets.kinds import Sizes, Typed, each, pinned

_PIN_MODES = ("shear", "bending", "pressure", "lug tear-out")


def pin_strength(name: str, *occasions: str) -> list[str]:
    """Return a joint's checks but that of room for its hole, which waits for the box."""
    endings = ["", *(f" {occasion}" for occasion in occasions)]
    return [f"{name} {mode}{ending}" for mode in _PIN_MODES for ending in endings]


def joints(pin: str, prefix: str, least: int) -> list[Typed]:
    """Return ever larger joints, from a pin of `least` millimetres."""
    ladder = pinned(pin, f"{prefix}_bush_width", f"{prefix}_lug_width", f"{prefix}_lug_diameter")
    return [joint for joint in ladder if millimetres(joint[pin]) >= least]


def millimetres(typed: str) -> int:
    """Return the number of a size that is typed in millimetres."""
    return int(typed.removesuffix(" mm"))


def rod_pins(least: int, *occasions: str) -> Sizes:
    """Return the sizes of a cylinder's pins."""
    ladder = joints("rod_pin_diameter", "rod", least)
    return Sizes(pin_strength("Cylinder pin", *occasions), ladder)


def rods(least: int) -> Sizes:
    """Return the sizes of the rod of a cylinder that pushes."""
    series = (25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100)
    ladder = each("rod_diameter", [rod for rod in series if rod >= least], "mm")
    return Sizes(["Rod stress", "Rod buckling"], ladder)


def closed_lengths(lengths: Iterable[int]) -> Sizes:
    """Return the lengths of a closed cylinder. Its eyes must be sized first."""
    return Sizes(["Stroke fits closed length"], each("closed_length", list(lengths), "mm"))


def plates(flange: int, web: int) -> Typed:
    """Return a box's plates, with the largest weld that they allow up to 8 mm."""
    sizes = {"flange_thickness": flange, "web_thickness": web, "weld_leg": min(flange, web, 8)}
    return {key: f"{size} mm" for key, size in sizes.items()}
