"""A study's gardens: samples, files and generated families, each of some kind."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from laubharktool.files.encoding import (
    decode_garden,
    decode_parameters,
    encode_garden,
    encode_parameters,
)
from laubharktool.files.gardens import Reading
from laubharktool.files.opening import GARDEN_SUFFIXES, is_sample, open_every_garden
from laubharktool.files.own_parameters import parameter_notes
from laubharktool.files.samples import SAMPLES, sample_garden, sample_name
from laubharktool.model.errors import InputError
from laubharktool.model.garden import Garden
from laubharktool.model.generator import WINDS, Landscape, random_garden
from laubharktool.model.language import mark, tr
from laubharktool.model.parameters import Parameters

_LEAVES = {
    "trees": mark("Leaves under trees"),
    "uniform": mark("Even leaves"),
    "patches": mark("Leaves in patches"),
}


@dataclass(frozen=True)
class GardenKind:
    """What gardens have in common but their size. At most one of the fields is set."""

    landscape: Landscape | None = None
    """How they were generated; its size and seed mean nothing."""
    sample: str = ""
    collection: str = ""
    """The name of their folder, or of the file that holds them all."""

    @property
    def title(self) -> str:
        if self.landscape:
            return ", ".join(_traits(self.landscape))
        if self.sample in SAMPLES:
            return sample_name(self.sample)
        return self.sample or self.collection or tr("Other gardens")


@dataclass(frozen=True)
class Subject:
    """A garden in a study, with the parameters it is solved under."""

    name: str
    garden: Garden
    parameters: Parameters
    kind: GardenKind = GardenKind()

    @property
    def title(self) -> str:
        """Its name for people, which also tells generated gardens of different kinds apart."""
        if self.kind.landscape:
            return f"{self.name}: {self.kind.title}"
        return self.kind.title if self.kind.sample else self.name

    @cached_property
    def text(self) -> str:
        data = {
            "garden": encode_garden(self.garden),
            "parameters": encode_parameters(self.parameters),
        }
        return json.dumps(data, separators=(",", ":"))

    @cached_property
    def key(self) -> str:
        """From the contents, so that a changed file is run again and a renamed one is not."""
        return hashlib.sha256(self.text.encode()).hexdigest()[:24]

    def with_enough_capacity(self) -> "Subject":
        """The capacity raised to the fullest cell, where that holds more."""
        needed = max(self.parameters.capacity, float(self.garden.leaves.max()))
        return replace(self, parameters=self.parameters.replace(capacity=needed))

    @classmethod
    def from_text(cls, name: str, text: str, kind: GardenKind) -> "Subject":
        data = json.loads(text)
        garden, parameters = decode_garden(data["garden"]), decode_parameters(data["parameters"])
        return cls(name, garden, parameters, kind)


def garden_files(paths: Iterable[Path]) -> list[Path]:
    """The paths, with each folder replaced by the garden files in it."""
    files = []
    for path in paths:
        inside = sorted(path.iterdir()) if path.is_dir() else None
        if inside is None:
            files.append(path)
        elif found := [
            p for p in inside if p.suffix.lower() in GARDEN_SUFFIXES and p.name[0] not in ".~"
        ]:
            files += found
        else:
            raise InputError(tr("{folder}: there is no garden file in this folder.", folder=path))
    return files


def sample_subject(name: str) -> Subject:
    return Subject(name, sample_garden(name), SAMPLES[name].parameters, GardenKind(sample=name))


@dataclass(frozen=True)
class GardenFile:
    """The gardens of one file, and what there is to say about them."""

    path: Path
    readings: list[Reading]

    @classmethod
    def read(cls, path: Path, **options: Any) -> "GardenFile":
        return cls(path, open_every_garden(path, **options))

    def subjects(self, parameters: Parameters) -> list[Subject]:
        """`parameters` serve the gardens that bring none of their own."""
        path, several = self.path, len(self.readings) > 1
        if is_sample(path):
            return [sample_subject(str(path))]
        kind = GardenKind(collection=path.stem if several else path.resolve().parent.name)
        return [
            Subject(
                f"{path.stem} #{place}" if several else path.stem,
                reading.garden,
                reading.parameters or parameters,
                kind,
            )
            for place, reading in enumerate(self.readings, 1)
        ]

    def notes(self) -> list[str]:
        """What was skipped or assumed, each thing once."""
        return list(dict.fromkeys(note for reading in self.readings for note in reading.notes))

    def parameter_notes(self, used: Sequence[Parameters | None] = ()) -> list[str]:
        """`used` has each garden's parameters, if some of its own were overridden."""
        used = used or [None] * len(self.readings)
        notes = [
            note
            for reading, parameters in zip(self.readings, used, strict=True)
            for note in parameter_notes(self.path.stem, reading.parameters, parameters)
        ]
        return list(dict.fromkeys(notes))


def family(
    landscape: Landscape, sizes: Iterable[tuple[int, int]], count: int, parameters: Parameters
) -> list[Subject]:
    """`count` random gardens of each size, from the landscape's seed on."""
    landscape = replace(landscape, most=min(landscape.most, parameters.capacity))
    usual = Landscape()
    kind = GardenKind(replace(landscape, rows=usual.rows, columns=usual.columns, seed=usual.seed))
    return [
        Subject(
            f"{rows}×{columns} #{seed}",
            random_garden(replace(landscape, rows=rows, columns=columns, seed=seed)),
            parameters,
            kind,
        )
        for rows, columns in sizes
        for seed in range(landscape.seed, landscape.seed + count)
    ]


def parse_sizes(text: str) -> list[tuple[int, int]]:
    """ "10x15, 20" means 10 × 15 and 20 × 20."""
    sizes = []
    for word in text.lower().replace("×", "x").replace(" x ", "x").replace(",", " ").split():
        sides = word.split("x")
        if len(sides) > 2 or not all(side.isdecimal() and len(side) < 8 for side in sides):
            raise InputError(tr("“{text}” is no size such as 10x15.", text=word[:40]))
        sizes.append((int(sides[0]), int(sides[-1])))
    return sizes


def _traits(landscape: Landscape) -> list[str]:
    """Where the leaves lie, and whatever else is not as usual."""
    usual = Landscape()
    traits = {
        tr(_LEAVES[landscape.distribution]): True,
        tr("at most {most}", most=float(landscape.most)): landscape.most != usual.most,
        tr("{percent} % trees", percent=float(landscape.trees)): landscape.trees != usual.trees,
        tr("wind {direction}", direction=_lower(tr(WINDS[landscape.wind]))): landscape.wind
        != usual.wind,
        tr("no pond"): not landscape.pond,
        tr("no shed"): not landscape.shed,
    }
    return [trait for trait, present in traits.items() if present]


def _lower(phrase: str) -> str:
    return phrase[0].lower() + phrase[1:]
