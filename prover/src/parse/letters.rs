//! Unknowns, and the words that are not products of them.

use super::input::{Input, Parsed, ahead, any_command, refuse};
use winnow::Parser;
use winnow::ascii::digit1;
use winnow::combinator::alt;
use winnow::token::{any, one_of, take_while};

const TRANSCENDENTAL: [&str; 12] =
    ["pi", "π", "𝜋", "exp", "ln", "log", "sin", "cos", "tan", "atan", "zeta", "gamma"];
/// Longer runs of letters are taken for words too.
const WORDS: [&str; 11] =
    ["or", "in", "mod", "phi", "tau", "and", "for", "gcd", "max", "min", "abs"];
const LONGEST_PRODUCT: usize = 3;

const GREEK: [(&str, char); 20] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("phi", 'φ'),
    ("omega", 'ω'),
    ("epsilon", 'ε'),
    ("kappa", 'κ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
];

/// Each Cyrillic or Greek letter of the first row looks like the Latin one below it.
const LOOK_ALIKES: [&str; 2] =
    ["аеорсухкАВЕКМНОРСТХονκχΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "aeopcyxkABEKMHOPCTXovkxABEZHIKMNOPTYX"];

/// The letter that a character stands for. Word processors copy x as the italic 𝑥.
pub fn as_letter(c: char) -> Option<char> {
    let shifted = |from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32);
    match c {
        '𝐴'..='𝑍' => shifted('𝐴', 'A'),
        '𝑎'..='𝑧' => shifted('𝑎', 'a'),
        'ℎ' => Some('h'),
        'π' => None,
        'A'..='Z' | 'a'..='z' | 'À'..='ž' | 'Α'..='ω' | 'ϑ' | 'ϕ' | 'А'..='я' | 'ℓ' => {
            Some(c).filter(|c| c.is_alphabetic())
        }
        _ => None,
    }
}

fn is_in_word(c: char) -> bool {
    as_letter(c).is_some() || "π𝜋".contains(c)
}

/// Such as `\alpha`.
pub fn greek(input: &mut Input) -> Parsed<char> {
    let named = |name| GREEK.iter().find(|entry| entry.0 == name).map(|entry| entry.1);
    any_command.verify_map(named).parse_next(input)
}

pub fn letter(input: &mut Input) -> Parsed<char> {
    if let Some(word) = ahead(input, take_while(1.., is_in_word))? {
        require_product(word, input).or_else(refuse)?;
    }
    let letter = alt((any.verify_map(as_letter), greek)).parse_next(input)?;
    if let Some(digits) = ahead(input, digit1)? {
        return refuse(format!(
            "has {digits} straight after {letter}. An unknown is one letter with no index, a power is written {letter}^{digits}, and a product {letter}*{digits}"
        ));
    }
    if ahead(input, one_of(('_', '₀'..='₉')))?.is_some() {
        return refuse(format!(
            "has an index on {letter}. An unknown is one letter, so give each its own, such as x and y"
        ));
    }
    Ok(letter)
}

/// Refuses a run of letters that is no product of unknowns.
fn require_product(word: &str, input: &Input) -> Result<(), String> {
    // In l^3 + ln^2 - n^3, each letter of ln also stands alone.
    let stands_alone =
        |c: char| input.state.text.split(|c| !is_in_word(c)).any(|other| other.chars().eq([c]));
    let is_called = input[word.len()..].trim_start().starts_with(['(', '[']);
    let is_of_unknowns = || word.len() == 2 && word.is_ascii() && word.chars().all(stands_alone);
    let lower = word.to_lowercase();
    let constant = match word.contains(['π', '𝜋']) {
        true => Some("π"),
        false => TRANSCENDENTAL.contains(&lower.as_str()).then_some(word),
    };
    if let Some(constant) = constant.filter(|_| is_called || !is_of_unknowns()) {
        return Err(format!(
            "has {constant}, which is not algebraic. We take what + - * / ^ and roots make of whole numbers"
        ));
    }
    if word.chars().count() > LONGEST_PRODUCT
        || WORDS.contains(&lower.as_str()) && !is_of_unknowns()
    {
        return Err(format!(
            "has the word {word}. An unknown is one letter, a product of many needs * or spaces, and the functions are sqrt, cbrt, pow and binomial, with abs around a whole side"
        ));
    }
    Ok(())
}

/// Refuses two letters that a reader would take for one.
pub fn require_distinct(letters: &[char]) -> Result<(), String> {
    let mut pairs = LOOK_ALIKES[0].chars().zip(LOOK_ALIKES[1].chars());
    match pairs.find(|(other, latin)| letters.contains(other) && letters.contains(latin)) {
        Some((other, latin)) => Err(format!(
            "has both the Latin {latin} and {other} (U+{:04X}), which looks like it. Type it anew",
            u32::from(other)
        )),
        None => Ok(()),
    }
}
