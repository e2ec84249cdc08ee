"""Runs `make quick` on small libraries with one fault each, to see that it fails and says why."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

FORMAL = Path(__file__).resolve().parent.parent
THEOREM = "Theorem main : 1 + 1 = 2. Proof. reflexivity. Qed."
RESTATED = "From Surd Require Main. Theorem restated : 1 + 1 = 2. Proof. exact Main.main. Qed."
# Without this, later versions of Coq refuse a hypothesis outside a section before the audit can.
LENIENT = 'Set Warnings "-all". '


def make_quick(main: str = THEOREM, aside: str = "", restated: str = RESTATED) -> "subprocess.CompletedProcess[str]":
    """`aside` is a file on which no theorem rests."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        shutil.copytree(FORMAL / "scripts", folder / "scripts")
        shutil.copy(FORMAL / "Makefile", folder)
        (folder / "Audit").mkdir()
        shutil.copy(FORMAL / "Audit" / "allowed.txt", folder / "Audit")
        (folder / "Main.v").write_text(main)
        (folder / "Aside.v").write_text(aside)
        (folder / "Audit" / "Quick.v").write_text(restated)
        # These libraries need no counts of primes.
        (folder / "Generated").mkdir()
        (folder / "Generated" / "written.mk").touch()
        command = ["make", "--old-file=Generated/written.mk", "quick"]
        environment = {**os.environ, "MAKEFLAGS": ""}
        return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)


class Audit(unittest.TestCase):
    def assert_refused(self, reason: str, **files: str) -> None:
        result = make_quick(**files)
        self.assertNotEqual(result.returncode, 0)
        self.assertIn(reason, " ".join(result.stderr.split()))
        self.assertNotIn("Proved", result.stdout)

    def test_a_sound_library_passes(self) -> None:
        result = make_quick(
            aside="(* No (* nested *) Axiom. *) Require Classical_Prop. Definition c := Classical_Prop.classic."
        )
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertIn("Print Assumptions Surd.Audit.Quick.restated.\nClosed under", result.stdout)

    def test_the_specifications_of_the_primitives_pass(self) -> None:
        result = make_quick(
            aside="From Coq Require Uint63 Sint63 PArray FloatAxioms. Definition specifications :="
            " (Uint63.add_spec, Sint63.leb_spec, Sint63.div_spec, Sint63.asr_spec, FloatAxioms.add_spec)."
            " Definition of_arrays := @PArray.get_set_same."
        )
        self.assertEqual(result.returncode, 0, result.stderr)

    def test_an_admitted_theorem(self) -> None:
        self.assert_refused("not allowed: Surd.Main.main", main="Theorem main : 1 + 1 = 2. Proof. admit. Admitted.")

    def test_an_admitted_lemma_that_no_constant_shows(self) -> None:
        functor = "Module Type T. End T. Module F (M : T).\nLemma gap : False. Admitted. End F."
        self.assert_refused("Aside.v:2: forbidden: Admitted", aside=functor)

    def test_an_axiom_that_is_not_used(self) -> None:
        self.assert_refused("not allowed: Surd.Aside.gap", aside="Local Axiom gap : False.")

    def test_a_parameter(self) -> None:
        self.assert_refused("not allowed: Surd.Aside.n", aside="Parameter n : nat.")

    def test_a_hypothesis_outside_a_section(self) -> None:
        self.assert_refused("not allowed: Surd.Aside.gap", aside=LENIENT + "Hypothesis gap : False.")

    def test_an_axiom_with_an_allowed_name(self) -> None:
        lookalike = LENIENT + "Module Classical_Prop. Hypothesis classic : False. End Classical_Prop."
        self.assert_refused("not allowed: Surd.Aside.Classical_Prop.classic", aside=lookalike)

    def test_an_axiom_in_a_module_named_after_the_standard_library(self) -> None:
        lookalike = LENIENT + "Module Corelib. Hypothesis gap : False. End Corelib."
        self.assert_refused("not allowed: Surd.Aside.Corelib.gap", aside=lookalike)

    def test_a_library_axiom_that_is_not_listed(self) -> None:
        irrelevance = "Require ProofIrrelevance. Definition p := ProofIrrelevance.proof_irrelevance."
        self.assert_refused("not allowed: Coq.Logic.ProofIrrelevance.proof_irrelevance", aside=irrelevance)

    def test_no_guard_check(self) -> None:
        self.assert_refused("assumed to be guarded", aside="Unset Guard Checking. Fixpoint f (n : nat) : False := f n.")

    def test_no_positivity_check(self) -> None:
        negative = "#[bypass_check(positivity)] Inductive t := c : (t -> False) -> t."
        self.assert_refused("forbidden: bypass_check", aside=negative)
        self.assert_refused("assumed to be positive", aside=f"{negative} Definition used := c.")

    def test_no_universe_check(self) -> None:
        self.assert_refused("unsafe hierarchy", aside="Unset Universe Checking. Definition t : Set := Type.")

    def test_a_statement_that_hides_a_hypothesis(self) -> None:
        hidden = "Definition claim := False -> 1 + 1 = 2. Theorem main : claim. Proof. intros []. Qed."
        self.assert_refused('expected to have type "1 + 1 = 2"', main=hidden)

    def test_a_hypothesis_from_a_section(self) -> None:
        section = "Section S. Hypothesis gap : False. Theorem main : 1 + 1 = 2. Proof. elim gap. Qed. End S."
        self.assert_refused('expected to have type "1 + 1 = 2"', main=section)

    def test_no_theorem(self) -> None:
        self.assert_refused("has no theorem", restated="")


if __name__ == "__main__":
    unittest.main()
