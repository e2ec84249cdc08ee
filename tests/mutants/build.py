"""Builds the tests of the checker in a copy of the checkout, with a switch for each mutant."""

import collections
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

from listing import ROOT
from switches import with_switches

TARGETS = ["--lib", "--test=arith", "--test=checker", "--test=forgeries", "--test=mpfr"]
LEVELS = {"surdcheck": 1, "surdcert-tests": 0}
CARGO = ["--release", "--message-format=json", "--target-dir=target", "--package=surdcheck", "--package=surdcert-tests"]
CARGO += ["--config=profile.release.incremental=true"]
CARGO += [f"--config=profile.release.package.{package}.opt-level={level}" for package, level in LEVELS.items()]


def write(path, content):
    """A file that is equal keeps its time, so that cargo rebuilds little."""
    if not (path.exists() and path.read_bytes() == content):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def sources():
    """The checkout with the switch added, and without the prover's code, the test that links it, or the lints."""
    names = subprocess.check_output(["git", "ls-files", "-zco", "--exclude-standard"], cwd=ROOT, text=True).split("\0")
    files = {name: (ROOT / name).read_bytes() for name in names if (ROOT / name).is_file()}
    files["prover/src/lib.rs"] = files["tests/tests/checker/sieves.rs"] = b""
    files["checker/src/kernel/switch.rs"] = Path(__file__).with_name("switch.rs").read_bytes()
    files["checker/src/kernel/mod.rs"] += b"pub mod switch;\n"
    lints = b'[lints.rust]\narithmetic_overflow = "allow"\nunconditional_panic = "allow"\nwarnings = "allow"\n'
    files["checker/Cargo.toml"] = files["checker/Cargo.toml"].split(b"[lints.rust]")[0] + lints
    return files


def cargo(copy, *words):
    run = subprocess.run(["cargo", *words, *CARGO], cwd=copy, capture_output=True, text=True)
    return run, [json.loads(line) for line in run.stdout.splitlines()]


def blamed(copy, run, messages):
    """The numbers of the mutants that the compiler refused."""
    errors = [m["message"] for m in messages if m["reason"] == "compiler-message" and m["message"]["level"] == "error"]
    numbers = set()
    for span in (span for error in errors for span in error["spans"] if span["is_primary"]):
        while span["expansion"] and not span["file_name"].startswith("checker/"):
            span = span["expansion"]["span"]
        line = (copy / span["file_name"]).read_text().splitlines()[span["line_start"] - 1]
        numbers.update(map(int, re.findall(r"// mutant (\d+)$", line)))
    if not numbers:
        sys.exit(f"the copy in {copy} does not compile:\n{run.stderr}" + "".join(e["rendered"] for e in errors))
    return numbers


def build(copy, release, mutants):
    """Returns the test programs, the site of each mutant that is in them, and the mutants that do not compile.

    The compiler names only some of those in each round, so it takes many unless they are left out beforehand.
    """
    if not copy.exists():
        shutil.copytree(release, copy / "target/release")
    files, unviable = sources(), set()
    while True:
        by_file, switched, sites = collections.defaultdict(list), {}, {}
        for mutant in mutants:
            # The command's own `main` is outside the library, which has the switch.
            if mutant.number not in unviable and mutant.file != "checker/src/main.rs":
                by_file[mutant.file].append(mutant)
        for name, own in by_file.items():
            switched[name], found = with_switches(files[name], own)
            sites.update(found)
        for name, content in (files | switched).items():
            write(copy / name, content)
        run, messages = cargo(copy, "test", "--no-run", *TARGETS)
        if run.returncode == 0:
            programs = [m["executable"] for m in messages if m.get("executable") and m["profile"]["test"]]
            return programs, sites, [mutant for mutant in mutants if mutant.number in unviable]
        unviable |= blamed(copy, run, messages)
        print(f"{len(unviable)} mutants do not compile", file=sys.stderr)


def build_alone(copy, mutant):
    """Builds the same programs with one mutant for which no switch can stand. False if it does not compile."""
    files = sources()
    source = files[mutant.file]
    files[mutant.file] = source[: mutant.start] + mutant.replacement + source[mutant.end :]
    for name, content in files.items():
        write(copy / name, content)
    run, _ = cargo(copy, "test", "--no-run", *TARGETS)
    return run.returncode == 0
