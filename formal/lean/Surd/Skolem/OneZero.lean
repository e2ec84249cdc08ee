module
public import Surd.Skolem.Powers

/-!
# One zero to a class

Let f ≡ I modulo an odd p > 1, and let the third entry of w be 0. By the binomial theorem the
third entry of fᵗ·w is t·(f·w)₃ plus terms that p divides more often. So if (f·w)₃/p is prime
to p, then t = 0 gives the only zero. Nothing needs p to be prime.
-/

@[expose] public section
namespace Surd

/-- fᵗ·v = v + t·q·d + C(t,2)·q²·e + q³·…, where f = I + q·B, d = B·v and e = B·d. -/
theorem binomial {f : Vec → Vec} (linear : Linear f) {q : Int} {v d e g : Vec}
    (first : f v = v.plus q d) (second : f d = d.plus q e) (third : f e = e.plus q g) (t : Nat) :
    ∃ pairs rest, 2 * pairs = (t * (t - 1) : Int) ∧
      power f t v = ((v.plus (t * q) d).plus (pairs * q * q) e).plus (q * q * q) rest := by
  induction t with
  | zero => exact ⟨0, ⟨0, 0, 0⟩, by simp, by simp [power, Vec.plus]⟩
  | succ t ih =>
    obtain ⟨pairs, rest, count, expansion⟩ := ih
    refine ⟨pairs + t, (f rest).plus pairs g, by grind, ?_⟩
    rw [power, expansion, linear, linear, linear, first, second, third]
    clear expansion first second third count
    ext <;> simp only [Vec.plus] <;> grind

/-- f = I + r·p·(B + p·…) -/
def Leads (B : Vec → Vec) (p r : Int) (f : Vec → Vec) : Prop :=
  ∀ v, ∃ higher, f v = v.plus (r * p) ((B v).plus p higher)

variable {B f : Vec → Vec} {p : Nat} {r : Int}

theorem Leads.expand (linear : Linear f) (leads : Leads B p r f) (v : Vec) (t : Nat) :
    ∃ higher e pairs rest, 2 * pairs = (t * (t - 1) : Int) ∧
      power f t v = ((v.plus (t * (r * p)) ((B v).plus p higher)).plus
        (pairs * (r * p) * (r * p)) e).plus (r * p * (r * p) * (r * p)) rest := by
  obtain ⟨higher, first⟩ := leads v
  obtain ⟨_, second⟩ := leads ((B v).plus p higher)
  exact (leads _).elim fun _ third => ⟨higher, _, binomial linear first second third t⟩

/-- The p-th power has the same leading term, one level down. Here p must be odd. -/
theorem Leads.raise (linear : Linear f) (leads : Leads B p r f) (odd : p % 2 = 1) :
    Leads B p (r * p) (power f p) := by
  intro v
  obtain ⟨higher, e, pairs, rest, count, expansion⟩ := leads.expand linear v p
  obtain ⟨half, twice⟩ : ∃ half : Int, (p : Int) = 2 * half + 1 := ⟨p / 2, by omega⟩
  have multiple : pairs = p * half := by
    clear expansion leads odd
    rw [twice] at count ⊢
    grind
  refine ⟨(higher.plus (half * r) e).plus (r * r) rest, ?_⟩
  rw [expansion, multiple]
  clear expansion leads odd twice count multiple
  generalize (p : Int) = P
  ext <;> simp only [Vec.plus] <;> grind

/-- A zero at t makes p divide t. Then fᵖ has a zero at t/p, and so on for ever. -/
theorem no_second_zero (odd : p % 2 = 1) (proper : 1 < p) {w : Vec} (zero : w.z = 0)
    (coprime : ∀ t : Nat, (p : Int) ∣ t * (B w).z → p ∣ t) {t : Nat} (linear : Linear f)
    (nonzero : r ≠ 0) (leads : Leads B p r f) (another : (power f t w).z = 0) : t = 0 := by
  induction t using Nat.strongRecOn generalizing f r with | _ t ih => ?_
  have level : r * p ≠ 0 := Int.mul_ne_zero nonzero (by omega)
  obtain ⟨s, rfl⟩ : p ∣ t := by
    obtain ⟨higher, e, pairs, rest, -, expansion⟩ := leads.expand linear w t
    simp only [expansion, Vec.plus, zero] at another
    refine coprime t ⟨-(t * higher.z + pairs * r * e.z + r * r * p * rest.z),
      Int.eq_of_mul_eq_mul_left level ?_⟩
    clear ih leads expansion coprime odd
    grind
  refine Nat.mul_eq_zero.2 (.inr (Decidable.byContradiction fun positive => positive ?_))
  exact ih s ((Nat.lt_mul_iff_one_lt_left (by omega)).2 proper) (linear.power p) level
    (leads.raise linear odd) (by rwa [power_mul])

/-- No other zero shares an orbit with `s`, on either side of it. -/
theorem one_zero {g : Vec → Vec} (linear : Linear f) (inverse : ∀ v, g (f v) = v)
    (odd : p % 2 = 1) (proper : 1 < p) (identity : ∀ v, Congruent p (f v) v) {s w : Vec}
    (listed : s.z = 0) (zero : w.z = 0) (simple : ∀ t : Nat, (p * p : Int) ∣ t * (f s).z → p ∣ t)
    {i j : Nat} (orbit : power f i s = power f j w) : w = s := by
  obtain ⟨B, leading⟩ := Classical.axiomOfChoice identity
  have ahead {v : Vec} (zero : v.z = 0) (simple : ∀ t : Nat, (p * p : Int) ∣ t * (f v).z → p ∣ t)
      {t : Nat} (another : (power f t v).z = 0) : t = 0 := by
    refine no_second_zero (B := B) (r := 1) odd proper zero ?_ linear (by decide)
      (fun v => ⟨⟨0, 0, 0⟩, by simp [leading v, Vec.plus]⟩) another
    rintro t ⟨k, multiple⟩
    refine simple t ⟨k, ?_⟩
    simp only [leading v, Vec.plus, zero]
    clear simple leading another orbit identity inverse
    grind
  rcases Nat.le_total i j with order | order
  · -- Here s = fᵗ·w. So w ≡ s mod p, and (f·w)₃ ≡ (f·s)₃ mod p².
    obtain ⟨t, rfl⟩ := Nat.le.dest order
    have later : s = power f t w := by
      simpa only [← power_add, power_inverse inverse] using congrArg (power g i) orbit
    obtain ⟨d, near⟩ := (identity w).again linear t
    have slope : (f s).z = (f w).z + p * p * (B d).z := by
      rw [later, near] at listed ⊢
      rw [linear, leading d]
      simp only [Vec.plus, zero] at listed ⊢
      clear ahead simple later near leading orbit identity inverse
      grind
    have first : t = 0 := by
      refine ahead zero (fun t divides => simple t ?_) (later ▸ listed)
      rw [slope, Int.mul_add]
      exact Int.dvd_add divides (Int.dvd_trans (Int.dvd_mul_right ..) (Int.dvd_mul_left ..))
    rw [later, first, power]
  · obtain ⟨t, rfl⟩ := Nat.le.dest order
    have later : power f t s = w := by
      simpa only [← power_add, power_inverse inverse] using congrArg (power g j) orbit
    rw [← later, ahead (t := t) listed simple (later ▸ zero), power]

end Surd
end
