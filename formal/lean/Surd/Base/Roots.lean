module
public import Surd.Base.Residues

/-!
# Square roots, divisors, and the roots of a quadratic

Each function here runs a test on every number of some sort, and its theorem says that none is
missed.
-/

@[expose] public noncomputable section
namespace Surd

/-- ⌊√n⌋, by Newton's method. Nothing is proved about it: each use checks the result. -/
def squareRoot (n : Nat) : Nat :=
  Nat.rec (motive := fun _ => Nat → Nat) id
    (fun _ improve x =>
      force ((x.add (n.div x)).div (nat_lit 2)) fun next => Bool.rec (improve next) x (x.ble next))
    (nat_lit 200)
    ((nat_lit 2).shiftLeft (n.log2.div (nat_lit 2)))

/-- Tests each y with y² = n. -/
def allSquareRoots (n : Int) (test : Int → Bool) : Bool :=
  Int.rec
    (fun n => force n fun n => force (squareRoot n) fun r =>
      (r.mul r).ble n && n.blt (r.succ.mul r.succ) &&
        implies ((r.mul r).beq n) (test (.ofNat r) && test (negNat r)))
    (fun _ => true)
    n

theorem allSquareRoots_sound {y : Int} {test : Int → Bool}
    (passed : allSquareRoots (y * y) test = true) : test y = true := by
  rw [← Int.natAbs_mul_self, ← Int.ofNat_eq_natCast] at passed
  simp only [allSquareRoots, force_eq, Bool.and_eq_true, implies_iff, Nat.ble_eq, Nat.blt_eq,
    Nat.beq_eq, Nat.mul_eq, negNat_eq, Int.ofNat_eq_natCast] at passed
  generalize squareRoot _ = r at passed
  obtain ⟨⟨below, above⟩, tested⟩ := passed
  have := Nat.mul_self_le_mul_self_iff.1 below
  have := Nat.mul_self_lt_mul_self_iff.1 above
  have ⟨plus, minus⟩ := tested (by rw [show r = y.natAbs by omega])
  rcases (by omega : y = r ∨ y = -r) with rfl | rfl
  · exact plus
  · exact minus

/-- Tests each s with a·s² + b·s + c = 0, and perhaps others. It fails if a = b = 0. -/
def allQuadraticRoots (a b c : Int) (test : Int → Bool) : Bool :=
  if a = 0 then b != 0 && test (-c / b)
  else allSquareRoots (b *. b -. 4 *. a *. c) fun root => test ((root -. b) / (2 *. a))

theorem allQuadraticRoots_sound {a b c s : Int} {test : Int → Bool}
    (passed : allQuadraticRoots a b c test = true) (root : a * s * s + b * s + c = 0) :
    test s = true := by
  unfold allQuadraticRoots at passed
  split at passed
  · subst a
    simp only [Bool.and_eq_true, bne_iff_ne] at passed
    rw [show -c = b * s by omega, Int.mul_ediv_cancel_left _ passed.1] at passed
    exact passed.2
  · have square : b *. b -. 4 *. a *. c = (2 * a * s + b) * (2 * a * s + b) := by
      simp only [mul_eq, sub_eq]
      clear passed
      grind
    have tested := allSquareRoots_sound (square ▸ passed)
    rwa [sub_eq, mul_eq, Int.add_sub_cancel, Int.mul_ediv_cancel_left _ (by omega)] at tested

/-- Tests each positive divisor of n > 0. Of two that multiply to n, one is at most √n. -/
def allDivisors (n : Nat) (test : Nat → Bool) : Bool :=
  force n fun n => force (squareRoot n) fun r =>
    n.blt (r.succ.mul r.succ) &&
      allBelow r fun i =>
        implies ((n.mod i.succ).beq (nat_lit 0)) (test i.succ && test (n.div i.succ))

theorem allDivisors_sound {d e : Nat} {test : Nat → Bool} (positive : 0 < d * e)
    (passed : allDivisors (d * e) test = true) : test d = true := by
  simp only [allDivisors, force_eq, Bool.and_eq_true, Nat.blt_eq, Nat.mul_eq] at passed
  generalize squareRoot _ = r at passed
  have both (small : Nat) (divides : small ∣ d * e) (bounded : small ≤ r) :
      test small = true ∧ test (d * e / small) = true := by
    have := Nat.pos_of_dvd_of_pos divides positive
    have tested := allBelow_sound passed.2 (small - 1) (by omega)
    rw [show (small - 1).succ = small by omega, implies_iff, Nat.beq_eq, Bool.and_eq_true] at tested
    exact tested (Nat.mod_eq_zero_of_dvd divides)
  by_cases small : d ≤ r
  · exact (both d (Nat.dvd_mul_right d e) small).1
  have bounded : e ≤ r := Nat.le_of_not_lt fun large =>
    Nat.not_le_of_lt passed.1 (Nat.mul_le_mul (by omega) large)
  have tested := (both e (Nat.dvd_mul_left e d) bounded).2
  rwa [Nat.mul_div_cancel _ (Nat.pos_of_mul_pos_left positive)] at tested

/-- Whether u + v·a² is a square modulo `q`, whose squares are the bits of `squares`. -/
def isSquareModulo (q squares u v a : Nat) : Bool :=
  ((squares.shiftRight ((u.add (v.mul (a.mul a))).mod q)).mod (nat_lit 2)).beq (nat_lit 1)

theorem isSquareModulo_complete {q squares a : Nat} {u v root : Int} (positive : 0 < q)
    (table : allBelow q (isSquareModulo q squares 0 1) = true)
    (square : root * root = u + v * (a * a)) :
    isSquareModulo q squares (reduce q u) (reduce q v) a = true := by
  have of := residue_reduce positive
  have same (n : Nat) : Residue q n n := rfl
  have entry := allBelow_sound table (reduce q root) (reduce_lt positive root)
  unfold isSquareModulo at entry ⊢
  rw [((same 0).add ((same 1).mul ((of root).mul (of root)))).mod_eq] at entry
  rw [((of u).add ((of v).mul ((same a).mul (same a)))).mod_eq]
  simpa [square] using entry

/-- Tests each 0 < a ≤ n for which u + v·a² is a square, and about one in twenty of the others. -/
def allSquareValues (u v : Int) (n : Nat) (test : Nat → Bool) : Bool :=
  force (reduce (nat_lit 315) u) fun u₁ =>
  force (reduce (nat_lit 315) v) fun v₁ =>
    allBelow n fun i =>
      Bool.rec true
        (Bool.rec true (test i.succ)
          (isSquareModulo (nat_lit 143) (nat_lit 0x24420611901906682501a304500ec1521b)
            (reduce (nat_lit 143) u) (reduce (nat_lit 143) v) i.succ))
        (isSquareModulo (nat_lit 315)
          (nat_lit 0x402082010440290000080600482010610082000481008442002418082280410002401002010213)
          u₁ v₁ i.succ)

theorem allSquareValues_sound {u v root : Int} {n a : Nat} {test : Nat → Bool}
    (passed : allSquareValues u v n test = true) (positive : 0 < a) (small : a ≤ n)
    (square : root * root = u + v * (a * a)) : test a = true := by
  simp only [allSquareValues, force_eq] at passed
  have tested := allBelow_sound passed (a - 1) (by omega)
  rwa [show (a - 1).succ = a by omega,
    isSquareModulo_complete (by decide) (by decide +kernel) square,
    isSquareModulo_complete (by decide) (by decide +kernel) square] at tested

end Surd
end
