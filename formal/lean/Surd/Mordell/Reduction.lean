module
public import Surd.Mordell.Cubic

/-!
# Every class has a small form

Let H² ≥ 4k > 0. Each class has a form with |h| ≤ H and a² < 8H. The proof is in integers, and each
step is a translation and then a swap of x and y. The first steps lower |h|. The others lower |a|,
and keep |h| ≤ H.
-/

@[expose] public section
namespace Surd.Cubic

theorem nearest_multiple (a b : Int) (nonzero : a ≠ 0) :
    ∃ t, 2 * (b + a * t).natAbs ≤ a.natAbs := by
  have := Int.emod_nonneg b nonzero
  have := Int.emod_lt b nonzero
  have := Int.emod_def b a
  by_cases down : 2 * (b % a) ≤ a.natAbs
  · exact ⟨-(b / a), by rw [Int.mul_neg]; omega⟩
  by_cases positive : 0 < a
  · exact ⟨-(b / a) - 1, by rw [Int.mul_sub, Int.mul_neg]; omega⟩
  · exact ⟨-(b / a) + 1, by rw [Int.mul_add, Int.mul_neg]; omega⟩

/-- f(tx − y, x) -/
noncomputable def turn (f : Cubic) (t : Int) : Cubic :=
  f.substitute t (-1) 1 0

section
variable (f : Cubic) (t : Int)

theorem h_mul_h_turn : 4 * (f.h * (f.turn t).h) =
    (f.hMiddle + 2 * f.h * t) * (f.hMiddle + 2 * f.h * t) - f.discriminant := by
  unfold turn
  cubic_identity

theorem a_turn : f.a * f.a * (f.turn t).a =
    (f.b + f.a * t) * (f.b + f.a * t) * (f.b + f.a * t) - 3 * (f.h * (f.b + f.a * t)) + f.g := by
  unfold turn
  cubic_identity

theorem h_turn : f.a * f.a * (f.turn t).h =
    f.h * (f.b + f.a * t) * (f.b + f.a * t) - f.g * (f.b + f.a * t) + f.h * f.h := by
  unfold turn
  cubic_identity

end

variable {k H A : Nat} {X : Int} {f : Cubic}

protected theorem Gives.turn (gives : f.Gives k X) (t : Int) : (f.turn t).Gives k X :=
  gives.substitute t (-1) 1 0 (by simp)

/-- Gauss's reduction of the Hessian. -/
theorem Gives.small_h (enough : 4 * k ≤ H * H) (gives : f.Gives k X) :
    ∃ f : Cubic, f.Gives k X ∧ f.h.natAbs ≤ H := by
  induction size : f.h.natAbs using Nat.strongRecOn generalizing f with | _ n ih => ?_
  by_cases small : f.h.natAbs ≤ H
  · exact ⟨f, gives, small⟩
  obtain ⟨t, nearest⟩ := nearest_multiple (2 * f.h) f.hMiddle (by omega)
  refine ih _ ?_ (gives.turn t) rfl
  have product := f.h_mul_h_turn t
  rw [gives.discriminant, ← Int.natAbs_mul_self] at product
  have := Nat.mul_self_le_mul_self (show (f.hMiddle + 2 * f.h * t).natAbs ≤ n by omega)
  have := Nat.mul_self_lt_mul_self (show H < n by omega)
  have less : (f.h * (f.turn t).h).natAbs < n * n := by omega
  rw [Int.natAbs_mul, size] at less
  exact Nat.lt_of_mul_lt_mul_left less

/-- The estimates of one turn, for the sizes of the numbers. First g ≤ (5/4)·H·a. Then a′ < a/2, and
h′ ≤ (1/4 + 5/8 + 1/8)·H. -/
theorem turn_sizes {a b h g a' h' : Nat} (enough : 4 * k ≤ H * H) (hSmall : h ≤ H)
    (bSmall : 2 * b ≤ a) (aLarge : 8 * H ≤ a * a) (positive : 0 < a)
    (syzygy : g * g ≤ 4 * (h * h * h) + 4 * k * (a * a))
    (newA : a * a * a' ≤ b * b * b + 3 * (h * b) + g)
    (newH : a * a * h' ≤ h * b * b + g * b + h * h) : a' < a ∧ h' ≤ H := by
  have gSmall : 4 * g ≤ 5 * (H * a) := by
    have := Nat.mul_le_mul (Nat.mul_le_mul hSmall hSmall) hSmall
    have := Nat.mul_le_mul_right (a * a) enough
    have := Nat.mul_le_mul_left (H * H) aLarge
    apply Nat.mul_self_le_mul_self_iff.1
    clear newA newH bSmall hSmall aLarge enough
    grind
  have square := Nat.mul_pos positive positive
  constructor
  · have := Nat.mul_le_mul (Nat.mul_le_mul bSmall bSmall) bSmall
    have := Nat.mul_le_mul hSmall bSmall
    have := Nat.mul_le_mul_right a aLarge
    have := Nat.mul_pos square positive
    apply Nat.lt_of_mul_lt_mul_left (a := a * a)
    clear syzygy newH bSmall hSmall aLarge enough
    grind
  · have := Nat.mul_le_mul (Nat.mul_le_mul hSmall bSmall) bSmall
    have := Nat.mul_le_mul gSmall bSmall
    have := Nat.mul_le_mul hSmall hSmall
    have := Nat.mul_le_mul_left H aLarge
    refine Nat.le_of_mul_le_mul_left ?_ square
    clear syzygy newA bSmall hSmall aLarge enough gSmall
    grind

theorem turn_shrinks {a b h g a' h' : Int} (enough : 4 * k ≤ H * H) (hSmall : h.natAbs ≤ H)
    (bSmall : 2 * b.natAbs ≤ a.natAbs) (aLarge : 8 * H ≤ a.natAbs * a.natAbs)
    (positive : 0 < a.natAbs) (syzygy : g * g = 4 * (h * h * h) + 4 * k * (a * a))
    (newA : a * a * a' = b * b * b - 3 * (h * b) + g)
    (newH : a * a * h' = h * b * b - g * b + h * h) : a'.natAbs < a.natAbs ∧ h'.natAbs ≤ H := by
  have first : (g * g).natAbs ≤ 4 * (h * h * h).natAbs + (4 * k * (a * a)).natAbs := by
    clear newA newH bSmall hSmall aLarge positive
    omega
  have second : (a * a * a').natAbs ≤ (b * b * b).natAbs + 3 * (h * b).natAbs + g.natAbs := by
    clear syzygy newH first bSmall hSmall aLarge positive
    omega
  have third : (a * a * h').natAbs ≤ (h * b * b).natAbs + (g * b).natAbs + (h * h).natAbs := by
    clear syzygy newA first second bSmall hSmall aLarge positive
    omega
  simp only [Int.natAbs_mul, Int.natAbs_natCast, Int.reduceAbs] at first second third
  exact turn_sizes enough hSmall bSmall aLarge positive first second third

theorem Gives.small_a (enough : 4 * k ≤ H * H) (reach : 8 * H ≤ (A + 1) * (A + 1))
    (gives : f.Gives k X) (hSmall : f.h.natAbs ≤ H) :
    ∃ f : Cubic, f.Gives k X ∧ f.h.natAbs ≤ H ∧ f.a.natAbs ≤ A := by
  induction size : f.a.natAbs using Nat.strongRecOn generalizing f with | _ n ih => ?_
  by_cases small : f.a.natAbs ≤ A
  · exact ⟨f, gives, hSmall, small⟩
  obtain ⟨t, nearest⟩ := nearest_multiple f.a f.b (by omega)
  have ⟨smaller, still⟩ := turn_shrinks enough hSmall nearest
    (Nat.le_trans reach (Nat.mul_self_le_mul_self (by omega))) (by omega)
    (gives.discriminant ▸ f.syzygy) (f.a_turn t) (f.h_turn t)
  exact ih _ (size ▸ smaller) (gives.turn t) still rfl

/-- Changes of sign and a translation, which keep h and |a|, give g ≥ 0 and 0 ≤ b < a. -/
theorem Gives.normal (gives : f.Gives k X) (nonzero : f.a ≠ 0) :
    ∃ n : Cubic, n.Gives k X ∧ n.h = f.h ∧ n.a = f.a.natAbs ∧ 0 ≤ n.g ∧ 0 ≤ n.b ∧ n.b < n.a := by
  have signOf (z : Int) : ∃ s : Int, (s = 1 ∨ s = -1) ∧ s * z = z.natAbs := by
    by_cases positive : 0 < z
    · exact ⟨1, .inl rfl, by omega⟩
    · exact ⟨-1, .inr rfl, by omega⟩
  obtain ⟨s, first, aSize⟩ := signOf f.a
  obtain ⟨e, second, gSize⟩ := signOf f.g
  have moved (t : Int) : (f.substitute s t 0 e).h = f.h ∧ (f.substitute s t 0 e).a = s * f.a ∧
      (f.substitute s t 0 e).g = e * f.g ∧ (f.substitute s t 0 e).b = e * f.b + f.a * t := by
    clear gives nonzero signOf aSize gSize
    rcases first with rfl | rfl <;> rcases second with rfl | rfl <;>
      refine ⟨?_, ?_, ?_, ?_⟩ <;> cubic_identity
  have ⟨h, a, g, b⟩ := moved (-(e * f.b / f.a))
  rw [Int.mul_neg, ← Int.sub_eq_add_neg, ← Int.emod_def] at b
  have := Int.emod_nonneg (e * f.b) nonzero
  have := Int.emod_lt (e * f.b) nonzero
  refine ⟨_, gives.substitute s (-(e * f.b / f.a)) 0 e ?_,
    h, by omega, by omega, by omega, by omega⟩
  rcases first with rfl | rfl <;> rcases second with rfl | rfl <;> simp

/-- If a = 0 then the pair has y = ±1, and β = b·y has β²·(β − 3X) = 4k. -/
theorem Gives.flat (gives : f.Gives k X) (flat : f.a = 0) :
    ∃ β : Int, β * β * (β - 3 * X) = 4 * k := by
  obtain ⟨a, b, c, d⟩ := f
  obtain ⟨invariant, x, y, value, abscissa⟩ := gives
  subst flat
  simp only [eval, h, hMiddle, hLast, hessian, Cubic.discriminant, add_eq, sub_eq,
    mul_eq] at invariant value abscissa
  have divides : y ∣ 1 := by
    clear invariant abscissa
    exact ⟨3 * b * x * x + 3 * c * x * y + d * y * y, by grind⟩
  have unit : y.natAbs = 1 := Nat.dvd_one.1 (Int.natAbs_dvd_natAbs.2 divides)
  refine ⟨b * y, ?_⟩
  rw [← invariant, ← abscissa]
  clear invariant abscissa divides
  rcases (by omega : y = 1 ∨ y = -1) with rfl | rfl <;> grind

end Surd.Cubic
end
