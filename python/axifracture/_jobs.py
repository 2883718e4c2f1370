"""A function for each command."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping, Sequence
from typing import Any, Protocol, Union

from . import _client, _toml
from ._errors import AxiFractureWarning
from ._result import Result

FilePath = Union[str, "os.PathLike[str]"]
Case = Union[FilePath, Mapping[str, Any]]
Folders = Union[FilePath, Sequence[FilePath]]

_ARGUMENTS = """

case: a case file, or a dict of its tables. Paths in a dict start from the working folder.
set: other values for some keys, as in {"joint.wall": 12} or {"joint.wall": "0.5 in"}.
out: a folder for the report and the other files.
plugins: one or more folders of further plugins.
threads: how many to use. No result depends on it.
limits: other limits on size, as in {"unknowns": 4e6}.
units: "us" shows the text, plots and report in inches and ksi. Fields keep the units in their names.
"""


class Job(Protocol):
    def __call__(
        self,
        case: Case,
        set: Mapping[str, Any] | None = None,
        *,
        out: FilePath | None = None,
        plugins: Folders = (),
        threads: int | None = None,
        limits: Mapping[str, float] | None = None,
        units: str = "si",
    ) -> Result:
        ...


def _job(command: str, summary: str) -> Job:
    def run(
        case: Case,
        set: Mapping[str, Any] | None = None,
        *,
        out: FilePath | None = None,
        plugins: Folders = (),
        threads: int | None = None,
        limits: Mapping[str, float] | None = None,
        units: str = "si",
    ) -> Result:
        return _run([command, "--units", units, *_options(set, out, threads, limits)], case, plugins)

    run.__name__ = run.__qualname__ = command.replace("-", "_")
    run.__doc__ = summary + _ARGUMENTS
    return run


calibrate = _job("calibrate", "K against crack length, and its polynomial fit.")
life = _job("life", "Cycles from an initial to a final crack.")
path = _job("path", "The trajectory of a mixed-mode crack, and K along it.")
assess = _job("assess", "Static and threshold margins, the critical crack and the allowable load.")
collapse = _job("collapse", "The limit load of the cracked section.")
tolerable = _job("tolerable", "The flaws that are critical now, and after given numbers of cycles.")
sweep = _job("sweep", "Another job over the rows of the case's [sweep].")
optimise = _job("optimise", "The greatest life or reserve, or the least joint that meets its demands.")
reliability = _job("reliability", "The probability of failure under scattered input.")
validate = _job("validate", "A published result against ours. The name of a shipped claim may stand for the case.")
fit_law = _job("fit-law", "Growth-law constants from test data. A file of rates may stand for the case.")
inspect = _job("inspect", "The bodies and edges of a drawing or a mesh, whose file stands for the case.")
mesh = _job("mesh", "K and the strain energy of one crack; with out, its mesh for other programs.")
weight = _job("weight", "The joint's weight function.")


def catalogue(id: str | None = None, *, plugins: Folders = ()) -> Result:
    """The command ``list``: the joints and growth laws, or the parameters of one."""
    return _run(["list"], id, plugins)


def new(id: str, *, plugins: Folders = (), units: str = "si") -> str:
    """The text of a commented case that runs, for a joint or a growth law."""
    return str(_run(["new", "--units", units], id, plugins)["case"])


def _options(
    settings: Mapping[str, Any] | None, out: FilePath | None, threads: int | None, limits: Mapping[str, float] | None
) -> list[str]:
    options: list[str] = []
    for key, value in (settings or {}).items():
        options += ["--set", f"{key}={_toml.value(value, key) if not isinstance(value, str) else value}"]
    for name, most in (limits or {}).items():
        options += ["--limit", f"{name}={most}"]
    if out is not None:
        options += ["--out", os.path.abspath(out)]
    if threads is not None:
        options += ["--threads", str(threads)]
    return options


def _run(arguments: list[str], case: Case | None, plugins: Folders) -> Result:
    folders = [os.path.abspath(one) for one in ([plugins] if isinstance(plugins, (str, os.PathLike)) else plugins)]
    for folder in folders:
        arguments += ["--plugins", folder]
    request: dict[str, Any] = {"arguments": arguments, "folder": os.getcwd()}

    # After two dashes, a name that starts with a dash is still a name.
    if isinstance(case, Mapping):
        arguments += ["--", _client.DICT_CASE]
        request["case"] = _toml.document(case)
    elif case is not None:
        arguments += ["--", os.fspath(case)]
    result = Result(_client.ask(request, folders), request, folders)
    for warning in result["warnings"]:
        warnings.warn(warning, AxiFractureWarning, stacklevel=3)
    return result
