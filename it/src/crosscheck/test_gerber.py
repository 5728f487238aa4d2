"""gerbv reads the layers of gerber/, and the job file describes them."""

import json
import re
import subprocess
import tempfile
from datetime import datetime
from pathlib import Path
from uuid import UUID

from shapely.geometry import Point
from shapely.ops import unary_union

from outputs import picture
from shapes import BOTTOM, BRIDGE, CONTACTS, EDGE, PATCH, TOP, UM_PER_MM, VIAS, SameShapes, filled, ours

UM_PER_INCH = 25400
# gerbv 2.9 predates X2, and passes over its attributes with a complaint.
X2_ATTRIBUTE = re.compile(r'.*Unknown RS-274X extension found %T[FAD]% (?s:.*?)\.gbr"')
DRAWN = {"F_Cu": TOP, "B_Cu": BOTTOM, "Bridge_Patch": PATCH, "Bridge_Metal": BRIDGE, "Bridge_Contacts": CONTACTS}
COMMAND = re.compile(r"G54D(\d+)|(G36)|(G37)|X(-?\d+)Y(-?\d+)D0(\d)")


class Layer:
    """What gerbv has understood of a file, from the plain Gerber in millionths of an inch that it exports."""

    def __init__(self, exported):
        assert "%MOIN*%\n%FSLAX36Y36*%" in exported and "%LPC" not in exported
        diameters = {code: float(inch) * UM_PER_INCH for code, inch in re.findall(r"%ADD(\d+)C,([\d.]+)", exported)}
        self.regions, self.strokes, self.flashes = [], [], []
        paths, diameter = self.strokes, None
        for aperture, begin, end, x, y, operation in COMMAND.findall(exported):
            if aperture:
                diameter = diameters[aperture]
            elif begin or end:
                paths = self.regions if begin else self.strokes
            else:
                point = (int(x) * UM_PER_INCH / 1e6, int(y) * UM_PER_INCH / 1e6)
                if operation == "3":
                    self.flashes.append((*point, diameter))
                elif operation == "2" and not (paths and paths[-1][-1] == point):
                    paths.append([point])
                else:
                    paths[-1].append(point)


class GerbvTest(SameShapes):
    # The export rounds a coordinate to 25 nm and a diameter to 2.54 um.
    tolerance_um = 0.05
    DIAMETER_UM = 1.28

    def gerbv(self, *arguments):
        run = subprocess.run(["gerbv", *arguments], capture_output=True, text=True, check=True, timeout=120)
        self.assertEqual(X2_ATTRIBUTE.sub("", run.stderr).strip(), "")

    def read(self, file):
        with tempfile.TemporaryDirectory() as scratch:
            exported = Path(scratch, "exported.gbr")
            self.gerbv("--export=rs274x", f"--output={exported}", file)
            return Layer(exported.read_text())

    def test_copper_and_bridges_equal_ours(self):
        def check(folder, _):
            for name, number in DRAWN.items():
                file, expected = folder / f"gerber/layout-{name}.gbr", ours(folder, number)
                self.assertEqual(file.exists(), not expected.is_empty)
                if file.exists():
                    layer = self.read(file)
                    self.assertEqual(layer.strokes, [])
                    pads = [Point(x, y).buffer((size - self.DIAMETER_UM) / 2) for x, y, size in layer.flashes]
                    self.assert_same(unary_union([filled(layer.regions), *pads]), expected)

        self.each_design(check)

    def test_holes_equal_ours(self):
        drilled = []

        def check(folder, _):
            file = folder / "gerber/layout-PTH.drl"
            self.assertEqual(file.exists(), not ours(folder, VIAS).is_empty)
            if file.exists():
                self.assert_holes(self.read(file).flashes, folder, self.DIAMETER_UM)
                drilled.append(file)

        self.each_design(check)
        self.assertTrue(drilled, "no design has a fence")

    def test_outline_is_closed_and_masks_are_open(self):
        def check(folder, design):
            (outline,) = self.read(folder / "gerber/layout-Edge_Cuts.gbr").strokes
            self.assertEqual(outline[0], outline[-1])
            self.assert_same(filled([outline]), ours(folder, EDGE))
            self.assert_coating_is_as_solved(filled(self.read(folder / "gerber/layout-F_Mask.gbr").regions), folder, design)
            self.assert_same(filled(self.read(folder / "gerber/layout-B_Mask.gbr").regions), ours(folder, EDGE))

        self.each_design(check)

    def test_job_file_agrees_with_the_layers(self):
        def check(folder, design):
            job = json.loads((folder / "gerber/layout-job.gbrjob").read_text("utf-8"))
            listed = {file["Path"]: file["FileFunction"] for file in job["FilesAttributes"]}
            self.assertCountEqual([*listed, "layout-job.gbrjob"], [file.name for file in (folder / "gerber").iterdir()])
            for name, function in listed.items():
                self.assertIn("TF.FileFunction," + function, (folder / "gerber" / name).read_text("ascii"))
            general = job["GeneralSpecs"]
            # PyGerber refuses a file that lacks any of these.
            self.assertIsNotNone(datetime.fromisoformat(job["Header"]["CreationDate"]).tzinfo)
            self.assertRegex(job["Header"]["GenerationSoftware"]["Version"], r"^\d+\.\d+")
            self.assertEqual(UUID(general["ProjectId"]["GUID"]).version, 4)
            self.assertRegex(general["ProjectId"]["Revision"], "^([0-9]+-)?[0-9a-f]{8}$")
            left, low, right, high = ours(folder, EDGE).bounds
            self.assertAlmostEqual(general["Size"]["X"] * UM_PER_MM, right - left)
            self.assertAlmostEqual(general["Size"]["Y"] * UM_PER_MM, high - low)
            self.assertEqual(general["LayerNumber"], sum(function.startswith("Copper") for function in listed.values()))
            self.assertEqual("DO NOT FABRICATE" in general["Notes"], design["status"] == "fail")

        self.each_design(check)

    def test_renders(self):
        colours = {
            "Bridge_Contacts.gbr": "#ffffffff",
            "Bridge_Patch.gbr": "#40ff4060",
            "Bridge_Metal.gbr": "#a060ff90",
            "PTH.drl": "#000000ff",
            "Edge_Cuts.gbr": "#ffffffff",
            "F_Mask.gbr": "#40a0ff50",
            "F_Cu.gbr": "#d08030ff",
        }

        def check(folder, _):
            files = {folder / f"gerber/layout-{name}": colour for name, colour in colours.items()}
            layers = [word for file, colour in files.items() if file.exists() for word in ("-f", colour, file)]
            image = picture(folder / "gerbv.png")
            self.gerbv("--export=png", "--antialias", "--window=1800x700", f"--output={image}", *layers)
            self.assertGreater(image.stat().st_size, 0)

        self.each_design(check)
