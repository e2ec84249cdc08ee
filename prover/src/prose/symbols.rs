//! The letters, names and operators of formulas, each with its three spellings.

use super::formula::{Binding, Formula, Operator};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Symbol {
    pub text: &'static str,
    pub latex: &'static str,
    pub html: &'static str,
}

impl Symbol {
    pub const fn same(all: &'static str) -> Self {
        Self { text: all, latex: all, html: all }
    }
}

pub const fn name(text: &'static str, latex: &'static str, html: &'static str) -> Formula {
    Formula::Symbol(Symbol { text, latex, html })
}

pub const fn letter(letter: char) -> Formula {
    Formula::Letter(letter)
}

pub const A: Formula = letter('a');
pub const B: Formula = letter('b');
pub const D: Formula = letter('d');
pub const E: Formula = letter('e');
pub const K: Formula = letter('k');
pub const L: Formula = letter('l');
pub const M: Formula = letter('m');
pub const N: Formula = letter('n');
pub const P: Formula = letter('p');
pub const Q: Formula = letter('q');
pub const R: Formula = letter('r');
pub const X: Formula = letter('x');
pub const Y: Formula = letter('y');

pub const ALPHA: Formula = name("alpha", r"\alpha ", "α");
pub const GAMMA: Formula = name("gamma", r"\gamma ", "γ");
pub const DELTA: Formula = name("delta", r"\delta ", "δ");
pub const EPSILON: Formula = name("epsilon", r"\varepsilon ", "ε");
pub const THETA: Formula = name("theta", r"\theta ", "θ");
pub const KAPPA: Formula = name("kappa", r"\kappa ", "κ");
pub const RHO: Formula = name("rho", r"\rho ", "ρ");
pub const PHI: Formula = name("phi", r"\varphi ", "φ");
pub const PSI: Formula = name("psi", r"\psi ", "ψ");
pub const FACTORIAL: Formula = name("r!", "r!", "<i>r</i>!");
pub const MAX: Formula = name("max", r"\max", "max");

pub const BAR: Symbol = Symbol::same("|");

const fn operator(binding: Binding, [text, latex, html]: [&'static str; 3]) -> Operator {
    Operator(Symbol { text, latex, html }, binding)
}

pub const COMMA: Operator = operator(Binding::List, [","; 3]);
pub const WIDE_COMMA: Operator = operator(Binding::List, [", "; 3]);
pub const SEMICOLON: Operator = operator(Binding::List, [";"; 3]);
pub const EQUALS: Operator = operator(Binding::Relation, [" = "; 3]);
pub const EQUALS_EITHER_SIGN: Operator = operator(Binding::Relation, [" = ±", r" = \pm ", " = ±"]);
pub const DIFFERS: Operator = operator(Binding::Relation, [" != ", r" \ne ", " ≠ "]);
pub const BELOW: Operator = operator(Binding::Relation, [" < ", " < ", " &lt; "]);
pub const ABOVE: Operator = operator(Binding::Relation, [" > ", " > ", " &gt; "]);
pub const AT_MOST: Operator = operator(Binding::Relation, [" <= ", r" \le ", " ≤ "]);
pub const AT_LEAST: Operator = operator(Binding::Relation, [" >= ", r" \ge ", " ≥ "]);
pub const PLUS: Operator = operator(Binding::Sum, [" + "; 3]);
pub const MINUS: Operator = operator(Binding::Sum, [" - ", " - ", " − "]);
pub const TIMES: Operator = operator(Binding::Product, ["*", r"\cdot ", "·"]);
pub const BESIDE: Operator = operator(Binding::Product, [""; 3]);
pub const WIDE_TIMES: Operator = operator(Binding::Product, [" * ", r"\cdot ", "·"]);
pub const OVER: Operator = operator(Binding::Product, ["/"; 3]);
pub const WIDE_OVER: Operator = operator(Binding::Product, [" / "; 3]);
