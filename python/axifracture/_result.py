"""A command's result, its tables and its figures."""

from __future__ import annotations

import base64
import html
import importlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from . import _client
from ._errors import AxiFractureError

if TYPE_CHECKING:
    import numpy.typing
    import pandas

# The first of these that a result has is its main table.
_MAIN_TABLES = ("rows", "points", "claims", "bodies")


@dataclass(frozen=True)
class Figure:
    """A plot or a picture, which a notebook shows."""

    svg: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg


class Result(dict[str, Any]):
    """The JSON object that the command prints, as a dict."""

    def __init__(self, answer: dict[str, Any], request: dict[str, Any], plugins: Sequence[str]) -> None:
        super().__init__(answer["result"])
        self.passed: bool = answer["passed"]
        """False if a verdict went against: a flaw is not acceptable, a claim differs, or no design is feasible."""
        self.files: list[str] = answer["files"]
        """What was written to ``out``."""
        self._origin = (_client.name(), answer["id"])
        self._request = request
        self._plugins = plugins
        self._shown: dict[str, Any] | None = answer["shown"]

    @property
    def text(self) -> str:
        """What the command prints without ``--json``."""
        return str(self._show()["text"])

    @property
    def figures(self) -> dict[str, Figure]:
        """By name, such as ``curve`` or ``growth``."""
        return {name: Figure(svg) for name, svg in self._show()["figures"].items()}

    def table(self, name: str | None = None) -> dict[str, list[Any]]:
        """A list of the result, as columns. An inner value is named like ``result.cycles``, and a missing one is None.

        Left out, the name is that of the main list: ``points``, or a sweep's ``rows``.
        A sweep's ``points`` are those of all its rows, each with the row's parameters.
        """
        if name == "points" and "rows" in self:
            return _columns([{**row["parameters"], **point} for row in self["rows"] for point in _points_of(row)])
        lists = [key for key, value in self.items() if isinstance(value, list) and value and isinstance(value[0], dict)]
        name = name or next((main for main in _MAIN_TABLES if main in lists), None)
        if name is None or name not in lists:
            raise KeyError(f"Name one of this result's tables: {', '.join(lists) or 'it has none'}.")
        return _columns(self[name])

    def to_pandas(self, name: str | None = None) -> pandas.DataFrame:
        """That table as a data frame."""
        return _optional("pandas").DataFrame(self.table(name))

    def to_numpy(self, name: str | None = None) -> numpy.typing.NDArray[Any]:
        """That table as a structured array. A missing number is NaN."""
        columns = self.table(name)
        kinds = [(column, float if all(map(_is_number, values)) else object) for column, values in columns.items()]
        array: numpy.typing.NDArray[Any] = _optional("numpy").array(list(zip(*columns.values())), dtype=kinds)
        return array

    def _repr_html_(self) -> str:
        warnings = "".join(f"<p><b>Warning:</b> {html.escape(warning)}</p>" for warning in self["warnings"])
        images = "".join(_image(name, figure) for name, figure in self.figures.items())
        return f"{warnings}<pre>{html.escape(self.text)}</pre>{images}"

    def _show(self) -> dict[str, Any]:
        """Figures are drawn only when asked for. The engine keeps its last few results, and runs any other again."""
        client, call = self._origin
        if self._shown is None and client == _client.name():
            self._shown = _client.ask({"show": call})["shown"]
        if self._shown is None:
            again = _client.ask({**self._request, "shows": True}, self._plugins)
            if any(self.get(key) != value for key, value in again["result"].items()):
                raise AxiFractureError("The result or its input has changed since the run. Run it again to show it.")
            self._shown = again["shown"]
        return self._shown


def _points_of(row: dict[str, Any]) -> list[dict[str, Any]]:
    """A row that failed keeps its place, with the reason."""
    return (row.get("result") or {}).get("points") or [{"failure": row.get("error")}]


def _columns(rows: list[dict[str, Any]]) -> dict[str, list[Any]]:
    flat = [dict(_flattened(row)) for row in rows]
    names = dict.fromkeys(name for row in flat for name in row)
    return {name: [row.get(name) for row in flat] for name in names}


def _flattened(row: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in row.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value


def _is_number(value: object) -> bool:
    return value is None or (isinstance(value, (int, float)) and not isinstance(value, bool))


def _optional(package: str) -> Any:
    try:
        return importlib.import_module(package)
    except ImportError as failure:
        raise ImportError(f"This needs {package}. Install it, or use table(), which needs nothing.") from failure


def _image(name: str, figure: Figure) -> str:
    """As an image, a figure shares no id with another, and a notebook that is not trusted shows it too."""
    data = base64.b64encode(figure.svg.encode()).decode()
    return f'<img alt="{html.escape(name)}" style="max-width: 100%" src="data:image/svg+xml;base64,{data}">'
