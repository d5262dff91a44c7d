"""ASTERIX recordings and feeds as DataFrames and dicts.

A source is a path, a live address such as "udp://239.1.2.3:8600", bytes, a binary file object, or a list of those.
Its framing and each sender's edition are told from the data. The functions take these options, with the meanings of
the `asterix` command's flags:

    editions, refs, sps: For a category, its edition, REF edition or SP layout, as in `{48: "1.23"}`.
    specs: Your own YAML: a file or a folder, or several.
    input_format: The framing, such as "raw", "pcap" or "final".
    port: In a capture, only these ports.
    interface, sender: For a feed, where to join its multicast group, and the only address to accept.
    on_fault: If a part of the input cannot be read, "warn" (the default) gives a `FaultWarning` with the count,
        "raise" gives a `FaultError` at the first, and "ignore" only counts.
"""

from __future__ import annotations

import datetime
import json
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, cast

from . import _native, _options
from ._options import Buffer, Category, Options, Path, Source, SpecOptions
from ._reading import AsterixWarning, FaultError, FaultWarning, Record, Records, warn
from ._table import Table

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = [
    "AsterixWarning",
    "FaultError",
    "FaultWarning",
    "Records",
    "Table",
    "decode",
    "encode",
    "read",
    "table",
    "targets",
    "validate",
]
__version__: str = _native.VERSION


def targets(
    source: Source,
    *,
    cat: Category | Iterable[Category] | None = None,
    where: str | None = None,
    fields: str | Iterable[str] | None = None,
    sites: Path | None = None,
    date: datetime.date | str | None = None,
    **options: Unpack[Options],
) -> Table:
    """A row for each target report of any category, with the columns of `asterix targets`.

    Args:
        source: What to read. The package's documentation describes it, and the other options.
        cat: Only these categories.
        where: Only the reports of which this is true, such as "altitude > 30000".
        fields: Only these columns.
        sites: A CSV file that says where the sensors stand.
        date: The UTC date on which the input starts, if its time stamps do not tell.
    """
    if isinstance(date, datetime.datetime):
        date = (date.astimezone(datetime.timezone.utc) if date.tzinfo else date).date()
    day = date.isoformat() if isinstance(date, datetime.date) else date
    path = None if sites is None else os.fsdecode(sites)
    return Table(_options.request(source, cat, where, fields, options), lambda asked: _native.targets(asked, path, day))


def table(
    source: Source,
    cat: Category,
    *,
    where: str | None = None,
    fields: str | Iterable[str] | None = None,
    **options: Unpack[Options],
) -> Table:
    """A row for each record of one category, and a column for each field, as in the command's Parquet.

    Args:
        source: What to read. The package's documentation describes it, and the other options.
        cat: The category.
        where: Only the records of which this is true.
        fields: Only these paths or roles, such as ["time", "040/RHO", "callsign"].
    """
    number = _options.category(cat)
    return Table(_options.request(source, number, where, fields, options), lambda asked: _native.table(asked, number))


def read(
    source: Source,
    *,
    cat: Category | Iterable[Category] | None = None,
    where: str | None = None,
    fields: str | Iterable[str] | None = None,
    keep_undecoded: bool = False,
    **options: Unpack[Options],
) -> Records:
    """Iterate over the records, as dicts in the JSON form.

    Args:
        source: What to read. The package's documentation describes it, and the other options.
        cat: Only these categories.
        where: Only the records of which this is true.
        fields: Only these paths or roles.
        keep_undecoded: Also give, as hex, the blocks that have no spec and the rest of damaged ones.
    """
    if keep_undecoded and (where or fields):
        raise ValueError("keep_undecoded keeps everything, so it goes with neither where nor fields")
    request = _options.request(source, cat, where, fields, options)
    return Records(_native.records(request, keep_undecoded), request.on_fault)


def decode(
    data: Buffer,
    *,
    cat: Category | Iterable[Category] | None = None,
    where: str | None = None,
    fields: str | Iterable[str] | None = None,
    keep_undecoded: bool = False,
    **options: Unpack[Options],
) -> list[Record]:
    """The records of a datagram or of other bytes, as `read` gives them."""
    if not isinstance(data, Buffer):
        raise TypeError(f"decode takes bytes, not {type(data).__name__}: see read() for files, bytes.fromhex() for hex")
    return list(read(data, cat=cat, where=where, fields=fields, keep_undecoded=keep_undecoded, **options))


def encode(records: Mapping[str, Any] | Iterable[Mapping[str, Any]], **options: Unpack[SpecOptions]) -> bytes:
    """The data blocks of one record or several in the JSON form.

    Raises:
        ValueError: A record has a mistake, or a value does not fit. The message names the record and the field.
    """
    _options.refuse_unknown(options, SpecOptions)
    lines = []
    for index, record in enumerate([records] if isinstance(records, Mapping) else records):
        if not isinstance(record, Mapping):
            raise TypeError(f"records[{index}] is a {type(record).__name__}: expected a dict")
        lines.append(_JSON.encode(record))
    blocks, warnings = _options.specs(options).encode("\n".join(lines).encode())
    for warning in warnings:
        warn(AsterixWarning(warning))
    return blocks


def validate(
    source: Source | Mapping[str, Any] | Iterable[Mapping[str, Any]],
    *,
    cat: Category | Iterable[Category] | None = None,
    **options: Unpack[Options],
) -> dict[str, Any]:
    """Check a source, or records as dicts, against the standards' ranges, codes and encoding rules.

    Returns:
        The report of `asterix validate --format json`: the counts of `records`, `errors`, `warnings` and `faults`, and
        the `findings`, grouped by rule and field.
    """
    if isinstance(source, Mapping):
        source = [cast(Mapping[str, Any], source)]
    elif isinstance(source, Iterable) and not isinstance(source, str | Buffer) and not hasattr(source, "read"):
        source = list[Any](source)
    if isinstance(source, list) and all(isinstance(entry, Mapping) for entry in source):
        source, options = _encoded(source, options)
    request = _options.request(cast(Source, source), cat, None, None, options)
    [report] = Records(_native.validate(request), request.on_fault)
    return report


def _encoded(records: list[Any], options: Options) -> tuple[bytes, Options]:
    """The records' blocks, with the options that read them by the editions that the records name."""
    chosen: dict[str, Any] = {name: value for name, value in options.items() if name in SpecOptions.__annotations__}
    blocks = encode(records, **chosen)
    for name, key in (("editions", "edition"), ("refs", "ref"), ("sps", "sp")):
        named = {(_options.category(record["cat"]), record[key]) for record in records if record.get(key)}
        if len(dict(named)) < len(named):
            raise ValueError(f"the records name more than one {key} of a category: validate each on its own")
        given = {_options.category(number): version for number, version in (chosen.get(name) or {}).items()}
        chosen[name] = given | dict(named)
    return blocks, cast(Options, {**options, **chosen, "input_format": "raw"})


def _plain(value: Any) -> Any:
    """What JSON can hold of a mapping, or of NumPy's numbers and arrays."""
    if isinstance(value, Mapping):
        return dict(value)
    if hasattr(value, "tolist") and not isinstance(value, memoryview):
        return value.tolist()
    raise TypeError(f"a record cannot hold a {type(value).__name__}")


_JSON: json.JSONEncoder = json.JSONEncoder(allow_nan=False, default=_plain)
