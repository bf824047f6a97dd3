"""The falling tree. A solver gives nearly all its answers, so it makes no fair assignment."""

from typing import Any

import numpy as np

from forestmech.machines import falling_tree
from forestmech.sheets.kinds import BriefKind
from forestmech.sheets.working import SOLVER, Book, Page

_GIVEN_UP = "the longest for which the solver follows a tree"


def _drawings(brief: falling_tree.FallBrief) -> list[Any]:
    from forestmech.figures.machines import falling_tree as draw

    return [draw.free_body(brief)]


def _working(page: Page, brief: falling_tree.FallBrief, fall: falling_tree.FallDesign) -> None:
    push, path, lands = fall.push, fall.path, fall.lands
    page.given("[t]", "allowed_time")
    page.given(r"[t_\Sigma]", "allowed_felling_time")
    page.given("[F_k]", "allowable_kick")
    page.given("[M_p]", "push_moment")
    page.heading("The tree")
    page.step("inertia", "J_O")

    page.heading("The push")
    if "Jack moves tree" in page.checks:
        _resistance(page, fall.hardest_lean)
        page.found("push_time", "t_p", SOLVER if push else _GIVEN_UP)
    else:
        page.found("push_time", "t_p", "no push is given")
    if push:
        page.found_value("Angular speed at release", r"\omega_0", path.angular_speed[0], "rad/s")

    page.heading("The fall")
    page.found("fall_time", "t", SOLVER if lands else _GIVEN_UP)
    page.found("landing_speed", r"\omega", SOLVER if lands else "the tree does not land")
    page.step("top_speed", "v_t", r"\omega H_t")
    page.step("landing_energy", "E_k", r"\frac{J_O\,\omega^2}{2}")
    page.found("air_work", "A_a")
    page.check("Time of fall", "t", "[t]")
    page.check("Time of felling", "t_p + t", r"[t_\Sigma]")
    if lands:
        _energy(page, brief)
    else:
        page.found_value("Lean at which the tree stops", r"\phi_t", path.lean[-1], "°")
        whole = r"90^\circ - \phi_0"
        made = rf"\max(\phi_t - \phi_0, 0.001\,({whole}))"
        page.check("Falls against wind and lean", whole, made)

    page.heading("The greatest kick")
    _kick(page, path, push)
    page.check("Kick-back", "F_k", "[F_k]")

    page.heading("The least upright force")
    at = np.argmin(path.upright_force)
    _instant(page, path.lean[at], path.angular_speed[at])
    page.step("least_support", "F_v")


def _resistance(page: Page, lean: float | None) -> None:
    with page.aside():
        method = "by a search from the start to the release"
        page.found_value("Lean at which the tree is hardest to move", r"\phi_t", lean, "°", method)
        at_rest = Book("eq-fall-air", where={r"\omega": "0"})
        page.line("Speed of the air past the crown", "v_n", "m/s", at_rest)
        page.line("Moment of the air", "M_a", "kN·m", "eq-fall-air")
        page.line("Moment that moves the tree", "M_p", "kN·m", r"M_a + M_h - m g\,h_G \sin\phi_t")
        page.check("Jack moves tree", "M_p" if page["M_p"] > 0 else r"\max(M_p, 0)", "[M_p]")


def _energy(page: Page, brief: falling_tree.FallBrief) -> None:
    page.heading("A test of the solver, by energy")
    page.line("Work of the weight", "A_g", "kJ", r"m g\,h_G \cos\phi_0")
    gained = "A_g"
    if brief.hinge_moment:
        page.line("Work done against the hinge", "A_h", "kJ", r"M_h\,(\pi/2 - \phi_0)")
        gained = "A_g - A_h"
    page.line("Kinetic energy at release", "E_0", "kJ", r"\frac{J_O\,\omega_0^2}{2}")
    page.line("Kinetic energy at landing, by the balance", "E_k", "kJ", f"E_0 + {gained} - A_a")
    if page[f"E_0 + {gained}"] > 0:
        fastest = rf"\sqrt{{\frac{{2\,(E_0 + {gained})}}{{J_O}}}}"
        page.line("Angular speed at landing, were there no air", r"\omega'", "rad/s", fastest)


def _kick(page: Page, path: falling_tree.Trajectory, push: falling_tree.Push | None) -> None:
    in_push = push.kick_back if push else np.array([-np.inf])
    if push and in_push.max() > path.kick_back.max():
        at = np.argmax(in_push)
        _instant(page, push.lean[at], push.angular_speed[at], push.angular_acceleration[at])
    else:
        at = np.argmax(path.kick_back)
        _instant(page, path.lean[at], path.angular_speed[at])
    if max(in_push.max(), path.kick_back.max()) > 0:
        page.step("peak_kick", "F_k")
    else:
        page.found("peak_kick", "F_k", "the butt never pushes backward")


def _instant(page: Page, lean: float, speed: float, pushed: float | None = None) -> None:
    """Work the drag and the acceleration at one instant. In the push, a solver gives the last."""
    page.found_value("Lean at that instant", r"\phi_t", lean, "°")
    page.found_value("Angular speed at that instant", r"\omega", speed, "rad/s")
    page.line("Speed of the air past the crown", "v_n", "m/s", "eq-fall-air")
    page.line("Moment of the air", "M_a", "kN·m", "eq-fall-air")
    page.line("Drag of the crown", "F_w", "kN", "M_a/h_w")
    if pushed is None:
        moments = Book("eq-fall-motion", (0, 1), {"M_p": "-M_h" if page["M_h"] else "0"})
        page.line("Sum of the moments", r"M_\Sigma", "kN·m", moments)
        page.line("Angular acceleration", r"\dot\omega", "rad/s²", r"M_\Sigma/J_O")
    else:
        page.found_value("Angular acceleration, in the push", r"\dot\omega", pushed, "rad/s²")


KIND = BriefKind(
    title="Falling tree",
    pages="machines/falling_tree",
    brief=falling_tree.FallBrief,
    design=falling_tree.design,
    drawings=_drawings,
    working=_working,
    starter_title="Fall of a 28 m spruce in a head wind",
    starter={
        "The tree": {
            "tree_mass": "1940 kg",
            "tree_height": "28 m",
            "centre_height": "11.2 m",
            "hinge_moment": "1.5 kN*m",
        },
        "Its crown and the air": {
            "crown_height": "19 m",
            "crown_area": "24 m^2",
            "wind_arm": "50 m",
            "wind_speed": "8 m/s",
            "air_density": "1.22 kg/m^3",
        },
        "The jack's push": {
            "start_lean": "-6.4 deg",
            "push_moment": "76.6 kN*m",
            "release_lean": "15.6 deg",
            "release_speed": "0.08 rad/s",
        },
        "The limits": {
            "allowed_time": "6 s",
            "allowed_felling_time": "15 s",
            "allowable_kick": "10 kN",
        },
    },
)
