"""Bring the German catalogue in line with the source, and compile it.

Run it with the project's Python after changing any `tr` or `mark` text, translate what is new
with Qt Linguist (`pyside6-linguist`), and run it again. Qt's own `lupdate` is not used, since it
would file the core's texts under class names that `tr` knows nothing of.
"""

import ast
import subprocess
import sys
import xml.etree.ElementTree as ET
from pathlib import Path

HERE = Path(__file__).resolve().parent
PACKAGE = HERE.parent.parent / "laubharktool"
CATALOGUE = HERE / "laubharktool_de.ts"


def source_texts() -> dict[str, str]:
    """Every literal passed to `tr` or `mark`, with the first file that has it."""
    texts: dict[str, str] = {}
    for path in sorted(PACKAGE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(ast.Name("tr" | "mark"), [ast.Constant(str(text)), *_]):
                    texts.setdefault(text, path.relative_to(PACKAGE.parent).as_posix())
    return texts


def translations() -> dict[str, str]:
    messages = ET.parse(CATALOGUE).iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write_catalogue(known: dict[str, str]) -> None:
    root = ET.Element("TS", version="2.1", language="de", sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = "laubharktool"
    for text, file in source_texts().items():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "location", filename=f"../../{file}")
        ET.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ET.SubElement(message, "translation", state).text = known.get(text, "")
    ET.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    CATALOGUE.write_bytes(f"{head}{ET.tostring(root, encoding='unicode')}\n".encode())


if __name__ == "__main__":
    write_catalogue(translations())
    subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), CATALOGUE], check=True)
