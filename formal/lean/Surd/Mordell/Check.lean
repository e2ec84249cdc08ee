module
public import Surd.Base.Roots
public import Surd.Forms.Congruence
public import Surd.Mordell.Reduction
public import Surd.Skolem.Check

/-!
# All integer points of Y² = X³ + k, for k > 0

Each point comes from a small form. The check lists those itself: for each h and a the syzygy gives
g ≥ 0, and then each b gives c and d. The evidence leads each form found to one with a = 0, whose
points come from the square divisors of 4k, or to one that a congruence or Skolem's method solves.
-/

@[expose] public noncomputable section
namespace Surd

/-- A small form, and a substitution that takes it to a = 0 or to a form that is solved. -/
structure Link where
  cubic : Cubic
  (p q r s : Int)

/-- How a form is solved for the value 1. -/
inductive Method where
  | congruence (evidence : Congruence)
  | skolem (evidence : Skolem)

def Method.tasks (form : Form) (accept : Int → Int → Bool) : Method → List Bool
  | .congruence evidence => evidence.tasks form 1 1
  | .skolem evidence => evidence.tasks form 1 1 accept

theorem Method.covers {form : Form} {accept : Int → Int → Bool} :
    ∀ method : Method, Pass (method.tasks form accept) → Covers form 1 1 accept
  | .congruence evidence => evidence.covers 1 1
  | .skolem evidence => evidence.covers 1 1

structure Solved where
  cubic : Cubic
  method : Method

structure Mordell where
  k : Nat
  /-- Bounds for |h| and for a. -/
  (H A : Nat)
  points : List (Int × Int)
  solved : List Solved
  links : List Link

namespace Mordell

/-- Each point with this X is listed. -/
def hasAbove (m : Mordell) (X : Int) : Bool :=
  forceInt X fun X => allSquareRoots (X *. X *. X +. .ofNat m.k) (isListed m.points X)

def checkBounds (m : Mordell) : Bool :=
  decide (0 < m.k ∧ 4 * m.k ≤ m.H * m.H ∧ 8 * m.H ≤ (m.A + 1) * (m.A + 1)) &&
    m.points.all fun point => point.2 ^ 2 =. point.1 ^ 3 + m.k

/-- The points from the forms with a = 0. -/
def checkFlat (m : Mordell) : Bool :=
  let has (β : Int) := m.hasAbove ((β *. β *. β -. 4 *. m.k) / (3 *. β *. β))
  allBelow m.H fun i =>
    implies (((4 * m.k).mod (i.succ.mul i.succ)).beq 0) (has i.succ && has (-i.succ))

def checkLink (m : Mordell) (link : Link) : Bool :=
  let image := link.cubic.substitute link.p link.q link.r link.s
  (link.p *. link.s -. link.q *. link.r).natAbs.beq 1 &&
    (image.a =. 0 || m.solved.any (·.cubic.same image))

/-- Each form with these a, h and g, and with 0 ≤ b < a, has a link. -/
def checkForms (m : Mordell) (a : Nat) (h g : Int) : Bool :=
  allBelow a fun b =>
    implies ((((b.mul b).mod a).beq (reduce a h))) <|
      forceInt ((b *. b -. h) / a) fun c =>
        let multiple := g +. 3 *. a *. b *. c -. 2 *. b *. b *. b
        implies (multiple.natAbs.mod (a.mul a) |>.beq 0) <|
          m.links.any (·.cubic.same ⟨a, b, c, multiple / (a *. a)⟩)

def checkRow (m : Mordell) (h : Int) : Bool :=
  forceInt h fun h =>
  forceInt (4 *. (h *. h *. h)) fun cubes =>
  forceInt (4 *. .ofNat m.k) fun discriminant =>
    allSquareValues cubes discriminant m.A fun a =>
      allSquareRoots (cubes +. discriminant *. .ofNat (a.mul a)) fun g =>
        implies (0 ≤. g) (m.checkForms a h g)

def tasks (m : Mordell) : List Bool :=
  m.checkBounds :: m.checkFlat ::
  (m.links.map m.checkLink ++
    (tasksBelow (2 * m.H + 1) (fun i => m.checkRow (.ofNat i -. .ofNat m.H)) ++
      m.solved.flatMap fun solved =>
        solved.method.tasks solved.cubic.form fun x y => m.hasAbove (solved.cubic.hessian x y)))

variable {m : Mordell} {X : Int} {f : Cubic}

theorem checkFlat_sound (positive : 0 < m.k) (enough : 4 * m.k ≤ m.H * m.H)
    (passed : m.checkFlat = true) (gives : f.Gives m.k X) (flat : f.a = 0) :
    m.hasAbove X = true := by
  obtain ⟨β, product⟩ := gives.flat flat
  have nonzero : β ≠ 0 := by
    rintro rfl
    omega
  have divides : β.natAbs * β.natAbs ∣ 4 * m.k := by
    rw [← Int.ofNat_dvd, Int.natAbs_mul_self]
    exact ⟨β - 3 * X, by omega⟩
  have small := Nat.mul_self_le_mul_self_iff.1
    (Nat.le_trans (Nat.le_of_dvd (by omega) divides) enough)
  have quotient : (β * β * β - 4 * m.k) / (3 * β * β) = X := by
    refine Int.ediv_eq_of_eq_mul_right (Int.mul_ne_zero (by omega) nonzero) ?_
    clear divides small passed enough gives
    grind
  have tested := allBelow_sound passed (β.natAbs - 1) (by omega)
  simp only [show (β.natAbs - 1).succ = β.natAbs by omega, implies_iff, Nat.beq_eq,
    Bool.and_eq_true, mul_eq, sub_eq] at tested
  have ⟨plus, minus⟩ := tested (Nat.mod_eq_zero_of_dvd divides)
  rcases Int.natAbs_eq β with sign | sign
  · rwa [← sign, quotient] at plus
  · rwa [← sign, quotient] at minus

theorem checkForms_sound {a b : Nat} (first : f.a = a) (second : f.b = b) (less : b < a)
    (passed : m.checkForms a f.h f.g = true) : ∃ link ∈ m.links, link.cubic = f := by
  have nonzero : f.a ≠ 0 := by omega
  have square : (b.mul b).mod a = reduce a f.h := by
    apply Residue.mod_eq
    rw [Residue, Nat.mul_eq, Int.natCast_mul, ← first, ← second,
      Int.emod_eq_emod_iff_emod_sub_eq_zero, f.c_from_h, Int.mul_emod_right]
  have whole : (f.a * f.a * f.d).natAbs.mod (a.mul a) = 0 := by
    apply Nat.mod_eq_zero_of_dvd
    simp only [first, Int.natAbs_mul, Int.natAbs_natCast]
    exact Nat.dvd_mul_right ..
  have tested := allBelow_sound passed b less
  simpa only [square, whole, implies_iff, Nat.beq_eq, forall_const, forceInt_eq, add_eq, sub_eq,
    mul_eq, ← first, ← second, f.c_from_h, Int.mul_ediv_cancel_left _ nonzero, f.d_from_g,
    Int.mul_ediv_cancel_left _ (Int.mul_ne_zero nonzero nonzero), List.any_eq_true,
    Cubic.same_iff] using tested

theorem checkRow_sound (discriminant : f.discriminant = 4 * m.k) (small : f.a ≤ m.A)
    (sign : 0 ≤ f.g) (nonneg : 0 ≤ f.b) (less : f.b < f.a) (passed : m.checkRow f.h = true) :
    ∃ link ∈ m.links, link.cubic = f := by
  obtain ⟨a, first⟩ := Int.eq_ofNat_of_zero_le (show 0 ≤ f.a by omega)
  obtain ⟨b, second⟩ := Int.eq_ofNat_of_zero_le nonneg
  have syzygy := f.syzygy
  rw [discriminant, first] at syzygy
  simp only [checkRow, forceInt_eq, add_eq, mul_eq, Int.ofNat_eq_natCast, Nat.mul_eq,
    Int.natCast_mul] at passed
  have tested := allSquareValues_sound passed (by omega) (by omega) syzygy
  rw [← syzygy] at tested
  exact checkForms_sound first second (by omega)
    (implies_iff.1 (allSquareRoots_sound tested) (atMost_iff.2 sign))

theorem hasAbove_of_gives (passed : Pass m.tasks) (gives : f.Gives m.k X) :
    m.hasAbove X = true := by
  simp only [tasks, pass_cons, pass_append, pass_map, pass_flatMap, checkBounds, Bool.and_eq_true,
    decide_eq_true_eq] at passed
  obtain ⟨⟨⟨positive, enough, reach⟩, -⟩, flat, links, rows, solved⟩ := passed
  obtain ⟨f, gives, hSmall⟩ := gives.small_h enough
  obtain ⟨f, gives, hSmall, aSmall⟩ := gives.small_a enough reach hSmall
  by_cases zero : f.a = 0
  · exact checkFlat_sound positive enough flat gives zero
  obtain ⟨n, gives, sameH, sameA, sign, nonneg, less⟩ := gives.normal zero
  have row := rows.below (n.h + m.H).toNat (by omega)
  rw [sub_eq, Int.ofNat_eq_natCast, Int.ofNat_eq_natCast,
    show ((n.h + m.H).toNat : Int) - m.H = n.h by omega] at row
  obtain ⟨link, member, rfl⟩ := checkRow_sound gives.discriminant (by omega) sign nonneg less row
  have linked := links link member
  simp only [checkLink, Bool.and_eq_true, Bool.or_eq_true, Nat.beq_eq, equal_iff, List.any_eq_true,
    Cubic.same_iff, mul_eq, sub_eq] at linked
  have image := gives.substitute link.p link.q link.r link.s <| by
    rcases Int.natAbs_eq_iff.1 linked.1 with sign | sign <;> rw [sign] <;> rfl
  rcases linked.2 with zero | ⟨entry, member, same⟩
  · exact checkFlat_sound positive enough flat image zero
  rw [← same] at image
  obtain ⟨x, y, value, rfl⟩ := image.pair
  rw [← Cubic.eval_form] at value
  exact entry.method.covers (solved entry member) x y (Int.le_of_eq value.symm) (Int.le_of_eq value)

theorem exact (m : Mordell) (passed : Pass m.tasks) (X Y : Int) :
    Y ^ 2 = X ^ 3 + m.k ↔ (X, Y) ∈ m.points := by
  constructor
  · intro point
    have above := hasAbove_of_gives passed (Cubic.gives_of_point point)
    have square : X *. X *. X +. .ofNat m.k = Y * Y := by simpa [Int.pow_succ] using point.symm
    rw [hasAbove, forceInt_eq, square] at above
    exact isListed_iff.1 (allSquareRoots_sound above)
  · intro member
    have points := (Bool.and_eq_true_iff.1 (pass_cons.1 passed).1).2
    exact equal_iff.1 (List.all_eq_true.1 points _ member)

/-- For an equation whose first letter is the one that is squared. -/
theorem exactSwapped (m : Mordell) (passed : Pass m.tasks) {points : List (Int × Int)}
    (swapped : points = m.points.map Prod.swap) (Y X : Int) :
    Y ^ 2 = X ^ 3 + m.k ↔ (Y, X) ∈ points := by
  rw [m.exact passed, swapped, List.mem_map]
  exact ⟨fun member => ⟨_, member, rfl⟩, by rintro ⟨_, member, ⟨⟩⟩; exact member⟩

end Mordell
end Surd
end
