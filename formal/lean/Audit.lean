import Lean
open Lean

/-!
# The audit

    lean --run Audit.lean MODULE...

Follows every constant of these modules, and of all that they import but Lean's own, down to its
axioms. That finds a `sorry` and a `native_decide` too, as each leaves an axiom.

A theorem in no namespace is an exported one. It must be an equivalence about two integers, with no
hypothesis, in Lean's own words. So no definition or notation of ours can change what it says.
-/

def allowedAxioms : List Name :=
  [``propext, ``Classical.choice, ``Quot.sound]

def isLeansOwn (env : Environment) (name : Name) : Bool :=
  (env.getModuleIdxFor? name).any fun index =>
    [`Init, `Std, `Lean].contains env.header.moduleNames[index.toNat]!.getRoot

/-- The axioms that these constants rest on, themselves included. -/
def axiomsUnder (env : Environment) (constants : Array Name) : Array Name := Id.run do
  let mut axioms := #[]
  let mut met : NameSet := {}
  let mut waiting := constants
  while let some name := waiting.back? do
    waiting := waiting.pop
    unless met.contains name do
      met := met.insert name
      if let some constant := env.find? name then
        if constant matches .axiomInfo _ then
          axioms := axioms.push name
        waiting := waiting ++ constant.getUsedConstantsAsSet.toArray
  return axioms

def isPlainStatement (env : Environment) : Expr → Bool
  | .forallE _ (.const ``Int _) (.forallE _ (.const ``Int _) body _) _ =>
    body.isAppOfArity ``Iff 2 && body.getUsedConstants.all (isLeansOwn env)
  | _ => false

def main (modules : List String) : IO UInt32 := do
  initSearchPath (← findSysroot)
  let env ← importModules (modules.toArray.map fun name => { module := name.toName }) {}
  let ours := (env.header.moduleData.flatMap (·.constNames)).filter (!isLeansOwn env ·)
  let exported := (ours.filterMap env.find?).filter fun constant =>
    constant.name.isAtomic && constant matches .thmInfo _
  let mut faults := if ours.isEmpty then #["there is nothing to audit"] else #[]
  for name in axiomsUnder env ours do
    unless allowedAxioms.contains name do
      faults := faults.push s!"the axiom {name} is not allowed"
  for constant in exported do
    unless isPlainStatement env constant.type do
      faults := faults.push s!"{constant.name} is no plain statement about two integers"
  for fault in faults do
    IO.eprintln s!"audit: {fault}"
  unless faults.isEmpty do
    return 1
  IO.println s!"The audit passes {ours.size} constants, with {exported.size} exported theorems."
  return 0
