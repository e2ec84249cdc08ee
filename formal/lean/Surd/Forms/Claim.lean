module
public import Surd.Forms.Form

/-!
# The claim that a list is complete

A claim gives a form, the values asked for, and the solutions: some points, and perhaps whole
lines. Each method settles a range of values. Once the ranges hold every value asked for, and the
points and lines are indeed solutions, the claim is exact.
-/

@[expose] public noncomputable section
namespace Surd

/-- A union of ranges, each with both its ends. -/
abbrev Ranges := List (Int × Int)

namespace Ranges

def has (ranges : Ranges) (value : Int) : Bool :=
  ranges.any fun range => range.1 ≤. value && value ≤. range.2

theorem has_iff {ranges : Ranges} {value : Int} :
    ranges.has value = true ↔ ∃ range ∈ ranges, range.1 ≤ value ∧ value ≤ range.2 := by
  simp only [has, List.any_eq_true, Bool.and_eq_true, atMost_iff]

/-- The least value that `outer` lacks would start a range of `inner`, or follow one of `outer`. -/
def within (inner outer : Ranges) : Bool :=
  (inner.map Prod.fst ++ outer.map fun range : Int × Int => range.2 + 1).all fun value =>
    implies (inner.has value) (outer.has value)

theorem within_sound {inner outer : Ranges} (passed : inner.within outer = true) {value : Int}
    (member : inner.has value = true) : outer.has value = true := by
  simp only [within, List.all_eq_true, List.forall_mem_append, List.forall_mem_map,
    implies_iff] at passed
  obtain ⟨range, listed, above, below⟩ := has_iff.1 member
  obtain ⟨offset, rfl⟩ := Int.le.dest above
  induction offset with
  | zero => simpa using passed.1 range listed (by simpa using member)
  | succ offset ih =>
    have previous := ih (has_iff.2 ⟨range, listed, by omega, by omega⟩) (by omega) (by omega)
    obtain ⟨cover, covering, first, last⟩ := has_iff.1 previous
    by_cases ends : cover.2 + 1 = range.1 + (offset + 1 : Nat)
    · exact ends ▸ passed.2 cover covering (ends ▸ member)
    · exact has_iff.2 ⟨cover, covering, by omega, by omega⟩

end Ranges

/-- ux + vy = equals -/
structure Line where
  (u v equals : Int)
deriving DecidableEq

def onLines (lines : List Line) (x y : Int) : Bool :=
  lines.any fun line => line.u *. x +. line.v *. y =. line.equals

theorem onLines_iff {lines : List Line} {x y : Int} :
    onLines lines x y = true ↔ ∃ line ∈ lines, line.u * x + line.v * y = line.equals := by
  simp only [onLines, List.any_eq_true, equal_iff, add_eq, mul_eq]

structure Claim where
  form : Form
  values : Ranges
  points : List (Int × Int)
  lines : List Line

namespace Claim

def solves (claim : Claim) (x y : Int) : Bool :=
  claim.values.has (claim.form.eval x y)

/-- If the pair is a solution, the claim has it. -/
def accepts (claim : Claim) (x y : Int) : Bool :=
  implies (claim.solves x y) (isListed claim.points x y || onLines claim.lines x y)

def acceptsBothSigns (claim : Claim) (x y : Int) : Bool :=
  claim.accepts x y && claim.accepts (-x) (-y)

/-- The claim lacks no solution whose value is in these ranges. -/
def Settled (claim : Claim) (ranges : Ranges) : Prop :=
  ∀ x y, ranges.has (claim.form.eval x y) = true → claim.accepts x y = true

def LinesSolve (claim : Claim) : Prop :=
  ∀ x y, onLines claim.lines x y = true → claim.solves x y = true

def Exact (claim : Claim) : Prop :=
  ∀ x y, claim.solves x y = true ↔ (x, y) ∈ claim.points ∨ onLines claim.lines x y = true

variable {claim : Claim} {low high : Int}

theorem Settled.range (covers : Covers claim.form low high claim.accepts) :
    claim.Settled [(low, high)] := by
  intro x y member
  have ⟨above, below⟩ : low ≤ claim.form.eval x y ∧ claim.form.eval x y ≤ high := by
    simpa [Ranges.has] using member
  exact covers x y above below

/-- A cubic form is odd, so one search settles a range and its negative. -/
theorem Settled.bothSigns (cubic : claim.form.length = 4)
    (covers : Covers claim.form low high claim.acceptsBothSigns) :
    claim.Settled [(low, high), (-high, -low)] := by
  intro x y member
  have odd := claim.form.eval_scale (-1) x y
  simp only [cubic, Int.neg_mul, Int.one_mul, Int.reducePow, Int.reduceNeg] at odd
  simp only [Covers, acceptsBothSigns, Bool.and_eq_true] at covers
  simp only [Ranges.has, List.any_cons, List.any_nil, Bool.or_false, Bool.or_eq_true,
    Bool.and_eq_true, atMost_iff] at member
  rcases member with ⟨above, below⟩ | ⟨above, below⟩
  · exact (covers x y above below).1
  · simpa using (covers (-x) (-y) (by omega) (by omega)).2

theorem Settled.and {some others : Ranges} (first : claim.Settled some)
    (second : claim.Settled others) : claim.Settled (some ++ others) := by
  intro x y member
  rw [Ranges.has, List.any_append, Bool.or_eq_true] at member
  exact member.elim (first x y) (second x y)

theorem LinesSolve.none (empty : claim.lines = []) : claim.LinesSolve := by
  simp [LinesSolve, onLines, empty]

theorem Settled.exact {ranges : Ranges} (settled : claim.Settled ranges) (lines : claim.LinesSolve)
    (passed : (claim.values.within ranges &&
      claim.points.all fun point => claim.solves point.1 point.2) = true) : claim.Exact := by
  rw [Bool.and_eq_true, List.all_eq_true] at passed
  refine fun x y => ⟨fun solution => ?_, fun listed => listed.elim (passed.2 (x, y)) (lines x y)⟩
  have accepted := settled x y (Ranges.within_sound passed.1 solution)
  simpa using implies_iff.1 accepted solution

/-- An exact claim, with its form, its values and its lines written as a person would. -/
theorem Exact.restate (exact : claim.Exact) {x y : Int} (asked : Int → Prop) (value : Int)
    {onLine : Prop} (sameForm : value = claim.form.eval x y)
    (sameValues : ∀ value, asked value ↔ claim.values.has value = true)
    (sameLines : onLine ↔ onLines claim.lines x y = true) :
    asked value ↔ (x, y) ∈ claim.points ∨ onLine := by
  rw [sameForm, sameValues, sameLines]
  exact exact x y

theorem Exact.restateFinite (exact : claim.Exact) {x y : Int} (asked : Int → Prop) (value : Int)
    (sameForm : value = claim.form.eval x y)
    (sameValues : ∀ value, asked value ↔ claim.values.has value = true)
    (empty : claim.lines = []) : asked value ↔ (x, y) ∈ claim.points := by
  simpa using exact.restate (onLine := False) asked value sameForm sameValues
    (by simp [onLines, empty])

end Claim

/-- Proves `sameForm`, given the name of the claim. -/
macro "surd_same_form " claim:ident : tactic =>
  `(tactic| (simp only [$claim:ident, Form.eval_cons, Form.eval_nil, List.length_cons,
    List.length_nil, Nat.reduceAdd] <;> grind))

/-- Proves `sameValues`. -/
macro "surd_same_values " claim:ident : tactic =>
  `(tactic| (intro value; simp only [$claim:ident, Ranges.has, List.any_cons, List.any_nil,
    Bool.or_false, Bool.or_eq_true, Bool.and_eq_true, atMost_iff] <;> omega))

/-- Proves `sameLines`, if the lines are in the same order. -/
macro "surd_same_lines " claim:ident : tactic =>
  `(tactic| (simp only [$claim:ident, onLines, List.any_cons, List.any_nil, Bool.or_false,
    Bool.or_eq_true, equal_iff, add_eq, mul_eq] <;> (repeat' apply or_congr) <;> omega))

end Surd
end
