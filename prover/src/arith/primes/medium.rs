//! Primes with many multiples in a piece of the sieve that fits the first-level cache.
//!
//! A turn of the wheel is the eight multiples p·(30k + r). It spans p bytes, and its masks depend
//! only on p mod 30, so each residue has its own unrolled loop, as in primesieve. Only whole turns
//! are made: they run over into the next piece, or into a margin on either side of the block.

use super::wheel::{NUMBERS_PER_BYTE, RESIDUES, bit_of, clearing_mask};
use super::{patterns, seeds};

/// The primes above `patterns::LIMIT` and up to this are medium.
pub const LIMIT: u64 = 16_384;
/// The bytes on either side of a block that a turn may reach.
pub const MARGIN: usize = LIMIT as usize;
const PIECE_BYTES: usize = 32 * 1024;

struct Prime {
    /// ⌊p/30⌋.
    quotient: u32,
    /// The byte, margin included, of the next multiple of 30p.
    turn: u32,
}

pub struct MediumPrimes {
    by_residue: [Vec<Prime>; 8],
}

impl MediumPrimes {
    /// The medium primes needed to sieve up to `to`.
    pub fn new(to: u64) -> Self {
        let mut by_residue: [Vec<Prime>; 8] = Default::default();
        for &p in seeds::between(patterns::LIMIT, LIMIT.min(to.isqrt())) {
            by_residue[bit_of(p as usize) % 8].push(Prime { quotient: p / 30, turn: 0 });
        }
        MediumPrimes { by_residue }
    }

    /// Crosses off all their multiples, themselves included, from a block that starts at the number
    /// `base`. `padded` is the block with a margin on each side.
    pub fn cross_off(&mut self, padded: &mut [u8], base: u64) {
        for (primes, residue) in self.by_residue.iter_mut().zip(RESIDUES) {
            for prime in primes {
                let p = 30 * u64::from(prime.quotient) + residue as u64;
                prime.turn = (MARGIN as u64 - base / NUMBERS_PER_BYTE % p) as u32;
            }
        }
        let block_end = padded.len() - MARGIN;
        for start in (MARGIN..block_end).step_by(PIECE_BYTES) {
            let end = block_end.min(start + PIECE_BYTES);
            let reach = &mut padded[..end + MARGIN];
            self.turn::<0>(reach);
            self.turn::<1>(reach);
            self.turn::<2>(reach);
            self.turn::<3>(reach);
            self.turn::<4>(reach);
            self.turn::<5>(reach);
            self.turn::<6>(reach);
            self.turn::<7>(reach);
        }
    }

    /// For p ≡ `RESIDUES[INDEX]`, makes each turn that starts before the last `MARGIN` bytes.
    #[inline(never)]
    fn turn<const INDEX: usize>(&mut self, reach: &mut [u8]) {
        let residue = RESIDUES[INDEX];
        let end = reach.len().saturating_sub(MARGIN);
        for prime in &mut self.by_residue[INDEX] {
            let quotient = prime.quotient as usize;
            let mut turn = prime.turn as usize;
            while turn < end {
                for cofactor in RESIDUES {
                    let offset = quotient * cofactor + residue * cofactor / 30;
                    // SAFETY: turn < end, and offset = ⌊p·cofactor/30⌋ < p ≤ MARGIN.
                    let byte = unsafe { &mut *reach.as_mut_ptr().add(turn).add(offset) };
                    *byte &= clearing_mask(residue * cofactor);
                }
                turn += 30 * quotient + residue;
            }
            prime.turn = turn as u32;
        }
    }
}
