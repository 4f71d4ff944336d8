"""Curves whose shape is known."""

import random

from acnode import Curve

NODE = Curve("t^2-1, t^3-t")
CIRCLE = Curve("(1-t^2)/(1+t^2), 2t/(1+t^2)")
TREFOIL = Curve(
    "-2t(3t^2-5)/(t^2+1)^2, -(3t^4-12t^2+1)/(t^2+1)^2, -2t(t^2-3)(3t^2-1)/(t^2+1)^3",
)


def endless():
    """Its topology takes far longer than any test may."""
    source = random.Random(0)
    rows = [[source.randint(1, 10**6) for _ in range(161)] for _ in range(4)]
    return Curve.rational(rows[:2], rows[2:])
