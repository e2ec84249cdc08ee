//! Partial quotients.
