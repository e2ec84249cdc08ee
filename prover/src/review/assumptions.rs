//! What certificates take on trust: lemmas, cited results, heights of zeros and named sums.

use crate::arith::decimal::Decimal;
use crate::collection::{AnyEntry, Collection};
use crate::data::lemmas;
use crate::data::profile::{Assumption, NamedSum};
use crate::prose::symbols::RHO;
use crate::prose::words::counted;
use crate::prose::{Formula, Sentence, sentence};
use std::collections::{BTreeMap, BTreeSet};

const NAMED: &str = "Named assumption, not checked: ";
const RAMARE_RUMELY: &str = "Ramaré and Rumely, Math. Comp. 65 (1996)";

#[derive(Debug, Default)]
pub struct Assumptions {
    lemmas: BTreeSet<u8>,
    pub steps: BTreeSet<&'static str>,
    ramare_rumely: BTreeSet<&'static str>,
    cited: BTreeSet<&'static str>,
    /// For each conductor, the greatest height to which its zeros are taken to be on the line.
    heights: BTreeMap<u64, Decimal>,
    sums: BTreeSet<NamedSum>,
}

fn zeros(conductor: u64, height: &Decimal, lower: Option<&Decimal>) -> Sentence {
    let (functions, source) = match conductor {
        1 => ("zeta".into(), "Platt and Trudgian, Bull. LMS 53 (2021)"),
        d => (format!("the L-functions of conductor {d}"), "Platt, Math. Comp. 85 (2016)"),
    };
    sentence![
        format!("The nontrivial zeros of {functions} up to height "),
        Formula::of(height),
        lower.map(|lower| sentence![" (beyond ", Formula::of(lower), ")"]),
        format!(" are on the critical line: {source}")
    ]
}

/// The published results that these certificates take on trust, in words.
pub(crate) fn published_results(certificates: &Collection) -> Vec<String> {
    let published = Assumptions::of(certificates.list()).published_beyond(&Assumptions::default());
    published.iter().map(Sentence::text).collect()
}

impl NamedSum {
    fn sentence(&self) -> Sentence {
        sentence![
            sentence!["the sum of ", Formula::of(1) / RHO.abs()],
            format!(" over the zeros of conductor {} up to height ", self.conductor),
            sentence![Formula::of(&self.height), " is at most ", Formula::of(&self.bound)]
        ]
    }
}

impl Assumptions {
    /// Those of these certificates themselves.
    pub fn of<'a>(entries: impl IntoIterator<Item = &'a AnyEntry>) -> Self {
        let mut all = Self::default();
        entries
            .into_iter()
            .flat_map(|entry| entry.certificate.profile().assumes)
            .for_each(|it| all.add(it));
        all
    }

    fn add(&mut self, assumption: Assumption) {
        match assumption {
            Assumption::Lemma(lemma) => self.lemmas.extend([lemma]),
            Assumption::Step(step) => self.steps.extend([step]),
            Assumption::RamareRumely(result) => self.ramare_rumely.extend([result]),
            Assumption::Cited(result) => self.cited.extend([result]),
            Assumption::Named(sum) => self.sums.extend([sum]),
            Assumption::Zeros(conductor, height) => {
                if self.heights.get(&conductor).is_none_or(|known| *known < height) {
                    self.heights.insert(conductor, height);
                }
            }
        }
    }

    /// Without the heights that `whole` exceeds.
    pub fn decisive_in(mut self, whole: &Self) -> Self {
        self.heights.retain(|conductor, height| whole.heights.get(conductor) == Some(height));
        self
    }

    pub fn lemmas(&self) -> Vec<u8> {
        self.lemmas.iter().copied().collect()
    }

    /// The published results that are assumed here and not in `other`.
    pub fn published_beyond(&self, other: &Self) -> Vec<Sentence> {
        let cited = self.cited.difference(&other.cited).map(|&result| sentence![result]);
        let on_primes = self.ramare_rumely.difference(&other.ramare_rumely);
        let on_primes = on_primes.map(|result| sentence![format!("{RAMARE_RUMELY}, {result}")]);
        let heights = self.heights.iter().filter_map(|(&d, height)| {
            let known = other.heights.get(&d);
            known.is_none_or(|known| known < height).then(|| zeros(d, height, known))
        });
        cited.chain(on_primes).chain(heights).collect()
    }

    pub fn named_sums(&self) -> Vec<Sentence> {
        self.sums.iter().map(NamedSum::sentence).collect()
    }

    /// In words, what is assumed here and not in `other`.
    pub fn beyond(&self, other: &Self) -> Vec<String> {
        let lemmas: Vec<_> = self.lemmas.difference(&other.lemmas).copied().collect();
        let sums = self.sums.difference(&other.sums).map(|it| sentence![NAMED, it.sentence()]);
        let others = self.published_beyond(other).into_iter().chain(sums);
        let steps = self.steps.difference(&other.steps).map(|&step| step.into());
        lemmas::lines(&lemmas).into_iter().chain(steps).chain(others.map(|it| it.text())).collect()
    }

    /// Each assumption in words.
    pub fn lines(&self) -> Vec<String> {
        self.beyond(&Self::default())
    }

    /// The same in a few lines, however many conductors and sums there are.
    pub fn summary(&self) -> Vec<String> {
        let mut lines = lemmas::lines(&self.lemmas());
        lines.extend(self.steps.iter().chain(&self.cited).map(|&line| line.into()));
        if !self.ramare_rumely.is_empty() {
            lines.push(format!(
                "{RAMARE_RUMELY}, {}",
                Vec::from_iter(self.ramare_rumely.clone()).join(", ")
            ));
        }
        if let Some(height) = self.heights.values().max() {
            lines.push(format!(
                "Zeros up to height {height} at most are on the critical line: Platt and Trudgian (2021), Platt (2016)"
            ));
        }
        if !self.sums.is_empty() {
            let sums = counted(self.sums.len(), "sum");
            lines.push(format!("{NAMED}{sums} over the zeros, for Table 3 of the paper"));
        }
        lines
    }
}
