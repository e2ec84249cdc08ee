"""Times both commands beside their peers, and prints a Markdown table of wall times and ratios.

Each figure is the best of several runs. The programs of one row take turns, so that they meet the same machine.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import family
import lists

PARI_STACK_BYTES = 200_000_000
# Solves x^3 - 2y^3 = k with no hypothesis assumed, for k = 1, 2, ... until the bound or the time is reached.
PARI_THUE = """T = thueinit(x^3 - 2, 1); start = getwalltime(); k = 0; found = 0;
while(k < {bound} && getwalltime() - start < {milliseconds}, k++; found += 2 * #thue(T, k)); print(k, " ", found)
"""


class Timing(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def run(command: Sequence[object], stdin: str = "") -> Timing:
    """One run of a command, which must succeed."""
    with tempfile.TemporaryFile("w+") as given, tempfile.TemporaryFile("w+") as output:
        given.write(stdin)
        given.seek(0)
        start = time.perf_counter()
        child = subprocess.Popen([str(word) for word in command], stdin=given, stdout=output)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode != 0:
            sys.exit(f"{command} exited {child.returncode}")
        output.seek(0)
        return Timing(seconds, usage.ru_maxrss / 1024, output.read())


class Bench:
    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.prover = os.path.join(options.bin, "surdcert")
        self.checker = os.path.join(options.bin, "surdcheck")

    def prove_and_check(self, request: str, threads: int, out: str) -> tuple[Timing, Timing]:
        proved = run([self.prover, *request.split(), "--threads", threads, "--out", out])
        return proved, run([self.checker, out, "--threads", threads])

    def row(self, name: str, peer: Sequence[object], request: str, threads: int) -> list[Timing]:
        """Prints one row, and returns the best timings of the peer, the prover and the checker."""
        rounds = []
        for _ in range(self.options.runs):
            with tempfile.TemporaryDirectory() as out:
                rounds.append([run(peer), *self.prove_and_check(request, threads, out)])
        theirs, *ours = best = [min(timings) for timings in zip(*rounds)]
        cells = [f"{t.seconds:.2f} s, {t.seconds / theirs.seconds:.3g}×, {t.megabytes:.0f} MB" for t in ours]
        print(f"| {name} | {threads} | {theirs.seconds:.2f} s | {' | '.join(cells)} |", flush=True)
        return best

    def theta(self, name: str, start: int, stop: int, threads: int) -> list[Timing]:
        peer = ["primesieve", start + 1, stop, "--quiet", f"--threads={threads}"]
        best = self.row(name, peer, f"theta --from {start} --to {stop}", threads)
        agree(best[0].output.split()[-1], best[1].output.split()[2])
        return best

    def quotients(self, terms: int) -> None:
        peer, prover, _ = self.row(
            f"{terms:,} quotients of ∛2", [self.options.flint, terms], f"fraction 2 --terms {terms}", 1
        )
        agree(sorted(peer.output.split()), sorted(word for word in prover.output.split() if word.isdigit()))

    def thue(self, bound: int) -> None:
        """PARI needs far longer, so it is stopped at a multiple of our time. The solutions are compared that far."""
        with tempfile.TemporaryDirectory() as out:
            proved, checked = self.prove_and_check(f"thue 1 2 {bound} --use certs/cbrt2", 1, out)
        ours = proved.seconds + checked.seconds
        script = PARI_THUE.format(bound=bound, milliseconds=round(1000 * ours * self.options.pari_patience))
        pari = run(["gp", "-q", "-s", PARI_STACK_BYTES], script)
        reached, found = map(int, pari.output.split())
        values = [int(line.split()[2]) for line in proved.output.splitlines() if not line.startswith("#")]
        agree(found, sum(abs(value) <= reached for value in values))
        print(
            f"\n|x³ − 2y³| ≤ {bound:,}, one thread: {proved.seconds:.2f} s to prove,"
            f" and {checked.seconds:.2f} s to check"
            f" with the whole chain. In {pari.seconds:.0f} s, {pari.seconds / ours:.1f}× both together,"
            f" PARI reached {reached:,}."
        )


def agree(theirs: object, ours: object) -> None:
    if theirs != ours:
        sys.exit(f"the peer found {theirs}, and the prover {ours}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bin", help="the folder with surdcert and surdcheck")
    parser.add_argument("flint", help="the program built from flint_cfrac.c")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--pari-patience", type=float, default=12, help="stop PARI at this multiple of our time")
    parser.add_argument(
        "--only", nargs="+", choices=["theta", "quotients", "chain", "thue", "family", "forms", "mordell"]
    )
    parser.add_argument("--sage", type=Path, help="a Python that has passagemath, to time curves beside it")
    parser.add_argument("--pari-answers", type=Path, help="keep PARI's answers and time for the family, or reuse them")
    bench = Bench(parser.parse_args())

    def wanted(part: str) -> bool:
        return not bench.options.only or part in bench.options.only

    print("| Work | Threads | Peer | Prover | Checker |\n|---|---|---|---|---|")
    if wanted("quotients"):
        bench.quotients(500_000)
        bench.quotients(10**7)
    if wanted("chain"):
        bench.row(
            "the whole ∛2 chain",
            ["primesieve", "1e10", "--quiet", "--threads=2"],
            "measure 2 --kappa 1.4325 --c 0.25",
            2,
        )
    if wanted("theta"):
        bench.theta("theta on (0, 10^11]", 0, 10**11, 2)
        two, one = (
            bench.theta("theta on the 10^10 below 10^12", 10**12 - 10**10, 10**12, threads) for threads in (2, 1)
        )
        gains = [
            f"{name} {alone.seconds / both.seconds:.2f}×"
            for name, alone, both in zip(["primesieve", "prover", "checker"], one, two)
        ]
        print(f"\nTwo threads over one, on the last range: {', '.join(gains)}.")
    if wanted("thue"):
        bench.thue(10**6)
    if wanted("forms"):
        lists.forms(Path(bench.options.bin))
    if wanted("mordell"):
        lists.mordell(Path(bench.options.bin))
    if bench.options.sage:
        lists.beside_sage(Path(bench.options.bin), bench.options.sage)
    # This goes last: it holds many lines, and a command's peak memory starts from that of this script.
    if wanted("family"):
        family.compare(Path(bench.options.bin), bench.options.pari_answers)


if __name__ == "__main__":
    main()
