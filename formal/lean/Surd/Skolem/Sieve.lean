module
public import Surd.Base.Residues
public import Surd.Skolem.OneZero

/-!
# All the zeros of an orbit

A *zero* is a vector whose third entry is 0. Modulo a number q the orbit of v is periodic, so
one period shows at which exponents a zero can be. Each of those must fall in the class of a
known zero, which has no other by `one_zero`.
-/

@[expose] public noncomputable section
namespace Surd

/-- Runs through Uᵏ·v modulo `q`. It calls `atZero k` for each k < n at which the third entry is 0,
and `atEnd` on the entries at k = n. -/
def walkFrom (U : Matrix) (q : Nat) (atZero : Nat → Bool) (atEnd : Nat → Nat → Nat → Bool)
    (n : Nat) : Nat → Nat → Nat → Nat → Bool :=
  let row (a b c : Int) (x y z : Nat) :=
    ((((reduce q a).mul x).add ((reduce q b).mul y)).add ((reduce q c).mul z)).mod q
  Nat.rec (fun _ => atEnd)
    (fun _ next k x y z =>
      Bool.rec false
        (force k.succ fun k' =>
         force (row U.a.x U.b.x U.c.x x y z) fun x' =>
         force (row U.a.y U.b.y U.c.y x y z) fun y' =>
         force (row U.a.z U.b.z U.c.z x y z) fun z' => next k' x' y' z')
        (Nat.rec (atZero k) (fun _ _ => true) z : Bool))
    n

def walk (U : Matrix) (q : Nat) (v : Vec) (n : Nat) (atZero : Nat → Bool)
    (atEnd : Nat → Nat → Nat → Bool) : Bool :=
  force q fun q =>
    Nat.blt 0 q && walkFrom U q atZero atEnd n 0 (reduce q v.x) (reduce q v.y) (reduce q v.z)

section
variable {U : Matrix} {q n : Nat} {v : Vec} {atZero : Nat → Bool} {atEnd : Nat → Nat → Nat → Bool}

theorem walkFrom_step (positive : 0 < q) {k : Nat}
    (passed : walkFrom U q atZero atEnd (n + 1) k (reduce q v.x) (reduce q v.y) (reduce q v.z)) :
    (reduce q v.z = 0 → atZero k = true) ∧ walkFrom U q atZero atEnd n (k + 1)
      (reduce q (U.apply v).x) (reduce q (U.apply v).y) (reduce q (U.apply v).z) = true := by
  have of := residue_reduce positive
  have row (a b c : Int) :=
    ((((of a).mul (of v.x)).add ((of b).mul (of v.y))).add ((of c).mul (of v.z))).mod_eq
  have both {first second : Bool} (passed : (Bool.rec false second first : Bool) = true) :
      first = true ∧ second = true := by
    cases first <;> simp_all
  have ⟨here, onward⟩ := both passed
  simp only [force_eq, row] at onward
  exact ⟨fun zero => by rwa [zero] at here,
    by simpa only [walkFrom, force_eq, Matrix.apply] using onward⟩

theorem walk_sound (passed : walk U q v n atZero atEnd = true) :
    0 < q ∧ (∀ k < n, reduce q (power U.apply k v).z = 0 → atZero k = true) ∧
      atEnd (reduce q (power U.apply n v).x) (reduce q (power U.apply n v).y)
        (reduce q (power U.apply n v).z) = true := by
  simp only [walk, force_eq, Bool.and_eq_true, Nat.blt_eq] at passed
  have reached (k left : Nat) (total : k + left = n) : walkFrom U q atZero atEnd left k
      (reduce q (power U.apply k v).x) (reduce q (power U.apply k v).y)
      (reduce q (power U.apply k v).z) = true := by
    induction k generalizing left with
    | zero => exact (by omega : n = left) ▸ passed.2
    | succ k ih => exact (walkFrom_step passed.1 (ih (left + 1) (by omega))).2
  exact ⟨passed.1, fun k _ => (walkFrom_step passed.1 (reached k (n - k - 1 + 1) (by omega))).1,
    reached n 0 rfl⟩

/-- A walk that must end where it began. -/
def cycle (U : Matrix) (q : Nat) (v : Vec) (n : Nat) (atZero : Nat → Bool) : Bool :=
  walk U q v n atZero fun x y z =>
    x.beq (reduce q v.x) && y.beq (reduce q v.y) && z.beq (reduce q v.z)

theorem cycle_returns (passed : cycle U q v n atZero = true) :
    Congruent q (power U.apply n v) v := by
  obtain ⟨positive, -, ends⟩ := walk_sound passed
  simp only [Bool.and_eq_true, Nat.beq_eq] at ends
  have entry {a b : Int} (same : reduce q a = reduce q b) : ∃ k, a = b + q * k := by
    obtain ⟨i, first⟩ := (residue_reduce positive a).dvd
    obtain ⟨j, second⟩ := (residue_reduce positive b).dvd
    exact ⟨i - j, by rw [Int.mul_sub]; omega⟩
  obtain ⟨i, x⟩ := entry ends.1.1
  obtain ⟨j, y⟩ := entry ends.1.2
  obtain ⟨k, z⟩ := entry ends.2
  exact ⟨⟨i, j, k⟩, Vec.ext x y z⟩

end

/-- The zero at this exponent is alone in its class modulo `period`, as U^period ≡ I modulo `p`. -/
structure KnownZero where
  (exponent p period : Nat)

def KnownZero.isolated (known : KnownZero) (U : Matrix) (s : Vec) : Bool :=
  let p := known.p
  let returns (v : Vec) := cycle U p v known.period fun _ => true
  s.z =. 0 && (p.mod 2).beq 1 && Nat.blt 1 p &&
    returns Matrix.one.a && returns Matrix.one.b && returns Matrix.one.c &&
    walk U (p * p) s known.period (fun _ => true) fun _ _ z => (p.mod (Nat.gcd (p * p) z)).beq 0

theorem KnownZero.isolated_sound {known : KnownZero} {U : Matrix} {s w : Vec} {i j : Nat}
    (unimodular : U.determinant = 1) (passed : known.isolated U s = true) (zero : w.z = 0)
    (orbit : power U.apply (known.period * i) s = power U.apply (known.period * j) w) : w = s := by
  simp only [isolated, Bool.and_eq_true, equal_iff, Nat.beq_eq, Nat.blt_eq] at passed
  obtain ⟨⟨⟨⟨⟨⟨listed, odd⟩, proper⟩, first⟩, second⟩, third⟩, slope⟩ := passed
  obtain ⟨positive, -, slope⟩ := walk_sound slope
  have linear := U.linear.power known.period
  refine one_zero linear (power_inverse (U.adjugate_apply unimodular) _) odd proper
    (.of_basis linear (cycle_returns first) (cycle_returns second) (cycle_returns third))
    listed zero (fun t divides => ?_) (i := i) (j := j) (by rwa [power_mul, power_mul])
  generalize (power U.apply known.period s).z = z at slope divides
  generalize known.p = p at *
  have residue : p * p ∣ t * reduce (p * p) z := by
    have := Int.dvd_sub divides
      (Int.dvd_trans (residue_reduce positive z).dvd (Int.dvd_mul_left t _))
    rw [Int.mul_sub, Int.sub_sub_self] at this
    exact_mod_cast this
  have common := Nat.dvd_gcd (Nat.dvd_mul_left (p * p) t) residue
  rw [Nat.gcd_mul_left] at common
  exact Nat.dvd_of_mul_dvd_mul_right (by omega) <| Nat.dvd_trans common <|
    Nat.mul_dvd_mul_left t (Nat.dvd_of_mod_eq_zero (Nat.eq_of_beq_eq_true slope))

/-- Every zero in the orbit of `v` is accepted. -/
def Accepted (U : Matrix) (accept : Int → Int → Bool) (v : Vec) : Prop :=
  ∀ i j w, power U.apply i v = power U.apply j w → w.z = 0 → accept w.x w.y = true

theorem accepted_power {U : Matrix} {accept : Int → Int → Bool} (n : Nat) {v : Vec} :
    Accepted U accept (power U.apply n v) ↔ Accepted U accept v := by
  constructor
  · intro accepted i j w orbit
    exact accepted i (n + j) w (by rw [power_comm, orbit, power_add])
  · intro accepted i j w orbit
    exact accepted (i + n) j w (by rwa [← power_add])

/-- The orbit of `start`, which has this period modulo `modulus`. No zero comes before `start`. -/
structure Orbit where
  start : Vec
  (modulus period : Nat)
  zeros : List KnownZero

def Orbit.check (orbit : Orbit) (U : Matrix) (accept : Int → Int → Bool) : Bool :=
  Nat.blt 0 orbit.period &&
  (orbit.zeros.all fun known => (power U.apply known.exponent orbit.start).force fun s =>
    (orbit.period.mod known.period).beq 0 && known.isolated U s && accept s.x s.y) &&
  cycle U orbit.modulus orbit.start orbit.period fun k =>
    orbit.zeros.any fun known => (k.mod known.period).beq (known.exponent.mod known.period)

theorem Orbit.accepted {orbit : Orbit} {U : Matrix} {accept : Int → Int → Bool}
    (unimodular : U.determinant = 1) (passed : orbit.check U accept = true) :
    Accepted U accept orbit.start := by
  obtain ⟨v, q, L, zeros⟩ := orbit
  simp only [check, Vec.force_eq, Bool.and_eq_true, List.all_eq_true, Nat.blt_eq,
    Nat.beq_eq] at passed
  obtain ⟨⟨positive, known⟩, sieved⟩ := passed
  intro i j w shared zero
  have periodic := U.linear.power L
  have returns := cycle_returns sieved
  have alsoReturns : Congruent q (power U.apply L w) w := by
    have moved := (returns.map (U.linear.power i)).map (U.adjugate.linear.power j)
    rwa [power_comm U.apply, shared, power_comm U.apply,
      power_inverse (U.adjugate_apply unimodular),
      power_inverse (U.adjugate_apply unimodular)] at moved
  -- Go on to where w has made a whole number of periods. That is at the exponent n of v.
  obtain ⟨n, meets⟩ : ∃ n, power U.apply n v = power U.apply (L * j) w := ⟨L * j - j + i, by
    rw [← power_add, shared, power_add, Nat.sub_add_cancel (Nat.le_mul_of_pos_left j positive)]⟩
  have vanishes : reduce q (power U.apply (n % L) v).z = 0 := by
    have fromV := ((returns.again periodic (n / L)).map (U.linear.power (n % L))).third
    have fromW := (alsoReturns.again periodic j).third
    rw [power_mul, power_add, Nat.mod_add_div, meets, ← power_mul, fromW, zero] at fromV
    simp [reduce_eq, ← fromV]
  obtain ⟨z, member, sameClass⟩ :=
    List.any_eq_true.1 ((walk_sound sieved).2.1 _ (Nat.mod_lt n positive) vanishes)
  obtain ⟨⟨divides, isolated⟩, accepted⟩ := known z member
  have divides : z.period ∣ L := Nat.dvd_of_mod_eq_zero divides
  have sameClass : n % L % z.period = z.exponent % z.period := Nat.eq_of_beq_eq_true sameClass
  rw [Nat.mod_mod_of_dvd _ divides] at sameClass
  obtain ⟨l, rfl⟩ := divides
  suffices w = power U.apply z.exponent v from this ▸ accepted
  refine z.isolated_sound unimodular isolated zero
    (i := n / z.period) (j := z.exponent / z.period + l * j) ?_
  rw [Nat.mul_add, ← Nat.mul_assoc, ← power_add _ _ (_ * j), ← meets, power_add, power_add]
  have := Nat.div_add_mod n z.period
  have := Nat.div_add_mod z.exponent z.period
  congr 1
  omega

end Surd
end
