import json
import subprocess
import sys

import pytest

from sarex.cli import main
from tests.site import SAMPLES

SCRIPT, LOG = str(SAMPLES / "first-exercise.yaml"), str(SAMPLES / "first-exercise-log.csv")


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SAREX_DATA", str(tmp_path / "data"))
    yield
    assert not (tmp_path / "data").exists(), "These commands must open no database"


def test_rehearse_writes_the_three_reports_to_exports(tmp_path):
    assert main(["rehearse", SCRIPT, "--log", LOG]) == 0
    starts = {path.suffix: path.read_bytes()[:2] for path in (tmp_path / "exports").iterdir()}
    assert starts == {".pdf": b"%P", ".xlsx": b"PK", ".json": b"{\n"}
    report = json.loads((tmp_path / "exports" / "first-exercise-report.json").read_bytes())
    by_inject = [(row["inject"], row["outcome"]) for row in report["expectations"] if row["inject"]]
    assert by_inject == [("1", "met"), ("1", "unjudged"), ("3", "late"), ("5", "met")]


@pytest.mark.parametrize(("flags", "score"), [(["--model-team"], 100), ([], 0)])
def test_the_model_team_scores_100_and_nobody_scores_0(capsys, flags, score):
    assert main(["rehearse", SCRIPT, "--json", *flags]) == 0
    assert json.loads(capsys.readouterr().out)["score"] == {"overall": score, "actions": score, "checklist": None}


def test_phases_lists_each_with_its_article(capsys):
    assert main(["phases", SCRIPT, "--json"]) == 0
    phases = json.loads(capsys.readouterr().out)["phases"]
    assert [(p["at_seconds"] // 60, p["phase"]) for p in phases] == [
        (20, "INCERFA"),
        (40, "ALERFA"),
        (90, "DETRESFA"),
        (150, "CLOSED"),
    ]
    assert phases[1]["source"] == "RAC 16.5.2.2.2 a)"


def test_check_lists_injects_as_written(capsys):
    assert main(["script", "check", SCRIPT, "--json"]) == 0
    injects = json.loads(capsys.readouterr().out)["injects"]
    assert [(i["id"], i["at_seconds"]) for i in injects] == [
        ("1", 0),
        ("2", 2400),
        ("3", 3300),
        ("4", None),
        ("5", 9000),
    ]
    assert injects[0]["text"].startswith("HK-0000")


def test_a_wrong_log_is_refused_with_all_its_problems_and_nothing_is_written(tmp_path, capsys):
    rows = ["at,station,action,target,text", "T+00:01,RCX,notify,,", "T+00:99,RCC,notify,,", "T+00:03,RCC,notfy,,"]
    (tmp_path / "log.csv").write_text("\n".join(rows))
    assert main(["rehearse", SCRIPT, "--log", "log.csv", "--out", "report.json"]) == 1
    lines = capsys.readouterr().err.splitlines()
    assert len(lines) == 3
    for line, words in zip(lines, [("2", "“RCC”"), ("3", "T+00:99"), ("4", "“notify”")], strict=True):
        assert all(word in line for word in words)
    assert [path.name for path in tmp_path.iterdir()] == ["log.csv"]


@pytest.mark.parametrize(
    ("words", "named"),
    [
        (["phases", "absent.yaml"], "absent.yaml: It cannot be read"),
        (["script", "check", "."], "it is a folder"),
        (["rehearse", SCRIPT, "--log", "absent.csv"], "absent.csv: It cannot be read"),
        (["rehearse", SCRIPT, "--out", "report.json", "--out", "absent/report.json"], "It cannot be written"),
        (["rehearse", SCRIPT, "--out", "report.doc"], "report.doc"),
        (["rehearse", SCRIPT, "--log", LOG, "--model-team"], "--model-team"),
        (["script", "convert", SCRIPT, "script.exe"], "exe"),
        (["serve", "--port", "99999"], "99999"),
        (["fly"], "fly"),
    ],
)
def test_bad_input_gets_one_clear_line_and_leaves_no_file(tmp_path, capsys, words, named):
    assert main(words) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert named in line
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("words", [["script", "check", "absent.yaml"], ["phases", "absent.yaml"], ["phases"]])
def test_with_json_a_failure_is_one_json_document(capsys, words):
    assert main([*words, "--json"]) == 1
    assert [problem["level"] for problem in json.loads(capsys.readouterr().out)["problems"]] == ["error"]


def test_commands_speak_the_systems_language(capsys, monkeypatch):
    for name in ("SAREX_LANGUAGE", "LC_ALL", "LC_MESSAGES"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LANG", "es_UY.UTF-8")
    main(["phases", "absent.yaml"])
    assert "No se puede leer" in capsys.readouterr().err


def test_help_imports_no_heavy_library():
    done = subprocess.run([sys.executable, "-X", "importtime", "-m", "sarex", "--help"], capture_output=True, text=True)
    assert "rehearse" in done.stdout
    assert [name for name in ("flask", "pydantic", "sqlalchemy", "reportlab") if name in done.stderr] == []


def test_spanish_help_has_no_english_headings(monkeypatch, capsys):
    monkeypatch.setenv("SAREX_LANGUAGE", "es")
    with pytest.raises(SystemExit):
        main(["backup", "--help"])
    text = capsys.readouterr().out
    assert text.startswith("uso: sarex backup") and "opciones:" in text and "show" not in text
