module
public import Surd.Skolem.Matrix

/-!
# Powers of a linear map, and congruences between vectors

No negative power is ever taken: v and w share an orbit if fⁱ·v = fʲ·w.
-/

@[expose] public noncomputable section
namespace Surd

def Linear (f : Vec → Vec) : Prop :=
  ∀ u c v, f (u.plus c v) = (f u).plus c (f v)

def power (f : Vec → Vec) : Nat → Vec → Vec
  | 0, v => v
  | n + 1, v => f (power f n v)

def Congruent (q : Int) (u v : Vec) : Prop :=
  ∃ d, u = v.plus q d

variable {f : Vec → Vec} {q : Int} {u v w : Vec}

theorem Matrix.linear (U : Matrix) : Linear U.apply := by
  intro u c v
  ext <;> simp only [Matrix.apply, Vec.plus, add_eq, mul_eq] <;> grind

protected theorem Linear.power (linear : Linear f) (n : Nat) : Linear (power f n) := by
  intro u c v
  induction n with
  | zero => rfl
  | succ n ih => rw [Surd.power, ih, linear]; rfl

theorem power_add (f : Vec → Vec) (m n : Nat) (v : Vec) :
    power f m (power f n v) = power f (m + n) v := by
  induction m <;> simp_all [power, Nat.succ_add]

theorem power_comm (f : Vec → Vec) (m n : Nat) (v : Vec) :
    power f m (power f n v) = power f n (power f m v) := by
  rw [power_add, power_add, Nat.add_comm]

theorem power_mul (f : Vec → Vec) (m n : Nat) (v : Vec) :
    power (power f m) n v = power f (m * n) v := by
  induction n <;> simp_all [power, power_add, Nat.mul_succ, Nat.add_comm]

theorem power_inverse {g : Vec → Vec} (inverse : ∀ v, g (f v) = v) (n : Nat) (v : Vec) :
    power g n (power f n v) = v := by
  induction n with
  | zero => rfl
  | succ n ih => rw [← power_add g n 1, power, power, power, inverse, ih]

namespace Congruent

protected theorem refl (q : Int) (v : Vec) : Congruent q v v :=
  ⟨⟨0, 0, 0⟩, by simp [Vec.plus]⟩

protected theorem trans : Congruent q u v → Congruent q v w → Congruent q u w := by
  rintro ⟨d, rfl⟩ ⟨e, rfl⟩
  exact ⟨d.plus 1 e, by ext <;> simp only [Vec.plus] <;> grind⟩

theorem map (linear : Linear f) : Congruent q u v → Congruent q (f u) (f v) := by
  rintro ⟨d, rfl⟩
  exact ⟨f d, linear ..⟩

theorem third : Congruent q u v → u.z % q = v.z % q := by
  rintro ⟨d, rfl⟩
  exact Int.add_mul_emod_self_left ..

/-- A vector that comes back once comes back every time. -/
theorem again (linear : Linear f) (once : Congruent q (f v) v) (n : Nat) :
    Congruent q (power f n v) v := by
  induction n with
  | zero => exact .refl q v
  | succ n ih => exact (ih.map linear).trans once

theorem of_basis (linear : Linear f) (first : Congruent q (f Matrix.one.a) Matrix.one.a)
    (second : Congruent q (f Matrix.one.b) Matrix.one.b)
    (third : Congruent q (f Matrix.one.c) Matrix.one.c) (v : Vec) : Congruent q (f v) v := by
  obtain ⟨a, first⟩ := first
  obtain ⟨b, second⟩ := second
  obtain ⟨c, third⟩ := third
  have inBasis : ((Matrix.one.a.plus (v.x - 1) Matrix.one.a).plus v.y Matrix.one.b).plus v.z
      Matrix.one.c = v := by
    ext <;> simp [Vec.plus, Matrix.one]
    omega
  refine ⟨Matrix.apply ⟨a, b, c⟩ v, ?_⟩
  conv => lhs; rw [← inBasis, linear, linear, linear, first, second, third]
  clear first second third inBasis
  ext <;> simp only [Vec.plus, Matrix.one, Matrix.apply, add_eq, mul_eq] <;> grind

end Congruent
end Surd
end
