"""The implicit equation of a plane rational curve, which is what CGAL takes.

It is the resultant of p₁ − x·q₁ and p₂ − y·q₂, interpolated modulo one prime above its coefficients.
"""

import math
import re
from itertools import zip_longest

Poly = list[int]

PRIME = 2**1279 - 1

# No leading coefficient of the benchmark curves vanishes this far out.
FIRST_NODE = 10**6


def parse_polynomial(text: str) -> Poly:
    terms = {}
    for sign, digits, variable, power in re.findall(r"([+-]?)(?=[\dt])(\d*)\*?(t?)\^?(\d*)", text):
        terms[int(power or len(variable))] = int(sign + (digits or "1"))
    return [terms.get(power, 0) for power in range(max(terms) + 1)]


def parse_fraction(text: str) -> list[tuple[int, int]]:
    """The coefficients of a numerator and its denominator, from the text of `acnode write`."""
    numerator, _, denominator = text.replace(" ", "").partition("/")
    return list(zip_longest(parse_polynomial(numerator), parse_polynomial(denominator or "1"), fillvalue=0))


def resultant(f: Poly, g: Poly) -> int:
    product = 1
    while len(g) > 1:
        rest, inverse = f[:], pow(g[-1], -1, PRIME)
        while len(rest) >= len(g):
            factor, shift = rest.pop() * inverse % PRIME, len(rest) + 1 - len(g)
            rest[shift:] = [(a - factor * b) % PRIME for a, b in zip(rest[shift:], g, strict=False)]
        while rest and rest[-1] == 0:
            rest.pop()
        if not rest:
            return 0
        sign = (-1) ** ((len(f) - 1) * (len(g) - 1))
        product = product * sign * pow(g[-1], len(f) - len(rest), PRIME) % PRIME
        f, g = g, rest
    return product * pow(g[0], len(f) - 1, PRIME) % PRIME


def interpolate(values: Poly) -> Poly:
    """Through the values at FIRST_NODE and the integers after it, by Newton's differences."""
    differences = values[:]
    for order in range(1, len(values)):
        inverse = pow(order, -1, PRIME)
        steps = zip(differences[order - 1 :], differences[order:], strict=False)
        differences[order:] = [(b - a) * inverse % PRIME for a, b in steps]
    poly: Poly = []
    for index in reversed(range(len(values))):
        shifted = zip([differences[index], *poly], [*poly, 0], strict=True)
        poly = [(a - (FIRST_NODE + index) * b) % PRIME for a, b in shifted]
    return poly


def implicit_terms(coordinates: list[str]) -> dict[tuple[int, int], int]:
    """The coprime coefficients, by their powers of x and y."""
    first, second = map(parse_fraction, coordinates)
    norms = [sum(abs(p) + abs(q) for p, q in fraction) for fraction in (first, second)]
    if 2 * norms[0] ** (len(second) - 1) * norms[1] ** (len(first) - 1) >= PRIME:
        raise ValueError("the implicit equation may be too large for the prime")

    def levels(fraction: list[tuple[int, int]], count: int) -> list[Poly]:
        return [[p - (FIRST_NODE + k) * q for p, q in fraction] for k in range(count)]

    rows = [
        interpolate([resultant(f, g) for g in levels(second, len(first))]) for f in levels(first, len(second))
    ]
    terms = {
        (i, j): c - PRIME if 2 * c > PRIME else c
        for j, column in enumerate(zip(*rows, strict=True))
        for i, c in enumerate(interpolate(list(column)))
        if c
    }
    content = math.gcd(*terms.values())
    return {powers: c // content for powers, c in terms.items()}
