//! Where a polynomial is a square, by a sieve on 64 arguments at a time.

use rug::Integer;

/// Each leaves at most about half of the arguments.
const MODULI: [u32; 18] = [64, 63, 55, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 49, 25];

/// Each h from `first` to `last` at which the polynomial is a square, with the root that is not negative.
/// The coefficients run from the highest power down.
pub(super) fn square_values(polynomial: &[Integer], first: i64, last: i64) -> Vec<(i64, Integer)> {
    let useful = (last - first).max(1).ilog2().saturating_sub(3) as usize;
    let mut filters: Vec<_> = MODULI
        .iter()
        .take(useful)
        .map(|&modulus| Filter::new(polynomial, modulus, first))
        .collect();
    let mut found = Vec::new();
    for start in (first..=last).step_by(64) {
        let in_range = u64::MAX >> (63 - (last - start).min(63));
        let mut open = filters.iter_mut().fold(in_range, |open, filter| open & filter.next_word());
        while open != 0 {
            let h = start + i64::from(open.trailing_zeros());
            let value = polynomial.iter().fold(Integer::new(), |sum, c| sum * h + c);
            if value.is_perfect_square() {
                found.push((h, value.sqrt()));
            }
            open &= open - 1;
        }
    }
    found
}

/// The arguments at which the polynomial is a square modulo a number up to 64.
struct Filter {
    /// Bit h is for the argument h.
    pattern: u128,
    modulus: u32,
    /// The residue of the next argument.
    offset: u32,
    /// 64, reduced.
    stride: u32,
}

impl Filter {
    fn new(polynomial: &[Integer], modulus: u32, first: i64) -> Self {
        let squares = (0..=modulus / 2).fold(0u64, |set, root| set | 1 << (root * root % modulus));
        let residues: Vec<_> = polynomial.iter().map(|c| c.mod_u(modulus)).collect();
        let value = |h: u32| residues.iter().fold(0, |sum, c| (sum * h + c) % modulus);
        let period = (0..modulus).fold(0, |set, h| set | u128::from(squares >> value(h) & 1) << h);
        let pattern =
            (0..128).step_by(modulus as usize).fold(0, |all, shift| all | period << shift);
        let offset = first.rem_euclid(modulus.into()) as u32;
        Self { pattern, modulus, offset, stride: 64 % modulus }
    }

    fn next_word(&mut self) -> u64 {
        let word = (self.pattern >> self.offset) as u64;
        self.offset += self.stride;
        if self.offset >= self.modulus {
            self.offset -= self.modulus;
        }
        word
    }
}

#[test]
fn the_sieve_finds_the_squares_that_testing_each_value_does() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut total = 0;
    for _ in 0..100 {
        let polynomial = [random.i64(0..3), random.i64(0..5), random.i64(-9..9), random.i64(-9..9)];
        let first = random.i64(-300..10);
        let last = first + (random.i64(0..20_000) >> random.u32(0..14)) - 1;
        let root = |h: i64| {
            let value = polynomial.iter().fold(0, |sum, c| sum * h + c);
            value.checked_isqrt().filter(|root| root * root == value).map(|root| (h, root.into()))
        };
        let naive: Vec<_> = (first..=last).filter_map(root).collect();
        assert_eq!(square_values(&polynomial.map(Integer::from), first, last), naive);
        total += naive.len();
    }
    assert!(total > 100);
}
