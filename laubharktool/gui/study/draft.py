"""A study's set-up as it stands in its fields, typos included."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field

from laubharktool.gui.widgets.fields import number_text
from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.numbers import parse_number
from laubharktool.model.parameters import Parameters
from laubharktool.strategies.recipe import TIME_LIMIT, Recipe
from laubharktool.study.design import Alpha, Design, OwnCode, with_limits
from laubharktool.study.encoding import decode_code, decode_kind, encode_code, encode_kind
from laubharktool.study.subjects import Subject


@dataclass(frozen=True)
class Draft:
    subjects: tuple[Subject, ...]
    recipes: tuple[Recipe, ...]
    weightings: str
    seeds: int
    limit: str
    code: Mapping[Recipe, OwnCode] = field(compare=False)
    """The versions of users' strategies that the results belong to."""

    @classmethod
    def of(cls, design: Design) -> "Draft":
        weightings = "; ".join(" ".join(map(number_text, alpha)) for alpha in design.weightings)
        return cls(design.subjects, design.recipes, weightings, design.seeds, "", design.code)

    def design(self) -> Design:
        """`InputError` names what keeps it from being one."""
        recipes = with_limits(self.recipes, read_limit(self.limit))
        weightings = read_weightings(self.weightings)
        return Design(self.subjects, recipes, weightings, self.seeds, self.code)

    def to_json(self) -> str:
        data = {
            "gardens": [[s.name, s.text, encode_kind(s.kind)] for s in self.subjects],
            "recipes": [self.code[r].recipe if r in self.code else str(r) for r in self.recipes],
            "fields": [self.weightings, self.seeds, self.limit],
            "code": encode_code(self.code),
        }
        return json.dumps(data)

    @classmethod
    def from_json(cls, text: str) -> "Draft":
        data = json.loads(text)
        weightings, seeds, limit = data["fields"]
        return cls(
            tuple(Subject.from_text(n, t, decode_kind(kind)) for n, t, kind in data["gardens"]),
            tuple(Recipe.parse(recipe, saved=True) for recipe in data["recipes"]),
            str(weightings),
            int(seeds),
            str(limit),
            decode_code(data["code"]),
        )


def read_limit(text: str) -> float | None:
    return TIME_LIMIT.read(text.strip())


def read_weightings(text: str) -> tuple[Alpha, ...]:
    """Apart by semicolons. Within one, spaces allow decimal commas: "1 0,5 2" is "1,0.5,2"."""
    parts = [part.strip() for part in text.split(";") if part.strip()]
    if len(parts) == 3 and all(len(part.split()) == 1 and part.count(",") < 2 for part in parts):
        parts = [" ".join(parts)]  # One weighting, as the tables write it.
    weightings = []
    for part in parts:
        words = part.split()
        if words and all(word.count(",") == 2 and word[-1] != "," for word in words):
            triples = [word.split(",") for word in words]
        else:
            triples = [[word.rstrip(",") for word in words] if len(words) == 3 else part.split(",")]
        for triple in triples:
            if len(triple) != 3:
                raise InputError(tr("“{text}” is not three weights, such as 1 0.5 2.", text=part))
            raking, walking, transport = map(parse_number, triple)
            weightings.append(Parameters(alpha=(raking, walking, transport)).alpha)
    return tuple(weightings)
