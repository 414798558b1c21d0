"""Every name in docs/glossary.md is in the code."""

import re
from operator import attrgetter
from types import SimpleNamespace

import laubharktool
from tests.gardens import FIG03, ROOT

PAGE = (ROOT / "docs" / "glossary.md").read_text(encoding="utf-8")


def test_the_names_exist():
    result = laubharktool.solve(FIG03)
    problem = result.problem
    objects = SimpleNamespace(
        result=result, problem=problem, parameters=problem.parameters, garden=problem.garden
    )
    attributes = re.findall(r"`((?:result|problem|parameters|garden)\.[\w.]+)", PAGE)
    modules = re.findall(r"(?:`(\w+)` in )?`([\w/]+\.py)`", PAGE)
    assert min(len(attributes), len(modules)) > 20
    attrgetter(*attributes)(objects)
    for name, module in modules:
        source = (ROOT / "laubharktool" / module).read_text(encoding="utf-8")
        assert re.search(rf"^(def |class )?{name}\b", source, re.MULTILINE), name
