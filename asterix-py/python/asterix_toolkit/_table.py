"""Tables that Arrow's readers take batch by batch."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from . import _native
from ._options import Request
from ._reading import Faults, Reading

if TYPE_CHECKING:
    import pandas
    import polars
    import pyarrow


class Table(Reading):
    """A table that is read when it is used, and again at each use.

    Whatever takes an Arrow stream can read it in flat memory: DuckDB, polars and `pyarrow.RecordBatchReader`.
    A table of a file object or a feed can be read only once.
    """

    def __init__(self, request: Request, start: Callable[[Request], _native.Stream]) -> None:
        self._request: Request = request
        self._start: Callable[[Request], _native.Stream] = start
        # A pass begins now, as it tells the columns and whether the arguments are sound. The first reader goes on with it.
        self._unread: Iterator[_native.Batch] | None = self._begin()

    def _begin(self) -> Iterator[_native.Batch]:
        self._faults = Faults(self._request.on_fault)
        batches = self._faults.watch(self._start(self._request))
        self._schema: _native.Batch = next(batches)
        return batches

    def _batches(self) -> Iterator[_native.Batch]:
        batches, self._unread = self._unread, None
        if batches is None:
            if not self._request.can_repeat():
                raise ValueError("this table has been read, and its source cannot be read again")
            columns = self._schema.units()
            batches = self._begin()
            if self._schema.units() != columns:
                raise ValueError("the files have changed since this table was made")
        yield from batches

    @property
    def columns(self) -> list[str]:
        """The names of the columns."""
        return [name for name, _ in self._schema.units()]

    @property
    def units(self) -> dict[str, str]:
        """The unit of each column that has one."""
        return {name: unit for name, unit in self._schema.units() if unit}

    def __repr__(self) -> str:
        return f"<asterix_toolkit.Table of {len(self.columns)} columns>"

    def __arrow_c_schema__(self) -> object:
        return _native.schema_capsule(self._schema)

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        return _native.stream_capsule(self._schema, self._batches())

    def to_arrow(self, *, drop_empty: bool = False) -> pyarrow.Table:
        """Read all of it. `drop_empty` leaves out the columns that have no value."""
        return _need("pyarrow", "pandas").table(self._whole(drop_empty))

    def to_pandas(self, *, drop_empty: bool = False) -> pandas.DataFrame:
        """Read all of it. Integers, flags and lists keep their Arrow types, and `attrs["units"]` has the units."""
        pd, pa = _need("pandas", "pandas"), _need("pyarrow", "pandas")

        def dtype(kind: pyarrow.DataType) -> object:
            # NumPy has no null for integers and flags, and would make an object of every list.
            stays = pa.types.is_integer(kind) or pa.types.is_boolean(kind) or pa.types.is_list(kind)
            return pd.ArrowDtype(kind) if stays else None

        frame: pandas.DataFrame = self.to_arrow(drop_empty=drop_empty).to_pandas(types_mapper=dtype)
        frame.attrs["units"] = {name: unit for name, unit in self.units.items() if name in frame}
        return frame

    def to_polars(self, *, drop_empty: bool = False) -> polars.DataFrame:
        """Read all of it."""
        frame: polars.DataFrame = _need("polars", "polars").DataFrame(self._whole(drop_empty))
        return frame

    def _whole(self, drop_empty: bool) -> _Whole:
        # Read here, so that an exception or Ctrl-C does not come back wrapped in another library's.
        batches = list(self._batches()) or [self._schema]
        return _Whole(_native.without_empty_columns(batches) if drop_empty else batches)


class _Whole:
    def __init__(self, batches: list[_native.Batch]) -> None:
        self._batches: list[_native.Batch] = batches

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        return _native.stream_capsule(self._batches[0], iter(self._batches))


def _need(module: str, extra: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise ImportError(f"this needs {module}: install it, or the extra [{extra}] of this package") from error
