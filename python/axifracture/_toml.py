"""Writes a dict as a case. The standard library only reads TOML."""

from __future__ import annotations

import numbers
import os
from collections.abc import Mapping, Sequence
from typing import Any

from ._errors import InputError


def document(case: Mapping[str, Any]) -> str:
    """A key whose value is None is left out."""
    return "".join(f"{entry}\n" for entry in _entries(case, prefix=""))


def value(given: Any, key: str) -> str:
    # NumPy's arrays and numbers, and pandas's series.
    if hasattr(given, "tolist"):
        given = given.tolist()
    if isinstance(given, (str, os.PathLike)):
        return _quoted(os.fsdecode(given))
    if isinstance(given, bool):
        return str(given).lower()
    if isinstance(given, numbers.Real):
        return repr(float(given))
    if isinstance(given, Mapping):
        return "{ " + ", ".join(_entries(given, prefix=f"{key}.")) + " }"
    if isinstance(given, Sequence) and not isinstance(given, (bytes, bytearray)):
        return "[" + ", ".join(value(item, f"{key}[{number}]") for number, item in enumerate(given, start=1)) + "]"
    raise InputError(f"{key}: a case cannot hold {given!r}. Give a number, text, a list or a dict.", key)


def _entries(table: Mapping[Any, Any], prefix: str) -> list[str]:
    given = ((str(name), item) for name, item in table.items() if item is not None)
    return [f"{_quoted(name)} = {value(item, prefix + name)}" for name, item in given]


def _quoted(text: str) -> str:
    escaped = (letter if letter.isprintable() and letter not in '"\\' else f"\\U{ord(letter):08X}" for letter in text)
    return '"' + "".join(escaped) + '"'
