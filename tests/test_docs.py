"""The docs' examples run, their links lead somewhere, and the reference is current."""

import re
import runpy
import shlex
import shutil
import tomllib
from pathlib import Path

import pytest

import hoistcad
from hoistcad.cli import run

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(language):
    return [
        pytest.param(code, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, code in enumerate(
            re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
        )
    ]


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("code", [b for b in blocks("sh") if "hoistcad " in b.values[0]])
def test_a_command_in_the_docs_succeeds(code, scratch, capsys):
    for line in re.findall(r"(?m)^(?:uv run )?hoistcad (.*)$", code):
        command, _, target = line.partition("  #")[0].strip().partition(" > ")
        arguments = shlex.split(command, comments=True)
        # The README's build runs in full in CI, and so does the command line's own test.
        quick = ["--only", "json", "--jobs", "1"] if arguments[0] == "build" else []
        assert run(arguments + quick) == (1 if "# exits 1" in line else 0), line
        printed = capsys.readouterr().out
        if target:
            Path(target).write_text(printed, encoding="utf-8")


@pytest.mark.parametrize("code", blocks("python"))
def test_a_script_in_the_docs_runs(code, scratch, capsys):
    names = {}
    exec(code, names)
    assert capsys.readouterr().out or names.get("features") or names["solid"].isValid()


@pytest.mark.parametrize("code", blocks("toml"))
def test_a_spec_in_the_docs_gives_a_sound_design(code):
    """A fragment is tried on a hook block."""
    assert hoistcad.size({"machine": "hook-block", "capacity": "5 t"} | tomllib.loads(code)).ok


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_spec_reference_is_current():
    script = runpy.run_path(str(ROOT / "docs/tools/spec_reference.py"))
    assert script["PAGE"].read_text(encoding="utf-8") == script["reference"]()


def test_the_public_names_are_those_in_the_docs():
    text = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    for name in hoistcad.__all__:
        assert f"`{name}" in text
        assert getattr(hoistcad, name)
