"""The rope saw."""

import numpy as np

from forestmech import rope_saw
from forestmech.elements import capstan
from forestmech.parts.wire_rope import STRONGEST_WIRE, WireRope
from forestmech.quantities import GRAVITY
from tests.equations.harness import Section

rope = Section(
    {
        "m": "R d L x l h h_a u",
        "m²": "A",
        "kg": "m_w",
        "kg/m": "q",
        "kg/m³": r"\rho",
        "m/s": "v",
        "m/s²": "g",
        "N": r"T_1 T_2 T_v T_w T_j T_{2,\min} T_{2,f} T_{\max} "
        r"F_f F_0 F_b F_c F_d F_s F_t F_{t,\text{paper}}",
        "N/m": "c",
        "N·m": "M M_s",
        "Pa": r"E \sigma_0 \sigma_u",
        "W": "P",
        "": r"\mu \alpha \beta \varphi \lambda \kappa \psi \eta "
        r"\varepsilon \delta \delta_a G f k m",
    }
)


def any_brief(draw):
    return rope_saw.RopeSawBrief(
        cutting_force=draw(1e3, 3e3),
        speed=draw(10, 30),
        friction=draw(0.4, 0.8),
        wrap_angle=draw(2.7, 4),
        pulley_radius=draw(0.2, 0.5),
        rope_diameter=draw(0.006, 0.009),
        rope_area=draw(12e-6, 25e-6),
        rope_mass=draw(0.2, 0.5),
        breaking_force=draw(2e4, 3e4),
        grip_reserve=draw(1.1, 1.6),
        safety_factor=6,
        jam_safety_factor=2,
        motor_power=55e3,
        drive_efficiency=draw(0.75, 0.95),
        loss_factor=draw(1.03, 1.15),
        end_arc_factor=draw(1, 4),
        section_factor=draw(0.1, 0.3),
        fill_ratio=draw(0.75, 0.95),
        rope_modulus=draw(8e10, 14e10),
    )


def any_saw(draw):
    """Return a saw's brief, its design, its drive as arguments, and a picker of its symbols."""
    brief = any_brief(draw)
    saw = rope_saw.design(brief)
    drive = {"friction": brief.friction, "wrap_angle": saw.effective_wrap}
    drive |= {"rope_mass": brief.rope_mass, "speed": brief.speed}
    symbols = {
        **{"R": brief.pulley_radius, "d": brief.rope_diameter, "A": brief.rope_area},
        **{"q": brief.rope_mass, "v": brief.speed, "k": brief.loss_factor, "m": brief.grip_reserve},
        **{r"\mu": brief.friction, r"\alpha": brief.wrap_angle, r"\varphi": saw.effective_wrap},
        **{r"\lambda": brief.end_arc_factor, r"\kappa": brief.section_factor},
        **{r"\psi": brief.fill_ratio, r"\eta": brief.drive_efficiency, "F_c": brief.cutting_force},
        **{"T_1": saw.tight_tension, "T_2": saw.slack_tension, "T_v": saw.centrifugal_tension},
        **{r"T_{2,\min}": saw.least_slack_tension, "T_j": saw.jam_tension, "F_s": saw.slip_force},
        **{"F_0": saw.initial_tension, r"\sigma_0": saw.initial_stress, "F_t": saw.required_force},
        **{"m_w": saw.required_mass, "F_d": saw.traction, "M": saw.torque, "P": saw.power},
        "G": capstan.tension_ratio(friction=brief.friction, wrap_angle=saw.effective_wrap),
        "g": GRAVITY,
    }
    if draw.within == 1:  # by the formulas themselves, and otherwise by the design
        loop = {
            "rope_mass": brief.rope_mass,
            "speed": brief.speed,
            "loss_factor": brief.loss_factor,
        }
        cut = {"cutting_force": brief.cutting_force, "grip_reserve": brief.grip_reserve}
        symbols["T_1"] = rope_saw.branch_tensions(**drive | loop | cut).tight
        symbols["F_t"] = rope_saw.take_up_force(slack_tension=saw.slack_tension, **loop)
    return brief, saw, drive, lambda names: {name: symbols[name] for name in names.split()}


def of_the_design(label, names):
    rope.case(label)(lambda draw: any_saw(draw)[-1](names))


of_the_design("eq-rope-andreev", r"\varphi \alpha \lambda d R \kappa \mu \psi")
of_the_design("eq-rope-initial", r"F_0 A \sigma_0")
of_the_design("eq-rope-loop", "T_1 k T_2 F_c")
of_the_design("eq-rope-slack", r"T_2 m T_{2,\min} F_c T_v G k")
of_the_design("eq-rope-slip", "F_s G k T_2 T_v")
of_the_design("eq-rope-take-up", "m_w g F_t k T_2 T_v F_0")
of_the_design("eq-rope-power", r"F_d T_1 T_2 M R P v \eta")


def fed_saw(draw):
    """Return a saw with its bow, and a picker of its symbols. Either floor may govern it."""
    brief = any_brief(draw).changed(
        feed_ratio=draw(0.15, 0.4), pulley_spacing=draw(2, 5), allowed_bow=draw(0.15, 0.4)
    )
    saw = rope_saw.design(brief)
    symbols = {
        **{"f": brief.feed_ratio, "l": brief.pulley_spacing, "h_a": brief.allowed_bow},
        **{"k": brief.loss_factor, "m": brief.grip_reserve, "F_c": brief.cutting_force},
        **{r"\mu": brief.friction, r"\alpha": brief.wrap_angle, "F_0": saw.initial_tension},
        **{"T_1": saw.tight_tension, "T_2": saw.slack_tension, "T_v": saw.centrifugal_tension},
        **{r"T_{2,\min}": saw.least_slack_tension, "T_{2,f}": saw.feeding_tension},
        **{r"\delta": saw.bow_angle, r"\delta_a": saw.allowed_bow_angle, "T_j": saw.jam_tension},
        **{"h": saw.bow_depth, "u": saw.bow_length, "F_f": saw.feed_force},
    }
    if draw.within == 1:
        keys = "cutting_force", "feed_ratio", "rope_mass", "speed", "loss_factor"
        cut = {key: getattr(brief, key) for key in keys}
        symbols[r"\delta"] = rope_saw.bow_angle(slack_tension=saw.slack_tension, **cut)
    return saw, lambda names: {name: symbols[name] for name in names.split()}


def of_the_fed_saw(label, names):
    rope.case(label)(lambda draw: fed_saw(draw)[-1](names))


of_the_fed_saw("eq-rope-jam", r"T_j F_0 \mu \alpha \delta")
of_the_fed_saw("eq-rope-bow", r"\delta f T_1 T_v k T_2")
of_the_fed_saw("eq-rope-feeding", r"T_{2,f} k T_v F_c \delta_a f")
of_the_fed_saw("eq-rope-bow-size", r"h l \delta u \delta_a h_a")
of_the_fed_saw("eq-rope-feed", r"F_f T_1 k T_2 T_v \delta")


@rope.case("eq-rope-floors", samples=16)
def floors(draw):
    saw, symbols = fed_saw(draw)
    return symbols(r"m T_{2,\min} T_{2,f}") | {"T_2": saw.required_slack_tension / draw.within}


@rope.case("eq-rope-moving")
def moving_rope(draw):
    _, saw, drive, symbols = any_saw(draw)
    most = capstan.tight_tension(slack_tension=saw.slack_tension, **drive)
    ends = {"T_1": draw.within * most, "T_2": saw.slack_tension}
    if draw(0, 1) < 0.5:
        ends["T_2"] = capstan.slack_tension(tight_tension=most, **drive)
    return symbols(r"T_v \mu q v") | ends | {r"\alpha": drive["wrap_angle"]}


@rope.case("eq-capstan")
def euler(draw):
    slack, mu, alpha = draw(100, 1e3), draw(0.1, 0.8), draw(1, 12)
    most = capstan.tight_tension(slack_tension=slack, friction=mu, wrap_angle=alpha)
    return {"T_1": draw.within * most, "T_2": slack, r"\mu": mu, r"\alpha": alpha}


@rope.case("eq-rope-creep")
def creep(draw):
    _, saw, drive, symbols = any_saw(draw)
    del drive["wrap_angle"]
    arc = capstan.creep_arc(
        tight_tension=saw.tight_tension, slack_tension=saw.slack_tension, **drive
    )
    return symbols(r"T_1 T_2 T_v \mu") | {r"\beta": arc}


@rope.case("eq-rope-torque")
def limiting_torque(draw):
    brief, saw, drive, symbols = any_saw(draw)
    torque = rope_saw.limiting_torque(
        slack_tension=saw.slack_tension, pulley_radius=brief.pulley_radius, **drive
    )
    return symbols(r"R T_2 T_v \mu \varphi") | {"M_s": torque}


@rope.case("eq-rope-dead-stop", samples=40)
def dead_stop(draw):
    # The weights are such that the first wave governs some saws, and each kind of echo others.
    brief = any_brief(draw).changed(take_up_mass=draw(100, 900))
    saw = rope_saw.design(brief)
    check = saw.checks["Rope in a dead stop"]
    breaking = brief.breaking_force * check.utilisation / draw.within
    wave = rope_saw.wave_tension(
        speed=brief.speed,
        rope_mass=brief.rope_mass,
        axial_stiffness=brief.rope_modulus * brief.rope_area,
    )
    return {
        **{r"T_{\max}": check.demand, "T_1": saw.tight_tension, "T_j": saw.jam_tension},
        **{"v": brief.speed, "q": brief.rope_mass, "E": brief.rope_modulus, "A": brief.rope_area},
        **{"T_w": wave, "F_b": breaking},
    }


@rope.case("eq-rope-fit")
def rope_that_can_be_bought(draw):
    brief = any_brief(draw)
    checks, area = rope_saw.design(brief).checks, brief.rope_area
    metre = WireRope(breaking_force=1, area=1, mass=1).checks()["Rope mass suits steel"].demand
    strongest = checks["Breaking force suits steel"].capacity
    return [
        {"R": checks["Pulley diameter"].demand / 2 / draw.within, "d": brief.rope_diameter},
        {"A": draw.within * checks["Steel fits rope"].capacity, "d": brief.rope_diameter},
        {"F_b": draw.within * strongest, r"\sigma_u": STRONGEST_WIRE, "A": area},
        {"q": checks["Rope mass suits steel"].demand / draw.within, r"\rho": metre, "A": area},
    ]


@rope.case("eq-rope-travel")
def travel(draw):
    brief, _, _, symbols = any_saw(draw)
    rate, length, stretch, initial = draw(1e3, 2e4), draw(6, 14), draw(0, 0.003), draw(1e3, 2e3)
    held = {"take_up_rate": rate, "loop_length": length, "stretch": stretch}
    held |= {"axial_stiffness": brief.rope_modulus * brief.rope_area, "speed": brief.speed}
    held |= {"cutting_force": brief.cutting_force, "rope_mass": brief.rope_mass}
    held |= {"bow_length": draw(0, 0.05)}
    return symbols("T_v F_c A") | {
        "x": rope_saw.take_up_travel(**held),
        "F_t": rope_saw.running_take_up_force(initial_tension=initial, **held),
        **{"L": length, "E": brief.rope_modulus, r"\varepsilon": stretch},
        **{"c": rate, "F_0": initial, "u": held["bow_length"]},
    }


@rope.case("eq-rope-premise")
def premise(draw):
    # With no reserve, the paper's tensions differ by the true traction. Less the cutting force
    # and what turns the rope, they add up to its take-up force.
    brief, saw, drive, symbols = any_saw(draw)
    cut = {"cutting_force": brief.cutting_force, "loss_factor": brief.loss_factor, **drive}
    force, true = rope_saw.printed_take_up_force(**cut), rope_saw.branch_tensions(**cut)
    total = force + brief.cutting_force + 2 * saw.centrifugal_tension
    tight, slack = np.linalg.solve([[1, -1], [1, 1]], [true.tight - true.slack, total])
    return symbols("G T_v F_c") | {"T_1": tight, "T_2": slack, "F_t": force}


@rope.case("eq-rope-printed")
def printed_force(draw):
    brief, _, drive, symbols = any_saw(draw)
    force = rope_saw.printed_take_up_force(
        cutting_force=brief.cutting_force,
        loss_factor=brief.loss_factor,
        grip_reserve=brief.grip_reserve,
        **drive,
    )
    return symbols("G m F_c k T_v") | {r"F_{t,\text{paper}}": force}
