//! From bytes to typed values: the FORM conditions that speak of one file.

pub mod digest;
pub mod fields;
pub mod file;
pub mod json;
pub mod values;
