import _thread
import gzip
import io
import logging
import signal
import socket
import subprocess
import sys
import threading
import time

import asterix_toolkit as atk
import numpy
import pytest
from conftest import DAMAGED, PLOT, SAMPLE

pytestmark = pytest.mark.filterwarnings("error")


def test_a_datagram_decodes_and_encodes():
    [record] = atk.decode(PLOT, editions={48: "1.23"})
    assert (record["cat"], record["edition"]) == (48, "1.23")
    items = record["items"]
    assert (items["140"], items["040"], items["240"]) == (36000.0, {"RHO": 10.5, "THETA": 90.0}, "TEST12")
    assert type(items["140"]) is float and items["070"]["MODE3A"] == "0017"
    assert atk.encode([record]) == atk.encode(record) == PLOT
    assert atk.encode({"cat": 48, "items": {"010": {"SAC": numpy.int64(1), "SIC": 2}}}).hex() == "300006800102"


def test_every_kind_of_source_reads_alike(tmp_path):
    path = tmp_path / "plot.gz"
    path.write_bytes(gzip.compress(PLOT))
    with gzip.open(path) as unzipped, open(path, "rb", buffering=0) as raw:
        sources = [path, str(path), PLOT, bytearray(PLOT), memoryview(PLOT), io.BytesIO(PLOT), unzipped, raw]
        assert [record["items"]["240"] for record in atk.read(sources)] == ["TEST12"] * len(sources)


def test_filters_and_own_specs(tmp_path):
    records = list(atk.read(SAMPLE, cat="048", where="callsign == DEMO12", fields=["090/FL"]))
    assert [record["items"] for record in records] == [{"090": {"FL": 350.0}}] * 75
    spec = tmp_path / "buoy.yaml"
    spec.write_text('{category: 250, edition: "1.0", items: {"010": {name: depth, bits: 8, lsb: 1/2}}, uap: ["010"]}')
    assert atk.decode(bytes([250, 0, 5, 0x80, 3]), specs=spec)[0]["items"] == {"010": 1.5}


def test_a_fault_is_never_silent():
    data = PLOT * 3 + DAMAGED + PLOT + DAMAGED + PLOT
    records = atk.read(data)
    with pytest.warns(atk.FaultWarning, match="^2 faults, the first: .*I048/140") as caught:
        assert len(list(records)) == 5
    assert (caught[0].filename, caught[0].message.count, records.fault_count) == (__file__, 2, 2)
    assert caught[0].message.faults == records.faults
    with pytest.raises(atk.FaultError, match="I048/140"):
        atk.decode(data, on_fault="raise")
    assert atk.encode(atk.decode(data, keep_undecoded=True, on_fault="ignore")) == data


def test_validate_takes_bytes_and_dicts():
    record = {"cat": 48, "edition": "1.23", "items": {"010": {"SAC": 1, "SIC": 2}, "140": 90000}}
    report = atk.validate(record)
    assert report == atk.validate([record]) == atk.validate(atk.encode(record), editions={48: "1.23"})
    assert report["records"] == 1 and "I048/140" in [finding["field"] for finding in report["findings"]]
    assert atk.validate(SAMPLE)["findings"] == []


class Broken(io.RawIOBase):
    def readinto(self, _):
        raise ZeroDivisionError


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: atk.read("no-such.pcap"), FileNotFoundError, "no-such.pcap"),
        (lambda: atk.read(7), TypeError, "cannot read"),
        (lambda: atk.read([]), ValueError, "nothing to read"),
        (lambda: atk.read(io.StringIO()), TypeError, "'rb'"),
        (lambda: list(atk.read(Broken())), ZeroDivisionError, None),
        (lambda: atk.read(PLOT, edition="1.23"), TypeError, "unexpected keyword argument 'edition'"),
        (lambda: atk.read(PLOT, editions={48: 1.30}), TypeError, "strings"),
        (lambda: atk.read(PLOT, editions={48: "9.9"}), ValueError, "no edition"),
        (lambda: atk.read(PLOT, cat=256), ValueError, "not a category"),
        (lambda: atk.read(PLOT, where="altitud > 1"), ValueError, "^where: "),
        (lambda: atk.read(PLOT, on_fault="stop"), ValueError, "on_fault"),
        (lambda: atk.read(PLOT, input_format="zip"), ValueError, "input_format"),
        (lambda: atk.read(PLOT, port=70000), ValueError, "port"),
        (lambda: atk.read(PLOT, specs="no-such.yaml"), FileNotFoundError, "no-such.yaml"),
        (lambda: atk.decode("3000"), TypeError, "takes bytes"),
        (lambda: atk.decode(b"Plain words, and nothing else.\n" * 9), ValueError, None),
        (lambda: atk.encode([{"cat": 48, "items": {"161": {"TRN": 5000}}}]), ValueError, r"records\[0\]: I048/161/TRN"),
        (lambda: atk.encode({"cat": 48, "items": {"140": float("nan")}}), ValueError, None),
        (lambda: atk.encode(PLOT), TypeError, "expected a dict"),
        (lambda: atk.table(PLOT, 99), ValueError, "no spec"),
        (lambda: atk.targets(PLOT, date="tomorrow"), ValueError, "date"),
        (lambda: atk.targets(PLOT, sites="no-such.csv"), FileNotFoundError, "no-such.csv"),
    ],
)
def test_wrong_arguments_raise_the_usual_exceptions(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_a_feed_gives_records_as_they_come_and_yields_to_ctrl_c(caplog):
    caplog.set_level(logging.INFO, "asterix_toolkit")
    # A shell starts its background jobs with Ctrl-C ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)

    def send():
        # This thread could not run if the reader held the GIL.
        while not caplog.records:
            time.sleep(0.01)
        with socket.socket(type=socket.SOCK_DGRAM) as sender:
            sender.sendto(PLOT, ("127.0.0.1", int(caplog.messages[0].rpartition(":")[2])))

    threading.Thread(target=send, daemon=True).start()
    with atk.read("udp://127.0.0.1:0") as records:
        assert next(records)["items"]["240"] == "TEST12"
        threading.Timer(0.2, _thread.interrupt_main).start()
        with pytest.raises(KeyboardInterrupt):
            next(records)


def test_it_imports_no_table_package_and_exits_with_work_under_way():
    script = f"""
import sys, asterix_toolkit as atk
unread = [atk.targets({str(SAMPLE)!r}), atk.read(open({str(SAMPLE)!r}, 'rb'))]
print(sorted({{'pandas', 'polars', 'pyarrow', 'numpy'}} & sys.modules.keys()))
"""
    done = subprocess.run([sys.executable, "-c", script], check=False, capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stdout, done.stderr) == (0, "[]\n", "")
