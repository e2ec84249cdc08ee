//! Factors of integers, of polynomials modulo a prime, and of binary forms.

pub(crate) mod forms;
pub(crate) mod integers;
pub(crate) mod modular;
