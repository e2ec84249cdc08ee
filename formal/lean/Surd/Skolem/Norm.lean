module
public import Surd.Base.Residues
public import Surd.Skolem.Quadratic

/-!
# Cubic forms in three variables

The one that matters is the norm of a lattice in a cubic field. But no proof knows that: any form
that passes the checks will do.
-/

@[expose] public noncomputable section
namespace Surd

/-- Each coefficient is named for its monomial. -/
@[ext] structure Norm where
  (xxx xxy xxz xyy xyz xzz yyy yyz yzz zzz : Int)

namespace Norm

def same (M N : Norm) : Bool :=
  M.xxx =. N.xxx && M.xxy =. N.xxy && M.xxz =. N.xxz && M.xyy =. N.xyy && M.xyz =. N.xyz &&
  M.xzz =. N.xzz && M.yyy =. N.yyy && M.yyz =. N.yyz && M.yzz =. N.yzz && M.zzz =. N.zzz

@[simp] theorem same_iff {M N : Norm} : M.same N = true ↔ M = N := by
  simp [same, Norm.ext_iff, and_assoc]

/-- By Horner's rule in z. -/
def eval (N : Norm) (v : Vec) : Int :=
  let x := v.x
  let y := v.y
  let z := v.z
  let square := N.xzz *. x +. N.yzz *. y
  let linear := x *. (N.xxz *. x +. N.xyz *. y) +. N.yyz *. y *. y
  let constant := x *. x *. (N.xxx *. x +. N.xxy *. y) +. y *. y *. (N.xyy *. x +. N.yyy *. y)
  ((N.zzz *. z +. square) *. z +. linear) *. z +. constant

/-- The same sums and products in `Nat`, with `stand c` for each coefficient c. `next` is given
the value as a function of z, so that a loop over z does the rest of the work only once. -/
def withRow {α : Type} (N : Norm) (stand : Int → Nat) (x y : Nat) (next : (Nat → Nat) → α) : α :=
  let combine (a b : Int) := ((stand a).mul x).add ((stand b).mul y)
  force (stand N.zzz) fun cube =>
  force (combine N.xzz N.yzz) fun square =>
  force ((x.mul (combine N.xxz N.xyz)).add (((stand N.yyz).mul y).mul y)) fun linear =>
  force (((x.mul x).mul (combine N.xxx N.xxy)).add ((y.mul y).mul (combine N.xyy N.yyy)))
    fun constant =>
  next fun z => ((((((cube.mul z).add square).mul z).add linear).mul z).add constant)

def evalNat (N : Norm) (stand : Int → Nat) (x y z : Nat) : Nat :=
  N.withRow stand x y fun row => row z

theorem withRow_eq {α : Type} (N : Norm) (stand : Int → Nat) (x y : Nat)
    (next : (Nat → Nat) → α) : N.withRow stand x y next = next fun z => N.evalNat stand x y z := by
  simp only [evalNat, withRow, force_eq]

/-- A relation that sums and products keep passes from `evalNat` to `eval`. -/
theorem transfer (N : Norm) (Stands : Nat → Int → Prop)
    (sum : ∀ {m n a b}, Stands m a → Stands n b → Stands (m.add n) (a +. b))
    (product : ∀ {m n a b}, Stands m a → Stands n b → Stands (m.mul n) (a *. b))
    {stand : Int → Nat} (coefficient : ∀ c, Stands (stand c) c) {x y z : Nat} {v : Vec}
    (first : Stands x v.x) (second : Stands y v.y) (third : Stands z v.z) :
    Stands (N.evalNat stand x y z) (N.eval v) := by
  simp only [evalNat, withRow, force_eq, eval]
  repeat' with_reducible first | assumption | apply coefficient | apply sum | apply product

/-- The sum of the sizes of the coefficients. -/
def height (N : Norm) : Nat :=
  N.evalNat Int.natAbs 1 1 1

theorem natAbs_eval_le (N : Norm) {v : Vec} {bound : Nat} (first : v.x.natAbs ≤ bound)
    (second : v.y.natAbs ≤ bound) (third : v.z.natAbs ≤ bound) :
    (N.eval v).natAbs ≤ N.height * bound ^ 3 := by
  have homogeneous : N.evalNat Int.natAbs bound bound bound = N.height * bound ^ 3 := by
    simp only [height, evalNat, withRow, force_eq, Nat.add_eq, Nat.mul_eq]
    clear first second third
    grind
  rw [← homogeneous]
  refine N.transfer (fun n a => a.natAbs ≤ n) ?_ ?_ (fun _ => Nat.le_refl _) first second third
  · intros
    simp only [add_eq, Nat.add_eq]
    omega
  · intro _ _ _ _ left right
    simpa [Int.natAbs_mul] using Nat.mul_le_mul left right

def gradient (N : Norm) (v : Vec) : Vec :=
  let x := v.x
  let y := v.y
  let z := v.z
  ⟨x *. (3 *. N.xxx *. x +. 2 *. (N.xxy *. y +. N.xxz *. z)) +.
      y *. (N.xyy *. y +. N.xyz *. z) +. N.xzz *. z *. z,
   y *. (3 *. N.yyy *. y +. 2 *. (N.xyy *. x +. N.yyz *. z)) +.
      x *. (N.xxy *. x +. N.xyz *. z) +. N.yzz *. z *. z,
   z *. (3 *. N.zzz *. z +. 2 *. (N.xzz *. x +. N.yzz *. y)) +.
      x *. (N.xxz *. x +. N.xyz *. y) +. N.yyz *. y *. y⟩

/-- By Taylor's formula at each column. -/
def substitute (N : Norm) (S : Matrix) : Norm :=
  let a := N.gradient S.a
  let b := N.gradient S.b
  let c := N.gradient S.c
  let both := N.gradient (S.a.sum S.b)
  { xxx := N.eval S.a, yyy := N.eval S.b, zzz := N.eval S.c
    xxy := a.dot S.b, xxz := a.dot S.c
    xyy := b.dot S.a, yyz := b.dot S.c
    xzz := c.dot S.a, yzz := c.dot S.b
    xyz := both.dot S.c -. a.dot S.c -. b.dot S.c }

theorem eval_plus (N : Norm) (u v : Vec) (t : Int) : N.eval (u.plus t v) =
    N.eval u + t * (N.gradient u).dot v + t * t * (N.gradient v).dot u + t * t * t * N.eval v := by
  simp only [eval, gradient, Vec.plus, Vec.dot, add_eq, mul_eq]
  grind

/-- The gradient is quadratic. -/
theorem gradient_plus (N : Norm) (u v : Vec) (s t : Int) :
    N.gradient ((Vec.plus ⟨0, 0, 0⟩ s u).plus t v) =
      ((Vec.plus ⟨0, 0, 0⟩ (s * s - s * t) (N.gradient u)).plus (t * t - s * t)
        (N.gradient v)).plus (s * t) (N.gradient (u.sum v)) := by
  ext <;> simp only [gradient, Vec.plus, Vec.sum, add_eq, mul_eq] <;> grind

theorem eval_substitute (N : Norm) (S : Matrix) (v : Vec) :
    (N.substitute S).eval v = N.eval (S.apply v) := by
  have columns : S.apply v = ((Vec.plus ⟨0, 0, 0⟩ v.x S.a).plus v.y S.b).plus v.z S.c := by
    ext <;> simp only [Matrix.apply, Vec.plus, add_eq, mul_eq] <;> grind
  have multiple (u : Vec) : N.gradient (Vec.plus ⟨0, 0, 0⟩ v.x u) =
      Vec.plus ⟨0, 0, 0⟩ (v.x * v.x) (N.gradient u) := by
    simpa [Vec.plus] using N.gradient_plus u u v.x 0
  have origin : N.eval ⟨0, 0, 0⟩ = 0 ∧ N.gradient ⟨0, 0, 0⟩ = ⟨0, 0, 0⟩ := by
    simp [eval, gradient]
  simp only [columns, eval_plus, gradient_plus, multiple, origin, substitute]
  clear columns multiple origin
  generalize N.eval S.a = a, N.eval S.b = b, N.eval S.c = c, N.gradient S.a = A,
    N.gradient S.b = B, N.gradient S.c = C, N.gradient (S.a.sum S.b) = both
  simp only [eval, Vec.plus, Vec.dot, add_eq, sub_eq, mul_eq]
  grind

/-- D·N − u·r, for a linear form u and a quadratic form r. -/
def error (N : Norm) (D : Int) (u : Vec) (r : Quadratic) : Norm where
  xxx := D *. N.xxx -. u.x *. r.xx
  yyy := D *. N.yyy -. u.y *. r.yy
  zzz := D *. N.zzz -. u.z *. r.zz
  xxy := D *. N.xxy -. u.y *. r.xx -. 2 *. u.x *. r.xy
  xxz := D *. N.xxz -. u.z *. r.xx -. 2 *. u.x *. r.xz
  xyy := D *. N.xyy -. u.x *. r.yy -. 2 *. u.y *. r.xy
  xzz := D *. N.xzz -. u.x *. r.zz -. 2 *. u.z *. r.xz
  yyz := D *. N.yyz -. u.z *. r.yy -. 2 *. u.y *. r.yz
  yzz := D *. N.yzz -. u.y *. r.zz -. 2 *. u.z *. r.yz
  xyz := D *. N.xyz -. 2 *. u.dot ⟨r.yz, r.xz, r.xy⟩

theorem eval_error (N : Norm) (D : Int) (u : Vec) (r : Quadratic) (v : Vec) :
    (N.error D u r).eval v = D * N.eval v - u.dot v * r.eval v := by
  simp only [eval, error, Quadratic.eval, Quadratic.apply, Matrix.apply, Vec.dot, add_eq, sub_eq,
    mul_eq]
  grind

/-- Tests each vector of the box at which the form lies from `low` to `high`, and perhaps others.
Residues modulo a large number sort out nearly all the rest. -/
def allInBox (N : Norm) (low high : Int) (sideX sideY sideZ : Nat) (test : Vec → Bool) : Bool :=
  force 1000003 fun q =>
  force (reduce q (-low)) fun offset =>
  force (high + 1 - low).toNat fun count =>
  force (reduce q (negNat sideX)) fun firstX =>
  force (reduce q (negNat sideY)) fun firstY =>
  force (reduce q (negNat sideZ)) fun firstZ =>
    allBelow (sideX.add sideX).succ fun i =>
    allBelow (sideY.add sideY).succ fun j =>
    N.withRow (reduce q) (i.add firstX) (j.add firstY) fun row =>
    allBelow (sideZ.add sideZ).succ fun k =>
      Bool.rec (test ⟨.ofNat i +. negNat sideX, .ofNat j +. negNat sideY, .ofNat k +. negNat sideZ⟩)
        true (count.ble (((row (k.add firstZ)).add offset).mod q))

theorem allInBox_sound {N : Norm} {low high : Int} {sideX sideY sideZ : Nat} {test : Vec → Bool}
    (passed : N.allInBox low high sideX sideY sideZ test = true) {v : Vec}
    (above : low ≤ N.eval v) (below : N.eval v ≤ high)
    (inX : v.x.natAbs ≤ sideX) (inY : v.y.natAbs ≤ sideY) (inZ : v.z.natAbs ≤ sideZ) :
    test v = true := by
  simp only [allInBox, force_eq, withRow_eq] at passed
  have positive : 0 < 1000003 := by decide
  generalize 1000003 = q at passed positive
  have index {side : Nat} {x : Int} (inside : x.natAbs ≤ side) : ∃ i, i < (side.add side).succ ∧
      .ofNat i +. negNat side = x ∧ Residue q (i.add (reduce q (negNat side))) x := by
    have same : .ofNat (x + side).toNat +. negNat side = x := by
      rw [add_eq, negNat_eq, Int.ofNat_eq_natCast]
      omega
    have residue := Residue.add (a := .ofNat (x + side).toNat) rfl
      (residue_reduce positive (negNat side))
    exact ⟨_, by rw [Nat.add_eq]; omega, same, by rwa [same] at residue⟩
  obtain ⟨i, rangeX, sameX, residueX⟩ := index inX
  obtain ⟨j, rangeY, sameY, residueY⟩ := index inY
  obtain ⟨k, rangeZ, sameZ, residueZ⟩ := index inZ
  have tested := allBelow_sound (allBelow_sound (allBelow_sound passed i rangeX) j rangeY) k rangeZ
  have met := (N.transfer (Residue q) .add .mul (residue_reduce positive) residueX residueY
    residueZ).in_range positive above below
  rw [← Nat.not_le, ← Nat.ble_eq, Bool.not_eq_true] at met
  rwa [met, sameX, sameY, sameZ] at tested

end Norm
end Surd
end
