module
public import Surd.Base.Arithmetic

/-!
# Residues

The long loops work modulo some `q`, because that lets them use `Nat`.
-/

@[expose] public noncomputable section
namespace Surd

/-- `n` stands for `a` modulo `q`. It need not be below `q`. -/
def Residue (q n : Nat) (a : Int) : Prop :=
  (n : Int) % q = a % q

def reduce (q : Nat) (a : Int) : Nat :=
  Int.rec (fun n => n.mod q) (fun n => q.sub (n.mod q).succ) a

theorem reduce_eq (q : Nat) (a : Int) : reduce q a = (a % (q : Int)).toNat := by
  cases a with
  | ofNat n => rfl
  | negSucc n =>
    show q - (n % q + 1) = (Int.subNatNat q (n % q + 1)).toNat
    rw [Int.subNatNat_eq_coe]
    omega

variable {q m n : Nat} {a b : Int}

theorem reduce_lt (positive : 0 < q) (a : Int) : reduce q a < q := by
  have := Int.emod_lt_of_pos a (Int.natCast_pos.2 positive)
  rw [reduce_eq]
  omega

theorem residue_reduce (positive : 0 < q) (a : Int) : Residue q (reduce q a) a := by
  simp [Residue, reduce_eq, Int.toNat_of_nonneg (Int.emod_nonneg a (b := q) (by omega))]

namespace Residue

protected theorem add (left : Residue q m a) (right : Residue q n b) :
    Residue q (m.add n) (a +. b) := by
  unfold Residue at *
  rw [add_eq, Nat.add_eq, Int.natCast_add, Int.add_emod, left, right, ← Int.add_emod]

protected theorem mul (left : Residue q m a) (right : Residue q n b) :
    Residue q (m.mul n) (a *. b) := by
  unfold Residue at *
  rw [mul_eq, Nat.mul_eq, Int.natCast_mul, Int.mul_emod, left, right, ← Int.mul_emod]

protected theorem pow (base : Residue q m a) (exponent : Nat) :
    Residue q (m.pow exponent) (a ^ exponent) := by
  induction exponent with
  | zero => simp [Residue]
  | succ exponent ih => simpa [Int.pow_succ, Nat.pow_succ] using ih.mul base

protected theorem mod (residue : Residue q m a) : Residue q (m.mod q) a := by
  show ((m % q : Nat) : Int) % q = _
  simpa [Residue] using residue

theorem mod_eq (residue : Residue q m a) : m.mod q = reduce q a := by
  show m % q = _
  rw [reduce_eq, ← residue]
  norm_cast

theorem dvd (residue : Residue q m a) : (q : Int) ∣ a - m :=
  Int.dvd_of_emod_eq_zero (Int.emod_eq_emod_iff_emod_sub_eq_zero.1 residue.symm)

/-- A number from `low` to `high` is among the first `high + 1 − low` residues after `low`. -/
theorem in_range {low high : Int} (positive : 0 < q) (residue : Residue q m a)
    (above : low ≤ a) (below : a ≤ high) :
    (m.add (reduce q (-low))).mod q < (high + 1 - low).toNat := by
  obtain ⟨offset, same⟩ := Int.eq_ofNat_of_zero_le (show 0 ≤ a + -low by omega)
  have small := Nat.mod_le offset q
  rw [(residue.add (residue_reduce positive (-low))).mod_eq, add_eq, same, reduce_eq,
    ← Int.natCast_emod, Int.toNat_natCast]
  omega

end Residue
end Surd
end
