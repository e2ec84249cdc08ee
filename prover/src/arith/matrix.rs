//! Small matrices of big integers. A matrix is its rows, and a vector multiplies from the left.

use rug::Integer;
use rug::ops::{NegAssign, RemRoundingAssign};

pub type Vector = Vec<Integer>;
pub type Matrix = Vec<Vector>;

pub fn identity(size: usize) -> Matrix {
    scalar(size, &Integer::from(1))
}

pub fn scalar(size: usize, value: &Integer) -> Matrix {
    let entry = |i, j| if i == j { value.clone() } else { Integer::ZERO };
    (0..size).map(|i| (0..size).map(|j| entry(i, j)).collect()).collect()
}

pub fn transposed(matrix: &[Vector]) -> Matrix {
    (0..matrix[0].len()).map(|j| matrix.iter().map(|row| row[j].clone()).collect()).collect()
}

/// The sum of the rows, with these coefficients.
pub fn combination(coefficients: &[Integer], rows: &[Vector]) -> Vector {
    let mut sum = vec![Integer::new(); rows[0].len()];
    for (coefficient, row) in coefficients.iter().zip(rows).filter(|(c, _)| **c != 0) {
        for (total, entry) in sum.iter_mut().zip(row) {
            *total += coefficient * entry;
        }
    }
    sum
}

pub fn product(left: &[Vector], right: &[Vector]) -> Matrix {
    left.iter().map(|row| combination(row, right)).collect()
}

/// For a divisor of every entry.
pub fn divided(mut matrix: Matrix, divisor: &Integer) -> Matrix {
    matrix.iter_mut().flatten().for_each(|entry| entry.div_exact_mut(divisor));
    matrix
}

/// The bits of the largest entry.
pub fn bits(matrix: &[Vector]) -> u32 {
    matrix.iter().flatten().map(Integer::significant_bits).max().unwrap_or(0)
}

/// A matrix of fractions.
#[derive(Clone, Debug, PartialEq)]
pub struct Fractions {
    pub numerators: Matrix,
    /// It is positive.
    pub denominator: Integer,
}

impl Fractions {
    pub fn in_lowest_terms(self) -> Self {
        let entries = self.numerators.iter().flatten();
        let common = entries.fold(self.denominator.clone(), |gcd, entry| gcd.gcd(entry));
        Self {
            numerators: divided(self.numerators, &common),
            denominator: self.denominator / common,
        }
    }
}

/// Bareiss's elimination, of as many columns as there are rows. It gives the determinant of those, unless that is 0.
/// The later columns are then multiplied by their adjugate.
fn eliminate(rows: &mut [Vector]) -> Option<Integer> {
    let mut last_pivot = Integer::from(1);
    for column in 0..rows.len() {
        let found = (column..rows.len()).find(|&i| rows[i][column] != 0)?;
        if found != column {
            rows.swap(column, found);
            rows[column].iter_mut().for_each(NegAssign::neg_assign);
        }
        let pivot_row = std::mem::take(&mut rows[column]);
        for row in rows.iter_mut().filter(|row| !row.is_empty()) {
            let multiple = std::mem::take(&mut row[column]);
            for (entry, above) in row.iter_mut().zip(&pivot_row).skip(column + 1) {
                *entry *= &pivot_row[column];
                *entry -= &multiple * above;
                entry.div_exact_mut(&last_pivot);
            }
        }
        last_pivot.clone_from(&pivot_row[column]);
        rows[column] = pivot_row;
    }
    Some(last_pivot)
}

pub fn determinant(mut matrix: Matrix) -> Integer {
    eliminate(&mut matrix).unwrap_or_default()
}

/// The inverse, over the size of the determinant. The matrix must have one.
pub fn inverse(matrix: &[Vector]) -> Fractions {
    let size = matrix.len();
    let mut rows = beside(matrix, identity(size));
    let determinant = eliminate(&mut rows).expect("a basis has an inverse");
    let adjugate = rows.into_iter().map(|mut row| row.split_off(size)).collect();
    let sign = determinant.clone().signum();
    Fractions { numerators: divided(adjugate, &sign), denominator: determinant.abs() }
}

/// Each row of `left`, followed by that of `right`.
pub fn beside(left: &[Vector], right: Matrix) -> Matrix {
    left.iter()
        .zip(right)
        .map(|(left, right)| left.iter().cloned().chain(right).collect())
        .collect()
}

/// The upper triangular Hermite basis of the lattice that the rows and modulus·Zⁿ span.
pub fn hermite(rows: &[Vector], modulus: &Integer) -> Matrix {
    let size = rows[0].len();
    let mut basis = scalar(size, modulus);
    for mut row in rows.iter().cloned() {
        for (column, pivot_row) in basis.iter_mut().enumerate() {
            row[column..].iter_mut().for_each(|entry| entry.rem_euc_assign(modulus));
            while row[column] != 0 {
                let quotient = Integer::from(&pivot_row[column] / &row[column]);
                subtract(&mut pivot_row[column..], &quotient, &row[column..]);
                std::mem::swap(pivot_row, &mut row);
            }
            pivot_row[column + 1..].iter_mut().for_each(|entry| entry.rem_euc_assign(modulus));
        }
    }
    for column in 1..size {
        let (above, below) = basis.split_at_mut(column);
        for row in above {
            let quotient = row[column].clone().div_rem_floor(below[0][column].clone()).0;
            subtract(row, &quotient, &below[0]);
        }
    }
    basis
}

/// A basis of the integer vectors v with v·matrix ≡ 0 modulo a prime.
pub fn kernel_modulo(matrix: &[Vector], prime: &Integer) -> Matrix {
    let (size, width) = (matrix.len(), matrix[0].len());
    let mut basis = scalar(size, prime);
    let mut free: Vec<_> = beside(matrix, identity(size)).into_iter().enumerate().collect();
    for column in 0..width {
        free.iter_mut().for_each(|(_, row)| row[column].rem_euc_assign(prime));
        let Some(found) = free.iter().position(|(_, row)| row[column] != 0) else { continue };
        let (_, pivot_row) = free.remove(found);
        let reciprocal = pivot_row[column].clone().invert(prime).expect("the modulus is prime");
        for (_, row) in &mut free {
            let multiple = Integer::from(&row[column] * &reciprocal) % prime;
            subtract(&mut row[column..], &multiple, &pivot_row[column..]);
        }
    }
    for (place, mut row) in free {
        basis[place] = row.split_off(width).into_iter().map(|entry| entry % prime).collect();
    }
    basis
}

/// row −= multiple·other.
pub fn subtract(row: &mut [Integer], multiple: &Integer, other: &[Integer]) {
    for (entry, term) in row.iter_mut().zip(other) {
        *entry -= multiple * term;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random_matrix(random: &mut fastrand::Rng, height: usize, width: usize) -> Matrix {
        (0..height).map(|_| (0..width).map(|_| random.i32(-20..=20).into()).collect()).collect()
    }

    /// Every vector of three entries from 0 to modulus − 1.
    fn residues(modulus: u32) -> impl Iterator<Item = Vector> {
        (0..modulus.pow(3))
            .map(move |n| (0..3).map(|k| (n / modulus.pow(k) % modulus).into()).collect())
    }

    fn spans(basis: &[Vector], vector: &[Integer]) -> bool {
        let Fractions { numerators, denominator } = inverse(basis);
        combination(vector, &numerators).iter().all(|entry| entry.is_divisible(&denominator))
    }

    #[test]
    fn a_matrix_times_its_inverse_is_the_identity() {
        let mut random = fastrand::Rng::with_seed(1);
        for size in 2..9 {
            let mut matrix = random_matrix(&mut random, size, size);
            matrix[0][0] = Integer::ZERO;
            let Fractions { numerators, denominator } = inverse(&matrix);
            assert_eq!(product(&matrix, &numerators), scalar(size, &denominator));
        }
    }

    #[test]
    fn the_kernel_has_just_the_vectors_that_vanish() {
        let mut random = fastrand::Rng::with_seed(2);
        for prime in [2, 3, 5].repeat(10) {
            let width = random.usize(1..4);
            let matrix = random_matrix(&mut random, 3, width);
            let basis = kernel_modulo(&matrix, &prime.into());
            for vector in residues(prime) {
                let vanishes =
                    combination(&vector, &matrix).iter().all(|c| c.is_divisible_u(prime));
                assert_eq!(spans(&basis, &vector), vanishes);
            }
        }
    }

    #[test]
    fn the_hermite_basis_spans_the_rows_and_does_not_depend_on_them() {
        let mut random = fastrand::Rng::with_seed(3);
        for modulus in [4, 6, 9].repeat(10) {
            let mut rows = random_matrix(&mut random, 3, 3);
            rows[2] = rows[2].iter().map(|entry| entry.clone() * 6).collect();
            let reduced = |vector: Vector| vector.into_iter().map(|c| c.mod_u(modulus)).collect();
            let members: std::collections::BTreeSet<Vec<u32>> =
                residues(modulus).map(|c| reduced(combination(&c, &rows))).collect();
            let basis = hermite(&rows, &modulus.into());
            for vector in residues(modulus) {
                assert_eq!(spans(&basis, &vector), members.contains(&reduced(vector.clone())));
            }
            let first = rows[0].clone();
            subtract(&mut rows[1], &5.into(), &first);
            rows.reverse();
            assert_eq!(hermite(&rows, &modulus.into()), basis);
        }
    }
}
