"""Changes whole values and lines. A random byte nearly always breaks a file's syntax, and gets no further."""

import re
from random import Random

_NUMBERS = "0|-1|1|0.5|1e308|-1e308|1e-320|1e999|nan|inf|1,5|1.000|²|٣|60|90|180|16385|999999|2958466|2147483648"
_SHAPES = "| |true|null|~|[]|{}|[[]]|[1, {a: b}]|{a: [b]}|?|-|*a|&a x|<<|{0}|%s|#REF!"
_TIMES = (
    "T+00:00|T-8784:00|T+8784:00|T+9999:59|0s|1s|8784h|24:00|23:59:60|D+999|H+1e9|312359Z|P999999999D|-PT1H|"
    "0001-01-01|0001-01-01T00:00+23:59|9999-12-31T23:59-23:59|1901-01-01T00:00+14:00|2999-12-31T23:59-12:00|"
    "1900-02-29|29/02|31/12/9999|00/00/00"
)
_PLACES = "90 180|-90 -180|0 0|9000N18000W|89.9999 179.9999"
_ESCAPES = r'\ud800|"\ud800"|"\u0000"|json:"\ud800"|json:[]|json:{}|json:null|json:1e999|json:{"id":[]}|_x0000_'
_LETTERS = "\u202e|\u0301|ß|İ|ﬃ|\U0001f6a8|\x85"
AWKWARD = "|".join((_NUMBERS, _SHAPES, _TIMES, _PLACES, _ESCAPES, _LETTERS)).encode().split(b"|")
AWKWARD += [b"9" * 19, b"9" * 400, b"9" * 5000, b"F" * 15, b"F" * 30, b"0" * 30]
_WINDOW = 3000
"""How many bytes are searched for something to change."""
_VALUES = [
    re.compile(pattern, re.MULTILINE)
    for pattern in (
        rb"\d+",
        rb"\w+",
        rb'(?<==")[^"]*',  # An XML attribute.
        rb"(?<=>)[^<\0]+(?=</)",  # An element's text.
        rb"(?<=: )[^\n]+",  # The rest of a line of YAML.
        rb'(?<=: )(?:"[^"\n]*"|[^\n,\]}]+)',  # A value in JSON or in YAML's braces.
        rb"[^,;\t\n]+",  # A cell.
    )
]
_PIECES = re.compile(rb"<([\w:]++)[^<>]*(?:/>|>[^<]*</\1>)|^[^\n]{0,300}\n", re.MULTILINE)
"""An element with no children, or a line."""


def mutated(data: bytes, longest: int, dice: Random) -> bytes:
    for _change in range(dice.choice((1, 1, 2, 3))):
        [change] = dice.choices((_with_value, _reordered, _stretched), (72, 25, 3))
        start = dice.randrange(len(data) // _WINDOW + 1) * _WINDOW
        data = data[:start] + change(data[start : start + _WINDOW], dice) + data[start + _WINDOW :]
    return data[:longest]


def _with_value(data: bytes, dice: Random) -> bytes:
    """Puts an awkward value, or another of the input's own, in the place of one."""
    for pattern in dice.sample(_VALUES, len(_VALUES)):
        if found := list(pattern.finditer(data)):
            old, new = dice.choice(found), dice.choice(AWKWARD) if dice.random() < 0.65 else dice.choice(found)[0]
            return data[: old.start()] + (b'"%s"' % new if old[0][:1] == b'"' != new[:1] else new) + data[old.end() :]
    return data + dice.choice(AWKWARD)


def _reordered(data: bytes, dice: Random) -> bytes:
    """Removes a piece, or copies another to its side."""
    if not (found := list(_PIECES.finditer(data))):
        return data + data
    old = dice.choice(found)
    return data[: old.start()] + dice.choice((b"", old[0] + dice.choice(found)[0])) + data[old.end() :]


def _stretched(data: bytes, dice: Random) -> bytes:
    """Repeats a few bytes many times, which shows up work that grows with the square of the length."""
    at = dice.randrange(len(data) + 1)
    run = data[at : at + dice.choice((1, 1, 2, 3, 5))]
    return data[:at] + run * (dice.choice((70, 1900, 7000, 60_000)) // max(len(run), 1)) + data[at:]
