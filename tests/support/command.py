"""The command line as a user starts it, and the files that it leaves."""

import sys

COMMAND = [sys.executable, "-m", "hoistcad"]


def files_of(folder):
    paths = (p for p in folder.rglob("*") if p.is_file() and ".hoistcad" not in p.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
