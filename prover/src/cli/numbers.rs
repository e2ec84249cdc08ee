//! Numbers as they are typed on the command line.

use crate::arith::surd::{Mobius, Surd};
use crate::parse::{self, Real};
use crate::{Error, Result};
use clap::Args;
use rug::Integer;

/// A whole number that fits `T`.
pub fn whole<T: TryFrom<Integer>>(text: &str) -> std::result::Result<T, String> {
    let value = parse::integer(text)?;
    let reason = if value < 0 && T::try_from(Integer::from(-1)).is_err() {
        "must not be negative"
    } else {
        "is too large"
    };
    T::try_from(value).map_err(|_| format!("{} {reason}", parse::quoted(text)))
}

#[derive(Args)]
pub struct Number {
    /// Such as 'cbrt(2)' or '1/(2^(1/3)-1)'. One with no root sign, such as 2 or 5/2, stands for its cube root
    #[arg(value_name = "NUMBER", allow_hyphen_values = true)]
    text: String,
    /// Take (S*r + T)/(U*r + V) in place of the cube root r
    #[arg(long, value_name = "S,T,U,V", allow_hyphen_values = true, value_parser = parse::map)]
    map: Option<Mobius>,
}

impl Number {
    pub fn surd(&self) -> Result<Surd> {
        let surd = parse::surd(&self.text).map_err(Error::Input)?;
        match &self.map {
            None => Ok(surd),
            Some(map) if surd.is_cube_root() => Ok(Surd { map: map.clone(), ..surd }),
            Some(_) => Err(Error::Input(format!(
                "--map takes a plain cube root, and this is {surd}. Type the whole number out"
            ))),
        }
    }

    /// Any real algebraic number.
    pub fn real(&self) -> Result<Real> {
        match self.map {
            Some(_) => self.surd().map(Real::Surd),
            None => parse::real(&self.text).map_err(Error::Input),
        }
    }
}
