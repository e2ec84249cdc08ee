//! F(x,y) = ax³ + bx²y + cxy² + dy³.

use rug::Integer;
use serde::{Deserialize, Serialize};

/// The coefficients [a, b, c, d].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CubicForm(pub [i64; 4]);

impl CubicForm {
    pub fn new(coefficients: [i64; 4]) -> Self {
        Self(coefficients)
    }

    pub fn at(&self, x: &Integer, y: &Integer) -> Integer {
        let [a, b, c, d] = self.0;
        let y_squared = y.clone().square();
        ((x.clone() * a + y * b) * x + &y_squared * c) * x + y_squared * y * d
    }

    /// Negative for one real root, positive for three, and 0 for a repeated factor.
    pub fn discriminant(&self) -> Integer {
        let [a, b, c, d] = self.0.map(i128::from);
        let (ad, bc) = (a * d, b * c);
        Integer::from(bc).square()
            - Integer::from(a * c) * (c * c) * 4
            - Integer::from(b * d) * (b * b) * 4
            + (Integer::from(bc) * 18 - Integer::from(ad) * 27) * ad
    }
}
