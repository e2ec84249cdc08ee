//! What every kind has in common, and the macro that makes one type of them all.

use super::list::List;
use super::{AnyCertificate, Certificate};
use crate::format::Digest;

/// What each kind says of itself.
pub trait Claim {
    /// The part of its file's name after the kind. It tells requests apart.
    fn label(&self) -> String;

    /// The certificates that it names.
    fn rests_on(&self) -> Vec<&Digest> {
        Vec::new()
    }

    /// What it states exactly. Two certificates of one kind and label that differ on a fact cannot both hold.
    fn facts(&self) -> Vec<Fact> {
        Vec::new()
    }

    /// The list of solutions that it states, if it states one.
    fn list(&self) -> Option<List> {
        None
    }
}

/// A question that has one true answer, and the answer that a certificate gives.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fact {
    /// As a noun phrase, such as `the counts of primes in (0, 100]`.
    pub question: String,
    pub answer: serde_json::Value,
}

impl Fact {
    pub fn new(question: impl Into<String>, answer: impl serde::Serialize) -> Self {
        let answer = serde_json::to_value(answer).expect("certificates have string keys");
        Self { question: question.into(), answer }
    }
}

/// A type that is one of the variants of [`AnyCertificate`].
pub trait AnyKind: Claim + Clone {
    const KIND: &'static str;

    fn inside(certificate: &AnyCertificate) -> Option<&Self>;

    fn into_any(self) -> AnyCertificate;
}

/// A type that is one of the variants of [`Certificate`].
pub trait Kind: Claim + Clone + Into<Certificate> {
    const NAME: &'static str;

    fn within(certificate: &Certificate) -> Option<&Self>;

    #[doc(hidden)]
    fn within_any(_certificate: &AnyCertificate) -> Option<&Self> {
        None
    }
}

impl<T: Kind> AnyKind for T {
    const KIND: &'static str = T::NAME;

    fn inside(certificate: &AnyCertificate) -> Option<&Self> {
        T::within_any(certificate)
    }

    fn into_any(self) -> AnyCertificate {
        Into::<Certificate>::into(self).into()
    }
}

/// An enum with a variant for each of these kinds.
macro_rules! one_of {
    ($(#[$attribute:meta])* $any:ident: $($module:ident::$kind:ident = $name:literal,)*) => {
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        #[serde(tag = "kind")]
        $(#[$attribute])*
        pub enum $any {
            $(#[serde(rename = $name)] $kind($module::$kind),)*
        }

        impl $any {
            /// The names of the kinds. Each rests only on earlier ones.
            pub const KINDS: &[&str] = &[$($name),*];

            pub fn kind(&self) -> &'static str {
                match self {
                    $(Self::$kind(_) => $name,)*
                }
            }

            pub fn claim(&self) -> &dyn Claim {
                match self {
                    $(Self::$kind(claim) => claim,)*
                }
            }
        }

        $(impl From<$module::$kind> for $any {
            fn from(claim: $module::$kind) -> Self {
                Self::$kind(claim)
            }
        })*
    };
}

/// A function that finds one variant in an enum of kinds.
macro_rules! variant_finder {
    ($function:ident, $any:ident::$kind:ident) => {
        fn $function(certificate: &$any) -> Option<&Self> {
            match certificate {
                $any::$kind(claim) => Some(claim),
                _ => None,
            }
        }
    };
}

/// `AnyCertificate` for all kinds, and `Certificate` for the first.
macro_rules! kinds {
    (
        first: [$($module:ident::$kind:ident = $name:literal,)*]
        later: [$($later_module:ident::$later:ident = $later_name:literal,)*]
    ) => {
        one_of! {
            /// A certificate of any kind.
            #[non_exhaustive]
            AnyCertificate: $($module::$kind = $name,)* $($later_module::$later = $later_name,)*
        }

        one_of! {
            /// A certificate of one of the kinds of version 0.1.0. [`AnyCertificate`] has the later ones too.
            Certificate: $($module::$kind = $name,)*
        }

        impl AnyCertificate {
            pub(crate) fn profile(&self) -> profile::Profile {
                match self {
                    $(Self::$kind(claim) => profile::Profiled::profile(claim),)*
                    $(Self::$later(claim) => profile::Profiled::profile(claim),)*
                }
            }

            /// A copy, if the kind is one of those of [`Certificate`].
            pub fn released(&self) -> Option<Certificate> {
                match self {
                    $(Self::$kind(claim) => Some(claim.clone().into()),)*
                    $(Self::$later(_) => None,)*
                }
            }
        }

        impl From<Certificate> for AnyCertificate {
            fn from(certificate: Certificate) -> Self {
                match certificate {
                    $(Certificate::$kind(claim) => claim.into(),)*
                }
            }
        }

        $(impl Kind for $module::$kind {
            const NAME: &'static str = $name;

            variant_finder!(within, Certificate::$kind);
            variant_finder!(within_any, AnyCertificate::$kind);
        })*

        $(impl AnyKind for $later_module::$later {
            const KIND: &'static str = $later_name;

            variant_finder!(inside, AnyCertificate::$later);

            fn into_any(self) -> AnyCertificate {
                self.into()
            }
        })*
    };
}
