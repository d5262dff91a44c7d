"""The arguments that the functions share, and their checks."""

from __future__ import annotations

import functools
import io
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import IO, Any, Literal, TypedDict

from . import _native

Path = str | os.PathLike[str]
Buffer = bytes | bytearray | memoryview
OneSource = Path | Buffer | IO[bytes] | io.BufferedIOBase | io.RawIOBase
Source = OneSource | Iterable[OneSource]
Category = int | str
Picks = Mapping[int, str] | Mapping[str, str]
OnFault = Literal["warn", "raise", "ignore"]


class SpecOptions(TypedDict, total=False):
    """Which specs to use."""

    editions: Picks
    refs: Picks
    sps: Picks
    specs: Path | Iterable[Path]


class Options(SpecOptions, total=False):
    """How to read."""

    on_fault: OnFault
    input_format: str
    port: int | Iterable[int]
    interface: str
    sender: str


@dataclass(frozen=True)
class Request:
    """What to read, in the types that the native half takes."""

    inputs: list[str | bytes | tuple[str, Callable[[int], bytes]]]
    specs: _native.Specs
    categories: list[int]
    filter: str | None
    fields: list[str]
    input_format: str
    ports: list[int]
    interface: str | None
    sender: str | None
    on_fault: OnFault

    def can_repeat(self) -> bool:
        """Whether reading again would give the same."""
        return all(isinstance(one, bytes) or isinstance(one, str) and os.path.isfile(one) for one in self.inputs)


def request(
    source: Source,
    cat: Category | Iterable[Category] | None,
    where: str | None,
    fields: str | Iterable[str] | None,
    options: Options,
) -> Request:
    """Check the arguments of a function that reads."""
    refuse_unknown(options, Options)
    on_fault = options.get("on_fault", "warn")
    if on_fault not in ("warn", "raise", "ignore"):
        raise ValueError(f"on_fault is {on_fault!r}: expected 'warn', 'raise' or 'ignore'")
    if not isinstance(where, str | None):
        raise TypeError(f"where is {where!r}: expected a string, such as 'altitude > 30000'")
    ports: list[int] = _several(options.get("port"))
    if not all(0 <= port <= 65535 for port in ports):
        raise ValueError(f"port is {options['port']!r}: expected 0 to 65535")
    inputs = [_input(one) for one in ([source] if hasattr(source, "read") else _several(source))]
    if not inputs:
        raise ValueError("there is nothing to read: no source was given")
    is_live = any(isinstance(one, str) and "://" in one for one in inputs)
    if not is_live and (options.get("interface") or options.get("sender")):
        raise ValueError("interface and sender apply to a live address")
    return Request(
        inputs=inputs,
        specs=specs(options),
        categories=[category(one) for one in _several(cat)],
        filter=where,
        fields=fields.split(",") if isinstance(fields, str) else _several(fields),
        input_format=options.get("input_format", "auto"),
        ports=ports,
        interface=options.get("interface"),
        sender=options.get("sender"),
        on_fault=on_fault,
    )


def refuse_unknown(options: Mapping[str, object], known: type) -> None:
    """Raise what Python does for a keyword that a function lacks."""
    for name in options.keys() - known.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {name!r}")


def category(value: object) -> int:
    """The number of a category that is given as 48, '048' or 'CAT048'."""
    if not isinstance(value, str) and not hasattr(value, "__index__"):
        raise TypeError(f"{value!r} is not a category: expected a number, such as 48")
    return _native.parse_category(str(value))


def specs(options: SpecOptions) -> _native.Specs:
    """Load the specs. The user's files may have changed, so only the bundled ones are kept for the next call."""
    picks = [_picks(options, name) for name in ("editions", "refs", "sps")]
    paths = [os.fsdecode(path) for path in _several(options.get("specs"))]
    return _native.Specs(paths, *picks) if paths else _bundled(*picks)


@functools.lru_cache(maxsize=8)
def _bundled(*picks: tuple[tuple[int, str], ...]) -> _native.Specs:
    return _native.Specs([], *picks)


def _picks(options: Mapping[str, object], name: str) -> tuple[tuple[int, str], ...]:
    picks = {} if options.get(name) is None else options[name]
    # A float would turn edition 1.30 into 1.3.
    if not isinstance(picks, Mapping) or not all(isinstance(version, str) for version in picks.values()):
        raise TypeError(f"{name} is {picks!r}: expected categories with strings, such as {{48: '1.23'}}")
    return tuple((category(number), version) for number, version in picks.items())


def _several(value: Any) -> list[Any]:
    if isinstance(value, str | Buffer) or not isinstance(value, Iterable):
        return [] if value is None else [value]
    return list(value)


def _input(source: Any) -> str | bytes | tuple[str, Callable[[int], bytes]]:
    if isinstance(source, str | os.PathLike):
        return os.fsdecode(source)
    if isinstance(source, Buffer):
        return bytes(source)
    if isinstance(source, io.TextIOBase):
        raise TypeError("the file is open as text: open it with mode 'rb'")
    if not hasattr(source, "read"):
        raise TypeError(f"cannot read a {type(source).__name__}: expected a path, bytes or a binary file")
    # `read1` gives what a pipe has so far, where `read` waits for more.
    return str(getattr(source, "name", "file object")), getattr(source, "read1", source.read)
