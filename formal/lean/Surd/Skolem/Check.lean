module
public import Surd.Forms.Form
public import Surd.Skolem.Cycle

/-!
# Cubic forms with one real root, by Skolem's method

The form is the norm of the vectors (x, y, 0). A unit sorts the vectors of small norm into orbits.
The descent shows that each orbit holds a leader, and the sieve finds every (x, y, 0) in the orbit
of each leader.

The proof has no real number and no field, and does not ask that the form be irreducible. Those
only explain why the evidence exists.
-/

@[expose] public noncomputable section
namespace Surd

structure Skolem where
  constants : Constants
  unit : Matrix
  /-- The basis that comes before the first step. The steps multiply it by the unit. -/
  basis : Matrix
  first : Node
  rest : List Node

/-- Multiplies the steps together, and so places each leader in its orbit. -/
def tour (U goal : Matrix) : List Node → Matrix → Bool
  | [], basis => basis.same goal
  | node :: rest, basis => (basis.times node.step).force fun basis =>
    (node.leaders.all fun leader =>
      (basis.apply leader.vector).same (power U.apply leader.ahead leader.orbit.start)) &&
    tour U goal rest basis

theorem tour_sound {U goal basis : Matrix} {accept : Int → Int → Bool} {nodes : List Node}
    (passed : tour U goal nodes basis = true)
    (orbits : ∀ node ∈ nodes, ∀ leader ∈ node.leaders, Accepted U accept leader.orbit.start) :
    Along LeadersHave (fun w => Accepted U accept (basis.apply w)) nodes ∧
      Property.through (fun w => Accepted U accept (basis.apply w)) nodes =
        fun w => Accepted U accept (goal.apply w) := by
  induction nodes generalizing basis with
  | nil => exact ⟨trivial, Matrix.same_iff.1 passed ▸ rfl⟩
  | cons node rest ih =>
    simp only [tour, Matrix.force_eq, Bool.and_eq_true, List.all_eq_true, Vec.same_iff] at passed
    rw [List.forall_mem_cons] at orbits
    have ⟨along, through⟩ := ih passed.2 orbits.2
    simp only [Matrix.times_apply] at along through passed
    refine ⟨⟨fun leader member => ?_, along⟩, through⟩
    rw [Property.into, passed.1 leader member, accepted_power]
    exact orbits.1 leader member

namespace Skolem

def last (s : Skolem) : Node :=
  s.rest.getLastD s.first

/-- The norm, in the coordinates where the solutions are (x, y, 0). -/
def norm (s : Skolem) : Norm :=
  s.last.norm.substitute s.basis.adjugate

def isForForm (s : Skolem) (form : Form) (low : Int) : Bool :=
  let k := s.constants
  0 <. k.scale && 0 <. k.ratio && 0 <. k.balance && 0 <. k.change && 0 <. k.bound && 0 ≤. low &&
    s.unit.determinant =. 1 && s.basis.determinant =. 1 &&
    form == [s.norm.xxx, s.norm.xxy, s.norm.xyy, s.norm.yyy]

def tasks (s : Skolem) (form : Form) (low high : Int) (accept : Int → Int → Bool) : List Bool :=
  let nodes := s.first :: s.rest
  s.isForForm form low ::
  tour s.unit (s.unit.times s.basis) nodes s.basis ::
  (runTasks s.constants low high s.first s.last nodes ++
    nodes.flatMap fun node => node.leaders.map fun leader => leader.orbit.check s.unit accept)

theorem covers (s : Skolem) {form : Form} (low high : Int) {accept : Int → Int → Bool}
    (passed : Pass (s.tasks form low high accept)) : Covers form low high accept := by
  simp only [tasks, pass_cons, pass_append, pass_flatMap, pass_map, isForForm, Bool.and_eq_true,
    less_iff, atMost_iff, equal_iff, beq_iff_eq, and_assoc] at passed
  obtain ⟨scale, ratio, balance, change, bound, nonneg, unit, basis, rfl, toured, run, orbits⟩ :=
    passed
  have ⟨leaders, closed⟩ := tour_sound toured fun node member leader listed =>
    Orbit.accepted unit (orbits node member leader listed)
  have kept (v : Vec) : Accepted s.unit accept (s.unit.apply v) ↔ Accepted s.unit accept v :=
    accepted_power 1
  simp only [Matrix.times_apply, kept] at closed
  intro x y
  have value (N : Norm) : Form.eval [N.xxx, N.xxy, N.xyy, N.yyy] x y = N.eval ⟨x, y, 0⟩ := by
    clear kept closed leaders orbits run toured
    simp only [Form.eval_cons, Form.eval_nil, List.length_cons, List.length_nil, Norm.eval, add_eq,
      mul_eq]
    grind
  rw [value, norm, Norm.eval_substitute]
  intro above below
  have accepted := descent ⟨scale, ratio, balance, change, bound⟩ nonneg run leaders closed _
    above below
  exact accepted 0 0 ⟨x, y, 0⟩ (Matrix.apply_adjugate basis _) rfl

end Skolem
end Surd
end
