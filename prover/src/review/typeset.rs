//! Sentences with formulas in them, set as plain text, LaTeX or HTML.

use super::escape;

/// Words, with formulas between dollar signs. A formula is written as the commands print it: `0.25 / |q|^2.4325`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sentence(pub String);

#[derive(Clone, Copy, PartialEq)]
pub enum Markup {
    Latex,
    Html,
}

/// Each symbol in plain text, LaTeX and HTML.
const SYMBOLS: [[&str; 3]; 16] = [
    ["<=", r"\le ", "≤"],
    [">=", r"\ge ", "≥"],
    ["!=", r"\ne ", "≠"],
    ["<", "<", "&lt;"],
    [">", ">", "&gt;"],
    ["-", "-", "−"],
    [" * ", r"\cdot ", "·"],
    ["*", r"\cdot ", "·"],
    ["sqrt(x)", r"\sqrt{x}", "√<i>x</i>"],
    ["max", r"\max", "max"],
    ["theta", r"\theta ", "θ"],
    ["psi", r"\psi ", "ψ"],
    ["phi", r"\varphi ", "φ"],
    ["gamma", r"\gamma ", "γ"],
    ["delta", r"\delta ", "δ"],
    ["kappa", r"\kappa ", "κ"],
];

impl Sentence {
    pub fn plain(&self) -> String {
        self.0.replace('$', "")
    }

    /// The words hold nothing from a certificate but digits, so they need no escapes.
    pub fn set(&self, markup: Markup) -> String {
        let part = |(index, part): (usize, &str)| match (index % 2, markup) {
            (0, _) => part.to_owned(),
            (_, Markup::Latex) => format!("${}$", formula(part, markup)),
            (_, Markup::Html) => format!("<span class=math>{}</span>", formula(part, markup)),
        };
        self.0.split('$').enumerate().map(part).collect()
    }
}

/// The length of the number that starts `text`, such as `3.33e-21`.
fn number_length(text: &str) -> usize {
    let digits = |text: &str| text.bytes().take_while(|&c| c.is_ascii_digit() || c == b'.').count();
    let mantissa = digits(text);
    let exponent = ["e-", "e"].iter().find_map(|mark| {
        let length = digits(text[mantissa..].strip_prefix(mark)?);
        (mantissa > 0 && length > 0).then_some(mark.len() + length)
    });
    mantissa + exponent.unwrap_or(0)
}

/// Splits off what a `^` or `_` applies to: a bracket, a number or a letter.
fn operand(text: &str) -> (&str, &str) {
    let mut depth = 0;
    let closes = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    };
    match text.starts_with('(').then(|| text.find(closes)).flatten() {
        Some(end) => (&text[1..end], &text[end + 1..]),
        None => text.split_at_checked(number_length(text).max(1)).unwrap_or((text, "")),
    }
}

/// One formula, without delimiters.
pub fn formula(mut text: &str, markup: Markup) -> String {
    let mut set = String::new();
    while let Some(first) = text.chars().next() {
        let rest = &text[first.len_utf8()..];
        if let Some(symbol) = SYMBOLS.iter().find(|symbol| text.starts_with(symbol[0])) {
            set += symbol[1 + markup as usize];
            text = &text[symbol[0].len()..];
        } else if first == '^' || first == '_' {
            let (script, after) = operand(rest);
            let (script, tag) = (formula(script, markup), if first == '^' { "sup" } else { "sub" });
            set += &match markup {
                Markup::Latex => format!("{first}{{{script}}}"),
                Markup::Html => format!("<{tag}>{script}</{tag}>"),
            };
            text = after;
        } else if first.is_ascii_digit() {
            let (number, after) = text.split_at(number_length(text));
            set += &match number.split_once('e') {
                Some(("1", exponent)) => formula(&format!("10^({exponent})"), markup),
                Some((digits, exponent)) => formula(&format!("{digits}*10^({exponent})"), markup),
                None => number.to_owned(),
            };
            text = after;
        } else {
            set += &match markup {
                Markup::Html if first.is_alphabetic() => format!("<i>{first}</i>"),
                Markup::Html => escape::html(&first.to_string()),
                Markup::Latex if " ()[]|/+=,;".contains(first) || first.is_ascii_alphabetic() => {
                    first.into()
                }
                Markup::Latex => "?".into(),
            };
            text = rest;
        }
    }
    set
}

#[test]
fn scripts_and_powers_of_ten() {
    let sentence = Sentence("so $gamma_r*D_r^2 <= 3.3e-21*e^(0.9*(r+1))$".into());
    assert_eq!(sentence.plain(), "so gamma_r*D_r^2 <= 3.3e-21*e^(0.9*(r+1))");
    assert_eq!(
        sentence.set(Markup::Latex),
        r"so $\gamma _{r}\cdot D_{r}^{2} \le  3.3\cdot 10^{-21}\cdot e^{0.9\cdot (r+1)}$"
    );
    assert_eq!(formula("a_12 < 1e9", Markup::Html), "<i>a</i><sub>12</sub> &lt; 10<sup>9</sup>");
}
