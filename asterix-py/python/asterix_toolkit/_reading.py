"""One pass over the input, and what becomes of its faults."""

from __future__ import annotations

import itertools
import logging
import sys
import warnings
from collections.abc import Generator, Iterator
from types import FrameType, TracebackType
from typing import TYPE_CHECKING, Any

from . import _native
from ._options import OnFault

if TYPE_CHECKING:
    from typing_extensions import Self

Record = dict[str, Any]

MOST_FAULTS_KEPT: int = 1000

_log: logging.Logger = logging.getLogger("asterix_toolkit")


class AsterixWarning(UserWarning):
    """The result may not be what was meant."""


class FaultWarning(AsterixWarning):
    """Parts of the input could not be read.

    `count` is their number, and `faults` holds the messages of the first thousand.
    """

    count: int
    faults: list[str]


class FaultError(ValueError):
    """A part of the input could not be read, and `on_fault` is "raise"."""


def warn(warning: Warning) -> None:
    """Warn in the name of the first caller outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(warning, stacklevel=level)


class Faults:
    """The faults of one pass."""

    def __init__(self, on_fault: OnFault) -> None:
        self.fault_count: int = 0
        self.faults: list[str] = []
        self.on_fault: OnFault = on_fault

    def watch(self, stream: _native.Stream) -> Generator[Any, None, None]:
        """Yield the data of a stream, and deal with all else that it says."""
        is_live, told = False, 0
        try:
            for kind, value in stream:
                if kind == "data":
                    yield value
                elif kind == "fault":
                    self._add(value)
                    # A feed has no end to wait for.
                    if is_live and self.fault_count >= 10 * told:
                        told = self._tell(told)
                elif kind == "warning":
                    warn(AsterixWarning(value))
                else:
                    is_live |= kind == "listening"
                    _log.info("listening on %s" if kind == "listening" else "%s", value)
        finally:
            stream.close()
            self._tell(told)

    def _add(self, fault: str) -> None:
        self.fault_count += 1
        if len(self.faults) < MOST_FAULTS_KEPT:
            self.faults.append(fault)
        if self.on_fault == "raise":
            raise FaultError(fault)

    def _tell(self, told: int) -> int:
        if self.on_fault == "warn" and self.fault_count > told:
            many = "1 fault:" if self.fault_count == 1 else f"{self.fault_count} faults, the first:"
            warning = FaultWarning(f"{many} {self.faults[0]}")
            warning.count, warning.faults = self.fault_count, list(self.faults)
            warn(warning)
        return self.fault_count


class Reading:
    """What has faults to show."""

    _faults: Faults

    @property
    def fault_count(self) -> int:
        """How many parts of the input could not be read, so far."""
        return self._faults.fault_count

    @property
    def faults(self) -> list[str]:
        """The messages of the first thousand faults. Each names the input, the place and the cause."""
        return self._faults.faults


class Records(Reading, Iterator[Record]):
    """An iterator of records as dicts. `close`, or the end of a `with`, lets go of the file or socket."""

    def __init__(self, stream: _native.Stream, on_fault: OnFault) -> None:
        self._faults = Faults(on_fault)
        self._stream: _native.Stream = stream
        self._lists: Generator[list[Record], None, None] = self._faults.watch(stream)
        self._records: Iterator[Record] = itertools.chain.from_iterable(self._lists)

    def __next__(self) -> Record:
        return next(self._records)

    def close(self) -> None:
        """Stop reading."""
        self._records = iter(())
        self._stream.close()
        self._lists.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None, at: TracebackType | None) -> None:
        self.close()
