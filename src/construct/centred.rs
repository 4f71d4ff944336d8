//! Circles, ellipses and arcs from their centres.

use rug::Rational;

use crate::arith::Ball;
use crate::context::Context;
use crate::curve::{ControlPoints, Curve, Knots, Path, Scalars, Segment, Spline, check_dimension};
use crate::error::{Result, ensure, error};

/// The bits with which sines and cosines are computed before they are rounded.
const PRECISION: i64 = 192;

/// A longer arc has two sides, since its rounded ends would say too little about its circle.
const MOST_DEGREES_OF_A_SIDE: u32 = 270;

/// The corners and midpoints of the square around the unit circle, and their weights in the NURBS of that
/// circle whose knots 0 to 4 are double. Each quarter has the weights 1, 1, 2, up to direction and scale.
const UNIT_CIRCLE: [([i32; 2], f64); 8] = [
    ([1, -1], 1.0),
    ([1, 0], 1.0),
    ([1, 1], 1.0),
    ([0, 1], 2.0),
    ([-1, 1], 1.0),
    ([-1, 0], 1.0),
    ([-1, -1], 1.0),
    ([0, -1], 2.0),
];

impl Curve {
    /// Exactly the circle with this centre and positive radius. It is a closed polyline of two half
    /// circles, which starts at the angle 0 and runs counter-clockwise over [0, 2].
    pub fn circle(centre: [f64; 2], radius: f64, context: &Context) -> Result<Self> {
        context.run(|_| {
            let (centre, radius) = checked_circle(centre, radius)?;
            let [x, y] = centre;
            let coordinates = [x.clone() + &radius, y.clone(), x - radius, y].into_iter().collect();
            let points = ControlPoints { dimension: 2, coordinates, weights: None };
            Path::polyline(&points, Some(&[1.0; 2].into()), true).map(Self::from_path)
        })
    }

    /// Exactly the ellipse centre + cos θ·`axes[0]` + sin θ·`axes[1]`, in any dimension. The two semi-axes
    /// need not be perpendicular. It is a periodic NURBS over [0, 4], with θ = 90°·t at each whole t.
    pub fn ellipse(centre: &[f64], axes: [&[f64]; 2], context: &Context) -> Result<Self> {
        let dimension = centre.len();
        check_dimension(dimension)?;
        context.run(|work| {
            let vector = |values: &[f64], name: &str| -> Result<Vec<Rational>> {
                let count = values.len();
                ensure!(
                    count == dimension,
                    InvalidInput,
                    "{name} has {count} coordinates, and the centre has {dimension}"
                );
                values.iter().map(|&value| exact(value, name)).collect()
            };
            let centre = vector(centre, "the centre")?;
            let axes = [vector(axes[0], "the first axis")?, vector(axes[1], "the second axis")?];
            let mut coordinates = Scalars::default();
            for ([x, y], _) in UNIT_CIRCLE {
                for (i, centre) in centre.iter().enumerate() {
                    coordinates.push_rational(axes[0][i].clone() * x + axes[1][i].clone() * y + centre);
                }
            }
            let weights = Some(UNIT_CIRCLE.map(|(_, weight)| weight).into());
            let knots = Knots::Periodic([0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 4.0].into());
            let points = ControlPoints { dimension, coordinates, weights };
            Spline::nurbs(2, points, knots, None, work).map(Self::from_spline)
        })
    }

    /// The arc of a circle from one angle to another, in degrees; clockwise if the second is less.
    ///
    /// Its ends and its bulge are the true ones, rounded to the nearest double. So arcs of one circle that
    /// share an angle, up to whole turns, share that end. Up to 270° it is an [`arc`](Self::arc), and beyond
    /// that a polyline of two equal sides. From 360° on it is the whole circle, which closes exactly.
    pub fn arc_from_angles(
        centre: [f64; 2],
        radius: f64,
        degrees: [f64; 2],
        context: &Context,
    ) -> Result<Self> {
        context.run(|_| {
            let (centre, radius) = checked_circle(centre, radius)?;
            let (start, end) = (exact(degrees[0], "the start angle")?, exact(degrees[1], "the end angle")?);
            let sweep = (end - &start).clamp(&-360, &360);
            let point = |degrees: &Rational| {
                let direction = Ball::direction(degrees, PRECISION);
                let point = [0, 1].map(|axis| {
                    let [centre, radius] =
                        [&centre[axis], &radius].map(|x| Ball::from_rational(x, PRECISION));
                    centre.add(&radius.mul(&direction[axis], PRECISION), PRECISION).to_f64_or_zero()
                });
                ensure!(
                    point.iter().all(|x| x.is_finite()),
                    InvalidInput,
                    "the arc leaves the range of doubles"
                );
                Ok(point)
            };
            let count: u32 = if *sweep.as_abs() <= MOST_DEGREES_OF_A_SIDE { 1 } else { 2 };
            let step = sweep / count;
            let [cosine, sine] = Ball::direction(&Rational::from(&step / 4u32), PRECISION);
            let bulge = sine.div(&cosine, PRECISION).to_f64();
            let points: Vec<_> =
                (0..=count).map(|i| point(&(step.clone() * i + &start))).collect::<Result<_>>()?;
            if let [from, to] = points[..] {
                return Path::arc(&ControlPoints::new(&[from, to]), &[bulge].into()).map(Self::from_path);
            }
            let sides = [0, 1].map(|i| Segment::arc([points[i], points[i + 1]], bulge));
            Self::from_subpaths([&sides[..]], None)
        })
    }
}

fn checked_circle(centre: [f64; 2], radius: f64) -> Result<([Rational; 2], Rational)> {
    let exact_radius = exact(radius, "the radius")?;
    ensure!(radius > 0.0, InvalidInput, "the radius is {radius}, not a positive number");
    Ok(([exact(centre[0], "the centre")?, exact(centre[1], "the centre")?], exact_radius))
}

fn exact(value: f64, name: &str) -> Result<Rational> {
    Rational::from_f64(value).ok_or_else(|| error!(InvalidInput, "{name} has {value}, not a finite number"))
}
