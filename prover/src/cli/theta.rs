//! `theta`: values of π, θ and ψ, or the raw sums over a range.

use super::numbers::whole;
use super::{Destination, Output};
use crate::Result;
use crate::arith::primes::CLASSES;
use crate::data::coverage::{Sums, W};
use crate::data::theta::DEFAULT_SCALE;
use crate::format::Big;
use crate::progress::Progress;
use crate::prove::{coverage, theta, values};
use clap::Args;
use serde::Serialize;
use serde_json::json;

/// Give pi, theta and psi at each X, for all primes and by class mod 3, 4 and 6
///
/// With --to in place of X it prints a line for each class: the count, and the sums of floor(S ln p) and of
/// ceil(S ln p) for theta and for psi.
#[derive(Args)]
#[command(
    after_help = "Examples:\n  surdcert theta 30000\n  surdcert theta 1e6 2^32 --use certs/cbrt2\n  surdcert theta --to 1e9 -o proof"
)]
pub struct Theta {
    /// At most 10^14. Under a table at hand it costs only the stretch from a segment's end
    #[arg(value_name = "X", value_parser = whole::<u64>, allow_negative_numbers = true)]
    #[arg(required_unless_present = "to", conflicts_with_all = ["from", "to"])]
    points: Vec<u64>,
    /// The range is (X0, X1]
    #[arg(long, value_name = "X0", default_value_t = 0, value_parser = whole::<u64>)]
    from: u64,
    /// Print the raw sums up to here, which is at most 10^14
    #[arg(long, value_name = "X1", value_parser = whole::<u64>)]
    to: Option<u64>,
    /// The scale of the logarithms, a power of ten up to 10^9 [default: 10^6, but 10^9 for an X up to 10^9]
    #[arg(long, value_name = "S", value_parser = whole::<u64>)]
    scale: Option<u64>,
    #[command(flatten)]
    destination: Destination,
}

/// A real number that is within `error` of `value`.
#[derive(Serialize)]
struct Approximation {
    value: String,
    error: String,
}

impl Approximation {
    /// From bounds in units of 1/W, to the place of the error's second digit.
    fn between(low: i128, high: i128) -> Self {
        if low == high && low == 0 {
            return Self { value: "0".into(), error: "0".into() };
        }
        let dropped = ((high - low) / 2).max(1).ilog10().saturating_sub(1).min(W.ilog10());
        let (unit, places) = (10i128.pow(dropped), W.ilog10() - dropped);
        let value = (low + high + unit) / (2 * unit);
        let error = ((high - value * unit).max(value * unit - low) + unit - 1) / unit;
        let spell = |units: i128| match (10i128.pow(places), places as usize) {
            (_, 0) => units.to_string(),
            (one, places) => format!("{}.{:0places$}", units / one, units % one),
        };
        Self { value: spell(value), error: spell(error) }
    }
}

#[derive(Serialize)]
struct ClassValues {
    modulus: u64,
    residue: u64,
    primes: i128,
    theta: Approximation,
    psi: Approximation,
}

impl ClassValues {
    fn of(((modulus, residue), sums): ((u64, u64), Sums)) -> Self {
        let theta = Approximation::between(sums.theta_low, sums.theta_high);
        let psi = Approximation::between(sums.psi_low, sums.psi_high);
        Self { modulus, residue, primes: sums.primes, theta, psi }
    }

    fn cells(&self) -> [String; 4] {
        let class = match self.modulus {
            1 => "all primes".into(),
            modulus => format!("{} mod {modulus}", self.residue),
        };
        let [theta, psi] =
            [&self.theta, &self.psi].map(|it| format!("{} +/- {}", it.value, it.error));
        [class, format!("pi = {}", self.primes), format!("theta = {theta}"), format!("psi = {psi}")]
    }
}

fn table(x: u64, classes: &[ClassValues]) -> Vec<String> {
    let rows: Vec<_> = classes.iter().map(ClassValues::cells).collect();
    let [a, b, c] =
        [0, 1, 2].map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
    let line =
        |[class, pi, theta, psi]: &[String; 4]| format!("  {class:a$}  {pi:b$}  {theta:c$}  {psi}");
    [format!("x = {x}")].into_iter().chain(rows.iter().map(line)).collect()
}

impl Theta {
    pub fn run(self, progress: &dyn Progress) -> Result<Output> {
        match self.to {
            Some(to) => self.raw_sums(to, progress),
            None => self.values(progress),
        }
    }

    fn values(&self, progress: &dyn Progress) -> Result<Output> {
        let found = values::prove(&mut self.destination.open(progress)?, &self.points, self.scale)?;
        let (mut lines, mut values) = (Vec::new(), Vec::new());
        for (&x, sums) in self.points.iter().zip(found) {
            let classes: Vec<_> = CLASSES.into_iter().zip(sums).map(ClassValues::of).collect();
            lines.extend(table(x, &classes));
            values.push(json!({"x": x, "classes": classes}));
        }
        Ok(Output::new(lines, json!({"values": values})))
    }

    fn raw_sums(&self, to: u64, progress: &dyn Progress) -> Result<Output> {
        let (from, scale) = (self.from, self.scale.unwrap_or(DEFAULT_SCALE));
        let mut folder = self.destination.open(progress)?;
        theta::file_ranges(from, to, scale)?;
        progress.notice(&format!("summing over ({from}, {to}], at the scale {scale}"));
        let cost = theta::remaining_cost(&folder, from, to, scale);
        folder.announce(&format!("sieving ({from}, {to}]"), cost);
        let totals = coverage::sieve(&mut folder, from, to, scale)?;
        let class = |(&(k, l), total): (&(u64, u64), &coverage::Totals)| {
            let primes = total.primes;
            let [theta_floor, theta_ceil, psi_floor, psi_ceil] = total.log_sums().map(Big);
            let line = format!(
                "({k},{l}) primes {primes} theta_floor {theta_floor} theta_ceil {theta_ceil} psi_floor {psi_floor} psi_ceil {psi_ceil}"
            );
            let json = json!({"modulus": k, "residue": l, "primes": primes, "theta_floor": theta_floor, "theta_ceil": theta_ceil, "psi_floor": psi_floor, "psi_ceil": psi_ceil});
            (line, json)
        };
        let (lines, classes): (Vec<_>, Vec<_>) = CLASSES.iter().zip(&totals).map(class).unzip();
        Ok(Output::new(lines, json!({"from": from, "to": to, "scale": scale, "classes": classes})))
    }
}

#[test]
fn an_approximation_covers_its_bounds_and_little_more() {
    let mut random = fastrand::Rng::with_seed(1);
    let units = |text: &str| {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        format!("{whole}{fraction:0<9}").parse::<i128>().unwrap()
    };
    for digits in (0..17).cycle().take(2000) {
        let low = random.i128(0..1 << 70);
        let high = low + random.i128(1..=10i128.pow(digits));
        let Approximation { value, error } = Approximation::between(low, high);
        let (value, error) = (units(&value), units(&error));
        assert!(value - error <= low && high <= value + error && error <= high - low);
    }
}
