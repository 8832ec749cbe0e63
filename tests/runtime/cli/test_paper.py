import csv
import json

import pytest

from coverpatch.cli.main import main
from coverpatch.models.build import MODELS


def rows(path):
    with path.open() as file:
        return list(csv.DictReader(file))


def test_the_figures_are_written_and_the_numbers_printed(tmp_path, capsys):
    folder = tmp_path / "new" / "folder"
    assert main(["paper", str(folder)]) == 0
    printed = capsys.readouterr()
    words = printed.out.split()
    assert all(quoted in words for quoted in ("6.37", "6.4", "0.2", "20.4", "65", "85", "19", "20"))
    assert not printed.err
    for name in ("fig4", "fig5", "fig6"):
        assert (folder / f"{name}.png").read_bytes().startswith(b"\x89PNG")
    assert float(rows(folder / "fig4.csv")[0]["efficiency_tm0"]) == pytest.approx(0.765, abs=1e-3)
    assert {row["model"] for row in rows(folder / "fig5.csv")} == set(MODELS)
    beam = max(rows(folder / "fig6.csv"), key=lambda row: float(row["directivity_dbi"]))
    assert float(beam["theta_deg"]) == pytest.approx(14.3, abs=0.25)


def test_json_lists_the_numbers_and_files(tmp_path, capsys):
    assert main(["paper", str(tmp_path), "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert sorted(result["files"]) == sorted(map(str, tmp_path.iterdir()))
    assert result["numbers"][0]["paper"] == 6.37
    assert set(result["numbers"][0]["ours"]) == set(MODELS)


def test_a_file_in_the_folders_place_is_refused(tmp_path, capsys):
    (tmp_path / "taken").write_text("kept")
    assert main(["paper", str(tmp_path / "taken")]) == 2
    assert "a file has that name" in capsys.readouterr().err
    assert (tmp_path / "taken").read_text() == "kept"
