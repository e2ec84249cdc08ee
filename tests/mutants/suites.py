"""Which tests a mutant meets. Most of the time goes to rebuilding, so a first suite is one small binary."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Suite:
    """Test targets, words that choose tests in them, and how far to optimise the checker."""

    targets: str
    words: str
    optimisation: int = 0

    def arguments(self):
        """For cargo-mutants. The libraries keep their release build."""
        cargo = ["--package=surdcheck", "--package=surdcert-tests", *self.targets.split()]
        for package, level in [("surdcheck", self.optimisation), ("surdcert-tests", 0)]:
            profile = f"--config=profile.release.package.{package}"
            cargo += [f"{profile}.opt-level={level}", f"{profile}.incremental=true"]
        # This lets the test harness take --fail-fast. The compiler does not see it.
        cargo.append("--config=target.'cfg(unix)'.runner='env RUSTC_BOOTSTRAP=1'")
        harness = ["-Zunstable-options", "--fail-fast", "--test-threads=1", *self.words.split()]
        limits = ["--timeout-multiplier=4", "--minimum-test-timeout=5"]
        return [*limits, *(f"--cargo-arg={word}" for word in cargo), "--", "--", *harness]


# `fields` and `schemas` are slow, and so is the densest input.
WHOLE = Suite(
    "--lib --test=arith --test=checker --test=forgeries --test=mpfr",
    "--skip=fields:: --skip=schemas:: --skip=the_densest",
    1,
)


def forgeries(kinds, optimisation=0):
    return Suite("--test=forgeries", f"--exact {kinds}", optimisation)


QUICK_KINDS = forgeries(
    "analytic coverage denominators envelope excess form fraction ingredients measure numerators thue violation"
)
SLOW_KINDS = forgeries("growth minimum search theta uniform", 1)

# The first start of a path that fits decides.
OWN = {
    "arith/decimal": forgeries("analytic form thue"),
    "arith/quotients": Suite("--test=arith", "expansions quotients_"),
    "arith/sieve": Suite("--test=arith", "the_sieve"),
    "arith/surd": Suite("--test=arith", "maps_ quotients_ surds_"),
    "arith/tally": Suite("--test=arith", "the_sieve"),
    "arith/": Suite("--test=mpfr", ""),
    "kinds/analytic": forgeries("analytic form"),
    "kinds/approximants": forgeries("measure"),
    "kinds/class": forgeries("coverage envelope violation"),
    "kinds/coverage": forgeries("coverage envelope"),
    "kinds/denominators": forgeries("denominators form"),
    "kinds/fraction": forgeries("fraction thue"),
    "kinds/growth/steps": Suite("--lib", "steps_"),
    "kinds/growth/": forgeries("growth", 1),
    "kinds/measure": forgeries("measure"),
    "kinds/theta": forgeries("coverage form theta", 1),
    "kinds/thue": forgeries("thue"),
    "paper/band": forgeries("envelope"),
    "paper/minimum": forgeries("minimum", 1),
    "paper/range": forgeries("ingredients"),
    "paper/uniform": forgeries("uniform", 1),
    **{f"paper/{kind}": forgeries(kind) for kind in "envelope excess ingredients numerators search violation".split()},
    **dict.fromkeys(["cli/", "load", "main"], Suite("--test=arith --test=checker", "command::", 1)),
    "verify": Suite("--test=checker", "options::", 1),
    "": forgeries("analytic coverage denominators form fraction"),
}


def own_suite(file):
    return next(suite for start, suite in OWN.items() if file.startswith(start))


# Each gives the suite for a file. A mutant goes on to the next if it is missed and not explained.
PASSES = {
    "own": own_suite,
    "quick": lambda _: QUICK_KINDS,
    "slow": lambda _: SLOW_KINDS,
    "units": lambda _: Suite("--lib", "", 1),
    "whole": lambda _: WHOLE,
}
