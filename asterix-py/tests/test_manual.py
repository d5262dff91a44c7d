"""The examples of the manual and the README, run on the sample."""

import re
import shutil

import pytest
from conftest import ROOT, SAMPLE


def run_examples(page, folder, monkeypatch):
    (folder / "archive").mkdir()
    for name in ("radar.ast", "archive/2026-03-01.ast", "archive/2026-03-02.ast", "archive/2026-03-03.ast"):
        shutil.copy(SAMPLE, folder / name)
    monkeypatch.chdir(folder)
    examples = re.findall(r"^```python\n(.*?)^```", (ROOT / page).read_text(), re.DOTALL | re.MULTILINE)
    names = {"__name__": "__main__"}
    exec("\n".join(examples), names)  # noqa: S102
    return names


@pytest.mark.filterwarnings("error::asterix_toolkit.AsterixWarning")
def test_the_manual(tmp_path, monkeypatch):
    names = run_examples("docs/python.md", tmp_path, monkeypatch)
    assert len(names["frame"]) == 1500
    assert names["highest"] == [("DEMO771", 390.0)]
    assert names["report"]["errors"] == 0
    assert names["reports"].npartitions == 3
    assert names["ceilings"]["DEMO12"] == 35000 and len(names["ceilings"]) == 20


def test_the_readme(tmp_path, monkeypatch):
    assert len(run_examples("README.md", tmp_path, monkeypatch)["frame"]) == 1500
