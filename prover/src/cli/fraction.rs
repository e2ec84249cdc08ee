//! `fraction`: the continued fraction of a real algebraic number.

use super::numbers::{Number, whole};
use super::output::List;
use super::{Destination, Output};
use crate::arith::polynomial::Polynomial;
use crate::arith::quotients::{Quotients, listing};
use crate::arith::roots::{self, Algebraic, RealRoot, real_roots};
use crate::arith::surd::{Radicand, Surd};
use crate::data::fraction::Largest;
use crate::parse::{self, Real};
use crate::progress::Progress;
use crate::prove::{algebraic, fraction};
use crate::{Error, Reason, Result};
use clap::Args;
use rug::{Integer, Rational};
use serde_json::{Value, json};

const DEFAULT_TERMS: u64 = 20;

/// Expand a cube root, or any real root of a polynomial, as a continued fraction
///
/// NUMBER may also be other radicals, such as 'sqrt(2)', or a polynomial of degree up to 12. With --terms alone it
/// prints the largest of a_1 to a_T.
#[derive(Args)]
#[command(
    after_help = "Examples:\n  surdcert fraction 'cbrt(5)' --list\n  surdcert fraction 'sqrt(61)' --terms 11 --convergents\n  surdcert fraction 'x^3 - 3x + 1' --root 2 --list\n  surdcert fraction 2 --terms 500000 -o proof"
)]
pub struct Fraction {
    #[command(flatten)]
    number: Number,
    /// Go up to a_T. T is at most 10^8 for a cube root, and else 10^7 [default: 20, with --list]
    #[arg(long, value_name = "T", value_parser = whole::<u64>)]
    terms: Option<u64>,
    /// Print `i a_i` for i = 0 to T
    #[arg(long, conflicts_with = "convergents")]
    list: bool,
    /// Print `i a_i p_i q_i` for i = 0 to T
    #[arg(long)]
    convergents: bool,
    /// Of a polynomial's distinct real roots, take number R from the left
    #[arg(long, value_name = "R", value_parser = whole::<usize>)]
    root: Option<usize>,
    #[command(flatten)]
    destination: Destination,
}

/// A run of the command.
struct Expansion<'a> {
    request: &'a Fraction,
    terms: u64,
    as_json: bool,
    progress: &'a dyn Progress,
}

impl Fraction {
    pub fn run(self, progress: &dyn Progress, as_json: bool) -> Result<Output> {
        let terms = self.terms.unwrap_or(DEFAULT_TERMS);
        let expansion = Expansion { request: &self, terms, as_json, progress };
        match self.number.real()? {
            Real::Roots(polynomial) => expansion.of_polynomial(&polynomial),
            _ if self.root.is_some() => Err(Error::Input(
                "--root chooses a root of a polynomial, and this is one number".into(),
            )),
            Real::Radicand(value) => expansion.of_radicand(value),
            Real::Surd(surd) => {
                expansion.name(&surd.to_string());
                expansion.of_surd(surd)
            }
            Real::Root(root) => {
                let (digits, place) = (root.leading_digits(), root.place());
                expansion
                    .name(&format!("{digits}... (real root {place} of {})", root.polynomial()));
                expansion.of_root(root)
            }
            Real::Rational(value) => {
                expansion.name(&value.to_string());
                Ok(expansion.of_rational(value))
            }
        }
    }

    fn lists(&self) -> bool {
        self.list || self.convergents || self.terms.is_none()
    }
}

impl Expansion<'_> {
    /// The quotients themselves do not show what was read.
    fn name(&self, number: &str) {
        self.progress.notice(&format!("expanding {number} up to a_{}", self.terms));
    }

    fn of_radicand(&self, value: Rational) -> Result<Output> {
        let rule = "a number with no root sign stands for its cube root";
        let itself = format!("for {value} itself, type 'x = {value}'");
        let refusal = |reason| Error::Input(format!("{rule}, and {reason}; {itself}"));
        let radicand = match Radicand::new(value.clone()) {
            Ok(radicand) => radicand,
            Err(_) if Radicand::new(-value.clone()).is_ok() => {
                return Err(refusal(format!(
                    "must be positive. Type 'cbrt({value})' for that root"
                )));
            }
            Err(reason) if value.to_string().len() > 100 => return Err(Error::Input(reason)),
            Err(reason) => return Err(refusal(reason)),
        };
        let surd = Surd::cube_root(radicand);
        self.name(&surd.to_string());
        if !value.is_integer() {
            self.progress.notice(&format!("{rule}; {itself}"));
        }
        self.of_surd(surd)
    }

    fn of_polynomial(&self, polynomial: &Polynomial) -> Result<Output> {
        let roots = real_roots(polynomial);
        let place = match (self.request.root, roots.len()) {
            (_, 0) => return Err(Error::Input(format!("{polynomial} has no real root"))),
            (None, 1) => 1,
            (Some(place), count) if (1..=count).contains(&place) => place,
            _ => return Ok(choice(polynomial, &roots)),
        };
        let RealRoot { value, multiplicity, .. } = roots[place - 1].clone();
        self.name(&format!("real root {place} of {polynomial}"));
        if multiplicity > 1 {
            self.progress
                .notice(&format!("this root is repeated: its multiplicity is {multiplicity}"));
        }
        match value {
            roots::Value::Rational(value) => Ok(self.of_rational(value)),
            roots::Value::Irrational(root) => {
                let rest = root.polynomial();
                if rest != polynomial {
                    let place = root.place();
                    self.progress
                        .notice(&format!("it is taken as real root {place} of the factor {rest}"));
                }
                match parse::pure_cubic_root(rest) {
                    Some(surd) => self.of_surd(surd),
                    None => self.of_root(root),
                }
            }
        }
    }

    /// Whether the answer needs its certificate. A list that nobody keeps does not wait for one.
    fn needs_certificate(&self) -> bool {
        !self.request.lists() || self.request.destination.keeps()
    }

    fn of_surd(&self, number: Surd) -> Result<Output> {
        let terms = self.terms;
        fraction::admit(terms)?;
        let mut folder = self.request.destination.open(self.progress)?;
        let mut json = json!({"number": number, "terms": terms});
        if self.needs_certificate() {
            folder.announce(&format!("{terms} quotients"), fraction::cost(terms));
            let found = fraction::prove(&mut folder, &number, terms)?;
            json["bits"] = found.bits().into();
            if !self.request.lists() {
                return Ok(largest(&found.largest, json));
            }
        }
        Ok(self.streamed(json, move |terms| Some(number.quotients(terms))))
    }

    fn of_root(&self, root: Algebraic) -> Result<Output> {
        let terms = self.terms;
        algebraic::admit(terms)?;
        let mut folder = self.request.destination.open(self.progress)?;
        let polynomial = root.polynomial().to_string();
        let mut json = json!({"polynomial": polynomial, "root": root.place(), "terms": terms});
        if self.needs_certificate() {
            algebraic::admit_sizes(&root, terms)?;
            folder.announce(&format!("{terms} quotients"), algebraic::cost(&root, terms));
            let found = algebraic::prove(&mut folder, &root, terms)?;
            json["bits"] = found.bits().into();
            if !self.request.lists() {
                return Ok(largest(&found.largest, json));
            }
        }
        let reach = algebraic::listable(&root, terms);
        if reach < terms {
            self.progress.notice(&format!("the list will stop early: {}", algebraic::TOO_PRECISE));
        }
        Ok(self
            .streamed(json, move |terms| (terms as u64 <= reach).then(|| root.quotients(terms))?))
    }

    fn of_rational(&self, value: Rational) -> Output {
        let all: Vec<_> = listing::of_rational(value.clone()).map(|a| a.to_string()).collect();
        let rest = if all.len() > 1 { format!("; {}", all[1..].join(", ")) } else { String::new() };
        let answer = format!("the number is rational: {value} = [{}{rest}]", all[0]);
        if self.request.destination.keeps() {
            self.progress.notice("a rational number needs no certificate, and none was written");
        }
        let json = json!({"rational": value.to_string()});
        if !(self.request.list || self.request.convergents) {
            return Output::new([answer], json!({"rational": json["rational"], "quotients": all}));
        }
        self.progress.notice(&answer);
        let count = usize::try_from(self.terms).unwrap_or(usize::MAX).saturating_add(1);
        Output::listing(json, self.list(listing::of_rational(value).take(count), None))
    }

    fn streamed(
        &self,
        json: Value,
        expand: impl Fn(usize) -> Option<Quotients> + 'static,
    ) -> Output {
        if !self.needs_certificate() {
            self.progress.unkept();
        }
        let terms = self.terms as usize;
        Output::listing(json, self.list(listing::in_batches(terms, expand), Some(terms + 1)))
    }

    fn list(
        &self,
        quotients: impl Iterator<Item = Integer> + 'static,
        length: Option<usize>,
    ) -> List {
        let as_json = self.as_json;
        let (name, items): (_, Box<dyn Iterator<Item = String>>) = if self.request.convergents {
            let item = move |(i, (a, p, q))| match as_json {
                true => format!(r#"{{"index": {i}, "quotient": "{a}", "p": "{p}", "q": "{q}"}}"#),
                false => format!("{i} {a} {p} {q}"),
            };
            ("convergents", Box::new(listing::with_convergents(quotients).enumerate().map(item)))
        } else {
            let item = move |(i, a)| if as_json { format!("\"{a}\"") } else { format!("{i} {a}") };
            ("quotients", Box::new(quotients.enumerate().map(item)))
        };
        List { name, items, promised: length.map(|length| (length, algebraic::TOO_PRECISE)) }
    }
}

fn largest(largest: &Largest, mut json: Value) -> Output {
    json["largest"] = json!(largest);
    Output::new([format!("largest quotient {} at index {}", largest.value, largest.index)], json)
}

/// The real roots, for the user to choose from.
fn choice(polynomial: &Polynomial, roots: &[RealRoot]) -> Output {
    let describe = |(root, place): (&RealRoot, usize)| {
        let (value, rational) = match &root.value {
            roots::Value::Rational(value) => (value.to_string(), true),
            roots::Value::Irrational(value) => (value.leading_digits(), false),
        };
        let multiplicity = root.multiplicity;
        let mut line =
            format!("root {place}: {value}{}", if rational { ", rational" } else { "..." });
        if multiplicity > 1 {
            line += &format!(", multiplicity {multiplicity}");
        }
        (
            line,
            json!({"root": place, "value": value, "rational": rational, "multiplicity": multiplicity}),
        )
    };
    let (lines, listed): (Vec<_>, Vec<_>) = roots.iter().zip(1..).map(describe).unzip();
    let message = match roots.len() {
        1 => format!("{polynomial} has one real root: leave out --root"),
        count => format!(
            "{polynomial} has {count} real roots: choose one with --root, from 1 to {count}"
        ),
    };
    Output::new(lines, json!({"roots": listed})).failing(Reason::Input, &message)
}
