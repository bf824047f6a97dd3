"""Cylinders and pins; box arms and welds."""

from forestmech.elements import cylinder, pin, section, thin_wall
from forestmech.parts.box_arm import BoxArm, SectionLoads
from forestmech.parts.hydraulic_cylinder import Cylinder
from forestmech.parts.load_cases import LoadCases, StressLimits, buckling_check
from forestmech.parts.pinned_joint import PinnedJoint
from tests.equations.harness import Section

pins = Section(
    {
        "m": "D_c s d_r L_c L_{c0} d_p b_p b_0 b_l D_l",
        "N": r"F F_r F_{cr} F_{\max}",
        "Pa": r"p p_b E \sigma \tau \sigma_y \sigma_{work} \sigma_{\max} [\sigma] [\tau] [p_b]",
        "N·m": "M",
        "s": "t",
        "m³/s": "Q",
        "": r"\varphi \eta n_c",
    }
)


@pins.case("eq-load-rule")
def load_rule(draw):
    steel = StressLimits(allowable=draw(1e8, 2e8), yield_strength=draw(3e8, 5e8))
    critical = draw(1e4, 1e5)
    return {
        r"\sigma_{work}": draw.within * steel.working,
        r"[\sigma]": steel.allowable,
        r"\sigma_{\max}": draw.within * steel.greatest,
        r"\sigma_y": steel.yield_strength,
        r"F_{\max}": draw.within * buckling_check("Strut", 1, critical, "N").capacity,
        "F_{cr}": critical,
    }


@pins.case("eq-cylinder")
def bore_and_time(draw):
    force, p, phi = draw(1e4, 3e5), draw(5e6, 3e7), draw(0.1, 0.5)
    s, flow, eta, count = draw(0.1, 1), draw(5e-4, 3e-3), draw(0.7, 0.95), draw.whole(2, 4)
    bore = cylinder.required_bore(force=force, pressure=p, rod_area_ratio=phi)
    time = cylinder.stroke_time(
        stroke=s,
        bore=bore,
        flow=flow,
        volumetric_efficiency=eta,
        rod_area_ratio=phi,
        cylinders=count,
    )
    oil = {"F_r": force, "p": p, r"\varphi": phi, "D_c": bore}
    return oil | {"t": time, "n_c": count, "s": s, r"\eta": eta, "Q": flow}


@pins.case("eq-rod")
def rod(draw):
    force, d, length, modulus = draw(1e4, 3e5), draw(0.02, 0.1), draw(0.5, 2), draw(1e11, 3e11)
    return {
        r"\sigma": cylinder.neck_stress(force=force, rod_diameter=d),
        "F_{cr}": cylinder.buckling_load(rod_diameter=d, length=length, elastic_modulus=modulus),
        **{"F_r": force, "d_r": d, "L_c": length, "E": modulus},
    }


@pins.case("eq-cylinder-length")
def cylinder_length(draw):
    s, bore = draw(0.1, 1), draw(0.04, 0.2)
    ram = Cylinder(
        bore=bore, pressure=1e7, stroke=s, closed_length=1, eye_diameter=bore * draw(0.5, 1.5)
    )
    closed = ram.checks()["Stroke fits closed length"].demand / draw.within
    ram = ram.changed(closed_length=closed)
    # The length is found back from the Euler load that the cylinder's own check used.
    euler = 3.5 * ram.checks()["Rod buckling"].capacity
    metre = cylinder.buckling_load(rod_diameter=ram.rod, length=1, elastic_modulus=210e9)
    sizes = {"L_{c0}": closed, "s": s, "D_c": bore, "D_l": ram.eye_diameter}
    return sizes | {"L_c": (metre / euler) ** 0.5}


@pins.case("eq-pivot")
def pressure_and_shear(draw):
    force, d, width = draw(1e4, 3e5), draw(0.02, 0.08), draw(0.02, 0.1)
    return {
        "p_b": pin.bearing_pressure(force=force, diameter=d, width=width),
        r"\tau": pin.shear_stress(force=force, diameter=d),
        **{"F": force, "d_p": d, "b_p": width},
    }


@pins.case("eq-pin-moment")
def pin_moment(draw):
    force, bush, lug, gap = draw(1e4, 3e5), draw(0.03, 0.1), draw(0.01, 0.05), draw(0.001, 0.01)
    moment = pin.bending_moment(force=force, bush_width=bush, lug_width=lug, gap=gap)
    return {"M": moment, "F": force, "b_p": bush, "b_l": lug, "b_0": gap}


def loaded_joint(draw):
    outside = draw(0.06, 0.15)
    joint = PinnedJoint(
        diameter=outside / 2, bush_width=draw(0.03, 0.05), lug_width=0.03, lug_diameter=outside
    )
    room = joint.checks(LoadCases(working=1))["Room for pin hole"].capacity
    joint, force = joint.changed(diameter=draw.within * room), draw(1e4, 3e5)
    return joint, force, joint.checks(LoadCases(working=force))


@pins.case("eq-pin-diameters")
def least_pins(draw):
    joint, force, checks = loaded_joint(draw)
    limits = {r"[\tau]": "Pin shear", r"[\sigma]": "Pin bending", "[p_b]": "Pin pressure"}
    sizes = {"d_p": joint.diameter, "b_p": joint.bush_width, "F": force, "M": joint.moment(force)}
    found = sizes | {limit: checks[name].demand / draw.within for limit, name in limits.items()}
    if draw.within != 1:
        return found
    shear = pin.required_shear_diameter(force=force, allowable_shear=found[r"[\tau]"])
    bending = pin.required_bending_diameter(moment=found["M"], allowable_bending=found[r"[\sigma]"])
    return [found | {"d_p": shear}, found | {"d_p": bending}, found]


@pins.case("eq-lug")
def lug(draw):
    joint, force, checks = loaded_joint(draw)
    sizes = {"d_p": joint.diameter, "b_p": joint.bush_width, "D_l": joint.lug_diameter}
    return sizes | {"F": force, r"\tau": checks["Pin lug tear-out"].demand}


boxes = Section(
    {
        "m": "B H B_1 H_1 h_1 h_2 h b d_p w",
        "m²": "A A'",
        "m³": "Z S S_y",
        "m⁴": "I_z I_y I_z' I_y'",
        "N": "N_s V V_y",
        "N·m": "M M_z M_y T",
        "N/m": "q_T q_w",
        "Pa": r"E \sigma [\sigma] \sigma_e \sigma_{cr} \sigma_n \sigma_b \tau",
        "": r"k_h k_j \nu_p",
    }
)


def any_arm(draw):
    """Return an arm, its sizes as arguments, and the same under the book's symbols."""
    sizes = {"depth": draw(0.15, 0.3), "width": draw(0.08, 0.14)}
    sizes |= {"flange_thickness": draw(0.01, 0.02), "web_thickness": draw(0.005, 0.009)}
    factors = {"hole_factor": draw(1.1, 1.5), "weld_factor": draw(1.1, 1.5)}
    arm = BoxArm(**sizes, **factors, allowable_bending=1e8, weld_leg=draw(0.004, 0.005))
    symbols = dict(zip(("H", "B", "h_1", "h_2"), sizes.values(), strict=True))
    symbols |= {"H_1": arm.depth - 2 * arm.flange_thickness, "k_h": arm.hole_factor}
    symbols |= {"B_1": arm.width - 2 * arm.web_thickness, "k_j": arm.weld_factor}
    symbols |= {"A": arm.box.area, "I_z": arm.box.second_moment}
    symbols |= {"I_y": arm.box.lateral_second_moment}
    return arm, sizes, lambda names: {name: symbols[name] for name in names.split()}


@boxes.case("eq-box-modulus")
def box_modulus(draw):
    (arm, _, symbols), moment = any_arm(draw), draw(1e3, 3e4)
    limit = arm.stress(SectionLoads(moment=moment)) / draw.within
    return symbols("B H B_1 H_1 k_h k_j") | {"Z": arm.modulus, "M": moment, r"[\sigma]": limit}


@boxes.case("eq-box-corner")
def box_corner(draw):
    (arm, _, symbols), axial, moment, lateral = any_arm(draw), *draw(1e3, 3e4, 3)
    stress = section.corner_stress(
        section=arm.box, axial_force=axial, moment=moment, lateral_moment=lateral
    )
    loads = {"N_s": axial, "M_z": moment, "M_y": lateral}
    return symbols("A B H I_z I_y") | loads | {r"\sigma": stress}


@boxes.case("eq-box-net")
def box_net(draw):
    (_, sizes, symbols), hole = any_arm(draw), draw(0.03, 0.08)
    net = section.pierced_box(**sizes, hole=hole)
    found = {"A'": net.area, "I_z'": net.second_moment, "I_y'": net.lateral_second_moment}
    return symbols("A I_z I_y h_2 B B_1") | found | {"d_p": hole}


@boxes.case("eq-box-torsion")
def box_torsion(draw):
    (arm, sizes, symbols), moment, torque = any_arm(draw), *draw(1e3, 3e4, 2)
    return symbols("H B h_1 h_2 k_h k_j") | {
        "q_T": thin_wall.torsion_flow(**sizes, torque=torque),
        r"\sigma_e": arm.stress(SectionLoads(moment=moment, torque=torque)),
        **{"T": torque, r"\sigma": moment / arm.modulus, "h": arm.web_thickness},
    }


@boxes.case("eq-web-shear")
def web_shear(draw):
    (arm, sizes, symbols), shear, torque = any_arm(draw), *draw(1e3, 3e4, 2)
    loads, hole = SectionLoads(shear_force=shear, torque=torque), draw(0.03, 0.08)
    return symbols("H h_1 h_2") | {
        r"\tau": arm.checks(LoadCases(working=loads), hole=hole)["Arm wall shear"].demand,
        **{"q_T": thin_wall.torsion_flow(**sizes, torque=torque), "V": shear, "d_p": hole},
    }


@boxes.case("eq-weld")
def weld(draw):
    (arm, sizes, symbols), shear, lateral, torque = any_arm(draw), *draw(1e3, 3e4, 3)
    flow = arm.weld_flow(
        SectionLoads(shear_force=shear, lateral_shear_force=lateral, torque=torque)
    )
    web_area = arm.web_thickness * symbols("H_1")["H_1"]
    return symbols("I_z I_y") | {
        "q_w": flow,
        "q_T": thin_wall.torsion_flow(**sizes, torque=torque),
        r"\tau": arm.weld.stress(flow),
        "S": arm.box.flange_first_moment,
        "S_y": web_area * (arm.width - arm.web_thickness) / 2,
        **{"V": shear, "V_y": lateral, "w": arm.weld_leg},
    }


@boxes.case("eq-wall-buckling")
def wall_buckling(draw):
    b, h, modulus, stresses = draw(0.1, 0.5), draw(0.002, 0.01), draw(1e11, 3e11), draw(1, 2, 3)
    critical = thin_wall.buckling_stress(breadth=b, thickness=h, elastic_modulus=modulus)
    demand = thin_wall.wall_stress(uniform=stresses[0], bending=stresses[1], shear=stresses[2])
    stresses *= draw.within / buckling_check("Wall", demand, critical, "MPa").utilisation
    plate = {r"\sigma_{cr}": critical, "E": modulus, r"\nu_p": 0.3, "h": h, "b": b}
    return plate | dict(zip((r"\sigma_n", r"\sigma_b", r"\tau"), stresses, strict=True))
