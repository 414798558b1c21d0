"""A study's design as JSON. The gardens themselves are stored apart, by their keys."""

import json
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from laubharktool.model.generator import DISTRIBUTIONS, WINDS, Landscape
from laubharktool.model.parameters import require_choice
from laubharktool.strategies.recipe import Recipe
from laubharktool.study.design import Design, OwnCode
from laubharktool.study.subjects import GardenKind, Subject


def design_text(design: Design) -> str:
    data = {
        "gardens": [[subject.name, subject.key] for subject in design.subjects],
        "recipes": [design.recipe_text(recipe) for recipe in design.recipes],
        "weightings": design.weightings,
        "seeds": design.seeds,
        "kinds": {s.key: encode_kind(s.kind) for s in design.subjects if s.kind != GardenKind()},
        "code": encode_code(design.code),
    }
    return json.dumps(data)


def decode_design(text: str, gardens: Mapping[str, str]) -> Design:
    data = json.loads(text)
    kinds = {key: decode_kind(kind) for key, kind in dict(data.get("kinds", {})).items()}
    return Design(
        tuple(
            Subject.from_text(name, gardens[key], kinds.get(key, GardenKind()))
            for name, key in data["gardens"]
        ),
        tuple(Recipe.parse(text, saved=True) for text in data["recipes"]),
        tuple((h, w, t) for h, w, t in data["weightings"]),
        data["seeds"],
        decode_code(data.get("code", {})),
    )


def encode_code(code: Mapping[Recipe, OwnCode]) -> dict[str, Any]:
    return {c.recipe: {"version": c.version, "seeded": c.seeded} for c in code.values()}


def decode_code(data: dict[str, Any]) -> dict[Recipe, OwnCode]:
    return {
        Recipe.parse(text, saved=True): OwnCode(text, str(own["version"]), bool(own["seeded"]))
        for text, own in dict(data).items()
    }


def encode_kind(kind: GardenKind) -> dict[str, Any]:
    return {name: value for name, value in asdict(kind).items() if value}


def decode_kind(data: dict[str, Any]) -> GardenKind:
    landscape = Landscape(**data["landscape"]) if "landscape" in data else None
    if landscape:
        require_choice("distribution", landscape.distribution, tuple(DISTRIBUTIONS))
        require_choice("wind", landscape.wind, tuple(WINDS))
    return GardenKind(landscape, str(data.get("sample", "")), str(data.get("collection", "")))
