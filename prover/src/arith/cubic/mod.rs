//! Binary cubic forms, and the lattice of one that has a single real root.

pub(crate) mod field;
mod form;
pub(crate) mod lattice;
pub(crate) mod matrix;
pub(crate) mod norm;
pub(crate) mod reduction;

pub use form::CubicForm;
