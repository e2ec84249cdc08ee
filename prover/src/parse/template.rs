//! A problem with parameters, which is read once and gives each member of a family.

use super::input::Wanted;
use super::syntax::Statement;
use super::{WHAT_WE_SOLVE, grammar, in_words, problem, quoted, shape};
use crate::data::problem::Problem;
use crate::error::{Reason, Refusal};
use rug::Integer;

#[derive(Clone, Debug)]
pub struct Template {
    /// As a refusal shows it.
    quoted: String,
    statement: Statement,
    parameters: Vec<char>,
    /// They stay the unknowns of a member in which one of them has no term.
    unknowns: [char; 2],
}

impl Template {
    /// Refuses what would be refused for all values of the parameters, as far as the text shows that.
    pub fn new(text: &str, parameters: &[char]) -> Result<Self, Refusal> {
        let quoted = quoted(text);
        let read = || {
            let statement = grammar::read(text, Wanted::Problem)
                .map_err(|reason| Refusal::new(Reason::Syntax, reason))?;
            parameters
                .iter()
                .try_for_each(|letter| require_use(&statement, parameters, *letter))?;
            let unknowns = unknowns(&statement, parameters)?;
            problem::require_one_open_sign(&statement)?;
            Ok((statement, unknowns))
        };
        let (statement, unknowns) = read().map_err(|refusal| about(&quoted, refusal))?;
        Ok(Self { quoted, statement, parameters: parameters.to_vec(), unknowns })
    }

    /// The problem for one value of each parameter.
    pub fn member(&self, values: &[(char, Integer)]) -> Result<Problem, Refusal> {
        let has_value = |letter: &char| values.iter().any(|(name, _)| name == letter);
        if values.len() != self.parameters.len() || !self.parameters.iter().all(has_value) {
            let reason = format!("needs one value for each of {}", in_words(&self.parameters));
            return Err(about(&self.quoted, Refusal::new(Reason::Input, reason)));
        }
        problem::of(&self.statement, self.unknowns, values).map_err(|refusal| {
            let given = values.iter().map(|(letter, value)| format!("{letter} = {value}"));
            match Vec::from_iter(given).join(", ") {
                given if given.is_empty() => about(&self.quoted, refusal),
                given => about(&format!("{} with {given}", self.quoted), refusal),
            }
        })
    }
}

fn about(subject: &str, refusal: Refusal) -> Refusal {
    Refusal::new(refusal.reason, format!("{subject} {}", refusal.message))
}

/// Refuses a parameter that has no one clear part in the statement.
fn require_use(statement: &Statement, parameters: &[char], letter: char) -> Result<(), Refusal> {
    let (reason, message) = if parameters.iter().filter(|other| **other == letter).count() > 1 {
        (Reason::Input, format!("has its parameter {letter} given twice"))
    } else if !statement.letters().contains(&letter) {
        let hint = if "eE".contains(letter) {
            ". A text such as 2e+1 is one numeral: write 2*e + 1"
        } else {
            ""
        };
        (Reason::Input, format!("has no letter {letter}, for which values were given{hint}"))
    } else if statement.after_exponent.contains(&letter) {
        (
            Reason::Syntax,
            format!("is ambiguous: for a^b{letter} write a^(b{letter}) or a^b*{letter}"),
        )
    } else {
        return Ok(());
    };
    Err(Refusal::new(reason, message))
}

fn unknowns(statement: &Statement, parameters: &[char]) -> Result<[char; 2], Refusal> {
    let mut letters = statement.letters();
    letters.retain(|letter| !parameters.contains(letter));
    let cause = match letters[..] {
        [x, y] => return Ok([x, y]),
        [] => "has no unknown".into(),
        [x] if parameters.is_empty() => {
            format!(
                "has the one unknown {x}. `surdcert fraction` expands the real roots of a polynomial"
            )
        }
        [x] => format!("has only {x} left as an unknown"),
        _ => format!(
            "has the unknowns {}, and two are needed. `surdcert solve` takes the values of any other letter with --for",
            in_words(&letters)
        ),
    };
    Err(shape(format!("{cause}. {WHAT_WE_SOLVE}")))
}
