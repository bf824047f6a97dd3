"""The ride, the damper and the quarter-vehicle; tracks and their rollers."""

import numpy as np
from scipy.interpolate import CubicSpline

from forestmech.elements import damper
from forestmech.machines.suspension import damping, quarter_vehicle, ride, tracks
from forestmech.quantities import GRAVITY
from tests.equations.harness import Section

wheels = Section(
    {
        "m": "f f_s f_g z_s z_u z_g D_d D_c L_d",
        "m²": "A_d",
        "m/s": r"v_d \dot{z}_s \dot{z}_u",
        "m/s²": r"g \ddot{z}_s \ddot{z}_u",
        "1/s": r"\nu \omega_n",
        "kg": "m_s m_u",
        "N": "N_w N_{w0} P P_{s2} P_d",
        "N/m": "c c_w c_u c_1 c_2",
        "N·s/m": "k_s k_d k_{s1} k_{s2} k_{si}",
        "Pa": r"p \sigma",
        "W": "H_d",
        "K": r"\Theta_d",
        "W/(m²·K)": r"\alpha_d",
        "": r"i_s i_d r_d \zeta",
    }
)


@wheels.case("eq-ride-frequency")
def ride_frequency(draw):
    mass, rate = draw(200, 4000), draw(2e4, 6e5)
    sag = mass * GRAVITY / rate
    return {
        r"\nu": ride.frequency(static_deflection=sag),
        r"\omega_n": abs(np.roots([mass, 0, rate])[0]),
        **{"c_w": rate, "m_s": mass, "g": GRAVITY, "f_s": sag},
    }


@wheels.case("eq-ride-wheel-load")
def wheel_load(draw):
    static, rate = draw(1e4, 3e4), draw(6e5, 2e6)
    ground, axle = np.linspace(-0.1, 0.1, 9), draw(-0.03, 0.03, 9)
    load = ride.wheel_load(
        static_load=static, tyre_rate=rate, ground_height=ground, axle_height=axle
    )
    return {"N_w": load, "N_{w0}": static, "c_u": rate, "z_g": ground, "z_u": axle}


@wheels.case("eq-ride-spring-load")
def spring_load(draw):
    load, mass, ratio = draw(1e4, 6e4), draw(50, 500), draw(0.4, 1)
    force = ride.spring_load(wheel_load=load, unsprung_mass=mass, motion_ratio=ratio)
    return {"P": force, "N_w": load, "m_u": mass, "g": GRAVITY, "i_s": ratio}


@wheels.case("eq-ride-wheel-rate")
def wheel_rate(draw):
    rate, ratio = draw(5e4, 5e5), draw(0.4, 1)
    return {"c_w": ride.wheel_rate(spring_rate=rate, motion_ratio=ratio), "c": rate, "i_s": ratio}


@wheels.case("eq-ride-helper")
def helper(draw):
    main, second, gap = draw(5e4, 2e5), draw(5e4, 3e5), draw(0.05, 0.1)
    truck = ride.design(
        ride.RideBrief(
            empty_mass=1000,
            laden_mass=draw(2500, 4000),
            unsprung_mass=400,
            main_rate=main,
            helper_rate=second,
            helper_gap=gap,
            dynamic_factor=1.8,
            highest_frequency=1.76,
            allowed_deflection=0.12,
            bump_travel=0.09,
        )
    )
    share = ride.helper_load(load=truck.spring_load, main_rate=main, helper_rate=second, gap=gap)
    springs = {"c_1": main, "c_2": second, "f_g": gap}
    return springs | {"P": truck.spring_load, "P_{s2}": share, "f": truck.laden_travel}


@wheels.case("eq-damping-ratio")
def damping_ratio(draw):
    ratio, rate, mass = draw(0.1, 0.8), draw(2e4, 6e5), draw(200, 4000)
    k = damping.required_coefficient(damping_ratio=ratio, wheel_rate=rate, sprung_mass=mass)
    return {r"\zeta": ratio, "k_s": k, "c_w": rate, "m_s": mass}


def any_damper(draw):
    brief = damping.DamperBrief(
        sprung_mass=draw(500, 2000),
        wheel_rate=draw(5e4, 2e5),
        damping_ratio=draw(0.15, 0.4),
        motion_ratio=draw(0.4, 0.9),
        rebound_ratio=draw(2, 4),
        piston_speed=draw(0.2, 0.5),
        bore=0.04,
        rod_area_ratio=0.16,
        body_diameter=draw(0.05, 0.1),
        body_length=draw(0.2, 0.6),
        heat_transfer=draw(40, 80),
        allowable_pressure=6e6,
        allowable_temperature_rise=90,
    )
    return brief, damping.design(brief)


@wheels.case("eq-damper-linkage")
def linkage(draw):
    brief, unit = any_damper(draw)
    return {
        "k_s": unit.wheel_coefficient,
        "k_d": unit.coefficient,
        "P_d": (unit.compression_force + unit.rebound_force) / 2,
        **{"v_d": brief.piston_speed, "i_d": brief.motion_ratio},
    }


@wheels.case("eq-damper-strokes")
def strokes(draw):
    brief, unit = any_damper(draw)
    link = {"speed": brief.piston_speed, "motion_ratio": brief.motion_ratio}
    return {
        "k_{s1}": damper.coefficient_at_wheel(force=unit.compression_force, **link),
        "k_{s2}": damper.coefficient_at_wheel(force=unit.rebound_force, **link),
        **{"k_s": unit.wheel_coefficient, "r_d": brief.rebound_ratio},
    }


@wheels.case("eq-damper-heat")
def heat(draw):
    brief, unit = any_damper(draw)
    return {
        **{"H_d": unit.power, r"\Theta_d": unit.temperature_rise, "A_d": unit.cooling_area},
        **{"k_d": unit.coefficient, "v_d": brief.piston_speed, r"\alpha_d": brief.heat_transfer},
        **{"D_d": brief.body_diameter, "L_d": brief.body_length},
    }


@wheels.case("eq-damper-wall")
def wall(draw):
    p, bore, outside = draw(1e6, 2e7), draw(0.03, 0.05), draw(0.055, 0.09)
    stress = damper.wall_stress(pressure=p, bore=bore, body_diameter=outside)
    return {r"\sigma": stress, "p": p, "D_c": bore, "D_d": outside}


# The accelerations are slopes of the sampled speeds, which limits the agreement.
@wheels.case("eq-quarter-vehicle", samples=2, rel=5e-4)
def crossing(draw):
    m_s, m_u, rate, ratio = draw(800, 1200), draw(80, 140), draw(6e4, 1e5), draw(0.2, 0.4)
    wheel = {"sprung_mass": m_s, "wheel_rate": rate, "damping_ratio": ratio}
    run = quarter_vehicle.response(
        quarter_vehicle.BumpBrief(
            **wheel,
            unsprung_mass=m_u,
            tyre_rate=6e5,
            bump_height=0.04,
            bump_length=1,
            speed=draw(3, 5),
            settling_time=0.5,
            allowed_swing=0.01,
            allowed_acceleration=7,
            allowed_travel=0.08,
            allowed_unloading=0.75,
            rebound_ratio=3,
        )
    )
    stroke = np.where(run.axle_speed > run.body_speed, 0.5, 1.5)
    motion = {
        "k_{si}": stroke * damping.required_coefficient(**wheel),
        **{"z_s": run.body, r"\dot z_s": run.body_speed},
        **{"z_u": run.axle, r"\dot z_u": run.axle_speed, "N_w": run.wheel_load},
        r"\ddot z_s": CubicSpline(run.time, run.body_speed)(run.time, 1),
        r"\ddot z_u": CubicSpline(run.time, run.axle_speed)(run.time, 1),
    }
    # The force has a corner where the stroke changes, which a spline cannot follow.
    smooth = np.convolve(np.gradient(stroke) != 0, np.ones(5), "same") == 0
    fixed = {"m_s": m_s, "m_u": m_u, "c_w": rate, "N_{w0}": (m_s + m_u) * GRAVITY}
    return fixed | {name: values[smooth] for name, values in motion.items()}


rollers = Section(
    {
        "m": "L_w B_w x_s x_i e_w r_w d_w",
        "N": "W_s F_{w1} N_{wi} Y_i",
        "N·m": "M M_t",
        "Pa": r"\sigma",
        "": r"\mu_s \mu_w \mu_{adh} n_w \pm",
    }
)


def any_skidder(draw):
    brief = tracks.TrackBrief(
        mass=draw(5e3, 2e4),
        contact_length=draw(2, 3),
        gauge=draw(1.6, 2.4),
        rollers=draw.whole(4, 8),
        load_centre=draw(-0.3, -0.05),
        turning_resistance=draw(0.5, 0.9),
        rolling_resistance=draw(0.05, 0.2),
        adhesion=0.8,
        roller_radius=draw(0.1, 0.3),
        axle_overhang=draw(0.04, 0.1),
        axle_diameter=draw(0.05, 0.12),
        allowable_stress=220e6,
    )
    return brief, tracks.design(brief)


@rollers.case("eq-track-moment")
def turning_moment(draw):
    brief, machine = any_skidder(draw)
    soil = {r"\mu_s": brief.turning_resistance, "L_w": brief.contact_length}
    return soil | {"M_t": machine.even_moment, "W_s": machine.weight}


@rollers.case("eq-track-thrust")
def thrust(draw):
    brief, machine = any_skidder(draw)
    return {
        "F_{w1}": machine.thrust,
        "M_t": max(machine.even_moment, machine.roller_moment),
        r"\mu_{adh}": brief.adhesion * machine.checks["Track grip"].utilisation / draw.within,
        **{r"\mu_w": brief.rolling_resistance, "W_s": machine.weight, "B_w": brief.gauge},
    }


@rollers.case("eq-track-roller-load")
def roller_load(draw):
    brief, machine = any_skidder(draw)
    each = {"N_{wi}": machine.roller_load, "x_i": machine.position}
    if draw.within == 1:
        where = {"position": machine.position, "load_centre": brief.load_centre}
        each["N_{wi}"] = tracks.roller_loads(weight=machine.weight, **where)
    return each | {"W_s": machine.weight, "n_w": brief.rollers, "x_s": brief.load_centre}


@rollers.case("eq-track-side-force")
def side_force(draw):
    brief, machine = any_skidder(draw)
    x, load, side = map(np.array, (machine.position, machine.roller_load, machine.side_force))
    pole = x[np.argmax(load.cumsum() > machine.weight / 2)]
    slides = x != pole
    friction = {"Y_i": side[slides], "N_{wi}": load[slides], r"\pm": np.sign(pole - x[slides])}
    whole = {"Y_i": side, "x_i": x, "M_t": machine.roller_moment}
    return [whole | friction | {r"\mu_s": brief.turning_resistance}, whole, whole]


@rollers.case("eq-track-manual")
def manuals_rule(draw):
    load, length, x, resistance = draw(5e3, 3e4), draw(2, 3), draw(-1, 1), draw(0.4, 1)
    force = tracks.equal_moment_side_force(
        roller_load=load, contact_length=length, distance=abs(x), turning_resistance=resistance
    )
    return {"Y_i": force, "N_{wi}": load, "L_w": length, "x_i": x, r"\mu_s": resistance}


@rollers.case("eq-track-axle")
def axle(draw):
    brief, _ = any_skidder(draw)
    # With the weight forward, the front roller governs, and its side force is negative.
    machine = tracks.design(brief.changed(load_centre=-brief.load_centre))
    return {
        "M": machine.axle_moment,
        r"\sigma": machine.checks["Axle in a turn"].demand,
        **{"N_{wi}": machine.roller_load[-1], "Y_i": machine.side_force[-1]},
        **{"e_w": brief.axle_overhang, "r_w": brief.roller_radius, "d_w": brief.axle_diameter},
    }
