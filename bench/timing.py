"""Runs a command, and measures its CPU time and peak memory."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Work:
    """CPU seconds, and the lines that came out."""

    seconds: float
    lines: list[str]
    megabytes: float = 0


def timed(command: Sequence[object], stdin: str = "", allowed: Sequence[int] = (0,)) -> Work:
    """One run of a command, which must end with an allowed exit code."""
    with tempfile.TemporaryFile("w+") as given, tempfile.TemporaryFile("w+") as output:
        given.write(stdin)
        given.seek(0)
        with tempfile.TemporaryFile("w+") as errors:
            child = subprocess.Popen([str(word) for word in command], stdin=given, stdout=output, stderr=errors)
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(status)
            if child.returncode not in allowed:
                errors.seek(0)
                sys.exit(f"{command} exited {child.returncode}: {errors.read()}")
        output.seek(0)
        return Work(usage.ru_utime + usage.ru_stime, output.read().splitlines(), usage.ru_maxrss / 1024)


def gp(script: str) -> Work:
    return timed(["gp", "-q", "-f", "-s", "200000000", "-D", "nbthreads=1", "-D", "parisizemax=2000000000"], script)
