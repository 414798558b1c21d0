"""A recipe: everything needed to make the same plan again."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, fields, replace
from typing import Any

from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.model.parameters import require_choice
from laubharktool.strategies.hubs.alignment import ALIGNMENTS
from laubharktool.strategies.hubs.centring import CRITERIA
from laubharktool.strategies.options import Number, Option
from laubharktool.strategies.table import CONSTRUCTIONS, IMPROVEMENTS, OPTIONS

SEED = Number(
    "seed",
    mark("Seed"),
    mark("Another seed makes a search take other turns."),
    0,
    0,
    2**32 - 1,
    True,
)
TIME_LIMIT = Number(
    "time-limit",
    mark("Time limit (s)"),
    mark("Searches and improvements stop after this many seconds and keep their best plan."),
    None,
)
ITERATIONS = Number(
    "iterations",
    mark("Iteration limit"),
    mark("A limit on moves or rounds. With a seed it gives the same plan on every run."),
    None,
    1,
    10**15,
    True,
)


@dataclass(frozen=True)
class Recipe:
    """A construction, then optional centring, alignment and improvements."""

    strategy: str = "hub-bfs"
    _: KW_ONLY
    centre: Sequence[str] = ()
    """Criteria for each cluster's hub, the first one first. Centring implies alignment."""
    align: str | bool | None = None
    """"outward" (Algorithm 14, also for True), "inward" (14*) or None."""
    improve: Sequence[str] = ()
    options: Mapping[str, Any] = field(default_factory=dict, hash=False)
    """Options of the strategy and the improvements, by their command-line names."""
    sweep: bool = False
    """Also construct with every smaller capacity and keep the cheapest plan."""
    seed: int = 0
    time_limit: float | None = None
    iterations: int | None = None

    def __post_init__(self) -> None:
        require_choice("strategy", self.strategy, tuple(CONSTRUCTIONS))
        require_choice("sweep", self.sweep, (False, True))
        centre = _names("centre", self.centre, CRITERIA)
        align = "outward" if self.align is True or (centre and not self.align) else self.align
        if align:
            require_choice("align", align, tuple(ALIGNMENTS))
        self._set(centre=centre, align=align or None)
        self._set(improve=_names("improve", self.improve, IMPROVEMENTS))
        self._set(
            options=self._checked_options(),
            seed=SEED.read(self.seed),
            time_limit=TIME_LIMIT.read(self.time_limit),
            iterations=ITERATIONS.read(self.iterations),
        )

    @classmethod
    def parse(cls, text: str) -> "Recipe":
        """The recipe that `str` writes: a strategy and flags, "zigzag --bands 4,9 --align"."""
        try:
            words = shlex.split(text)
        except ValueError:
            raise InputError(tr("The recipe “{text}” has an open quote.", text=text[:80])) from None
        values: dict[str, Any] = {"options": {}}
        if words and not words[0].startswith("--"):
            values["strategy"] = words.pop(0)
        while words:
            flag, equals, value = words.pop(0).partition("=")
            require_choice("flag", flag, tuple(f"--{name}" for name in (*_FLAGS, *OPTIONS)))
            given: Any = value
            if not equals:
                given = words.pop(0) if words and not words[0].startswith("--") else True
            if given is True and flag not in ("--align", "--sweep"):
                raise InputError(tr("{flag} needs a value.", flag=flag))
            if flag == "--alignment":
                values["align"] = given
            elif flag == "--align":
                values.setdefault("align", given)
            elif flag[2:] in OPTIONS:
                values["options"][flag[2:]] = given
            else:
                values[flag[2:].replace("-", "_")] = given
        return cls(**values)

    def __str__(self) -> str:
        flags: dict[str, object] = {k: OPTIONS[k].write(v) for k, v in self.options.items()}
        flags["centre"] = ",".join(self.centre)
        flags["align"] = self.align == "outward" and not self.centre
        flags["alignment"] = self.align != "outward" and self.align
        flags |= {"sweep": self.sweep, "improve": ",".join(self.improve), "seed": self.seed}
        for name, limit in (("time-limit", self.time_limit), ("iterations", self.iterations)):
            flags[name] = None if limit is None else str(limit)
        words = [f"--{k}" if v is True else f"--{k} {v}" for k, v in flags.items() if v]
        return " ".join([self.strategy, *words])

    @property
    def is_search(self) -> bool:
        return CONSTRUCTIONS[self.strategy].search

    @property
    def quick(self) -> bool:
        """Whether it is a plain construction, cheap enough to run again after every edit."""
        return not (self.is_search or self.improve or self.sweep)

    def declared_options(self) -> dict[str, Option[Any]]:
        """The options that its strategy and improvements have."""
        used = [CONSTRUCTIONS[self.strategy].options]
        used += [IMPROVEMENTS[name].options for name in self.improve]
        return {option.name: option for options in used for option in options}

    def improvements_of(self, base: "Recipe") -> "Recipe":
        """`base`'s construction, followed by this recipe's improvements within its limits."""
        own = {option.name for name in self.improve for option in IMPROVEMENTS[name].options}
        return base.construction().replace(
            improve=self.improve,
            options={
                **base.construction().options,
                **{k: v for k, v in self.options.items() if k in own},
            },
            time_limit=self.time_limit,
            iterations=self.iterations,
        )

    def construction(self) -> "Recipe":
        """Without improvements, seed and limits."""
        own = {option.name for option in CONSTRUCTIONS[self.strategy].options}
        options = {name: value for name, value in self.options.items() if name in own}
        return Recipe(
            self.strategy, centre=self.centre, align=self.align, sweep=self.sweep, options=options
        )

    def replace(self, **changes: Any) -> "Recipe":
        return replace(self, **changes)

    def _checked_options(self) -> dict[str, Any]:
        declared, options = self.declared_options(), {}
        for name, value in sorted(self.options.items()):
            if name not in declared:
                raise InputError(
                    tr(
                        "The option “{name}” belongs neither to {strategy} nor to a chosen "
                        "improvement.",
                        name=name,
                        strategy=self.strategy,
                    )
                )
            if (read := declared[name].read(value)) != declared[name].default:
                options[name] = read
        return options

    def _set(self, **values: object) -> None:
        for name, value in values.items():
            object.__setattr__(self, name, value)


_FLAGS = [f.name.replace("_", "-") for f in fields(Recipe) if f.name != "options"] + ["alignment"]


def _names(what: str, given: str | Sequence[str], known: Mapping[str, object]) -> tuple[str, ...]:
    parts = given.split(",") if isinstance(given, str) else given
    names = tuple(name for part in parts if (name := str(part).strip()))
    for name in names:
        require_choice(what, name, tuple(known))
    return names
