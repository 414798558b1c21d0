"""A strategy's options, declared once for the panel, the command line and studies."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

from laubharktool.model.errors import InputError
from laubharktool.model.language import tr
from laubharktool.model.numbers import LARGEST, parse_number
from laubharktool.model.parameters import require_choice

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Option(Generic[T]):
    """`name` is the flag without its dashes; `title` and `help` are marked for translation."""

    name: str
    title: str
    help: str
    default: T

    def read(self, value: object) -> T:
        """The checked value, from text as on the command line or from JSON."""
        raise NotImplementedError

    def write(self, value: T) -> str:
        """The value as text that `read` takes back."""
        return "" if value is None else str(value)


@dataclass(frozen=True, eq=False)
class Choice(Option[str]):
    choices: Mapping[str, str]
    """Each value with its title."""

    def read(self, value: object) -> str:
        require_choice(self.name, value, tuple(self.choices))
        return str(value)


@dataclass(frozen=True, eq=False)
class Switch(Option[bool]):
    def read(self, value: object) -> bool:
        if not isinstance(value, bool):
            require_choice(self.name, value, ("yes", "no"))
        return value in (True, "yes")

    def write(self, value: bool) -> str:
        return "yes" if value in (True, "yes") else "no"


@dataclass(frozen=True, eq=False)
class Number(Option[float | None]):
    """A number in a range. A default of None lets the strategy choose."""

    least: float = 0
    most: float = LARGEST
    whole: bool = False

    def read(self, value: object) -> float | None:
        if value in (None, ""):
            return self.default
        number = parse_number(str(value))
        if not self.least <= number <= self.most:
            raise InputError(
                tr(
                    "{name} must be from {least} to {most}, not {value}.",
                    name=self.name,
                    least=float(self.least),
                    most=float(self.most),
                    value=number,
                )
            )
        if self.whole and not number.is_integer():
            raise InputError(
                tr("{name} must be a whole number, not {value}.", name=self.name, value=number)
            )
        return int(number) if number.is_integer() else number
