module
public import Surd.Forms.Congruence
public import Surd.Forms.Lines
public import Surd.Forms.Reducible
public import Surd.Mordell.Check
public import Surd.Skolem.Check

/-!
# Complete lists of integer solutions

`surdcert export --lean` writes evidence, and has the kernel run one of these checks on it. Each
check is proved sound here, in core Lean.

| Theorem | Settles |
|---|---|
| `Congruence.covers` | values that a form never takes modulo some number |
| `Zeros.covers`, `Power.covers` | the value 0, and the lines of a power of a linear form |
| `Reducible.covers` | a cubic form with a linear factor |
| `Skolem.covers` | a cubic form with one real root |
| `Claim.Settled.exact` | joins those into the list of a problem |
| `Mordell.exact` | the curve y² = x³ + k, for k > 0 |
-/
