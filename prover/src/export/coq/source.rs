//! The text of an exported file. The library is imported only inside the module `Checks`, so the theorems after it can
//! use no name but the standard library's.

use super::{CompleteList, CoqFile, Library};
use crate::arith::surd::{Mobius, Surd};
use crate::data::measure::Measure;
use crate::data::thue::{Relation, Solution};
use crate::export::seal::Comment;
use crate::format::Digest;
use rug::Integer;

/// Coq reads a long list slowly, and runs out of stack on a very long one.
const SOLUTIONS_IN_A_PART: usize = 500;
const SOLUTIONS_ON_A_LINE: usize = 5;

pub(super) fn file(
    digest: &Digest,
    library: Library,
    measure: &Measure,
    list: Option<&CompleteList>,
) -> CoqFile {
    let mut parts = vec![preamble(digest, library)];
    let mut theorems = vec!["irrationality_measure"];
    parts.extend(list.map(|list| solutions(&list.thue.solutions)));
    parts.push(measure_check(library, measure));
    parts.extend(list.map(thue_check));
    parts.push("End Checks.".into());
    parts.push(measure_theorem(measure));
    if let Some(list) = list {
        parts.extend([list_theorem(list), bound_theorem(list)]);
        theorems.extend(["all_solutions", "general_bound"]);
    }
    let body = parts.join("\n\n") + "\n";
    CoqFile { text: Comment::COQ.sealed(&body), theorems, library }
}

fn preamble(digest: &Digest, Library { digits, target }: Library) -> String {
    format!(
        "(* The statement of the certificate {digest}.
   After `make {target}`, check this file with `coqc -Q formal Surd FILE.v`. *)

From Coq Require Import ZArith QArith Reals List.
Require Surd.Export.Rate{digits}.
Import ListNotations.
Local Open Scope Z_scope."
    )
}

/// An integer as the argument of a constructor.
fn argument(n: impl Into<Integer>) -> String {
    let n = n.into();
    if n < 0 { format!("({n})") } else { n.to_string() }
}

fn map(map: &Mobius) -> String {
    format!("Map {}", map.entries().each_ref().map(argument).join(" "))
}

fn measure_check(Library { digits, .. }: Library, measure: &Measure) -> String {
    let Measure { number, kappa, c, pair, .. } = measure;
    let (over, under) = (number.radicand.value().numer(), number.radicand.value().denom());
    let (own_map, link) = (map(&number.map), map(&measure.link));
    let (a, b) = (argument(&pair.a.0), argument(&pair.b.0));
    format!(
        "Module Checks.
  Import Surd.Export.Rate{digits}.

  Definition the_measure : measure :=
    {{| subject := Number {over} {under} ({own_map});
       kappa := {kappa}; constant := {c};
       pair_a := {a}; pair_b := {b}; link := {link} |}}.

  Lemma measure_passes : check_measure claims_{digits} the_measure = true.
  Proof. vm_cast_no_check (eq_refl true). Qed.

  Definition measure_holds := check_measure_sound _ _ measure_passes claims_{digits}_hold."
    )
}

fn thue_check(CompleteList { thue, constant, .. }: &CompleteList) -> String {
    let [a, b, k] = [thue.a, thue.b, thue.k].map(argument);
    let relation = match thue.relation {
        Relation::AtMost => "AtMost",
        Relation::Equals => "Equals",
    };
    format!(
        "  Definition the_thue : thue :=
    {{| thue_a := {a}; thue_b := {b}; relation_of := {relation}; thue_k := {k};
       listed := solutions; bound_constant := {constant} |}}.

  Lemma thue_passes : check_thue the_measure the_thue = true.
  Proof. vm_cast_no_check (eq_refl true). Qed.

  Definition thue_holds := check_thue_sound _ _ thue_passes measure_holds."
    )
}

fn list_definition(name: &str, solutions: &[Solution]) -> String {
    let line = |some: &[Solution]| {
        let pairs: Vec<_> = some.iter().map(|it| format!("({}, {})", it.x.0, it.y.0)).collect();
        pairs.join("; ")
    };
    let lines: Vec<_> = solutions.chunks(SOLUTIONS_ON_A_LINE).map(line).collect();
    format!("Definition {name} : list (Z * Z) :=\n  [{}].", lines.join(";\n   "))
}

fn solutions(all: &[Solution]) -> String {
    if all.len() <= SOLUTIONS_IN_A_PART {
        return list_definition("solutions", all);
    }
    let parts = all.chunks(SOLUTIONS_IN_A_PART);
    let names: Vec<_> = (1..=parts.len()).map(|index| format!("part_{index}")).collect();
    let mut definitions: Vec<_> =
        names.iter().zip(parts).map(|(name, part)| list_definition(name, part)).collect();
    definitions.push(format!("Definition solutions := concat\n  [{}].", names.join(";\n   ")));
    definitions.join("\n\n")
}

fn real_number(number: &Surd) -> String {
    let radicand = number.radicand.value();
    let root = match radicand.is_integer() {
        true => format!("Rpower {radicand} (1 / 3)"),
        false => format!("Rpower ({} / {}) (1 / 3)", radicand.numer(), radicand.denom()),
    };
    if number.is_cube_root() {
        return root;
    }
    let [s, t, u, v] = number.map.entries().each_ref().map(argument);
    format!("({s} * {root} + {t}) / ({u} * {root} + {v})")
}

fn measure_theorem(Measure { number, kappa, c, .. }: &Measure) -> String {
    let (alpha, exponent) = (real_number(number), kappa.plus_one());
    format!(
        "Theorem irrationality_measure : forall p q : Z, q <> 0 ->
  (Rabs ({alpha} - IZR p / IZR q) > {c} / Rpower (Rabs (IZR q)) {exponent})%R.
Proof. Restate.measure_from Checks.the_measure Checks.measure_holds. Qed."
    )
}

fn list_theorem(CompleteList { thue, .. }: &CompleteList) -> String {
    let (form, k) = (thue.form(), thue.k);
    let claim = match thue.relation {
        Relation::AtMost => {
            format!("Z.abs ({form}) <= {k} <-> In (x, y) solutions \\/ In (- x, - y) solutions")
        }
        Relation::Equals => format!("{form} = {k} <-> In (x, y) solutions"),
    };
    format!(
        "Theorem all_solutions : forall x y : Z, (x, y) <> (0, 0) ->
  ({claim}).
Proof. Restate.list_from Checks.the_thue (fun x y => {form}) Checks.thue_holds. Qed."
    )
}

fn bound_theorem(CompleteList { thue, constant, exponent }: &CompleteList) -> String {
    let form = thue.form();
    format!(
        "Theorem general_bound : forall x y : Z, (x, y) <> (0, 0) ->
  (IZR (Z.abs ({form})) >= {constant} * Rpower (IZR (Z.max (Z.abs x) (Z.abs y))) {exponent})%R.
Proof.
  Restate.bound_from Checks.the_thue (fun x y => {form}) Checks.thue_holds.
Qed."
    )
}
