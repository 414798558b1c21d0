"""A recipe: everything needed to make the same plan again."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, fields, replace
from typing import Any

from laubharktool.algorithms.hubs.alignment import ALIGNMENTS
from laubharktool.algorithms.hubs.centring import CRITERIA
from laubharktool.algorithms.options import Number, Option
from laubharktool.model.errors import InputError
from laubharktool.model.language import mark, tr
from laubharktool.model.parameters import require_choice
from laubharktool.strategies.table import (
    BUILT_IN,
    CONSTRUCTIONS,
    IMPROVEMENTS,
    NAME,
    OPTIONS,
    own_strategies,
)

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
    """How a plan is made: a construction, then optional centring, alignment and improvements.

    `Recipe("zigzag", centre=["max"], improve=["swap"])` is the same as
    `Recipe.parse("zigzag --centre max --improve swap")`, and `str` gives that text back.
    """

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
    saved: bool = field(default=False, compare=False, repr=False)
    """It may name users' strategies that are not loaded, or options that these no longer have."""

    def __post_init__(self) -> None:
        self._require("strategy", self.strategy, CONSTRUCTIONS)
        require_choice("sweep", self.sweep, (False, True))
        centre = _names(self.centre)
        for criterion in centre:
            require_choice("centre", criterion, tuple(CRITERIA))
        align = "outward" if self.align is True or (centre and not self.align) else self.align
        if align:
            require_choice("align", align, tuple(ALIGNMENTS))
        self._set(centre=centre, align=align or None)
        self._set(improve=_names(self.improve))
        for method in self.improve:
            self._require("improve", method, IMPROVEMENTS)
        self._set(
            options=self._checked_options(),
            seed=SEED.read(self.seed),
            time_limit=TIME_LIMIT.read(self.time_limit),
            iterations=ITERATIONS.read(self.iterations),
        )

    @classmethod
    def parse(cls, text: str, *, saved: bool = False) -> "Recipe":
        """The recipe that `str` writes: a strategy and flags, "zigzag --bands 4,9 --align"."""
        try:
            words = shlex.split(text)
        except ValueError:
            raise InputError(tr("The recipe “{text}” has an open quote.", text=text[:80])) from None
        values: dict[str, Any] = {"options": {}, "saved": saved}
        if words and not words[0].startswith("--"):
            values["strategy"] = words.pop(0)
        while words:
            flag, equals, value = words.pop(0).partition("=")
            if not (saved and flag.startswith("--") and NAME.fullmatch(flag[2:])):
                own = [option.name for strategy in own_strategies() for option in strategy.options]
                require_choice("flag", flag, tuple(f"--{n}" for n in (*FLAGS, *OPTIONS, *own)))
            given: Any = value
            if not equals:
                given = words.pop(0) if words and not words[0].startswith("--") else True
            if given is True and flag not in ("--align", "--sweep"):
                raise InputError(tr("{flag} needs a value.", flag=flag))
            if flag == "--alignment":
                values["align"] = given
            elif flag == "--align":
                values.setdefault("align", given)
            elif flag[2:] not in FLAGS:
                values["options"][flag[2:]] = given
            else:
                values[flag[2:].replace("-", "_")] = given
        return cls(**values)

    def __str__(self) -> str:
        declared = self.declared_options()
        flags: dict[str, object] = {
            k: declared[k].write(v) if k in declared else _as_text(v)
            for k, v in self.options.items()
        }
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
        """Whether its strategy goes on improving until a limit stops it."""
        return CONSTRUCTIONS[self.strategy].search

    def __repr__(self) -> str:
        return f"Recipe.parse({str(self)!r})"

    @property
    def own_strategies(self) -> tuple[str, ...]:
        """The names in it that belong to users' strategies."""
        return tuple(name for name in (self.strategy, *self.improve) if name not in BUILT_IN)

    @property
    def uses_seed(self) -> bool:
        """Whether another seed may give another plan."""
        seeded = (
            CONSTRUCTIONS[self.strategy].seeded,
            *(IMPROVEMENTS[n].seeded for n in self.improve),
        )
        return self.is_search or any(seeded)

    @property
    def quick(self) -> bool:
        """Whether it is a plain construction, cheap enough to run again after every edit.

        A user's own never is: their code runs only when they ask for it.
        """
        return not (self.is_search or self.improve or self.sweep or self.own_strategies)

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
            seed=self.seed if any(IMPROVEMENTS[name].seeded for name in self.improve) else 0,
            time_limit=self.time_limit,
            iterations=self.iterations,
            saved=self.saved or base.saved or bool(self.own_strategies),
        )

    def construction(self) -> "Recipe":
        """Without improvements, seed and limits."""
        own = {option.name for option in CONSTRUCTIONS[self.strategy].options}
        options = {name: value for name, value in self.options.items() if name in own}
        return self.replace(improve=(), options=options, seed=0, time_limit=None, iterations=None)

    def replace(self, **changes: Any) -> "Recipe":
        """A copy with some of its arguments changed."""
        gone = any(n not in CONSTRUCTIONS and n not in IMPROVEMENTS for n in self.own_strategies)
        outdated = not self.options.keys() <= self.declared_options().keys()
        changes.setdefault("saved", gone or outdated)
        return replace(self, **changes)

    def _require(self, what: str, name: str, known: Mapping[str, object]) -> None:
        if not (self.saved and name not in BUILT_IN and NAME.fullmatch(name)):
            require_choice(what, name, tuple(known))

    def _checked_options(self) -> dict[str, Any]:
        declared, options = self.declared_options(), {}
        for name, value in sorted(self.options.items()):
            if name in declared:
                try:
                    read = declared[name].read(value)
                except InputError:
                    if not self.saved or name in OPTIONS:
                        raise
                    continue  # The user has changed the option's kind since; its default holds.
                if read != declared[name].default:
                    options[name] = read
            elif self.saved and self.own_strategies:
                options[name] = value
            else:
                raise InputError(
                    tr(
                        "The option “{name}” belongs neither to {strategy} nor to a chosen "
                        "improvement.",
                        name=name,
                        strategy=self.strategy,
                    )
                )
        return options

    def _set(self, **values: object) -> None:
        for name, value in values.items():
            object.__setattr__(self, name, value)


FLAGS = [f.name.replace("_", "-") for f in fields(Recipe) if f.name not in ("options", "saved")]
FLAGS.append("alignment")


def _names(given: str | Sequence[str]) -> tuple[str, ...]:
    parts = given.split(",") if isinstance(given, str) else given
    return tuple(name for part in parts if (name := str(part).strip()))


def _as_text(value: object) -> str:
    """The value of an option that no loaded strategy declares."""
    return ("yes" if value else "no") if isinstance(value, bool) else shlex.quote(str(value))
