//! Tests of private parts. They lie here so that the kernel's folder holds nothing but code.

mod algebraic;
mod baker;
mod curves;
mod forms;
mod growth;
mod leaf;
mod limited;
mod reread;
mod search;
mod series;
mod sieve;
mod skolem;
mod standing;

use crate::kernel::{Fields, Json, Result, object};

fn read<K>(reader: fn(&mut Fields) -> Result<K>, value: serde_json::Value) -> K {
    object(reader)(&Json::parse(value.to_string().as_bytes()).unwrap()).unwrap()
}

/// Marsaglia's xorshift, from a seed other than 0.
struct Random(u64);

impl Random {
    /// An integer from −size to size.
    fn within(&mut self, size: i64) -> i64 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 % (2 * size + 1).cast_unsigned()).cast_signed() - size
    }
}

/// The checker counts on an overflow to stop it, in whatever profile it is built.
#[test]
#[should_panic(expected = "overflow")]
fn an_overflow_stops_the_checker() {
    crate::kernel::div_up(std::hint::black_box(i128::MIN), 1);
}
