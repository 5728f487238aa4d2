"""The shapes of layout.gds, in micrometres, and how far another tool's shapes differ from them."""

import gdspy
import numpy as np
from shapely.geometry import Polygon, box
from shapely.ops import unary_union

from outputs import EachDesign

UM_PER_MM = 1000
TOP, VIAS, BOTTOM, EDGE, PATCH, BRIDGE, CONTACTS, OPENINGS = LAYERS = range(1, 9)
DXF_LAYERS = {
    "TOP_METAL": TOP,
    "BOTTOM_METAL": BOTTOM,
    "OUTLINE": EDGE,
    "BRIDGE_PATCH": PATCH,
    "BRIDGE_METAL": BRIDGE,
    "BRIDGE_CONTACTS": CONTACTS,
}
# Both ends of a diameter lie on the grid of 1 nm.
GRID_UM = 0.002


def filled(outlines):
    return unary_union([Polygon(outline) for outline in outlines])


def parts(shape):
    return [part for part in getattr(shape, "geoms", [shape]) if not part.is_empty]


def drawn(folder, layer):
    """The polygons of one layer of layout.gds, which test_mask holds against design.json."""
    (cell,) = gdspy.GdsLibrary(infile=str(folder / "layout.gds"), units="import").top_level()
    return cell.get_polygons(by_spec=True).get((layer, 0), [])


def ours(folder, layer):
    return filled(drawn(folder, layer))


def grounds(folder):
    """Without the straps that abut them."""
    return [part for part in map(Polygon, drawn(folder, TOP)) if part.bounds[1] * part.bounds[3] > 0]


def strips(folder):
    """Each with its straps."""
    return [part for part in map(Polygon, drawn(folder, TOP)) if part.bounds[1] * part.bounds[3] < 0]


def is_strap(gap):
    return gap["type"] == "strap"


def circles(shape):
    """The x, y and diameter of each part."""
    bounds = [part.bounds for part in parts(shape)]
    return [((left + right) / 2, (low + high) / 2, right - left) for left, low, right, high in bounds]


def xor_width_um(one, other):
    """The diameter of the largest circle within the XOR, rounded up by at most a quarter and to at least 1 nm."""
    xor = one.symmetric_difference(other)
    if xor.is_empty:
        return 0
    width_um = 0.001
    while not xor.buffer(-width_um / 2).is_empty:
        width_um *= 1.25
    return width_um


class SameShapes(EachDesign):
    """Compares what one tool sees with ours, and prints the widest XOR that it met."""

    tolerance_um = GRID_UM
    widest_um = 0

    @classmethod
    def tearDownClass(cls):
        print(f"\n{cls.__name__}: the widest XOR is {cls.widest_um:.4f} um", flush=True)

    def assert_same(self, seen, expected):
        # A hairline that cuts or joins conductors would hide within any tolerance.
        self.assertEqual(len(parts(seen)), len(parts(expected)))
        width_um = xor_width_um(seen, expected)
        type(self).widest_um = max(self.widest_um, width_um)
        self.assertLessEqual(width_um, self.tolerance_um)

    def assert_holes(self, seen, folder, diameter_tolerance_um=GRID_UM):
        seen, expected = (np.reshape(holes, (-1, 3)) for holes in (seen, circles(ours(folder, VIAS))))
        self.assertEqual(len(seen), len(expected))
        seen = seen[[np.hypot(*(seen[:, :2] - hole[:2]).T).argmin() for hole in expected]]
        np.testing.assert_allclose(seen[:, :2], expected[:, :2], rtol=0, atol=self.tolerance_um)
        np.testing.assert_allclose(seen[:, 2], expected[:, 2], rtol=0, atol=diameter_tolerance_um)

    def assert_coating_is_as_solved(self, openings, folder, design):
        """No solder mask lies on the strip or in the slots, at any x; or with a coating, all of the filter lies under it."""
        coated = ours(folder, OPENINGS)
        if not coated.is_empty:
            self.assert_same(openings, coated)
            self.assertTrue(openings.disjoint(box(0, -1e9, design["lengthMm"] * UM_PER_MM, 1e9)))
            return
        self.assertEqual(len(grounds(folder)), 2)
        both = unary_union(grounds(folder))
        line = both.envelope.difference(both)
        self.assertGreater(line.bounds[3], design["line"]["stripMm"] * UM_PER_MM / 2)
        self.assertTrue(openings.buffer(self.tolerance_um).contains(line))
