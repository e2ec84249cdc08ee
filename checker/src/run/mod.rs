//! From files to a verdict: loading, scheduling and estimates of work.
//! No condition of a kind lives here, and no estimate lives elsewhere.

pub mod certificate;
mod estimates;
mod heading;
pub mod load;
mod pool;
pub mod verify;
