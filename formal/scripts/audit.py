"""Prints the theorems of one compiled file with their assumptions, and audits the whole library.

Usage: audit.py THEOREMS.v SOURCE.v...

Fails if a source holds a forbidden command, or if anything that the sources define rests on more
than Audit/allowed.txt lists. Coq reports an admitted proof and a switched-off check as assumptions.
"""

import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path

ROOT = "Surd"
ALLOWED = Path(__file__).resolve().parent.parent / "Audit" / "allowed.txt"
FORBIDDEN = re.compile(
    r"\b(Admitted|admit|give_up|Admit\s+Obligations|Axioms?|Parameters?|Conjectures?"
    r"|Declare\s+(Instance|Module|ML)|Unset\s+(Guard|Positivity|Universe)\s+Checking|bypass_check)\b"
)
# An entry of a listing starts in the first column, with a name.
ENTRY = re.compile(r"([^\s:]+)\s*(:|$)")
# Rocq 9 has split the standard library in two, and renamed it.
ROCQ_ROOT = re.compile(r"^(Stdlib|Corelib)\.")
SEPARATOR = "audit-separator"
# So many constants go into one term: Coq is slow on a deeper one.
GROUP = 100


class Refusal(Exception):
    pass


def without_comments(text: str) -> str:
    """Blanks the comments, which nest, and the strings. Line breaks stay."""
    kept = []
    depth = 0
    for token in re.split(r'(\(\*|\*\)|"[^"]*")', text):
        depth += token == "(*"
        kept.append("\n" * token.count("\n") + " " if depth or token.startswith('"') else token)
        if token == "*)" and depth:
            depth -= 1
    return "".join(kept)


def forbidden_commands(source: Path) -> Iterator[str]:
    code = without_comments(source.read_text(encoding="utf-8"))
    for match in FORBIDDEN.finditer(code):
        line = code.count("\n", 0, match.start()) + 1
        yield f"{source}:{line}: forbidden: {' '.join(match[0].split())}"


def module_of(source: Path) -> str:
    return ".".join((ROOT, *source.with_suffix("").parts))


def ask_coq(sources: list[Path], questions: list[str]) -> list[str]:
    """The answer to each question, with the sources loaded but not imported."""
    script = [f"Require {' '.join(map(module_of, sources))}.", "Set Printing Width 100000."]
    for question in questions:
        script += [f'Goal True. idtac "{SEPARATOR}". Abort.', question]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "Questions.v"
        path.write_text("\n".join(script), encoding="utf-8")
        command = ["coqc", "-q", "-noglob", "-w", "none", "-Q", ".", ROOT, str(path)]
        result = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if result.returncode:
        raise Refusal(result.stderr.strip() or f"coqc ended with the status {result.returncode}")
    return [answer.strip() for answer in result.stdout.split(SEPARATOR)[1:]]


def entries(listing: str) -> Iterator[str]:
    """The names in a listing, after its heading. Any other line is a complaint of Coq's."""
    for line in listing.splitlines()[1:]:
        if line and not line[0].isspace():
            match = ENTRY.match(line)
            if not match:
                raise Refusal(f"Coq reports: {line}")
            yield match[1]


def assumptions_in(report: str) -> list[str]:
    if report == "Closed under the global context":
        return []
    if not report.startswith("Axioms:"):
        raise Refusal(f"Coq reports: {report}")
    return list(entries(report))


def assumptions_of_all(constants: list[str]) -> str:
    """One question for all the constants, since each question walks through the libraries again."""
    groups = [constants[i : i + GROUP] for i in range(0, len(constants), GROUP)]
    names = [f"group_{i}" for i in range(len(groups))]
    definitions = [
        f"Definition {name} := {''.join(f'let x := @{constant} in ' for constant in group)} tt."
        for name, group in zip([*names, "everything"], [*groups, names])
    ]
    return "\n".join([*definitions, "Print Assumptions everything."])


def full_names(sources: list[Path], names: list[str]) -> list[str]:
    """Coq prints short names, which a constant of ours could share with one of its own library."""
    answers = ask_coq(sources, [f"Locate Term {name}." for name in names])
    return [ROCQ_ROOT.sub("Coq.", answer.split()[1]) for answer in answers]


def audit(stated_in: Path, sources: list[Path]) -> None:
    complaints = [complaint for source in sources for complaint in forbidden_commands(source)]

    (namespace,) = ask_coq(sources, [f"Print Namespace {ROOT}."])
    constants = [f"{ROOT}.{name}" for name in entries(namespace)]
    theorems = sorted(name for name in constants if name.startswith(f"{module_of(stated_in)}."))
    if not theorems:
        raise Refusal(f"{stated_in} has no theorem")

    questions = [assumptions_of_all(constants), *(f"Print Assumptions {name}." for name in theorems)]
    overall, *reports = ask_coq(sources, questions)
    print(stated_in.read_text(encoding="utf-8"))
    for theorem, report in zip(theorems, reports):
        print(f"Print Assumptions {theorem}.\n{report}\n")

    allowed = [line for line in ALLOWED.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    for name in full_names(sources, assumptions_in(overall)):
        if not any(fnmatchcase(name, pattern) for pattern in allowed):
            complaints.append(f"assumption not allowed: {name}")
    if complaints:
        raise Refusal("\n".join(complaints))
    print(f"Proved: {', '.join(theorems)}.")
    print(f"Audited: {len(constants)} constants of {len(sources)} files rest on the standard library's axioms alone.")


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    stated_in, *sources = map(Path, sys.argv[1:])
    try:
        audit(stated_in, sources)
    except (Refusal, OSError) as refusal:
        sys.exit(f"The audit failed.\n{refusal}")


if __name__ == "__main__":
    main()
