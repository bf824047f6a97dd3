"""The working of a braked skyline, on its own sheet and on that of a span."""

from dataclasses import fields

from forestmech.sheets.kinds._skyline import EA, ELASTIC
from forestmech.sheets.working import Book, Page, Solver
from forestmech.skyline.paying_out import PayingOutDesign

HELD = Solver("by a numerical solver, from two catenaries and a clamp")
LEAST_TENSION = r"T_0 + q\,\min(h_1, h_2, 0)"
SWING = Book("eq-braked-reserve", (0, 0), {"T_B": "0"})

_STEPS = {field.name: field.metadata for field in fields(PayingOutDesign)}


def bounce(page: Page, *, as_steps: bool) -> None:
    """Work the two rises in tension, from the branches' climbs and the static tension."""

    def write(key: str, symbol: str, formula: str | Book) -> None:
        if as_steps:
            page.step(key, symbol, formula)
        else:
            page.line(_STEPS[key]["label"], symbol, _STEPS[key]["unit"], formula)

    page.line("Length of the first line", "L_1", "m", r"\sqrt{x^2 + h_1^2}")
    page.line("Length of the second line", "L_2", "m", r"\sqrt{(l - x)^2 + h_2^2}")
    page.line("Length of both", "L", "m", "L_1 + L_2")
    write("length_per_sag", "L'", r"\frac{h_1}{L_1} + \frac{h_2}{L_2}")
    write("mass", "M", "eq-bounce")
    turning = r"T_0\left[\frac{x^2}{L_1^3} + \frac{(l - x)^2}{L_2^3}\right]"
    page.line("Stiffness from turning the rope", "c_T", "kN/m", turning)
    write("stiffness", "c", Book("eq-bounce", where=ELASTIC | {"T_0": "c_T", "L''": "1"}))
    page.line("Natural frequency", r"\omega", "rad/s", "eq-bounce")
    write("period", "t_p", r"\frac{2\pi}{\omega}")
    write("sinking_speed", "v_c", Book("eq-overshoot", (0, 1), ELASTIC))
    is_dead = page["t_b"] == 0
    write("braking_factor", "k_b", "1" if is_dead else "eq-braking-factor")
    write("amplitude", "K", "eq-overshoot")
    write("tension_rise", r"\Delta T", Book("eq-tension-rise", (0, 1), ELASTIC))
    wave = rf"v\sqrt{{\frac{{{EA}\,q}}{{g}}}}" if is_dead else Book("eq-wave", where=ELASTIC)
    write("wave_tension", r"\Delta T_w", wave)
