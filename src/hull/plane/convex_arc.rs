//! Convex arcs and corners, each with its support function on a quadrant of directions.
//!
//! Turn the plane so that the quadrant lies between the X and the Y axis, and write its normals as
//! (1 − u, u) for u in [0, 1]. A point then reaches the height X + u·D, where D = Y − X. For an
//! arc the height is that of its point with normal u, and its derivative in u is that point's D.

use std::ops::Neg;
use std::sync::Arc;

use crate::algebra::{Fraction, Function, Monotone, Real, Surd};
use crate::arc::Point;
use crate::arith::{Ball, Interval, Poly};
use crate::context::{Cached, Work};
use crate::curve::Homogeneous;
use crate::error::{Result, error};
use crate::hull::charts::plane_chart::Stretch;

/// X and Y of a quadrant, from x and y.
pub(crate) fn turned<T: Neg<Output = T>>(quadrant: usize, [x, y]: [T; 2]) -> [T; 2] {
    match quadrant % 4 {
        0 => [x, y],
        1 => [y, -x],
        2 => [-x, -y],
        _ => [-y, x],
    }
}

/// A parameter of a stretch at which an arc ends, or at which there is a corner.
#[derive(Clone)]
pub(crate) struct Cut {
    pub t: Real,
    /// Cuts with the same label are known to be one point.
    pub label: usize,
    /// Its x, y, −x and −y. Symmetric curves tie in them, and each may meet many rivals.
    reaches: Arc<Cached<Box<[Real; 4]>>>,
}

impl Cut {
    pub fn new(t: Real, label: usize) -> Self {
        Self { t, label, reaches: Arc::default() }
    }

    /// The height in the direction that is so many quarter turns from the x axis.
    fn reach(&self, stretch: &Stretch, quarters: usize, work: &Work) -> Result<Real> {
        let compute = || {
            let [x, y] = stretch.coordinates(&self.t, work)?;
            let negated = |value: &Real| Fraction::identity().neg().image(value, work);
            Ok(Box::new([x.clone(), y.clone(), negated(&x)?, negated(&y)?]))
        };
        Ok(self.reaches.get(compute)?[quarters % 4].clone())
    }
}

pub(crate) enum Shape {
    Corner(Cut),
    /// Its ends in counter-clockwise order, and whether the parameter grows that way.
    Arc {
        ends: [Cut; 2],
        is_forward: bool,
    },
}

pub(crate) struct Element {
    pub stretch: Arc<Stretch>,
    /// The stretch's position in the list of all.
    pub index: usize,
    pub quadrant: usize,
    pub shape: Shape,
    frame: Cached<Box<Frame>>,
    root_frame: Cached<Box<Frame<Surd>>>,
}

/// X and D as functions of the stretch's parameter; and for an arc u and the height.
#[derive(Clone)]
pub(crate) struct Frame<F = Fraction> {
    pub x: F,
    pub d: F,
    pub u: F,
    pub height: F,
}

#[derive(Clone, Copy)]
pub(crate) enum Quantity {
    X,
    D,
    Normal,
    Height,
}

impl<F> Frame<F> {
    fn of(&self, quantity: Quantity) -> &F {
        [&self.x, &self.d, &self.u, &self.height][quantity as usize]
    }
}

impl Element {
    pub fn new(stretch: &Arc<Stretch>, index: usize, quadrant: usize, shape: Shape) -> Arc<Self> {
        Arc::new(Self {
            stretch: Arc::clone(stretch),
            index,
            quadrant,
            shape,
            frame: Cached::default(),
            root_frame: Cached::default(),
        })
    }

    pub fn is_arc(&self) -> bool {
        matches!(self.shape, Shape::Arc { .. })
    }

    /// For a stretch with rational coefficients.
    pub fn frame(&self, work: &Work) -> Result<&Frame> {
        Ok(self.frame.get(|| self.frame_of(self.stretch.homogeneous(work)?, work).map(Box::new))?)
    }

    /// The frame in the variable that [`Stretch::image`] takes.
    fn shortest_frame(&self, work: &Work) -> Result<&Frame> {
        let Some(carrier) = self.stretch.carrier() else { return self.frame(work) };
        let shared = &carrier.frames[self.quadrant][usize::from(self.is_arc())];
        Ok(shared.get(|| self.frame_of(&carrier.form, work).map(Box::new))?)
    }

    fn root_frame(&self, work: &Work) -> Result<Option<&Frame<Surd>>> {
        let Some(chart) = self.stretch.root() else { return Ok(None) };
        Ok(Some(self.root_frame.get(|| chart.form.frame(self.quadrant, self.is_arc(), work).map(Box::new))?))
    }

    pub fn value(&self, quantity: Quantity, t: &Real, work: &Work) -> Result<Real> {
        match self.root_frame(work)? {
            Some(frame) => frame.of(quantity).image(t, work),
            None => self.stretch.image(self.shortest_frame(work)?.of(quantity), t, work),
        }
    }

    pub fn enclose(&self, quantity: Quantity, t: &Ball, precision: i64, work: &Work) -> Result<Ball> {
        match self.root_frame(work)? {
            Some(frame) => frame.of(quantity).enclose(t, precision, work),
            None => self.frame(work)?.of(quantity).enclose(t, precision, work),
        }
    }

    /// The parameter strictly inside `range` at which a quantity that is monotone there has a value.
    pub fn invert(&self, quantity: Quantity, range: &Monotone, value: &Real, work: &Work) -> Result<Real> {
        match self.root_frame(work)? {
            Some(frame) => range.invert(frame.of(quantity), value, work),
            None => range.invert(self.frame(work)?.of(quantity), value, work),
        }
    }

    /// The height of the point at `t`, for a normal that need not be its own.
    pub fn point_height(&self, t: &Real, u: &Real, work: &Work) -> Result<Real> {
        let Some(u) = u.as_rational().map(|u| Fraction::from(&u)) else {
            return self
                .value(Quantity::X, t, work)?
                .plus(&self.value(Quantity::D, t, work)?.times(u, work)?, work);
        };
        if let Some(Frame { x, d, .. }) = self.root_frame(work)? {
            return x.add(&d.mul(&Surd::rational(&u, &d.p), work)?, work)?.image(t, work);
        }
        let Frame { x, d, .. } = self.shortest_frame(work)?;
        self.stretch.image(&x.add(&d.mul(&u, work)?, work)?, t, work)
    }

    /// The frame for any parametrization of the stretch.
    pub fn frame_of(&self, form: &Homogeneous, work: &Work) -> Result<Frame> {
        let turn = |[x, y]: [Poly; 2]| turned(self.quadrant, [Signed(x), Signed(y)]).map(|poly| poly.0);
        let [x, y] = turn([form.numerators[0].clone(), form.numerators[1].clone()]);
        let (mut u, mut height) = (Fraction::identity(), Fraction::identity());
        if self.is_arc() {
            let [dx, dy] = turn([form.slope(0, work)?, form.slope(1, work)?]);
            u = Fraction::new(-&dx, &dy - &dx, work)?;
            height = Fraction::new(form.moment(work)?, &dy - &dx, work)?;
        }
        let d = Fraction::new(&y - &x, form.denominator.clone(), work)?;
        Ok(Frame { x: Fraction::new(x, form.denominator.clone(), work)?, d, u, height })
    }

    /// For an arc, its parameters, on which u and D are monotone. The image is not filled in.
    pub fn range(&self) -> Option<Monotone> {
        let Shape::Arc { ends, is_forward } = &self.shape else { return None };
        let mut domain = ends.each_ref().map(|end| end.t.clone().into());
        domain.rotate_left(usize::from(!is_forward));
        Some(Monotone { rising: *is_forward, ..Monotone::identity(&domain) })
    }

    /// The exact parameter with normal `u`, which is strictly inside an arc's range of normals.
    pub fn inner_parameter(&self, u: &Real, work: &Work) -> Result<Real> {
        let mut range = self.range().ok_or_else(|| error!(Internal, "a corner has no inner parameter"))?;
        if let Some(sample) = self.inner_sample(u.enclosure()) {
            range.domain = [sample.t.lo, sample.t.hi].map(|t| Real::from_double(t).into());
        }
        self.invert(Quantity::Normal, &range, u, work)
    }

    pub fn point(&self, t: &Real, work: &Work) -> Result<(Point, bool)> {
        self.stretch.point(t, work)
    }
}

/// Lets `turned` negate a polynomial that it owns.
pub(crate) struct Signed(pub Poly);

impl Neg for Signed {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-&self.0)
    }
}

/// An element with all the normals that it has.
#[derive(Clone)]
pub(crate) struct Candidate {
    pub element: Arc<Element>,
    pub normals: [Real; 2],
}

impl Candidate {
    /// The cut with normal `u`, if that is a corner or an end of an arc.
    pub fn cut_at(&self, u: &Real, work: &Work) -> Result<Option<&Cut>> {
        match &self.element.shape {
            Shape::Corner(cut) => Ok(Some(cut)),
            Shape::Arc { ends, .. } => {
                for (end, normal) in ends.iter().zip(&self.normals) {
                    if u.order(normal, work)?.is_eq() {
                        return Ok(Some(end));
                    }
                }
                Ok(None)
            }
        }
    }

    /// The exact height at one of its normals.
    pub fn height(&self, u: &Real, work: &Work) -> Result<Real> {
        let element = &self.element;
        if let Some(side) = [0.0, 1.0].iter().position(|&axis| u.enclosure() == Interval::point(axis))
            && let Some(cut) = self.cut_at(u, work)?
        {
            return cut.reach(&element.stretch, element.quadrant + side, work);
        }
        if let Shape::Corner(cut) = &element.shape {
            return element.point_height(&cut.t, u, work);
        }
        match self.cut_at(u, work)? {
            Some(cut) => element.value(Quantity::Height, &cut.t, work),
            None => element.value(Quantity::Height, &element.inner_parameter(u, work)?, work),
        }
    }
}
