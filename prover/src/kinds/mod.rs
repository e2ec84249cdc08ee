//! One module for each kind of certificate: its fields, and how to find them.

pub mod analytic;
pub mod coverage;
pub mod denominators;
pub mod envelope;
pub mod excess;
pub mod fraction;
pub mod growth;
pub mod ingredients;
pub mod measure;
pub mod minimum;
pub mod numerators;
pub mod search;
pub mod theta;
pub mod thue;
pub mod uniform;
pub mod violation;

use crate::format::Digest;
use serde::{Deserialize, Serialize};

/// What each kind says of itself.
pub trait Claim {
    /// The part of its file's name after the kind. It tells requests apart.
    fn label(&self) -> String;

    /// The certificates that it names.
    fn rests_on(&self) -> Vec<&Digest> {
        Vec::new()
    }
}

/// A type that is one of the variants of [`Certificate`].
pub trait Kind: Claim + Clone + Into<Certificate> {
    const NAME: &'static str;

    fn within(certificate: &Certificate) -> Option<&Self>;
}

macro_rules! kinds {
    ($($module:ident::$kind:ident),*) => {
        /// A certificate of any kind.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[serde(tag = "kind", rename_all = "lowercase")]
        pub enum Certificate {
            $($kind($module::$kind)),*
        }

        impl Certificate {
            /// The names of the kinds. Each rests only on earlier ones.
            pub const KINDS: &[&str] = &[$(stringify!($module)),*];

            pub fn kind(&self) -> &'static str {
                match self {
                    $(Self::$kind(_) => stringify!($module)),*
                }
            }

            pub fn claim(&self) -> &dyn Claim {
                match self {
                    $(Self::$kind(claim) => claim),*
                }
            }
        }

        $(
            impl From<$module::$kind> for Certificate {
                fn from(claim: $module::$kind) -> Self {
                    Self::$kind(claim)
                }
            }

            impl Kind for $module::$kind {
                const NAME: &'static str = stringify!($module);

                fn within(certificate: &Certificate) -> Option<&Self> {
                    match certificate {
                        Certificate::$kind(claim) => Some(claim),
                        _ => None,
                    }
                }
            }
        )*
    };
}

kinds!(
    theta::Theta,
    coverage::Coverage,
    analytic::Analytic,
    denominators::Denominators,
    growth::Growth,
    fraction::Fraction,
    measure::Measure,
    thue::Thue,
    envelope::Envelope,
    violation::Violation,
    ingredients::Ingredients,
    numerators::Numerators,
    minimum::Minimum,
    excess::Excess,
    uniform::Uniform,
    search::Search
);
