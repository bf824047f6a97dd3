"""The skyline at rest: bare, loaded, and over its ground."""

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import minimize_scalar

from forestmech import skyline
from tests.catalogue import example_brief
from tests.equations.harness import Section

SPAN = example_brief(skyline.design)
RIGID = 1e15

ropes = Section(
    {
        "m": "l l_1 l_2 h h_i h_2 x x_g x_r z z_c z_g z_r f f_a s L L_0",
        "1/m": "z''",
        "N": r"H H_1 H_2 H_i V T T_A T_B T_{A,B} T_a \bar{T} Q F_h F_b",
        "Pa": "E",
        "m²": "A",
        "N/m": "q",
        "": r"z' z_g' \theta \theta_0 \theta_1 \theta_2 \theta_m \psi \beta \gamma \delta \pm k_s"
        r" \alpha_1 \alpha_2 \alpha_i \varphi_1 \varphi_2",
    }
)


def stiffness(value):
    """The page's EA is read as a modulus times an area."""
    return {"E": value / 2e-4, "A": 2e-4}


def only(symbols, names):
    return {name: symbols[name] for name in names.split()}


def any_span(draw):
    """Return the library's inputs, and the same as symbols."""
    span, slope, weight = draw(200, 500), draw(0.3, 0.6), draw(10, 30)
    rise = span * np.tan(slope)
    symbols = {"l": span, "h": rise, "q": weight, r"\beta": slope}
    return {"span": span, "rise": rise, "rope_weight": weight}, symbols


def bare_rope(draw, curve):
    rope, symbols = any_span(draw)
    pull = symbols["q"] * symbols["l"] * draw(0.4, 0.9)
    hung = curve(**rope, horizontal_tension=pull)
    symbols |= {"H": pull, "f": hung.sag, "L": hung.length}
    return symbols | {"T_A": hung.left_tension, "T_B": hung.right_tension}


def followed(draw):
    """Follow the forces along a rope from its lower support, whose pull the library gives."""
    symbols = bare_rope(draw, skyline.catenary)
    weight, pull, length = symbols["q"], symbols["H"], symbols["L"]
    first = (symbols["T_B"] ** 2 - symbols["T_A"] ** 2) / (
        2 * weight * length
    ) - weight * length / 2
    s = np.linspace(0, length, 2001)

    def direction(at, _):
        return np.array([pull, first + weight * at]) / np.hypot(pull, first + weight * at)

    x, z = solve_ivp(direction, (0, length), [0, 0], t_eval=s, rtol=1e-12, atol=1e-12).y
    slope = (first + weight * s) / pull
    angle = np.arcsinh(slope)
    return symbols | {
        **{"z": z, "z'": slope, "z''": np.gradient(slope, x, edge_order=2)},
        **{"T": np.hypot(pull, first + weight * s), r"\theta": angle, r"\theta_0": angle[0]},
        r"\theta_m": np.interp(symbols["l"] / 2, x, angle),
        r"\psi": (angle[-1] - angle[0]) / 2,
    }


@ropes.case("eq-rope-equation", rel=1e-5)
def differential_equation(draw):
    return only(followed(draw), "H q z' z''")


@ropes.case("eq-catenary", rel=1e-7)
def catenary(draw):
    return only(followed(draw), r"H q z z' T \theta \theta_0")


@ropes.case("eq-rope-height", rel=1e-7)
def tension_and_height(draw):
    return only(followed(draw), "T T_A T_B q z h")


@ropes.case("eq-catenary-span", rel=1e-7)
def catenary_between_supports(draw):
    return only(followed(draw), r"\theta_m \psi \beta L l f")


@ropes.case("eq-parabola")
def parabola(draw):
    return only(bare_rope(draw, skyline.parabola), r"H q l f L \beta")


@ropes.case("eq-parabola-tension")
def parabola_ends(draw):
    symbols = bare_rope(draw, skyline.parabola)
    ends = {"T_{A,B}": np.array([symbols["T_A"], symbols["T_B"]]), r"\pm": np.array([1, -1])}
    return only(symbols, r"H f l \beta") | ends


@ropes.case("eq-rope-error", units={"m": r"\text{parabola'svalue} \text{catenary'svalue}"})
def error(draw):
    rope, symbols = any_span(draw)
    rope["horizontal_tension"] = draw(3e3, 2e4)
    near, true = skyline.parabola(**rope).sag, skyline.catenary(**rope).sag
    found = skyline.parabola_errors(sag_ratio=near / rope["span"], slope=symbols[r"\beta"])
    return {
        r"\delta": found.sag,
        r"\text{parabola's value}": near,
        r"\text{catenary's value}": true,
    }


def with_chords(symbols, load, x, sag):
    span, climb = symbols["l"], sag - symbols["h"] * x / symbols["l"]
    chords = {"l_1": x, "l_2": span - x, "h_1": climb, "h_2": climb + symbols["h"]}
    angles = {rf"\alpha_{i}": np.arctan(chords[f"h_{i}"] / chords[f"l_{i}"]) for i in (1, 2)}
    return symbols | chords | angles | {"Q": load, "x": x, "f": sag}


def with_tangents(symbols, *pulls):
    """Add the slope at which each branch leaves the carriage, from moments about its support."""
    for i, pull in enumerate(pulls, 1):
        run, climb = symbols[f"l_{i}"], symbols[f"h_{i}"]
        branch = skyline.catenary(
            span=run, rise=climb, rope_weight=symbols["q"], horizontal_tension=pull
        )
        weight = symbols["q"] * branch.length
        lift = (branch.right_tension**2 - branch.left_tension**2) / (2 * weight) - weight / 2
        slope = lift / pull
        symbols |= {rf"\theta_{i}": np.arcsinh(slope), rf"\varphi_{i}": np.arctan(slope)}
    return symbols


def loaded_rope(draw, method):
    rope, symbols = any_span(draw)
    load, x, sag = draw(5e3, 3e4), rope["span"] * draw(0.4, 0.8), rope["span"] * draw(0.06, 0.15)
    found = method(**rope, load=load, x=x, sag=sag)
    pulls = found.left_horizontal, found.right_horizontal
    symbols = with_tangents(with_chords(symbols, load, x, sag), *pulls)
    return symbols | {"T": found.tension, "H": pulls[0], "H_1": pulls[0], "H_2": pulls[1]}, found


@ropes.case("eq-single-parabola")
def single_parabola(draw):
    return only(loaded_rope(draw, skyline.single_parabola)[0], r"H T x l f Q q \beta")


@ropes.case("eq-branch-horizontal")
def branch_horizontal(draw):
    symbols = loaded_rope(draw, skyline.two_parabolas)[0]
    pairs = {
        f"{n}_i": np.array([symbols[f"{n}_1"], symbols[f"{n}_2"]]) for n in ("H", "h", r"\alpha")
    }
    return only(symbols, "T q") | pairs


@ropes.case("eq-two-parabolas")
def two_parabolas(draw):
    return only(loaded_rope(draw, skyline.two_parabolas)[0], r"T Q q l_1 l_2 \alpha_1 \alpha_2")


@ropes.case("eq-climb-angle")
def climb(draw):
    symbols = loaded_rope(draw, skyline.rolling_load)[0]
    # The path is square to the sum of the two equal tensions.
    angle = (symbols[r"\varphi_2"] - symbols[r"\varphi_1"]) / 2
    if draw.within == 1:
        pulls = {"left_horizontal": symbols["H_1"], "right_horizontal": symbols["H_2"]}
        angle = skyline.climb_angle(**pulls, load=symbols["Q"])
    return only(symbols, "H_1 H_2 Q") | {r"\gamma": angle}


@ropes.case("eq-two-catenaries")
def two_catenaries(draw):
    return only(loaded_rope(draw, skyline.rolling_load)[0], r"H_1 H_2 \theta_1 \theta_2 T Q")


@ropes.case("eq-rope-hauled")
def hauled(draw):
    symbols, found = loaded_rope(draw, skyline.hauled_load)
    return only(symbols, r"T Q \varphi_1 \varphi_2") | {"F_h": found.haul_force}


def any_cut_rope(draw, axial_stiffness):
    rope, symbols = any_span(draw)
    length = np.hypot(rope["span"], rope["rise"]) * draw(1.005, 1.03)
    rope |= {"rope_length": length, "axial_stiffness": axial_stiffness, "load": draw(5e3, 3e4)}
    return rope, symbols | stiffness(axial_stiffness) | {"L_0": length}


@ropes.case("eq-rope-stretch")
def stretch(draw):
    rope, symbols = any_cut_rope(draw, draw(1e7, 4e7))
    found = skyline.load_path(**rope, x=draw(50, 150))
    return only(symbols, "L_0 E A") | {"L": found.length, r"\bar T": found.mean_tension}


@ropes.case("eq-held", rel=1e-7)
def held(draw):
    rope, symbols = any_cut_rope(draw, RIGID)
    found = skyline.clamped_load(**rope, position=draw(50, 150))
    pull = found.horizontal_tension
    symbols = with_tangents(with_chords(symbols, rope["load"], found.x, found.sag), pull, pull)
    return only(symbols, r"Q \theta_1 \theta_2") | {"H": pull}


@ropes.case("eq-rope-clamped", rel=1e-4)
def clamped(draw):
    rope, symbols = any_cut_rope(draw, draw(5e6, 2e7))
    s, position = np.linspace(0, symbols["L_0"], 20001), draw(50, 150)
    found = skyline.clamped_load(**rope, position=position)
    pull = found.horizontal_tension
    above = symbols["q"] * (s[-1] - s) + rope["load"] * (s < position)
    lift = np.sqrt(found.right_tension**2 - pull**2) - above
    return only(symbols, "l h L_0 E A") | {"s": s, "H": pull, "V": lift, "T": np.hypot(pull, lift)}


def any_plan(draw, **changes):
    brief = SPAN.changed(last_support_height=draw(10, 14), clearance=draw(3, 6), **changes)
    return brief, skyline.design(brief)


@ropes.case("eq-span-room", samples=2)
def room(draw):
    brief, plan = any_plan(draw)
    ground = np.interp(plan.limiting_distance, brief.distance, brief.elevation)
    return {
        **{"f_a": plan.limiting_room, "x": plan.limiting_distance, "z_c": brief.clearance},
        r"\beta": np.arctan(plan.rise / plan.span),
        "z_g": ground - brief.elevation[0] - brief.first_support_height,
    }


@ropes.case("eq-span-allowable", samples=4, rel=1e-7)
def allowable(draw):
    brief, plan = any_plan(draw, safety_factor=draw(2.5, 4), has_clamp=False)
    plan = skyline.design(brief.changed(payload=draw.within * plan.greatest_payload))
    rope = {"F_b": brief.breaking_force, "k_s": brief.safety_factor}
    return rope | {"T_B": plan.peak_tension, "T_a": plan.allowable_tension}


@ropes.case("eq-span-load")
def load_by_hand(draw):
    symbols = loaded_rope(draw, skyline.single_parabola)[0]
    top = symbols["T"] + symbols["q"] * symbols["h_2"]
    return only(symbols, r"Q q h_2 l x \beta") | {"T_a": top, "f_a": symbols["f"]}


@ropes.case("eq-span-spare", approx=2e-7)
def spare_length(draw):
    rope, symbols = any_span(draw)
    x, sag = rope["span"] * draw(0.3, 0.7), rope["span"] * 0.003
    found = skyline.hauled_load(**rope | {"rope_weight": 1e-3}, load=1e4, x=x, sag=sag)
    return only(symbols, r"l \beta") | {"L": found.length, "x": x, "f": sag}


@ropes.case("eq-span-setting", rel=1e-12)
def setting(draw):
    symbols, rate = bare_rope(draw, skyline.parabola), draw(1e7, 4e7)
    mean = symbols["H"] / np.cos(symbols[r"\beta"])
    cut = skyline.unstretched_length(length=symbols["L"], mean_tension=mean, axial_stiffness=rate)
    return only(symbols, r"H l q \beta") | stiffness(rate) | {"L_0": cut}


@ropes.case("eq-span-rest", samples=2, rel=1e-3)
def resting_place(draw):
    rope = {"span": 300, "rise": draw(10, 30), "rope_weight": 1e-3, "axial_stiffness": RIGID}
    length = draw(305, 320)

    def height(x):
        return (
            rope["rise"] * x / 300
            - skyline.load_path(**rope, rope_length=length, load=1e4, x=x).sag
        )

    lowest = minimize_scalar(height, bounds=(1, 299)).x
    return {"x_r": lowest, "l": 300, "h": rope["rise"], "L": length}


@ropes.case("eq-span-ground", samples=2, rel=1e-4)
def ground(draw):
    # The carriage keeps to a gorge, so the bare rope comes nearest, over a long and even bank.
    grade = -draw(0.68, 0.72)
    gorge = {"distance": [0, 60, 61, 299, 300], "elevation": [0, 60 * grade, -200, -200, 0]}
    plan = skyline.design(SPAN.changed(**gorge, last_support_height=12, stop_distance=110))
    rope = {"span": 300, "rise": 0, "rope_weight": 18, "axial_stiffness": 20e6, "load": 0}

    def hung(x):
        return skyline.load_path(**rope, rope_length=plan.shortest_length, x=x)

    nearest = minimize_scalar(lambda x: -hung(x).sag - grade * x, bounds=(1, 60)).x
    pull = hung(150).left_horizontal
    return {
        **{"x_g": nearest, "z_r": plan.least_rope_height, "H": pull, "q": 18, "z_g'": grade},
        r"\theta_0": -np.arccosh(plan.first_tension / pull),
        "z": lambda x: -hung(x).sag,
        "z_g": lambda x: grade * x - 12,
    }
