module

/-!
# Arithmetic that the kernel evaluates quickly

Every check runs inside Lean's kernel. There `a * b` on `Int` costs nearly three times as much as
the same product written with `Int.rec`, and thirty times as much as `Nat.mul`. So the checks use
the operations of this file, and `simp` turns each into the usual one.
-/

@[expose] public noncomputable section
namespace Surd

/-- `next n`, with `n` evaluated first. The kernel is lazy, so a loop must force its state. -/
def force {α : Type} (n : Nat) (next : Nat → α) : α :=
  Nat.rec (next (nat_lit 0)) (fun m _ => next m.succ) n

def forceInt {α : Type} (a : Int) (next : Int → α) : α :=
  Int.rec (fun n => force n fun n => next (.ofNat n))
    (fun n => force n fun n => next (.negSucc n)) a

@[simp] theorem force_eq {α : Type} (n : Nat) (next : Nat → α) : force n next = next n := by
  cases n <;> rfl

@[simp] theorem forceInt_eq {α : Type} (a : Int) (next : Int → α) : forceInt a next = next a := by
  cases a <;> simp only [forceInt, force_eq]

/-- m − (n + 1) -/
def subSucc (m n : Nat) : Int :=
  Bool.rec (.negSucc (n.sub m)) (.ofNat (m.sub n.succ)) (n.succ.ble m)

def negNat (n : Nat) : Int :=
  Nat.rec (.ofNat (nat_lit 0)) (fun m _ => .negSucc m) n

def add (a b : Int) : Int :=
  Int.rec
    (fun m => Int.rec (fun n => .ofNat (m.add n)) (subSucc m) b)
    (fun m => Int.rec (fun n => subSucc n m) (fun n => .negSucc (m.add n).succ) b)
    a

def mul (a b : Int) : Int :=
  Int.rec
    (fun m => Int.rec (fun n => .ofNat (m.mul n)) (fun n => negNat (m.mul n.succ)) b)
    (fun m => Int.rec (fun n => negNat (m.succ.mul n)) (fun n => .ofNat (m.succ.mul n.succ)) b)
    a

def sub (a b : Int) : Int :=
  add a (Int.rec negNat (fun n => .ofNat n.succ) b)

def atMost (a b : Int) : Bool :=
  Int.rec
    (fun m => Int.rec (fun n => m.ble n) (fun _ => false) b)
    (fun m => Int.rec (fun _ => true) (fun n => n.ble m) b)
    a

def less (a b : Int) : Bool :=
  Bool.rec true false (atMost b a)

def equal (a b : Int) : Bool :=
  Int.rec
    (fun m => Int.rec (fun n => m.beq n) (fun _ => false) b)
    (fun m => Int.rec (fun _ => false) (fun n => m.beq n) b)
    a

scoped infixl:65 " +. " => add
scoped infixl:65 " -. " => sub
scoped infixl:70 " *. " => mul
scoped infix:50 " ≤. " => atMost
scoped infix:50 " <. " => less
scoped infix:50 " =. " => equal

/-! Evidence is written ⁺5 and ⁻5. A numeral costs a search for an instance, and these do not. -/
namespace Literals

scoped macro:max "⁺" n:num : term => `(Int.ofNat (nat_lit $n))
scoped macro:max "⁻" n:num : term => `(Surd.negNat (nat_lit $n))

end Literals

theorem subSucc_eq (m n : Nat) : subSucc m n = m - n - 1 := by
  unfold subSucc
  cases test : n.succ.ble m
  · have := Nat.not_le_of_not_ble_eq_true (n := n.succ) (m := m) (by simp [test])
    simp
    omega
  · have := Nat.le_of_ble_eq_true test
    simp
    omega

theorem negNat_eq (n : Nat) : negNat n = -n := by
  cases n <;> rfl

@[simp] theorem add_eq (a b : Int) : a +. b = a + b := by
  cases a <;> cases b <;> simp [add, subSucc_eq] <;> omega

@[simp] theorem mul_eq (a b : Int) : a *. b = a * b := by
  cases a <;> cases b <;> simp only [mul, negNat_eq] <;> simp [Int.negSucc_eq] <;> grind

@[simp] theorem sub_eq (a b : Int) : a -. b = a - b := by
  cases b <;> simp [sub, negNat_eq] <;> omega

@[simp] theorem atMost_iff {a b : Int} : (a ≤. b) = true ↔ a ≤ b := by
  cases a <;> cases b <;> simp [atMost] <;> omega

@[simp] theorem less_iff {a b : Int} : (a <. b) = true ↔ a < b := by
  rw [← Int.not_le, ← atMost_iff, less]
  cases b ≤. a <;> simp

@[simp] theorem equal_iff {a b : Int} : (a =. b) = true ↔ a = b := by
  cases a <;> cases b <;> simp [equal] <;> omega

theorem square_nonneg (x : Int) : 0 ≤ x * x := by
  rw [← Int.natAbs_mul_self]
  omega

/-- `conclusion`, which is evaluated only if `premise` is true. -/
def implies (premise conclusion : Bool) : Bool :=
  Bool.rec true conclusion premise

@[simp] theorem implies_iff {p q : Bool} : implies p q = true ↔ (p = true → q = true) := by
  cases p <;> simp [implies]

def allBelow (n : Nat) (test : Nat → Bool) : Bool :=
  Nat.rec true (fun i rest => Bool.rec false rest (test i)) n

theorem allBelow_sound {n : Nat} {test : Nat → Bool} (passed : allBelow n test = true)
    (i : Nat) (below : i < n) : test i = true := by
  induction n with
  | zero => omega
  | succ n ih =>
    have step : allBelow (n + 1) test = (test n && allBelow n test) := by
      show (Bool.rec false (allBelow n test) (test n) : Bool) = _
      cases test n <;> rfl
    grind

/-- Membership in a list of pairs. -/
def isListed (points : List (Int × Int)) (x y : Int) : Bool :=
  List.rec false (fun point _ rest => Bool.rec rest true (point.1 =. x && point.2 =. y)) points

@[simp] theorem isListed_iff {points : List (Int × Int)} {x y : Int} :
    isListed points x y = true ↔ (x, y) ∈ points := by
  induction points with
  | nil => simp [isListed]
  | cons point rest ih =>
    have step : isListed (point :: rest) x y =
        (point.1 =. x && point.2 =. y || isListed rest x y) := by
      show (Bool.rec (isListed rest x y) true (point.1 =. x && point.2 =. y) : Bool) = _
      cases point.1 =. x && point.2 =. y <;> rfl
    simp [step, ih, Prod.ext_iff, eq_comm (a := x), eq_comm (a := y)]

end Surd
end
