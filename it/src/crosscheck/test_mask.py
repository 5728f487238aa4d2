"""gdspy reads layout.gds and finds the dimensions of design.json."""

import gdspy
import numpy as np
from shapely.geometry import JOIN_STYLE

from outputs import EachDesign
from shapes import BRIDGE, CONTACTS, LAYERS, PATCH, VIAS, filled, grounds, is_strap, ours, parts

UM_PER_MM = 1000
# Two edges, each snapped to the grid of 1 nm.
TOLERANCE_UM = 0.00101


def cut(polygons, axis, at_um):
    """The edges of the metal along the line on which coordinate `axis` is at_um, in rising order."""
    edges = []
    for polygon in polygons:
        for start, end in zip(polygon, np.roll(polygon, -1, axis=0)):
            if (start[axis] < at_um) != (end[axis] < at_um):
                edges.append(start[1 - axis])
    return np.sort(edges)


def gaps_um(geometry):
    """Each gap with the x of its two edges."""
    start = 0
    for gap, strip_mm in zip(geometry["gaps"], geometry["stripsMm"] + [0]):
        end = start + gap["lengthMm"] * UM_PER_MM
        yield gap, start, end
        start = end + strip_mm * UM_PER_MM


class MaskTest(EachDesign):
    def read(self, folder):
        library = gdspy.GdsLibrary(infile=str(folder / "layout.gds"), units="import")
        self.assertEqual((library.unit, library.precision), (1e-6, 1e-9))
        (cell,) = library.top_level()
        layers = cell.get_polygons(by_spec=True)
        self.assertLessEqual(set(layers), {(layer, 0) for layer in LAYERS})
        return layers[1, 0]

    def finished(self, folder, design):
        """The outlines of the metal once the etch has taken its bias."""
        polygons = self.read(folder)
        if not design["etchBiasUm"]:
            return polygons
        etched = parts(filled(polygons).buffer(-design["etchBiasUm"], join_style=JOIN_STYLE.mitre))
        return [np.array(ring.coords) for part in etched for ring in (part.exterior, *part.interiors)]

    def assert_um(self, found, expected):
        self.assertEqual(len(found), len(expected))
        np.testing.assert_allclose(found, expected, rtol=0, atol=TOLERANCE_UM)

    def test_each_conductor_is_one_polygon_that_touches_no_other_but_by_a_strap(self):
        def check(folder, design):
            polygons = self.read(folder)
            gaps = design["geometry"]["gaps"]
            kinds = "".join("s" if is_strap(gap) else "|" for gap in gaps).split("|")
            self.assertEqual(len(polygons), len(kinds) + 2)
            joined = len(kinds) + 2 if not any(kinds) else kinds.count("") + 1
            self.assertEqual(len(gdspy.boolean(polygons, None, "or", max_points=0).polygons), joined)

        self.each_design(check)

    def test_feeds_and_resonators_have_the_designed_strip_and_slots(self):
        def check(folder, design):
            polygons = self.finished(folder, design)
            strip = design["line"]["stripMm"] * UM_PER_MM / 2
            ground = strip + design["line"]["slotMm"] * UM_PER_MM
            places = [(-1, strip)]
            for index, (_, _, x) in enumerate(gaps_um(design["geometry"])):
                sections = design["geometry"].get("sections", [])[index : index + 1]
                for section in sections[0] if sections else [{"lengthMm": 0}]:
                    places.append((x + 0.01, section["widthMm"] * UM_PER_MM / 2 if "widthMm" in section else strip))
                    x += section["lengthMm"] * UM_PER_MM
            for x, edge in places:
                self.assert_um(cut(polygons, 0, x)[1:-1], [-ground, -edge, edge, ground])

        self.each_design(check)

    def test_straps_cross_both_slots_between_their_cuts(self):
        def check(folder, design):
            polygons = self.finished(folder, design)
            strip = design["line"]["stripMm"] * UM_PER_MM / 2
            ground = strip + design["line"]["slotMm"] * UM_PER_MM
            for gap, start, end in gaps_um(design["geometry"]):
                if is_strap(gap):
                    spacing, depth = (gap.get(key, 0) * UM_PER_MM for key in ("spacingMm", "depthMm"))
                    for y in (-ground + 0.01, ground - 0.01):
                        edges = [x for x in cut(polygons, 1, y) if start - 1 < x < end + 1]
                        self.assert_um(edges, [start + spacing, end - spacing])
                    for x in (start + 0.01, end - 0.01) if depth else ():
                        self.assert_um(cut(polygons, 0, x)[1:-1], [-ground - depth, -strip, strip, ground + depth])

        self.each_design(check)

    def test_each_bridge_is_centred_on_a_gap_and_touches_only_the_two_grounds(self):
        bridged = []

        def check(folder, design):
            patches, bridges = (ours(folder, layer) for layer in (PATCH, BRIDGE))
            middles = np.array([(start + end) / 2 for _, start, end in gaps_um(design["geometry"])])
            for bridge in parts(bridges):
                self.assertLess(min(abs(middles - bridge.centroid.x)), TOLERANCE_UM)
                self.assertTrue(bridge.disjoint(ours(folder, VIAS)))
                landings = parts(bridge.difference(patches))
                self.assertEqual(len(landings), 2)
                for ground in grounds(folder):
                    self.assertEqual(sum(ground.contains(landing) for landing in landings), 1)
                self.assertTrue(bridges.difference(patches).equals(ours(folder, CONTACTS)))
                bridged.append(folder)

        self.each_design(check)
        self.assertTrue(bridged, "no design has an overlay")

    def test_gaps_have_the_designed_places_and_fingers(self):
        def check(folder, design):
            polygons = self.finished(folder, design)
            strip = design["line"]["stripMm"] * UM_PER_MM
            outer, centre = [], []
            for gap, start, end in gaps_um(design["geometry"]):
                if is_strap(gap):
                    continue
                if gap["type"] == "simple":
                    outer += [start, end]
                    centre += [start, end]
                    continue
                fingers = gap["fingers"]
                spacing, overlap = gap["spacingMm"] * UM_PER_MM, gap["overlapMm"] * UM_PER_MM
                outer_owner = ["left", "right"].index(gap["outerFingers"])
                clear = gap.get(["innerTipMm", "outerTipMm"][outer_owner], gap["spacingMm"]) * UM_PER_MM
                tips = [[start + clear + overlap, end], [start, start + clear]]
                outer += tips[outer_owner]
                centre += tips[(outer_owner + fingers // 2) % 2]
                if overlap > TOLERANCE_UM:
                    metal, pairs = strip - (fingers - 1) * spacing, fingers // 2
                    inner = gap["innerWidthMm"] * UM_PER_MM if "innerWidthMm" in gap else metal / fingers
                    width = (metal - pairs * inner) / (pairs + 1)
                    across = cut(polygons, 0, start + clear + overlap / 2)[2:-2]
                    self.assert_um(np.diff(across), [width, spacing, inner, spacing] * pairs + [width])
            if "sections" not in design["geometry"]:
                self.assert_um(cut(polygons, 1, strip / 2 - 0.01)[1:-1], outer)
            self.assert_um(cut(polygons, 1, 0)[1:-1], centre)

        self.each_design(check)
