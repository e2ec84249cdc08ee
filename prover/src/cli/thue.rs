//! `thue`: every solution of an equation or inequality in a binary form.

use super::answer::row;
use super::numbers::whole;
use super::{Destination, Output};
use crate::arith::decimal::Decimal;
use crate::arith::polynomial::{spell_power, spell_sum};
use crate::batch::Answer;
use crate::data::problem::{FormProblem, Problem, Values};
use crate::data::thue::Relation;
use crate::data::{cubic, limited, reducible};
use crate::error::{Reason, Refusal};
use crate::parse;
use crate::progress::Progress;
use crate::solve::{self, released};
use clap::Args;
use rug::Integer;
use serde_json::Value;

/// List every integer solution of a Thue equation or inequality
///
/// Type the problem in quotes, or give A B K for |A x^3 - B y^3| <= K, which also proves a bound for all K at once
/// where the cube root of B/A has a measure. Prints each solution other than (0,0) as `x y value`, with the unknowns
/// in alphabetical order. Lines that start with # say what was proved.
#[derive(Args)]
#[command(
    allow_negative_numbers = true,
    override_usage = "surdcert thue [OPTIONS] <PROBLEM>\n       surdcert thue [OPTIONS] <A> <B> <K>",
    after_help = "Examples:\n  surdcert thue 'x^3 - 14y^3 = 1'\n  surdcert thue '0 < 4u^3 - v^3 <= 60' -o proof\n  surdcert thue 'x^4 - 2y^4 = ±1'\n  surdcert thue 'x^3 - 3xy^2 + y^3 = 1' --y-limit 1e1000\n  surdcert thue 1 2 1000 -o proof\n  surdcert thue 5 2 7 --equal -o proof"
)]
pub struct Thue {
    /// The problem, such as '|x^3 - 2y^3| <= 100'; or A
    #[arg(value_name = "PROBLEM|A", allow_hyphen_values = true)]
    first: String,
    /// After A
    #[arg(allow_hyphen_values = true)]
    b: Option<String>,
    /// After A and B: at most 10^7, or 10^9 in size with --equal
    #[arg(allow_hyphen_values = true)]
    k: Option<String>,
    /// Solve the equation A x^3 - B y^3 = K
    #[arg(long)]
    equal: bool,
    /// Certify the list only for |y| <= Y, which is at most 10^100000. This serves every irreducible form
    #[arg(long, value_name = "Y", value_parser = parse::large_decimal, conflicts_with_all = ["kappa", "rate"])]
    y_limit: Option<Decimal>,
    /// Insist on a measure with this kappa, which sets the exponent 2 - kappa of the general bound
    #[arg(long, value_parser = parse::decimal)]
    kappa: Option<Decimal>,
    /// The growth rate of a new measure. 0.93 is quicker than the default, and gives a weaker general bound
    #[arg(long, value_name = "RHO", value_parser = parse::decimal)]
    rate: Option<Decimal>,
    #[command(flatten)]
    destination: Destination,
}

/// What was asked.
struct Question {
    problem: FormProblem,
    /// As a result line spells it.
    text: String,
    /// That of A B K.
    relation: Option<Relation>,
}

impl Question {
    fn typed(text: &str) -> Result<Self, Refusal> {
        match text.parse()? {
            Problem::Form(problem) => Ok(Self { text: spelled(&problem), problem, relation: None }),
            curve => Err(Refusal::new(
                Reason::Shape,
                format!(
                    "{curve} is a curve, and no binary form. `surdcert solve` lists its points"
                ),
            )),
        }
    }

    fn binomial(numbers: [&str; 3], relation: Relation) -> Result<Self, Refusal> {
        let [a, b, k] =
            [("A", numbers[0]), ("B", numbers[1]), ("K", numbers[2])].map(|(name, text)| {
                whole::<i64>(text).map_err(|reason| {
                    Refusal::new(Reason::Input, format!("invalid value for {name}: {reason}"))
                })
            });
        let (form, k) = ([a?, 0, 0, b?.saturating_neg()], k?);
        let problem = match relation {
            Relation::Equals => cubic::Problem::new(form, k, k),
            Relation::AtMost if k >= 0 => cubic::Problem::new(form, -k, k),
            Relation::AtMost => {
                return Err(Refusal::new(Reason::Input, "K is from 0 to 10^7 in an inequality"));
            }
        };
        let text = match relation {
            Relation::Equals => problem.to_string(),
            Relation::AtMost => format!("|{}| <= {k}", problem.form_in_words()),
        };
        Ok(Self { problem: problem.into(), text, relation: Some(relation) })
    }
}

/// As result lines have it: the terms from the highest power of the first letter down, and `|F| = 1` for F = ±1.
fn spelled(problem: &FormProblem) -> String {
    let ([x, y], degree) = (problem.letters, problem.form.degree());
    let monomials = (0..=degree).map(|j| spell_power(x, degree - j) + &spell_power(y, j));
    let form = spell_sum(problem.form.coefficients().iter().zip(monomials));
    let Values { low, high, absolute } = &problem.values;
    match absolute {
        false if low == high => format!("{form} = {high}"),
        false => format!("{low} <= {form} <= {high}"),
        true if *low == 0 => format!("|{form}| <= {high}"),
        true if low == high => format!("|{form}| = {high}"),
        true => format!("{low} <= |{form}| <= {high}"),
    }
}

impl Thue {
    fn question(&self) -> Result<Question, Refusal> {
        let relation = if self.equal { Relation::Equals } else { Relation::AtMost };
        match (&self.b, &self.k) {
            (Some(b), Some(k)) => Question::binomial([&self.first, b, k], relation),
            (None, _) if whole::<Integer>(&self.first).is_err() && !self.equal => {
                Question::typed(&self.first)
            }
            _ => Err(Refusal::new(
                Reason::Input,
                "give one problem in quotes, as in 'x^3 - 2y^3 = 1', or the three numbers A B K, which --equal makes an equation",
            )),
        }
    }

    pub fn run(self, progress: &dyn Progress, as_json: bool) -> Result<Output, Refusal> {
        let Question { problem, text, relation } = self.question()?;
        let Self { y_limit, kappa, rate, destination, .. } = self;
        let request = released::Request { problem, y_limit, kappa, rate, by_measure: relation };
        let mut folder = destination.open(progress)?;
        if let Some(released::Answer { list, general_bound }) =
            released::certify(&mut folder, &request)?
        {
            let answer = Answer::new(list, folder.saved());
            return Ok(of_a_cubic_kind(&answer, &text, general_bound, as_json));
        }
        let (problem, y_limit) = (Problem::Form(request.problem), request.y_limit);
        let list = solve::certify(&mut folder, &solve::Request { problem, y_limit })?;
        Ok(Output::of_answer(&Answer::new(list, folder.saved()), None))
    }
}

/// The solutions, the statement about the problem as `text` spells it, and any general bound.
fn of_a_cubic_kind(
    answer: &Answer,
    text: &str,
    general_bound: Option<String>,
    as_json: bool,
) -> Output {
    let (list, count) = (&answer.list, answer.list.solutions.len());
    let [x, y] = list.problem.letters().map(String::from);
    let statement = match &list.y_limit {
        Some(limit) => limited::statement(text, &y, limit, count),
        None => reducible::statement(text, &list.lines, [&x, &y], count),
    };
    if as_json {
        let mut json = answer.json();
        json["statement"] = statement.into();
        json["general_bound"] = general_bound.into();
        return Output::new([], json);
    }
    let remarks = [statement].into_iter().chain(general_bound).map(|line| format!("# {line}"));
    Output::new(list.solutions.iter().map(row).chain(remarks), Value::Null)
}
