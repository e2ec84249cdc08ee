"""Measures how far `solve` reaches: the share of seeded problems of each sort that are proved and checked."""

import argparse
import random
import sys
from pathlib import Path

from problems import Solved, pairs_in, random_forms, solve, spelled
from timing import gp

# For each degree, the sizes of coefficients that are tried.
SIZES = {3: [100, 1000], 4: [20, 100], 5: [10, 30], 6: [5, 10], 7: [3, 6], 8: [2, 4], 9: [1], 10: [1]}
SEARCH_HEIGHT = 10**5


def row(name: str, solved: Solved) -> None:
    count, done = len(solved.lists), sum(points is not None for points in solved.lists)
    times = f"{1000 * solved.proved.seconds / count:.0f} ms | {1000 * solved.checked.seconds / max(done, 1):.0f} ms"
    print(f"| {name} | {done} of {count} | {times} |", flush=True)


def forms(binaries: Path, count: int) -> None:
    for degree, sizes in SIZES.items():
        for size in sizes:
            drawn = random_forms(count, degree, size, range(1, degree + 1), seed=degree * size)
            solved = solve(binaries, [f"|{spelled(form)}| <= 10" for form in drawn], threads=2)
            row(f"degree {degree}, coefficients up to {size}", solved)


def curves(binaries: Path, name: str, coefficients: list[str]) -> None:
    """Each list must hold the points that PARI's search finds."""
    solved = solve(binaries, coefficients, threads=2)
    searched = gp("".join(f"print(ellratpoints(ellinit({curve}), [{SEARCH_HEIGHT}, 1]))\n" for curve in coefficients))
    for curve, points, line in zip(coefficients, solved.lists, searched.lines):
        if points is not None and not pairs_in(line) <= points:
            sys.exit(f"{curve}: PARI found {line}, and the prover {points}")
    row(name, solved)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bin", type=Path, help="the folder with surdcert and surdcheck")
    parser.add_argument(
        "--only", nargs="+", choices=["forms", "mordell", "curves"], default=["forms", "mordell", "curves"]
    )
    parser.add_argument("--forms", type=int, default=20, help="how many forms to draw for each row")
    options = parser.parse_args()
    print("| Problems | Solved | Prover | Checker |\n|---|---|---|---|")
    if "forms" in options.only:
        forms(options.bin, options.forms)
    if "mordell" in options.only:
        chance = random.Random(1)
        for power, count in [(7, 1000), (9, 100)]:
            constants = [chance.choice([-1, 1]) * chance.randint(1, 10**power) for _ in range(count)]
            curves(options.bin, f"y² = x³ + k, \\|k\\| ≤ 10^{power}", [f"[0,0,0,0,{k}]" for k in constants])
    if "curves" in options.only:
        for low, high in [(0, 8), (8, 12), (12, 14)]:
            wanted = f"d = abs(ellinit(e[2]).disc); if(10^{low} < d && d <= 10^{high}, print(e[2]))"
            name = f"conductor ≤ 1000, 10^{low} < \\|Δ\\| ≤ 10^{high}"
            curves(options.bin, name, gp(f"forell(e, 11, 1000, {wanted})").lines)


if __name__ == "__main__":
    main()
