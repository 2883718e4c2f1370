"""What a call can raise, and warn of."""

from __future__ import annotations


class AxiFractureError(Exception):
    """A call has no result."""


class InputError(AxiFractureError, ValueError):
    """The case or an option is wrong. The message says how to fix it."""

    def __init__(self, message: str, key: str | None = None, file: str | None = None, line: int | None = None) -> None:
        super().__init__(message)
        self.key = key
        """The key at fault, such as ``joint.wall``; failing that, the file or the option."""
        self.file = file
        self.line = line


class ComputationError(AxiFractureError):
    """The input is sound, but no trustworthy answer was found."""


class EngineError(AxiFractureError):
    """The tool was not found, or its process ended during the call. The next call starts it again."""


class AxiFractureWarning(UserWarning):
    """Something to know before you rely on a result."""
