"""Numbers as people type them, kept exact."""

import re
from fractions import Fraction
from functools import lru_cache

from allee_atlas import limits

DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
MINUS_SIGNS = str.maketrans(dict.fromkeys("−–‐‑", "-"))
_NUMBER = re.compile(rf"([-+]?)\s*({DECIMAL})(?:\s*/\s*({DECIMAL}))?")
_LEAST, _MOST = Fraction(1e-150), Fraction(1e150)
_DECIMAL_COMMA = re.compile(r"[-+]?[0-9]+,[0-9]+(?:[eE][-+]?[0-9]+)?")
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")


def parse_number(value: object) -> Fraction:
    """Read `0.2`, `1e-3`, `500/27`, `−4` or `0,5` exactly. Raises ValueError with the cause."""
    if isinstance(value, Fraction):
        return value
    return _from_text("" if value is None else str(value))


@lru_cache(maxsize=4096)
def _from_text(text: str) -> Fraction:
    if not (text := text.translate(MINUS_SIGNS).strip()):
        raise ValueError("the value is missing")
    if len(text) > limits.NUMBER_LENGTH:
        raise ValueError(f"a number may have at most {limits.NUMBER_LENGTH} characters")
    if _THOUSANDS.fullmatch(text):
        readings = f"{text.replace(',', '')} or {text.replace(',', '.')}"
        raise ValueError(f"'{text}' is ambiguous; write {readings}")
    if _DECIMAL_COMMA.fullmatch(text):
        text = text.replace(",", ".")
    match = _NUMBER.fullmatch(text)
    if match is None:
        raise ValueError(f"expected a number such as 0.5, 1e-3 or 500/27, not '{text}'")
    number = -_decimal(match[2]) if match[1] == "-" else _decimal(match[2])
    if match[3] and _decimal(match[3]) == 0:
        raise ValueError(f"'{text}' divides by zero")
    return number / _decimal(match[3]) if match[3] else number


def _decimal(text: str) -> Fraction:
    _, _, exponent = text.lower().partition("e")
    if abs(int(exponent or 0)) <= 400:
        number = Fraction(text)
        if not number or _LEAST <= number <= _MOST:
            return number
    raise ValueError(f"'{text}' lies outside the range 1e-150 to 1e150")


def parse_count(value: object) -> int:
    """Read a whole number, which may be written `1e4`."""
    number = parse_number(value)
    if number.denominator != 1:
        raise ValueError(f"expected a whole number, not '{value}'")
    return number.numerator
