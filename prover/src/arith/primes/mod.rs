//! Primes and their logarithms.
