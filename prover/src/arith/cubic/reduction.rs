//! Lattice reduction in three dimensions, in doubles. A poor result costs time, never truth.

use super::matrix::IDENTITY;
use std::array::from_fn;

/// Multipliers that add up to more than this have used up the accuracy of the doubles.
const MOST_GROWTH: f64 = (1u64 << 24) as f64;

/// Rounding can make a reduction go round in a circle.
const MOST_SWEEPS: usize = 100_000;

/// A change of basis with determinant 1.
pub struct Reduction {
    /// The new vectors, in terms of the old.
    pub vectors: [[i64; 3]; 3],
    /// Whether they are reduced. If not, go on from freshly computed ones.
    pub finished: bool,
}

fn dot(u: &[f64; 3], v: &[f64; 3]) -> f64 {
    u[0] * v[0] + u[1] * v[1] + u[2] * v[2]
}

/// Shortens each vector by multiples of another, or by the sum or difference of the others, while that helps.
pub fn reduce(mut basis: [[f64; 3]; 3]) -> Reduction {
    let mut vectors = IDENTITY;
    for _ in 0..MOST_SWEEPS {
        let mut shortened = false;
        for i in 0..3 {
            let (j, k) = ((i + 1) % 3, (i + 2) % 3);
            for (s, t) in [(1, 0), (0, 1), (1, 1), (1, -1)] {
                let along: [f64; 3] = from_fn(|n| s as f64 * basis[j][n] + t as f64 * basis[k][n]);
                let share = dot(&basis[i], &along) / dot(&along, &along);
                if share.abs() <= 0.51 || share.is_nan() {
                    continue;
                }
                // A large multiplier is right in its leading places, and the rest come next time.
                let times = share.round().clamp(-1e15, 1e15);
                let moved: [i64; 3] = from_fn(|n| s * vectors[j][n] + t * vectors[k][n]);
                let grown = moved.iter().any(|&n| (n as f64 * times).abs() > MOST_GROWTH);
                if grown && vectors != IDENTITY {
                    return Reduction { vectors, finished: false };
                }
                for n in 0..3 {
                    basis[i][n] -= times * along[n];
                    vectors[i][n] -= times as i64 * moved[n];
                }
                if grown {
                    return Reduction { vectors, finished: false };
                }
                shortened = true;
            }
        }
        if !shortened {
            break;
        }
    }
    Reduction { vectors, finished: true }
}

#[test]
fn a_sheared_cube_is_undone() {
    let basis = [[1.0, 0.0, 0.0], [517.0, 1.0, 0.0], [-40_003.0, 77.0, 1.0]];
    let Reduction { vectors, finished } = reduce(basis);
    assert!(finished);
    assert_eq!(super::matrix::Matrix::of(vectors).determinant(), 1);
    for v in vectors {
        let short: [f64; 3] = from_fn(|n| (0..3).map(|i| v[i] as f64 * basis[i][n]).sum());
        assert_eq!(dot(&short, &short), 1.0);
    }
}
