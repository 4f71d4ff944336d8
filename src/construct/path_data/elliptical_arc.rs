//! The command `A` as a circular arc, or as conics. Its ends stay as they are.
//!
//! An ellipse is a circle after a linear map, which keeps midpoints, bulges and the weights of conics.
//! All is computed in balls, and rounded once.

use rug::Rational;

use crate::arith::Ball;
use crate::curve::Segment;

/// Near a half turn the bulge is a square root of a difference, which keeps half of these bits.
const PRECISION: i64 = 256;

/// The largest bulges, 106° and 205° of the circle, that become one conic and two. The rest become four.
const MOST_BULGES: [f64; 2] = [0.5, 1.25];

/// Beyond this bulge the size of the arc is more sensitive to its chord than the bulge is.
const NEARLY_WHOLE: f64 = 2.0;

type Vector = [Ball; 2];

pub(super) struct EllipticalArc {
    /// They differ.
    pub ends: [[f64; 2]; 2],
    /// From end to end, before those were rounded.
    pub chord: [Rational; 2],
    /// Positive.
    pub radii: [Rational; 2],
    pub degrees: Rational,
    pub is_large: bool,
    pub is_counter_clockwise: bool,
}

impl EllipticalArc {
    /// One, two or four. A number in them is infinite if it is beyond the range of doubles.
    pub fn segments(&self) -> Vec<Segment> {
        let is_circle = self.radii[0] == self.radii[1];
        let ellipse = Ellipse {
            radii: self.radii.each_ref().map(|radius| Ball::from_rational(radius, PRECISION)),
            axis: if is_circle {
                [1.0, 0.0].map(Ball::from)
            } else {
                Ball::direction(&self.degrees, PRECISION)
            },
        };
        let ends = self.ends.map(|end| end.map(Ball::from));
        // The exact chord tells a half turn from nearly one, whose centre would be 10⁻⁸ away.
        let mut bulge =
            self.bulge(&ellipse, &self.chord.each_ref().map(|x| Ball::from_rational(x, PRECISION)));
        if bulge.to_f64().abs() > NEARLY_WHOLE {
            bulge = self.bulge(&ellipse, &combined(&ends[1], &(-1.0).into(), &ends[0]));
        }
        if is_circle {
            return vec![Segment::arc(self.ends, bulge.to_f64())];
        }
        let halvings = MOST_BULGES.iter().filter(|&&most| bulge.to_f64().abs() > most).count();
        let mut conics = Vec::new();
        ellipse.add_conics(ends.each_ref(), &bulge, halvings, &mut conics);
        conics
    }

    fn bulge(&self, ellipse: &Ellipse, chord: &Vector) -> Ball {
        let (one, [x, y]) = (Ball::from(1.0), ellipse.to_unit_circle(chord));
        // The square of the sine of half the angle. Radii that are too small grow until it is 1.
        let square = product(&x, &x).add(&product(&y, &y), PRECISION).scaled(-2);
        let rest = one.sub(&square, PRECISION);
        let size = if rest.sign().is_some_and(|sign| sign.is_gt()) {
            let (sine, sum) = (square.sqrt(PRECISION), one.add(&rest.sqrt(PRECISION), PRECISION));
            if self.is_large { sum.div(&sine, PRECISION) } else { sine.div(&sum, PRECISION) }
        } else {
            one
        };
        if self.is_counter_clockwise { size } else { size.neg() }
    }
}

struct Ellipse {
    radii: Vector,
    /// The unit vector along the first radius.
    axis: Vector,
}

impl Ellipse {
    fn to_unit_circle(&self, vector: &Vector) -> Vector {
        let turned = rotated(vector, &[self.axis[0].clone(), self.axis[1].neg()]);
        [0, 1].map(|i| turned[i].div(&self.radii[i], PRECISION))
    }

    /// What a quarter turn of the circle does to a vector.
    fn conjugate(&self, vector: &Vector) -> Vector {
        let [x, y] = self.to_unit_circle(vector);
        rotated(&[product(&y.neg(), &self.radii[0]), product(&x, &self.radii[1])], &self.axis)
    }

    fn add_conics(&self, [from, to]: [&Vector; 2], bulge: &Ball, halvings: usize, conics: &mut Vec<Segment>) {
        let (one, square) = (Ball::from(1.0), product(bulge, bulge));
        let chord = combined(to, &one.neg(), from);
        let (middle, across) = (combined(from, &one.scaled(-1), &chord), self.conjugate(&chord));
        let (sum, difference) = (one.add(&square, PRECISION), one.sub(&square, PRECISION));
        if halvings > 0 {
            let apex = combined(&middle, &bulge.neg().scaled(-1), &across);
            let half = bulge.div(&one.add(&sum.sqrt(PRECISION), PRECISION), PRECISION);
            self.add_conics([from, &apex], &half, halvings - 1, conics);
            return self.add_conics([&apex, to], &half, halvings - 1, conics);
        }
        let control = combined(&middle, &bulge.neg().div(&difference, PRECISION), &across);
        let points = [from, &control, to].map(|point| point.each_ref().map(Ball::to_f64_or_zero));
        conics.push(Segment::bezier(&points, Some(&[1.0, difference.div(&sum, PRECISION).to_f64(), 1.0])));
    }
}

fn product(a: &Ball, b: &Ball) -> Ball {
    a.mul(b, PRECISION)
}

/// `base` + `factor` · `step`.
fn combined(base: &Vector, factor: &Ball, step: &Vector) -> Vector {
    [0, 1].map(|i| base[i].add(&product(factor, &step[i]), PRECISION))
}

fn rotated([x, y]: &Vector, [cosine, sine]: &Vector) -> Vector {
    combined(&[product(x, cosine), product(y, cosine)], sine, &[y.neg(), x.clone()])
}
