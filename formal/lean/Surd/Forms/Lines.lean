module
public import Surd.Base.Tasks
public import Surd.Forms.Claim

/-!
# The value 0, and lines of solutions

A form is 0 on the line of each linear factor. What is left of it is 0 only at (0,0), by descent:
if it has no other zero modulo `p`, then dividing a zero by `p` gives a smaller one.
Other values fill a line only for a form c·(ux + vy)ⁿ.
-/

@[expose] public noncomputable section
namespace Surd

/-- Whether the form has no zero modulo `p` with this `x`, other than (0,0). -/
def noZeroInRow (form : Form) (p x : Nat) : Bool :=
  form.withRow p x fun row =>
    allBelow p fun y => implies (((row y).mod p).beq 0) (x.beq 0 && y.beq 0)

theorem only_trivial_zero {form : Form} {p : Nat} (proper : 1 < p)
    (rows : Pass (tasksBelow p (noZeroInRow form p))) (x y : Int) (zero : form.eval x y = 0) :
    x = 0 ∧ y = 0 := by
  induction size : x.natAbs + y.natAbs using Nat.strongRecOn generalizing x y with | _ n ih => ?_
  have positive : 0 < p := by omega
  have row := rows.below _ (reduce_lt positive x)
  rw [noZeroInRow, Form.withRow_eq] at row
  have tested := allBelow_sound row _ (reduce_lt positive y)
  rw [(form.residue_eval positive x y).mod_eq, zero] at tested
  simp only [implies_iff, Bool.and_eq_true, Nat.beq_eq] at tested
  have ⟨first, second⟩ := tested (by simp [reduce_eq])
  have multiple {a : Int} (residue : reduce p a = 0) : (p : Int) ∣ a := by
    simpa [residue] using (residue_reduce positive a).dvd
  obtain ⟨x, rfl⟩ := multiple first
  obtain ⟨y, rfl⟩ := multiple second
  have smaller : form.eval x y = 0 := by
    have scaled := form.eval_scale p x y
    rw [zero, Int.mul_zero] at scaled
    exact (Int.mul_eq_zero.1 scaled.symm).resolve_left (Int.pow_ne_zero (by omega))
  rw [Int.natAbs_mul, Int.natAbs_mul, Int.natAbs_natCast, ← Nat.mul_add] at size
  have ⟨xZero, yZero⟩ : x = 0 ∧ y = 0 := by
    by_cases origin : x.natAbs + y.natAbs = 0
    · omega
    · exact ih _ (size ▸ (Nat.lt_mul_iff_one_lt_left (by omega)).2 proper) x y smaller rfl
  simp [xZero, yZero]

/-- The form with these linear factors, each as often as it divides, and this cofactor. -/
def withFactors (factors : List (Int × Int)) (cofactor : Form) : Form :=
  factors.foldr (fun factor => Form.timesLinear factor.1 factor.2 0) cofactor

theorem withFactors_eq_zero (factors : List (Int × Int)) (cofactor : Form) (x y : Int) :
    (withFactors factors cofactor).eval x y = 0 ↔
      (∃ factor ∈ factors, factor.1 * x + factor.2 * y = 0) ∨ cofactor.eval x y = 0 := by
  unfold withFactors
  induction factors with
  | nil => simp
  | cons factor rest ih =>
    simp only [List.foldr_cons, Form.eval_timesLinear, Int.zero_mul, Int.zero_add, Int.mul_eq_zero,
      ih, List.mem_cons, exists_eq_or_imp, or_assoc]

/-- The evidence for the value 0. -/
structure Zeros where
  factors : List (Int × Int)
  cofactor : Form
  p : Nat

namespace Zeros

def tasks (z : Zeros) (claim : Claim) : List Bool :=
  decide (1 < z.p ∧ claim.form = withFactors z.factors z.cofactor ∧
    claim.accepts 0 0 = true ∧ ∀ factor ∈ z.factors, ⟨factor.1, factor.2, 0⟩ ∈ claim.lines) ::
  tasksBelow z.p (noZeroInRow z.cofactor z.p)

theorem covers (z : Zeros) {claim : Claim} (passed : Pass (z.tasks claim)) :
    Covers claim.form 0 0 claim.accepts := by
  rw [tasks, pass_cons, decide_eq_true_eq] at passed
  obtain ⟨⟨proper, form, origin, lines⟩, rows⟩ := passed
  intro x y above below
  have zero := Int.le_antisymm below above
  rw [form, withFactors_eq_zero] at zero
  rcases zero with ⟨factor, member, onLine⟩ | zero
  · simp [Claim.accepts, onLines_iff.2 ⟨_, lines factor member, onLine⟩]
  · obtain ⟨rfl, rfl⟩ := only_trivial_zero proper rows x y zero
    exact origin

theorem linesSolve (z : Zeros) {claim : Claim}
    (passed : claim.form = withFactors z.factors z.cofactor ∧ claim.values.has 0 = true ∧
      ∀ line ∈ claim.lines, line.equals = 0 ∧ (line.u, line.v) ∈ z.factors) :
    claim.LinesSolve := by
  obtain ⟨form, asked, lines⟩ := passed
  intro x y member
  obtain ⟨line, listed, onLine⟩ := onLines_iff.1 member
  have ⟨throughOrigin, factor⟩ := lines line listed
  rwa [Claim.solves, form,
    (withFactors_eq_zero ..).2 (.inl ⟨_, factor, onLine.trans throughOrigin⟩)]

end Zeros

/-- The form c·(ux + vy)ⁿ. The values asked for have |ux + vy| ≤ `reach`. -/
structure Power where
  (c u v : Int)
  (n reach : Nat)

namespace Power

def form (power : Power) : Form :=
  withFactors (List.replicate power.n (power.u, power.v)) [power.c]

theorem eval_form (power : Power) (x y : Int) :
    power.form.eval x y = power.c * (power.u * x + power.v * y) ^ power.n := by
  unfold form withFactors
  induction power.n with
  | zero => simp [Form.eval_cons, Form.eval_nil]
  | succ n ih =>
    simp only [List.replicate_succ, List.foldr_cons, Form.eval_timesLinear, ih, Int.zero_mul,
      Int.zero_add, Int.pow_succ]
    ac_rfl

def tasks (power : Power) (claim : Claim) (low high : Int) : List Bool :=
  decide (claim.form = power.form ∧
    max low.natAbs high.natAbs < power.c.natAbs * (power.reach + 1) ^ power.n) ::
  tasksBelow (2 * power.reach + 1) fun i =>
    let t : Int := i - power.reach
    implies (claim.values.has (power.c * t ^ power.n)) (⟨power.u, power.v, t⟩ ∈ claim.lines)

theorem covers (power : Power) {claim : Claim} (low high : Int)
    (passed : Pass (power.tasks claim low high)) : Covers claim.form low high claim.accepts := by
  rw [tasks, pass_cons, decide_eq_true_eq] at passed
  obtain ⟨⟨form, beyond⟩, lines⟩ := passed
  intro x y
  simp only [Claim.accepts, Claim.solves, form, eval_form, implies_iff, Bool.or_eq_true]
  generalize onLine : power.u * x + power.v * y = t
  intro above below asked
  have near : t.natAbs ≤ power.reach := Nat.le_of_not_lt fun far => by
    have large := Nat.mul_le_mul_left power.c.natAbs
      (Nat.pow_le_pow_left (show power.reach + 1 ≤ t.natAbs from far) power.n)
    rw [← Int.natAbs_pow t, ← Int.natAbs_mul] at large
    omega
  have listed := lines.below (t + power.reach).toNat (by omega)
  simp only [show ((t + power.reach).toNat : Int) - power.reach = t by omega, implies_iff,
    decide_eq_true_eq] at listed
  exact .inr (onLines_iff.2 ⟨_, listed asked, onLine⟩)

theorem linesSolve (power : Power) {claim : Claim}
    (passed : claim.form = power.form ∧ ∀ line ∈ claim.lines, line.u = power.u ∧ line.v = power.v ∧
      claim.values.has (power.c * line.equals ^ power.n) = true) : claim.LinesSolve := by
  intro x y member
  obtain ⟨line, listed, onLine⟩ := onLines_iff.1 member
  have ⟨u, v, asked⟩ := passed.2 line listed
  rwa [Claim.solves, passed.1, eval_form, ← u, ← v, onLine]

end Power
end Surd
end
