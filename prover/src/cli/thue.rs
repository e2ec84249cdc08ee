//! `thue`: every solution of a cubic equation or inequality.

use super::numbers::whole;
use super::{Destination, Output};
use crate::arith::decimal::Decimal;
use crate::arith::polynomial::{spell_power, spell_sum};
use crate::data::cubic::Problem;
use crate::data::problem::{self, FormProblem, Values};
use crate::data::thue::Relation;
use crate::data::{limited, reducible};
use crate::error::Refusal;
use crate::parse;
use crate::progress::Progress;
use crate::prove::cubic::{Request, solve};
use crate::{Error, Result};
use clap::Args;
use rug::Integer;
use serde_json::json;

/// List every integer solution of a cubic Thue equation or inequality
///
/// Type the problem in quotes, or give A B K for |A x^3 - B y^3| <= K, which also proves a bound for all K at once
/// where the cube root of B/A has a measure. Prints each solution other than (0,0) as `x y value`, with the unknowns
/// in alphabetical order. Lines that start with # say what was proved.
#[derive(Args)]
#[command(
    allow_negative_numbers = true,
    override_usage = "surdcert thue [OPTIONS] <PROBLEM>\n       surdcert thue [OPTIONS] <A> <B> <K>",
    after_help = "Examples:\n  surdcert thue 'x^3 - 14y^3 = 1'\n  surdcert thue '0 < 4u^3 - v^3 <= 60' -o proof\n  surdcert thue 'x^3 - 3xy^2 + y^3 = 1' --y-limit 1e1000\n  surdcert thue 1 2 1000 -o proof\n  surdcert thue 5 2 7 --equal -o proof"
)]
pub struct Thue {
    /// The problem, such as '|x^3 - 2y^3| <= 100'; or A. Coefficients are at most 10^15 in size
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

/// What was asked, and the request that answers it.
struct Question {
    request: Request,
    /// The problem in the user's letters.
    text: String,
    letters: [String; 2],
    /// Whether the negatives of the request's values are asked for too, as in |F| = 1.
    either_sign: bool,
}

impl Question {
    fn typed(text: &str) -> Result<Self> {
        let typed = match text.parse().map_err(|refusal: Refusal| Error::Input(refusal.message))? {
            problem::Problem::Form(typed) if typed.form.degree() == 3 => typed,
            other => return Err(Error::Input(format!("{other} is no cubic form"))),
        };
        let word = |n: &Integer| n.to_i64().unwrap_or(i64::MAX);
        let Values { low, high, absolute } = &typed.values;
        let either_sign = *absolute && *low > 0;
        let low = if *absolute && !either_sign { word(&high.as_neg()) } else { word(low) };
        let form = std::array::from_fn(|j| word(&typed.form.coefficients()[j]));
        let request = Request::new(Problem::new(form, low, word(high)));
        let letters = typed.letters.map(String::from);
        Ok(Self { request, text: spelled(&typed), letters, either_sign })
    }

    fn binomial(numbers: [&str; 3], relation: Relation) -> Result<Self> {
        let [a, b, k] =
            [("A", numbers[0]), ("B", numbers[1]), ("K", numbers[2])].map(|(name, text)| {
                whole::<i64>(text)
                    .map_err(|reason| Error::Input(format!("invalid value for {name}: {reason}")))
            });
        let (form, k) = ([a?, 0, 0, b?.saturating_neg()], k?);
        let problem = match relation {
            Relation::Equals => Problem::new(form, k, k),
            Relation::AtMost if k >= 0 => Problem::new(form, -k, k),
            Relation::AtMost => {
                return Err(Error::Input("K is from 0 to 10^7 in an inequality".into()));
            }
        };
        let text = match relation {
            Relation::Equals => problem.to_string(),
            Relation::AtMost => format!("|{}| <= {k}", problem.form_in_words()),
        };
        let mut request = Request::new(problem);
        request.by_measure = Some(relation);
        Ok(Self { request, text, letters: ["x", "y"].map(String::from), either_sign: false })
    }

    fn admits(&self, value: &Integer) -> bool {
        let problem = &self.request.problem;
        problem.admits(value) || self.either_sign && problem.admits(&value.as_neg())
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
    fn question(&self) -> Result<Question> {
        let relation = if self.equal { Relation::Equals } else { Relation::AtMost };
        match (&self.b, &self.k) {
            (Some(b), Some(k)) => Question::binomial([&self.first, b, k], relation),
            (None, _) if whole::<Integer>(&self.first).is_err() && !self.equal => Question::typed(&self.first),
            _ => Err(Error::Input(
                "give one problem in quotes, as in 'x^3 - 2y^3 = 1', or the three numbers A B K, which --equal makes an equation".into(),
            )),
        }
    }

    pub fn run(self, progress: &dyn Progress) -> Result<Output> {
        let mut question = self.question()?;
        let request = &mut question.request;
        (request.y_limit, request.kappa, request.rate) = (self.y_limit, self.kappa, self.rate);
        let answer = solve(&mut self.destination.open(progress)?, request)?;

        let solutions = answer.solutions(|value| question.admits(value));
        let lines = answer.lines(|value| question.admits(value));
        let letters = question.letters.each_ref().map(String::as_str);
        let statement = match &answer.y_limit {
            Some(limit) => limited::statement(&question.text, letters[1], limit, solutions.len()),
            None => reducible::statement(&question.text, &lines, letters, solutions.len()),
        };
        let rows = solutions
            .iter()
            .map(|solution| format!("{} {} {}", solution.x, solution.y, solution.value));
        let remarks = [&statement]
            .into_iter()
            .chain(&answer.general_bound)
            .map(|remark| format!("# {remark}"));
        let json = json!({
            "statement": statement, "complete": answer.y_limit.is_none(), "y_limit": answer.y_limit,
            "general_bound": answer.general_bound, "solutions": solutions, "lines": lines, "digest": answer.digest,
        });
        Ok(Output::new(rows.chain(remarks), json))
    }
}
