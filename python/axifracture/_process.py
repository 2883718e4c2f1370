"""One process of ``axifracture serve``."""

from __future__ import annotations

import collections
import contextlib
import json
import os
import queue
import shutil
import subprocess
import sys
import threading
import time
from typing import IO, Any, cast

from ._errors import EngineError

PROTOCOL = 1

# A run that has not stopped so long after its cancellation is ended with its process.
_PATIENCE_SECONDS = 1.0

# On Windows a wait with no end cannot be interrupted.
_POLL_SECONDS = 0.1

_KEPT_ERROR_LINES = 20


class NotBegun(EngineError):
    """The process was dead before it took the request, so another may safely be asked."""


def tool_command() -> list[str]:
    named = os.environ.get("AXIFRACTURE")
    if named and named.endswith(".dll") and os.path.isfile(named):
        return ["dotnet", os.path.abspath(named)]
    found = shutil.which(named or "axifracture")
    if found:
        return [os.path.abspath(found)]
    where = f"AXIFRACTURE is {named!r}, which is no program" if named else "The tool axifracture is not on PATH"
    raise EngineError(f"{where}. Install the tool with `dotnet tool install`, and set AXIFRACTURE to its path.")


class Process:
    """It answers one request at a time."""

    def __init__(self) -> None:
        command = [*tool_command(), "serve"]
        try:
            self._child = _start(command)
        except OSError as failure:
            raise EngineError(f"{command[0]} could not be started: {failure}") from failure
        self._input = cast(IO[bytes], self._child.stdin)

        # An empty line stands for the end of the output.
        self._lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._complaints: collections.deque[str] = collections.deque(maxlen=_KEPT_ERROR_LINES)
        self._error_reader = threading.Thread(target=self._read_errors, daemon=True)
        self._error_reader.start()
        threading.Thread(target=self._read_output, daemon=True).start()
        try:
            self._greet(command[0])
        except BaseException:
            self.kill()
            raise

    @property
    def pid(self) -> int:
        return self._child.pid

    @property
    def is_alive(self) -> bool:
        return self._child.poll() is None

    def ask(self, request: dict[str, Any]) -> dict[str, Any]:
        try:
            self._send(request)
            has_begun = bool(self._next_line())
        except OSError:
            has_begun = False
        except BaseException:
            # Half of the request may have been sent.
            self.kill()
            raise
        if not has_begun:
            raise NotBegun(self._obituary())
        try:
            line = self._next_line()
        except BaseException:
            self._cancel(request["id"])
            raise
        if not line.endswith(b"\n"):
            raise EngineError(self._obituary())
        return cast("dict[str, Any]", json.loads(line))

    def close(self) -> None:
        """The end of its input lets it remove any half-written files."""
        with contextlib.suppress(OSError, subprocess.TimeoutExpired):
            self._input.close()
            self._child.wait(_PATIENCE_SECONDS)
        self.kill()

    def kill(self) -> None:
        self._child.kill()
        self._child.wait()
        with contextlib.suppress(OSError):
            self._input.close()

    def _greet(self, program: str) -> None:
        line = self._next_line()
        with contextlib.suppress(ValueError, AttributeError):
            if json.loads(line).get("protocol") == PROTOCOL:
                return
        said = line.decode(errors="replace").strip() or self._obituary()
        raise EngineError(f"{program} does not answer as this client expects; it needs AxiFracture 0.3 or later. {said}")

    def _send(self, message: dict[str, Any]) -> None:
        self._input.write(json.dumps(message).encode() + b"\n")
        self._input.flush()

    def _next_line(self, seconds: float = float("inf")) -> bytes:
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            with contextlib.suppress(queue.Empty):
                return self._lines.get(timeout=_POLL_SECONDS)
        return b""

    def _cancel(self, number: int) -> None:
        has_stopped = False
        try:
            with contextlib.suppress(OSError):
                self._send({"cancel": number})
                has_stopped = bool(self._next_line(_PATIENCE_SECONDS))
        finally:
            if not has_stopped:
                self.kill()

    def _obituary(self) -> str:
        self.close()
        self._error_reader.join(_PATIENCE_SECONDS)
        return f"The engine ended with status {self._child.returncode}. {''.join(self._complaints)}".strip()

    def _read_output(self) -> None:
        with cast(IO[bytes], self._child.stdout) as output:
            for line in output:
                self._lines.put(line)
        self._lines.put(b"")

    def _read_errors(self) -> None:
        with cast(IO[bytes], self._child.stderr) as errors:
            for line in errors:
                self._complaints.append(line.decode(errors="replace"))


def _start(command: list[str]) -> subprocess.Popen[bytes]:
    """In a group of its own, so that Ctrl-C reaches only Python, which cancels the run and keeps the process."""
    pipe = subprocess.PIPE
    if sys.platform == "win32":
        flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, creationflags=flags)
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True)
