//! From files to a verdict: loading, scheduling and estimates of work.
//! No condition of a kind lives here, and no estimate lives elsewhere.

pub mod certificate;
mod estimates;
mod heading;
pub mod load;
pub mod options;
mod pool;
pub mod report;
pub mod schedule;
pub mod verify;
