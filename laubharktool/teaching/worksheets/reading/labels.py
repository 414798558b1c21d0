"""The words with which people label a result, in German and English."""

import re
from difflib import get_close_matches

from laubharktool.teaching.worksheets.reading.steps import has_steps

_WORDS = {
    "raking": "raking|rake|harkaufwand|harkkosten|harken|hark|rechen",
    "walking": "walking|walk|wegeaufwand|wegaufwand|wegekosten|wegkosten|wege|weg|laufwege|"
    "laufweg|laufaufwand|laufen|gehen",
    "transport": "transport|transportation|carting|transportaufwand|transportkosten|abtransport",
    "loading": "loading|ladeaufwand|ladekosten|laden|beladen",
    "total": "gesamtaufwand|gesamtkosten|gesamtsumme|endergebnis|total cost|total costs|"
    "total effort",
    "sum": "summe|sum|gesamt|insgesamt|zusammen|total|ergebnis|result|kosten|cost|costs|aufwand",
    "steps": "steps|schritte|arrows|pfeile|plan|harkplan|nachfolger|lösung|solution|antwort|answer",
    "hubs": "hubs|hub|hubfelder",
    "order": "order|working order|reihenfolge|harkreihenfolge|arbeitsreihenfolge",
}
"""A "sum" may be that of a part, or the total."""
_KEYS = {word: key for key, words in _WORDS.items() for word in words.split("|")}
_LETTERS = {"h": "raking", "w": "walking", "t": "transport", "l": "loading"}

_LEAD_IN = (
    "der|die|das|mein|meine|und|also|somit|damit|ist|ergibt|sich|folgt|insgesamt(?= (?:ist|ergibt))"
    "|the|my|and|so|thus|hence|therefore|we|get"
)
_NAME = "|".join(sorted(_KEYS, key=len, reverse=True))
_LABEL = (
    rf"(?:(?:{_LEAD_IN})\s+)*(?:(?:gesamter|gesamte|total(?= (?:rak|walk|trans|load)))\s+)?"
    rf"(?:(?P<word>{_NAME})\b(?:[ -](?:costs?|effort|aufwand|kosten|gesamt|total)\b)?"
    r"(?:\s+(?P<symbol>K|[HWTL]A?)\b)?|(?P<letter>[HWTL])A?\b|(?P<total>K)(?:_?ges\w*)?\b)"
    r"(?:\s*\([^:=0-9]*\))?"
    r"(?P<link>\s*(?:[:=≈;]|[-=]>|→|[-–](?=\s)|,(?=[0-9])|"
    r"\b(?:ist|is|beträgt|sind|are)\b:?)|\s*$|\s+(?=[0-9\[(]))"
)
_AT_START = re.compile(_LABEL, re.IGNORECASE)
_SHEET = (
    r"(?:(?P<kind>übungs|uebungs|aufgaben|arbeits|work|exercise )?(?:blatt|sheet))"
    r"(?:[\s_-]*(?:nummer|number|nr|no)\b\.?)?\s*(?P<colon>[:=;,])?[\s#_-]*(?P<number>[0-9]{1,4})(?![0-9])"
)
SHEET = re.compile(rf"(?<![^\W\d_]){_SHEET}", re.IGNORECASE)
SHEET_HEADING = re.compile(
    r"(?:(?:meine |my )?(?:lösung|antwort|abgabe|answer|solution)(?:en|s)?\s+"
    rf"(?:zum?|für|to|for)?\s*)?{_SHEET}",
    re.IGNORECASE,
)
SET = re.compile(r"\b(?:set|satz)\s*[:=]?\s*([a-z][0-9][a-z][0-9])\b", re.IGNORECASE)
_FURTHER = re.compile(
    rf"(?:(?<=[,;.])|(?<=[0-9\])])\s)\s*(?={_LABEL}|(?:blatt|sheet)\s*:?\s*[0-9])", re.IGNORECASE
)


def split_label(text: str) -> tuple[str, str]:
    """What the text begins with, by the keys of `_WORDS`, and the rest. The key may be empty."""
    if found := _AT_START.match(text):
        rest, has_link = text[found.end() :].strip(), bool(found["link"].strip())
        if found["word"]:
            key = _KEYS.get(found["word"].lower(), "")
            return "total" if key == "sum" and found["symbol"] else key, rest
        is_tour = ">" in found["link"] or found["link"].strip() in ("→", "-", "–")
        if found["total"] and not is_tour:
            return "total", rest
        if found["letter"] and has_link and not is_tour:
            return _LETTERS[found["letter"].lower()], rest
    elif found := re.match(r"([^\W\d]{6,20})\s*[:=]", text):  # Perhaps misspelt.
        for word in get_close_matches(found[1].lower(), _KEYS, 1, 0.85):
            return _KEYS[word], text[found.end() :].strip()
    return "", text


def split_line(line: str) -> list[str]:
    """Where it holds several results: "Raking 53, walking 12"."""
    key, rest = split_label(line)
    if key in ("sum", "steps") and (split_label(rest)[0] or SHEET_HEADING.match(rest)):
        line = rest  # "Lösung: Harkaufwand 53"
    starts = [0]
    for found in _FURTHER.finditer(line):
        before, after = line[starts[-1] : found.start()], line[found.end() :]
        key, rest = split_label(after)
        # The label's word may also be the unit of a number, or name a term of a sum.
        is_unit = key == "steps" and not has_steps(rest)
        is_term = re.search(r"\+\s*[0-9.,]+$", before) and re.match(r"\w{3,}\s*=", after)
        is_label = key and rest and not (is_unit or is_term or re.match(r"(?i)hub\b", after))
        has_result = re.search("[0-9]", before) and not re.fullmatch(r"\W*[0-9]+[.)]", before)
        if has_result and (is_label or SHEET_HEADING.match(after)):
            starts.append(found.end())
    ends = [*starts[1:], len(line)]
    return [line[start:end].strip() for start, end in zip(starts, ends, strict=True)]
