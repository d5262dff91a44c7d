"""Times this package beside other Python decoders: `python bench.py RECORDING...`, on recordings with CAT048."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sized
from pathlib import Path

import asterix
import asterix_toolkit as atk
import pyasteryx
from pyasteryx.exporters import to_pandas

ROUNDS: int = 3


def rate(work: Callable[[], Sized | int]) -> float:
    """Records a second, in the best of some rounds."""
    rates = []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        result = work()
        rates.append((result if isinstance(result, int) else len(result)) / (time.perf_counter() - start))
    return max(rates)


def main() -> None:
    command = [sys.executable, "-m", "asterix_toolkit", "decode", "--cat", "48", "--format", "raw", *sys.argv[1:]]
    blocks = subprocess.check_output(command)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "cat048.ast")
        path.write_bytes(blocks * (2_000_000 // len(blocks) + 1))
        pairs = {
            "to a DataFrame, beside pyasteryx": (
                lambda: atk.table(path, 48).to_pandas(),
                lambda: to_pandas(pyasteryx.Decoder().iter_file(path)),
            ),
            "to dicts, beside asterix_decoder": (
                lambda: sum(1 for _ in atk.read(path)),
                lambda: sum(len(asterix.parse(blocks, verbose=False)) for _ in range(10)),
            ),
        }
        for name, (ours, theirs) in pairs.items():
            ours_rate, their_rate = rate(ours), rate(theirs)
            print(
                f"{name}: {ours_rate:,.0f} and {their_rate:,.0f} records a second, {ours_rate / their_rate:.1f} times"
            )


if __name__ == "__main__":
    main()
