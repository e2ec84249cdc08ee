"""The mutants that cargo-mutants finds in the checker, and the survivors that are explained."""

import collections
import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Mutant:
    """Replaces the bytes from `start` to `end` of a file. `key` outlasts edits to other lines."""

    number: int
    key: str
    file: str
    function: str
    genre: str
    start: int
    end: int
    replacement: bytes


def offset(lines, place):
    """The byte at a line and a column, which count characters from 1."""
    before = "".join(lines[: place["line"] - 1]) + lines[place["line"] - 1][: place["column"] - 1]
    return len(before.encode())


def marked(lines, listed):
    """The mutated line, as `while at [< => <=] end {`, or else cargo-mutants' description."""
    if not listed["genre"].endswith("Operator"):
        return listed["name"].split(": ", 1)[1]
    start, end = listed["span"]["start"], listed["span"]["end"]
    line, i, j = lines[start["line"] - 1], start["column"] - 1, end["column"] - 1
    return f"{line[:i]}[{line[i:j]} => {listed['replacement']}]{line[j:]}".strip()


def list_mutants():
    command = ["cargo", "mutants", "--no-config", "--package=surdcheck", "--list", "--json"]
    output = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    # The kernel is listed twice, as part of the library and of its own command.
    distinct = {listed["name"]: listed for listed in json.loads(output)}
    mutants, seen = [], collections.Counter()
    for number, listed in enumerate(distinct.values(), 1):
        lines = (ROOT / listed["file"]).read_text().splitlines(keepends=True)
        key = f"{listed['file'].removeprefix('checker/src/')}: {marked(lines, listed)}"
        seen[key] += 1
        mutants.append(
            Mutant(
                number=number,
                key=key if seen[key] == 1 else f"{key} (#{seen[key]})",
                file=listed["file"],
                function=(listed["function"] or {}).get("function_name", ""),
                genre=listed["genre"],
                start=offset(lines, listed["span"]["start"]),
                end=offset(lines, listed["span"]["end"]),
                replacement=listed["replacement"].encode(),
            )
        )
    return mutants


def explained_keys(mutants):
    """The keys that survivors.txt names. One that ends in `*` stands for all that start so, if there is any."""
    lines = Path(__file__).with_name("survivors.txt").read_text().splitlines()
    keys = set()
    for key in (line.strip() for line in lines if line.startswith("    ")):
        keys |= {m.key for m in mutants if key.endswith("*") and m.key.startswith(key[:-1])} or {key}
    return keys
