//! The embedding and the leaves of the method `baker`, for forms of each signature.

use super::Random;
use super::search::{form, roots};
use crate::algebra::form::Form;
use crate::algebra::matrix::Matrix;
use crate::kernel::{IBig, Real, UBig};
use crate::lists::methods::baker::Vector;
use crate::lists::methods::baker::embedding::Embedding;
use crate::lists::methods::baker::lattice::Lattice;
use crate::lists::methods::baker::leaf::{Leaf, Norms, Sifted};
use crate::lists::values::Sizes;

/// Irreducible forms. A large first coefficient makes norms below 1.
const FORMS: [&[i64]; 6] = [
    &[50, 0, -30, 1],
    &[1, 0, 0, 0, -2],
    &[1, 0, 0, 0, 0, -2],
    &[3, 1, -2, 0, 5, -1],
    &[1, 0, 0, 0, 0, 1, 0, -3],
    &[1, 0, 0, 0, 0, 0, 0, 0, -1, -1],
];

/// That of M.
fn embedding(f: &Form, bits: usize) -> Embedding {
    let lattice = Lattice::new(f, Matrix::identity(f.degree())).unwrap();
    Embedding::new(&lattice, &roots(f, bits).unwrap().enclose(f).unwrap()).unwrap()
}

#[test]
fn the_values_from_rough_roots_hold_those_from_fine_ones() {
    let mut random = Random(6);
    for f in FORMS.map(form) {
        let [rough, fine] = [64, 1000].map(|bits| embedding(&f, bits));
        for _ in 0..20 {
            let v = Vector::from_iter((0..f.degree()).map(|_| IBig::from(random.within(99)) << 80));
            for (outer, inner) in rough.values(&v, 2000).iter().zip(fine.values(&v, 2000)) {
                assert!(outer.lower().le(&inner) && inner.le(&outer.upper()), "{f:?} at {v:?}");
            }
        }
    }
}

#[test]
fn a_leaf_keeps_a_vector_that_is_just_within_its_bounds() {
    let mut random = Random(7);
    for f in FORMS.map(form) {
        let (embedding, basis) = (embedding(&f, 100), Matrix::identity(f.degree()));
        let vectors =
            (0..16).map(|_| Vector::from_iter(f.0[1..].iter().map(|_| random.within(1).into())));
        let sparse = basis.rows().iter().cloned();
        for v in sparse.chain(vectors).filter(|v| !v.iter().all(IBig::is_zero)) {
            let factors = embedding.norms(&v, 100).into_iter();
            let value = factors.fold(Real::int(f.0[0].clone()), |product, factor| product * factor);
            let size = UBig::try_from((value + Real::ratio(1, 2)).floor().unwrap()).unwrap();
            let norms = Norms::new(&Sizes { least: size.clone(), most: size }, &f.0[0]);
            let sizes = embedding.sizes(&v, 100).into_iter();
            let reciprocals = sizes.map(|size| Real::ratio(999, 1000) / size).collect();
            let negative = Vector::from_iter(v.iter().map(|coordinate| -coordinate));
            let mut is_kept = false;
            let note = |point| {
                is_kept |= matches!(point, Sifted::Kept(mu) if mu == v || mu == negative);
                Ok(())
            };
            Leaf::new(&embedding, &basis, reciprocals).unwrap().sift(&basis, &norms, note).unwrap();
            assert!(is_kept, "{f:?} at {v:?}");
        }
    }
}
