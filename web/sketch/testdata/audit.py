"""Opens DXF files with ezdxf and prints, as JSON, what dxf_test.go checks."""

import json
import re
import sys

import ezdxf

CONTROL = re.compile(r"\\U\+([0-9A-F]{4})|%%(.)|\^(.)")


def shown(text):
    """Gives what CAD shows for a TEXT value, with ? for any formatting code."""

    def decode(match):
        unit, percent, caret = match.groups()
        if unit:
            return chr(int(unit, 16))
        return "%" if percent == "%" else "^" if caret == " " else "?"

    return CONTROL.sub(decode, text)


def audit(file):
    document = ezdxf.readfile(file)
    auditor = document.audit()
    model = document.modelspace()
    outline = model.query('*[layer=="OUTLINE"]')
    faces = {end.x for line in outline.query("LINE") for end in (line.dxf.start, line.dxf.end)}
    return {
        "Faults": [fault.message for fault in auditor.errors + auditor.fixes],
        "Units": document.units,
        "Linetypes": {name: document.layers.get(name).dxf.linetype for name in {e.dxf.layer for e in model}},
        "Diameters": [round(2 * arc.dxf.radius, 3) for arc in outline.query("CIRCLE ARC")],
        "Faces": [round(x, 3) for x in faces],
        "Texts": [shown(text.dxf.text) for text in model.query("TEXT")],
    }


json.dump([audit(file) for file in sys.argv[1:]], sys.stdout)
