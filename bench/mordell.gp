\\ The integer points of y^2 = x^3 + k by the route that the prover takes, with PARI's unconditional thue for the forms.

\\ The forms (a, 3b, 3c, d), as [a, b, c, d].
forms(k) = {
  my(found = List(), most_h = sqrtint(4 * abs(k) \ 3), s, c, d);
  for(a = 1, sqrtnint(256 * abs(k) \ 27, 4),
    for(h = -most_h, most_h,
      if(issquare(h^3 + k * a^2, &s),
        for(b = 0, a - 1,
          c = (b^2 - h) / a;
          d = (2 * s + 3 * a * b * c - 2 * b^3) / a^2;
          if(denominator([c, d]) == 1, listput(found, [a, b, c, d]))))));
  for(b = 1, sqrtint(most_h),
    for(c = 0, 2 * b - 1,
      d = (4 * k / b^2 + 3 * c^2) / (4 * b);
      if(denominator(d) == 1, listput(found, [0, b, c, d]))));
  found;
}

\\ The solutions of (a, 3b, 3c, d) = 1. For a = 0 the form is y times a quadratic, and so y is 1 or -1.
solutions(a, b, c, d) = {
  if(gcd([a, 3 * b, 3 * c, d]) > 1, return([]));
  if(a, return(thue(thueinit(Pol([a, 3 * b, 3 * c, d]), 1), 1)));
  concat([[[x, y] | x <- nfroots(, Pol([3 * b * y, 3 * c, d * y - 1])), denominator(x) == 1] | y <- [1, -1]]);
}

points(k) = {
  my(found = List(), x, y);
  foreach(forms(k), form,
    my([a, b, c, d] = form);
    foreach(solutions(a, b, c, d), s,
      x = (b^2 - a * c) * s[1]^2 + (b * c - a * d) * s[1] * s[2] + (c^2 - b * d) * s[2]^2;
      if(issquare(x^3 + k, &y), listput(found, [x, y]); listput(found, [x, -y]))));
  Set(found);
}
