//! What a certificate is about, as opposed to what it says of it. This sorts certificates and pairs them.

use crate::data::profile::{Key, Profile};
use crate::data::{AnyCertificate, READING_ORDER};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Subject {
    kind: Option<usize>,
    topic: Key,
    case: Key,
}

impl Subject {
    pub fn of(certificate: &AnyCertificate) -> Self {
        let Profile { topic, case, .. } = certificate.profile();
        Self {
            kind: READING_ORDER.iter().position(|&kind| kind == certificate.kind()),
            topic,
            case,
        }
    }

    /// What all cases of this topic share. It sorts as the subjects do.
    pub fn topic(&self) -> (Option<usize>, &Key) {
        (self.kind, &self.topic)
    }
}
