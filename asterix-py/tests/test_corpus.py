"""The values equal the command's."""

import json

import asterix_toolkit as atk
import pyarrow.parquet
import pytest
from conftest import command, corpus, json_lines

pytestmark = pytest.mark.filterwarnings("ignore::asterix_toolkit.AsterixWarning")

KINDS = ("ast", "pcap", "gps", "ff", "rff")
RECORDINGS = corpus(*(f"{folder}/*.{kind}" for folder in ("recordings", "awkward") for kind in KINDS))


@pytest.mark.parametrize("path", RECORDINGS)
def test_records(path):
    assert list(atk.read(path)) == json_lines(command("decode", path))


@pytest.mark.parametrize("path", RECORDINGS)
def test_targets(path, tmp_path):
    command("targets", path, "-o", tmp_path / "targets.parquet")
    assert atk.targets(path).to_arrow().equals(pyarrow.parquet.read_table(tmp_path / "targets.parquet"))


@pytest.mark.parametrize("path", RECORDINGS)
def test_tables(path, tmp_path):
    command("decode", path, "--format", "parquet", "-o", tmp_path)
    files = list(tmp_path.glob("*.parquet"))
    assert files
    for file in files:
        assert atk.table(path, file.stem).to_arrow().equals(pyarrow.parquet.read_table(file))


@pytest.mark.parametrize("path", corpus("vectors/*.jsonl"))
def test_vectors(path, tmp_path):
    vectors = json_lines(path.read_text())
    data = b"".join(bytes.fromhex(vector["hex"]) for vector in vectors)
    cat, edition = vectors[0]["cat"], vectors[0]["edition"]
    (tmp_path / "in").write_bytes(data)
    flags = (tmp_path / "in", "--input-format", "raw", "--edition", f"{cat}={edition}")
    records = atk.decode(data, editions={cat: edition}, input_format="raw")
    # As text, so that 1 and 1.0 differ.
    assert json.dumps(records) == json.dumps(json_lines(command("decode", *flags)))
    assert atk.encode(records) == data
