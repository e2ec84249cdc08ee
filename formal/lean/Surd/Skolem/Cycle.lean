module
public import Surd.Base.Tasks
public import Surd.Skolem.Node

/-!
# The descent around a cycle of nodes

After the last node comes the first, moved by the unit. Take a property of vectors that the unit
keeps, and that all leaders have. Then every vector of small norm has it, by induction on its size
at a node: it is a leader, or it is smaller at a neighbour.

Each node has its own coordinates, so the property is carried from node to node.
-/

@[expose] public noncomputable section
namespace Surd

abbrev Property := Vec → Prop

/-- The property in the coordinates of the next node. -/
def Property.into (good : Property) (node : Node) : Property :=
  fun w => good (node.step.apply w)

def Property.through (good : Property) (nodes : List Node) : Property :=
  nodes.foldl Property.into good

/-- Each node stands in the relation to the property, as carried to that node. -/
def Along (relation : Property → Node → Prop) : Property → List Node → Prop
  | _, [] => True
  | good, node :: rest => relation (good.into node) node ∧ Along relation (good.into node) rest

theorem Along.last {relation : Property → Node → Prop} {good : Property} {node : Node}
    {rest : List Node} (along : Along relation good (node :: rest)) :
    relation (good.through (node :: rest)) (rest.getLastD node) := by
  induction rest generalizing good node with
  | nil => exact along.1
  | cons next rest ih =>
    rw [List.getLastD_cons]
    exact ih along.2

def LeadersHave (good : Property) (node : Node) : Prop :=
  ∀ leader ∈ node.leaders, good leader.vector

/-- Every vector of small norm that measures less than `t` has the property. -/
def HoldsBelow (low high : Int) (t : Nat) (good : Property) (node : Node) : Prop :=
  ∀ w, low ≤ node.norm.eval w → node.norm.eval w ≤ high → node.measure w < t → good w

def Node.follows (node before : Node) : Bool :=
  node.step.determinant =. 1 && (before.norm.substitute node.step).same node.norm

/-- The checks of the nodes that lie between `before` and `final`. -/
def runTasks (k : Constants) (low high : Int) (final : Node) : Node → List Node → List Bool
  | _, [] => []
  | before, node :: rest =>
    ((rest.headD final).follows node && Node.check k low high before node (rest.headD final)) ::
      runTasks k low high final node rest

variable {k : Constants} {low high : Int} {t : Nat} {good : Property}

theorem follows_last {before node final : Node} {rest : List Node}
    (passed : Pass (runTasks k low high final before (node :: rest))) :
    final.follows (rest.getLastD node) = true := by
  induction rest generalizing before node with
  | nil => exact (Bool.and_eq_true_iff.1 (pass_cons.1 passed).1).1
  | cons next rest ih =>
    rw [List.getLastD_cons]
    exact ih (pass_cons.1 passed).2

theorem HoldsBelow.succ {before node after : Node} (positive : k.Positive) (nonneg : 0 ≤ low)
    (passed : Node.check k low high before node after = true)
    (enters : node.follows before = true) (leaves : after.follows node = true)
    (leaders : LeadersHave (good.into node) node) (earlier : HoldsBelow low high t good before)
    (later : HoldsBelow low high t ((good.into node).into after) after) :
    HoldsBelow low high (t + 1) (good.into node) node := by
  simp only [Node.follows, Bool.and_eq_true, equal_iff, Norm.same_iff] at enters leaves
  intro w above below small
  rcases Node.descends positive nonneg passed above below with ⟨leader, member, rfl⟩ | less | less
  · exact leaders leader member
  · rw [← enters.2, Norm.eval_substitute] at above below
    exact earlier _ above below (by omega)
  · have back := Matrix.apply_adjugate leaves.1 w
    rw [← back, ← Norm.eval_substitute, leaves.2] at above below
    exact back ▸ later _ above below (by omega)

theorem Along.succ {before final : Node} {nodes : List Node} (positive : k.Positive)
    (nonneg : 0 ≤ low) (passed : Pass (runTasks k low high final before nodes))
    (enters : (nodes.headD final).follows before = true)
    (leaders : Along LeadersHave good nodes) (start : HoldsBelow low high t good before)
    (between : Along (HoldsBelow low high t) good nodes)
    (finish : HoldsBelow low high t ((good.through nodes).into final) final) :
    Along (HoldsBelow low high (t + 1)) good nodes := by
  induction nodes generalizing before good with
  | nil => trivial
  | cons node rest ih =>
    rw [runTasks, pass_cons, Bool.and_eq_true] at passed
    obtain ⟨⟨leaves, checked⟩, onward⟩ := passed
    refine ⟨?_, ih onward leaves leaders.2 between.1 between.2 finish⟩
    cases rest with
    | nil => exact .succ positive nonneg checked enters leaves leaders.1 start finish
    | cons _ _ => exact .succ positive nonneg checked enters leaves leaders.1 start between.2.1

theorem Along.zero (good : Property) (nodes : List Node) :
    Along (HoldsBelow low high 0) good nodes := by
  induction nodes generalizing good with
  | nil => trivial
  | cons node rest ih => exact ⟨fun _ _ _ small => (nomatch small), ih _⟩

/-- The property is in the coordinates of the last node, and the whole cycle leaves it unchanged. -/
theorem descent {first : Node} {rest : List Node} (positive : k.Positive) (nonneg : 0 ≤ low)
    (passed : Pass (runTasks k low high first (rest.getLastD first) (first :: rest)))
    (leaders : Along LeadersHave good (first :: rest))
    (closed : good.through (first :: rest) = good) (w : Vec)
    (above : low ≤ (rest.getLastD first).norm.eval w)
    (below : (rest.getLastD first).norm.eval w ≤ high) : good w := by
  have every (t : Nat) : Along (HoldsBelow low high t) good (first :: rest) := by
    induction t with
    | zero => exact .zero ..
    | succ t ih =>
      exact .succ positive nonneg passed (follows_last passed) leaders (closed ▸ ih.last) ih
        (closed.symm ▸ ih.1)
  exact closed ▸ (every _).last w above below (Nat.lt_succ_self _)

end Surd
end
