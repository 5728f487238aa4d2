"""Writes specs whose names and descriptions mean something in every format. Git could not check them out on Windows."""

import json
import sys
from pathlib import Path

MARKUP = """<b id="x">&lt;' *a* %s ${PATH} `c ]]> -- #?%41:"""
SCRIPTS = "滤波器 مرشح фильтр"
# A line break, a terminal's code and a change of direction.
ACTIVE = "\n\x1b\u202e"

OPENING = f"=1+1 {MARKUP} {SCRIPTS}{ACTIVE}\\\") M02* <script>alert(1)</script>\n# Hz Z MA R 1\n! Port Impedance 1 0\n"
DESCRIPTION = (OPENING + "It goes on for as long as it may. " * 30)[:999] + "."

# Each name with the spec that it copies: with vias, with bridges, and with more gaps than the note has room for.
SPECS = {
    f"-rx #1?%41:é/@{MARKUP} {SCRIPTS}{ACTIVE}..\\x": "board-connector",
    "javascript:" + "波" * 75: "bridged",
    "+many gaps": "many-gaps",
}

if __name__ == "__main__":
    for name, original in SPECS.items():
        spec = Path(sys.argv[1], name + ".yaml")
        spec.parent.mkdir(parents=True, exist_ok=True)
        text = (Path(__file__).with_name("filters") / (original + ".yaml")).read_text("utf-8")
        spec.write_text(f"description: {json.dumps(DESCRIPTION)}\n{text}", "utf-8")
