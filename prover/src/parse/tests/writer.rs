//! Writes a formula as people do, in one of five dialects. It shares nothing with the parser.

use super::pick;
use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialect {
    Plain,
    Python,
    Unicode,
    Latex,
    Mathematica,
}
use Dialect::{Latex, Mathematica, Plain, Python, Unicode};

pub const DIALECTS: [Dialect; 5] = [Plain, Python, Unicode, Latex, Mathematica];

#[derive(Clone, Debug)]
pub enum Formula {
    Natural(u128),
    Letter(char),
    Sum(Vec<(Sign, Formula)>),
    Product(Vec<Formula>),
    Power(Box<Formula>, u32),
    Quotient(Box<Formula>, u128),
    Root { radicand: u128, index: u32 },
    Bars(Box<Formula>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Plus,
    Minus,
    Either,
}

pub struct Writer<'a> {
    pub dialect: Dialect,
    pub random: &'a mut Rng,
}

fn superscript(number: u32) -> String {
    let raised = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0')).unwrap();
    number.to_string().bytes().map(raised).collect()
}

fn in_threes(number: u128, separator: &str) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{}{separator}{:03}", in_threes(number / 1000, separator), number % 1000),
    }
}

impl Writer<'_> {
    /// One of the spellings for this dialect, which are listed in the order of `DIALECTS`.
    fn spelling(&mut self, rows: [&[&'static str]; 5]) -> &'static str {
        pick(self.random, rows[self.dialect as usize])
    }

    fn space(&mut self) -> &'static str {
        let odd =
            self.spelling([&["  ", "\t"], &["  "], &["\u{a0}", "\u{2009}"], &[r"\,"], &["\n"]]);
        pick(self.random, &["", "", " ", " ", odd])
    }

    fn spaced(&mut self, operator: &str) -> String {
        format!("{}{operator}{}", self.space(), self.space())
    }

    /// Formulas with a comparison between each two, and what comes along when they are copied.
    pub fn statement(&mut self, sides: &[Formula], comparisons: &[&str]) -> String {
        let mut text = self.write(&sides[0]);
        for (comparison, side) in comparisons.iter().zip(&sides[1..]) {
            let sign = match *comparison {
                "=" => self.spelling([&["="], &["=="], &["="], &["=", "&="], &["=="]]),
                "<=" => {
                    self.spelling([&["<="], &["<="], &["≤", "⩽"], &[r"\le ", r"\leq "], &["<="]])
                }
                ">=" => {
                    self.spelling([&[">="], &[">="], &["≥", "⩾"], &[r"\ge ", r"\geq "], &[">="]])
                }
                strict => strict,
            };
            text += &(self.spaced(sign) + &self.write(side));
        }
        let frame =
            self.spelling([&["@", " @ "], &["@"], &["@"], &["@", "$@$", r"\[ @ \]"], &["@"]]);
        frame.replace('@', &text)
    }

    pub fn write(&mut self, formula: &Formula) -> String {
        match formula {
            Formula::Natural(number) => self.natural(*number),
            Formula::Letter(letter) => self.letter(*letter),
            Formula::Sum(terms) => {
                terms.iter().enumerate().map(|(at, term)| self.term(term, at == 0)).collect()
            }
            Formula::Product(factors) => self.product(factors),
            Formula::Power(base, exponent) => self.power(base, *exponent),
            Formula::Quotient(above, below) if self.dialect == Latex => {
                format!(r"\frac{{{}}}{{{below}}}", self.write(above))
            }
            Formula::Quotient(above, below) => {
                format!("{}{}{below}", self.factor(above), self.spaced("/"))
            }
            Formula::Root { radicand, index } => self.root(*radicand, *index),
            Formula::Bars(inside) => {
                let latex = ["|@|", r"\left|@\right|", r"\lvert @\rvert "];
                let frame = self.spelling([&["|@|"], &["abs(@)"], &["|@|"], &latex, &["Abs[@]"]]);
                frame.replace('@', &self.write(inside))
            }
        }
    }

    fn natural(&mut self, number: u128) -> String {
        let digits = number.to_string();
        let leading = digits.trim_end_matches('0');
        let zeros = digits.len() - leading.len();
        match (self.dialect, self.random.u32(..3)) {
            (Plain | Unicode, 0) => in_threes(number, ","),
            (Python, 0) => in_threes(number, "_"),
            (Plain | Python, 1) if zeros > 1 => {
                format!("{leading}{}{zeros}", pick(self.random, &["e", "E", "e+", "e+0"]))
            }
            _ => digits,
        }
    }

    fn letter(&mut self, letter: char) -> String {
        match (self.dialect, letter) {
            (Latex, 'α') => r"\alpha ".into(),
            (Latex, 'γ') => r"\gamma ".into(),
            (Unicode, 'x') => pick(self.random, &["x", "𝑥"]).into(),
            (Unicode, 'y') => pick(self.random, &["y", "𝑦"]).into(),
            _ => letter.into(),
        }
    }

    fn term(&mut self, (sign, term): &(Sign, Formula), is_first: bool) -> String {
        let sign = match sign {
            Sign::Plus if is_first => return self.factor(term),
            Sign::Plus => "+",
            Sign::Minus if self.dialect == Python && !is_first && self.random.bool() => {
                return format!(" + -{}", self.factor(term));
            }
            Sign::Minus => self.spelling([&["-"], &["-"], &["−", "–"], &["-"], &["-"]]),
            Sign::Either => {
                self.spelling([&["+-", "+/-"], &["+-"], &["±", "+−"], &[r"\pm "], &["±"]])
            }
        };
        self.spaced(sign) + &self.factor(term)
    }

    fn product(&mut self, factors: &[Formula]) -> String {
        let mut text = self.factor(&factors[0]);
        for factor in &factors[1..] {
            let next = self.factor(factor);
            let sign =
                self.spelling([&["*"], &["*"], &["·", "×"], &[r"\cdot ", r"\times "], &["*"]]);
            let needs_sign =
                self.dialect == Python || next.starts_with(|c: char| c.is_ascii_digit());
            text += &match self.dialect {
                _ if needs_sign || self.random.u32(..3) == 0 => self.spaced(sign),
                Mathematica => " ".into(),
                _ => self.space().into(),
            };
            text += &next;
        }
        text
    }

    /// In brackets, if it is a sum.
    fn factor(&mut self, formula: &Formula) -> String {
        let text = self.write(formula);
        if !matches!(formula, Formula::Sum(_)) {
            return text;
        }
        let frame =
            self.spelling([&["(@)"], &["(@)"], &["(@)"], &["(@)", r"\left(@\right)"], &["(@)"]]);
        frame.replace('@', &self.spaced(&text))
    }

    fn power(&mut self, base: &Formula, exponent: u32) -> String {
        let frame = self.spelling([
            &["@^#", "@ ^ #", "@^(#)"],
            &["@**#", "@ ** #", "@**#", "pow(@, #)"],
            &["@%", "@%", "@ˆ#"],
            &["@^{#}", "@^#", "{@}^{#}"],
            &["@^#", "@^#", "Power[@, #]"],
        ]);
        let frame = frame.replace('#', &exponent.to_string()).replace('%', &superscript(exponent));
        frame.replace('@', &self.factor(base))
    }

    fn root(&mut self, radicand: u128, index: u32) -> String {
        let frame = match (index, self.random.bool()) {
            (2, true) => {
                self.spelling([&["sqrt(@)"], &["@**0.5"], &["√@"], &[r"\sqrt{@}"], &["Sqrt[@]"]])
            }
            (3, true) => self.spelling([
                &["cbrt(@)"],
                &["cbrt(@)"],
                &["∛@"],
                &[r"@^\frac13"],
                &["CubeRoot[@]"],
            ]),
            _ => self.spelling([
                &["@^(1/#)", "@^(1/#)", "@^1/#"],
                &["@**(1/#)", "pow(@, 1/#)", "@**(1.0/#)"],
                &["%√@", "%√(@)"],
                &[r"\sqrt[#]{@}", "@^{1/#}", r"@^{\frac{1}{#}}"],
                &["@^(1/#)", "Surd[@, #]"],
            ]),
        };
        let frame = frame.replace('#', &index.to_string()).replace('%', &superscript(index));
        frame.replace('@', &radicand.to_string())
    }
}
