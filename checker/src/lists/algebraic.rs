//! `algebraic`: the claim of `fraction`, for a real root of a polynomial.

use crate::algebra::polynomial::Polynomial;
use crate::kernel::{
    Assumption, Ball, Block, Claim, Emit, Fields, IBig, Kind, Largest, Result, Store, UBig,
    any_list, big, check_blocks, cover, each, equal, expand, index, int, lemmas, list, object,
    require, short_big, such_that, wide, written,
};
use dashu_int::ops::{Abs, BitTest, DivRemEuclid};

pub struct Algebraic {
    pub polynomial: Polynomial,
    pub root: usize,
    pub numerator: IBig,
    pub places: usize,
    terms: u64,
    largest: Largest,
    pub blocks: Vec<Block>,
}

/// E, and 8 more places for the radius of the root's enclosure.
pub fn precision(bits: u64) -> usize {
    index(2 * bits + 4096 + 8)
}

impl Algebraic {
    pub fn last_bits(&self) -> u64 {
        self.blocks.last().map_or(0, |block| block.bits)
    }

    /// ALGEBRAIC-5: q_i ≤ Π (a_j + 1). It is tested early, as `bits` sets the cost of an expansion.
    fn check_bits(&self) -> Result {
        let mut most = 0;
        each("blocks", &self.blocks, |_, Block { from, to, largest, bits, .. }| {
            most += (to - from + 1) * wide(largest.value.bit_len());
            require("ALGEBRAIC-5", *bits <= most, || {
                format!("`bits` is {bits}, but the `largest` quotients so far allow at most {most}")
            })
        })
    }

    /// a_0, and the list 0, a_1, …, a_last, all settled as in ALGEBRAIC-4 with these `bits`.
    pub fn expand(&self, label: &'static str, last: u64, bits: u64) -> Result<(IBig, Vec<UBig>)> {
        let places = precision(bits);
        let (z, error) = self.polynomial.shifted(&self.numerator, self.places).root(places);
        let one = UBig::ONE << (self.places + places);
        let (whole, centre) = ((&self.numerator << places) + z).div_rem_euclid(one.as_ibig());
        // α = whole + u/v. A first step has the quotient 0, and proves that `whole` is a_0.
        let u = Ball { centre, error };
        let v = Ball { centre: one, error: UBig::ZERO };
        let mut found = Vec::new();
        expand(u, v, &mut |a: &UBig| {
            if wide(found.len()) <= last {
                found.push(a.clone());
            }
        });
        let next = wide(found.len());
        require(label, next > last, || format!("{places} binary places do not settle a_{next}"))?;
        Ok((whole, found))
    }
}

impl Kind for Algebraic {
    const NAME: &'static str = "algebraic";

    fn read(f: &mut Fields) -> Result<Algebraic> {
        let fits = |list: &Vec<IBig>| (3..=13).contains(&list.len()) && !list[0].is_zero();
        let bigs = such_that(any_list(short_big(300)), "3 to 13 bigs, the first not 0", fits);
        let polynomial = Polynomial(f.get("polynomial", bigs)?);
        let root = f.get("root", int(1..=12))?;
        let numerator = f.get("numerator", big(..))?;
        let places = f.get("places", int(0..=3000))?;
        let terms = f.get("terms", int(1..=10_000_000))?;
        let largest = f.get("largest", object(Largest::read))?;
        let is_short = |block: &Block| block.bits <= 50_000_000;
        let block = such_that(object(Block::read), "`bits` of at most 50000000", is_short);
        let blocks = f.get("blocks", list(block))?;
        Ok(Algebraic { polynomial, root, numerator, places, terms, largest, blocks })
    }
}

impl Claim for Algebraic {
    fn structure(&self, _: &Store) -> Result {
        let ranges = Vec::from_iter(self.blocks.iter().map(|block| (block.from - 1, block.to)));
        cover("FRACTION-1", "blocks", (0, self.terms), &ranges)?;
        let q = self.polynomial.shifted(&self.numerator, self.places);
        let sign = q.coefficient(0).signum() * q.0.iter().sum::<IBig>().signum();
        equal("ALGEBRAIC-1", "the sign of Q(0)*Q(1)", sign, IBig::NEG_ONE)?;
        let bend: IBig = (2..=q.degree()).map(|i| 4 * i * i * q.coefficient(i).abs()).sum();
        let slope = q.coefficient(1).abs();
        require("ALGEBRAIC-2", bend <= slope, || format!("{bend:?} is above |c_1| = {slope:?}"))?;
        self.check_bits()
    }

    fn check(&self, _: &Store) -> Result {
        let below = self.polynomial.roots_below(&self.numerator, self.places);
        equal("ALGEBRAIC-3", "`root`", self.root, below + 1)?;
        let (_, quotients) = self.expand("ALGEBRAIC-4", self.terms, self.last_bits())?;
        let expand = |emit: Emit| (1..).zip(quotients.iter().skip(1)).for_each(|(i, a)| emit(i, a));
        check_blocks(&self.blocks, &self.largest, expand)
    }

    fn statement(&self, _: &Store) -> Result<String> {
        let Algebraic { polynomial, root, numerator, places, terms, largest, blocks } = self;
        let powers = (2..=polynomial.degree()).rev().map(|i| format!("x^{i}"));
        let polynomial = written(&polynomial.0, powers.chain(["x".into(), "".into()]));
        let Largest { index, value } = largest;
        let bits = self.last_bits();
        let next = numerator + 1;
        let blocks = blocks.len();
        Ok(format!(
            "distinct real root {root} from the left of {polynomial} lies between \
             {numerator}/2^{places} and {next}/2^{places}; the largest of its partial quotients \
             a_1 to a_{terms} is a_{index} = {value}, and q_{terms} >= 2^{bits}; likewise in each \
             listed block (blocks: {blocks})"
        ))
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([10, 15])
    }
}
