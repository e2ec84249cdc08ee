//! The claim of each kind as a sentence, built from its fields. Parameters of the method are left out.

use super::typeset::Sentence;
use super::words::{counted, round, span};
use crate::collection::Collection;
use crate::format::Big;
use crate::kinds::Certificate;
use crate::kinds::growth::{Constants, Growth};
use crate::kinds::theta::Theta;
use crate::kinds::thue::{Relation, Thue};
use crate::kinds::violation::Violation;
use rug::Integer;

const MOST_SOLUTIONS_LISTED: usize = 12;
const ALL_FRACTIONS: &str = "for all integers $p$ and $q != 0$";

/// `certificates` supplies the exponent of a Thue bound, which is that of its measure.
pub fn statement(certificate: &Certificate, certificates: &Collection) -> Sentence {
    use Certificate::*;
    Sentence(match certificate {
        Theta(it) => return theta_run(&[it]),
        Coverage(it) => {
            format!("${}$ is covered once, and holds {} primes", span(it.from, it.to), it.primes[0])
        }
        Analytic(it) => beyond(it.modulus, &it.x0, &it.epsilon),
        Denominators(it) => format!(
            "$D({},{},r)$ {} the listed product for ${}$",
            it.m,
            it.n,
            if it.exact { "equals" } else { "divides" },
            if it.from == it.to {
                format!("r = {}", it.to)
            } else {
                format!("{} <= r <= {}", it.from, it.to)
            }
        ),
        Growth(it) => growth(it),
        Fraction(it) => format!(
            "the largest of {} partial quotients of ${}$ is $a_{} = {}$, and $q_{0} >= 2^{}$",
            it.terms,
            it.number,
            it.largest.index,
            it.largest.value,
            it.bits()
        ),
        Measure(it) => format!("${it}$ {ALL_FRACTIONS}"),
        Thue(it) => thue(it, certificates),
        Envelope(it) => format!(
            "$theta(x;{0},{1})$ and $psi(x;{0},{1})$ are within ${2}*{3}$ of ${4}$ for ${5}$",
            it.modulus,
            it.residue,
            it.constant,
            it.shape.of_x(),
            if it.modulus == 1 { "x" } else { "x/2" },
            match it.to {
                Some(to) => format!("{} <= x <= {}", round(it.from), round(to)),
                None => format!("x >= {}", round(it.from)),
            }
        ),
        Violation(it) => violation(it),
        Ingredients(it) => format!(
            "at $m = {}$ and $delta = {}$, $A$ is in ${}$, $R$ in ${}$ and $Z$ in ${}$; if the named sums over the zeros hold, {}",
            it.m,
            it.delta,
            it.amplifier,
            it.remainder,
            it.z,
            beyond(it.modulus, &it.x0, &it.epsilon)
        ),
        Numerators(it) => {
            format!("$N_r$ is the listed power of 3 for $d = 3/2$ and $1 <= r <= {}$", it.to)
        }
        Minimum(it) => format!(
            "over all $r >= 1$, ${}*D_r^2/(r^(1/6)*4^r)$ is least at $r = {}$ alone, where it lies in ${}$",
            it.factor, it.at, it.value
        ),
        Excess(it) => {
            format!("$gamma_r*D_r > {}*e^({}*r)$ at $r = {}$", it.constant, it.rate, it.r)
        }
        Uniform(it) => format!(
            "$|(a/b)^(1/3) - p/q| > 1/(10^({}*(kappa+1))*a*|q|^(kappa+1))$ {ALL_FRACTIONS}, and all integers $a > b > 0$ with $E > 1$, where $E$ and $kappa$ are taken at the rate ${}$",
            it.exponent, it.rate
        ),
        Search(it) => format!(
            "at the rate ${}$, the convergents with $q < 10^{}$ give $kappa < 2$ for just the {} listed cube-free $n <= {}$, each with its best pair",
            it.rate,
            it.digits,
            it.rows.len(),
            it.to
        ),
    })
}

/// One statement for theta files that follow one another.
pub fn theta_run(run: &[&Theta]) -> Sentence {
    let segments = || run.iter().flat_map(|theta| &theta.segments);
    let primes: Integer = segments().map(|segment| Integer::from(segment.primes[0])).sum();
    let (from, to) = (run.first().map_or(0, |it| it.from), run.last().map_or(0, |it| it.to));
    Sentence(format!(
        "${}$ holds {primes} prime{}, with the listed counts, log sums and drifts in {}",
        span(from, to),
        if primes == 1 { "" } else { "s" },
        counted(segments().count(), "segment")
    ))
}

fn beyond(k: u64, x0: &Big, epsilon: &impl std::fmt::Display) -> String {
    let x0 = round(&x0.0);
    if k == 1 {
        return format!("$theta(x)$ and $psi(x)$ are within ${epsilon}*x$ of $x$ for $x >= {x0}$");
    }
    format!(
        "$theta(x;{k},l)$ and $psi(x;{k},l)$ are within ${epsilon}*x$ of $x/phi({k})$ for $x >= {x0}$ and $l$ prime to {k}"
    )
}

fn growth(growth: &Growth) -> String {
    let Growth { rate, from, low_d, high_d, .. } = growth;
    let constants =
        |Constants { k0, k1 }: &Constants| format!("$k_0 = {}$ and $k_1 = {}$", k0.value, k1.value);
    let peaks = [&low_d.k0, &low_d.k1, &high_d.k0, &high_d.k1].map(|bound| bound.peak);
    let place = |peak: Option<u64>| peak.map_or("no stated $r$".into(), |r| format!("$r = {r}$"));
    let tightest = match peaks {
        [None, None, None, None] => String::new(),
        [first, ..] if peaks == [first; 4] => format!("; each is tightest at {}", place(first)),
        _ => format!("; in turn they are tightest at {}", peaks.map(place).join(", ")),
    };
    format!(
        "$G_r <= k_0*e^({rate}*r)$ and $gamma_r*G_r <= k_1*e^({rate}*r)$ for all $r >= {from}$, with {} if $d = 0$ or 1, and {} if $d = 3/2${tightest}",
        constants(low_d),
        constants(high_d)
    )
}

fn thue(thue: &Thue, certificates: &Collection) -> String {
    let both_signs = thue.relation == Relation::AtMost;
    let count = thue.solutions.len() << u8::from(both_signs);
    let mut text = format!(
        "${}$ has exactly {} other than $(0,0)$",
        thue.problem(),
        counted(count, "integer solution")
    );
    if (1..=MOST_SOLUTIONS_LISTED).contains(&thue.solutions.len()) {
        let listed: Vec<_> =
            thue.solutions.iter().map(|it| format!("$({},{})$", it.x, it.y)).collect();
        text += &format!(
            ": {}{}",
            listed.join(", "),
            if both_signs { " and their negatives" } else { "" }
        );
    }
    if let Some(limit) = &thue.y_limit {
        text = format!("for $|y| <= {limit}$ only, {text}; nothing is claimed for larger $|y|$");
    }
    if let Some(bound) = thue.general_bound(certificates) {
        text += &format!(
            "; and ${}",
            bound.replace(" for all integers x and y", "$ for all integers $x$ and $y$")
        );
    } else if let Some(constant) = &thue.constant {
        text += &format!(
            "; and $|{}| >= {constant} * max(|x|,|y|)^(2 - kappa)$ for all integers $(x,y) != (0,0)$, with the $kappa$ of its measure",
            thue.form()
        );
    }
    text
}

fn violation(violation: &Violation) -> String {
    let marked = |text: String, words| text.replace(words, &format!("${words}$"));
    [" at ", " just below "].into_iter().fold(format!("${violation}$"), marked)
}
