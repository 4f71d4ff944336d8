//! The untrimmed bisector of a plane curve and a line or a circle.
//!
//! Its points lie on the curve's normals, as far from their foot as from a foot on the rival.

use rug::Rational;

use super::locus::{QuadraticLocus, at_reciprocal, lone_point, reaches_infinity};
use super::offset::hodograph;
use crate::algebra::Fraction;
use crate::context::{Context, Work};
use crate::curve::{Curve, Map, check_digits, proper_parts};
use crate::error::{Result, ensure};

/// What a bisector keeps the same distance from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rival {
    /// The line a·x + b·y + c = 0, as `[a, b, c]`.
    Line([Rational; 3]),
    /// A circle; with a radius of zero, a point.
    Circle {
        /// Its centre.
        centre: [Rational; 2],
        /// Its radius.
        radius: Rational,
    },
}

impl Rival {
    fn check(&self) -> Result<()> {
        match self {
            Self::Line(line) => {
                ensure!(line[0] != 0 || line[1] != 0, InvalidInput, "the line's equation is constant");
                line.iter().try_for_each(check_digits)
            }
            Self::Circle { centre, radius } => {
                ensure!(*radius >= 0, InvalidInput, "the radius is negative");
                centre.iter().chain([radius]).try_for_each(check_digits)
            }
        }
    }

    /// The equation is (e + f·v)² = k·|n|²·v², at the point X + v·n of a normal.
    fn locus(&self, map: &Map, work: &Work) -> Result<QuadraticLocus> {
        let (_, [x, y]) = hodograph(map, work)?;
        let normal = [-&y, x].map(Fraction::from);
        let (e, f, k) = match self {
            Self::Line([a, b, c]) => {
                let across = [a, b].map(Fraction::from);
                let e = lone_point(&across, &map.0, work)?.add(&c.into(), work)?;
                (e, lone_point(&across, &normal, work)?, lone_point(&across, &across, work)?)
            }
            Self::Circle { centre, radius } => {
                let away = map
                    .0
                    .iter()
                    .zip(centre)
                    .map(|(x, c)| x.sub(&c.into(), work))
                    .collect::<Result<Vec<_>>>()?;
                let (square, half) = (radius.clone().square(), lone_point(&away, &normal, work)?);
                let e = lone_point(&away, &away, work)?.sub(&(&square).into(), work)?;
                (e, half.add(&half, work)?, Fraction::from(&(square * 4u8)))
            }
        };
        let leading = f.pow(2, work)?.sub(&k.mul(&lone_point(&normal, &normal, work)?, work)?, work)?;
        let half = e.mul(&f, work)?;
        Ok(QuadraticLocus::of_lines(&map.0, &normal, [e.pow(2, work)?, half.add(&half, work)?, leading]))
    }
}

impl Curve {
    /// The untrimmed bisector of a plane rational curve or spline and a line or a circle: the
    /// centres of all circles that touch both. It includes the common normal wherever the two touch.
    ///
    /// Without a domain, a rational curve gives a whole algebraic curve.
    pub fn bisector(&self, rival: &Rival, context: &Context) -> Result<Self> {
        context.run(|work| self.bisector_with(rival, work))
    }

    pub(crate) fn bisector_with(&self, rival: &Rival, work: &Work) -> Result<Self> {
        let (dimension, mut members) = (self.dimension(), Vec::new());
        ensure!(
            dimension == 2,
            InvalidInput,
            "a bisector needs a plane curve, and this has dimension {dimension}"
        );
        rival.check()?;
        for member in self.members() {
            let parts = proper_parts(member, false, work)?;
            ensure!(!parts.is_empty(), InvalidInput, "the curve is a single point, which has no normal");
            for (map, interval) in parts {
                let domain = interval.as_ref().map(|interval| std::slice::from_ref(&interval.interval));
                let locus = rival.locus(&map, work)?;
                ensure!(!locus.is_everything(), InvalidInput, "the curve lies on the line or the circle");
                members.extend([locus.curves(domain, work)?, locus.fibres(domain, None, work)?].concat());
                if reaches_infinity(domain) {
                    members
                        .extend(rival.locus(&Map(at_reciprocal(&map.0, work)?), work)?.fibre_at_zero(work)?);
                }
            }
        }
        Self::union(members, 2, work)
    }
}
