//! Lists of solutions, whatever kind states them and whatever method proves them.

mod reduced;

use super::{Proposition, Scope};
use crate::arith::decimal::Decimal;
use crate::collection::Collection;
use crate::data::list::{List, Point};
use crate::data::measure::Measure;
use crate::data::problem::{FormProblem, Problem};
use crate::data::profile::{GeneralBound, Profile};
use crate::data::reducible::Line;
use crate::prose::problem::Notation;
use crate::prose::symbols::{KAPPA, MAX, X, Y, letter};
use crate::prose::words::counted;
use crate::prose::{Formula, Sentence, sentence};
use reduced::{Locus, Reduced};
use rug::Rational;

/// A sentence gives so many points, and so many lines.
const MOST_LISTED: usize = 12;

#[derive(Debug, PartialEq)]
pub struct Solutions<'a> {
    list: List,
    notation: Notation,
    general: Option<GeneralBound>,
    /// That of the general bound, if its measure is at hand.
    kappa: Option<&'a Decimal>,
    reduced: Reduced,
}

/// The solutions that a sentence only counts.
pub struct Listing {
    pub problem: Formula,
    /// As `(x,y)`.
    pub unknowns: Formula,
    /// The equations of lines, and then points.
    pub items: Vec<Formula>,
}

fn pair(point: &Point) -> Formula {
    Formula::pair(&point.x, &point.y)
}

impl<'a> Solutions<'a> {
    pub fn new(list: List, profile: Profile, at_hand: &'a Collection) -> Self {
        let notation = if profile.starred { Notation::Starred } else { Notation::AsAsked };
        let general = profile.general_bound;
        let measure =
            general.as_ref().and_then(|it| at_hand.claim::<Measure>(it.measure.as_ref()?));
        let kappa = measure.map(|it| &it.kappa);
        Self { reduced: Reduced::of(&list), list, notation, general, kappa }
    }

    pub fn title(&self, alone: bool) -> &'static str {
        match (&self.list.problem, alone) {
            (Problem::Form(_), true) => "The integer solutions of a Thue problem",
            (Problem::Form(_), false) => "The integer solutions of Thue problems",
            (Problem::Curve(_), true) => "The integer points of an elliptic curve",
            (Problem::Curve(_), false) => "The integer points of elliptic curves",
        }
    }

    fn form_problem(&self) -> Option<&FormProblem> {
        match &self.list.problem {
            Problem::Form(problem) => Some(problem),
            Problem::Curve(_) => None,
        }
    }

    /// The constant of the general bound, for the form divided by its content.
    fn reduced_constant(&self) -> Option<Rational> {
        let content = super::content(self.form_problem()?.form.coefficients());
        Some(self.general.as_ref()?.constant.to_rational() / content.abs())
    }

    fn has_general_bound_of(&self, other: &Self) -> bool {
        match (&self.general, &other.general) {
            (_, None) => true,
            (None, Some(_)) => false,
            (Some(x), Some(y)) => {
                let as_steep = x.measure == y.measure
                    || self.kappa.zip(other.kappa).is_some_and(|(x, y)| x <= y);
                as_steep && self.reduced_constant() >= other.reduced_constant()
            }
        }
    }

    pub fn unknown_beside(&self, other: &Self) -> Option<Sentence> {
        let (x, y) = self.general.as_ref().zip(other.general.as_ref())?;
        (x.measure != y.measure && (self.kappa.is_none() || other.kappa.is_none())).then(|| {
            sentence![
                "the exponent of the general bound is in a measure that changed, and is not at hand"
            ]
        })
    }

    fn unknowns(&self) -> Formula {
        let [x, y] = self.list.problem.letters().map(letter);
        Formula::pair(x, y)
    }

    fn line(&self, line: &Line) -> Formula {
        self.notation.line(line, self.list.problem.letters())
    }

    fn locus(&self, locus: &Locus) -> Formula {
        match *locus {
            Locus::Point { ref x, ref y } if reduced::is_transposed(&self.list.problem) => {
                Formula::pair(y, x)
            }
            Locus::Point { ref x, ref y } => Formula::pair(x, y),
            Locus::Line { factor, equals } => self.line(&Line { factor, equals, value: 0 }),
        }
    }

    /// Whether the negative of each solution is one too.
    fn is_symmetric(&self) -> bool {
        self.form_problem().is_some_and(|FormProblem { form, values, .. }| {
            form.degree() % 2 == 0 || values.absolute || values.low == *values.high.as_neg()
        })
    }

    /// The points themselves, if they are few.
    fn few_points(&self) -> Option<Sentence> {
        let halved = self.is_symmetric();
        let is_named = |it: &&Point| !halved || it.y.cmp0().then(it.x.cmp0()).is_ge();
        let named = self.list.solutions.iter().filter(is_named);
        let points: Vec<_> = named.take(MOST_LISTED + 1).map(pair).collect();
        let has_own_letters = self.list.problem.letters() != ['x', 'y'];
        (1..=MOST_LISTED).contains(&points.len()).then(|| {
            sentence![
                ": ",
                has_own_letters.then(|| sentence![self.unknowns(), " = "]),
                Sentence::joined(points, ", "),
                halved.then_some(" and their negatives")
            ]
        })
    }

    pub fn listing(&self) -> Option<Listing> {
        let List { problem, solutions, lines, .. } = &self.list;
        let is_cut =
            lines.len() > MOST_LISTED || (!solutions.is_empty() && self.few_points().is_none());
        is_cut.then(|| Listing {
            problem: self.notation.problem(problem),
            unknowns: self.unknowns(),
            items: lines.iter().map(|it| self.line(it)).chain(solutions.iter().map(pair)).collect(),
        })
    }

    /// How many solutions there are, up to the list of the single ones.
    fn census(&self) -> Sentence {
        let (count, lines) = (self.list.solutions.len(), &self.list.lines);
        let but_zero = self.form_problem().map(|_| sentence![" other than ", Formula::pair(0, 0)]);
        let shown = Sentence::joined(lines.iter().take(MOST_LISTED).map(|it| self.line(it)), ", ");
        let lines = match lines.len() {
            0 => return sentence![" has exactly ", counted(count, "integer solution"), but_zero],
            1 => sentence!["the line ", shown],
            2..=MOST_LISTED => sentence!["the lines ", shown],
            all => sentence![format!("{all} listed lines, starting with "), shown],
        };
        sentence![
            sentence![" has infinitely many integer solutions", but_zero],
            sentence![": the points of ", lines, "; and "],
            if count == 0 { "no others".into() } else { format!("exactly {count} more") }
        ]
    }

    fn general_sentence(&self) -> Option<Sentence> {
        let (general, problem) = self.general.as_ref().zip(self.form_problem())?;
        let exponent = self.kappa.and_then(|it| Decimal::exactly(&(2 - it.to_rational())));
        let bound = |exponent: Formula| {
            let size = MAX.at(X.abs().comma(Y.abs()));
            let least = Formula::of(&general.constant).times(size.pow(exponent));
            self.notation.form(problem).abs().at_least(least)
        };
        Some(match exponent {
            Some(it) => {
                sentence!["; and ", bound(Formula::of(&it)), " for all integers ", X, " and ", Y]
            }
            None => sentence![
                sentence!["; and ", bound(Formula::of(2) - KAPPA), " for all integers "],
                Formula::pair(X, Y).differs_from(Formula::pair(0, 0)),
                sentence![", with the ", KAPPA, " of its measure"]
            ],
        })
    }
}

impl Proposition for Solutions<'_> {
    fn sentence(&self) -> Sentence {
        let List { problem, y_limit, .. } = &self.list;
        let list = sentence![self.notation.problem(problem), self.census(), self.few_points()];
        let size = || letter(problem.letters()[1]).abs();
        let limited = match y_limit {
            None => list,
            Some(limit) => sentence![
                sentence!["for ", size().at_most(limit), " only, ", list],
                sentence!["; nothing is claimed for larger ", size()]
            ],
        };
        limited.and(self.general_sentence())
    }

    fn scope(&self) -> Scope {
        self.reduced.scope()
    }

    fn implies(&self, other: &Self) -> bool {
        self.reduced.implies(&other.reduced) && self.has_general_bound_of(other)
    }

    fn conflict(&self, other: &Self) -> Option<Sentence> {
        let denied = |x: &Self, y: &Self| x.reduced.denied_by(&y.reduced).map(|it| x.locus(it));
        let locus = denied(self, other).or_else(|| denied(other, self))?;
        Some(sentence!["the two lists disagree on ", locus])
    }
}
