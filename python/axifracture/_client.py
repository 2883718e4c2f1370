"""The one engine that all calls share."""

from __future__ import annotations

import atexit
import os
import threading
import uuid
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ._errors import ComputationError, InputError
from ._process import NotBegun, Process

# The file that a dict stands for. It names the result's files, and lies in the working folder.
DICT_CASE = "case.toml"


class _Client:
    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.process: Process | None = None
        self.calls = 0

        # A result may be pickled into another program, whose calls have the same numbers.
        self.name = uuid.uuid4().hex

        # What each folder of plugins held when the process first used it.
        self.builds: dict[str, list[tuple[Path, int]]] = {}

    def ask(self, request: dict[str, Any], plugins: Sequence[str]) -> dict[str, Any]:
        with self.lock:
            builds = {folder: _build_of(folder) for folder in plugins}
            if any(self.builds.get(folder, build) != build for folder, build in builds.items()):
                self.close()
            self.builds.update(builds)
            self.calls += 1
            numbered = {**request, "id": self.calls}
            try:
                return self._running().ask(numbered)
            except NotBegun:
                return self._running().ask(numbered)

    def close(self) -> None:
        with self.lock:
            if self.process:
                self.process.close()
            self.process = None
            self.builds = {}

    def _running(self) -> Process:
        if self.process and not self.process.is_alive:
            self.process.kill()
            self.process = None
        self.process = self.process or Process()
        return self.process


_client = _Client()

# Those of a parent process. Collecting one in a child would flush and close the parent's pipes.
_inherited: list[_Client] = []


def close() -> None:
    """Ends the engine's process, and frees its memory. The next call starts another."""
    _client.close()


def name() -> str:
    return _client.name


def ask(request: dict[str, Any], plugins: Sequence[str] = ()) -> dict[str, Any]:
    """The engine's answer, unless that is an error. A plugin that has been rebuilt gets a fresh process."""
    answer = _client.ask(request, plugins)
    error = answer.get("error")
    if not error:
        return answer
    if error["kind"] != "input":
        raise ComputationError(error["message"])
    raise _input_error(error, has_file="case" not in request)


def _input_error(error: dict[str, Any], has_file: bool) -> InputError:
    place = error.get("place") or ""
    file, _, line = place.rpartition(":")
    if not has_file and place.startswith(DICT_CASE):
        return InputError(error["message"].removeprefix(f"{place}: "), error["key"])
    if line.isdigit():
        return InputError(error["message"], error["key"], file, int(line))
    return InputError(error["message"], error.get("key"))


def _build_of(folder: str) -> list[tuple[Path, int]]:
    files = [Path(folder)] if os.path.isfile(folder) else Path(folder).rglob("*")
    of_plugins = (file for file in files if file.suffix == ".dll" or file.parent.name == "banks")
    return sorted((file, file.stat().st_mtime_ns) for file in of_plugins if file.exists())


def _forget_parent() -> None:
    global _client
    _inherited.append(_client)
    _client = _Client()


atexit.register(close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_parent)
