"""Runs cargo-mutants on the checker, and fails if a mutant survives that survivors.txt does not explain.

A mutant first meets the quick tests of its own file. If it passes them and is not explained, it meets
wider suites. Each job mutates a copy of the checkout, which keeps its build from run to run.
"""

import argparse
import collections
import concurrent.futures
import json
import os
import queue
import re
import resource
import shutil
import subprocess
import sys
from pathlib import Path

from suites import PASSES

ROOT = Path(__file__).resolve().parents[2]
BATCH = 50
MEMORY_BYTES = 8 << 30
OUTCOMES = {"CaughtMutant": "caught", "MissedMutant": "missed", "Timeout": "timeout", "Unviable": "unviable"}
CARGO_MUTANTS = ["cargo", "mutants", "--no-config", "--package=surdcheck"]

# `name` is cargo-mutants' own, with line and column. `key` outlasts edits to other lines.
Mutant = collections.namedtuple("Mutant", "file name key")


def marked(mutant):
    """The mutated line, as `while at [< => <=] end {`, or else cargo-mutants' description."""
    start, end = mutant["span"]["start"], mutant["span"]["end"]
    if not mutant["genre"].endswith("Operator"):
        return mutant["name"].split(": ", 1)[1]
    line = (ROOT / mutant["file"]).read_text().splitlines()[start["line"] - 1]
    i, j = start["column"] - 1, end["column"] - 1
    return f"{line[:i]}[{line[i:j]} => {mutant['replacement']}]{line[j:]}".strip()


def list_mutants():
    listed = subprocess.run([*CARGO_MUTANTS, "--list", "--json"], cwd=ROOT, check=True, stdout=subprocess.PIPE)
    mutants, seen = [], collections.Counter()
    for mutant in json.loads(listed.stdout):
        file = mutant["file"].removeprefix("checker/src/")
        key = f"{file}: {marked(mutant)}"
        seen[key] += 1
        mutants.append(Mutant(file, mutant["name"], key if seen[key] == 1 else f"{key} (#{seen[key]})"))
    return mutants


def explained_keys():
    lines = Path(__file__).with_name("survivors.txt").read_text().splitlines()
    return {line.strip() for line in lines if line.startswith("    ")}


def refresh(copy, build):
    """Makes `copy` equal to the checkout. Files that are equal keep their times, so cargo rebuilds little."""
    is_new = not copy.exists()
    names = subprocess.check_output(["git", "ls-files", "-zco", "--exclude-standard"], cwd=ROOT, text=True)
    for name in names.split("\0")[:-1]:
        source, target = ROOT / name, copy / name
        if source.exists() and not (target.exists() and target.read_bytes() == source.read_bytes()):
            target.parent.mkdir(parents=True, exist_ok=True)
            (shutil.copy2 if is_new else shutil.copy)(source, target)
    for path in [*copy.glob("checker/**/*.rs"), *copy.glob("prover/**/*.rs"), *copy.glob("tests/**/*.*")]:
        if not (ROOT / path.relative_to(copy)).exists():
            path.unlink()
    if is_new:
        shutil.copytree(build, copy / "target/release")


def run_batch(copy, suite, mutants):
    """The outcome of each mutant. cargo-mutants first requires the suite to pass with no mutant."""
    command = [*CARGO_MUTANTS, "--in-place", "--profile=release", "--cap-lints=false", *suite.arguments()]
    command[2:2] = [f"--re=^{re.escape(mutant.name)}$".replace("\\ ", " ") for mutant in mutants]
    # --re alone lets through the mutants that delete a field.
    command[2:2] = {f"--file=checker/src/{mutant.file}" for mutant in mutants}
    settings = {"CARGO_TARGET_DIR": "target", "INSTA_UPDATE": "no", "INSTA_WORKSPACE_ROOT": str(copy)}
    run = subprocess.run(
        command, cwd=copy, env=os.environ | settings | {"RUST_BACKTRACE": "0"}, capture_output=True, text=True
    )
    # 2 and 3 mean that a mutant was missed or ran out of time.
    if run.returncode not in (0, 2, 3):
        sys.exit(f"cargo-mutants failed in {copy}:\n{run.stdout}{run.stderr}")
    results = json.loads((copy / "mutants.out/outcomes.json").read_text())["outcomes"]
    by_name = {r["scenario"]["Mutant"]["name"]: r["summary"] for r in results if r["scenario"] != "Baseline"}
    return {mutant.key: OUTCOMES[by_name[mutant.name]] for mutant in mutants}


def run_all(mutants, suite_of, copies):
    """Yields the outcomes of one batch after another."""
    groups = collections.defaultdict(list)
    for mutant in mutants:
        groups[suite_of(mutant.file)].append(mutant)
    free = queue.Queue()
    for copy in copies:
        free.put(copy)

    def job(suite, batch):
        copy = free.get()
        try:
            return run_batch(copy, suite, batch)
        finally:
            free.put(copy)

    pool = concurrent.futures.ThreadPoolExecutor(len(copies))
    batches = [(suite, group[i : i + BATCH]) for suite, group in groups.items() for i in range(0, len(group), BATCH)]
    try:
        for done in concurrent.futures.as_completed([pool.submit(job, *batch) for batch in batches]):
            yield done.result()
    finally:
        pool.shutdown(cancel_futures=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder of a release build, to start from")
    parser.add_argument("scratch", type=Path, help="a folder for the copies and the outcomes")
    parser.add_argument("--only", default="", metavar="REGEX", help="test only mutants that match, such as 'thue.rs'")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--resume", action="store_true", help="keep the outcomes of the last run, but for survivors")
    parser.add_argument("--passes", nargs="+", choices=PASSES, default=PASSES, help="run only these suites")
    options = parser.parse_args()
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))

    copies = [options.scratch.resolve() / f"copy-{i}" for i in range(options.jobs)]
    for copy in copies:
        refresh(copy, options.build)
    every, record = list_mutants(), options.scratch / "outcomes.json"
    mutants = [mutant for mutant in every if re.search(options.only, mutant.key)]
    if not mutants:
        sys.exit(f"no mutant matches {options.only}")
    outcomes = json.loads(record.read_text()) if record.exists() else {}
    if not options.resume:
        for mutant in mutants:
            outcomes.pop(mutant.key, None)

    def unexplained():
        explained = explained_keys()
        missed = [mutant for mutant in mutants if outcomes.get(mutant.key) == "missed"]
        return [mutant for mutant in missed if mutant.key not in explained]

    for title in options.passes:
        chosen = [mutant for mutant in mutants if mutant.key not in outcomes] + unexplained()
        left = len(chosen)
        for found in run_all(chosen, PASSES[title], copies):
            outcomes.update(found)
            record.with_suffix(".new").write_text(json.dumps(outcomes, indent=0))
            record.with_suffix(".new").replace(record)
            left -= len(found)
            print(f"{title}: {left} of {len(chosen)} left", file=sys.stderr)

    print(dict(collections.Counter(outcomes[mutant.key] for mutant in mutants)))
    stale = explained_keys() - {mutant.key for mutant in every}
    faults = [f"survived, and is not explained:\n    {mutant.key}" for mutant in unexplained()]
    faults += [f"is explained, but is no mutant of this source:\n    {key}" for key in sorted(stale)]
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
