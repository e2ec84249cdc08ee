module
public import Surd.Base.Roots
public import Surd.Base.Tasks
public import Surd.Forms.Form

/-!
# Cubic forms with a linear factor

If (ux + vy)·G(x,y) = m > 0, then t = ux + vy divides m. The points of that line are
(v·s − q·t, p·t − u·s), where pv − qu = 1, and G = m/t is a quadratic equation in s.
-/

@[expose] public noncomputable section
namespace Surd

/-- The form (ux + vy)·(ax² + bxy + cy²), with pv − qu = 1. -/
structure Reducible where
  (u v : Int)
  (a b c : Int)
  (p q : Int)

namespace Reducible

def cofactor (r : Reducible) (x y : Int) : Int :=
  x *. (r.a *. x +. r.b *. y) +. r.c *. y *. y

/-- Tests the points with ux + vy = t where the form is m. -/
def allOnLine (r : Reducible) (accept : Int → Int → Bool) (m t : Int) : Bool :=
  let leading := r.cofactor r.v (-r.u)
  let constant := r.cofactor (-r.q) r.p
  let middle := r.cofactor (r.v -. r.q) (r.p -. r.u) -. leading -. constant
  allQuadraticRoots leading (middle *. t) (constant *. t *. t -. m / t) fun s =>
    accept (r.v *. s -. r.q *. t) (r.p *. t -. r.u *. s)

theorem allOnLine_sound {r : Reducible} {accept : Int → Int → Bool} {m t x y : Int}
    (unimodular : r.p * r.v - r.q * r.u = 1) (line : r.u * x + r.v * y = t) (nonzero : t ≠ 0)
    (value : t * r.cofactor x y = m) (passed : r.allOnLine accept m t = true) :
    accept x y = true := by
  obtain ⟨s, rfl, rfl⟩ : ∃ s, x = r.v * s - r.q * t ∧ y = r.p * t - r.u * s := by
    clear value passed nonzero
    exact ⟨r.p * x + r.q * y, by grind, by grind⟩
  simp only [allOnLine] at passed
  have tested := allQuadraticRoots_sound (s := s) passed <| by
    rw [← value, Int.mul_ediv_cancel_left _ nonzero]
    simp only [cofactor, add_eq, sub_eq, mul_eq]
    clear value passed nonzero line unimodular
    grind
  simpa only [mul_eq, sub_eq] using tested

def tasks (r : Reducible) (form : Form) (low high : Int) (accept : Int → Int → Bool) : List Bool :=
  decide (0 < low ∧ r.p * r.v - r.q * r.u = 1 ∧
    form = Form.timesLinear r.u r.v 0 [r.a, r.b, r.c]) ::
  tasksBelow (high + 1 - low).toNat fun i =>
    let m := low.toNat + i
    allDivisors m fun d => r.allOnLine accept m d && r.allOnLine accept m (-d)

theorem covers (r : Reducible) {form : Form} (low high : Int) {accept : Int → Int → Bool}
    (passed : Pass (r.tasks form low high accept)) : Covers form low high accept := by
  rw [tasks, pass_cons, decide_eq_true_eq] at passed
  obtain ⟨⟨positive, unimodular, rfl⟩, values⟩ := passed
  intro x y
  have product : (Form.timesLinear r.u r.v 0 [r.a, r.b, r.c]).eval x y =
      (r.u * x + r.v * y) * r.cofactor x y := by
    simp only [Form.eval_timesLinear, Form.eval_cons, Form.eval_nil, cofactor, add_eq, mul_eq,
      List.length_cons, List.length_nil]
    clear values unimodular positive
    grind
  rw [product]
  generalize line : r.u * x + r.v * y = t
  generalize value : t * r.cofactor x y = m
  intro above below
  have nonzero : t ≠ 0 := by
    rintro rfl
    omega
  have size : t.natAbs * (r.cofactor x y).natAbs = m.natAbs := by rw [← Int.natAbs_mul, value]
  have divisors := values.below (m - low).toNat (by omega)
  simp only [show low.toNat + (m - low).toNat = m.natAbs by omega] at divisors
  rw [show (m.natAbs : Int) = m by omega, ← size] at divisors
  have ⟨plus, minus⟩ := Bool.and_eq_true_iff.1 (allDivisors_sound (by omega) divisors)
  apply allOnLine_sound unimodular line nonzero value
  rcases Int.natAbs_eq t with sign | sign
  · rwa [← sign] at plus
  · rwa [← sign] at minus

end Reducible
end Surd
end
