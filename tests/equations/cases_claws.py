"""The jaw grapple, the compression claw and its return spring."""

import numpy as np

from forestmech.elements import coil_spring
from forestmech.machines import compression_claw as claw
from forestmech.machines import jaw, return_spring
from tests.catalogue import example_brief
from tests.equations.harness import Section

JAW, CLAW, SPRING = (example_brief(machine.design) for machine in (jaw, claw, return_spring))

jaws = Section({"m": "a_r a_N e_j l_p", "N": "N_b F_r F_O F", "N·m": "M M_y T", "": r"\mu"})


def any_jaw(draw):
    brief = JAW.changed(
        bore=draw(0.08, 0.14),
        rod_arm=draw(0.15, 0.3),
        contact_arm=draw(0.4, 1.2),
        width=draw(0.15, 0.3),
        drag_friction=draw(0.3, 0.9),
        contact_offset=draw(0.05, 0.3),
    )
    found = jaw.design(brief)
    return brief, found, {"F_r": found.rod_force, "a_r": brief.rod_arm}


@jaws.case("eq-jaw-forces")
def jaw_forces(draw):
    brief, found, rod = any_jaw(draw)
    return rod | {"N_b": found.contact_force, "a_N": brief.contact_arm, "F_O": found.pivot_reaction}


@jaws.case("eq-jaw-moment")
def jaw_moment(draw):
    _, found, rod = any_jaw(draw)
    return rod | {"M": found.moment}


@jaws.case("eq-jaw-drag")
def jaw_drag(draw):
    brief, found, rod = any_jaw(draw)
    return rod | {
        **{r"\mu": brief.drag_friction, "N_b": found.contact_force, "e_j": brief.contact_offset},
        **{"M_y": found.lateral_moment, "T": found.torque, "F_O": found.pivot_reaction},
        **{"F": found.pivot_load, "l_p": brief.width - brief.pivot_bush_width / 2},
    }


claws = Section(
    {
        "m": "l_t l_s l_N s B L_a",
        "m²": "A",
        "m/s²": "g",
        "kg/m³": r"\rho_s",
        "N": "F_t F_h N_b P W_c F F_O F_x F_y",
        "N·m": "M M_y",
        "": r"\alpha_c \beta_s \gamma_t \delta_t \theta_g k_f \mu",
    }
)


def any_claw(draw, *symbols):
    """Return these symbols' values in the first position of a claw, which is its worst."""
    brief = CLAW.changed(
        winch_force=draw(4e4, 1e5),
        short_arm=draw(0.1, 0.2),
        spring_arm=draw(0.2, 0.3),
        long_arm=draw(0.3, 0.45),
        width=draw(0.1, 0.2),
        crank_angle=draw(1.6, 2.6),
        spring_angles=[draw(0.5, 1.2), 0.6],
        rope_angles=[draw(1, 1.4), 2.6],
        half_angles=[draw(0.9, 1.1), 0.4],
        weight_angles=[draw(0.9, 1.4), 2.3],
        friction_factor=draw(1.1, 1.9),
        drag_friction=draw(0.3, 0.9),
    )
    found = claw.design(brief)
    values = {
        **{"l_t": brief.short_arm, "l_s": brief.spring_arm, "l_N": brief.long_arm},
        **{r"\beta_s": brief.spring_angles[0], r"\gamma_t": brief.rope_angles[0]},
        **{r"\delta_t": brief.half_angles[0], r"\theta_g": brief.weight_angles[0]},
        **{r"\alpha_c": brief.crank_angle, r"\mu": brief.drag_friction, "B": brief.width},
        **{"F_h": brief.winch_force, "W_c": brief.weight, "k_f": brief.friction_factor},
        **{"F_t": found.rope_tensions[0], "N_b": found.bundle_forces[0], "M": found.moment},
        **{"P": found.spring_forces[0], "needed": found.return_forces[0]},
        **{"F_O": found.pivot_reaction, "F": found.pivot_load},
    }
    return {name: values[name] for names in symbols for name in names.split()}


@claws.case("eq-claw-rope")
def rope(draw):
    return any_claw(draw, r"F_t F_h \delta_t")


@claws.case("eq-claw-bundle")
def squeeze(draw):
    return any_claw(draw, r"N_b F_t l_t \gamma_t P l_s \beta_s l_N W_c \theta_g")


@claws.case("eq-claw-return")
def lift(draw):
    values = any_claw(draw, r"needed k_f W_c l_N \theta_g l_s \beta_s")
    values["P"] = values.pop("needed") / draw.within
    return values


@claws.case("eq-claw-stroke", rel=1e-4)
def stroke(draw):
    turned, arm = np.linspace(draw(1, 1.3), draw(2, 2.4), 41), draw(0.2, 0.3)
    leaning = np.linspace(draw(0.8, 1.1), draw(0.5, 0.7), 41)
    brief = CLAW.changed(
        spring_arm=arm,
        weight_angles=turned,
        spring_angles=leaning,
        rope_angles=turned,
        half_angles=np.ones(41),
    )
    found = claw.design(brief).spring_stroke
    return {"s": found, "l_s": arm, r"\beta_s": leaning, r"\theta_g": turned}


@claws.case("eq-claw-moment")
def claw_moment(draw):
    return any_claw(draw, r"M F_t l_t \gamma_t")


@claws.case("eq-claw-pivot")
def claw_pivot(draw):
    values = any_claw(draw, r"F_O F_t \alpha_c \gamma_t P \beta_s W_c \theta_g N_b")
    # Each force is turned from the line that runs from its point to the pivot.
    to_pivot = -np.exp(1j * values[r"\alpha_c"])
    total = (
        values["F_t"] * to_pivot * np.exp(1j * values[r"\gamma_t"])
        - values["P"] / np.exp(1j * values[r"\beta_s"])
        - values["W_c"] * np.exp(1j * values[r"\theta_g"])
        + values["N_b"] * 1j
    )
    return values | {"F_x": -total.real, "F_y": -total.imag}


@claws.case("eq-claw-weight")
def weight(draw):
    brief = CLAW.changed(depth=draw(0.12, 0.2), arm_length=draw(0.4, 0.9), long_arm=draw(0.3, 0.4))
    arm = {"A": brief.box_arm().box.area, "L_a": brief.arm_length, "l_N": brief.long_arm}
    return arm | {"W_c": claw.design(brief).steel_weight, r"\rho_s": 7850, "g": 9.81}


@claws.case("eq-claw-drag")
def claw_drag(draw):
    values = any_claw(draw, r"\mu N_b l_N F F_O B")
    # What the pivot is checked for, beyond its reaction, is a couple on the halves of its bush.
    return values | {"M_y": (values["F"] - values["F_O"]) / 2 * values["B"] / 2}


springs = Section(
    {
        "m": "d D r_B s f L L_0 L_h",
        "N": "P P_1 P_2 P_3",
        "N/m": "c",
        "Pa": r"G \tau \sigma_A \tau_B [\tau] [\sigma_A] [\tau_B]"
        r" \sigma_u \sigma_p \sigma_1 \sigma_2",
        "": r"n k_e K K_c C \varepsilon",
    }
)


def any_spring(draw):
    brief = SPRING.changed(
        preload=draw(30, 150),
        working_force=draw(250, 500),
        stroke=draw(0.1, 0.3),
        reserve=draw(0.05, 0.25),
        outer_diameter=draw(0.04, 0.06),
        wire_diameter=draw(0.004, 0.006),
        shear_modulus=draw(7e10, 8e10),
        bend_radius_ratio=draw(1.5, 2.5),
    )
    found = return_spring.design(brief)
    return brief, found, {"D": found.mean_diameter, "d": brief.wire_diameter}


@springs.case("eq-spring-rate")
def spring_rate(draw):
    brief, found, size = any_spring(draw)
    return size | {"c": found.rate, "G": brief.shear_modulus, "n": found.coils}


@springs.case("eq-spring-stress")
def coil_stress(draw):
    _, found, size = any_spring(draw)
    factors = {"K": found.wahl_factor, "C": found.index}
    return size | factors | {r"\tau": found.coil_stress, "P": found.limit_force}


@springs.case("eq-spring-hooks")
def hook_stresses(draw):
    brief, found, size = any_spring(draw)
    return size | {
        **{r"\sigma_A": found.hook_bending_stress, r"\tau_B": found.hook_shear_stress},
        **{"P": found.limit_force, "r_B": brief.bend_radius_ratio * brief.wire_diameter},
        **{"C": found.index, "K_c": lambda index: coil_spring.bend_factor(index=index)},
    }


@springs.case("eq-spring-duty")
def duty(draw):
    brief, found, _ = any_spring(draw)
    forces = {"P_1": brief.preload, "P_2": found.working_force, "P_3": found.limit_force}
    duty = {"preload": brief.preload, "working_force": found.working_force, "stroke": brief.stroke}
    rate = return_spring.required_rate(**duty) if draw.within == 1 else found.rate
    return forces | {"c": rate, "s": brief.stroke, r"\varepsilon": brief.reserve}


@springs.case("eq-spring-length")
def lengths(draw):
    _, found, size = any_spring(draw)
    return size | {
        **{"L_0": found.free_length, "n": found.coils, "L_h": found.hook_allowance},
        **{"P": found.limit_force, "c": found.rate},
        **{"f": found.limit_extension, "L": found.limit_length},
    }


@springs.case("eq-spring-limits")
def limits(draw):
    brief = SPRING.changed(tensile_strength=draw(1.3e9, 1.9e9), allowable_bending=None)
    found = return_spring.design(brief)
    return {
        **{r"[\tau]": found.checks["Coil shear"].capacity, r"\sigma_u": brief.tensile_strength},
        **{r"[\sigma_A]": found.hook_bending_limit, r"[\tau_B]": found.hook_shear_limit},
    }


@springs.case("eq-spring-fatigue")
def fatigue(draw):
    brief = any_spring(draw)[0].changed(cycles=10 ** draw(5, 7), wire_diameter=0.004)
    found = return_spring.design(brief)
    check, each = (
        found.checks["Hook bending fatigue"],
        found.hook_bending_stress / found.limit_force,
    )
    return {
        **{r"\sigma_1": each * brief.preload, r"\sigma_2": each * found.working_force},
        **{r"\sigma_p": check.demand, "k_e": coil_spring.endurance_share(cycles=brief.cycles)},
        r"\sigma_u": brief.tensile_strength * check.utilisation / draw.within,
    }
