//! Numbers as they are typed on the command line.

use clap::Args;
use rug::Integer;
use surdcert::arith::decimal::parse_integer;
use surdcert::arith::surd::{Mobius, Surd};
use surdcert::{Error, Result};

/// A whole number that fits `T`.
pub fn whole<T: TryFrom<Integer>>(text: &str) -> std::result::Result<T, String> {
    let value = parse_integer(text)?;
    let reason = if value < 0 && T::try_from(Integer::from(-1)).is_err() {
        "must not be negative"
    } else {
        "is too large"
    };
    T::try_from(value).map_err(|_| format!("{text} {reason}"))
}

#[derive(Args)]
pub struct Number {
    /// The radicand: a positive integer or fraction that is not a cube, such as 2 or 5/2
    #[arg(value_name = "N", allow_hyphen_values = true)]
    radicand: String,
    /// Take (S*r + T)/(U*r + V) in place of the cube root r of N
    #[arg(long, value_name = "S,T,U,V", allow_hyphen_values = true)]
    map: Option<Mobius>,
}

impl Number {
    pub fn surd(&self) -> Result<Surd> {
        Ok(Surd {
            radicand: self.radicand.parse().map_err(Error::Input)?,
            map: self.map.clone().unwrap_or_else(Mobius::identity),
        })
    }
}
