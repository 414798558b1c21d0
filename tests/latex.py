"""Typesetting exported tables as a thesis would."""

import re
import shutil
import subprocess

import pytest


def typeset(folder, tables, size=12):
    """Fails on an error, and if anything sticks out of an A4 page. Skipped without pdflatex."""
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not installed")
    for k, table in enumerate(tables):
        (folder / f"table{k}.tex").write_text(table, encoding="utf-8")
    inputs = "".join(f"\\input{{table{k}}}\\clearpage\n" for k in range(len(tables)))
    (folder / "thesis.tex").write_text(
        f"\\documentclass[a4paper,{size}pt]{{article}}\n"
        f"\\begin{{document}}\n{inputs}\\end{{document}}\n"
    )
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "thesis.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, timeout=120)
    log = done.stdout.decode(errors="replace")
    assert done.returncode == 0, log[-1500:]
    assert re.findall(r"Overfull.*", log) == []
