"""The static solvers, against numerical integration, symmetry and limits."""

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp

from forestmech import skyline

SPAN, WEIGHT = 300.0, 18.0
FIELD = {"span": 355.5, "rise": 99.4, "rope_weight": 18.6, "load": 9810}
ROLLING = [skyline.rolling_load, skyline.hauled_load]


def cases(count, seed=0):
    """Taut to deep, ±45°, no load to 100 rope weights, and often right beside a support."""
    random = np.random.default_rng(seed)

    def spread(low, high):
        return np.exp(random.uniform(np.log(low), np.log(high), count))

    def either(first, second, odds=0.5):
        return np.where(random.random(count) < odds, first, second)

    share = either(random.uniform(0.01, 0.99, count), spread(1e-5, 0.1))
    rise = SPAN * random.uniform(-1, 1, count)
    load = either(0, spread(1e-3, 100), 0.15) * WEIGHT * np.hypot(SPAN, rise)
    rope = {"span": SPAN, "rise": rise, "rope_weight": WEIGHT, "load": load}
    return rope, either(share, 1 - share), either(spread(1e-4, 0.3), random.uniform(0, 0.3, count))


def rolling_cases(count):
    rope, share, ratio = cases(count)
    return rope | {"x": share * SPAN, "sag": ratio * SPAN}


def clamped_cases(count):
    rope, share, ratio = cases(count, seed=1)
    length = np.hypot(SPAN, rope["rise"]) * (1 + 8 / 3 * ratio**2)
    length[::5] = 0.998 * np.hypot(SPAN, rope["rise"][::5])
    stiffness = np.resize([2e6, 2e7, 1e11], count)
    return rope | {"rope_length": length, "axial_stiffness": stiffness, "position": share * length}


def one_by_one(arrays):
    for values in zip(*np.broadcast_arrays(*arrays.values()), strict=True):
        yield dict(zip(arrays, map(float, values), strict=True))


def pulls(case, rope):
    """Yield H and V of each branch at the carriage, from its ends and its H alone."""
    drop = case["sag"] - case["rise"] * case["x"] / SPAN
    left = case["x"], drop, rope.left_horizontal
    for run, rise, horizontal in (
        left,
        (SPAN - case["x"], drop + case["rise"], rope.right_horizontal),
    ):
        radius = horizontal / WEIGHT
        length = np.hypot(rise, 2 * radius * np.sinh(run / (2 * radius)))
        yield horizontal, WEIGHT / 2 * (rise / np.tanh(run / (2 * radius)) - length)


@pytest.mark.parametrize("rise", [0, 80, -300])
def test_catenary_solves_the_differential_equation(rise):
    horizontal = 3000
    rope = skyline.catenary(span=SPAN, rise=rise, rope_weight=WEIGHT, horizontal_tension=horizontal)

    def rates(_, state):
        secant = np.hypot(1, state[1])
        return [state[1], WEIGHT / horizontal * secant, secant]

    start = [0, -np.sqrt((rope.left_tension / horizontal) ** 2 - 1), 0]
    z, slope, s = solve_ivp(rates, (0, SPAN), start, t_eval=[150, SPAN], rtol=1e-11, atol=1e-11).y
    assert (z[1], s[1], rise / 2 - z[0]) == pytest.approx((rise, rope.length, rope.sag), abs=1e-6)
    assert horizontal * np.hypot(1, slope[1]) == pytest.approx(rope.right_tension)


def test_parabola_tends_to_the_catenary_as_the_square_of_the_sag():
    coarse, fine = (skyline.parabola_errors(sag_ratio=n, slope=0.5) for n in (0.004, 0.002))
    assert coarse.sag / fine.sag == pytest.approx(4, rel=0.01)
    assert coarse.right_tension / fine.right_tension == pytest.approx(4, rel=0.05)
    assert coarse.length / fine.length == pytest.approx(16, rel=0.01)


@pytest.mark.parametrize("solver", ROLLING)
def test_rolling_carriage_is_in_equilibrium(solver):
    case = rolling_cases(4000)
    rope = solver(**case)
    (h_1, v_1), (h_2, v_2) = pulls(case, rope)
    assert np.hypot(h_1, v_1) == pytest.approx(rope.tension, rel=1e-8)
    assert np.hypot(h_2, v_2) == pytest.approx(rope.tension, rel=1e-8)
    haul = rope.haul_force + 0j
    if solver is skyline.hauled_load:
        haul = np.abs(haul) * np.where(haul.real > 0, h_2 + 1j * v_2, 1j * v_1 - h_1) / rope.tension
    left_over = h_2 - h_1 + 1j * (v_1 + v_2 - case["load"]) + haul
    assert np.max(np.abs(left_over) / (rope.tension + case["load"])) < 1e-8


@pytest.mark.parametrize("solver", ROLLING)
def test_rolling_load_is_the_same_in_a_mirror(solver):
    case = rolling_cases(2000)
    rope, mirrored = solver(**case), solver(**case | {"rise": -case["rise"], "x": SPAN - case["x"]})
    assert mirrored.left_tension == pytest.approx(rope.right_tension, rel=1e-8)
    assert mirrored.length == pytest.approx(rope.length, rel=1e-8)
    assert np.max(np.abs(mirrored.haul_force + rope.haul_force) / rope.tension) < 1e-8


@pytest.mark.parametrize("solver", ROLLING)
def test_no_load_leaves_one_catenary(solver):
    shape = {"span": SPAN, "rise": 120, "rope_weight": WEIGHT}
    bare = skyline.catenary(**shape, horizontal_tension=4000)
    rope = solver(**shape, load=0, x=SPAN / 2, sag=bare.sag)
    assert (rope.left_horizontal, rope.right_horizontal) == pytest.approx((4000, 4000), rel=1e-10)
    assert (rope.length, rope.right_tension) == pytest.approx((bare.length, bare.right_tension))


@pytest.mark.parametrize("method", [skyline.rolling_load, skyline.two_parabolas])
def test_a_light_rope_is_two_straight_lines(method):
    # Triangles of 3, 4, 5 and 5, 12, 13.
    rope = method(span=56, rise=0, rope_weight=1e-7, load=64, x=20, sag=15)
    assert (rope.tension, rope.left_horizontal, rope.right_horizontal) == pytest.approx(
        (65, 52, 60)
    )


def test_hand_formulas_tend_to_the_exact_tension_as_the_sag_vanishes():
    case = FIELD | {"x": np.array([60, 200, 330]), "sag": 0.01}
    assert skyline.two_parabolas(**case).tension == pytest.approx(
        skyline.rolling_load(**case).tension, rel=1e-5
    )
    assert skyline.single_parabola(**case).tension == pytest.approx(
        skyline.hauled_load(**case).tension, rel=1e-3
    )


def test_climb_angle_is_the_slope_of_a_path_of_constant_length():
    # With a light rope the path is an ellipse, here of semi-axes 5 and 3.
    rope = skyline.rolling_load(span=8, rise=0, rope_weight=1e-9, load=1, x=7, sag=2.4)
    sides = {"left_horizontal": rope.left_horizontal, "right_horizontal": rope.right_horizontal}
    assert np.tan(skyline.climb_angle(**sides, load=1)) == pytest.approx(9 * 3 / (25 * 2.4))


def test_clamped_rope_integrates_to_the_far_support():
    for case in one_by_one(clamped_cases(60)):
        rope = skyline.clamped_load(**case)
        length, at, horizontal = case["rope_length"], case["position"], rope.horizontal_tension
        total = WEIGHT * length + case["load"]
        start = ((rope.right_tension**2 - rope.left_tension**2) / total - total) / 2

        def step(s, jump, start=start, horizontal=horizontal, stiffness=case["axial_stiffness"]):
            force = horizontal + 1j * (start + WEIGHT * s + jump)
            return force / abs(force) + force / stiffness

        first = quad(step, 0, at, (0,), complex_func=True)[0]
        second = quad(step, at, length, (case["load"],), complex_func=True)[0]
        assert first == pytest.approx(rope.x + 1j * rope.z, abs=1e-8 * SPAN)
        assert first + second == pytest.approx(SPAN + 1j * case["rise"], rel=1e-8)


def test_clamped_load_is_the_same_in_a_mirror():
    case = clamped_cases(4000)
    turned = {"rise": -case["rise"], "position": case["rope_length"] - case["position"]}
    rope, mirrored = skyline.clamped_load(**case), skyline.clamped_load(**case | turned)
    assert mirrored.horizontal_tension == pytest.approx(rope.horizontal_tension, rel=1e-8)
    assert mirrored.left_tension == pytest.approx(rope.right_tension, rel=1e-8)
    assert mirrored.x == pytest.approx(SPAN - rope.x, abs=1e-8 * SPAN)


@pytest.mark.parametrize("length", [299.5, 303, 350])
def test_load_path_meets_the_clamped_load_where_no_haul_is_needed(length):
    rope = {"span": SPAN, "rise": 0, "rope_weight": WEIGHT, "load": 1e4}
    rope |= {"rope_length": length, "axial_stiffness": 2e7}
    rolling = skyline.load_path(**rope, x=SPAN / 2)
    clamped = skyline.clamped_load(**rope, position=length / 2)
    assert rolling.sag == pytest.approx(clamped.sag, rel=1e-3)
    assert rolling.right_tension == pytest.approx(clamped.right_tension, rel=2e-3)


def test_load_path_keeps_its_length_everywhere():
    case = clamped_cases(1000)
    case["x"] = SPAN * case.pop("position") / case["rope_length"]
    rope = skyline.load_path(**case)
    length = skyline.unstretched_length(
        length=rope.length, mean_tension=rope.mean_tension, axial_stiffness=case["axial_stiffness"]
    )
    assert length == pytest.approx(case["rope_length"], rel=1e-10)


def test_no_positions_give_no_results():
    assert skyline.rolling_load(**FIELD, x=[], sag=30).tension.shape == (0,)


@pytest.mark.parametrize("method", [*ROLLING, skyline.two_parabolas, skyline.single_parabola])
@pytest.mark.parametrize(
    ("x", "sag", "words"),
    [(355.5, 9, "between the supports"), (0, 9, "x must be greater"), (99, 0, "sag must be")],
)
def test_impossible_carriage_is_named(method, x, sag, words):
    with pytest.raises(ValueError, match=words):
        method(**FIELD, x=x, sag=sag)


@pytest.mark.parametrize(
    ("length", "position", "words"), [(375, 376, "on the rope"), (300, 100, "cannot reach")]
)
def test_impossible_rope_is_named(length, position, words):
    with pytest.raises(ValueError, match=words):
        skyline.clamped_load(**FIELD, rope_length=length, axial_stiffness=2e7, position=position)


def test_a_solver_that_fails_says_so():
    with pytest.raises(ValueError, match="equilibrium was not found"):
        skyline.rolling_load(**FIELD, x=100, sag=1e-300)
