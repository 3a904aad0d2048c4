"""Real builds meet a full disk, Ctrl-C, a dying worker and each other."""

import json
import os
import signal
import subprocess
import sys
from contextlib import contextmanager

import psutil
import pytest
from command import COMMAND, files_of
from models import model_of

import hoistcad
from hoistcad.outputs import OUTPUTS

pytestmark = [
    pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals and limits"),
    pytest.mark.xdist_group("nothing-lost"),
]
PATIENCE = 300  # s: after this a process has hung


@pytest.fixture
def bracket():
    return model_of("clevis-bracket", "50 kN")


@pytest.fixture
def last_build(bracket, tmp_path):
    bracket.export(tmp_path, only=["bom"])
    return files_of(tmp_path)


def started(capacity, folder, *options):
    return subprocess.Popen(
        [*COMMAND, "build", "hook-block", "--capacity", capacity, "-o", folder, *options],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        start_new_session=True,
        # A shell starts background jobs with Ctrl-C ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


@contextmanager
def room_for(size):
    """The system refuses to let any file grow past `size` bytes, as a full disk does."""
    import resource

    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize("kind", OUTPUTS)
def test_no_writer_takes_a_file_cut_short_for_a_whole_one(
    kind, bracket, last_build, tmp_path, tmp_path_factory
):
    whole = bracket.export(tmp_path_factory.mktemp("whole"), only=[kind])
    own = [file for file in whole if kind == "json" or file.suffix not in (".json", ".toml")]
    nearly_enough = max(file.stat().st_size for file in own) * 9 // 10
    with pytest.raises(hoistcad.SpecError, match="output: cannot write"), room_for(nearly_enough):
        bracket.export(tmp_path, only=[kind])
    assert files_of(tmp_path) == last_build


def press_ctrl_c(build):
    os.killpg(build.pid, signal.SIGINT)


def kill_a_worker(build):
    children = psutil.Process(build.pid).children()
    next(c for c in children if "resource_tracker" not in " ".join(c.cmdline())).kill()


@pytest.mark.parametrize(
    ("mishap", "status", "message"),
    [(press_ctrl_c, 130, b"interrupted"), (kill_a_worker, 1, b"worker process died")],
)
def test_a_build_stopped_while_writing_leaves_the_last_one_whole(
    mishap, status, message, last_build, tmp_path
):
    with started("2t", tmp_path, "--jobs", "2") as build:
        next(line for line in build.stderr if b"Writing" in line)
        mishap(build)
        # The workers share the pipe, so it closes only when none is left.
        _, said = build.communicate(timeout=PATIENCE)
    assert message in said and b"Traceback" not in said
    assert build.returncode == status
    assert files_of(tmp_path) == last_build


DIES_MID_RESULT = """
import os
from multiprocessing.connection import Connection

from hoistcad import BuildError
from hoistcad.workers import workers

def task():
    def send_half(pipe, data, send=Connection._send):
        send(pipe, data[: max(len(data) // 2, 4)])
        if len(data) > 4:  # past the header
            os._exit(9)

    Connection._send = send_half
    return bytes(1_000_000)

if __name__ == "__main__":
    try:
        with workers(2) as pool:
            pool.submit(task).result()
    except BuildError as error:
        print(error)
"""


@pytest.mark.parametrize("method", ["", "spawn"], ids=["default", "spawn"])
def test_a_worker_that_dies_with_its_result_half_sent_is_an_error_not_a_hang(method, tmp_path):
    script = tmp_path / "dies.py"
    script.write_text(DIES_MID_RESULT)
    settings = os.environ | {"HOISTCAD_START_METHOD": method}
    done = subprocess.run(
        [sys.executable, script], env=settings, capture_output=True, timeout=PATIENCE
    )
    assert b"worker process died" in done.stdout
    assert b"Traceback" not in done.stderr


def test_two_builds_at_once_into_one_folder_leave_the_files_of_one(tmp_path):
    builds = [
        started("1t", tmp_path, "--jobs", "1", "--only", "step"),
        started("2t", tmp_path, "--jobs", "1", "--only", "stl"),
    ]
    for build in builds:
        _, said = build.communicate(timeout=PATIENCE)
        assert build.returncode == 0, said
    files = files_of(tmp_path)
    report = json.loads(files["report.json"])
    suffix = "step" if hoistcad.load_spec(tmp_path / "spec.toml").capacity < 15_000 else "stl"
    assert {name for name in files if name.startswith("parts/")} == {
        f"parts/{part['name']}.{suffix}" for part in report["parts"]
    }
