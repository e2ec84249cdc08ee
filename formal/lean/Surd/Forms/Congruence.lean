module
public import Surd.Base.Tasks
public import Surd.Forms.Form

/-!
# Values that a form never takes

Divide the form by its content, and try every pair of residues modulo some number. If no value of
the range turns up, there is no solution at all. The form may have any degree.
-/

@[expose] public noncomputable section
namespace Surd

/-- The form is `content` times `primitive`, which misses `low` to `high` modulo `modulus`. -/
structure Congruence where
  content : Int
  primitive : Form
  low : Int
  high : Int
  modulus : Nat

namespace Congruence

def missesRow (c : Congruence) (x : Nat) : Bool :=
  force c.modulus fun q =>
  force (reduce q (-c.low)) fun offset =>
  force (c.high + 1 - c.low).toNat fun count =>
  c.primitive.withRow q x fun row =>
    allBelow q fun y => count.ble (((row y).add offset).mod q)

def tasks (c : Congruence) (form : Form) (low high : Int) : List Bool :=
  decide (0 < c.modulus ∧ 0 < c.content ∧ form = c.primitive.map (c.content * ·) ∧
    c.content * (c.low - 1) < low ∧ high < c.content * (c.high + 1)) ::
  tasksBelow c.modulus c.missesRow

theorem covers (c : Congruence) {form : Form} (low high : Int) {accept : Int → Int → Bool}
    (passed : Pass (c.tasks form low high)) : Covers form low high accept := by
  rw [tasks, pass_cons, decide_eq_true_eq] at passed
  obtain ⟨⟨positive, content, rfl, first, last⟩, rows⟩ := passed
  intro x y above below
  rw [Form.eval_map_mul] at above below
  have above := Int.lt_of_mul_lt_mul_left (Int.lt_of_lt_of_le first above) (Int.le_of_lt content)
  have below := Int.lt_of_mul_lt_mul_left (Int.lt_of_le_of_lt below last) (Int.le_of_lt content)
  have met := (c.primitive.residue_eval positive x y).in_range (low := c.low) (high := c.high)
    positive (by omega) (by omega)
  have row := rows.below _ (reduce_lt positive x)
  simp only [missesRow, force_eq, Form.withRow_eq] at row
  have missed := Nat.le_of_ble_eq_true (allBelow_sound row _ (reduce_lt positive y))
  exact absurd met (Nat.not_lt_of_le missed)

end Congruence
end Surd
end
