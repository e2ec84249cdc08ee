"""Times both commands beside their peers, and prints a Markdown table of wall times and ratios.

Each figure is the best of several runs. The programs of one row take turns, so that they meet the same machine.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections import namedtuple

Timing = namedtuple("Timing", "seconds megabytes output")

# Bytes of PARI stack; the equations for all values up to K, with no hypothesis assumed.
PARI_STACK = 200_000_000
PARI_THUE = "T=thueinit(x^3-2,1); print(2*sum(k=1,{bound},#thue(T,k)))"


def run(command, stdin="", exits=0):
    """One run of a command, which must end with this exit code."""
    with tempfile.TemporaryFile("w+") as given, tempfile.TemporaryFile("w+") as output:
        given.write(stdin)
        given.seek(0)
        start = time.perf_counter()
        child = subprocess.Popen([str(word) for word in command], stdin=given, stdout=output)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode != exits:
            sys.exit(f"{command} exited {child.returncode}")
        output.seek(0)
        return Timing(seconds, usage.ru_maxrss / 1024, output.read())


class Bench:
    def __init__(self, options):
        self.options = options
        self.prover = os.path.join(options.bin, "surdcert")
        self.checker = os.path.join(options.bin, "surdcheck")

    def row(self, name, peer, request, threads, stdin="", runs=None):
        """Prints one row, and returns the best timings of the peer, the prover and the checker."""
        rounds = []
        for _ in range(runs or self.options.runs):
            with tempfile.TemporaryDirectory() as out:
                rounds.append([
                    run(peer, stdin),
                    run([self.prover, *request.split(), "--threads", threads, "--out", out]),
                    run([self.checker, out, "--threads", threads]),
                ])
        theirs, *ours = best = [min(timings) for timings in zip(*rounds)]
        cells = [f"{t.seconds:.2f} s, {t.seconds / theirs.seconds:.3g}×, {t.megabytes:.0f} MB" for t in ours]
        print(f"| {name} | {threads} | {theirs.seconds:.2f} s | {' | '.join(cells)} |", flush=True)
        return best

    def theta(self, name, start, stop, threads):
        peer = ["primesieve", start + 1, stop, "--quiet", f"--threads={threads}"]
        best = self.row(name, peer, f"theta --from {start} --to {stop}", threads)
        agree(best[0].output.split()[-1], best[1].output.split()[2])
        return best

    def quotients(self, terms):
        peer, prover, _ = self.row(f"{terms:,} quotients of ∛2", [self.options.flint, terms], f"fraction 2 --terms {terms}", 1)
        agree(sorted(peer.output.split()), sorted(word for word in prover.output.split() if word.isdigit()))

    def thue(self, bound):
        peer = ["gp", "-q", "-s", PARI_STACK]
        request = f"thue 1 2 {bound} --use certs/cbrt2"
        name = f"\\|x³ − 2y³\\| ≤ {bound:,}; the checker rechecks the whole chain"
        pari, prover, _ = self.row(name, peer, request, 1, PARI_THUE.format(bound=bound), runs=1)
        agree(int(pari.output), sum(not line.startswith("#") for line in prover.output.splitlines()))


def agree(theirs, ours):
    if theirs != ours:
        sys.exit(f"the peer found {theirs}, and the prover {ours}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bin", help="the folder with surdcert and surdcheck")
    parser.add_argument("flint", help="the program built from flint_cfrac.c")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--only", nargs="+", choices=["theta", "quotients", "chain", "thue"])
    bench = Bench(parser.parse_args())
    wanted = lambda part: not bench.options.only or part in bench.options.only

    print("| Work | Threads | Peer | Prover | Checker |\n|---|---|---|---|---|")
    if wanted("quotients"):
        bench.quotients(500_000)
        bench.quotients(10**7)
    if wanted("chain"):
        bench.row("the whole ∛2 chain", ["primesieve", "1e10", "--quiet", "--threads=2"], "measure 2 --kappa 1.4325 --c 0.25", 2)
    if wanted("thue"):
        bench.thue(10**6)
    if wanted("theta"):
        bench.theta("theta on (0, 10^11]", 0, 10**11, 2)
        two, one = (bench.theta("theta on the 10^10 below 10^12", 10**12 - 10**10, 10**12, threads) for threads in (2, 1))
        gains = [f"{name} {alone.seconds / both.seconds:.2f}×" for name, alone, both in zip(["primesieve", "prover", "checker"], one, two)]
        print(f"\nTwo threads over one, on the last range: {', '.join(gains)}.")


if __name__ == "__main__":
    main()
