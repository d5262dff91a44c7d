import datetime
import io
import subprocess
import sys

import asterix_toolkit as atk
import duckdb
import pandas
import polars
import pyarrow
import pytest
from conftest import DAMAGED, PLOT, SAMPLE


def test_targets_are_typed_and_carry_units(tmp_path):
    sites = tmp_path / "sites.csv"
    sites.write_text("sac,sic,latitude,longitude,height\n1,2,0,20,0\n")
    targets = atk.targets(PLOT, sites=sites, date=datetime.date(2026, 3, 1))
    frame = targets.to_pandas()
    row = frame.iloc[0]
    assert (row.squawk, row.icao24, row.callsign, row.altitude, row.sic) == ("0017", "abcdef", "TEST12", 35000, 2)
    assert row.timestamp == pandas.Timestamp("2026-03-01T10:00:00Z")
    # 19,446 m of slant range at a height of 10,668 m are 16,245 m along the equator.
    assert (row.latitude, row.longitude) == pytest.approx((0, 20.14593), abs=1e-5)
    assert frame.attrs["units"]["altitude"] == "ft"
    assert pyarrow.schema(targets).field("range").metadata == {b"unit": b"NM"}
    assert targets.to_polars().schema["onground"] == polars.Boolean


def test_a_table_has_every_field_or_those_with_values():
    table = atk.table(SAMPLE, cat=48, where="altitude > 38500")
    whole, filled = table.to_pandas(), table.to_pandas(drop_empty=True)
    assert list(whole) == table.columns and len(whole) == 75
    assert list(filled) == [name for name in whole if whole[name].notna().any()]
    assert set(filled["240"]) == {"DEMO771"} and filled["161/TRN"].dtype == "int32[pyarrow]"
    assert atk.table(SAMPLE, 62).to_pandas().empty


def test_arrow_readers_take_it_directly():
    plots = atk.table(SAMPLE, 48)
    for _ in range(2):
        assert duckdb.sql('select count(*), max("090/FL") from plots').fetchall() == [(1500, 390.0)]
    assert polars.DataFrame(plots).height == pyarrow.table(plots).num_rows == 1500


def test_a_file_object_is_read_once():
    plots = atk.table(io.BytesIO(PLOT), 48)
    assert duckdb.sql('select "240" from plots').fetchall() == [("TEST12",)]
    with pytest.raises(ValueError, match="cannot be read again"):
        plots.to_arrow()


def test_faults_reach_whoever_reads():
    data = PLOT * 3 + DAMAGED + PLOT
    table = atk.table(data, 48)
    with pytest.warns(atk.FaultWarning, match="^1 fault"):
        assert pyarrow.table(table).num_rows == 4
    assert len(table.faults) == 1
    with pytest.raises(atk.FaultError):
        atk.table(data, 48, on_fault="raise").to_polars()
    with pytest.raises(pyarrow.ArrowException, match="I048/140"):
        pyarrow.table(atk.table(data, 48, on_fault="raise"))


@pytest.mark.skipif(sys.platform != "linux", reason="reads Linux's count of peak memory")
def test_a_stream_is_read_in_flat_memory(tmp_path):
    def peak_megabytes(copies):
        path = tmp_path / "long.ast"
        path.write_bytes(SAMPLE.read_bytes() * copies)
        script = f"""
import asterix_toolkit as atk, pyarrow
batches = pyarrow.RecordBatchReader.from_stream(atk.table({str(path)!r}, 48))
assert sum(batch.num_rows for batch in batches) == {1500 * copies}
print(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])
"""
        return int(subprocess.check_output([sys.executable, "-c", script])) / 1024

    # The longer table takes over 100 MB more if it is held whole.
    assert peak_megabytes(800) < peak_megabytes(200) + 50
