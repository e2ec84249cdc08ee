//! `violation`: a point at which θ or ψ leaves a band.

use super::band::Band;
use crate::kernel::{
    Claim, Fields, Kind, Result, Sieve, Store, Tallier, W, WINDOW, cut, decided, floor_log, int,
    require, word,
};

pub struct Violation {
    band: Band,
    psi: bool,
    pub x: u64,
    before: bool,
    above: bool,
}

impl Violation {
    /// Σ ⌊W·ln p⌋ over the jumps up to `end`, and their number.
    fn jumps(&self, end: u64) -> Option<(i128, i128)> {
        let (sieve, class) = (Sieve::reaching(end)?, self.band.class);
        let (mut tallier, mut logs, mut count) = (Tallier::new(W), 0, 0);
        for (a, b) in cut(0, end, WINDOW) {
            let tally = tallier.tally(&sieve.window(a, b)?, a, b)?;
            logs += i128::from(class.share(&tally.logs));
            count += i128::from(class.share(&tally.count));
        }
        for (_, p) in
            sieve.powers(0, end)?.into_iter().filter(|&(q, _)| self.psi && class.contains(q))
        {
            logs += i128::from(floor_log(W, p)?);
            count += 1;
        }
        Some((logs, count))
    }
}

impl Kind for Violation {
    const NAME: &'static str = "violation";

    fn read(f: &mut Fields) -> Result<Violation> {
        Ok(Violation {
            band: Band::read(f)?,
            psi: f.get("function", word([("theta", false), ("psi", true)]))?,
            x: f.get("x", int(2..=100_000_000_000))?,
            before: f.get("side", word([("at", false), ("before", true)]))?,
            above: f.get("sign", word([("above", true), ("below", false)]))?,
        })
    }
}

impl Claim for Violation {
    fn check(&self, _: &Store) -> Result {
        let (band, x) = (&self.band, self.x);
        let (logs, count) = decided("VIOLATION-1", self.jumps(x - u64::from(self.before)))?;
        let distance = if self.above { band.error(logs, x) } else { -band.error(logs + count, x) };
        let radius = decided("VIOLATION-1", band.radius(x))?;
        require("VIOLATION-1", distance > radius, || {
            format!("the distance {distance}/{W} is not above {radius}/{W}")
        })
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let (band, class, x) = (&self.band, self.band.class, self.x);
        let function = if self.psi { "psi" } else { "theta" };
        let (relation, sign) = if self.above { ('>', '+') } else { ('<', '-') };
        let place = if self.before { "for all real x just below" } else { "at x =" };
        Ok(format!("{function}(x;{class}) {relation} x/{} {sign} {band} {place} {x}", class.phi()))
    }
}
