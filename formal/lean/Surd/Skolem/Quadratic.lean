module
public import Surd.Skolem.Matrix

/-!
# Quadratic forms in three variables

An inequality between two quadratic forms holds at every vector if the leading minors of their
difference have the right signs. That is how a finite check speaks of infinitely many vectors.
-/

@[expose] public noncomputable section
namespace Surd

/-- The entries of a symmetric matrix. So the coefficient of x·y is twice `xy`. -/
structure Quadratic where
  (xx yy zz xy xz yz : Int)

namespace Quadratic

def apply (q : Quadratic) (v : Vec) : Vec :=
  Matrix.apply ⟨⟨q.xx, q.xy, q.xz⟩, ⟨q.xy, q.yy, q.yz⟩, ⟨q.xz, q.yz, q.zz⟩⟩ v

def eval (q : Quadratic) (v : Vec) : Int :=
  v.dot (q.apply v)

def substitute (q : Quadratic) (S : Matrix) : Quadratic :=
  let a := q.apply S.a
  let b := q.apply S.b
  ⟨S.a.dot a, S.b.dot b, q.eval S.c, S.b.dot a, S.c.dot a, S.c.dot b⟩

def scale (q : Quadratic) (c : Int) : Quadratic :=
  ⟨c *. q.xx, c *. q.yy, c *. q.zz, c *. q.xy, c *. q.xz, c *. q.yz⟩

def minus (p q : Quadratic) : Quadratic :=
  ⟨p.xx -. q.xx, p.yy -. q.yy, p.zz -. q.zz, p.xy -. q.xy, p.xz -. q.xz, p.yz -. q.yz⟩

/-- The square of a linear form. -/
def square (u : Vec) : Quadratic :=
  ⟨u.x *. u.x, u.y *. u.y, u.z *. u.z, u.x *. u.y, u.x *. u.z, u.y *. u.z⟩

theorem eval_substitute (q : Quadratic) (S : Matrix) (v : Vec) :
    (q.substitute S).eval v = q.eval (S.apply v) := by
  simp only [eval, substitute, apply, Matrix.apply, Vec.dot, add_eq, mul_eq]
  grind

theorem eval_scale (q : Quadratic) (c : Int) (v : Vec) : (q.scale c).eval v = c * q.eval v := by
  simp only [eval, scale, apply, Matrix.apply, Vec.dot, add_eq, mul_eq]
  grind

theorem eval_minus (p q : Quadratic) (v : Vec) : (p.minus q).eval v = p.eval v - q.eval v := by
  simp only [eval, minus, apply, Matrix.apply, Vec.dot, add_eq, sub_eq, mul_eq]
  grind

theorem eval_square (u v : Vec) : (square u).eval v = u.dot v * u.dot v := by
  simp only [eval, square, apply, Matrix.apply, Vec.dot, add_eq, mul_eq]
  grind

/-- The leading minor of two rows. -/
def minor (q : Quadratic) : Int :=
  q.xx *. q.yy -. q.xy *. q.xy

/-- The cofactor of `yz`, negated. -/
def mixed (q : Quadratic) : Int :=
  q.xx *. q.yz -. q.xy *. q.xz

/-- The determinant, times `xx`. -/
def last (q : Quadratic) : Int :=
  q.minor *. (q.xx *. q.zz -. q.xz *. q.xz) -. q.mixed *. q.mixed

def isNonnegative (q : Quadratic) : Bool :=
  0 <. q.xx && 0 <. q.minor && 0 ≤. q.last

/-- Completing the squares twice. -/
theorem sum_of_squares (q : Quadratic) (v : Vec) :
    q.xx * q.minor * q.eval v =
      q.minor * ((q.apply v).x * (q.apply v).x) +
      (q.minor * v.y + q.mixed * v.z) * (q.minor * v.y + q.mixed * v.z) +
      q.last * (v.z * v.z) := by
  simp only [eval, apply, Matrix.apply, Vec.dot, minor, mixed, last, add_eq, sub_eq, mul_eq]
  grind

theorem eval_nonneg {q : Quadratic} (passed : q.isNonnegative = true) (v : Vec) : 0 ≤ q.eval v := by
  simp only [isNonnegative, Bool.and_eq_true, less_iff, atMost_iff] at passed
  obtain ⟨⟨first, second⟩, third⟩ := passed
  refine Int.nonneg_of_mul_nonneg_right ?_ (Int.mul_pos first second)
  rw [sum_of_squares]
  exact Int.add_nonneg
    (Int.add_nonneg (Int.mul_nonneg (Int.le_of_lt second) (square_nonneg _)) (square_nonneg _))
    (Int.mul_nonneg third (square_nonneg _))

/-- Whether bound·x² ≤ (sideX + 1)²·q everywhere, and likewise for y and z. -/
def boundsEntries (q : Quadratic) (bound : Int) (sideX sideY sideZ : Nat) : Bool :=
  let scaled (side : Nat) := q.scale (.ofNat (side.succ.mul side.succ))
  isNonnegative { scaled sideX with xx := (scaled sideX).xx -. bound } &&
  isNonnegative { scaled sideY with yy := (scaled sideY).yy -. bound } &&
  isNonnegative { scaled sideZ with zz := (scaled sideZ).zz -. bound }

/-- bound·entry² ≤ (side + 1)²·size -/
def EntryBound (bound size : Int) (entry side : Nat) : Prop :=
  bound * (entry * entry : Nat) ≤ (side.succ * side.succ : Nat) * size

theorem boundsEntries_sound {q : Quadratic} {bound : Int} {sideX sideY sideZ : Nat}
    (passed : q.boundsEntries bound sideX sideY sideZ = true) (v : Vec) :
    EntryBound bound (q.eval v) v.x.natAbs sideX ∧ EntryBound bound (q.eval v) v.y.natAbs sideY ∧
      EntryBound bound (q.eval v) v.z.natAbs sideZ := by
  simp only [boundsEntries, Bool.and_eq_true, Nat.mul_eq, Int.ofNat_eq_natCast] at passed
  simp only [EntryBound, Int.natAbs_mul_self, ← eval_scale]
  generalize q.scale (sideX.succ * sideX.succ : Nat) = X at *
  generalize q.scale (sideY.succ * sideY.succ : Nat) = Y at *
  generalize q.scale (sideZ.succ * sideZ.succ : Nat) = Z at *
  have x := eval_nonneg passed.1.1 v
  have y := eval_nonneg passed.1.2 v
  have z := eval_nonneg passed.2 v
  refine ⟨Int.le_of_sub_nonneg (Int.le_trans x (Int.le_of_eq ?_)),
    Int.le_of_sub_nonneg (Int.le_trans y (Int.le_of_eq ?_)),
    Int.le_of_sub_nonneg (Int.le_trans z (Int.le_of_eq ?_))⟩
  all_goals
    clear x y z passed
    simp only [eval, apply, Matrix.apply, Vec.dot, add_eq, sub_eq, mul_eq]
    grind

end Quadratic
end Surd
end
