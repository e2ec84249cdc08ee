//! The layout of the sieve: 30 numbers to a byte, as in primesieve.
//!
//! Bit i of byte j stands for 30j + `RESIDUES[i]`, and is set while that number may be prime.

/// The primes that the layout leaves out.
pub const WHEEL_PRIMES: [u64; 3] = [2, 3, 5];
pub const RESIDUES: [usize; 8] = [1, 7, 11, 13, 17, 19, 23, 29];
pub const NUMBERS_PER_BYTE: u64 = 30;
pub const NUMBERS_PER_WORD: u64 = 8 * NUMBERS_PER_BYTE;

/// The bit of n, for n prime to 30: ⌊8r/30⌋ takes the residues to 0, …, 7.
#[inline(always)]
pub const fn bit_of(n: usize) -> usize {
    n * 4 / 15
}

/// The number that a bit stands for.
#[inline(always)]
pub const fn number_at(bit: usize) -> u64 {
    (bit / 8) as u64 * NUMBERS_PER_BYTE + RESIDUES[bit % 8] as u64
}

/// The mask that clears n, prime to 30, from its byte.
#[inline(always)]
pub const fn clearing_mask(n: usize) -> u8 {
    !(1 << (bit_of(n) % 8))
}

/// Entry n has the bits of a word that stand for numbers up to n.
pub static BITS_UP_TO: [u64; NUMBERS_PER_WORD as usize] = {
    let mut masks = [0; NUMBERS_PER_WORD as usize];
    let mut n = 1;
    while n < masks.len() {
        masks[n] = masks[n - 1];
        if number_at(bit_of(n)) == n as u64 {
            masks[n] |= 1 << bit_of(n);
        }
        n += 1;
    }
    masks
};

/// The bits that stand for numbers ≡ `residue` mod 12. They are the same in every word, as 12 | 240.
pub const fn bits_mod_12(residue: u64) -> u64 {
    let mut mask = 0;
    let mut bit = 0;
    while bit < 64 {
        if number_at(bit) % 12 == residue {
            mask |= 1 << bit;
        }
        bit += 1;
    }
    mask
}
