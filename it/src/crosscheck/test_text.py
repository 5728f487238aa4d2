"""Outside readers find the texts of awkward.py as text. The other tests open the same specs' files for their shapes."""

import ast
import unittest

import pcbnew

from awkward import DESCRIPTION, SPECS
from browser import Browser
from outputs import ROOT

AWKWARD = ROOT / "awkward"


def shown(text):
    return text.replace("\x1b", " ").replace("\u202e", " ")


def on_a_line(text):
    return shown(text).replace("\n", " ")


class TextTest(unittest.TestCase):
    def test_chromium_shows_it_and_follows_the_index_to_it(self):
        browser = Browser()
        self.addCleanup(browser.close)

        def texts(selector):
            return browser.evaluate(f"[...document.querySelectorAll('{selector}')].map(element => element.textContent)")

        browser.open(AWKWARD / "index.html")
        self.assertEqual(texts(".description"), [shown(DESCRIPTION)] * len(SPECS))
        for name, link in zip(sorted(SPECS), browser.evaluate("[...document.links].map(a => a.href)"), strict=True):
            for page in ("report.html", "fabrication.html"):
                browser.follow(link.replace("report.html", page))
                self.assertEqual(texts("h1, .description, script, #x"), [shown(name), shown(DESCRIPTION)])
            browser.open(AWKWARD / name / "layout.svg")
            self.assertEqual(texts("title, desc, script, #x"), [on_a_line(name), shown(DESCRIPTION)])

    def test_kicad_shows_it_and_fills_in_no_variable(self):
        footprints = [pcbnew.FootprintLoad(str(AWKWARD / name), "layout") for name in SPECS]
        for footprint in footprints:
            self.assertTrue(footprint.GetLibDescription().endswith(on_a_line(DESCRIPTION).replace("${", "$ {")))
        self.assertEqual(
            [footprint.Value().GetShownText(False) for footprint in footprints],
            ["_b_id_x_lt_a_s_PATH_c_--_41_滤波器_مرشح_фильтр_.._x", "javascript_" + "波" * 53, "_many_gaps"],
        )

    def test_the_openems_script_is_python_and_holds_none_of_it(self):
        for name in SPECS:
            script = ast.dump(ast.parse((AWKWARD / name / "openems.py").read_text("utf-8")))
            self.assertIn("METAL_MM", script)
            self.assertNotRegex(script, "alert|滤|波|many gaps")
