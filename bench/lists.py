"""Proves and checks lists for Thue equations and curves, on one thread, beside PARI and Sage. Times are CPU seconds."""

import random
import sys
from pathlib import Path

from problems import Form, Solved, pairs_in, random_forms, solve, spelled
from timing import Work, gp, timed

MORDELL_BOUND = 10_000
SAGE_CURVES = 100
# It prints each curve's points, or `failed`, and at the end the CPU time that was not spent on imports.
SAGE_SCRIPT = """
import ast, sys, time
from passagemath_schemes import EllipticCurve
from cysignals.alarm import alarm, cancel_alarm
EllipticCurve([0, 0, 1, -1, 0]).integral_points()
seconds = 0
for line in sys.stdin:
    start = time.process_time()
    try:
        alarm(15)
        print([(int(p[0]), int(p[1])) for p in EllipticCurve(ast.literal_eval(line)).integral_points(both_signs=True)])
        seconds += time.process_time() - start
    except BaseException:
        print("failed")
    cancel_alarm()
print(seconds)
"""


def row(name: str, peer: float, ours: Solved, goal: float) -> None:
    ratio = peer / ours.seconds
    memory = max(ours.proved.megabytes, ours.checked.megabytes)
    times = f"{peer:.1f} s | {ours.proved.seconds:.2f} s | {ours.checked.seconds:.2f} s"
    print(
        f"| {name} | {times} | {ratio:.1f} | {goal:g}{'' if ratio >= goal else ', missed'} | {memory:.0f} MB |",
        flush=True,
    )


def compare(peer: str, problems: list[str], ours: Solved, answers: list[str]) -> None:
    """Stops if a problem was refused, or the peer has a solution that we lack. What it lacks has been checked."""
    if len(answers) != len(problems):
        sys.exit(f"{peer} answered {len(answers)} of {len(problems)}")
    for problem, points, answer in zip(problems, ours.lists, answers):
        if points is None or not pairs_in(answer) <= points:
            sys.exit(f"{problem}: {peer} found {answer}, and the prover {points}")
        if answer == "failed":
            print(f"{peer} failed on {problem}", file=sys.stderr)
        elif missed := sorted(points - pairs_in(answer)):
            print(f"{peer} missed {missed} on {problem}", file=sys.stderr)


def beside_pari(name: str, problems: list[str], ours: Solved, pari: Work, goal: float) -> None:
    compare("PARI", problems, ours, pari.lines)
    row(name, pari.seconds, ours, goal)


def inequalities(binaries: Path, name: str, forms: list[Form], bound: int, goal: float) -> None:
    """|F| <= bound. For an odd degree PARI gets only the positive values, and the rest follow by a change of sign."""
    script = f"""all(f) = {{my(T = thueinit(f, 1), at = sign -> concat([thue(T, sign * m) | m <- [1..{bound}]]));
      my(positive = at(1)); concat(positive, if(poldegree(f) % 2, -positive, at(-1)))}};
    """
    problems = [f"|{spelled(form)}| <= {bound}" for form in forms]
    pari = gp(script + "".join(f"print(all(Pol({form})))\n" for form in forms))
    beside_pari(name, problems, solve(binaries, problems), pari, goal)


def large_values(binaries: Path) -> None:
    """Half of the values are drawn at random, and half are taken by the form, so that there is a solution."""
    chance = random.Random(5)
    forms = random_forms(10, 3, 10, range(1, 4), seed=5) + random_forms(10, 4, 10, range(1, 5), seed=6)
    values = []
    for place, form in enumerate(forms):
        degree, value = len(form) - 1, chance.randint(10**12 // 2, 2 * 10**12) if place % 2 else 0
        while not 10**12 // 2 <= abs(value) <= 2 * 10**12:
            x, y = (chance.randint(-(10 ** (12 // degree)), 10 ** (12 // degree)) for _ in range(2))
            value = sum(a * x ** (degree - k) * y**k for k, a in enumerate(form))
        values.append(value)
    problems = [f"{spelled(form)} = {value}" for form, value in zip(forms, values)]
    pari = gp("".join(f"print(thue(thueinit(Pol({form}), 1), {value}))\n" for form, value in zip(forms, values)))
    name = "20 cubics and quartics, coefficients up to 10, one value near 10^12"
    beside_pari(name, problems, solve(binaries, problems), pari, goal=1)


def heading() -> None:
    print("\n| Work | Peer | Prover | Checker | Times faster | Goal | Memory |\n|---|---|---|---|---|---|---|")


def forms(binaries: Path) -> None:
    heading()
    cubics = random_forms(200, 3, 20, range(3, 4), seed=1)
    inequalities(binaries, "200 cubics with three real roots, coefficients up to 20, \\|F\\| ≤ 50", cubics, 50, goal=10)
    higher = random_forms(50, 4, 7, range(1, 5), seed=2) + random_forms(50, 5, 7, range(1, 6), seed=3)
    inequalities(binaries, "100 quartics and quintics, coefficients up to 7, \\|F\\| ≤ 10", higher, 10, goal=3)
    thomas = [[1, 1 - t, -t - 2, -1] for t in range(1001)]
    inequalities(binaries, "Thomas' cubics for 0 ≤ t ≤ 1000, F = ±1", thomas, 1, goal=1)
    large_values(binaries)


def mordell(binaries: Path) -> None:
    constants = [k for k in range(-MORDELL_BOUND, MORDELL_BOUND + 1) if k]
    problems = [f"y^2 = x^3 + ({k})" for k in constants]
    script = Path(__file__).with_name("mordell.gp").read_text() + "".join(f"print(points({k}))\n" for k in constants)
    heading()
    beside_pari("y² = x³ + k for 0 < \\|k\\| ≤ 10^4", problems, solve(binaries, problems), gp(script), goal=2)


def beside_sage(binaries: Path, python: Path) -> None:
    """Seeded curves from Cremona's tables. Sage's time leaves out the curves that it fails on, and ours does not."""
    script = "forell(e, 11, 1000, if(abs(ellinit(e[2]).disc) <= 10^8, print(e[2])))"
    curves = random.Random(7).sample(gp(script).lines, SAGE_CURVES)
    ours = solve(binaries, curves)
    *answers, seconds = timed([python, "-c", SAGE_SCRIPT], "\n".join(curves)).lines
    compare("Sage", curves, ours, answers)
    heading()
    row(f"{SAGE_CURVES} curves of conductor ≤ 1000 with \\|Δ\\| ≤ 10^8", float(seconds), ours, goal=5)
