"""A four-layer board, in KiCad 6 or 9, that holds one generated footprint at its origin, wired as a user would."""

import re
from pathlib import Path

import pcbnew
import wx
from shapely.geometry import Polygon
from shapely.ops import unary_union

# Loading a board would print a screen of debugging notes.
wx.Log.SetLogLevel(wx.LOG_Warning)

NM_PER_UM = 1000
MARGIN_NM = 3_000_000
NETS = {"1": "IN", "2": "OUT", "3": "GND"}
COPPER = (pcbnew.F_Cu, pcbnew.In1_Cu, pcbnew.In2_Cu, pcbnew.B_Cu)
KICAD_6 = pcbnew.Version().startswith("6.")
Place = pcbnew.wxPoint if KICAD_6 else pcbnew.VECTOR2I
MILLIMETRES = pcbnew.EDA_UNITS_MILLIMETRES if KICAD_6 else pcbnew.EDA_UNITS_MM
LIBRARY_TABLE = '(fp_lib_table (lib (name filters) (type KiCad) (uri "{}")))'


def extent(footprint):
    """Without its texts."""
    return footprint.GetBoundingBox(False, False) if KICAD_6 else footprint.GetBoundingBox(False)


def ring_um(chain):
    """KiCad's y runs down."""
    points = (chain.CPoint(index) for index in range(chain.PointCount()))
    return [(point.x / NM_PER_UM, -point.y / NM_PER_UM) for point in points]


def shape_um(polygons):
    return unary_union(
        [
            Polygon(
                ring_um(polygons.Outline(index)),
                [ring_um(polygons.Hole(index, hole)) for hole in range(polygons.HoleCount(index))],
            ).buffer(0)
            for index in range(polygons.OutlineCount())
        ]
    )


class Board:
    def __init__(self, folder, scratch):
        self._scratch = Path(scratch)
        self._file = str(self._scratch / "host.kicad_pcb")
        library = self._scratch / "filters.pretty"
        library.symlink_to(folder)
        (self._scratch / "fp-lib-table").write_text(LIBRARY_TABLE.format(library))
        self.board = pcbnew.NewBoard(self._file)
        self.board.SetCopperLayerCount(len(COPPER))
        self.footprint = pcbnew.FootprintLoad(str(folder), "layout")
        self.footprint.SetFPID(pcbnew.LIB_ID("filters", "layout"))
        self.footprint.SetReference("FL1")
        self.board.Add(self.footprint)
        for number, name in NETS.items():
            net = pcbnew.NETINFO_ITEM(self.board, name)
            self.board.Add(net)
            for pad in self.pads(number):
                pad.SetNet(net)
        self._extent = extent(self.footprint)
        # With room for the round end of a track as wide as the strip.
        self._margin_nm = MARGIN_NM + self.pads("1")[0].GetBoundingBox().GetHeight()
        self._extent.Inflate(self._margin_nm)
        edge = pcbnew.PCB_SHAPE(self.board, pcbnew.SHAPE_T_RECT)
        edge.SetLayer(pcbnew.Edge_Cuts)
        edge.SetStart(self._extent.GetOrigin())
        edge.SetEnd(self._extent.GetEnd())
        self.board.Add(edge)

    def reload(self):
        assert pcbnew.SaveBoard(self._file, self.board)
        self.board = pcbnew.LoadBoard(self._file)
        assert self.board, "KiCad cannot load the board that it saved"
        self.footprint = self.board.FindFootprintByReference("FL1")

    def pads(self, number):
        return [pad for pad in self.footprint.Pads() if pad.GetNumber() == number]

    def pad_um(self, pad):
        return shape_um(pad.GetEffectivePolygon() if KICAD_6 else pad.GetEffectivePolygon(pcbnew.F_Cu))

    def layer_um(self, layer):
        polygons = pcbnew.SHAPE_POLY_SET()
        self.board.ConvertBrdLayerToPolygonalContours(layer, polygons)
        return shape_um(polygons)

    def pour_um(self, layer):
        (zone,) = [zone for zone in self.board.Zones() if zone.IsOnLayer(layer)]
        return shape_um(zone.GetFilledPolysList(layer))

    def add_track(self, net, start, end, width_nm):
        track = pcbnew.PCB_TRACK(self.board)
        track.SetStart(start)
        track.SetEnd(end)
        track.SetWidth(width_nm)
        track.SetNet(self.board.FindNet(net))
        self.board.Add(track)

    def add_via(self, net, position):
        via = pcbnew.PCB_VIA(self.board)
        via.SetPosition(position)
        via.SetWidth(800_000)
        via.SetDrill(400_000)
        via.SetNet(self.board.FindNet(net))
        self.board.Add(via)

    def route_ports(self, width_nm):
        """Runs a track from each port, out of the footprint, to a test point."""
        inset_nm = self._margin_nm - MARGIN_NM // 2
        ends = {"1": self._extent.GetLeft() + inset_nm, "2": self._extent.GetRight() - inset_nm}
        for number, x in ends.items():
            (port,) = self.pads(number)
            self.add_track(NETS[number], port.GetPosition(), Place(x, 0), width_nm)
            holder = pcbnew.FOOTPRINT(self.board)
            pad = pcbnew.PAD(holder)
            pad.SetAttribute(pcbnew.PAD_ATTRIB_SMD)
            pad.SetLayerSet(pad.SMDMask())
            pad.SetSize((pcbnew.wxSize if KICAD_6 else Place)(500_000, 500_000))
            holder.Add(pad)
            holder.SetPosition(Place(x, 0))
            self.board.Add(holder)
            pad.SetNet(port.GetNet())

    def pour_ground(self):
        """Floods every layer, as most RF boards are."""
        box = self._extent
        for layer in COPPER:
            zone = pcbnew.ZONE(self.board)
            zone.SetLayer(layer)
            zone.SetNet(self.board.FindNet("GND"))
            zone.SetIslandRemovalMode(pcbnew.ISLAND_REMOVAL_MODE_NEVER)
            zone.Outline().NewOutline()
            left, top, right, bottom = box.GetLeft(), box.GetTop(), box.GetRight(), box.GetBottom()
            for x, y in ((left, top), (right, top), (right, bottom), (left, bottom)):
                zone.Outline().Append(x, y)
            self.board.Add(zone)
        for y in (box.GetTop() + MARGIN_NM // 2, box.GetBottom() - MARGIN_NM // 2):
            self.add_via("GND", Place(box.GetLeft() + MARGIN_NM // 2, y))
        self.fill()

    def fill(self):
        self.board.BuildConnectivity()
        pcbnew.ZONE_FILLER(self.board).Fill(self.board.Zones())
        self.reload()

    def violations(self):
        """The kind of every error, warning and missing connection that KiCad's rule check reports."""
        report = self._scratch / "drc.txt"
        assert pcbnew.WriteDRCReport(self.board, str(report), MILLIMETRES, True)
        text = report.read_text("utf-8")
        assert "End of Report" in text
        return re.findall(r"^\[(\w+)\]", text, re.MULTILINE)

    def plot(self, layer, image):
        plotter = pcbnew.PLOT_CONTROLLER(self.board)
        options = plotter.GetPlotOptions()
        options.SetOutputDirectory(str(self._scratch))
        options.SetAutoScale(True)
        # At a scale of 1 KiCad does not centre the plot.
        options.SetScale(2)
        plotter.SetLayer(layer)
        plotter.OpenPlotfile("top", pcbnew.PLOT_FORMAT_PDF, "")
        plotter.PlotLayer()
        plotted = Path(plotter.GetPlotFileName())
        plotter.ClosePlot()
        image.write_bytes(plotted.read_bytes())
