module
public import Surd.Base.Arithmetic

/-!
# Vectors and matrices in three dimensions
-/

@[expose] public noncomputable section
namespace Surd

@[ext] structure Vec where
  (x y z : Int)

namespace Vec

def dot (u v : Vec) : Int :=
  u.x *. v.x +. u.y *. v.y +. u.z *. v.z

def cross (u v : Vec) : Vec :=
  ⟨u.y *. v.z -. u.z *. v.y, u.z *. v.x -. u.x *. v.z, u.x *. v.y -. u.y *. v.x⟩

def sum (u v : Vec) : Vec :=
  ⟨u.x +. v.x, u.y +. v.y, u.z +. v.z⟩

/-- u + c·v. Only proofs use it. -/
def plus (u : Vec) (c : Int) (v : Vec) : Vec :=
  ⟨u.x + c * v.x, u.y + c * v.y, u.z + c * v.z⟩

def same (u v : Vec) : Bool :=
  u.x =. v.x && u.y =. v.y && u.z =. v.z

@[simp] theorem same_iff {u v : Vec} : u.same v = true ↔ u = v := by
  simp [same, Vec.ext_iff, and_assoc]

def force {α : Type} (v : Vec) (next : Vec → α) : α :=
  forceInt v.x fun x => forceInt v.y fun y => forceInt v.z fun z => next ⟨x, y, z⟩

@[simp] theorem force_eq {α : Type} (v : Vec) (next : Vec → α) : v.force next = next v := by
  simp [force]

end Vec

/-- The three columns. -/
@[ext] structure Matrix where
  (a b c : Vec)

namespace Matrix

def one : Matrix :=
  ⟨⟨1, 0, 0⟩, ⟨0, 1, 0⟩, ⟨0, 0, 1⟩⟩

def apply (A : Matrix) (v : Vec) : Vec :=
  ⟨A.a.x *. v.x +. A.b.x *. v.y +. A.c.x *. v.z,
   A.a.y *. v.x +. A.b.y *. v.y +. A.c.y *. v.z,
   A.a.z *. v.x +. A.b.z *. v.y +. A.c.z *. v.z⟩

def times (A B : Matrix) : Matrix :=
  ⟨A.apply B.a, A.apply B.b, A.apply B.c⟩

/-- The inverse times the determinant. -/
def adjugate (A : Matrix) : Matrix :=
  let p := A.b.cross A.c
  let q := A.c.cross A.a
  let r := A.a.cross A.b
  ⟨⟨p.x, q.x, r.x⟩, ⟨p.y, q.y, r.y⟩, ⟨p.z, q.z, r.z⟩⟩

def determinant (A : Matrix) : Int :=
  A.a.dot (A.b.cross A.c)

def same (A B : Matrix) : Bool :=
  A.a.same B.a && A.b.same B.b && A.c.same B.c

@[simp] theorem same_iff {A B : Matrix} : A.same B = true ↔ A = B := by
  simp [same, Matrix.ext_iff, and_assoc]

def force {α : Type} (A : Matrix) (next : Matrix → α) : α :=
  A.a.force fun a => A.b.force fun b => A.c.force fun c => next ⟨a, b, c⟩

@[simp] theorem force_eq {α : Type} (A : Matrix) (next : Matrix → α) : A.force next = next A := by
  simp [force]

theorem times_apply (A B : Matrix) (v : Vec) : (A.times B).apply v = A.apply (B.apply v) := by
  ext <;> simp only [times, apply, add_eq, mul_eq] <;> grind

theorem apply_adjugate {A : Matrix} (unimodular : A.determinant = 1) (v : Vec) :
    A.apply (A.adjugate.apply v) = v := by
  suffices A.apply (A.adjugate.apply v) = Vec.plus ⟨0, 0, 0⟩ A.determinant v by
    simp [this, unimodular, Vec.plus]
  clear unimodular
  ext <;>
    simp only [apply, adjugate, determinant, Vec.cross, Vec.dot, Vec.plus, add_eq, sub_eq, mul_eq]
    <;> grind

theorem adjugate_apply {A : Matrix} (unimodular : A.determinant = 1) (v : Vec) :
    A.adjugate.apply (A.apply v) = v := by
  suffices A.adjugate.apply (A.apply v) = Vec.plus ⟨0, 0, 0⟩ A.determinant v by
    simp [this, unimodular, Vec.plus]
  clear unimodular
  ext <;>
    simp only [apply, adjugate, determinant, Vec.cross, Vec.dot, Vec.plus, add_eq, sub_eq, mul_eq]
    <;> grind

end Matrix
end Surd
end
