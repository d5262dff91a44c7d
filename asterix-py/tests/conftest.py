import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
SAMPLE = ROOT / "asterix-cats/examples/sample.ast"
# Sensor 1/2 at 10:00:00: TEST12, squawk 0017, FL 350, 10.5 NM at 90°.
PLOT = bytes.fromhex("30001C FDC0 0102 465000 A0 0A804000 000F 0578 ABCDEF 5054D4C72820")
# Its FSPEC promises a time that is not there.
DAMAGED = bytes.fromhex("300006 C0 0102")


def command(*arguments):
    """What the installed `asterix` writes."""
    program = Path(sys.executable).with_name("asterix")
    done = subprocess.run([program, *map(str, arguments)], check=False, capture_output=True, text=True)
    assert done.returncode < 2, done.stderr
    return done.stdout


def json_lines(text):
    return [json.loads(line) for line in text.split("\n") if line]


def corpus(*patterns):
    folder = os.environ.get("ASTERIX_CORPUS")
    if not folder:
        return [pytest.param(None, marks=pytest.mark.skip("needs the corpus that ASTERIX_CORPUS names"))]
    paths = sorted(path for pattern in patterns for path in Path(folder).glob(pattern))
    assert paths
    return [pytest.param(path, id=path.name) for path in paths]
