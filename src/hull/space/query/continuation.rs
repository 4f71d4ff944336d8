//! Follows the rulings of a strip in steps on which they are proved to be analytic.
//!
//! The far parameter u is a continuous root of the bisecant curve G(s, u). Where Rouché's theorem
//! shows one root near a known ruling, that is the one. A front advances from each end of the strip,
//! so the two close in on a singular ruling, if there is one.

use crate::context::Work;
use crate::error::{Result, ensure};
use crate::hull::space::bounds::disc::{Disc, Triple, horner};
use crate::hull::space::bounds::local::{Expander, LocalExpansion};
use crate::hull::space::faces::solid::Solid;
use crate::hull::space::faces::strips::Strip;

/// The part of its disc's radius that a step covers.
pub(super) const STRIDE: f64 = 0.7;

/// Larger than any disc on a strip.
const FIRST_RADIUS: f64 = 2.0;

/// Doubles cannot resolve smaller discs.
const LEAST_RADIUS: f64 = 1e-15;
const MOST_STEPS: usize = 200_000;

/// The two ends of a ruling, each as a point and its derivative in the near parameter.
pub(super) type RulingBounds = [[Triple; 2]; 2];

/// The near and the far parameter of a ruling. The latter is zero for a cone.
pub(super) type Front = [Disc; 2];

enum FarEnd {
    ConePoint(Triple),
    Root {
        curve: LocalExpansion,
        equation: LocalExpansion,
        /// Bounds the offset of u on the disc, within which it is the only root.
        reach: f64,
        /// Bounds the size of the derivative in u from below.
        steepness: f64,
    },
}

pub(super) struct ContinuationStep {
    pub centre: [f64; 2],
    /// It covers the near parameters from the centre's to that plus this, which has a sign.
    pub length: f64,
    /// How far the ends of the part of the strip that it stands for may be from those, together.
    pub slack: f64,
    /// The rulings on the complex disc of radius |`length`|/[`STRIDE`].
    pub bounds: RulingBounds,
    near: LocalExpansion,
    partner: FarEnd,
}

/// The value and the derivatives in x and in y, from the rows at x.
fn partials(rows: &[[Disc; 2]], y: Disc) -> [Disc; 3] {
    let [value, in_y] = horner(rows.iter().map(|row| row[0]), y);
    [value, horner(rows.iter().map(|row| row[1]), y)[0], in_y]
}

impl ContinuationStep {
    /// The ruling at an offset from the centre, with the offset of u and its derivative.
    pub fn at(&self, x: Disc) -> (RulingBounds, [Disc; 2]) {
        let near = self.near.motion(x);
        let (curve, equation, reach, steepness) = match &self.partner {
            FarEnd::ConePoint(point) => return ([near, [*point, Triple::default()]], Default::default()),
            FarEnd::Root { curve, equation, reach, steepness } => (curve, equation, *reach, *steepness),
        };
        let rows: Vec<[Disc; 2]> = equation.rows(x).collect();
        let mut y = 0.0;
        for _ in 0..8 {
            let (value, slope) = rows
                .iter()
                .rev()
                .fold((0.0, 0.0), |(value, slope), row| (value * y + row[0].centre, slope * y + value));
            y = (y - value / slope).max(-reach).min(reach);
            if (value / slope).abs() <= 1e-9 * reach {
                break;
            }
        }
        let residual = horner(rows.iter().map(|row| row[0]), Disc::exact(y))[0];
        let y = Disc::exact(y).widened(residual.largest() / steepness);
        let [_, in_x, in_y] = partials(&rows, y);
        let (derivative, [point, velocity]) = (-in_x * in_y.recip(), curve.motion(y));
        ([near, [point, velocity.map(|v| v * derivative)]], [y, derivative])
    }

    /// Whether a root of the bisecant curve within these bounds is proved to be the strip's.
    pub fn holds(&self, [s, u]: Front) -> bool {
        let offset = |at: Disc, i: usize| (at - Disc::exact(self.centre[i])).largest();
        matches!(self.partner, FarEnd::Root { reach, .. } if offset(u, 1) <= reach && offset(s, 0) * STRIDE <= self.length.abs())
    }

    /// Fails if a ruling is proved not to be one of the step's. That would mean a missed event.
    fn check_ruling(&self, front: Front) -> Result<()> {
        let FarEnd::Root { equation, reach, .. } = &self.partner else { return Ok(()) };
        let [x, y] = [0, 1].map(|i| front[i] - Disc::exact(self.centre[i]));
        let [value, ..] = partials(&equation.rows(x).collect::<Vec<_>>(), y);
        let is_foreign = value.least() > 0.0 || y.least() > *reach;
        ensure!(
            !is_foreign,
            Uncertified,
            "the hull could not be proved: the rulings of a patch do not join up"
        );
        Ok(())
    }

    /// Proves the step on a disc. `blur` bounds the distance of the known far parameter.
    fn prove(&mut self, radius: f64, blur: f64) -> Option<()> {
        let x = Disc { centre: 0.0, slope: radius, radius: 0.0 };
        self.bounds[1] = match &mut self.partner {
            FarEnd::ConePoint(point) => [*point, Triple::default()],
            FarEnd::Root { curve, equation, reach, steepness } => {
                let rows: Vec<[Disc; 2]> = equation.rows(x).collect();
                let values = || rows.iter().map(|row| row[0]);
                let first = equation.term(0, 1).centre;
                let line = Disc { slope: -equation.term(1, 0).centre / first * radius, ..x };
                let at_centre = rows[0][0].largest();
                *reach = (1.6 * at_centre / first.abs()).max(1.1 * line.largest()).max(2.0 * blur);
                *steepness = horner(values(), Disc::default().widened(*reach))[1].least();
                (*steepness * *reach > 1.001 * at_centre).then_some(())?;
                let y = line.widened(horner(values(), line)[0].largest() / *steepness);
                let [_, in_x, in_y] = partials(&rows, y);
                let (derivative, [point, velocity]) = (-in_x * in_y.recip(), curve.motion(y));
                [point, velocity.map(|v| v * derivative)]
            }
        };
        self.bounds[0] = self.near.motion(x);
        self.bounds.as_flattened().as_flattened().iter().all(|value| value.largest() < 1e30).then_some(())
    }
}

/// What a walk along a strip is for.
pub(super) trait Walker {
    /// Whether the rulings on a disc are known well enough.
    fn accepts(&self, _bounds: &RulingBounds, _radius: f64) -> bool {
        true
    }

    fn take(&mut self, step: ContinuationStep, work: &Work) -> Result<()>;

    /// Whether the part between the fronts needs no more steps.
    fn is_done(&mut self, fronts: &[Front; 2], work: &Work) -> Result<bool>;
}

/// Walks from both ends, and returns the fronts unless they met.
pub(super) fn walk(
    solid: &Solid,
    strip: &Strip,
    walker: &mut impl Walker,
    work: &Work,
) -> Result<Option<[Front; 2]>> {
    let curve = |span: usize| Expander::curve(&solid.cells.input.spans[span].form);
    let mut fronts = strip.fronts();
    let far = strip
        .far
        .directrix_arc()
        .map(|far| Ok((far.span, solid.bisecant(strip.near.span, far.span, work)?)))
        .transpose()?;
    let mut expanders = [0, 1].map(|_| {
        (curve(strip.near.span), far.map(|(span, equation)| [curve(span), Expander::equation(equation)]))
    });
    let mut radii = [FIRST_RADIUS; 2];
    for _ in 0..MOST_STEPS {
        let end = usize::from(radii[1] > radii[0]);
        if radii[end] < LEAST_RADIUS || walker.is_done(&fronts, work)? {
            break;
        }
        let ([s, u], (near, far)) = (fronts[end], &mut expanders[end]);
        let centre = [s.centre, u.centre];
        let partner = match (far, &strip.far) {
            (Some([curve, equation]), _) => {
                let (curve, equation) = (curve.at([u.centre; 2], work)?, equation.at(centre, work)?);
                FarEnd::Root { curve, equation, reach: 0.0, steepness: 0.0 }
            }
            (None, far) => FarEnd::ConePoint(
                far.cone_point().map(|cone_point| solid.shell.cone_points[cone_point]).unwrap_or_default(),
            ),
        };
        let near = near.at(centre, work)?;
        let mut step = ContinuationStep {
            centre,
            length: 0.0,
            slack: s.radius,
            bounds: RulingBounds::default(),
            near,
            partner,
        };
        let remaining = fronts[1 - end][0] - Disc::exact(s.centre);
        let whole = remaining.centre.abs() / STRIDE * 1.000_001;
        let mut radius = whole.min(1.4 * radii[end]);
        let least = LEAST_RADIUS.max(8.0 * (s.radius + remaining.radius));
        while radius >= least
            && !(step.prove(radius, u.radius).is_some() && walker.accepts(&step.bounds, radius))
        {
            radius *= 0.7;
        }
        if radii[end] == FIRST_RADIUS {
            step.check_ruling(fronts[end])?;
        }
        radii[end] = if radius >= least { radius } else { 0.0 };
        if radius < least {
            continue;
        }
        if radius == whole {
            step.check_ruling(fronts[1 - end])?;
            walker.take(
                ContinuationStep { length: remaining.centre, slack: s.radius + remaining.radius, ..step },
                work,
            )?;
            return Ok(None);
        }
        step.length = (STRIDE * 0.999_999 * radius).copysign(remaining.centre);
        let x = Disc::exact(step.length);
        fronts[end] = [Disc::exact(s.centre) + x, Disc::exact(u.centre) + step.at(x).1[0]];
        walker.take(step, work)?;
    }
    Ok(Some(fronts))
}

impl Strip {
    pub fn fronts(&self) -> [Front; 2] {
        [0, 1].map(|end| {
            let far = self.far.directrix_arc().map(|far| far.ends[end].at.enclosure().into());
            [self.near.ends[end].at.enclosure().into(), far.unwrap_or_default()]
        })
    }
}

/// All steps of a strip.
pub(super) struct StripContinuation {
    /// By their near parameters.
    pub steps: Vec<ContinuationStep>,
}

struct Collector {
    steps: Vec<ContinuationStep>,
    least_gap: f64,
}

impl Walker for Collector {
    fn take(&mut self, step: ContinuationStep, work: &Work) -> Result<()> {
        self.steps.push(step);
        work.afford(8000.0 * self.steps.len() as f64, "following the rulings")
    }

    fn is_done(&mut self, [a, b]: &[Front; 2], _: &Work) -> Result<bool> {
        Ok((0..2).all(|i| (a[i] - b[i]).largest() < self.least_gap))
    }
}

impl StripContinuation {
    /// Stops where both parameters of the fronts are within `least_gap`.
    pub fn new(solid: &Solid, strip: &Strip, least_gap: f64, work: &Work) -> Result<Self> {
        let mut collector = Collector { steps: Vec::new(), least_gap };
        walk(solid, strip, &mut collector, work)?;
        collector
            .steps
            .sort_by(|a, b| (a.centre[0] + a.length / 2.0).total_cmp(&(b.centre[0] + b.length / 2.0)));
        Ok(Self { steps: collector.steps })
    }

    /// The step that covers a near parameter.
    pub fn step(&self, s: f64) -> Option<&ContinuationStep> {
        let step =
            self.steps.get(self.steps.partition_point(|step| step.centre[0] + step.length.max(0.0) < s))?;
        ((s - step.centre[0]).abs() <= 1.000_000_5 * step.length.abs()).then_some(step)
    }
}
