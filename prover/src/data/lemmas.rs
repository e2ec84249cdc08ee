//! The lemmas of the manual: what each is about, and how far it has been checked.

use std::collections::BTreeMap;

// A test holds these to the checker's.
const IN_COQ: &[u8] = &[3, 4, 5, 6, 7, 8, 9, 10, 14, 16];
const PARTLY_IN_COQ: &[u8] = &[11, 17, 18, 20, 21, 22];
const FIRST_ON_LISTS: u8 = 15;

pub const AUTHORSHIP: &str = "written by a language model, and refereed by no person";

/// From Lemma 1 on, for a reader who lacks those pages.
const SUBJECTS: &[&str] = &[
    "Sums of rounded logarithms bound θ and ψ at every real point of a sieved range.",
    "Beyond the sieve, θ and ψ are bounded by Ramaré and Rumely's theorem.",
    "The denominator divides an explicit product of primes.",
    "That product obeys a recurrence, by which every index of a range is tested.",
    "Bounds on the numerators' power of 3, and on the ratio of gamma functions.",
    "Bounds on θ bound the growth of the denominators for all large indices.",
    "The hypergeometric approximations to a cube root: their size and their error.",
    "Such approximations give an irrationality measure for large denominators.",
    "A measure carries over to other numbers of the same field.",
    "The continued fraction settles the small denominators.",
    "The solutions of a Thue inequality are small, or come from convergents.",
    "Bounds on the quantities of Table 3 of Voutier's paper.",
    "Lower bounds for the denominators.",
    "One constant serves all pairs at once.",
    "A short interval holds just one root of a polynomial, and Newton's method converges to it.",
    "A congruence shows that a cubic form is irreducible.",
    "The values of the form are norms on a lattice, and signs on it are found with integers.",
    "A box holds all lattice vectors of small norm in a slice.",
    "The slices meet every orbit of those vectors under a unit.",
    "Skolem's method: a class of powers of the unit gives at most one solution.",
    "The solutions of a reducible form come from divisors, or fill lines.",
    "Up to a limit, the solutions are small, or come from convergents.",
    "The factors of a form give its lines of solutions, and leave a problem for a method.",
    "A linear factor divides the value, and each divisor leaves one unknown.",
    "Disjoint discs hold one root of a polynomial each.",
    "A solution lies near a root, so a search along its convergents finds all up to a limit.",
    "The solutions are bounded if the form has no real root, or has two factors.",
    "Cells meet every orbit under the units, and Matveev’s theorem gives a first bound on the solutions.",
    "A character of the units shows that no solution lies between the search and that bound.",
    "Skolem’s method holds on a larger lattice.",
    "A substitution takes the points of a curve to those of a Weierstrass equation.",
    "Each integer point comes from one of finitely many quartic forms, at the value 1.",
    "Each integer point of a Mordell curve comes from one of finitely many cubic forms, at the value 1.",
    "Sublattices divide a large value among forms with smaller ones.",
];

/// How far a lemma is proved.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    InCoq,
    PartlyInCoq,
    OnPaper,
}

impl Standing {
    pub fn of(lemma: u8) -> Self {
        if IN_COQ.contains(&lemma) {
            Self::InCoq
        } else if PARTLY_IN_COQ.contains(&lemma) {
            Self::PartlyInCoq
        } else {
            Self::OnPaper
        }
    }

    /// In the words of the checker's verdict.
    fn words(self) -> &'static str {
        match self {
            Self::InCoq => "proved in Coq, under formal/",
            Self::PartlyInCoq => "proved on paper, and only in part in Coq",
            Self::OnPaper => "proved on paper only",
        }
    }
}

/// A line for each page and standing.
pub fn lines(lemmas: &[u8]) -> Vec<String> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for &lemma in lemmas {
        let page = if lemma < FIRST_ON_LISTS { "proof" } else { "proof-lists" };
        groups.entry((page, Standing::of(lemma))).or_default().push(lemma.to_string());
    }
    let line = |((page, standing), numbers): ((_, Standing), Vec<String>)| {
        let plural = if numbers.len() == 1 { "" } else { "s" };
        format!("Lemma{plural} {} of docs/{page}.md: {}", numbers.join(", "), standing.words())
    };
    groups.into_iter().map(line).collect()
}

pub fn subject(lemma: u8) -> &'static str {
    SUBJECTS[usize::from(lemma) - 1]
}
