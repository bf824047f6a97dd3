"""A line over several supports, and the placing of them."""

import numpy as np

from forestmech import skyline
from forestmech.skyline._line._solver import _bending, _Line
from tests.equations.cases_skyline import only, stiffness
from tests.equations.harness import Section

lines = Section(
    {
        "m": r"z z_p z_c l l_j l_{j+1} L_j L_0 h_s \rho",
        "N": r"T T_p T_a \bar{T}_j R R_x R_z Q",
        "N/m": "q",
        "N²·m": "C C_Q",
        "Pa": "E",
        "m²": "A",
        "": r"\zeta \zeta_0 \zeta_Q \eta_1 \eta_2 \beta \beta_j \beta_{j+1} \varphi_2",
    }
)


def any_line(draw, slopes):
    runs = draw(100, 220, len(slopes))
    x, z = np.append(0, runs.cumsum()), np.append(0, (runs * np.tan(slopes)).cumsum())
    rope = {"rope_weight": draw(15, 30), "axial_stiffness": draw(2e7, 4e7)}
    return {"support_x": x, "support_z": z + draw(50, 90), "pretension": draw(4e4, 8e4)} | rope


def saddle(draw, slopes=None):
    """Return a line of two spans, and the symbols of its saddle."""
    slopes = slopes or [draw(-0.3, -0.2), draw(-0.5, -0.4)]
    line = any_line(draw, slopes)
    bare, runs = skyline.bare_line(**line), np.diff(line["support_x"])
    spans = _Line(line["support_x"], line["support_z"]).hang(
        line["rope_weight"], line["axial_stiffness"], np.array([line["pretension"]])
    )
    return line, {
        **{"T": bare.tension[1], "T_p": line["pretension"], "q": line["rope_weight"]},
        **{"z": line["support_z"][1], "z_p": line["support_z"][0], r"\zeta": bare.break_angle[0]},
        **{"R": bare.saddle_force[0], "R_x": bare.horizontal_force[0]},
        **{"R_z": bare.downward_force[0], "l_j": runs[0], "l_{j+1}": runs[1]},
        **{r"\eta_1": spans.arriving[0, 0], r"\eta_2": spans.leaving[1, 0]},
        **{r"\beta_j": slopes[0], r"\beta_{j+1}": slopes[1]},
    }


@lines.case("eq-line-tension")
def tension(draw):
    return only(saddle(draw)[1], "T T_p q z z_p")


@lines.case("eq-line-saddle")
def saddle_force(draw):
    return only(saddle(draw)[1], r"R R_x R_z T \zeta \eta_1 \eta_2")


@lines.case("eq-line-break", approx=5e-3)
def break_angle(draw):
    return only(saddle(draw)[1], r"\zeta \eta_1 \eta_2 \beta_j \beta_{j+1} q l_j l_{j+1} T")


@lines.case("eq-line-length", rel=1e-8)
def length(draw):
    line = any_line(draw, draw(-0.5, 0.5, 3))
    x, z, weight = line["support_x"], line["support_z"], line["rope_weight"]
    bare = skyline.bare_line(**line)
    unloaded = skyline.loaded_line(**line, load=0, x=(x[1:] + x[:-1]) / 2)
    sag = unloaded.sag if draw.within == 1 else bare.sag
    # The library's sags, given to the solver of a single span.
    spans = skyline.hauled_load(
        span=np.diff(x), rise=np.diff(z), rope_weight=weight, load=0, x=np.diff(x) / 2, sag=sag
    )
    found = {"L_j": spans.length, r"\bar{T}_j": spans.mean_tension, "L_0": bare.rope_length}
    return found | stiffness(line["axial_stiffness"])


def spare(draw, steepest):
    slopes = draw(-steepest, -steepest / 2, 3)
    line, load = any_line(draw, slopes), draw(8e3, 12e3)
    runs, weight = np.diff(line["support_x"]), line["rope_weight"]
    own, laden = (_bending(0.5, runs, runs / np.cos(slopes), weight, w) for w in (0, load))
    hung = skyline.loaded_line(**line, load=load, x=runs[0] + runs[1] / 2)
    return stiffness(line["axial_stiffness"]) | {
        **{"C": own.sum(), "C_Q": laden[1] - own[1], "q": weight, "Q": load},
        **{"l_j": runs, r"\beta_j": slopes, "l": runs[1], r"\beta": slopes[1]},
        **{"T": hung.tension[0], "T_p": line["pretension"]},
        "L_0": skyline.bare_line(**line).rope_length,
    }


@lines.case("eq-line-spare")
def spare_length(draw):
    return only(spare(draw, 0.6), r"C C_Q q Q l_j \beta_j l \beta")


@lines.case("eq-line-hand", approx=0.02)
def tension_by_hand(draw):
    return only(spare(draw, 0.02), "T T_p L_0 E A C C_Q")


@lines.case("eq-place-span")
def longest_span(draw):
    span, slope, sag, weight, load = draw(90, 200), draw(0.3, 0.6), draw(4, 8), 25, draw(1e4, 2e4)
    rope = skyline.single_parabola(
        span=span, rise=span * np.tan(slope), rope_weight=weight, load=load, x=span / 2, sag=sag
    )
    radius, clearance = draw(400, 1500), draw(4, 8)
    ground = np.polynomial.Polynomial([0.3, -1 / radius]).integ()
    height = ground(span / 2) + clearance + sag - ground(span) / 2
    return {
        **{"z_c": clearance, "l": span, r"\rho": radius, "T_a": rope.tension, r"\beta": slope},
        **{"Q": load, "q": weight, "h_s": height / draw.within},
    }


@lines.case("eq-place-break", rel=1e-6)
def loaded_break_angle(draw):
    line, symbols = saddle(draw)
    load = draw(1e4, 2e4)
    hung = skyline.loaded_line(**line, load=load, x=line["support_x"][1])
    found = {r"\zeta_Q": hung.break_angle[0], "Q": load, r"\varphi_2": -symbols[r"\eta_1"]}
    return found | only(symbols, r"\zeta T")


@lines.case("eq-place-hollow", rel=5e-3)
def tension_in_a_hollow(draw):
    _, symbols = saddle(draw, [draw(-0.02, -0.01), draw(0.005, 0.01)])
    least = {r"\zeta_0": symbols[r"\zeta"], "T": symbols["T"] * draw.within}
    return only(symbols, r"q l_j l_{j+1} \beta_j \beta_{j+1}") | least
