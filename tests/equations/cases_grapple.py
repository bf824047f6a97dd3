"""The grapple and the feller-buncher."""

import numpy as np

from forestmech.elements import pin
from forestmech.machines import feller_buncher, grapple
from forestmech.machines.grapple import _arm
from forestmech.quantities import GRAVITY
from tests.catalogue import example_brief
from tests.equations.harness import Section

GRAPPLE, HEAD = (example_brief(machine.design) for machine in (grapple, feller_buncher))

grips = Section(
    {
        "kg": "m",
        "m": "a_N a_F a_r e_N e_F l_O l_p B b_p h_c b_g r_G c_m",
        "m²": "A_c",
        "s": "t_b",
        "m/s": "v_w",
        "m/s²": "g j",
        "1/s": r"\omega",
        "kg/m³": r"\rho",
        "N": "N_1 N_3 N_u N_s N_O F F_1 F_a F_d F_r V V_O W W_o W_y W_f",
        "N·m": "M_y M_z M_O M_w T T_O",
        "": r"\mu \mu_c \chi \alpha \beta \gamma \gamma_O \lambda \psi \phi_t",
    }
)
SHARED = {"m": "tree_mass", "j": "acceleration", r"\mu": "friction", r"\beta": "wrap_angle"}
GRAPPLE_INPUTS = SHARED | {
    r"\mu_c": "drag_coefficient",
    r"\chi": "carried_share",
    r"\alpha": "slope",
    "a_N": "normal_arm",
    "a_F": "tangential_arm",
    "a_r": "rod_arm",
    "e_N": "section_normal_arm",
    "e_F": "section_tangential_arm",
    r"\gamma": "section_angle",
}
GRAPPLE_STEPS = {
    "F_d": "drag_force",
    "N_1": "normal_force",
    "F_1": "tangential_force",
    "F_a": "lengthwise_force",
    "W": "carried_load",
    "N_3": "frame_reaction",
    "F_r": "rod_force",
    "N_s": "axial_force",
    "V": "shear_force",
    "M_z": "moment",
    "M_y": "lateral_moment",
    "T": "torque",
}
HEAD_INPUTS = SHARED | {
    "h_c": "centre_height",
    "b_g": "grip_spacing",
    "r_G": "slewing_radius",
    r"\omega": "slewing_speed",
    r"\phi_t": "outward_lean",
    "v_w": "wind_speed",
    "A_c": "crown_area",
    "c_m": "wind_arm",
    r"\rho": "air_density",
    "t_b": "braking_time",
}
HEAD_STEPS = {"W": "pull", "W_o": "slewing_pull", "W_y": "braking_pull", "W_f": "free_pull"}


def varied(draw, machine, example, inputs, steps):
    """Return a design whose inputs are all varied, and the values of its symbols."""
    brief = example.changed(
        **{key: getattr(example, key) * draw(0.9, 1.1) for key in inputs.values()}
    )
    found = machine.design(brief)
    symbols = {name: getattr(brief, key) for name, key in inputs.items()}
    symbols |= {name: getattr(found, key) for name, key in steps.items()}
    return found, symbols | {"g": GRAVITY}


def any_grapple(draw, **changes):
    return varied(draw, grapple, GRAPPLE.changed(**changes), GRAPPLE_INPUTS, GRAPPLE_STEPS)


def any_head(draw):
    return varied(draw, feller_buncher, HEAD, HEAD_INPUTS, HEAD_STEPS)


def only(symbols, names):
    return {name: symbols[name] for name in names.split()}


@grips.case("eq-grapple-normal")
def least_grip(draw):
    return only(any_grapple(draw)[1], r"N_1 F_d \mu m g \mu_c \chi j \alpha")


@grips.case("eq-grapple-seat")
def seat(draw):
    _, symbols = any_grapple(draw)
    # The angle at the contact, from the stem's centre to the frame.
    contact = np.exp(-1j * symbols[r"\beta"])
    lean = abs(np.angle((1j - contact) / -contact))
    return only(symbols, r"F_1 N_1 \beta N_3 W") | {r"\lambda": lean}


@grips.case("eq-grapple-unaided", samples=16)
def unaided(draw):
    pull, load, friction, wrap = draw(1e4, 5e4), draw(5e3, 4e4), draw(0.4, 1), draw(0.3, 0.7)
    grip = grapple.unaided_normal_force(
        drag_force=pull, carried_load=load, friction=friction, wrap_angle=wrap
    )
    return {"N_u": grip, "F_d": pull, "W": load, r"\mu": friction, r"\beta": wrap}


@grips.case("eq-grapple-rod")
def rod(draw):
    return only(any_grapple(draw)[1], "F_r N_1 a_N F_1 a_F a_r")


@grips.case("eq-grapple-section")
def cut(draw):
    return only(any_grapple(draw)[1], r"N_s V M_z M_y T N_1 F_1 F_a e_N e_F \gamma")


def slipping(symbols, rod_force, angle):
    """Return the normal force and the two parts of the friction, as the stem slips."""
    levers = {GRAPPLE_INPUTS[name]: symbols[name] for name in ("a_N", "a_F", "a_r", r"\mu")}
    normal = grapple.slipping_normal_force(rod_force=rod_force, friction_angle=angle, **levers)
    rub = symbols[r"\mu"] * normal * np.exp(1j * angle)
    return {"N_1": normal, "F_1": rub.real, "F_a": rub.imag}


@grips.case("eq-grapple-full")
def full_pressure(draw):
    (_, symbols), angle = any_grapple(draw), draw(0, np.pi)
    forces = slipping(symbols, symbols["F_r"], angle)
    return only(symbols, r"F_r a_r a_N a_F \mu") | forces | {r"\psi": angle}


@grips.case("eq-grapple-root", rel=1e-4)
def root(draw):
    # A root this long needs no tail for the rod.
    found, symbols = any_grapple(draw, section_normal_arm=0.19)
    link = complex(symbols["a_N"] - symbols["e_N"], symbols["a_F"] - symbols["e_F"])
    # The design takes the greatest of each load, over all the ways of slipping.
    forces = slipping(symbols, found.available_force, np.linspace(0, np.pi, 721))
    moment = forces["N_1"] * symbols["e_N"] - forces["F_1"] * symbols["e_F"]
    return only(symbols, "a_N a_F") | {
        **{"V_O": found.root_shear_force, "M_z": max(moment), "l_O": abs(link)},
        **{"M_O": found.pivot_moment, "F_a": max(forces["F_a"]), r"\gamma_O": np.angle(link)},
    }


@grips.case("eq-grapple-thrust")
def root_thrust(draw):
    keys = "normal_arm", "tangential_arm", "rod_arm", "section_tangential_arm"
    brief = GRAPPLE.changed(
        section_normal_arm=0.19, **{key: getattr(GRAPPLE, key) * draw(0.9, 1.1) for key in keys}
    )
    rod_force, contact = draw(1e5, 2e5), _arm._Contact(draw(1e4, 3e4), draw(-2e4, 2e4), 0)
    _, at_pivot = _arm._root_loads(brief, contact, rod_force)
    link = complex(brief.normal_arm - 0.19, brief.tangential_arm - brief.section_tangential_arm)
    return {
        **{"N_O": at_pivot.axial_force, "F_r": rod_force, "a_r": brief.rod_arm},
        **{"N_1": contact.normal_force, "F_1": contact.tangential_force},
        **{"l_O": abs(link), r"\gamma_O": np.angle(link)},
    }


@grips.case("eq-grapple-pivot")
def worse_half(draw):
    width, bush = draw(0.1, 0.2), draw(0.05, 0.09)
    # Each half of the bush is flush with one side of the box.
    spacing = 2 * (width / 2 - bush / 4)
    shear, thrust, moment, torque = draw(2e4, 9e4), draw(5e4, 2e5), draw(3e3, 9e3), draw(5e2, 3e3)
    load = pin.tilted_load(
        force=shear, lateral_moment=moment + thrust * spacing / 2, torque=torque, spacing=spacing
    )
    loads = {"V_O": shear, "N_O": thrust, "M_O": moment, "T_O": torque}
    return loads | {"F": load, "l_p": spacing, "B": width, "b_p": bush}


@grips.case("eq-buncher-lift")
def lift(draw):
    head, symbols = any_head(draw)
    return only(symbols, r"m g j \mu \beta") | {"N_1": head.lifting_force}


@grips.case("eq-buncher-pull")
def pull(draw):
    head, symbols = any_head(draw)
    gust = head.wind_pull * symbols["b_g"]
    return only(symbols, r"W m r_G \omega h_c g \phi_t b_g") | {"M_w": gust}


@grips.case("eq-buncher-hold")
def hold(draw):
    normal, rub, wrap = draw(2e4, 9e4), draw(0, 1e4), draw(0.3, 0.8)
    most = grapple.frame_reaction(
        normal_force=normal, tangential_force=rub, wrap_angle=wrap, carried_load=0
    )
    return {"W": most * draw.within, "N_1": normal, "F_1": rub, r"\beta": wrap}


@grips.case("eq-buncher-free")
def side_pulls(draw):
    return only(any_head(draw)[1], r"W_y W_f m r_G \omega h_c t_b b_g g j \phi_t c_m A_c \rho v_w")


@grips.case("eq-buncher-side")
def contacts(draw):
    head, symbols = any_head(draw)
    return [
        only(symbols, r"W_o W_y W_f \beta")
        | {"N_1": head.normal_force * head.checks[name].utilisation / draw.within}
        for name in ("Holding, worst direction", "Holding, sideways")
    ]


@grips.case("eq-buncher-slip")
def slip(draw):
    head, symbols = any_head(draw)
    return only(symbols, r"m g j \mu \beta W_y W_f") | {"N_1": head.slip_force / draw.within}
