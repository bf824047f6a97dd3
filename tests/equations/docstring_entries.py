"""What the symbols stand for in each docstring that has a formula. See `docstrings.entry`."""

from inspect import signature

import numpy as np
from scipy.optimize import bisect

from forestmech import band_saw, rope_saw, skyline
from forestmech.elements import (
    air_spring,
    capstan,
    coil_spring,
    cylinder,
    damper,
    leaf_sizing,
    leaf_spring,
    pin,
    section,
    thin_wall,
    torsion_bar,
)
from forestmech.machines import (
    chain_saw,
    falling_tree,
    feller_buncher,
    felling,
    grapple,
    jaw,
    knife,
    loading_lever,
    return_spring,
    rope_loop,
)
from forestmech.machines import compression_claw as claw
from forestmech.machines.suspension import damping, ride, tracks
from forestmech.parts.hydraulic_cylinder import Cylinder
from forestmech.skyline import dragged_log, lumped_rope, paying_out
from tests.catalogue import example_brief
from tests.equations.docstrings import entry

ONLY_MENTIONED = {
    ("coil_spring.bend_factor", "1/C"): "It names the small quantity of a series.",
    ("grapple.drag_force", r"\cos\alpha"): "It names a factor that the formula leaves out.",
    ("lumped_rope.simulate", r"\omega/2"): "It is a rough guide, which nothing computes.",
}


def turning_point(is_past, low, high):
    return bisect(lambda value: is_past(value) - 0.5, low, high, rtol=1e-11, xtol=1e-15)


# Elements

AIR = r"p_{s0} V_{s0} A_s n_s p_\mathrm{atm}"
entry(air_spring.static_pressure, "P A_s -> p_s")
entry(air_spring.pressure, r"p_{s0} V_{s0} V_s n_s p_\mathrm{atm} -> p_s")
entry(air_spring.rate, f"{AIR} -> c")
entry(air_spring.travel, f"p_s {AIR} -> f")

entry(capstan.tension_ratio, r"\mu \alpha")
entry(capstan.centrifugal_tension, "q v -> T_v")
entry(capstan.tight_tension, r"T_2 \mu \alpha q v -> T_1", "T_v = q v^2")
entry(capstan.slack_tension, r"T_1 \mu \alpha q v -> T_2", "T_v = q v^2")
entry(capstan.creep_arc, r"T_1 T_2 \mu q v", "T_v = q v^2")


def bend(_):
    return {"K_c": lambda index: coil_spring.bend_factor(index=index)}


def shortest_strut(call):
    """Find the vertex of 1/L², which is a parabola in the compression."""
    shares = np.array([0.1, 0.2, 0.3])
    lengths = coil_spring.buckling_length(**call.arguments | {"compression": shares})
    square, linear, _ = np.polyfit(shares, lengths**-2, 2)
    return {r"\varepsilon_s": -linear / (2 * square)}


entry(coil_spring.spring_index, "D d -> C")
entry(coil_spring.bend_factor, "C -> K_c")
entry(coil_spring.wahl_factor, "C -> K", "K_c = (4C - 1) / (4C - 4)")
entry(coil_spring.shear_stress, r"P D d K -> \tau", curvature_factor=(1.1, 1.4))
entry(coil_spring.rate, "D d G n -> c")
entry(coil_spring.close_wound_length, "d n -> L_0")
entry(coil_spring.buckling_length, r"\varepsilon_s D k_L E G -> L_{cr}")
entry(coil_spring.buckling_length, "_ _ _ E G", nth=1, more=shortest_strut)
entry(coil_spring.hook_bending_stress, r"P D d -> \sigma_A", "C = D / d", more=bend)
entry(coil_spring.hook_shear_stress, r"P D d r_B -> \tau_B", more=bend)
entry(coil_spring.pulsating_stress, r"\sigma_2 \sigma_1 k_e -> \sigma_p")


def ram(call):
    bore, share = call.draw(0.05, 0.2), call.draw(0.1, 0.4)
    rod = Cylinder(bore=bore, pressure=1e7, rod_area_ratio=share).rod
    return {r"\text{rod diameter}": rod, r"\text{bore}": bore, r"\varphi": share}


entry("cylinder", more=ram, units={"m": r"\text{roddiameter} \text{bore}"}, equals=r"\varphi")
PISTON = r"A = \pi D_c^2 (1 - \varphi) / 4"
entry(cylinder.working_area, r"D_c \varphi -> A")
entry(cylinder.rod_force, r"D_c p \varphi -> F_r", PISTON)
entry(cylinder.required_bore, r"F_r p \varphi -> D_c")
entry(cylinder.stroke_time, r"s D_c Q \eta \varphi n_c -> t", PISTON)
entry(cylinder.longest_stroke, r"t D_c Q \eta \varphi n_c -> s", PISTON)
entry(cylinder.neck_stress, "F_r d_r")
entry(cylinder.buckling_load, "d_r L_c E -> F_{cr}")
entry(cylinder.shortest_length, "s D_c D_l -> L_{c0}", eye_diameter=(0.04, 0.12))

entry(damper.coefficient_at_wheel, "P_d v_d i_d -> k_s")
entry(damper.compression_share, "r_d")
entry(damper.mean_power, "k_d v_d -> H_d")
entry(damper.cooling_area, "D_d L_d -> A_d")
entry(damper.temperature_rise, r"H_d A_d \alpha_d -> \Theta_d")
entry(damper.wall_stress, r"p D_c D_d -> \sigma")


def along_the_pack(call):
    """Give the moment and the second moment from eye to eye. The integral is load × deflection."""
    front, rear, load = max(call.front_reach), max(call.rear_reach), call.draw(1e3, 2e3)
    x = np.linspace(-front, rear, 40001)
    moment = load * np.minimum((front + x) * rear, (rear - x) * front) / (front + rear)
    leaves = (-call.front_reach <= x[:, None]) & (x[:, None] <= call.rear_reach)
    return {"x": x, "M": moment, "I": leaves @ call.second_moment, "P": load}


PACK, LEAVES = r"l_1 l_2 I_0 E \delta", "L = l_1 + l_2"
entry(leaf_sizing.shape_factor, r"q \xi_1 -> \delta")
entry(leaf_sizing.deflection_stress, r"f l_1 l_2 h E \delta -> \sigma")
entry(leaf_spring.pack_second_moment, "b h_i k_I -> I_0")
entry(
    leaf_spring.trapezoid_shape_factor,
    r"q -> \delta",
    more=lambda _: {r"\xi": np.linspace(0, 1, 2001)},
    full_length_share=(0.2, 0.9),
)
entry(leaf_spring.rate, f"{PACK} -> c", LEAVES)
entry(leaf_spring.deflection, f"P {PACK} -> f", LEAVES)
entry(leaf_spring.load_stress, r"P l_1 l_2 h I_0 -> \sigma", LEAVES)
entry(leaf_spring.tip_stress, r"P L L_j h I_{>j} -> \sigma")
entry(
    leaf_spring.stepped_rate,
    "_ _ _ E -> c",
    equals="P^2 / c",
    more=along_the_pack,
    units={"m": "x", "N·m": "M", "m⁴": "I", "N": "P"},
    rigid_length=0,
    rel=1e-4,  # Simpson's rule crosses the steps.
)
entry(leaf_spring.assembled_radius, "h_i R_i -> R_0")
entry(leaf_spring.assembly_stress, r"h_i R_i E -> \sigma_i", r"R_0 = \sum h_i^3 / \sum h_i^3 / R_i")
entry(leaf_spring.free_camber, "L R_1 R_0 -> f_0")


def jaw_pivot(call):
    """Find the spacing from the load that a jaw's design puts on its pivot."""
    brief = example_brief(jaw.design).changed(contact_offset=0, drag_friction=call.draw(0.3, 0.6))
    found = jaw.design(brief)
    couple = np.sqrt(found.pivot_load**2 - found.pivot_reaction**2) / 2
    return {"l_p": found.lateral_moment / couple, "B": brief.width, "b_p": brief.pivot_bush_width}


entry(pin.bearing_pressure, "F d_p b -> p_b")
entry(pin.required_width, "F d_p [p_b] -> b")
entry(pin.shear_stress, r"F d_p -> \tau", shear_planes=2)
entry(pin.required_shear_diameter, r"F [\tau] -> d_p", shear_planes=2)
entry(pin.bending_moment, "F b_p b_l b_0 -> M")
entry(pin.bending_stress, r"M d_p -> \sigma")
entry(pin.required_bending_diameter, r"M [\sigma] -> d_p")
entry(pin.tear_out_stress, r"F d_p D_l b -> \tau")
entry(pin.tilted_load, "F_O M_y l_p T -> F")
entry(pin.tilted_load, nth=1, more=jaw_pivot, units={"m": "l_p B b_p"}, samples=2)

BOX = "B_1 = B - 2 h_2; H_1 = H - 2 h_1"
entry(section.rectangle, "b h -> _ I")
entry(section.box_modulus, "H B h_1 h_2 -> Z", BOX)
entry(section.bending_stress, r"M y I -> \sigma")
entry(section.plate_shear_stress, r"V A -> \tau")
entry(section.corner_stress, r"A I_z y I_y z _ N_s M_z M_y -> \sigma", "H = 2 y; B = 2 z")
entry(section.equivalent_stress, r"\sigma \tau")
entry(section.fillet_stress, r"q_w w -> \tau")
entry(section.flange_weld_stress, r"V S I_z w -> \tau")

entry(thin_wall.torsion_flow, "T H B h_1 h_2 -> q_T")
entry(
    thin_wall.corner_flow,
    "V V_y H B h_1 h_2 -> q_V",
    f"{BOX}; I_z = (B H^3 - B_1 H_1^3) / 12; I_y = (H B^3 - H_1 B_1^3) / 12;"
    "S = B h_1 (H - h_1) / 2; S_y = H_1 h_2 (B - h_2) / 2",
)
entry(thin_wall.buckling_stress, r"b h E -> \sigma_{cr}", r"\nu_p = 0.3")
entry(thin_wall.wall_stress, r"\sigma_n \sigma_b \tau -> \sigma_w")

entry(torsion_bar.shear_stress, r"T d_s -> \tau")
entry(torsion_bar.required_diameter, r"T \tau -> d_s")
entry(torsion_bar.required_length, r"\gamma_s d_s G \tau -> L_s")

# Machines

entry(chain_saw.cutting_force, "w_s b_k D_t v_f v -> F_c")
entry(chain_saw.moving_inertia, "J_d m_c r_s -> J_s")
entry(chain_saw.jam_force, "J_s v r_s t_j -> F_j")
entry(chain_saw.snag_force, "J_s v r_s c -> F_e")
entry(chain_saw.peak_chain_force, r"F_m F_j k_p k_r -> F_{\max}")
entry(chain_saw.feed_force, book="eq-saw-feed", samples=2)
entry(chain_saw.ChainSawBrief, book="eq-saw-feed", equals="F_r / (k_n F_c)", samples=2)

entry(claw.rope_tension, r"F_h \delta_t -> F_t")
entry(claw.equivalent_weight, r"A L_a l_N \rho_s -> W_c")
entry(claw.return_force, r"W_c l_N l_s \theta_g \beta_s k_f -> P")
entry(claw.bundle_force, r"F_t P W_c l_t l_s l_N \gamma_t \beta_s \theta_g -> N_b")
entry(
    claw.pivot_reaction,
    r"F_t N_b P W_c \alpha \gamma \beta \theta -> F_O",
    r"F_x = F_t \cos(\alpha + \gamma) + P \cos\beta + W_c \cos\theta;"
    r"F_y = F_t \sin(\alpha + \gamma) - P \sin\beta + W_c \sin\theta - N_b",
)

SWING = r"\phi_t \omega \dot\omega m h_G F_w"
entry(falling_tree.tree_inertia, "m H_t h_G -> J_O")
entry(
    falling_tree.air_moment,
    r"\phi_t \omega v_w h_w A_c c_m \rho -> M_a",
    r"v_n = h_w \omega + v_w \cos\phi_t",
)
entry(falling_tree.angular_acceleration, r"\phi_t m h_G J_O M_a M_p -> \dot\omega")
entry(falling_tree.speed_without_air, r"\phi_t \phi_0 \omega_0 m h_G J_O -> \omega")
entry(falling_tree.kick_back, f"{SWING} -> F_k")
entry(falling_tree.upright_force, f"{SWING} -> F_v")

LIFT = r"m j \mu \beta -> N_1"
entry(feller_buncher.lifting_normal_force, LIFT)
entry(
    feller_buncher.lifting_normal_force, LIFT, nth=1, equals="m (g + j) / N_1", wrap_angle=np.pi / 6
)
entry(feller_buncher.slewing_pull, r"m r_G \omega h_c b_g -> W")
entry(feller_buncher.equivalent_pull, r"W_o W_y W_f \beta -> W_e")

entry(felling.hinge_stress, r"F_r m b_h h_h -> \sigma_h")
entry(felling.hinge_resistance, r"\sigma_w b_h h_h -> M_h")
entry(felling.tree_mass, r"V_t \rho_t -> m")
entry(felling.spruce_crown_area, "H_t -> A_c")
entry(felling.weight_moment, r"m h_G \phi_b e_h -> M_g")
entry(felling.wind_moment, r"v_w A_c c_m \rho -> M_w")
entry(felling.push_force, r"M_\Sigma a_r -> F_r")
entry(felling.balance_lean, r"m h_G M_w -> \phi_e")
entry(
    felling.tipping_turn,
    r"m h_G \phi_b e_h M_w -> \Delta\phi",
    r"x_G = h_G \sin\phi_b + e_h; z_G = h_G \cos\phi_b",
)

DRAG = r"m \mu_c \chi j \alpha"
entry(grapple.drag_force, f"{DRAG} -> F_d")
entry(
    grapple.drag_normal_force,
    rf"{DRAG} \mu -> N_1",
    r"F_d = m g (\mu_c (1 - \chi) + j/g + \sin\alpha)",
)
entry(grapple.tangential_force, r"N_1 \beta -> F_1", r"\lambda = \arctan(F_1 / N_1)")
entry(grapple.carried_load, r"m \chi j -> W")
entry(grapple.frame_reaction, r"N_1 F_1 \beta W -> N_3")
entry(grapple.unaided_normal_force, r"F_d W \mu \beta -> N_u", carried_load=(1e3, 1e5))
entry(grapple.rod_force, "N_1 F_1 a_N a_F a_r -> F_r")
entry(grapple.slipping_normal_force, r"F_r \mu \psi a_N a_F a_r -> N_1")
entry(grapple.arm_loads, r"N_1 F_1 F_a e_N e_F \gamma -> N_s V M_z M_y T")

entry(jaw.bundle_force, "F_r a_r a_N -> N_b")
entry(jaw.pivot_reaction, "F_r a_r a_N -> F_O", "N_b = F_r a_r / a_N")
entry(jaw.bending_moment, "F_r a_r", position=0)

entry(knife.cutting_force, r"D_t h \theta k_w k_t -> F_c", empirical=True)
entry(knife.pivot_reaction, r"F_c F_r \vartheta -> F_O")
entry(knife.blade_buckling_load, book="eq-blade-buckling")
entry(knife.KnifeBrief, book="eq-knife-lever", equals="F_r / F_c", samples=2)

LINKAGE = r"\theta_l \theta_b l_r l_b"
entry(loading_lever.cylinder_length, f"{LINKAGE} -> L_c")
entry(
    loading_lever.rod_arm,
    f"{LINKAGE} -> a_r",
    r"L_c = \sqrt{l_r^2 + l_b^2 - 2 l_r l_b \cos(\theta_l + \theta_b)}",
)
entry(loading_lever.rod_force, r"W l_W \theta_l a_r -> F_r")
entry(loading_lever.pivot_load, r"F_r W \vartheta -> F_O")


def coiled(call):
    brief = example_brief(return_spring.design).changed(bend_radius_ratio=call.draw(2, 3))
    found, wire = return_spring.design(brief), brief.wire_diameter
    coil = {"force": found.limit_force, "mean_diameter": found.mean_diameter, "wire_diameter": wire}
    radius = turning_point(
        lambda r: coil_spring.hook_shear_stress(**coil, bend_radius=r) < found.hook_shear_stress,
        wire,
        4 * wire,
    )
    sizes = {"D": found.mean_diameter, "d": wire, "D_o": brief.outer_diameter, "r_B": radius}
    return sizes | {"k": brief.bend_radius_ratio}


entry(
    return_spring.ReturnSpringBrief,
    more=coiled,
    units={"m": "D d D_o r_B"},
    equals="D_o; k",
    samples=2,
)
entry(return_spring.required_rate, "P_1 P_2 s -> c")
entry(return_spring.limit_force, r"P_2 \varepsilon -> P_3")

LOOP = r"F_p \mu_r \beta_t"
entry(rope_loop.curvature, r"r_x r_y \psi -> \kappa")
entry(rope_loop.stem_force, rf"{LOOP} \kappa D_t -> N_t", equals=r"N_t e^{\mu_r \beta_t} / F_p")
entry(rope_loop.pressing_force, rf"{LOOP} \delta_s -> N_t")
entry(rope_loop.bundle_grip, r"F_p \mu_r \beta_w \mu W_b", r"F_{end} = F_p e^{-\mu_r \beta_w}")
entry(rope_loop.tackle_ratio, r"n_f \eta_s", units={"": "i"})
entry(rope_loop.stem_turn, r"r _ _ D_t -> \delta_s", half_width=0.7, half_height=0.7)


def end_rollers(call):
    ends = {"Y_i": call.result[[0, -1]], "N_{wi}": call.roller_load[[0, -1]]}
    return ends | {r"\pm": np.array([1, -1])}


entry(damping.required_coefficient, r"\zeta c_w m_s -> k_s")
entry(ride.frequency, r"f_s -> \nu")
entry(ride.wheel_load, "N_{w0} c_u z_g z_u -> N_w", axle_height=(0, 0.1))
entry(ride.spring_load, "N_w m_u i_s -> P")
entry(ride.wheel_rate, "c i_s -> c_w")
entry(ride.helper_load, "P c_1 c_2 f_g -> P_{s2}", gap=(0.1, 0.4))
entry(tracks.turning_moment, r"W_s L_w \mu_s -> M_t")
entry(tracks.equal_moment_side_force, r"N_{wi} L_w x_i \mu_s -> Y_i")
entry(
    tracks.roller_loads,
    "W_s x x_0 -> N_{wi}",
    r"n_w = 3; x_i = x - \sum x / 3; x_s = x_0 - \sum x / 3",
)
entry(tracks.side_forces, r"N_{wi} \mu_s -> Y_i", more=end_rollers)
entry(tracks.outer_thrust, r"W_s M_t B_w \mu_w -> F_{w1}")
entry(tracks.axle_stress, r"N_{wi} Y_i e_w r_w d_w -> \sigma")

# The rope saw

GRIP, TRAVEL = r"\mu \varphi q v", r"c L EA \varepsilon F_c q v u"
entry(rope_saw.bow_angle, r"T_2 F_c f q v k -> \delta")
entry(rope_saw.feeding_tension, r"\delta F_c f q v k -> T_{2,f}")
entry(rope_saw.feed_force, r"T_2 F_c \delta q v k -> F_f", "T_1 = k T_2 + F_c")
entry(rope_saw.bow_depth, r"\delta l -> h")
entry(rope_saw.bow_length, r"\delta l -> u")
entry(rope_saw.effective_wrap, r"\alpha \mu d R \lambda \kappa \psi -> \varphi")
entry(rope_saw.limiting_torque, f"T_2 R {GRIP} -> M_s")
entry(rope_saw.branch_tensions, f"F_c {GRIP} k m -> T_1 T_2")
entry(rope_saw.slip_force, f"T_2 {GRIP} k -> F_s")
entry(rope_saw.wave_tension, "v q EA -> T_w")
entry(rope_saw.take_up_force, "T_2 q v k -> F_t")
entry(rope_saw.slack_tension, "F_t q v k -> T_2")
entry(rope_saw.take_up_travel, f"{TRAVEL} -> x")
entry(
    rope_saw.running_take_up_force,
    f"F_0 {TRAVEL} -> F_t",
    r"x = (2 L (q v^2 + F_c / 4 + EA \varepsilon) - 2 EA u) / (4 EA + c L)",
)
entry(rope_saw.printed_take_up_force, f"F_c {GRIP} k m -> F_t", r"G = e^{\mu\varphi}")

# The skyline


def swinging_slope(call):
    """Find the descent on which the log's drag jumps to the other side."""

    def has_swung(slope):
        return dragged_log.lifted_log(**call.arguments | {"slope": -slope}).drag < 0

    return {r"\varepsilon_s": turning_point(has_swung, 0, 1)}


def clear_height(call):
    def is_clear(height):
        return (
            dragged_log.log_under_carriage(**call.arguments | {"height": height}).normal_force == 0
        )

    return {"z_f": turning_point(is_clear, 1, 20)}


def both_spans(call):
    """Give the sags of a line, with its carriage on the first span, to the solver of one span."""
    x, z, found = call.support_x, call.support_z, call.result
    rope = {"rope_weight": call.rope_weight, "axial_stiffness": call.axial_stiffness}
    whole = skyline.bare_line(support_x=x, support_z=z, pretension=call.pretension, **rope)
    far = skyline.bare_line(support_x=x[1:], support_z=z[1:], pretension=found.tension[1], **rope)
    spans = skyline.hauled_load(
        **{"span": np.diff(x), "rise": np.diff(z), "rope_weight": call.rope_weight},
        **{"load": [call.load, 0], "x": [call.x - x[0], (x[2] - x[1]) / 2]},
        sag=[found.sag, *far.sag],
    )
    return {"L_j": spans.length, r"\bar T_j": spans.mean_tension, "L_0": whole.rope_length}


def both_branches(call):
    rises = call.sag - call.rise * call.x / call.span + np.array([0, call.rise])
    pulls = np.array([call.result.left_horizontal, call.result.right_horizontal])
    angles = np.arctan(rises / [call.x, call.span - call.x])
    return {"H_i": pulls, "h_i": rises, r"\alpha_i": angles}


SPAN, CHORD = "l h q Q x f", r"\beta = \arctan(h / l)"
BRANCHES = "l_1 = x; l_2 = l - x; h_1 = f - h x / l; h_2 = h_1 + h"
# A catenary's slope where it leaves the carriage, from its chord and its horizontal tension.
TANGENTS = BRANCHES + "".join(
    rf"; \psi = q l_{i} / (2 H_{i})"
    rf"; \theta_{i} = \operatorname{{arsinh}}(h_{i} \psi / (l_{i} \sinh\psi)) - \psi"
    rf"; \varphi_{i} = \arctan\sinh\theta_{i}"
    for i in (1, 2)
)
LOADED = "_ T _ _ H_1 H_2"
entry(skyline.single_parabola, f"{SPAN} -> T H", CHORD, rise=(20, 100))
entry(
    skyline.two_parabolas,
    f"{SPAN} -> T",
    rf"{BRANCHES}; \alpha_1 = \arctan(h_1 / l_1); \alpha_2 = \arctan(h_2 / l_2)",
    more=both_branches,
    units={"N": "H_i", "m": "h_i"},
    rise=(20, 100),
)
entry(skyline.climb_angle, r"H_1 H_2 Q -> \gamma")
entry(skyline.clamped_load, book="eq-rope-clamped", samples=2)
entry(skyline.catenary, where=r"x = H (\theta - \theta_0) / q", book="eq-catenary", samples=2)
entry(
    skyline.parabola,
    "l h q H -> f L",
    CHORD,
    equals=r"q l^2 / (8 H f); 3 l (L - \sqrt{l^2 + h^2}) / (8 f^2)",
)
entry(
    skyline.parabola_errors,
    where=r"\text{parabola} = \text{parabola's value}; \text{catenary} = \text{catenary's value}",
    book="eq-rope-error",
)
entry(
    skyline.bare_line,
    "_ _ q _ T_p -> \\zeta R",
    more=lambda call: {
        "T": call.result.tension[1],
        "z": call.support_z[1],
        "z_p": call.support_z[0],
    },
    units={"N": "T", "m": "z z_p"},
)
entry(
    skyline.loaded_line,
    "_ _ _ EA",
    more=both_spans,
    units={"m": "L_j L_0", "N": r"\bar{T}_j"},
    x=(30, 90),
    haul_weight=0,
    samples=2,
)
entry(skyline.unstretched_length, r"L \bar{T} EA -> L_0")
entry(
    skyline.rolling_load,
    f"{SPAN} -> {LOADED}",
    rf"{TANGENTS}; \theta_i = \theta_2",
    equals=r"\sqrt{T^2 - H_2^2} / H_2",
)
entry(skyline.hauled_load, f"{SPAN} -> {LOADED}", TANGENTS, rise=(-80, 80))
entry(
    dragged_log.inclined_load,
    f"l h q Q F x f -> {LOADED}",
    f"{TANGENTS}; F_d = -F",
    pull=(-5e3, -1e3),
)
entry(
    dragged_log.lifted_log,
    r"G \varepsilon \mu \lambda \kappa -> _ \chi F_n F_c",
    equals=r"\varepsilon_s",
    more=swinging_slope,
    samples=2,
)
entry(
    dragged_log.log_under_carriage,
    r"_ \varepsilon _ b a z_c -> \lambda \chi",
    equals="z_f",
    more=clear_height,
    units={"m": "z_f"},
    height=(4, 9),
    samples=2,
)
entry(lumped_rope.link_tension, "d s EA -> T")
entry(lumped_rope.simulate, book="eq-lumped-motion")
entry(paying_out.bounce, book="eq-bounce", samples=2)
entry(
    paying_out.braking_factor,
    "t t_b -> k_b",
    r"\omega = 2\pi / t",
    equals="t",
    braking_time=(0.1, 3),
)
entry(paying_out.wave_tension, r"v t_b L q EA -> \Delta{T}_w", braking_time=(0.01, 0.4))
entry(
    paying_out.skobey_peak_tension,
    "l h x f q EA Q K -> T_{max}",
    rf"{CHORD}; M = (Q + q l (2 + f^2 / (x (l - x)) + \tan^2\beta) / 6) / g;"
    r"\Phi = M g (f / (l - x) + \tan\beta)^2 / 2;"
    r"c = EA f^2 l \cos\beta / (x (l - x))^2 + (M g + \Phi) / f; R = c / 2",
    equals="c",
)

# The band saw

entry(band_saw.band_length, "D L -> L_b")
entry(
    band_saw.bending_stress,
    r"s D E -> \sigma_b",
    r"\nu = 0.3",
    # Hooke's law, with the stress across the strip that keeps it from straining that way.
    more=lambda call: {
        "E_p": np.linalg.solve([[1, -0.3], [-0.3, 1]], [call.elastic_modulus, 0])[0]
    },
    units={"Pa": "E_p"},
    equals="E_p",
)
entry(band_saw.tension_stress, r"F b s -> \sigma_t")
entry(band_saw.runout_stress, r"e L E -> \sigma_r")
entry(band_saw.taut_stress, r"\sigma_r v \rho")
entry(band_saw.stress_cycle, r"\sigma_b \sigma_t \sigma_r -> \sigma_a \sigma_m")
entry(band_saw.concentration_factor, r"\sigma_b \sigma_t k_b k_t -> k")
entry(band_saw.cycle_count, "t v L_b -> N")
entry(band_saw.limited_endurance, r"N A B -> \sigma_N")
entry(
    band_saw.allowable_run_time,
    r"\sigma_q n v L_b A B -> t",
    equivalent_stress=(3e8, 3.4e8),
    safety_factor=(1.9, 2.1),
    fatigue_intercept=(1.65e9, 1.7e9),
    fatigue_slope=(2e8, 2.1e8),
)
entry(band_saw.mean_stress_factor, r"\sigma_e \sigma_u -> \psi")
entry(band_saw.equivalent_stress, r"\sigma_a \sigma_m k \beta \psi k_m -> \sigma_q")
entry(
    band_saw.equivalent_stress,
    more=lambda _: {
        "k_m": signature(band_saw.equivalent_stress).parameters["mean_concentration"].default
    },
    nth=1,
)
entry(band_saw.reliability_index, "n c_N c_q m -> z")
entry(
    band_saw.survival_probability,
    where=r"\Pr(\sigma_N > m \sigma_q) = \Pr(G > 0)",
    book="eq-band-survival",
    samples=2,
)
