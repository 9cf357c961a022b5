import argparse

import pytest

from sarex.cli import main

MISTAKES = {
    "": "falta indicar: COMANDO",
    "script convert": "falta indicar: GUION, SALIDA",
    "fly": "argumento COMANDO: 'fly' no es válido (elija entre ",
    "phases a --unit days": "argumento --unit: 'days' no es válido (elija entre ",
    "phases a b": "argumentos no reconocidos: b",
    "phases a --sheet": "argumento --sheet: falta su valor",
    "phases a --json=yes": "argumento --json: no lleva valor, y recibió 'yes'",
    "rehearse a --log b --model-team": "argumento --model-team: no se puede usar junto con --log",
    "rehearse a --l b": "opción ambigua: --l puede ser --log, --language",
    "drill generate --out a --seed 5%s": "argumento --seed: '5%s' no es un valor válido",
}


@pytest.mark.parametrize("words", MISTAKES)
def test_a_mistaken_command_is_explained_in_spanish(words, monkeypatch, capsys):
    monkeypatch.setenv("SAREX_LANGUAGE", "es")
    assert main(words.split()) == 1
    assert MISTAKES[words] in capsys.readouterr().err


def test_spanish_help_names_its_arguments_in_spanish(monkeypatch, capsys):
    monkeypatch.setenv("SAREX_LANGUAGE", "es")
    for words in (["--help"], ["rehearse", "--help"]):
        with pytest.raises(SystemExit):
            main(words)
    text = capsys.readouterr().out
    assert "argumentos:\n  GUION" in text
    assert [word for word in ("usage", "options", "show", "COMMAND", "SCRIPT", "FILE", "SHEET") if word in text] == []


def test_english_stays_english_and_argparse_is_left_as_it_was(capsys):
    own = argparse._
    assert main([]) == 1
    assert "the following arguments are required: COMMAND" in capsys.readouterr().err
    assert argparse._ is own
