//! `binary`: every solution of an equation or inequality in a binary form (Lemma 23).

use super::entries::{Entries, Solution};
use super::fields::{DIGITS, MAX_DEGREE, form, letters, reduced};
use super::line::Line;
use super::list::{List, Listing};
use super::methods::{Proof, Setting, assumptions, names};
use super::problem::{Letters, Problem};
use super::values::Values;
use crate::algebra::form::Form;
use crate::algebra::residues::Residues;
use crate::kernel::{
    Assumption, Claim, Decimal, Fields, IBig, Kind, Reference, Result, Store, any_list, big,
    boolean, decimal, each, equal_lists, int, lemmas, list, object, only_if, require, short_big,
    short_list, such_that,
};
use dashu_int::ops::{Abs, Gcd};

pub struct Binary {
    letters: Letters,
    pub entries: Entries,
    pub y_limit: Option<Decimal>,
    lines: Vec<Line>,
    pub factors: Vec<Factor>,
    /// There is none just if the form is a multiple of a power of a linear one.
    pub proof: Option<Proof>,
}

pub struct Factor {
    form: Form,
    power: usize,
    /// There is none just if the form is linear.
    pub modulus: Option<u32>,
}

impl Factor {
    fn read(f: &mut Fields) -> Result<Factor> {
        let form = f.get("form", reduced(form))?;
        let modulus = f.get("modulus", only_if(form.degree() > 1, int(2..=10_000)))?;
        Ok(Factor { form, power: f.get("power", int(1..=MAX_DEGREE))?, modulus })
    }

    /// BINARY-2.
    fn check_no_root(&self) -> Result {
        let Some(q) = self.modulus else { return Ok(()) };
        let is_unit = (&self.form.0[0]).gcd(IBig::from(q)).is_one();
        require("BINARY-2", is_unit, || format!("the first coefficient is not prime to {q}"))?;
        let root = Residues::new(&self.form.0, q).root();
        require("BINARY-2", root.is_none(), || format!("{} is a root mod {q}", root.unwrap_or(0)))
    }
}

impl Binary {
    /// The form and the values that the proof is for: G and the v with c·v^e in V if there is one
    /// factor, and else F/c and the v with c·v in V.
    pub fn essence(&self) -> (Form, Values) {
        let Entries { form, values, .. } = &self.entries;
        let content = form.content();
        match self.factors.as_slice() {
            [only] => (only.form.clone(), values.divided(&content).roots(only.power)),
            _ => (form.divided(&content), values.divided(&content)),
        }
    }

    /// BINARY-1 and BINARY-2.
    fn check_factors(&self) -> Result {
        let form = &self.entries.form;
        let powers = self.factors.iter().map(|factor| factor.form.power(factor.power));
        let product = powers.fold(Form(vec![form.content()]), |all, power| all.times(&power));
        require("BINARY-1", product == *form, || {
            format!("the factors and the content make {}", self.letters.spell(&product))
        })?;
        each("factors", &self.factors, |_, factor| factor.check_no_root())
    }

    /// The full lines. Those of a power may be very many, so they stop at one more than are listed.
    fn full_lines(&self) -> Vec<Line> {
        let Entries { form, values, .. } = &self.entries;
        if self.proof.is_some() {
            let linear = self.factors.iter().filter(|factor| factor.form.degree() == 1);
            return Line::zeros(linear.map(|factor| factor.form.clone()), values);
        }
        let lines = Line::parallel(&self.factors[0].form, form, values);
        lines.take(self.lines.len() + 1).collect()
    }

    fn methods_in_words(&self) -> String {
        self.proof.as_ref().map_or("its one linear factor".into(), |proof| names(proof.methods()))
    }
}

fn read_values(f: &mut Fields) -> Result<Values> {
    let absolute = f.get("absolute", boolean)?;
    let low = f.get("low", short_big(DIGITS))?;
    let high =
        f.get("high", such_that(short_big(DIGITS), "at least `low`", |high| low <= *high))?;
    let has_size = low >= IBig::ZERO && high >= IBig::ONE;
    require("FORM-4", !absolute || has_size, || {
        "`absolute` needs `low` >= 0 and `high` >= 1".into()
    })?;
    Ok(Values { low, high, absolute })
}

fn read_factors(f: &mut Fields, degree: usize) -> Result<Vec<Factor>> {
    let ascend = |factors: &Vec<Factor>| {
        factors.is_sorted_by(|a, b| (a.form.degree(), &a.form) < (b.form.degree(), &b.form))
    };
    let fill = |factors: &Vec<Factor>| {
        factors.iter().map(|factor| factor.power * factor.form.degree()).sum::<usize>() == degree
    };
    let factors = short_list(MAX_DEGREE, list(object(Factor::read)));
    let factors = such_that(factors, "factors that ascend in (degree, coefficients)", ascend);
    f.get("factors", such_that(factors, "factors whose degrees add up to the form's", fill))
}

impl Kind for Binary {
    const NAME: &'static str = "binary";

    fn read(f: &mut Fields) -> Result<Binary> {
        let letters = f.get("letters", letters)?;
        let form = f.get("form", form)?;
        let values = read_values(f)?;
        let lines = f.get("lines", Line::read_all())?;
        let solutions = short_list(100_000, any_list(Solution::read(big(..))));
        let solutions = f.get("solutions", solutions)?;
        let factors = read_factors(f, form.degree())?;
        let is_linear_power = matches!(factors.as_slice(), [only] if only.form.degree() == 1);
        let proof = f.get("proof", only_if(!is_linear_power, object(Proof::read)))?;
        let is_limited = proof.as_ref().is_some_and(|proof| proof.method().name() == "limit");
        let whole = such_that(decimal, "a whole number", Decimal::is_whole);
        let y_limit = f.get("y_limit", only_if(is_limited, whole))?;
        let entries = Entries { form, values, solutions };
        Ok(Binary { letters, entries, y_limit, lines, factors, proof })
    }
}

impl Claim for Binary {
    fn rests_on(&self) -> Vec<Reference<'_>> {
        Vec::from_iter(self.proof.as_ref().and_then(|proof| proof.method().rests_on()))
    }

    fn check(&self, store: &Store) -> Result {
        self.check_factors()?;
        equal_lists("BINARY-3", "lines", &self.lines, &self.full_lines())?;
        let limit = self.y_limit.as_ref().map(|limit| IBig::from(limit.fraction().0));
        let is_in_scope = |y: &IBig| limit.as_ref().is_none_or(|limit| y.abs() <= *limit);
        let mut census = self.entries.census();
        if let Some(proof) = &self.proof {
            let (form, values) = self.essence();
            let setting = Setting { limit: limit.as_ref(), store };
            let outcome = proof.solve(&form, &values, setting, &mut |point| {
                if is_in_scope(&point[1]) {
                    census.note(point);
                }
            });
            outcome.map_err(|fault| fault.within("proof"))?;
        }
        // The proof has yielded every single solution, so each entry that is one was among them.
        self.entries.check_order("BINARY-4", |entry| {
            self.proof.is_some() && !entry.value.is_zero() && is_in_scope(&entry.y)
        })?;
        census.check("BINARY-4")
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Entries { form, values, .. } = &self.entries;
        let letters @ Letters([_, y]) = self.letters;
        let problem = Problem::Form { letters, form: form.clone(), values: values.clone() };
        let list =
            format!("has {} (by {})", self.entries.count_in_words(), self.methods_in_words());
        let lines = Vec::from_iter(self.lines.iter().map(|line| line.spell(letters))).join(", ");
        let on_lines = format!("all the points of [{lines}]; elsewhere it {list}");
        let beyond = "nothing is claimed beyond that limit";
        Ok(match (&self.y_limit, self.lines.is_empty()) {
            (None, true) => format!("{problem} {list}"),
            (None, false) => format!("{problem} has infinitely many integer solutions: {on_lines}"),
            (Some(limit), true) => format!("for |{y}| <= {limit} only, {problem} {list}; {beyond}"),
            (Some(limit), false) => {
                format!("for |{y}| <= {limit} only, {problem} holds at {on_lines}; {beyond}")
            }
        })
    }

    fn assumes(&self) -> Vec<Assumption> {
        [lemmas([23]), assumptions(self.proof.iter().flat_map(Proof::methods))].concat()
    }
}

impl Listing for Binary {
    fn list(&self, _: &Store) -> Result<List> {
        Ok(self.entries.list(self.letters, self.lines.clone(), self.y_limit.clone()))
    }
}
