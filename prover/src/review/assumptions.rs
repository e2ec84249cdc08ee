//! What certificates take on trust: lemmas, cited results, heights of zeros and named sums.

use crate::arith::decimal::Decimal;
use crate::collection::Entry;
use crate::kinds::Certificate;
use crate::kinds::analytic::conductors;
use std::collections::{BTreeMap, BTreeSet};

const LARGEST_MODULUS: u64 = 72;

#[derive(Debug, Default)]
pub struct Assumptions {
    lemmas: BTreeSet<u8>,
    /// Results of Ramaré and Rumely.
    cited: BTreeSet<&'static str>,
    /// For each conductor, the greatest height to which its zeros are taken to be on the line.
    heights: BTreeMap<u64, Decimal>,
    sums: BTreeSet<String>,
}

/// The last table of `schema/SPEC.md`.
fn lemmas(certificate: &Certificate) -> &'static [u8] {
    use Certificate::*;
    match certificate {
        Theta(_) | Envelope(_) => &[1],
        Analytic(_) => &[2],
        Denominators(it) if !it.exact => &[3],
        Growth(_) => &[3, 4, 5, 6],
        Measure(_) => &[7, 8, 9, 10],
        Thue(_) => &[10, 11],
        Ingredients(_) => &[12],
        Numerators(_) => &[5],
        Minimum(_) | Excess(_) => &[13],
        Uniform(_) => &[7, 8, 14],
        Coverage(_) | Denominators(_) | Fraction(_) | Violation(_) | Search(_) => &[],
    }
}

fn zeros(conductor: u64, height: &str) -> String {
    let (functions, source) = match conductor {
        1 => ("zeta".into(), "Platt and Trudgian, Bull. LMS 53 (2021)"),
        d => (format!("conductor {d}"), "Platt, Math. Comp. 85 (2016)"),
    };
    format!("the zeros of {functions} are on the critical line up to height {height}: {source}")
}

impl Assumptions {
    /// Those of these certificates themselves.
    pub fn of<'a>(entries: impl IntoIterator<Item = &'a Entry>) -> Self {
        let mut all = Self::default();
        entries.into_iter().for_each(|entry| all.add(&entry.certificate));
        all
    }

    fn add(&mut self, certificate: &Certificate) {
        self.lemmas.extend(lemmas(certificate));
        match certificate {
            Certificate::Analytic(it) => {
                self.cited.extend(["Theorem 5.1.1", "Lemma 4.1.2"]);
                if it.modulus <= LARGEST_MODULUS {
                    conductors(it.modulus).into_iter().for_each(|d| self.raise(d, &it.height));
                }
            }
            Certificate::Ingredients(it) => {
                self.cited.extend(["Theorem 5.1.1", "Theorem 3.6.3"]);
                for character in &it.characters {
                    self.raise(character.conductor, &character.height);
                    self.sums.insert(format!(
                        "named in Table 3, and checked by nothing: the sum of 1/|rho| over the zeros of conductor {} up to height {} is at most {}",
                        character.conductor, character.height, character.zero_sum
                    ));
                }
            }
            _ => {}
        }
    }

    fn raise(&mut self, conductor: u64, height: &Decimal) {
        if self.heights.get(&conductor).is_none_or(|known| known < height) {
            self.heights.insert(conductor, height.clone());
        }
    }

    /// Without the heights that `whole` exceeds.
    pub fn decisive_in(mut self, whole: &Self) -> Self {
        self.heights.retain(|conductor, height| whole.heights.get(conductor) == Some(height));
        self
    }

    /// Each assumption in words.
    pub fn lines(&self) -> Vec<String> {
        self.beyond(&Self::default())
    }

    /// In words, what is assumed here and not in `other`.
    pub fn beyond(&self, other: &Self) -> Vec<String> {
        let numbers: Vec<_> = self.lemmas.difference(&other.lemmas).map(u8::to_string).collect();
        let lemmas = (!numbers.is_empty()).then(|| {
            let plural = if numbers.len() == 1 { "" } else { "s" };
            format!("Lemma{plural} {} of docs/proof.md", numbers.join(", "))
        });
        let cited = self.cited.difference(&other.cited);
        let cited =
            cited.map(|result| format!("Ramaré and Rumely, Math. Comp. 65 (1996), {result}"));
        let heights = self.heights.iter().filter_map(|(&d, height)| match other.heights.get(&d) {
            None => Some(zeros(d, &height.to_string())),
            Some(lower) if lower < height => Some(zeros(d, &format!("{height}, beyond {lower}"))),
            Some(_) => None,
        });
        let sums = self.sums.difference(&other.sums).cloned();
        lemmas.into_iter().chain(cited).chain(heights).chain(sums).collect()
    }
}
