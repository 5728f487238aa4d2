"""KiCad loads layout.kicad_mod, finds our copper in it, and saves, loads, pours and passes a board that holds it."""

import tempfile

import pcbnew
from shapely.geometry import LineString, Point

from kicad_board import COPPER, KICAD_6, NM_PER_UM, Board
from outputs import picture
from shapes import BOTTOM, BRIDGE, CONTACTS, EDGE, PATCH, TOP, VIAS, SameShapes, circles, grounds, is_strap, ours, parts, strips


def port_width_um(folder):
    left, _, _, _ = ours(folder, TOP).bounds
    return 2 * min(y for part in parts(ours(folder, TOP)) for x, y in part.exterior.coords if x == left and y > 0)


def fit_rules(host, folder, track_nm):
    """These are settings of the board, which no footprint can lower. The defaults are those of a coarse process."""
    rules = host.board.GetDesignSettings()
    rules.m_TrackMinWidth = min(rules.m_TrackMinWidth, track_nm)
    for _, _, diameter in circles(ours(folder, VIAS)):
        rules.m_MinThroughDrill = min(rules.m_MinThroughDrill, round(diameter * NM_PER_UM))
    if not ours(folder, VIAS).is_empty:
        nearest_um = min(strip.distance(ours(folder, VIAS)) for strip in strips(folder))
        rules.m_HoleClearance = min(rules.m_HoleClearance, int(nearest_um - 1) * NM_PER_UM)
    if not KICAD_6:
        # As many fabs ask.
        rules.m_SolderMaskExpansion = 50_000


class KicadTest(SameShapes):
    @classmethod
    def setUpClass(cls):
        print(f"\nKiCad {pcbnew.Version()}", flush=True)

    def each_board(self, check):
        def on_a_board(folder, design):
            with tempfile.TemporaryDirectory() as scratch:
                check(Board(folder, scratch), folder, design)

        self.each_design(on_a_board)

    def test_copper_bridges_holes_and_mask_equal_ours(self):
        def check(host, folder, design):
            self.assert_same(host.layer_um(pcbnew.F_Cu), ours(folder, TOP))
            self.assert_same(host.layer_um(pcbnew.B_Cu), ours(folder, BOTTOM))
            for layer, number in ((pcbnew.Eco1_User, PATCH), (pcbnew.Eco2_User, BRIDGE), (pcbnew.Dwgs_User, CONTACTS)):
                self.assert_same(host.layer_um(layer), ours(folder, number))
            self.assert_coating_is_as_solved(host.layer_um(pcbnew.F_Mask), folder, design)
            drilled = [pad for pad in host.pads("3") if pad.GetAttribute() == pcbnew.PAD_ATTRIB_PTH]
            holes_nm = [(pad.GetPosition().x, -pad.GetPosition().y, pad.GetDrillSize().x) for pad in drilled]
            self.assert_holes([[nm / NM_PER_UM for nm in hole] for hole in holes_nm], folder)
            self.assertTrue(host.layer_um(pcbnew.F_CrtYd).envelope.contains(ours(folder, EDGE)))

        self.each_board(check)

    def test_ports_are_at_the_ends_and_resonators_float_unless_a_strap_grounds_them(self):
        def check(host, folder, design):
            left, _, right, _ = ours(folder, TOP).bounds
            for number, end in (("1", left), ("2", right)):
                (port,) = host.pads(number)
                self.assertLess(host.pad_um(port).distance(Point(end, 0)), self.tolerance_um)
            gaps = design["geometry"]["gaps"]
            floating = [not (is_strap(left) or is_strap(right)) for left, right in zip(gaps, gaps[1:])]
            self.assertEqual(len(host.pads("")), sum(floating))

        self.each_board(check)

    def test_a_saved_board_loads_its_pours_stay_out_and_the_rule_check_is_clean(self):
        def check(host, folder, design):
            width_nm = round(port_width_um(folder) * NM_PER_UM)
            fit_rules(host, folder, width_nm)
            host.reload()
            if not ours(folder, VIAS).is_empty:
                self.assertEqual(host.violations(), [], "a fence joins the grounds with no pour")
            host.pour_ground()
            for name, layer in (("top", pcbnew.F_Cu), ("inner", pcbnew.In1_Cu), ("mask", pcbnew.F_Mask)):
                host.plot(layer, picture(folder / f"kicad-{pcbnew.GetMajorMinorVersion()}-{name}.pdf"))
            self.assertEqual(host.violations(), [])
            metal, poured = ours(folder, TOP).envelope, host.layer_um(pcbnew.F_Cu)
            self.assert_same(poured.intersection(metal), ours(folder, TOP))
            for layer in COPPER:
                self.assertGreater(host.pour_um(layer).area, 1e6)
            for layer in (pcbnew.In1_Cu, pcbnew.In2_Cu):
                self.assertTrue(host.pour_um(layer).disjoint(metal.buffer(-1)), "no pour may lie under the filter")
            left, _, right, _ = ours(folder, EDGE).bounds
            self.assertTrue(host.pour_um(pcbnew.F_Cu).disjoint(LineString([(left, 0), (right, 0)])))
            start, _, _, top = metal.bounds
            (upper_ground,) = [part for part in grounds(folder) if part.bounds[1] > 0]
            slot_edge = min(y for x, y in upper_ground.exterior.coords if x == start)
            beside_slot = Point(start - 1, slot_edge + (top - slot_edge) / 4)
            self.assertTrue(poured.contains(beside_slot), "the ground must go on past the footprint's end")
            self.assert_same(host.layer_um(pcbnew.B_Cu).intersection(metal.buffer(-1)), ours(folder, BOTTOM).buffer(-1))
            host.route_ports(width_nm)
            host.fill()
            self.assertEqual(host.violations(), [], "with a track at each port")

        self.each_board(check)

    def test_a_track_that_shorts_the_line_would_be_noticed(self):
        def check(host, _, design):
            gaps = design["geometry"]["gaps"]
            is_tie = not gaps or is_strap(gaps[0]) or is_strap(gaps[-1])
            self.assertEqual(host.footprint.IsNetTie(), is_tie)
            if is_tie:
                # KiCad holds no track against a net tie.
                return
            host.add_track("GND", host.pads("1")[0].GetPosition(), host.pads("3")[0].GetPosition(), 250_000)
            self.assertIn("clearance" if KICAD_6 else "shorting_items", host.violations())

        self.each_board(check)
