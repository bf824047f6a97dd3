"""The balances from which the leaf spring's stresses are derived."""

from forestmech.elements import leaf_spring
from tests.equations.harness import Section

leaves = Section({"m": "R_i R_0", "m⁴": "I_i", "Pa": "E", "N·m": "M_i"})


@leaves.case("eq-leaf-balance")
def locked_moments(draw):
    pack = {"thickness": draw(0.006, 0.012, 4), "free_radius": draw(1, 3, 4)}
    width, modulus, h = draw(0.05, 0.1), draw(2e11, 2.2e11), pack["thickness"]
    stress = leaf_spring.assembly_stress(**pack, elastic_modulus=modulus)
    radii = {"R_i": pack["free_radius"], "R_0": leaf_spring.assembled_radius(**pack)}
    return radii | {"M_i": stress * width * h**2 / 6, "E": modulus, "I_i": width * h**3 / 12}
