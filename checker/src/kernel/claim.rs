//! What every kind of certificate provides, and how one finds those that it rests on.

use crate::kernel::{Assumption, Digest, Fault, Fields, Json, Result, digest};
use std::any::Any;
use std::collections::BTreeMap;
use std::marker::PhantomData;

/// A kind of certificate: a section of the specification.
pub trait Kind: Claim + Sized {
    /// The value of `kind`.
    const NAME: &'static str;

    /// Reads every field but `format` and `kind` (FORM-4).
    fn read(fields: &mut Fields) -> Result<Self>;
}

/// The conditions of a certificate that is well formed, and what follows from them.
///
/// A method may run before the certificates that this one rests on are checked, but only after
/// the [`Claim::structure`] of each has passed.
pub trait Claim: Any + Send + Sync {
    /// Each certificate that this one rests on.
    fn rests_on(&self) -> Vec<Reference<'_>> {
        Vec::new()
    }

    /// Tests the conditions marked †, which are quick and never skipped.
    fn structure(&self, _store: &Store) -> Result {
        Ok(())
    }

    /// Tests all other conditions.
    fn check(&self, store: &Store) -> Result;

    /// The claim in words, built from the fields. If the certificate is taken as given, `check`
    /// has not run, so this must not count on any of its conditions.
    fn statement(&self, store: &Store) -> Result<String>;

    /// What the step from the conditions to the claim takes on trust.
    fn assumes(&self) -> Vec<Assumption> {
        Vec::new()
    }
}

/// A digest, and the kind of certificate that it must name.
pub type Reference<'a> = (&'a Digest, &'static str);

/// A field that names a certificate of kind `K`.
pub struct Link<K>(pub Digest, PhantomData<K>);

impl<K: Kind> Link<K> {
    pub fn read(json: &Json) -> Result<Link<K>> {
        Ok(Link(digest(json)?, PhantomData))
    }

    pub fn reference(&self) -> Reference<'_> {
        (&self.0, K::NAME)
    }
}

/// The claims under check, by digest.
#[derive(Default)]
pub struct Store<'a>(BTreeMap<&'a Digest, &'a dyn Claim>);

impl<'a> Store<'a> {
    pub fn insert(&mut self, digest: &'a Digest, claim: &'a dyn Claim) {
        self.0.insert(digest, claim);
    }

    /// The certificate that a field names, if it is here and of the right kind (FORM-5).
    pub fn get<K: Kind>(&self, link: &Link<K>) -> Result<&'a K> {
        let found = self.0.get(&link.0).and_then(|&claim| <dyn Any>::downcast_ref(claim));
        found.ok_or_else(|| missing(link.reference()))
    }

    /// The certificates that a list names, in its order.
    pub fn get_all<K: Kind>(&self, links: &[Link<K>]) -> Result<Vec<&'a K>> {
        links.iter().map(|link| self.get(link)).collect()
    }
}

/// The fault for a reference that no certificate answers.
pub fn missing((digest, kind): Reference) -> Fault {
    Fault::new("FORM-5", format!("no {kind} certificate at hand has the digest {digest}"))
}
