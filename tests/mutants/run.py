"""Tests the checker's mutants, and fails if one survives that survivors.txt does not explain.

A mutant meets only the tests that reach it, and stops at the first that fails. Tests that caught its neighbours or
are named after its file go first, and then the cheapest.
"""

import argparse
import collections
import functools
import json
import math
import multiprocessing
import os
import re
import resource
import signal
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from build import build, build_alone
from listing import explained_keys, list_mutants

MEMORY_BYTES = 2 << 30
# These take seconds each, and test the libraries or repeat what others test.
LEFT_OUT = re.compile(r"fields::|schemas::|the_densest|long_products|long_quotients|surdcheck_refuses|with_all_files")
# A mutant that is explained is not expected to be caught, so it gets only so many seconds of tests.
EXPLAINED_SECONDS = 0.3


@dataclass(frozen=True)
class Test:
    program: str
    name: str
    seconds: float
    sites: frozenset


def run_test(copy, program, name, settings, limit):
    """The exit code and the CPU time of a test and its children."""

    def set_limits():
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
        # The timer is for the test alone, and the coarser limit for each command that it starts.
        signal.setitimer(signal.ITIMER_PROF, limit)
        resource.setrlimit(resource.RLIMIT_CPU, (math.ceil(limit), math.ceil(limit) + 1))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        signal.alarm(60 * math.ceil(limit))

    settings = settings | {"INSTA_UPDATE": "no", "INSTA_WORKSPACE_ROOT": str(copy), "RUST_BACKTRACE": "0"}
    silent = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.DEVNULL)
    child = subprocess.Popen([program, "--exact", name], env=os.environ | settings, preexec_fn=set_limits, **silent)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    return child.returncode, usage.ru_utime + usage.ru_stime


def survey(copy, programs, record):
    """Runs each test with no mutant, to learn its cost and what it reaches. `record` keeps that for these programs."""
    stamp = [[program, Path(program).stat().st_mtime_ns] for program in sorted(programs)]
    kept = json.loads(record.read_text()) if record.exists() else {}
    if kept.get("stamp") != stamp:
        kept = {"stamp": stamp, "tests": []}
        for program in programs:
            names = re.findall(r"(?m)^(\S+): test$", subprocess.check_output([program, "--list"], text=True))
            for name in (name for name in names if not LEFT_OUT.search(name)):
                with tempfile.NamedTemporaryFile() as sites:
                    code, seconds = run_test(copy, program, name, {"MUTANT_SITES": sites.name}, 600)
                    if code != 0:
                        sys.exit(f"{name} of {program} fails with no mutant")
                    kept["tests"].append([program, name, seconds, sorted(set(map(int, sites.read().split())))])
        record.write_text(json.dumps(kept))
    return [Test(program, name, seconds, frozenset(sites)) for program, name, seconds, sites in kept["tests"]]


def outcome_of(copy, mutant, tests, catches, allowed):
    """`catches` counts what each test has caught in each function and file, and gets the new catch."""
    places = [(mutant.file, mutant.function), mutant.file]

    words = [Path(mutant.file).stem, Path(mutant.file).parent.name]

    def promise(test):
        namesake = any(word in test.name for word in words) and "kernel" not in test.name
        earlier = 10 * catches[test.name, places[0]] + catches[test.name, places[1]]
        return (earlier + 10 * namesake + 0.1) / (test.seconds + 0.1)

    for test in sorted(tests, key=promise, reverse=True):
        if test.seconds > allowed:
            continue
        allowed -= test.seconds
        limit = 4 * test.seconds + 0.2
        code, seconds = run_test(copy, test.program, test.name, {"MUTANT": str(mutant.number)}, limit)
        if code != 0:
            catches.update((test.name, place) for place in places)
            return "timeout" if seconds > 0.9 * limit or code == -signal.SIGALRM else "caught"
    return "missed"


def outcomes_of(copy, trials):
    """For some mutants of one file, each with the tests that reach it and the seconds that it is allowed."""
    catches = collections.Counter()
    return {mutant.key: outcome_of(copy, mutant, tests, catches, allowed) for mutant, tests, allowed in trials}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("release", type=Path, help="the folder of a release build, to start from")
    parser.add_argument("scratch", type=Path, help="a folder for the copy and the outcomes")
    parser.add_argument("--only", default="", metavar="REGEX", help="test only mutants that match, such as '^kernel/'")
    parser.add_argument("--resume", action="store_true", help="keep earlier outcomes, but for unexplained survivors")
    parser.add_argument("--seconds", type=float, default=math.inf, help="the most CPU time of tests for one mutant")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many mutants are tested at once")
    options = parser.parse_args()

    every = list_mutants()
    explained = explained_keys(every)
    mutants = [mutant for mutant in every if re.search(options.only, mutant.key)]
    if not mutants:
        sys.exit(f"no mutant matches {options.only}")
    copy, record = options.scratch.resolve() / "copy", options.scratch / "outcomes.json"
    outcomes = json.loads(record.read_text()) if options.resume and record.exists() else {}
    viable = [mutant for mutant in every if outcomes.get(mutant.key) != "unviable"]
    programs, sites, unviable = build(copy, options.release, viable)
    tests = survey(copy, programs, options.scratch / "tests.json")
    outcomes |= {mutant.key: "unviable" for mutant in unviable}

    def is_unexplained(mutant):
        return outcomes.get(mutant.key) == "missed" and mutant.key not in explained

    chosen = [mutant for mutant in mutants if mutant.key not in outcomes] + list(filter(is_unexplained, mutants))
    chosen_keys, by_file = {mutant.key for mutant in chosen}, collections.defaultdict(list)

    def trial(mutant):
        reaching = [test for test in tests if mutant not in sites or sites[mutant] in test.sites]
        return mutant, reaching, EXPLAINED_SECONDS if mutant.key in explained else options.seconds

    def keep(found):
        outcomes.update(found)
        record.with_suffix(".new").write_text(json.dumps(outcomes, indent=0))
        record.with_suffix(".new").replace(record)
        chosen_keys.difference_update(found)
        print(f"{len(chosen) - len(chosen_keys)} of {len(chosen)} mutants tested", file=sys.stderr)

    for mutant in (mutant for mutant in chosen if mutant in sites):
        by_file[mutant.file].append(trial(mutant))
    with multiprocessing.Pool(options.jobs) as pool:
        for found in pool.imap_unordered(functools.partial(outcomes_of, copy), by_file.values()):
            keep(found)
    # Those with no switch go last, as each replaces the programs.
    for mutant in (mutant for mutant in chosen if mutant not in sites):
        keep(outcomes_of(copy, [trial(mutant)]) if build_alone(copy, mutant) else {mutant.key: "unviable"})

    print(dict(collections.Counter(outcomes[mutant.key] for mutant in mutants)))
    stale = explained - {mutant.key for mutant in every}
    faults = [f"survived, and is not explained:\n    {mutant.key}" for mutant in filter(is_unexplained, mutants)]
    faults += [f"is explained, but is no mutant of this source:\n    {key}" for key in sorted(stale)]
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
