//! The problems that `solve` and `jobs` are asked.

use crate::arith::decimal::Decimal;
use crate::batch::Family;
use crate::parse::{self, Parameter};
use crate::{Error, Refusal};
use clap::{Args, ValueHint};
use std::path::PathBuf;

#[derive(Args)]
#[group(skip)]
pub struct Problems {
    /// Such as '|x^3 - 2y^3| <= 100', 'y^2 + y = x^3 - x' or '[0,0,1,-1,0]'
    #[arg(allow_hyphen_values = true, group = "problems")]
    pub problem: Option<String>,
    /// Read one problem from each line of this file, or with - from standard input. A # starts a comment
    #[arg(long, value_name = "PATH", value_hint = ValueHint::FilePath, group = "problems")]
    pub file: Option<PathBuf>,
    /// Give a letter each of these values: k=-100..100, with both ends, or k=1,2,5. May be repeated
    #[arg(long = "for", value_name = "LETTER=VALUES", requires = "problems")]
    pub parameters: Vec<Parameter>,
    /// For a form: certify the list only for |y| <= Y
    #[arg(long, value_name = "Y", value_parser = parse::large_decimal, requires = "problems")]
    pub y_limit: Option<Decimal>,
}

impl Problems {
    pub fn family(&self) -> Result<Family, Refusal> {
        let parameters = self.parameters.clone();
        match (&self.problem, &self.file) {
            (Some(text), _) => Family::typed(text, parameters),
            (None, Some(path)) => Family::in_file(path, parameters),
            (None, None) => Err(Error::Input("give a problem in quotes, or --file".into()).into()),
        }
    }
}
