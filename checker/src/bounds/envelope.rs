//! `envelope`: θ and ψ stay within a band for all real x in a range. `corridor`: one of them does.

use super::band::Band;
use crate::bounds::table::{self, Row};
use crate::kernel::{
    Analytic, Assumption, Claim, Coverage, Fields, Kind, Link, Reference, Result, Sieve, Store, W,
    WINDOW, any_list, cut, decided, each, equal_lists, floor_log, int, lemmas, nullable, only_if,
    require, word,
};

pub type Envelope = Bound<false>;
pub type Corridor = Bound<true>;

#[derive(Clone, Copy, PartialEq)]
enum Function {
    Theta,
    Psi,
}

impl Function {
    fn name(self) -> &'static str {
        if self == Function::Psi { "psi" } else { "theta" }
    }

    /// f⁻(a) and f⁺(a).
    fn start(self, row: &Row) -> [i128; 2] {
        if self == Function::Psi { row.psi } else { row.theta }
    }

    /// Whether f jumps at x, a power of the prime p.
    fn jumps_at(self, x: u64, p: u64) -> bool {
        self == Function::Psi || x == p
    }
}

/// A bound on both functions, or on one `ALONE`.
pub struct Bound<const ALONE: bool> {
    /// The function that is bounded from below. As θ ≤ ψ, it is θ in an envelope.
    lower: Function,
    /// The function that is bounded from above: ψ in an envelope.
    upper: Function,
    pub band: Band,
    pub from: u64,
    /// `None` exactly when there is an analytic certificate, and then the band is linear.
    pub to: Option<i128>,
    pub coverage: Link<Coverage>,
    analytic: Option<Link<Analytic>>,
    pub walked: Vec<i64>,
}

impl<const ALONE: bool> Bound<ALONE> {
    const RANGE: &str = if ALONE { "CORRIDOR-1" } else { "ENVELOPE-1" };
    const TAIL: &str = if ALONE { "CORRIDOR-2" } else { "ENVELOPE-2" };
    const LIST: &str = if ALONE { "CORRIDOR-3" } else { "ENVELOPE-3" };
    const WALK: &str = if ALONE { "CORRIDOR-4" } else { "ENVELOPE-4" };

    /// The first two conditions. Returns X.
    fn check_supports(&self, store: &Store) -> Result<u64> {
        let (Coverage { from: start, to: reach, .. }, from) =
            (store.get(&self.coverage)?, self.from);
        let analytic = self.analytic.as_ref().map(|link| store.get(link)).transpose()?;
        let x0 = analytic.and_then(|analytic| analytic.setting.x0.try_into().ok());
        let end = decided(Self::RANGE, self.to.or(x0))?;
        require(Self::RANGE, *start == 0, || format!("the coverage starts at {start}, not 0"))?;
        let inside = i128::from(from) < end && end <= i128::from(*reach);
        require(Self::RANGE, inside, || format!("X = {end} is not in ({from}, {reach}]"))?;
        if let Some(Analytic { setting, epsilon, .. }) = analytic {
            let (theirs, ours, c) =
                (setting.modulus, self.band.class.modulus(), &self.band.constant);
            require(Self::TAIL, theirs == ours, || {
                format!("the analytic modulus is {theirs}, not {ours}")
            })?;
            require(Self::TAIL, epsilon <= c, || format!("epsilon = {epsilon} is above {c}"))?;
        }
        decided(Self::RANGE, end.try_into().ok())
    }

    /// The two running sums at the start of a segment.
    fn start(&self, row: &Row) -> [i128; 2] {
        [self.lower.start(row)[0], self.upper.start(row)[1]]
    }

    fn is_clear(&self, row: &Row) -> bool {
        let [low, high] = self.start(row);
        let powers = if self.upper == Function::Psi { row.powers } else { 0 };
        let below = self.band.error(low + row.low, row.a);
        let above = self.band.error(high + row.high + powers, row.a);
        let radius = self.band.radius(row.a.max(self.from));
        radius.is_some_and(|radius| below.abs() <= radius && above.abs() <= radius)
    }

    /// The last condition, for one segment.
    fn walk(&self, row: &Row, end: u64) -> Result {
        let (x1, x2, band) = (row.a.max(self.from), row.b.min(end), &self.band);
        // β increases, so the radius at an earlier x will do until a test fails against it.
        let mut radius = 0;
        let mut test = |x: u64, values: [i128; 2], side: &str| {
            let names = [self.lower, self.upper].map(Function::name);
            for (name, error) in names.into_iter().zip(values.map(|v| band.error(v, x))) {
                if error.abs() > radius {
                    radius = decided(Self::WALK, band.radius(x))?;
                    require(Self::WALK, error.abs() <= radius, || {
                        format!(
                            "{side} x = {x} the bound for {name} is off by {error}/{W}; the band allows {radius}/{W}"
                        )
                    })?;
                }
            }
            Ok(())
        };
        let (sieve, mut values) = (decided(Self::WALK, Sieve::reaching(x2))?, self.start(row));
        for (a, b, tested) in [(row.a, x1, false), (x1, x2, true)] {
            for (a, b) in cut(a, b, WINDOW / 16) {
                let (window, mut jumps) =
                    decided(Self::WALK, sieve.window(a, b).zip(sieve.powers(a, b)))?;
                jumps.extend(window.primes(a, b).map(|p| (p, p)));
                jumps.retain(|&(x, p)| band.class.contains(x) && self.upper.jumps_at(x, p));
                jumps.sort();
                for (x, p) in jumps {
                    let (log, before) = (i128::from(decided(Self::WALK, floor_log(W, p))?), values);
                    let rise = if self.lower.jumps_at(x, p) { log } else { 0 };
                    values = [before[0] + rise, before[1] + log + 1];
                    if tested {
                        test(x, before, "just before")?;
                        test(x, values, "at")?;
                    }
                }
            }
            test(b, values, "at")?;
        }
        Ok(())
    }
}

impl<const ALONE: bool> Kind for Bound<ALONE> {
    const NAME: &'static str = if ALONE { "corridor" } else { "envelope" };

    fn read(f: &mut Fields) -> Result<Self> {
        let (band, to) = (Band::read(f)?, f.get("to", nullable(int(..)))?);
        require("FORM-4", to.is_some() || band.linear, || {
            "`to` may be null only if the shape is linear".into()
        })?;
        let functions = word([("theta", [Function::Theta; 2]), ("psi", [Function::Psi; 2])]);
        let [lower, upper] =
            if ALONE { f.get("function", functions)? } else { [Function::Theta, Function::Psi] };
        Ok(Bound {
            lower,
            upper,
            band,
            from: f.get("from", int(1..))?,
            to,
            coverage: f.get("coverage", Link::read)?,
            analytic: f.get("analytic", only_if(to.is_none(), Link::read))?,
            walked: f.get("walked", any_list(int(..)))?,
        })
    }
}

impl<const ALONE: bool> Claim for Bound<ALONE> {
    fn rests_on(&self) -> Vec<Reference<'_>> {
        self.analytic.iter().map(Link::reference).chain([self.coverage.reference()]).collect()
    }

    fn check(&self, store: &Store) -> Result {
        let end = self.check_supports(store)?;
        let mut rows = table::rows(store.get(&self.coverage)?, self.band.class, store)?;
        rows.retain(|row| row.b > self.from && row.a < end && !self.is_clear(row));
        let starts: Vec<_> = rows.iter().map(|row| row.a.cast_signed()).collect();
        equal_lists(Self::LIST, "walked", &self.walked, &starts)?;
        each("walked", &rows, |_, row| self.walk(row, end))
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let (band, class, from) = (&self.band, self.band.class, self.from);
        let range = self.to.map_or(format!(">= {from}"), |to| format!("from {from} to {to}"));
        let phi = class.phi();
        let subject = match ALONE {
            true => format!("{}(x;{class}) is", self.lower.name()),
            false => format!("theta(x;{class}) and psi(x;{class}) are"),
        };
        Ok(format!("{subject} within {band} of x/{phi} for all real x {range}"))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([1])
    }
}
