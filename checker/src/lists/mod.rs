//! Lists of solutions: what they say, the methods that prove them complete, and the kinds that
//! state them.

pub mod algebraic;
pub mod cubic;
pub mod entries;
pub mod fields;
pub mod limited;
pub mod list;
pub mod methods;
pub mod problem;
pub mod reducible;
pub mod skolem;
pub mod thue;
pub mod values;
