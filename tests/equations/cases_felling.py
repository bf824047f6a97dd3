"""The felling jack and the falling tree."""

import numpy as np
from scipy.interpolate import CubicSpline

from forestmech.machines import falling_tree, felling
from forestmech.quantities import GRAVITY
from tests.catalogue import example_brief
from tests.equations.harness import Section

JACK, FALL = (example_brief(machine.design) for machine in (felling, falling_tree))

trees = Section(
    {
        "m": "h_G e_h c_m a_r l_G s b_h h_h H_t h_w",
        "m²": "A_c",
        "m/s": "v_w v_n",
        "m/s²": "g",
        "rad/s": r"\omega \omega_0",
        "rad/s²": r"\dot\omega",
        "kg": "m",
        "kg/m³": r"\rho",
        "kg·m²": "J_O",
        "N": "F_r F_k F_w F_v",
        "N·m": r"M_\Sigma M_w M_h M_a M_p",
        "Pa": r"\sigma_h \sigma_w",
        "": r"\phi_b \phi_G \phi_e \Delta\phi \phi_t \phi_t' \phi_0",
    }
)
TREE_INPUTS = {
    "m": "tree_mass",
    "h_G": "centre_height",
    "v_w": "wind_speed",
    "A_c": "crown_area",
    "c_m": "wind_arm",
    r"\rho": "air_density",
}
JACK_INPUTS = TREE_INPUTS | {r"\phi_b": "back_lean", "a_r": "rod_arm"}
FALL_INPUTS = TREE_INPUTS | {"H_t": "tree_height", "h_w": "crown_height"}
FALL_INPUTS |= {r"\phi_0": "release_lean", r"\omega_0": "release_speed"}


def varied(brief, inputs, draw):
    """Return a brief with these inputs varied, and their symbols' values."""
    brief = brief.changed(**{key: getattr(brief, key) * draw(0.9, 1.1) for key in inputs.values()})
    return brief, {name: getattr(brief, key) for name, key in inputs.items()} | {"g": GRAVITY}


def picked(symbols, names):
    return {name: symbols[name] for name in names.split()}


def any_jack(draw, names):
    """The hinge is left a free pin, as it is in these equations."""
    brief, symbols = varied(JACK.changed(hinge_thickness=None), JACK_INPUTS, draw)
    jack, offset = felling.design(brief), brief.tree_diameter / 2
    centre = 1j * brief.centre_height * np.exp(1j * brief.back_lean) - offset
    symbols |= {"e_h": offset, "l_G": abs(centre), r"\phi_G": np.angle(centre / 1j)}
    symbols |= {r"M_\Sigma": jack.moment, "M_w": jack.wind_moment, "F_r": jack.rod_force}
    symbols |= {r"\Delta\phi": jack.turn, r"\phi_e": jack.balance_lean}
    return picked(symbols | {"s": jack.required_stroke / draw.within}, names)


@trees.case("eq-jack-moment")
def moment(draw):
    return any_jack(draw, r"M_\Sigma m g h_G \phi_b e_h c_m A_c \rho v_w")


@trees.case("eq-jack-force")
def force(draw):
    return any_jack(draw, r"F_r M_\Sigma a_r")


@trees.case("eq-jack-turn")
def turn(draw):
    return any_jack(draw, r"\Delta\phi \phi_G M_w m g l_G s a_r")


@trees.case("eq-jack-balance")
def balance(draw):
    return any_jack(draw, r"\phi_e M_w m g h_G")


@trees.case("eq-jack-hinge")
def hinge(draw):
    inputs = {"m": "tree_mass", "b_h": "hinge_length", "h_h": "hinge_thickness"}
    inputs[r"\sigma_w"] = "wood_strength"
    brief, symbols = varied(JACK.changed(hinge_length=0.25), inputs, draw)
    jack = felling.design(brief)
    stress = jack.checks["Hinge tension"].demand
    return symbols | {"F_r": jack.available_force, "M_h": jack.hinge_moment, r"\sigma_h": stress}


def any_fall(draw, names):
    """Return these symbols' values all along an integrated fall, in a wind from either side."""
    start = FALL.changed(wind_speed=draw(-8, 6), hinge_moment=0, push_moment=None)
    brief, symbols = varied(start, FALL_INPUTS, draw)
    path = falling_tree.trajectory(brief)
    lean, speed = path.lean, path.angular_speed
    crown = ("wind_speed", "crown_height", "crown_area", "wind_arm", "air_density")
    air = falling_tree.air_moment(
        lean=lean, angular_speed=speed, **{key: getattr(brief, key) for key in crown}
    )
    # The crown's velocity through the air, in the direction in which the crown moves.
    onward = np.exp(-1j * lean)
    through = (brief.crown_height * speed * onward + brief.wind_speed) / onward
    symbols |= {r"\phi_t": lean, r"\omega": speed, "v_n": through.real}
    symbols |= {r"\dot\omega": CubicSpline(path.time, speed)(path.time, 1)}
    symbols |= {"M_a": air, "F_w": air / brief.crown_height, "F_k": path.kick_back}
    symbols["F_v"] = path.upright_force
    symbols["J_O"] = falling_tree.tree_inertia(
        tree_mass=brief.tree_mass, tree_height=brief.tree_height, centre_height=brief.centre_height
    )
    return picked(symbols, names)


@trees.case("eq-fall-inertia", samples=2)
def inertia(draw):
    return any_fall(draw, "J_O m h_G H_t")


@trees.case("eq-fall-air", samples=4)
def air(draw):
    return any_fall(draw, r"v_n h_w \omega v_w \phi_t M_a c_m A_c \rho")


@trees.case("eq-fall-motion")
def motion(draw):
    m, height, inertia, lean = draw(300, 3000), draw(6, 12), draw(5e4, 5e5), draw(-0.2, 1.5)
    push, air = draw(1e4, 1e5), draw(1e4, 1e5)
    spin = falling_tree.angular_acceleration(
        lean=lean,
        tree_mass=m,
        centre_height=height,
        inertia=inertia,
        air_moment=air,
        push_moment=push,
    )
    tree = {"m": m, "g": GRAVITY, "h_G": height, "J_O": inertia}
    return tree | {r"\phi_t": lean, r"\dot\omega": spin, "M_p": push, "M_a": air}


@trees.case("eq-fall-energy", rel=1e-6)
def energy(draw):
    found = any_fall(draw, r"J_O \omega \omega_0 m g h_G \phi_0 \phi_t M_a")
    now = draw.whole(150, 400)
    so_far = {r"\phi_t'": found[r"\phi_t"][:now], "M_a": found["M_a"][:now]}
    found |= so_far | {name: found[name][now - 1] for name in (r"\phi_t", r"\omega")}
    if draw.within == 1:
        speed = falling_tree.speed_without_air(
            lean=found[r"\phi_t"],
            release_lean=found[r"\phi_0"],
            release_speed=found[r"\omega_0"],
            tree_mass=found["m"],
            centre_height=found["h_G"],
            inertia=found["J_O"],
        )
        found |= {r"\omega": speed, "M_a": 0 * found["M_a"]}
    return found


@trees.case("eq-fall-kick", rel=1e-4, samples=4)
def kick(draw):
    return any_fall(draw, r"F_k m h_G \dot\omega \phi_t \omega F_w")


@trees.case("eq-fall-upright", rel=1e-4, samples=4)
def upright(draw):
    return any_fall(draw, r"F_v m g h_G \dot\omega \phi_t \omega F_w")
