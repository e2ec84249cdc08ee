module
public import Surd.Skolem.Norm

/-!
# Why a balanced vector of small norm is short

Think of `u` as the real value of a number and of `r` as the square of the size of a conjugate, both
scaled and rounded. Their product is nearly the norm. If neither u² nor r is much the larger, then
the *size* u² + r is at most a constant times the 2/3 power of the norm.
-/

@[expose] public section
namespace Surd
open Quadratic (EntryBound)

theorem cube_le {q a b : Int} (nonneg : 0 ≤ q) (first : q ≤ a) (second : q ≤ b) :
    q * (q * q) ≤ a * (b * b) :=
  Int.mul_le_mul first (Int.mul_le_mul second second nonneg (by omega)) (square_nonneg q) (by omega)

theorem balanced_size {A s r : Int} (positive : 0 < A) (nonneg : 0 ≤ s) (notAhead : s ≤ A * r)
    (notBehind : r ≤ A * A * s) : (s + r) ^ 3 ≤ 4 * (A + 1) ^ 2 * (s * (r * r)) := by
  have : 0 ≤ r := Int.nonneg_of_mul_nonneg_right (Int.le_trans nonneg notAhead) positive
  by_cases larger : r ≤ s
  · have := cube_le (q := s + r) (a := 4 * s) (b := A * r + r) (by omega) (by omega) (by omega)
    grind
  · have := Int.mul_nonneg (Int.le_of_lt positive) nonneg
    have := cube_le (q := s + r) (a := A * A * s + 2 * (A * s) + s) (b := 2 * r)
      (by omega) (by omega) (by omega)
    grind

/-- Here `n` is the scaled norm and `m` a bound for it. The rounding error is n − u·r, and `η`
bounds it at the size `T`. A larger size would break `small`. -/
theorem size_lt {A u r n m T η : Int} (positive : 0 < A) (bound : 0 < T)
    (notAhead : u * u ≤ A * r) (notBehind : r ≤ A * A * (u * u)) (norm : n * n ≤ m * m)
    (error : T ^ 3 * ((n - u * r) * (n - u * r)) ≤ η * η * (u * u + r) ^ 3)
    (small : (A + 1) ^ 2 * (9 * (m * m) + 72 * (η * η)) < 2 * T ^ 3) : u * u + r < T := by
  have size := balanced_size positive (square_nonneg u) notAhead notBehind
  have product : 8 * (u * u * (r * r)) ≤ 9 * (m * m) + 72 * ((n - u * r) * (n - u * r)) := by
    have := square_nonneg (n + 8 * (n - u * r))
    clear size small error notAhead notBehind
    grind
  refine Int.lt_of_not_ge fun large => ?_
  have cubes : T ^ 3 ≤ (u * u + r) ^ 3 := by
    simpa only [Int.pow_succ, Int.pow_zero, Int.one_mul, Int.mul_assoc] using
      cube_le (Int.le_of_lt bound) large large
  have cubePositive : 0 < T ^ 3 := Int.pow_pos bound
  have factor : 0 ≤ (A + 1) ^ 2 := Int.le_of_lt (Int.pow_pos (by omega))
  have normNonneg := square_nonneg m
  clear notAhead notBehind norm large
  -- With a name for each product, what is left is linear.
  generalize u * u * (r * r) = w, (u * u + r) ^ 3 = p, T ^ 3 = t, (A + 1) ^ 2 = a, m * m = M,
    (n - u * r) * (n - u * r) = e, η * η = h at *
  have := Int.mul_le_mul_of_nonneg_left size (Int.le_of_lt cubePositive)
  have := Int.mul_le_mul_of_nonneg_left product (Int.mul_nonneg factor (Int.le_of_lt cubePositive))
  have := Int.mul_le_mul_of_nonneg_left error factor
  have := Int.mul_le_mul_of_nonneg_left cubes (Int.mul_nonneg factor normNonneg)
  have := Int.mul_lt_mul_of_pos_left small (show 0 < p by omega)
  grind

variable {T size : Int} {entry side : Nat}

/-- A vector of size below `T` is in the box. -/
theorem entry_le (bound : 0 < T) (bounded : EntryBound T size entry side) (small : size < T) :
    entry ≤ side := by
  have less := Int.mul_lt_mul_of_pos_left small
    (Int.natCast_pos.2 (Nat.mul_pos side.succ_pos side.succ_pos))
  rw [Int.mul_comm _ T] at less
  exact Nat.le_of_lt_succ <| Nat.mul_self_lt_mul_self_iff.1 <| Int.ofNat_lt.1 <|
    Int.lt_of_mul_lt_mul_left (Int.lt_of_le_of_lt bounded less) (Int.le_of_lt bound)

theorem entryBound_mono {longer : Nat} (nonneg : 0 ≤ size) (bounded : EntryBound T size entry side)
    (le : side ≤ longer) : EntryBound T size entry longer :=
  Int.le_trans bounded <| Int.mul_le_mul_of_nonneg_right
    (Int.ofNat_le.2 (Nat.mul_self_le_mul_self (Nat.succ_le_succ le))) nonneg

/-- A cubic form grows no faster than the 3/2 power of the size. -/
theorem error_le (E : Norm) {v : Vec} (bound : 0 < T) (nonneg : 0 ≤ size)
    (first : EntryBound T size v.x.natAbs side) (second : EntryBound T size v.y.natAbs side)
    (third : EntryBound T size v.z.natAbs side) :
    T ^ 3 * (E.eval v * E.eval v) ≤
      (E.height * side.succ ^ 3 : Nat) * (E.height * side.succ ^ 3 : Nat) * size ^ 3 := by
  obtain ⟨largest, bounded, value⟩ : ∃ largest,
      EntryBound T size largest side ∧ (E.eval v).natAbs ≤ E.height * largest ^ 3 := by
    refine ⟨max v.x.natAbs (max v.y.natAbs v.z.natAbs), ?_,
      E.natAbs_eval_le (by omega) (by omega) (by omega)⟩
    simp only [Nat.max_def]
    repeat' split
    all_goals assumption
  clear first second third
  obtain ⟨T, rfl⟩ := Int.eq_ofNat_of_zero_le (Int.le_of_lt bound)
  obtain ⟨size, rfl⟩ := Int.eq_ofNat_of_zero_le nonneg
  rw [← Int.natAbs_mul_self]
  unfold EntryBound at bounded
  generalize side.succ = b at *
  norm_cast at bounded ⊢
  refine Nat.le_trans (Nat.mul_le_mul_left _ (Nat.mul_le_mul value value)) ?_
  have := Nat.mul_le_mul_left (E.height * E.height) (Nat.pow_le_pow_left bounded 3)
  clear bounded value
  grind

end Surd
end
