//! One module for each kind of certificate: its fields, and a `prove` function that finds them.
//!
//! These are the public names of what the private modules `data` and `prove` define.

pub use crate::data::{AnyCertificate, AnyKind, Certificate, Claim, Fact, Kind};

/// The fields of the kinds that only [`AnyCertificate`] holds. The command proves them.
pub mod later {
    pub use crate::data::algebraic::Algebraic;
    pub use crate::data::binary::Binary;
    pub use crate::data::corridor::Corridor;
    pub use crate::data::elliptic::Elliptic;
    pub use crate::data::limited::Limited;
    pub use crate::data::reducible::{Line, Reducible};
    pub use crate::data::skolem::{Prime, Skolem, Slice};
}

/// θ and ψ beyond the sieve.
pub mod analytic {
    pub use crate::data::analytic::Analytic;
    #[doc(hidden)]
    pub use crate::data::analytic::{MAX_X0, cited_height, conductors};
    #[doc(hidden)]
    pub use crate::prove::analytic::Terms;
    pub use crate::prove::analytic::prove;
}

/// Theta files joined into one range.
pub mod coverage {
    pub use crate::data::coverage::Coverage;
    #[doc(hidden)]
    pub use crate::data::coverage::{Sums, TableRow as Row, W, class_index, rows};
    #[doc(hidden)]
    pub use crate::prove::coverage::prove_with_first_scale;
    pub use crate::prove::coverage::{Totals, prove, sieve};
}

/// The denominators of the hypergeometric polynomials, factorised.
pub mod denominators {
    pub use crate::data::denominators::{Denominators, Factorisation as Row};
    pub use crate::prove::denominators::prove;
    #[doc(hidden)]
    pub use crate::prove::denominators::prove_cubic;
}

/// A bound on θ and ψ for all real x in a range.
pub mod envelope {
    pub use crate::data::envelope::{Envelope, Shape};
    pub use crate::prove::envelope::{End, Scope, prove};
    #[doc(hidden)]
    pub use crate::prove::envelope::{Survey, Worst};
}

/// One r at which the denominator is far above its rate.
pub mod excess {
    pub use crate::data::excess::Excess;
    pub use crate::prove::excess::prove;
}

/// Partial quotients in blocks.
pub mod fraction {
    #[doc(hidden)]
    pub use crate::data::fraction::MAX_DIRECT;
    pub use crate::data::fraction::{Block, Fraction, Largest, MAX_TERMS};
    pub use crate::prove::fraction::prove;
    #[doc(hidden)]
    pub use crate::prove::fraction::{cost, prove_past, terms_for};
}

/// How fast the denominators grow, for every r.
pub mod growth {
    #[doc(hidden)]
    pub use crate::arith::excess::log_excess_curve;
    pub use crate::data::growth::{Bound, Constants, Growth, GrowthForm as Form, Method, Piece};
    #[doc(hidden)]
    pub use crate::data::growth::{Statement, limit_rate};
    pub use crate::prove::growth::{Effort, prove, prove_with};
    #[doc(hidden)]
    pub use crate::prove::growth::{
        Extremes, cost, cost_with, default_rate, forecast, forecast_extremes, standard_rates,
    };
}

/// The quantities of the paper's Table 3.
pub mod ingredients {
    pub use crate::data::ingredients::{Character, Ingredients, Zeros};
    pub use crate::prove::ingredients::prove;
}

/// Irrationality measures.
pub mod measure {
    #[doc(hidden)]
    pub use crate::data::measure::Speeds;
    pub use crate::data::measure::{Gain, Measure, Pair};
    #[doc(hidden)]
    pub use crate::prove::measure::{Approximation, Candidates, SEARCH_DIGITS};
    pub use crate::prove::measure::{Plan, Request, prove};
}

/// The least value in the paper's Lemma 5.1(a).
pub mod minimum {
    pub use crate::data::minimum::Minimum;
    pub use crate::prove::minimum::prove;
}

/// The power of 3 in the numerators.
pub mod numerators {
    pub use crate::data::numerators::{Numerators, PowerOfThree as Row};
    #[doc(hidden)]
    pub use crate::prove::numerators::exponent;
    pub use crate::prove::numerators::prove;
}

/// The paper's search for pairs.
pub mod search {
    pub use crate::data::search::{BestPair as Row, Search};
    pub use crate::prove::search::prove;
}

/// Prime counts and logarithm sums, segment by segment. [`coverage::sieve`] proves them.
pub mod theta {
    pub use crate::data::theta::{DEFAULT_SCALE, Segment, Theta};
    #[doc(hidden)]
    pub use crate::data::theta::{FINEST_SCALE, FIRST_SEGMENT_END};
    #[doc(hidden)]
    pub use crate::prove::theta::{cost, file_ranges, remaining_cost, segment_start};
}

/// Every solution of |Ax³ − By³| ≤ K or of Ax³ − By³ = K.
pub mod thue {
    pub use crate::data::thue::{MAX_BOUND, MAX_COEFFICIENT, MAX_VALUE, Relation, Solution, Thue};
    pub use crate::solve::released::thue::{Request, prove};
}

/// One measure for all pairs at once.
pub mod uniform {
    pub use crate::data::uniform::Uniform;
    #[doc(hidden)]
    pub use crate::prove::uniform::log10_c1;
    pub use crate::prove::uniform::prove;
}

/// One point at which θ or ψ is outside a bound.
pub mod violation {
    pub use crate::data::violation::{Function, Side, Sign, Violation};
    #[doc(hidden)]
    pub use crate::prove::violation::highest_psi;
    pub use crate::prove::violation::prove;
}
