"""The working of the parts' checks, which is the same in every machine."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from forestmech.parts import fillet_weld, hydraulic_cylinder, pinned_joint, wire_rope
from forestmech.parts.box_arm import BoxArm, SectionLoads
from forestmech.parts.load_cases import BUCKLING_FACTOR, WORKING_FACTOR, LoadCases
from forestmech.quantities import STEEL_DENSITY, STEEL_MODULUS, STEEL_POISSON_RATIO
from forestmech.results import Check
from forestmech.sheets.working._page import Page
from forestmech.sheets.working._quotes import Book

_YIELD, _IN_SHEAR = r"\sigma_y", r"\frac{\sigma_y}{\sqrt{3}}"
# Each wall's shear stress, and the force that causes it.
_SHEARS = {"flange": (r"\tau_1", "V_y"), "web": (r"\tau_2", "V")}


def work_parts(page: Page) -> None:
    """Work each part's checks that have no line yet, from loads that are on the page already."""
    done = [line.check for line in page.lines if line.check]
    left = [check for check in page.checks.values() if check not in done]
    for name in {check.origin[0]: check.name for check in left if check.origin}.values():
        work_part(page, name)


def work_part(page: Page, name: str, heading: str = "") -> None:
    """Work the named check here, with all those that its part made for the same loads."""
    check = page.checks.get(name)
    if check is None or check.origin is None or any(line.check is check for line in page.lines):
        return
    origin = check.origin[0]
    made = [(each, *each.origin) for each in page.checks.values() if each.origin]
    done = [line.check for line in page.lines if line.check]
    checks: dict[str, Check] = {
        own: each for each, source, own in made if source is origin and each not in done
    }
    asked = dict(origin.asked)
    if isinstance(origin.part, pinned_joint.PinnedJoint):
        boxes = (source.part for _, source, _ in made if isinstance(source.part, BoxArm))
        holed = (box for box in boxes if box.largest_hole == asked["largest_hole"])
        asked["member"] = next(holed, None)
    page.heading(heading or next(iter(checks.values())).part)
    with page.aside(checks):
        _WORKINGS[type(origin.part)](page, origin.part, **asked)


def _cases(loads: LoadCases[Any]) -> Iterator[tuple[Any, str]]:
    """Yield each load, with the words that end the names of its checks."""
    yield loads.working, ""
    if loads.greatest is not None:
        yield loads.greatest, f" {loads.occasion}"


def _take(page: Page, unit: str, values: dict[str, Any]) -> None:
    for symbol, value in values.items():
        if value is not None:
            page.take(symbol, value, unit)


def _set(page: Page, unit: str, values: dict[str, Any]) -> None:
    """For what a part takes as its own default where a brief has no such input."""
    for symbol, value in values.items():
        if value is not None:
            know = page.take if _is_written(page, symbol, value) else page.constant
            know(symbol, value, unit)


def _is_written(page: Page, symbol: str, value: Any) -> bool:
    earlier = (line.value for line in page.lines if line.symbol == symbol)
    return any(isinstance(each, float) and math.isclose(each, value) for each in earlier)


def _once(page: Page, label: str, symbol: str, unit: str, formula: str | Book) -> None:
    """Work a value, unless an earlier line has it. One box may be checked under several loads."""
    earlier = (line.value for line in page.lines if line.symbol == symbol)
    if isinstance(formula, Book) and not formula.of:
        formula = Book(formula.label, symbol, formula.where)
    same = next((value for value in earlier if page.gives(formula, value)), None)
    if same is None:
        page.line(label, symbol, unit, formula)
    else:
        page.take(symbol, same, unit)


def _cylinder(page: Page, ram: hydraulic_cylinder.Cylinder, **asked: Any) -> None:
    needed, count = asked["force_needed"], {"n_c": "1"} if ram.count == 1 else {}
    pushing = {} if ram.rod_area_ratio else {r"\varphi": "0"}
    _take(page, "mm", {"D_c": ram.bore, "s": ram.stroke, "L_{c0}": ram.closed_length})
    _take(page, "kN", {"F_r": needed})
    page.take("p", ram.pressure, "MPa")
    _set(page, "", {"n_c": ram.count, r"\varphi": ram.rod_area_ratio, r"\eta": asked["efficiency"]})
    _set(page, "MPa", {_YIELD: ram.rod_yield_strength})
    page.constant("E", STEEL_MODULUS, "GPa")

    if ram.rod_diameter:
        page.take("d_r", ram.rod_diameter, "mm")
    else:
        share = r"\sqrt{\varphi}" if ram.rod_area_ratio else hydraulic_cylinder.THINNEST_ROD
        page.line("Diameter of the rod", "d_r", "mm", rf"{share}\,D_c")
    page.line("Full push of one cylinder", r"F_{\max}", "kN", r"\frac{\pi p D_c^2}{4}")
    full = r"F_{\max}\,(1 - \varphi)" if ram.rod_area_ratio else r"F_{\max}"
    page.check("Rod force", "F_r", full if count else rf"n_c\,{full}")
    if "Stroke time" in page.checks:
        page.take("Q", asked["flow"], "l/min")
        page.take("[t]", asked["allowed_time"], "s")
        _once(page, "Time of a stroke", "t", "s", Book("eq-cylinder", "t", count | pushing))
        page.check("Stroke time", "t", "[t]")

    working = full if needed is None or asked["grips"] else "F_r" if count else "F_r/n_c"
    for force, when in ((working, ""), (r"F_{\max}", " at stall")):
        if f"Rod stress{when}" in page.checks:
            stress = Book("eq-rod", where={"F_r": force})
            page.line(f"Stress in the rod's neck{when}", r"\sigma", "MPa", stress)
            limits = f"{_YIELD}/{WORKING_FACTOR}", _YIELD
            page.stress_check(f"Rod stress{when}", r"\sigma", *limits, greatest=bool(when))
    page.check("Rod fits bore", "d_r", f"{hydraulic_cylinder.THICKEST_ROD} D_c")
    both = r"(d_r, D_c \sqrt{\varphi})"
    page.check("Rod diameter suits area ratio", rf"\max{both}", rf"1.02 \min{both}")
    if ram.stroke is not None:
        _length(page, ram)


def _length(page: Page, ram: hydraulic_cylinder.Cylinder) -> None:
    _take(page, "mm", {"D_l": ram.eye_diameter or ram.bore})
    shortest = r"L_{\min}" if ram.closed_length else "L_{c0}"
    page.line("Shortest closed length", shortest, "mm", Book("eq-cylinder-length", "L_{c0}"))
    page.check("Stroke fits closed length", shortest, "L_{c0}")
    page.line("Open length", "L_c", "mm", "eq-cylinder-length")
    page.line("Buckling load of the rod", "F_{cr}", "kN", "eq-rod")
    page.check("Rod buckling", r"F_{\max}", f"F_{{cr}}/{hydraulic_cylinder.ROD_BUCKLING_FACTOR}")


def _joint(
    page: Page,
    joint: pinned_joint.PinnedJoint,
    force: LoadCases[Any],
    name: str,
    largest_hole: Any,
    member: BoxArm | None,
) -> None:
    _take(page, "mm", {"d_p": joint.diameter, "b_p": joint.bush_width, "b_l": joint.lug_width})
    outside = joint.lug_diameter or joint.diameter / pinned_joint.LARGEST_HOLE
    page.take("D_l", outside, "mm")
    _set(page, "mm", {"b_0": joint.gap})
    allowables = {r"[\tau]": joint.allowable_shear, r"[\sigma]": joint.allowable_bending}
    strengths = {_YIELD: joint.pin_yield_strength, r"\sigma_{yl}": joint.lug_yield_strength}
    _set(page, "MPa", {**allowables, "[p_b]": joint.allowable_pressure, **strengths})
    has_yield = joint.pin_yield_strength is not None
    softer = _YIELD if has_yield and page[_YIELD] < joint.lug_yield_strength else r"\sigma_{yl}"
    narrower = "b_p" if joint.bush_width <= 2 * joint.lug_width else "2 b_l"
    sliver = {} if outside > 1.01 * joint.diameter else {"D_l": "1.01 d_p"}
    lug = r"\frac{\sigma_{yl}}{\sqrt{3}}"

    for load, when in _cases(force):
        _joint_load(page, load, when)
        jam = bool(when)
        page.line(f"Shear stress in the pin{when}", r"\tau", "MPa", "eq-pivot")
        limits = r"[\tau]", _IN_SHEAR if has_yield else ""
        page.stress_check(f"{name} shear{when}", r"\tau", *limits, greatest=jam)
        page.line(f"Bending moment in the pin{when}", "M", "N·m", "eq-pin-moment")
        page.line(f"Bending stress in the pin{when}", r"\sigma", "MPa", r"\frac{32 M}{\pi d_p^3}")
        limits = r"[\sigma]", _YIELD if has_yield else ""
        page.stress_check(f"{name} bending{when}", r"\sigma", *limits, greatest=jam)
        for check, place, width in (
            (f"{name} pressure", "pin", narrower),
            ("Bush pressure", "bush", "b_p"),
            ("Lug pressure", "lugs", "2 b_l"),
        ):
            if f"{check}{when}" in page.checks:
                pressure = Book("eq-pivot", where={"b_p": width})
                page.line(f"Pressure on the {place}{when}", "p_b", "MPa", pressure)
                page.stress_check(f"{check}{when}", "p_b", "[p_b]", softer, greatest=jam)
        tearing = Book("eq-lug", where={"b_p": narrower} | sliver)
        page.line(f"Shear stress round the hole{when}", r"\tau", "MPa", tearing)
        limits = f"{lug}/{WORKING_FACTOR}", lug
        page.stress_check(f"{name} lug tear-out{when}", r"\tau", *limits, greatest=jam)

    room = f"Room for {name.lower()} hole"
    if room not in page.checks or page.checks[room].capacity != largest_hole:
        page.check(room, "d_p", Book("eq-lug", (1, 1)))
        return
    share = pinned_joint.LARGEST_HOLE
    if member:
        _take(page, "mm", {"H": member.depth, "h_1": member.flange_thickness})
        _once(page, "Largest hole in the box", "[d_p]", "mm", rf"\min({share} H, H - 2 h_1)")
    else:
        method = f"{share} of its depth, and clear of any flanges"
        page.found_value("Largest hole in the member", "[d_p]", largest_hole, "mm", method)
    page.check(room, "d_p", "[d_p]")


def _joint_load(page: Page, load: Any, when: str) -> None:
    """Call the load F, and say which of the forces above it is."""
    page.take("F", load, "kN")
    forces = (line for line in page.lines if line.unit == "kN" and isinstance(line.value, float))
    symbols = [line.symbol for line in forces if math.isclose(line.value, load)]
    if symbols and symbols[-1] != "F":
        page.take(symbols[0], load, "kN")
        page.line(f"Load on the joint{when}", "F", "kN", symbols[0])


def box_section(page: Page, arm: BoxArm) -> None:
    """Work the properties of a whole box."""
    walls = {"h_1": arm.flange_thickness, "h_2": arm.web_thickness}
    _take(page, "mm", {"H": arm.depth, "B": arm.width, **walls})
    _once(page, "Depth of the hollow", "H_1", "mm", "H - 2 h_1")
    _once(page, "Width of the hollow", "B_1", "mm", "B - 2 h_2")
    _once(page, "Area", "A", "cm²", "B H - B_1 H_1")
    _once(page, "Second moment, in the plane", "I_z", "cm⁴", r"\frac{B H^3 - B_1 H_1^3}{12}")
    _once(page, "Second moment, sideways", "I_y", "cm⁴", r"\frac{H B^3 - H_1 B_1^3}{12}")
    _once(page, "First moment of a flange", "S", "cm³", r"\frac{B h_1\,(H - h_1)}{2}")


def _box(page: Page, arm: BoxArm, loads: LoadCases[SectionLoads], name: str, hole: Any) -> None:
    box_section(page, arm)
    _take(page, "mm", {"d_p": hole})
    _set(page, "", {"k_h": arm.hole_factor, "k_j": arm.weld_factor, r"\nu_p": STEEL_POISSON_RATIO})
    _set(page, "MPa", {r"[\sigma]": arm.allowable_bending, _YIELD: arm.yield_strength})
    page.constant("E", STEEL_MODULUS, "GPa")
    if any(case.lateral_shear_force for case, _ in _cases(loads)):
        _once(page, "First moment of a web", "S_y", "cm³", r"\frac{H_1 h_2\,(B - h_2)}{2}")
    pierced = {"d_p": "0" if hole is None else "d_p" if hole <= page["H_1"] else "H_1"}
    if any(f"{name} net section at hole{when}" in page.checks for _, when in _cases(loads)):
        _net_section(page, loads, pierced)

    # Buckling alone may be checked under bounds on the loads, of which only the worse is needed.
    is_stressed = bool(page.checks.keys() - {f"{name} {wall} buckling" for wall in _SHEARS})
    for case, when in _cases(loads) if is_stressed else ():
        absent = _section_loads(page, case, when)
        _corners(page, arm, name, absent, when)
        if f"{name} wall shear{when}" in page.checks:
            flange, web = (_wall_shear(page, wall, absent, pierced, when) for wall in _SHEARS)
            shear = flange if page[flange] > page[web] else web
            limits = r"\frac{[\sigma]}{\sqrt{3}}", _IN_SHEAR if arm.yield_strength else ""
            page.stress_check(f"{name} wall shear{when}", shear, *limits, greatest=bool(when))
        flow = Book("eq-weld", where=absent)
        _once(page, f"Load on a metre of weld{when}", "q_w", "kN/m", flow)
    for wall in _SHEARS:
        _wall_buckling(page, arm, loads, name, wall)


def _net_section(page: Page, loads: LoadCases[SectionLoads], pierced: dict[str, str]) -> None:
    for label, symbol, unit, load in (
        ("Area at the hole", "A'", "cm²", "axial_force"),
        ("Second moment at the hole, in the plane", "I_z'", "cm⁴", "moment"),
        ("Second moment at the hole, sideways", "I_y'", "cm⁴", "lateral_moment"),
    ):
        if any(getattr(case, load) for case, _ in _cases(loads)):
            _once(page, label, symbol, unit, Book("eq-box-net", where=pierced))


def _section_loads(page: Page, case: SectionLoads, when: str) -> dict[str, str]:
    """Take the loads' sizes, and return the symbols of those that are zero, each with a "0"."""
    forces = {"N_s": case.axial_force, "V": case.shear_force, "V_y": case.lateral_shear_force}
    moments = {"M_z": case.moment, "M_y": case.lateral_moment, "T": case.torque}
    _take(page, "kN", {symbol: abs(load) for symbol, load in forces.items()})
    _take(page, "kN·m", {symbol: abs(load) for symbol, load in moments.items()})
    if case.torque:
        _once(page, f"Shear flow from the torque{when}", "q_T", "kN/m", Book("eq-box-torsion"))
    loads = forces | moments | {"q_T": case.torque}
    return {symbol: "0" for symbol, load in loads.items() if not load}


def _corners(page: Page, arm: BoxArm, name: str, absent: dict[str, str], when: str) -> None:
    limits = r"[\sigma]", _YIELD if arm.yield_strength else ""
    plain = {symbol: "1" for symbol in ("k_h", "k_j") if page[symbol] == 1}
    sections = {"bending": {}, "net section at hole": {s: f"{s}'" for s in ("A", "I_z", "I_y")}}
    for mode, section in sections.items():
        if f"{name} {mode}{when}" not in page.checks:
            continue
        place, stress = f"{' by the hole' if section else ''}{when}", r"\sigma_e"
        corner = Book("eq-box-corner", where=section | absent)
        _once(page, f"Normal stress at a corner{place}", r"\sigma", "MPa", corner)
        if "T" not in absent:
            combined = Book("eq-box-torsion", where={"h": r"\min(h_1, h_2)"} | plain)
            _once(page, f"Equivalent stress{place}", stress, "MPa", combined)
        elif page["k_h k_j"] != 1:
            _once(page, f"Stress with its factors{place}", stress, "MPa", r"k_h k_j \sigma")
        else:
            stress = r"\sigma"
        page.stress_check(f"{name} {mode}{when}", stress, *limits, greatest=bool(when))


def _wall_shear(
    page: Page, wall: str, absent: dict[str, str], pierced: dict[str, str], when: str
) -> str:
    """Work the shear stress in a wall, and return its symbol, or "0" if there is none."""
    symbol, force = _SHEARS[wall]
    if force in absent and "T" in absent:
        return "0"
    # A flange is a web turned on its side, with no hole.
    turned = {"V": absent.get("V_y", "V_y"), "H": "B", "h_2": "h_1", "h_1": "h_2", "d_p": "0"}
    where = absent | (turned if wall == "flange" else pierced)
    place = "" if where["d_p"] == "0" else " by the hole"
    shear = Book("eq-web-shear", r"\tau", where)
    _once(page, f"Shear stress in a {wall}{place}{when}", symbol, "MPa", shear)
    return symbol


def _wall_buckling(
    page: Page, arm: BoxArm, loads: LoadCases[SectionLoads], name: str, wall: str
) -> None:
    if (check := f"{name} {wall} buckling") not in page.checks:
        return

    def demand(case: tuple[SectionLoads, str]) -> float:
        return float(arm.checks(LoadCases(working=case[0]), name=name)[check].demand)

    case, when = max(_cases(loads), key=demand)
    absent = _section_loads(page, case, when)
    if wall == "flange":
        sizes, along, across = {"h": "h_1", "b": "B - h_2"}, "M_y", "M_z"
    else:
        sizes, along, across = {"h": "h_2", "b": "H - h_1"}, "M_z", "M_y"
    stresses = {r"\tau": _wall_shear(page, wall, absent, {"d_p": "0"}, when)}
    # The corner's stress is the sum of a part that is even over the wall and a part that bends it.
    for symbol, kind, others in (
        (r"\sigma_n", "Uniform", [along]),
        (r"\sigma_b", "Bending", ["N_s", across]),
    ):
        left_out = absent | dict.fromkeys(others, "0")
        if {"N_s", "M_z", "M_y"} <= left_out.keys():
            stresses[symbol] = "0"
        else:
            share = Book("eq-box-corner", r"\sigma", left_out)
            page.line(f"{kind} stress in a {wall}{when}", symbol, "MPa", share)
    weighed = Book("eq-wall-buckling", (1, 0), stresses)
    combined = r"\sigma_n"
    if {stresses.get(r"\sigma_b"), stresses[r"\tau"]} != {"0"} or combined in stresses:
        combined = r"\sigma"
        page.line(f"Combined stress in a {wall}{when}", combined, "MPa", weighed)
    critical = Book("eq-wall-buckling", where=sizes)
    _once(page, f"Buckling stress of a {wall}", r"\sigma_{cr}", "MPa", critical)
    page.check(check, combined, rf"\sigma_{{cr}}/{BUCKLING_FACTOR:g}")


def _weld(page: Page, weld: fillet_weld.FilletWeld, shear_flow: LoadCases[Any]) -> None:
    page.take("h", weld.thinner_plate, "mm")
    _set(page, "mm", {r"a_{\min}": fillet_weld.LEAST_THROAT})
    strength = weld.yield_strength and min(weld.yield_strength, fillet_weld.FILLER_YIELD_STRENGTH)
    _set(page, "MPa", {r"[\tau]": weld.allowable_shear, _YIELD: strength})
    least = r"w_{\min}" if weld.leg else "w"
    _once(page, "Least leg, for the least throat", least, "mm", r"\min(a_{\min}/0.7, h)")
    _take(page, "mm", {"w": weld.leg})
    for flow, when in _cases(shear_flow):
        page.take("q_w", flow, "kN/m")
        page.line(f"Stress on the throat{when}", r"\tau", "MPa", "eq-weld")
        limits = r"[\tau]", _IN_SHEAR if strength else ""
        page.stress_check(f"Weld shear{when}", r"\tau", *limits, greatest=bool(when))
    page.check("Least weld leg", least, "w")
    page.check("Weld leg suits plate", "w", "h")


def _rope(page: Page, rope: wire_rope.WireRope, pulley_diameter: Any, ratio: Any) -> None:
    page.take("F_b", rope.breaking_force, "kN")
    _take(page, "mm", {"d": rope.diameter, "D": pulley_diameter})
    _take(page, "mm²", {"A": rope.area})
    # A skyline's q is a weight.
    mass = "q" if page.knows("q", rope.mass) else "m"
    _take(page, "kg/m", {mass: rope.mass})
    page.constant(r"\rho", STEEL_DENSITY, "kg/m³")
    page.constant(r"\sigma_u", wire_rope.STRONGEST_WIRE, "MPa")
    page.check("Pulley diameter", f"{ratio:g} d", "D")
    packed = r"\frac{\pi}{\sqrt{12}}\,\frac{\pi d^2}{4}"
    page.check("Steel fits rope", "A", packed)
    bounds = [
        bound for bound, has in ((packed, rope.diameter), (rf"{mass}/\rho", rope.mass)) if has
    ]
    if bounds and not rope.area:
        page.line(
            "Most steel that the rope can have", "A", "mm²", min(bounds, key=page.__getitem__)
        )
    page.check("Breaking force suits steel", "F_b", r"\sigma_u A")
    page.check("Rope mass suits steel", r"\rho A", mass if rope.mass else r"\rho A/1000")


_WORKINGS: dict[type, Callable[..., None]] = {
    hydraulic_cylinder.Cylinder: _cylinder,
    pinned_joint.PinnedJoint: _joint,
    BoxArm: _box,
    fillet_weld.FilletWeld: _weld,
    wire_rope.WireRope: _rope,
}
