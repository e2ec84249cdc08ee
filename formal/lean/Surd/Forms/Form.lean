module
public import Surd.Base.Residues

/-!
# Binary forms, and what a method proves of one

A method proves `Covers form low high accept`: every pair at which the form lies from `low` to
`high` passes the test `accept`. The test is the caller's. It may ask that the pair be in a list,
or that the point of a curve that comes from it be in one.
-/

@[expose] public noncomputable section
namespace Surd

/-- The coefficients of xⁿ, xⁿ⁻¹y, …, yⁿ. -/
abbrev Form := List Int

namespace Form

def eval : Form → Int → Int → Int
  | [], _, _ => 0
  | a :: rest, x, y => a *. x ^ rest.length +. y *. eval rest x y

theorem eval_nil (x y : Int) : eval [] x y = 0 := rfl

theorem eval_cons (a : Int) (rest : Form) (x y : Int) :
    eval (a :: rest) x y = a * x ^ rest.length + y * eval rest x y := by
  simp [eval]

/-- A form is homogeneous. The factor `t` on the left spares a case for the empty list. -/
theorem eval_scale (form : Form) (t x y : Int) :
    t * form.eval (t * x) (t * y) = t ^ form.length * form.eval x y := by
  induction form with
  | nil => simp [eval_nil]
  | cons a rest ih =>
    simp only [eval_cons, List.length_cons, Int.mul_pow, Int.pow_succ]
    generalize t ^ rest.length = power at *
    generalize x ^ rest.length = top
    grind

theorem eval_map_mul (form : Form) (g x y : Int) :
    eval (form.map (g * ·)) x y = g * form.eval x y := by
  induction form with
  | nil => simp [eval_nil]
  | cons a rest ih =>
    simp only [List.map_cons, eval_cons, List.length_map, ih]
    generalize x ^ rest.length = top
    grind

/-- A number that stands for the form's value modulo `q`. -/
def residue (q : Nat) (form : Form) (x y : Nat) : Nat :=
  List.rec (nat_lit 0)
    (fun a rest value => ((reduce q a).mul (x.pow rest.length)).add (y.mul value)) form

/-- Gives `next` the residue as a function of y, so that a loop over y does the rest only once. -/
def withRow {α : Type} (q : Nat) (form : Form) (x : Nat) : ((Nat → Nat) → α) → α :=
  List.rec (fun next => next fun _ => nat_lit 0)
    (fun a rest withRest next => force ((reduce q a).mul (x.pow rest.length)) fun first =>
      withRest fun row => next fun y => first.add (y.mul (row y)))
    form

theorem withRow_eq {α : Type} (q : Nat) (form : Form) (x : Nat) (next : (Nat → Nat) → α) :
    form.withRow q x next = next (form.residue q x) := by
  induction form generalizing next with
  | nil => rfl
  | cons a rest ih =>
    simp only [withRow, force_eq] at ih ⊢
    exact ih _

theorem residue_eval {q : Nat} (positive : 0 < q) (form : Form) (x y : Int) :
    Residue q (form.residue q (reduce q x) (reduce q y)) (form.eval x y) := by
  have of := residue_reduce positive
  induction form with
  | nil => rfl
  | cons a rest ih => exact ((of a).mul ((of x).pow _)).add ((of y).mul ih)

/-- carry·xⁿ⁺¹ + (ux + vy)·form -/
def timesLinear (u v carry : Int) : Form → Form
  | [] => [carry]
  | a :: rest => (carry + u * a) :: timesLinear u v (v * a) rest

theorem length_timesLinear (u v carry : Int) (form : Form) :
    (timesLinear u v carry form).length = form.length + 1 := by
  induction form generalizing carry <;> simp [timesLinear, *]

theorem eval_timesLinear (u v carry : Int) (form : Form) (x y : Int) :
    (timesLinear u v carry form).eval x y =
      carry * x ^ form.length + (u * x + v * y) * form.eval x y := by
  induction form generalizing carry with
  | nil => simp [timesLinear, eval_cons, eval_nil]
  | cons a rest ih =>
    simp only [timesLinear, eval_cons, ih, length_timesLinear, List.length_cons, Int.pow_succ]
    generalize x ^ rest.length = top
    clear ih
    grind

end Form

def Covers (form : Form) (low high : Int) (accept : Int → Int → Bool) : Prop :=
  ∀ x y, low ≤ form.eval x y → form.eval x y ≤ high → accept x y = true

end Surd
end
