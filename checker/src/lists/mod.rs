//! Lists of solutions: what they say, the methods that prove them complete, and the kinds that
//! state them.

pub mod algebraic;
pub mod binary;
mod condition;
pub mod cubic;
pub mod elliptic;
pub mod entries;
pub mod fields;
pub mod limited;
pub mod line;
pub mod list;
pub mod methods;
pub mod problem;
pub mod reducible;
pub mod roots;
pub mod skolem;
pub mod thue;
pub mod values;

use crate::kernel::Claim;
use list::Listing;
use std::any::Any;

/// The claim as a list, if its kind states one.
pub fn listing(claim: &dyn Claim) -> Option<&dyn Listing> {
    fn of_kind<K: Listing>(claim: &dyn Claim) -> Option<&dyn Listing> {
        let listing: &K = <dyn Any>::downcast_ref(claim)?;
        Some(listing)
    }
    let kinds = [
        of_kind::<binary::Binary>,
        of_kind::<elliptic::Elliptic>,
        of_kind::<limited::Limited>,
        of_kind::<reducible::Reducible>,
        of_kind::<skolem::Skolem>,
        of_kind::<thue::Thue>,
    ];
    kinds.iter().find_map(|of_kind| of_kind(claim))
}
