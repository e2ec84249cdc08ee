module
public import Surd.Forms.Form

/-!
# The cubic forms of a curve Y² = X³ + k

A point (X,Y) gives the form x³ − 3X·xy² + 2Y·y³. Its discriminant is 4k, and at (1,0) it is 1 and
its Hessian is X. Every equivalent form does the same at some other pair.
-/

@[expose] public noncomputable section
namespace Surd

/-- ax³ + 3b·x²y + 3c·xy² + dy³ -/
@[ext] structure Cubic where
  (a b c d : Int)

namespace Cubic

def same (f g : Cubic) : Bool :=
  f.a =. g.a && f.b =. g.b && f.c =. g.c && f.d =. g.d

@[simp] theorem same_iff {f g : Cubic} : f.same g = true ↔ f = g := by
  simp [same, Cubic.ext_iff, and_assoc]

def form (f : Cubic) : Form :=
  [f.a, 3 *. f.b, 3 *. f.c, f.d]

def eval (f : Cubic) (x y : Int) : Int :=
  x *. x *. (f.a *. x +. 3 *. f.b *. y) +. y *. y *. (3 *. f.c *. x +. f.d *. y)

/-- The first coefficient of the Hessian. -/
def h (f : Cubic) : Int :=
  f.b *. f.b -. f.a *. f.c

def hMiddle (f : Cubic) : Int :=
  f.b *. f.c -. f.a *. f.d

def hLast (f : Cubic) : Int :=
  f.c *. f.c -. f.b *. f.d

def hessian (f : Cubic) (x y : Int) : Int :=
  f.h *. x *. x +. f.hMiddle *. x *. y +. f.hLast *. y *. y

def discriminant (f : Cubic) : Int :=
  f.hMiddle *. f.hMiddle -. 4 *. f.h *. f.hLast

/-- The first coefficient of the cubic covariant. -/
def g (f : Cubic) : Int :=
  f.a * f.a * f.d - 3 * f.a * f.b * f.c + 2 * f.b * f.b * f.b

/-- A third of the derivative at (p,r) in the direction (q,s). -/
def polar (f : Cubic) (p r q s : Int) : Int :=
  q *. (f.a *. p *. p +. 2 *. f.b *. p *. r +. f.c *. r *. r) +.
    s *. (f.b *. p *. p +. 2 *. f.c *. p *. r +. f.d *. r *. r)

/-- f(px + qy, rx + sy) -/
def substitute (f : Cubic) (p q r s : Int) : Cubic :=
  ⟨f.eval p r, f.polar p r q s, f.polar q s p r, f.eval q s⟩

/-- Proves an identity between the polynomials above. -/
macro "cubic_identity" : tactic =>
  `(tactic| (simp only [eval, h, hMiddle, hLast, hessian, discriminant, g, polar, substitute,
    add_eq, sub_eq, mul_eq] <;> grind))

variable (f : Cubic) (p q r s x y : Int)

theorem eval_form : f.form.eval x y = f.eval x y := by
  simp only [form, Form.eval_cons, Form.eval_nil, List.length_cons, List.length_nil]
  cubic_identity

theorem eval_substitute :
    (f.substitute p q r s).eval x y = f.eval (p * x + q * y) (r * x + s * y) := by
  cubic_identity

theorem h_substitute : (f.substitute p q r s).h = (p * s - q * r) ^ 2 * f.hessian p r := by
  cubic_identity

theorem hLast_substitute : (f.substitute p q r s).hLast = (p * s - q * r) ^ 2 * f.hessian q s := by
  cubic_identity

theorem hMiddle_substitute : (f.substitute p q r s).hMiddle = (p * s - q * r) ^ 2 *
    (2 * f.h * p * q + f.hMiddle * (p * s + q * r) + 2 * f.hLast * r * s) := by
  cubic_identity

theorem syzygy : f.g * f.g = 4 * (f.h * f.h * f.h) + f.discriminant * (f.a * f.a) := by
  cubic_identity

theorem c_from_h : f.b * f.b - f.h = f.a * f.c := by
  cubic_identity

theorem d_from_g : f.g + 3 * f.a * f.b * f.c - 2 * f.b * f.b * f.b = f.a * f.a * f.d := by
  cubic_identity

variable {f p q r s}

theorem hessian_substitute (unimodular : (p * s - q * r) ^ 2 = 1) :
    (f.substitute p q r s).hessian x y = f.hessian (p * x + q * y) (r * x + s * y) := by
  simp only [hessian, h_substitute, hLast_substitute, hMiddle_substitute, unimodular, add_eq,
    mul_eq]
  clear unimodular
  grind

theorem discriminant_substitute (unimodular : (p * s - q * r) ^ 2 = 1) :
    (f.substitute p q r s).discriminant = f.discriminant := by
  rw [← Int.one_mul f.discriminant, ← unimodular]
  simp only [discriminant, hessian, h_substitute, hLast_substitute, hMiddle_substitute, add_eq,
    sub_eq, mul_eq]
  conv => lhs; rw [unimodular]
  clear unimodular
  grind

/-- The form has the discriminant 4k, and is 1 at a pair where its Hessian is X. -/
structure Gives (f : Cubic) (k X : Int) : Prop where
  discriminant : f.discriminant = 4 * k
  pair : ∃ x y, f.eval x y = 1 ∧ f.hessian x y = X

theorem gives_of_point {k X Y : Int} (point : Y ^ 2 = X ^ 3 + k) : Gives ⟨1, 0, -X, 2 * Y⟩ k X :=
  ⟨by cubic_identity, 1, 0, by cubic_identity, by cubic_identity⟩

protected theorem Gives.substitute {k X : Int} (gives : f.Gives k X) (p q r s : Int)
    (unimodular : (p * s - q * r) ^ 2 = 1) : (f.substitute p q r s).Gives k X := by
  obtain ⟨x, y, value, hessian⟩ := gives.pair
  obtain ⟨u, v, rfl, rfl⟩ : ∃ u v, p * u + q * v = x ∧ r * u + s * v = y := by
    clear value hessian gives
    exact ⟨(p * s - q * r) * (s * x - q * y), (p * s - q * r) * (p * y - r * x), by grind, by grind⟩
  exact ⟨(discriminant_substitute unimodular).trans gives.discriminant, u, v,
    (eval_substitute ..).trans value, (hessian_substitute u v unimodular).trans hessian⟩

end Cubic
end Surd
end
