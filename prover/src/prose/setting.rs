//! Sets a formula as text, HTML or LaTeX, with the brackets that its tree needs.

use super::formula::{Binding, Formula, Operator};
use super::symbols::{BAR, MINUS, OVER, Symbol, WIDE_OVER};

#[derive(Clone, Copy, PartialEq)]
pub enum Markup {
    /// As the commands print and read it: `0.25 / |q|^2.4325`.
    Text,
    Html,
    Latex,
}

/// For the content of an element, or an attribute in double quotes.
pub fn html_text(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// From α to ω. LaTeX has no name for ο, which looks like an o.
const GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma \
    tau upsilon varphi chi psi omega";

/// A certificate may hold any character. One that is no letter of the format becomes a question mark.
fn latex_letter(letter: char) -> String {
    let greek = ('α'..='ω').zip(GREEK.split(' ')).find(|&(it, _)| it == letter && it != 'ο');
    match greek {
        Some((_, name)) => format!(r"\{name} "),
        None if letter.is_ascii_alphabetic() => letter.into(),
        None => "?".into(),
    }
}

impl Symbol {
    fn set(self, markup: Markup) -> &'static str {
        match markup {
            Markup::Text => self.text,
            Markup::Html => self.html,
            Markup::Latex => self.latex,
        }
    }
}

impl Operator {
    fn divides(self) -> bool {
        self == OVER || self == WIDE_OVER
    }
}

impl Formula {
    /// Without delimiters.
    pub fn set(&self, markup: Markup) -> String {
        use Markup::{Html, Latex, Text};
        match (self, markup) {
            (Self::Digits(digits), _) => digits.clone(),
            (Self::Scientific(digits, power), Text) => format!("{digits}e{power}"),
            (Self::Scientific(digits, power), _) => match Self::of(10).pow(*power) {
                power if digits == "1" => power.set(markup),
                power => (Self::Digits(digits.clone()) * power).set(markup),
            },
            (Self::Whole(n), Text) => n.to_string(),
            (Self::Whole(n), _) => Self::round(*n).set(markup),
            (Self::Letter(letter), Text) => letter.to_string(),
            (Self::Letter(letter), Html) => format!("<i>{}</i>", html_text(&letter.to_string())),
            (Self::Letter(letter), Latex) => latex_letter(*letter),
            (Self::Symbol(symbol), _) => symbol.set(markup).into(),
            (Self::Negative(inner), _) => {
                MINUS.0.set(markup).trim().to_owned() + &inner.within(Binding::Product, markup)
            }
            (Self::Infix(left, operator, right), _) => {
                let left = left.within(operator.1, markup);
                left + operator.0.set(markup) + &right.after(*operator, markup)
            }
            (Self::Power(base, exponent), _) => {
                base.within(Binding::Atom, markup) + &exponent.as_script('^', "sup", markup)
            }
            (Self::Index(base, index), _) => {
                base.set(markup) + &index.as_script('_', "sub", markup)
            }
            (Self::SquareRoot(inner), Text) => format!("sqrt({})", inner.set(Text)),
            (Self::SquareRoot(inner), Html) => format!("√{}", inner.within(Binding::Atom, Html)),
            (Self::SquareRoot(inner), Latex) => format!(r"\sqrt{{{}}}", inner.set(Latex)),
            (Self::CubeRoot(inner), Latex) => format!(r"\sqrt[3]{{{}}}", inner.set(Latex)),
            (Self::CubeRoot(inner), _) => inner.clone().pow(Self::of(1) / 3).set(markup),
            (Self::Tilde(letter), Text) => format!("{letter}~"),
            (Self::Tilde(letter), Html) => format!("<i class=tilde>{letter}</i>"),
            (Self::Tilde(letter), Latex) => format!(r"\tilde{{{letter}}}"),
            (Self::Call(function, arguments), _) => function.set(markup) + &arguments.set(markup),
            (Self::Fenced(open, inner, close), _) => {
                [open.set(markup), &inner.set(markup), close.set(markup)].concat()
            }
        }
    }

    /// As LaTeX for a line of its own, where the outer fractions are stacked.
    pub fn displayed(&self) -> String {
        match self {
            Self::Infix(above, operator, below) if operator.divides() => {
                format!(r"\frac{{{}}}{{{}}}", above.set(Markup::Latex), below.set(Markup::Latex))
            }
            Self::Infix(
                left,
                operator @ Operator(symbol, Binding::Relation | Binding::Sum),
                right,
            ) if left.binding() >= operator.1 && right.binding() > operator.1 => {
                left.displayed() + symbol.latex + &right.displayed()
            }
            Self::Fenced(BAR, inner, _) => format!(r"\left| {} \right|", inner.displayed()),
            _ => self.set(Markup::Latex),
        }
    }

    fn bracketed_if(&self, needed: bool, markup: Markup) -> String {
        if needed { format!("({})", self.set(markup)) } else { self.set(markup) }
    }

    fn within(&self, binding: Binding, markup: Markup) -> String {
        self.bracketed_if(self.binding() < binding, markup)
    }

    /// As the right side of `operator`: a − (b + c) and a/(b·c) keep their brackets.
    fn after(&self, operator: Operator, markup: Markup) -> String {
        // 3e20 is one word in text, and a product elsewhere.
        let is_product =
            matches!(self, Self::Scientific(digits, _) if digits != "1" && markup != Markup::Text);
        let binding = if is_product { Binding::Product } else { self.binding() };
        let inverts = operator.divides() || operator == MINUS;
        self.bracketed_if(binding < operator.1 || (inverts && binding == operator.1), markup)
    }

    fn as_script(&self, mark: char, tag: &str, markup: Markup) -> String {
        match markup {
            Markup::Text => format!("{mark}{}", self.within(Binding::Atom, markup)),
            Markup::Html => format!("<{tag}>{}</{tag}>", self.set(markup)),
            Markup::Latex => format!("{mark}{{{}}}", self.set(markup)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::symbols::*;
    use super::*;
    use crate::arith::decimal::Decimal;
    use crate::arith::surd::Surd;

    fn all(formula: &Formula) -> [String; 3] {
        [Markup::Text, Markup::Latex, Markup::Html].map(|markup| formula.set(markup))
    }

    #[test]
    fn one_tree_has_three_settings() {
        let bound = Formula::of(&"3.3e-21".parse::<Decimal>().unwrap());
        assert_eq!(
            all(&GAMMA.index(R).at_most(E.pow(R + 1) / bound)),
            [
                "gamma_r <= e^(r + 1)/3.3e-21",
                r"\gamma _{r} \le e^{r + 1}/(3.3\cdot 10^{-21})",
                "γ<sub><i>r</i></sub> ≤ <i>e</i><sup><i>r</i> + 1</sup>/(3.3·10<sup>−21</sup>)"
            ]
        );
    }

    #[test]
    fn brackets_follow_the_tree() {
        let formula = (A - (B - 1)) * (A / (B * -2)).pow(2) - A * B;
        assert_eq!(formula.set(Markup::Text), "(a - (b - 1))*(a/(b*(-2)))^2 - a*b");
        assert_eq!((A - P / Q).abs().displayed(), r"\left| a - \frac{p}{q} \right|");
    }

    #[test]
    fn a_number_is_spelled_as_the_commands_spell_it() {
        for map in ["1,0,0,1", "1,1,1,-1", "0,1,2,-3", "3,-1,0,-2", "1,0,0,-1"] {
            let number = Surd { radicand: "5/2".parse().unwrap(), map: map.parse().unwrap() };
            assert_eq!(Formula::of(&number).set(Markup::Text), number.to_string());
        }
    }
}
