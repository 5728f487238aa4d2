"""What a user of the starter project sees in the IDE. `check` prepares the folder that this is given."""

import json
import sys
from pathlib import Path

from ide import Ide

work = Path(sys.argv[1])
pom = work / "project/pom.xml"
spec = work / "project/src/main/filters/filter.yaml"
outputs = work / "project/target/filters"
sound_pom = pom.read_text(encoding="utf-8")
sound = spec.read_text(encoding="utf-8")
broken = sound.replace("attenuation: 25 dB", "attenuation: 90 dB")
line = broken[: broken.index("attenuation: 90 dB")].count("\n") + 1


def status():
    try:
        return json.loads((outputs / "filter/design.json").read_bytes())["status"]
    except FileNotFoundError:
        return None


def expect(step, places, wanted_status, words=""):
    """Waits for the build that the IDE starts by itself, whose errors must stand on these files and lines."""
    ide.wait(step, lambda: status() == wanted_status)
    errors = ide.errors()
    print(f"{step}: {errors or 'no errors'}", flush=True)
    assert [error[:2] for error in errors] == places
    assert all(words in error[2] for error in errors)
    assert "Exception" not in json.dumps([errors, ide.diagnostics]), ide.diagnostics


with Ide(work) as ide:
    ide.open()
    expect("the starter project", [], "pass")
    ide.save(spec, broken)
    expect("a broken limit", [("filter.yaml", line)], "fail", "stopbands[1]")
    ide.wait("a warning on the pom", lambda: "breaks its limits" in json.dumps(ide.diagnostics))
    ide.save(spec, sound)
    expect("the mended spec", [], "pass")
    ide.wait("that warning to go", lambda: "breaks its limits" not in json.dumps(ide.diagnostics))
    slip = "<configuration><threads>0</threads></configuration><executions>"
    ide.save(pom, sound_pom.replace("<executions>", slip))
    expect("a refused parameter", [("pom.xml", 1)], None, "threads is 0")
    ide.save(pom, sound_pom)
    expect("the mended pom", [], "pass")
    ide.save(spec, broken)
    expect("the limit broken again", [("filter.yaml", line)], "fail")
    ide.close()

with Ide(work) as ide:
    ide.open()
    expect("a restart", [("filter.yaml", line)], "fail")
    ide.save(spec, sound)
    expect("the spec mended after it", [], "pass")
