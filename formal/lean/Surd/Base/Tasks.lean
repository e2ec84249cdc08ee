module

/-!
# Long checks, cut into several theorems

The kernel keeps all that it has computed until a theorem ends, so memory limits one theorem long
before time does. A check is therefore a list of tasks. Each `decide +kernel` is a theorem of its
own, and evaluates only the tasks that it is given:

    .cut 40 (by decide +kernel) <| .cut 35 (by decide +kernel) <| .last (by decide +kernel)
-/

@[expose] public section
namespace Surd

/-- Every task gives `true`. -/
def Pass (tasks : List Bool) : Prop :=
  ∀ task ∈ tasks, task = true

theorem Pass.last {tasks : List Bool} (passed : tasks.all id = true) : Pass tasks :=
  List.all_eq_true.1 passed

@[simp] theorem pass_append {first second : List Bool} :
    Pass (first ++ second) ↔ Pass first ∧ Pass second :=
  List.forall_mem_append

theorem Pass.cut {tasks : List Bool} (count : Nat) (passed : (tasks.take count).all id = true)
    (rest : Pass (tasks.drop count)) : Pass tasks :=
  List.take_append_drop count tasks ▸ pass_append.2 ⟨.last passed, rest⟩

@[simp] theorem pass_cons {task : Bool} {rest : List Bool} :
    Pass (task :: rest) ↔ task = true ∧ Pass rest :=
  List.forall_mem_cons

@[simp] theorem pass_map {α : Type} {items : List α} {task : α → Bool} :
    Pass (items.map task) ↔ ∀ item ∈ items, task item = true :=
  List.forall_mem_map

@[simp] theorem pass_flatMap {α : Type} {items : List α} {tasks : α → List Bool} :
    Pass (items.flatMap tasks) ↔ ∀ item ∈ items, Pass (tasks item) :=
  List.forall_mem_flatMap

/-- One task for each number below `n`, from the largest down. -/
noncomputable def tasksBelow (n : Nat) (task : Nat → Bool) : List Bool :=
  Nat.rec [] (fun i rest => task i :: rest) n

theorem Pass.below {n : Nat} {task : Nat → Bool} (passed : Pass (tasksBelow n task))
    (i : Nat) (below : i < n) : task i = true := by
  induction n with
  | zero => omega
  | succ n ih =>
    have ⟨top, rest⟩ := pass_cons.1 passed
    by_cases same : i = n
    · exact same ▸ top
    · exact ih rest (by omega)

end Surd
end
