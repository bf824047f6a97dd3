"""The tracked machine in a turn."""

from typing import Any

import numpy as np

from forestmech.machines.suspension import tracks
from forestmech.parts.pinned_joint import LARGEST_HOLE
from forestmech.sheets.kinds import BriefKind, Sizes, Typed, Unset, each
from forestmech.sheets.working import Book, Page


def _drawings(brief: tracks.TrackBrief) -> list[Any]:
    from forestmech.figures.machines import tracks as draw

    return [draw.model(brief), draw.roller(brief)]


def _working(page: Page, brief: tracks.TrackBrief, design: tracks.TrackDesign) -> None:
    page.heading("Loads on the rollers, from the rear")
    page.step("weight", "W_s", r"\frac{m_v\,g}{2}")
    page.check("Tipping", "|x_s|", rf"L_w/{2 * tracks.TIPPING_FACTOR:g}")
    page.line("Distance between rollers", "l_w", "mm", r"\frac{L_w}{n_w - 1}")
    page.check("Rollers fit track", "2 r_w", "l_w")
    page.constant("i", list(range(1, int(brief.rollers) + 1)))
    page.step("position", "x_i", r"(i - 1)\,l_w - L_w/2")
    _roller_loads(page, design)

    page.heading("Side forces in a turn")
    _side_forces(page, design)

    page.heading("The turn")
    page.step("even_moment", "M_{t1}", Book("eq-track-moment", "M_t"))
    page.step("roller_moment", "M_{t2}", Book("eq-track-side-force", "M_t"))
    larger = {"M_t": r"\max(M_{t1}, M_{t2})"}
    page.step("thrust", "F_{w1}", Book("eq-track-thrust", (0, 1), larger))
    page.check("Track grip", "F_{w1}", Book("eq-track-thrust", (0, 2)))

    page.heading("The axle")
    _axle(page, brief)


def _roller_loads(page: Page, design: tracks.TrackDesign) -> None:
    position, bears = np.asarray(design.position), np.asarray(design.roller_load) > 0
    if page["|x_s|"] >= page["L_w/2"] or bears.sum() < 2:
        page.found("roller_load", "N_{wi}", "all on the end roller, over which the machine tips")
    elif bears.all():
        page.line("Sum of the squares", "S", "m²", r"\sum x_i^2")
        page.step("roller_load", "N_{wi}", r"W_s\left(\frac{1}{n_w} + \frac{x_s\,x_i}{S}\right)")
    else:
        method = "by leaving out each one whose load comes out negative"
        page.found_value("Rollers that bear", "n_b", int(bears.sum()), "", method)
        page.take("x_j", position[bears], "m")
        page.line("Their middle", "x_m", "m", r"\frac{\sum x_j}{n_b}")
        page.line("Sum of the squares", "S", "m²", r"\sum (x_j - x_m)^2")
        share = r"\frac{1}{n_b} + \frac{(x_s - x_m)\,(x_i - x_m)}{S}"
        page.step("roller_load", "N_{wi}", rf"W_s \max({share}, 0)")


def _side_forces(page: Page, design: tracks.TrackDesign) -> None:
    load = np.asarray(design.roller_load)
    for number, value in enumerate(load, 1):
        page.take(f"N_{{w{number}}}", value, "kN")
    # Where the weight is halved between two rollers, rounding must not choose between them.
    pivot = int(np.argmax(load.cumsum() >= load.sum() / 2 * (1 - 1e-12))) + 1
    method = "the first at which the loads from the rear add up to half the weight"
    page.found_value("Roller about which the track swings", "j", pivot, "", method)
    ahead, behind = (
        " + ".join(f"N_{{w{number}}}" for number in numbers) or "0"
        for numbers in (range(pivot + 1, load.size + 1), range(1, pivot))
    )
    balance = rf"\frac{{{ahead} - ({behind})}}{{N_{{w{pivot}}}}}"
    page.line("Share of its friction that balances the others", "s_j", "", balance)
    shares = np.sign(pivot - page["i"])
    shares[pivot - 1] = page["s_j"]
    method = "1 behind that roller, and −1 ahead of it"
    page.found_value("Share of the friction, by roller", "s_i", shares, "", method)
    page.step("side_force", "Y_i", r"s_i\,\mu_s N_{wi}")


def _axle(page: Page, brief: tracks.TrackBrief) -> None:
    limits = r"[\sigma]", r"\sigma_y" if brief.yield_strength else ""

    def on_roller(values: Any) -> dict[str, str]:
        worst = int(np.argmax(values))
        side = f"Y_{{{worst + 1}}}"
        page.take(side, page["Y_i"][worst], "kN")
        return {"N_{wi}": f"N_{{w{worst + 1}}}", "Y_i": side}

    def stress(case: str, forces: dict[str, str], *, with_moment: bool = True) -> None:
        if with_moment:
            page.line(f"Moment {case}", "M", "kN·m", Book("eq-track-axle", where=forces))
        page.line(f"Stress {case}", r"\sigma", "MPa", Book("eq-track-axle", where=forces))

    moments = page[r"N_{wi}\,e_w + |Y_i|\,r_w"]
    bent, stressed = on_roller(moments), on_roller(moments + page["|Y_i| d_w/8"])
    page.step("axle_moment", "M", Book("eq-track-axle", where=bent))
    stress("in a turn", stressed, with_moment=stressed != bent)
    page.stress_check("Axle in a turn", r"\sigma", *limits)

    page.line("Moment on a stump", "M", "kN·m", r"W_s\,e_w")
    page.line("Stress on a stump", r"\sigma", "MPa", r"\frac{32\,M}{\pi d_w^3}")
    page.stress_check("Axle on a stump", r"\sigma", *limits)
    page.line("Shear stress on a stump", r"\tau", "MPa", r"\frac{4\,W_s}{\pi d_w^2}")
    in_shear = (limit and rf"\frac{{{limit}}}{{\sqrt{{3}}}}" for limit in limits)
    page.stress_check("Axle shear", r"\tau", *in_shear)

    page.line("Side force when steering on a stump", "Y", "kN", r"\mu_s W_s")
    stress("when steering on a stump", {"N_{wi}": "W_s", "Y_i": "Y"})
    page.stress_check("Steering on a stump", r"\sigma", *limits, greatest=True)
    page.check("Axle fits roller", "d_w", rf"{LARGEST_HOLE} \cdot 2 r_w")


def _undercarriage(tonnes: int, rollers: int) -> Typed:
    """Return the book's skidder at another scale, with rollers that nearly fill its track."""
    length = round(2.4 * (tonnes / 12) ** (1 / 3), 1)
    return {
        "mass": f"{1000 * tonnes} kg",
        "contact_length": f"{length:g} m",
        "rollers": rollers,
        "roller_radius": f"{round(420 * length / (rollers - 1), -1):g} mm",
    }


def _stands_well(brief: tracks.TrackBrief, design: tracks.TrackDesign) -> bool:
    """Every roller bears, and the machine is not so narrow that it would roll over."""
    return bool(min(design.roller_load) > 0 and brief.contact_length <= 1.7 * brief.gauge)


KIND = BriefKind(
    title="Tracked machine",
    pages="machines/tracked_suspension",
    brief=tracks.TrackBrief,
    design=tracks.design,
    drawings=_drawings,
    working=_working,
    starter_title="Tracked skidder of 12 t",
    starter={
        "The machine": {
            "mass": "12000 kg",
            "load_centre": "-250 mm",
            "contact_length": "2.4 m",
            "gauge": "1.8 m",
        },
        "The soil": {"turning_resistance": 0.8, "rolling_resistance": 0.1, "adhesion": 0.8},
        "The rollers and their axles": {
            "rollers": 6,
            "roller_radius": "220 mm",
            "axle_overhang": "50 mm",
            "axle_diameter": "90 mm",
            "allowable_stress": "220 MPa",
            "yield_strength": Unset("600 MPa"),
        },
    },
    duty=[
        [_undercarriage(tonnes, rollers) for tonnes in range(6, 23) for rollers in (5, 6, 7)],
        each("load_centre", [-300, -250, -200, -150, -100, 100, 150], "mm"),
        each("turning_resistance", [0.6, 0.7, 0.8]),
        each("rolling_resistance", [0.08, 0.1, 0.12]),
        each("adhesion", [0.7, 0.8, 0.9]),
        each("axle_overhang", [50, 60, 70, 80], "mm"),
        [
            {"allowable_stress": f"{allowed} MPa", "yield_strength": f"{strength} MPa"}
            for allowed, strength in ((160, 400), (200, 600), (220, 800))
        ],
    ],
    sizes=[
        Sizes(["Track grip"], each("gauge", [n / 10 for n in range(14, 29, 2)], "m")),
        Sizes(["Axle"], each("axle_diameter", range(40, 121, 5), "mm")),
    ],
    fair=_stands_well,
)
