"""Proves and checks |x^3 - ny^3| <= 1000 for each of the 990 non-cubes n up to 1000, beside PARI's `thue`.

The times are CPU seconds, and ours include starting the prover once for each n.
"""

import json
import sys
import tempfile
from dataclasses import asdict
from pathlib import Path

from timing import Work, gp, timed

BOUND = 1000
CUBES = {root**3 for root in range(1, 11)}
FAMILY = [n for n in range(1, 1001) if n not in CUBES]
# With the flag 1, thueinit assumes no hypothesis. The negative values follow by a change of sign.
PARI_SCRIPT = f"""{{for(n = 2, {FAMILY[-1]}, if(!ispower(n, 3), T = thueinit(x^3 - n, 1);
  for(k = 1, {BOUND}, foreach(thue(T, k), s, print(n, " ", s[1], " ", s[2], " ", k)))))}}
"""


def by_pari(kept: Path | None) -> Work:
    """`n x y value` for each solution with a positive value."""
    if kept and kept.exists():
        return Work(**json.loads(kept.read_text()))
    work = gp(PARI_SCRIPT)
    if kept:
        kept.write_text(json.dumps(asdict(work)))
    return work


def by_prover(prover: Path, out: Path) -> Work:
    """`n x y value` for each solution."""
    seconds = 0.0
    lines: list[str] = []
    for n in FAMILY:
        work = timed([prover, "thue", f"|x^3 - {n}y^3| <= {BOUND}", "--threads", "1", "--out", out / str(n)])
        seconds += work.seconds
        lines += [f"{n} {line}" for line in work.lines if not line.startswith("#")]
    return Work(seconds, lines)


def negated(line: str) -> str:
    n, *numbers = line.split()
    return " ".join([n, *(str(-int(number)) for number in numbers)])


def compare(binaries: Path, kept: Path | None) -> None:
    """Prints the times, once every list is proved, checked and equal to PARI's."""
    with tempfile.TemporaryDirectory() as out:
        proved = by_prover(binaries / "surdcert", Path(out))
        checked = timed([binaries / "surdcheck", out, "--threads", "1", "--json"])
    kinds = [statement["kind"] for statement in json.loads("".join(checked.lines))["statements"]]
    if kinds != ["skolem"] * len(FAMILY):
        sys.exit(f"the checker verified {kinds.count('skolem')} complete lists among {len(kinds)} statements")
    pari = by_pari(kept)
    theirs = pari.lines + [negated(line) for line in pari.lines]
    if sorted(theirs) != sorted(proved.lines):
        sys.exit(f"PARI and the prover differ on n x y value = {sorted(set(theirs) ^ set(proved.lines))[:5]}")
    print(
        f"\nThe {len(FAMILY)} inequalities |x³ − ny³| ≤ {BOUND} have {len(theirs):,} solutions, the same as PARI's."
        f" CPU time: {proved.seconds:.1f} s to prove and {checked.seconds:.1f} s to check; PARI took"
        f" {pari.seconds:.0f} s, {pari.seconds / (proved.seconds + checked.seconds):.1f}× both together."
    )
