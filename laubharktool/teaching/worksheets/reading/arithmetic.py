"""A result as people write it: `53`, `2·(3 + 4)`, `5 + 3 = 8 Schritte` or `8 = 5 + 3`."""

import math
import re

from laubharktool.teaching.worksheets.answers import Stated

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_WORD = r"[^\W\d]\w*"
_TOKEN = re.compile(rf"\s*({_NUMBER}|[-+*/()√⌈⌉])")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([., '])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_SPELLINGS = [
    (re.compile(pattern, re.IGNORECASE), sign)
    for pattern, sign in (
        (r"[·⋅∙•×∗]|\b(?:mal|times)\b|(?<=[0-9)⌉])\s*x\s*(?=[0-9(⌈√])", "*"),
        (r"\bplus\b", "+"),
        (r"[−–]", "-"),
        (r"\b(?:sqrt|wurzel)\s*", "√"),
        (r"=+>|⇒|≈|~|=+|\b(?:ergibt|macht|gleich|also|equals|makes|gives)\b", "="),
        (r"[\[{]", "("),
        (r"[\]}]", ")"),
    )
]
_HEDGE = re.compile(
    r"\b(?:oder|or|bzw|nein|no|nicht|not|statt|instead|vielleicht|maybe|eigentlich|actually|"
    r"korrektur|correction|bis)\b\W*[0-9]",
    re.IGNORECASE,
)
_REMARK = re.compile(r"\([^()]*[^\W\d_]{2}[^()]*\)|(?:#|//|(?:[,;.]|\s-)\s+(?=[^\W\d]{2}))[^=]*$")
_FILLER = re.compile(
    r"^\W*(?:(?:ca|circa|etwa|rund|ungefähr|about|approx|insgesamt|zusammen|summe|sum|gesamt|"
    r"total|ergebnis|result)\b[.:]?\s*)+",
    re.IGNORECASE,
)
_UNIT = re.compile(rf"(?<=[0-9)])(?:(?:\s+{_WORD}|[^\W\d]{{2,}}|m\b)\.?)+")
_LONGEST = 4000


def read_result(text: str, line: str) -> Stated:
    """The number that stands alone is the result, and a sum beside it is the working."""
    if len(text) > _LONGEST or _HEDGE.search(text):
        return Stated(line)
    for pattern, sign in _SPELLINGS:
        text = pattern.sub(sign, text)
    certain = not any(map(has_digit, _REMARK.findall(text)))
    text = _REMARK.sub(" ", text)
    # "8 (5 + 3)" and "5 + 3 → 8" are equations too.
    text = re.sub(rf"^\s*({_NUMBER})\s+\((.*[+*].*)\)\s*$", r"\1 = \2", text)
    text = re.sub(rf"^([^>→]*[+*][^>→]*?)(?:-+>|→)(\s*{_NUMBER}\D*)$", r"\1=\2", text)
    sides = [_plain(side) for side in text.split("=") if has_digit(side)]
    sums = [_terms(side) for side in sides]
    alone = [k for k, side in enumerate(sides) if _readings(side)]
    certain = certain and all(sums[k] or k in alone or is_formula(s) for k, s in enumerate(sides))
    if not alone:
        last = sums[-1] if sums else []
        return Stated(line, (sum(last),), tuple(last), certain) if last else Stated(line)
    place = alone[-1]
    values = _readings(sides[place])
    if any(abs(_readings(sides[k])[0] - values[0]) > 0.01 for k in alone):
        return Stated(line)
    # In "5 + 3 = 8 + 2 = 10", only the sum next to the result leads to it.
    working = [terms for k, terms in enumerate(sums) if terms and k not in alone]
    beside = next(
        filter(
            None, (sums[k] for k in (place - 1, place + 1) if 0 <= k < len(sums) and k not in alone)
        ),
        [],
    )
    terms = next((t for t in working if abs(sum(t) - sum(beside)) < 0.01), beside)
    return Stated(line, values, tuple(terms), certain)


def numbers_in(text: str) -> list[float]:
    return [float(number.replace(",", ".")) for number in re.findall(_NUMBER, text)]


def has_digit(text: str) -> bool:
    return re.search("[0-9]", text) is not None


def is_formula(text: str) -> bool:
    """Whether it names the parts in place of their values: "1·raking + 2·walking"."""
    terms = [term for term in re.split("[+=]", text) if term.strip()]
    has_words = all(re.search(r"(?:^|[*·×])\s*[^\W\d]", term.strip()) for term in terms)
    is_weighted = all(len(numbers_in(term)) <= bool(re.search("[*·×]", term)) for term in terms)
    return has_words and is_weighted and (len(terms) != 1)


def _plain(side: str) -> str:
    """Without units, and without the words and marks around a number that change nothing."""
    return _UNIT.sub("", _FILLER.sub("", side)).strip(' \t.,;:!?_✓✔"“”„')


def _readings(side: str) -> tuple[float, ...]:
    """Of a number that stands alone."""
    found = numbers_in(side) if re.fullmatch(_NUMBER, side) else []
    if grouped := _GROUPED.fullmatch(side):
        found += numbers_in(side.replace(grouped[1], ""))
    return tuple(filter(math.isfinite, found))


def _terms(text: str) -> list[float]:
    """Those of a sum; none if it is no arithmetic. `2·(3 + 4)` has the terms 6 and 8."""
    tokens = _TOKEN.findall(text)
    if "".join(tokens) != "".join(text.split()):
        return []
    try:
        pending = tokens[::-1]
        terms = _sum(pending)
    except (ArithmeticError, IndexError, ValueError, RecursionError):
        return []
    return terms if not pending and math.isfinite(sum(terms)) else []


def _sum(pending: list[str]) -> list[float]:
    """By recursive descent. `pending` has the next token last."""
    products = [_product(pending)]
    while pending and pending[-1] in "+-":
        sign = 1 if pending.pop() == "+" else -1
        products.append([sign * term for term in _product(pending)])
    return products[0] if len(products) == 1 else [sum(terms) for terms in products]


def _product(pending: list[str]) -> list[float]:
    terms = _factor(pending)
    while pending and pending[-1] in "*/(√⌈":
        operator = pending.pop() if pending[-1] in "*/" else "*"
        other = _factor(pending)
        if operator == "/":
            terms = [term / sum(other) for term in terms]
        elif len(terms) == 1:
            terms = [terms[0] * term for term in other]
        else:
            terms = [term * sum(other) for term in terms]
    return terms


def _factor(pending: list[str]) -> list[float]:
    token = pending.pop()
    if token == "√":
        return [math.sqrt(sum(_factor(pending)))]
    if token in "(⌈":
        terms = _sum(pending)
        if pending.pop() != {"(": ")", "⌈": "⌉"}[token]:
            raise ValueError(token)
        return terms if token == "(" else [math.ceil(sum(terms))]
    return [float(token.replace(",", "."))]
