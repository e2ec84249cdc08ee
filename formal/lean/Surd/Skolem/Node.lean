module
public import Surd.Skolem.Inequality
public import Surd.Skolem.Sieve

/-!
# One step of the descent

A *node* is a basis of the lattice, with a positive quadratic form that gives each vector a size.
From one node to the next the real value counts for less, and the conjugates for more.

Take a vector of small norm. If its real part is too large for this node, it is smaller at the next.
If that is too small, it is smaller at the one before. Otherwise it is balanced, so it is short, and
lies in a box that can be searched. The vectors there that neither neighbour makes smaller are the
node's *leaders*.
-/

@[expose] public noncomputable section
namespace Surd

/-- What all nodes share. -/
structure Constants where
  /-- The scaled norm is nearly the real part times the rest. -/
  scale : Int
  /-- A vector is balanced if real² ≤ ratio·rest and rest ≤ ratio²·real². -/
  ratio : Int
  /-- The weights of the lack of balance and of the change in size, which are compared. -/
  (balance change : Int)
  /-- A balanced vector of small norm has a size below this. -/
  bound : Int

/-- This vector of a node is `ahead` steps along `orbit`. -/
structure Leader where
  vector : Vec
  ahead : Nat
  orbit : Orbit

structure Node where
  /-- This node's basis, in that of the node before. The other fields use this node's. -/
  step : Matrix
  norm : Norm
  size : Quadratic
  real : Vec
  (sideX sideY sideZ : Nat)
  leaders : List Leader

namespace Node

def measure (node : Node) (w : Vec) : Nat :=
  (node.size.eval w).toNat

/-- The part of the size that comes from the conjugates. -/
def rest (node : Node) : Quadratic :=
  node.size.minus (.square node.real)

def side (node : Node) : Nat :=
  max node.sideX (max node.sideY node.sideZ)

/-- Whether a balanced vector with a norm from 0 to `high` must have a size below the bound. -/
def confines (node : Node) (k : Constants) (high : Int) : Bool :=
  let m := k.scale *. high
  let η := Int.ofNat ((node.norm.error k.scale node.real node.rest).height * node.side.succ ^ 3)
  node.size.boundsEntries k.bound node.sideX node.sideY node.sideZ &&
    (k.ratio + 1) ^ 2 *. (9 *. (m *. m) +. 72 *. (η *. η)) <. 2 * k.bound ^ 3

/-- Whether `smaller ≤ larger` wherever `neighbour` is at least the node's size. -/
def forces (node : Node) (k : Constants) (neighbour smaller larger : Quadratic) : Bool :=
  (((larger.minus smaller).scale k.balance).minus
    ((neighbour.minus node.size).scale k.change)).isNonnegative

def check (k : Constants) (low high : Int) (before node after : Node) : Bool :=
  let earlier := before.size.substitute node.step
  let later := after.size.substitute after.step.adjugate
  let square := Quadratic.square node.real
  node.forces k later square (node.rest.scale k.ratio) &&
  node.forces k earlier node.rest (square.scale (k.ratio *. k.ratio)) &&
  node.confines k high &&
  node.norm.allInBox low high node.sideX node.sideY node.sideZ fun w => w.force fun w =>
    k.bound ≤. node.size.eval w ||
    node.leaders.any (·.vector.same w) ||
    (earlier.eval w).toNat.blt (node.measure w) ||
    (later.eval w).toNat.blt (node.measure w) ||
    node.norm.eval w <. low || high <. node.norm.eval w

end Node

def Constants.Positive (k : Constants) : Prop :=
  0 < k.scale ∧ 0 < k.ratio ∧ 0 < k.balance ∧ 0 < k.change ∧ 0 < k.bound

namespace Node
variable {k : Constants} {low high : Int} {before node after : Node} {w : Vec}

theorem forces_sound {neighbour smaller larger : Quadratic} (positive : k.Positive)
    (passed : node.forces k neighbour smaller larger = true)
    (least : node.size.eval w ≤ neighbour.eval w) : smaller.eval w ≤ larger.eval w := by
  have ⟨_, _, balance, change, _⟩ := positive
  have difference := Quadratic.eval_nonneg passed w
  simp only [Quadratic.eval_minus, Quadratic.eval_scale] at difference
  have := Int.mul_nonneg (Int.le_of_lt change) (Int.sub_nonneg_of_le least)
  exact Int.le_of_sub_nonneg (Int.nonneg_of_mul_nonneg_right (by omega) balance)

theorem confines_sound (positive : k.Positive) (passed : node.confines k high = true)
    (above : 0 ≤ node.norm.eval w) (below : node.norm.eval w ≤ high)
    (notAhead : node.real.dot w * node.real.dot w ≤ k.ratio * node.rest.eval w)
    (notBehind : node.rest.eval w ≤ k.ratio * k.ratio * (node.real.dot w * node.real.dot w)) :
    node.size.eval w < k.bound := by
  have ⟨scale, ratio, _, _, bound⟩ := positive
  simp only [confines, Bool.and_eq_true, less_iff, add_eq, mul_eq, Int.ofNat_eq_natCast] at passed
  refine Int.lt_of_not_ge fun large => ?_
  have nonneg : 0 ≤ node.size.eval w := by omega
  have ⟨x, y, z⟩ := Quadratic.boundsEntries_sound passed.1 w
  have error := error_le (side := node.side) (node.norm.error k.scale node.real node.rest) bound
    nonneg (entryBound_mono nonneg x (by unfold side; omega))
    (entryBound_mono nonneg y (by unfold side; omega))
    (entryBound_mono nonneg z (by unfold side; omega))
  have parts : node.size.eval w = node.real.dot w * node.real.dot w + node.rest.eval w := by
    rw [rest, Quadratic.eval_minus, Quadratic.eval_square]
    omega
  rw [Norm.eval_error, parts] at error
  have least := Int.mul_nonneg (Int.le_of_lt scale) above
  have most := Int.mul_le_mul_of_nonneg_left below (Int.le_of_lt scale)
  have := size_lt ratio bound notAhead notBehind
    (Int.mul_le_mul most most least (by omega)) error passed.2
  omega

/-- A vector of small norm is a leader, or else it is smaller at a neighbour. -/
theorem descends (positive : k.Positive) (nonneg : 0 ≤ low)
    (passed : check k low high before node after = true)
    (above : low ≤ node.norm.eval w) (below : node.norm.eval w ≤ high) :
    (∃ leader ∈ node.leaders, leader.vector = w) ∨
      before.measure (node.step.apply w) < node.measure w ∨
      after.measure (after.step.adjugate.apply w) < node.measure w := by
  have ⟨_, _, _, _, bound⟩ := positive
  simp only [check, Bool.and_eq_true] at passed
  obtain ⟨⟨⟨ahead, behind⟩, confined⟩, box⟩ := passed
  by_cases small : node.size.eval w < k.bound
  · have ⟨x, y, z⟩ := Quadratic.boundsEntries_sound (Bool.and_eq_true_iff.1 confined).1 w
    have tested := Norm.allInBox_sound box above below
      (entry_le bound x small) (entry_le bound y small) (entry_le bound z small)
    simpa only [Vec.force_eq, Bool.or_eq_true, atMost_iff, less_iff, List.any_eq_true, Vec.same_iff,
      Nat.blt_eq, Quadratic.eval_substitute, Int.not_le.2 small, Int.not_lt.2 above,
      Int.not_lt.2 below, false_or, or_false, or_assoc, measure] using tested
  refine .inr (Classical.byContradiction fun least => small ?_)
  simp only [measure, ← Quadratic.eval_substitute] at least
  have notAhead := forces_sound (w := w) positive ahead (by omega)
  have notBehind := forces_sound (w := w) positive behind (by omega)
  simp only [Quadratic.eval_scale, Quadratic.eval_square, mul_eq] at notAhead notBehind
  exact confines_sound positive confined (by omega) below notAhead notBehind

end Node
end Surd
end
