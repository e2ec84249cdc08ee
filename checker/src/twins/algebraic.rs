//! The enclosure of a root, against exact signs.

use crate::algebra::polynomial::Polynomial;
use crate::kernel::IBig;

/// With few places Newton's method is far off, and only the radius makes up for it.
#[test]
fn the_enclosure_of_a_root_has_a_change_of_sign() {
    for constant in 1..98 {
        let rising = Polynomial([1, -3, 100, -constant].map(IBig::from).into());
        for places in [0, 1, 2, 3, 4, 5, 9, 70] {
            let (centre, radius) = rising.root(places);
            let value = |z: IBig| rising.shifted(&z, places).coefficient(0).clone();
            assert!(value(&centre - &radius) < IBig::ZERO, "{constant} {places}");
            assert!(value(&centre + &radius) > IBig::ZERO, "{constant} {places}");
        }
    }
}
