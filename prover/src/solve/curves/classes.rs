//! Finds the forms that are equivalent to an earlier one, and so need no proof of their own.

use crate::arith::field::reduction;
use crate::arith::form::{Change, Form};
use crate::data::proof::Proof;
use rug::Integer;

/// Two reduced bases of one lattice have these coordinates in each other.
const SHORT: [[i32; 2]; 8] = [[1, 0], [0, 1], [1, 1], [1, -1], [-1, 0], [0, -1], [-1, -1], [-1, 1]];

/// The first form of each class that has been met.
#[derive(Default)]
pub(crate) struct Classes(Vec<First>);

struct First {
    place: usize,
    reduced: Form,
    /// Takes the reduced form back to the one in the certificate.
    back: Change,
}

impl Classes {
    /// The proof `equivalent` for the form at this place. If there is none, the form begins a class.
    pub fn meet(&mut self, place: usize, form: &Form) -> Option<Proof> {
        let reducing = reduction::reduced(form);
        let reduced = form.after(&reducing);
        let values = SHORT.map(|[x, y]| reduced.at(&x.into(), &y.into()));
        for first in &self.0 {
            if let Some(step) = short_change(&reduced, &values, &first.reduced) {
                let change = reducing.then(&step).then(&first.back);
                return Some(Proof::Equivalent { to: first.place, change });
            }
        }
        self.0.push(First { place, reduced, back: reducing.inverse() });
        None
    }
}

/// A change with short columns that takes one form to the other. The first has these values at the short vectors.
fn short_change(form: &Form, values: &[Integer; 8], target: &Form) -> Option<Change> {
    let giving = |place: usize| {
        let wanted = &target.coefficients()[place];
        SHORT.into_iter().zip(values).filter(move |(_, value)| *value == wanted)
    };
    let columns = giving(0).flat_map(|(u, _)| giving(target.degree()).map(move |(v, _)| (u, v)));
    columns
        .filter(|([p, r], [q, s])| (p * s - q * r).abs() == 1)
        .map(|([p, r], [q, s])| Change::new([[p, q], [r, s]]))
        .find(|change| form.after(change) == *target)
}

#[test]
fn a_scrambled_form_is_taken_back_to_the_first_of_its_class() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let form = Form::new((0..random.u32(4..6)).map(|_| random.i32(-3..=3)));
        if form.discriminant() == 0 {
            continue;
        }
        let step = |change: Change, _| change.then(&Change::new([[random.i32(-4..5), 1], [1, 0]]));
        let scrambled = form.after(&(0..3).fold(Change::identity(), step));
        let mut classes = Classes::default();
        assert_eq!(classes.meet(7, &form), None);
        let Some(Proof::Equivalent { to: 7, change }) = classes.meet(8, &scrambled) else {
            panic!("{form:?} and {scrambled:?} are equivalent");
        };
        assert_eq!(scrambled.after(&change), form);
    }
}
