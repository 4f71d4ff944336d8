"""The implicit equation of a plane hyperelliptic curve, which is what CGAL takes.

It is the polynomial of the lowest degree through enough of the curve's points modulo a large prime.
"""

import ast
import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import count, islice

from .implicit import FIRST_NODE, PRIME
from .programs import Json


def value(node: ast.expr, variables: dict[str, int]) -> int:
    match node:
        case ast.Constant(int(number)):
            return number
        case ast.Name(name):
            return variables[name]
        case ast.UnaryOp(ast.USub(), operand):
            return -value(operand, variables)
        case ast.BinOp(left, operator, right):
            a, b = value(left, variables), value(right, variables)
            match operator:
                case ast.Add():
                    return a + b
                case ast.Sub():
                    return a - b
                case ast.Mult():
                    return a * b % PRIME
                case ast.Div():
                    return a * pow(b, -1, PRIME) % PRIME
                case ast.Pow():
                    return pow(a, b, PRIME)
    raise ValueError(f"cannot evaluate {ast.unparse(node)}")


def points(curve: Json) -> Iterator[tuple[int, int]]:
    p, x, y = (
        ast.parse(text.replace("^", "**"), mode="eval").body for text in [curve["p"], *curve["coords"]]
    )
    for t in count(FIRST_NODE):
        square = value(p, {"t": t}) % PRIME
        s = pow(square, (PRIME + 1) // 4, PRIME)
        if s * s % PRIME == square:
            yield value(x, {"t": t, "s": s}), value(y, {"t": t, "s": s})


def first_relation(columns: Iterator[list[int]]) -> list[int] | None:
    """The factors with which the first dependent column and those before it sum to zero."""
    reduced: list[tuple[int, list[int], list[int]]] = []
    for column in columns:
        factors = [0] * len(reduced) + [1]
        for pivot, other, its_factors in reduced:
            scale = column[pivot]
            column = [(a - scale * b) % PRIME for a, b in zip(column, other, strict=True)]
            factors[: len(its_factors)] = [
                (a - scale * b) % PRIME for a, b in zip(factors, its_factors, strict=False)
            ]
        if not any(column):
            return factors
        pivot = next(index for index, entry in enumerate(column) if entry)
        inverse = pow(column[pivot], -1, PRIME)
        reduced.append((pivot, [a * inverse % PRIME for a in column], [a * inverse % PRIME for a in factors]))
    return None


def as_fraction(residue: int) -> Fraction:
    (a, b), (u, v) = (PRIME, residue), (0, 1)
    while 2 * b * b > PRIME:
        (a, b), (u, v) = (b, a % b), (v, u - a // b * v)
    return Fraction(b, v)


def root_terms(curve: Json, highest_degree: int = 12) -> dict[tuple[int, int], int]:
    """The coprime coefficients, by their powers of x and y."""
    powers = [(i, degree - i) for degree in range(highest_degree + 1) for i in range(degree + 1)]
    # By Bézout's theorem no other curve of that degree has so many of the points.
    samples = list(islice(points(curve), highest_degree**2 + 1))
    relation = first_relation(
        [pow(x, i, PRIME) * pow(y, j, PRIME) % PRIME for x, y in samples] for i, j in powers
    )
    if relation is None:
        raise ValueError(f"the curve's degree is above {highest_degree}")
    fractions = [as_fraction(factor) for factor in relation]
    scale = math.lcm(*(fraction.denominator for fraction in fractions))
    return {power: int(c * scale) for power, c in zip(powers, fractions, strict=False) if c}
