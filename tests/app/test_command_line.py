import json
import os
import subprocess
import sys

import pytest
from command import COMMAND, files_of

import hoistcad
from hoistcad import kernel
from hoistcad.cli import run

SMALL = ["hook-block", "--capacity", "1t"]


def test_what_needs_no_model_never_loads_the_kernel():
    script = """
import sys
from hoistcad import MACHINES
from hoistcad.cli import run
assert run(["list"]) == 0
assert [run(["new", machine]) for machine in MACHINES] == [0] * len(MACHINES)
assert run(["size", "hook-block", "--capacity", "5t", "--json"]) == 0
assert run(["build", "hook-block", "--capacity", "5 ton"]) == 2
assert run(["build", "hook-block", "--capacity", "5 t", "--only", "stp"]) == 2
assert not {"cadquery", "OCP", "numpy"} & set(sys.modules)
"""
    done = subprocess.run([sys.executable, "-X", "utf8", "-c", script], capture_output=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["size", "hook-block"], "capacity: is missing"),
        (["size", "hook-block", "--capacity", "-5t"], "must be more than zero"),
        (["size", *SMALL, "--capacity", "2t"], "use `hoistcad sweep`"),
        (["size", *SMALL, "--set", "falls"], "is not key=value"),
        (["size", *SMALL, "--set", "pin.hok.mouth=50mm"], 'Did you mean "hook"?'),
        (["size", *SMALL, "--set", "pin.hook.muoth=50mm"], 'Did you mean "mouth"?'),
        (["size", *SMALL, "--set", "pin.hook.mouth=50"], 'pin.hook.mouth: "50" has no unit'),
        (["size", *SMALL, "--set", "assumed_mass.top=5kg"], "is not a mass group"),
        (["build", *SMALL, "--jobs", "0"], "jobs: must be from 1"),
        (["build", *SMALL, "-o", f"{__file__}/out"], "is a file, not a folder"),
        (["sweep", "hook-block"], "from 1 to 200 capacities"),
        (["sweep", *SMALL, "--capacity", "5"], "has no unit"),
        (["sweep", *SMALL, "--set", "fals=2"], 'Did you mean "falls"?'),
    ],
)
def test_bad_input_exits_2_with_one_line(arguments, message, capsys):
    assert run(arguments) == 2
    out, err = capsys.readouterr()
    assert message in err
    assert not out and err.count("\n") == 1


def test_a_missing_system_library_is_named_with_its_package(monkeypatch):
    def fail(name):
        raise ImportError("libGL.so.1: cannot open shared object file")

    monkeypatch.setattr(kernel, "import_module", fail)
    with pytest.raises(hoistcad.BuildError, match="apt-get install libgl1"):
        kernel.load_kernel()


def test_forgoing_the_viewer_leaves_most_of_vtk_unloaded_and_the_kernel_whole():
    script = """
import sys
from hoistcad.kernel import forgo_viewer
forgo_viewer()
import cadquery
assert "vtkmodules.vtkChartsCore" not in sys.modules
print(round(cadquery.Workplane().box(2, 3, 4).val().Volume()))
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout.strip() == "24", done.stderr


def test_fem_without_its_extra_says_how_to_get_it(monkeypatch, capsys):
    monkeypatch.setattr(kernel, "find_spec", lambda name: None)
    assert run(["build", *SMALL, "--fem"]) == 2
    assert "--extra fem" in capsys.readouterr().err


def test_a_model_heavier_than_the_stated_mass_fails_and_its_files_say_so(tmp_path):
    options = ["--set", "assumed_mass=1kg", "--only", "step,stl,bom", "--jobs", "1"]
    assert run(["build", *SMALL, *options, "-o", str(tmp_path)]) == 1
    files = files_of(tmp_path)
    report = json.loads(files["report.json"])
    assert [check["id"] for check in report["checks"] if not check["passed"]] == ["assembly.mass"]
    assert (report["ok"], report["mass"]["assumed_kg"]) == (False, 1)
    for name in ("assembly.step", "parts/hook.step", "parts/hook.stl", "bom.csv"):
        assert b"NOT FOR MANUFACTURE" in files[name]


def test_a_low_estimate_is_raised_and_the_written_spec_needs_no_second_pass(tmp_path):
    model = hoistcad.build("hook-block", capacity="1 t", estimated_mass="1 kg")
    assert model.ok and model.mass <= model.design.masses[0].mass < 1.1 * model.mass
    model.export(tmp_path, only=[])
    assert hoistcad.size(tmp_path / "spec.toml").checks == model.design.checks
    assert len(model.assembly.toCompound().Solids()) == len(model.placement.instances)


def test_forked_and_spawned_workers_write_the_same_bytes_in_any_locale(tmp_path):
    """Also the whole way through, as a user runs it, with a title that would do harm as code."""
    title = "Ñ <script>alert(1)</script> =1+1 #x %%c \\P \"q\" 'r' ../"
    plain = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    spec = tmp_path / "spec.toml"
    text = f'machine = "hook-block"\ncapacity = "1 t"\ntitle = {json.dumps(title)}'
    spec.write_text(text, encoding="utf-8")
    first, second = tmp_path / "añejo uno", tmp_path / "dos"
    for source, folder, settings in (
        (spec, first, {}),
        (first / "spec.toml", second, {"HOISTCAD_START_METHOD": "spawn"} | plain),
    ):
        done = subprocess.run(
            [*COMMAND, "build", source, "-o", folder, "--jobs", "2"],
            env=os.environ | {"SOURCE_DATE_EPOCH": "1700000000"} | settings,
            capture_output=True,
        )
        assert done.returncode == 0, done.stderr

    one, two = files_of(first), files_of(second)
    assert one.keys() == two.keys()
    assert [name for name in one if one[name] != two[name]] == []
    assert one.keys() >= {
        *("assembly.step", "assembly.glb", "parts/hook.step", "parts/hook.stl", "bom.csv"),
        *("drawings/hook.dxf", "drawings/assembly.dxf", "cut/side_plate.dxf"),
        *("report.json", "report.pdf", "index.html", "spec.toml"),
    }
    assert json.loads(one["report.json"])["title"] == title
    assert b"2023-11-14T22:13:20" in one["assembly.step"]
    assert b"<script>alert" not in one["index.html"]
