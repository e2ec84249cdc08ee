//! The representatives of the method `baker`, against what Lemma 28 says of them.

use super::{Random, read};
use crate::algebra::form::Form;
use crate::algebra::inverse::inverse;
use crate::algebra::matrix::Matrix;
use crate::kernel::{IBig, Real, UBig};
use crate::lists::methods::baker::branch::Branch;
use crate::lists::methods::baker::cells::Record;
use crate::lists::methods::baker::lattice::Lattice;
use crate::lists::methods::baker::matveev::Matveev;
use crate::lists::methods::baker::{Baker, Vector};
use crate::lists::methods::near::Near;
use crate::lists::values::Sizes;
use serde_json::Value;
use std::collections::BTreeSet;

/// The proof of a fixture with no limit on its boxes, and the form after its change.
fn fixture(name: &str) -> (Baker, Form) {
    let path = format!("{}/../tests/fixtures/v1/{name}.json", env!("CARGO_MANIFEST_DIR"));
    let mut whole: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    whole["proof"].as_object_mut().unwrap().remove("method");
    let mut baker = read(Baker::read, whole["proof"].take());
    (baker.points, baker.representatives) = (u64::MAX, u64::MAX);
    let coefficients = whole["form"].as_array().unwrap().iter();
    let form = Form(coefficients.map(|a| a.as_str().unwrap().parse().unwrap()).collect());
    let changed = form.changed(&baker.bounded.change);
    (baker, changed)
}

fn up_to_sign(v: Vector) -> Vector {
    Vector::from_iter(v.iter().map(|coordinate| -coordinate)).max(v)
}

/// v·ε^power, where this is the matrix of the unit ε.
fn times_power(mut v: Vector, unit: &Matrix, power: i64) -> Vector {
    // The adjugate is the inverse, up to sign.
    let factor = if power < 0 { unit.adjugate().unwrap() } else { unit.clone() };
    for _ in 0..power.abs() {
        v = factor.combine(&v);
    }
    v
}

/// Divides random vectors whose |a·N| is a size by the nearest product of units. Each must become a
/// representative. Returns how many different ones are met, and how many there are.
fn reduce_random_vectors(name: &str, least: u32, most: u32) -> (usize, usize) {
    let (baker, form) = fixture(name);
    let n = form.degree();
    let sizes = Sizes { least: least.into(), most: UBig::from(most) };
    let near = Near::new(&form, &sizes.most, &baker.bounded.search.roots).unwrap();
    let embedding = baker.embedding(&near).unwrap();
    let mut representatives = BTreeSet::new();
    let keep = |mu| {
        representatives.insert(up_to_sign(mu));
        Ok(())
    };
    baker.walk(&near, &sizes, &embedding, keep).unwrap();

    let lattice = Lattice::new(&form, Matrix::square(&baker.lattice, n).unwrap()).unwrap();
    let units = Vec::from_iter(baker.units.iter().map(|u| lattice.multiplication(u).unwrap()));
    let logs = |v: &Vector| embedding.logs(v, 100);
    // The last place is left out, as the others settle it.
    let unit_logs = baker.units.iter().map(|unit| logs(unit)[..units.len()].to_vec());
    let to_exponents = inverse(unit_logs.collect()).unwrap();
    let nearest =
        |x: Real| i64::try_from((x + Real::ratio(1, 2)).lower().floor().unwrap()).unwrap();

    let mut random = Random(28);
    let mut met = BTreeSet::new();
    for round in 0..12_000 {
        let v = Vector::from_iter((0..n).map(|_| random.within(2 + round % 7).into()));
        let norm = embedding.norms(&v, 100).into_iter().reduce(|x, y| x * y).unwrap();
        let size = nearest((&norm * Real::int(form.0[0].clone())).abs());
        if !(i64::from(least)..=most.into()).contains(&size) {
            continue;
        }
        let centre = norm.ln() / Real::int(n);
        let offsets = Vec::from_iter(logs(&v).iter().map(|log| log - &centre));
        let mut mu = v.clone();
        for (l, unit) in units.iter().enumerate() {
            let terms = offsets.iter().zip(&to_exponents).map(|(offset, row)| offset * &row[l]);
            mu = times_power(mu, unit, -nearest(terms.reduce(|x, y| x + y).unwrap()));
        }
        let mu = up_to_sign(mu);
        assert!(representatives.contains(&mu), "{name}: {v:?} reduces to {mu:?}");
        met.insert(mu);
    }
    (met.len(), representatives.len())
}

#[test]
fn random_vectors_of_small_norm_reduce_to_representatives() {
    for name in ["baker", "baker-tree", "baker-complex", "baker-empty"] {
        for (least, most) in [(1, 300), (60, 100)] {
            let (met, all) = reduce_random_vectors(name, least, most);
            assert!(met >= 5 && met * 20 >= all, "{name}: only {met} of {all} were met");
        }
    }
}

/// Beside Matveev's constant this term is lost in the rounding, so the constant is taken away.
#[test]
fn the_first_bound_has_the_term_in_e() {
    let (baker, form) = fixture("baker");
    let most = UBig::ONE;
    let near = Near::new(&form, &most, &baker.bounded.search.roots).unwrap();
    let mut matveev = Matveev::new(&near, &[]);
    matveev.c = Real::int(0);
    // ln(1 + 4E) ≤ 3 up to E = 4.7713….
    for (hundredths, holds) in [(477, true), (478, false)] {
        let e = Real::ratio(hundredths, 100);
        let branch = Branch { place: 0, e, distance_logs: Vec::new(), inverse: Vec::new() };
        assert_eq!(matveev.check(&branch, &IBig::ONE).is_ok(), holds);
    }
}

/// The estimate of work counts on few points reaching the intervals. Here nearly all 10^8 would.
#[test]
fn cells_that_are_too_large_to_sieve_are_refused() {
    let (mut baker, form) = fixture("baker-long4");
    let record = |splits: &[u8], step: [[i128; 3]; 3]| Record {
        splits: splits.to_vec(),
        step: step.map(|row| row.map(IBig::from).to_vec()).to_vec(),
    };
    let long = 9_998_999_999_990_002;
    baker.cells = vec![
        record(&[1], [[99_989_999_999_900_010_000, 1, 1], [-long, 1, 0], [1, 0, 0]]),
        record(&[], [[1, 10_000, 10_001], [0, 1, long], [0, 0, 1]]),
    ];
    baker.points = 102_000_000;
    let sizes = Sizes { least: UBig::ONE, most: UBig::ONE };
    let near = Near::new(&form, &sizes.most, &baker.bounded.search.roots).unwrap();
    let embedding = baker.embedding(&near).unwrap();
    let fault = baker.walk(&near, &sizes, &embedding, |_| Ok(())).unwrap_err();
    assert_eq!(fault.condition, Some("BAKER-9"));
    assert!(fault.message.ends_with("more than 204000 strays"), "{fault}");
}

#[test]
fn an_inverse_holds_the_adjugate_over_the_determinant() {
    let mut random = Random(5);
    let mut singular = 0;
    for round in 0..600 {
        let n = 1 + round % 6;
        // Rows of very different sizes, with many zeros.
        let row = |i: usize| (0..n).map(|_| IBig::from(random.within(2)) << (70 * i)).collect();
        let matrix = Matrix::square(&Vec::from_iter((0..n).map(row)), n).unwrap();
        let rough = |row: &Vec<IBig>| row.iter().map(|x| Real::int_at(x.clone(), 60)).collect();
        let found = inverse(matrix.rows().iter().map(rough).collect());
        let Some(adjugate) = matrix.adjugate() else {
            assert!(found.is_none(), "{matrix:?}");
            singular += 1;
            continue;
        };
        let exact = |x: &IBig| Real::int_at(x.clone(), 2000);
        let entries = found.unwrap().into_iter().flatten();
        for (entry, minor) in entries.zip(adjugate.rows().iter().flatten()) {
            let product = entry * exact(&matrix.determinant());
            assert!(product.lower().le(&exact(minor)) && exact(minor).le(&product.upper()));
        }
    }
    assert!((50..300).contains(&singular), "{singular}");
}
