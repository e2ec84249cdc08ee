(** From the checkers' records to statements in the terms of the standard library. *)

From Coq Require Import ZArith QArith Reals Lra.
From Coq Require RMicromega.
From Surd Require Import Base.GrowthClaim Measure.Constants.
From Surd Require Export Fraction.Number Measure.CheckLarge Measure.Check Measure.Rates Thue.Check.
Local Open Scope R_scope.

Lemma restate_growth g rho k0_low k1_low k0_high k1_high :
  growth_claim rho (first_r g) k0_low k1_low k0_high k1_high ->
  rho = Q2R (rate g) /\ k0_low = Q2R (low_k0 g) /\ k1_low = Q2R (low_k1 g) /\
  k0_high = Q2R (high_k0 g) /\ k1_high = Q2R (high_k1 g) -> holds g.
Proof. now intros claim (-> & -> & -> & -> & ->). Qed.

Lemma restate_measure m alpha c exponent :
  claim_of m ->
  alpha = real_of (subject m) -> c = Q2R (constant m) -> exponent = Q2R (kappa m) + 1 ->
  forall p q : Z, q <> 0%Z -> Rabs (alpha - IZR p / IZR q) > c / Rpower (Rabs (IZR q)) exponent.
Proof. now intros claim -> -> ->. Qed.

Lemma restate_bound t c exponent c' exponent' :
  bound_claim t c exponent -> c' = c -> exponent' = exponent -> bound_claim t c' exponent'.
Proof. now intros claim -> ->. Qed.

Lemma same_value x y :
  Qeq_bool (RMicromega.Q_of_Rcst x) (RMicromega.Q_of_Rcst y) = true ->
  RMicromega.R_of_Rcst x = RMicromega.R_of_Rcst y.
Proof. rewrite <- !RMicromega.Q_of_RcstR. now intros same%Qeq_bool_eq%Qreals.Qeq_eqR. Qed.

(** The syntax tree of a rational number that is written as a real. *)
Ltac tree_of x :=
  let binary node a b := let a := tree_of a in let b := tree_of b in constr:(node a b) in
  lazymatch x with
  | IZR ?n => constr:(RMicromega.CZ n)
  | Q2R ?q => constr:(RMicromega.CQ q)
  | ?a + ?b => binary RMicromega.CPlus a b
  | ?a - ?b => binary RMicromega.CMinus a b
  | ?a * ?b => binary RMicromega.CMult a b
  | ?a / ?b => binary RMicromega.CMult a (/ b)
  | / ?a => let a := tree_of a in constr:(RMicromega.CInv a)
  end.

(** Proves that two spellings of a rational number are equal. [lra] would take minutes on 1e-3000. *)
Ltac same_rational :=
  lazymatch goal with |- ?x = ?y =>
    let x := tree_of x in let y := tree_of y in
    refine (same_value x y _); vm_compute; reflexivity
  end.

(** Proves that a number, written with [Rpower _ (1 / 3)], is that of a record. *)
Ltac same_number :=
  cbv [real_of divisor root cbrt subject over under map_of map_s map_t map_u map_v];
  try match goal with |- context [Rpower (?n / 1) _] => replace (n / 1) with n by lra end;
  lazymatch goal with
  | |- _ / _ = _ => apply (f_equal2 Rdiv); ring
  | _ => field
  end.

Ltac growth_from claim :=
  refine (restate_growth (Growth _ _ _ _ _ _) _ _ _ _ _ claim _); repeat split; same_rational.

Ltac measure_from m claim :=
  refine (restate_measure m _ _ _ claim _ _ _);
    [unfold m; same_number | same_rational | same_rational].

(** Introduces x and y, and spells the form F as the record t does. *)
Ltac same_form t F :=
  let x := fresh "x" in let y := fresh "y" in intros x y;
  let spelled := eval cbv beta in (F x y) in
  replace spelled with (form t x y) by (cbv [form t thue_a thue_b]; ring);
  revert x y.

Ltac list_from t F claim := same_form t F; exact (proj1 claim).

Ltac bound_from t F claim :=
  same_form t F; refine (restate_bound t _ _ _ _ (proj2 claim) _ _); same_rational.
