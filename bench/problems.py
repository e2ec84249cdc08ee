"""Seeded problems, and one run of both commands on a list of them."""

import csv
import random
import re
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from timing import Work, gp, timed

Form = list[int]
Points = set[tuple[int, int]]


@dataclass(frozen=True)
class Solved:
    proved: Work
    checked: Work
    # For each problem; None if it was refused.
    lists: list[Optional[Points]]

    @property
    def seconds(self) -> float:
        return self.proved.seconds + self.checked.seconds


def spelled(form: Form) -> str:
    degree = len(form) - 1
    return " + ".join(f"({a})*x^{degree - k}*y^{k}" for k, a in enumerate(form))


def pairs_in(text: str) -> Points:
    """From `(1,2) (3,4)`, or from PARI's `[[1, 2], [3, 4]]`."""
    return {(int(x), int(y)) for x, y in re.findall(r"(-?\d+), ?(-?\d+)", text)}


def random_forms(count: int, degree: int, size: int, real_roots: range, seed: int) -> list[Form]:
    """Primitive irreducible forms with coefficients up to `size`, and a number of real roots in the range."""
    chance = random.Random(seed)
    forms: list[Form] = []
    while len(forms) < count:
        drawn = [[chance.randint(1, size), *(chance.randint(-size, size) for _ in range(degree))] for _ in range(500)]
        roots = gp(
            "".join(
                f"f = Pol({f}); print(if(content(f) == 1 && polisirreducible(f), polsturm(f), -1))\n" for f in drawn
            )
        )
        forms += [form for form, real in zip(drawn, roots.lines) if int(real) in real_roots]
    return forms[:count]


def solve(binaries: Path, problems: list[str], threads: int = 1) -> Solved:
    """Proves them in one run, and has the checker confirm the table in another."""
    with tempfile.TemporaryDirectory() as scratch:
        out, table = Path(scratch, "out"), Path(scratch, "table.csv")
        request = ["solve", "--file", "-", "--csv", "--threads", threads, "--out", out]
        proved = timed([binaries / "surdcert", *request], "\n".join(problems), allowed=(0, 1))
        rows = list(csv.DictReader(proved.lines))
        lists = [pairs_in(row["solutions"]) if row["status"] == "complete" else None for row in rows]
        if all(points is None for points in lists):
            return Solved(proved, Work(0, []), lists)
        table.write_text("\n".join(proved.lines))
        checked = timed([binaries / "surdcheck", out, "--threads", threads, "--expect", table])
    return Solved(proved, checked, lists)
