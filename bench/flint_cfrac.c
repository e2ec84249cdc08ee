/* The peer for `surdcert fraction 2`: FLINT's continued fraction of the cube root of 2.
 *
 *     cc -O2 -o flint_cfrac bench/flint_cfrac.c -lflint -lgmp -lm
 *     ./flint_cfrac TERMS
 *
 * Prints the index and the value of the largest of a_1, ..., a_TERMS. It expands one rational
 * approximation and does not prove that the quotients are those of the root.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>

int main(int argc, char **argv)
{
    char *end = NULL;
    slong terms = argc == 2 ? strtol(argv[1], &end, 10) : 0;
    if (terms < 1 || *end != '\0') {
        fprintf(stderr, "usage: flint_cfrac TERMS\n");
        return 2;
    }

    /* 3.424 bits a quotient (Lochs's theorem), and six standard deviations to spare. */
    ulong bits = 3.424 * terms + 16 * sqrt(terms) + 32;

    /* root = floor(2^(1/3) * 2^bits) / 2^bits, reduced by a shift so that no gcd is timed. */
    fmpq_t root, rest;
    fmpq_init(root);
    fmpq_init(rest);
    fmpz *numerator = fmpq_numref(root), *denominator = fmpq_denref(root);
    fmpz_one(numerator);
    fmpz_mul_2exp(numerator, numerator, 3 * bits + 1);
    fmpz_root(numerator, numerator, 3);
    ulong twos = fmpz_val2(numerator);
    fmpz_fdiv_q_2exp(numerator, numerator, twos);
    fmpz_mul_2exp(denominator, denominator, bits - twos);

    fmpz *quotients = _fmpz_vec_init(terms + 1);
    if (fmpq_get_cfrac(quotients, rest, root, terms + 1) <= terms) {
        fprintf(stderr, "flint_cfrac: the precision ran out\n");
        return 1;
    }

    slong largest = 1;
    for (slong index = 2; index <= terms; index++)
        if (fmpz_cmp(quotients + index, quotients + largest) > 0)
            largest = index;
    flint_printf("%wd ", largest);
    fmpz_print(quotients + largest);
    printf("\n");
    return 0;
}
