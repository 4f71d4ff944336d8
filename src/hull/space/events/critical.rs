//! Polynomials that vanish at the events of a span, whatever their kind.
//!
//! The planes through the tangent at s form a pencil B − λA. Those that touch another part of the
//! curve form a curve in s and λ, and the extreme supporting planes follow its branches. So
//! partners can change only where branches meet. No generic position is assumed.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::algebra::{Bivariate, resultant};
use crate::arith::{Ball, Int, Interval, Poly};
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::homogeneous::{
    Homogeneous4, discriminant, slope_in_y, split_content, squarefree_in_y, try_array,
};
use crate::hull::space::input::spans::{CurveFeature, HullInput, Junction};

/// What a plane may touch.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum ContactSource {
    Point(usize),
    SupportingCurve(usize),
}

/// Why there may be an event. The cheap ones come first, so that they get to define shared roots.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum EventCause {
    /// The partner is the point itself.
    Torsion,
    /// The partner passes this end of this span.
    Passage(usize, usize),
    /// The tangent meets the source.
    Fold(ContactSource),
    /// A plane touches the two sources.
    Pair(ContactSource, ContactSource),
    /// A plane touches the source twice, or more closely than usual.
    Single(ContactSource),
}

impl EventCause {
    /// Whether its polynomials serve all charts of a supporting curve.
    pub fn is_shared(self) -> bool {
        !matches!(self, Self::Torsion | Self::Passage(..))
    }

    pub fn source(input: &HullInput, feature: CurveFeature) -> ContactSource {
        match feature {
            CurveFeature::Span(span) => {
                ContactSource::SupportingCurve(input.spans[span].chart.supporting_curve)
            }
            CurveFeature::Point(corner) => ContactSource::Point(corner),
        }
    }

    /// The sources of a range of a feature.
    pub fn sources(input: &HullInput, feature: CurveFeature, range: Interval) -> Vec<ContactSource> {
        let corner = |end: usize| match input.ends(feature)[end] {
            Junction::Corner(corner) if range.contains(end as f64) => Some(ContactSource::Point(corner)),
            _ => None,
        };
        [corner(0), corner(1), (range.lo < range.hi).then(|| Self::source(input, feature))]
            .into_iter()
            .flatten()
            .collect()
    }

    /// For partners that move freely within the given ranges, while s stays in `own`.
    pub fn passages(
        input: &HullInput,
        span: usize,
        own: Interval,
        ranges: impl Iterator<Item = (CurveFeature, Interval)>,
    ) -> Vec<Self> {
        let mut causes = Vec::new();
        for (feature, range) in ranges {
            let CurveFeature::Span(other) = feature else { continue };
            let ends = [0, 1]
                .into_iter()
                .filter(|&end| input.spans[other].is_curved() && range.contains(end as f64));
            causes.extend(ends.map(|end| Self::Passage(other, end)));
            causes.extend((other == span && range.meets(own)).then_some(Self::Torsion));
        }
        causes
    }

    /// All causes, for ranges that may hold the partners of the flagged sides. `is_wide` says that
    /// the two sides never share a plane.
    pub fn all(
        input: &HullInput,
        span: usize,
        live: &[(CurveFeature, Interval, [bool; 2])],
        is_wide: bool,
    ) -> Vec<Self> {
        let mut sides: BTreeMap<ContactSource, [bool; 2]> = BTreeMap::new();
        for &(feature, range, is_live) in live {
            for source in Self::sources(input, feature, range) {
                let known = sides.entry(source).or_default();
                *known = [0, 1].map(|side| known[side] || is_live[side]);
            }
        }
        let mut causes = Self::passages(
            input,
            span,
            Interval::UNIT,
            live.iter().map(|&(feature, range, _)| (feature, range)),
        );
        for (&first, a) in &sides {
            causes.extend([Self::Fold(first), Self::Single(first)]);
            let earlier = sides.range(..first).filter(|(_, b)| !is_wide || a[0] && b[0] || a[1] && b[1]);
            causes.extend(earlier.map(|(&second, _)| Self::Pair(second, first)));
        }
        causes
    }
}

/// The planes through the tangents of one supporting curve that touch a source.
struct Touching {
    /// In s and λ, square-free and without a factor in s alone.
    curve: Bivariate,
    /// Whether the plane A itself may touch for all s. That is a branch λ = ∞, which the curve lacks.
    has_infinity: bool,
    /// They vanish where the curve does not tell all.
    exceptions: Vec<Poly>,
}

/// Results by key. Two threads may compute the same one, since waiting could block a pool.
struct Memo<K, T>(Mutex<BTreeMap<K, Arc<T>>>);

impl<K: Ord, T> Memo<K, T> {
    fn get(&self, key: K, compute: impl FnOnce() -> Result<T>) -> Result<Arc<T>> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = lock().get(&key) {
            return Ok(Arc::clone(known));
        }
        let value = Arc::new(compute()?);
        Ok(Arc::clone(lock().entry(key).or_insert(value)))
    }
}

/// Keeps all that has been eliminated.
pub(crate) struct Eliminators {
    pub input: Arc<HullInput>,
    /// By supporting curve and axis.
    pencils: Memo<(usize, Option<usize>), Eliminator>,
    guesses: Mutex<Vec<Poly>>,
    polys: Memo<(usize, EventCause), Vec<Poly>>,
}

impl Eliminators {
    pub fn new(input: &Arc<HullInput>) -> Self {
        Self {
            input: Arc::clone(input),
            pencils: Memo(Mutex::default()),
            guesses: Mutex::default(),
            polys: Memo(Mutex::default()),
        }
    }

    fn eliminator(
        &self,
        supporting_curve: usize,
        axis: Option<usize>,
        work: &Work,
    ) -> Result<Arc<Eliminator>> {
        self.pencils
            .get((supporting_curve, axis), || Eliminator::new(&self.input, supporting_curve, axis, work))
    }

    /// Irreducible polynomials that seemed to vanish at some tie.
    pub fn guesses(&self) -> MutexGuard<'_, Vec<Poly>> {
        self.guesses.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Planes A and B that differ at a root of `minimal`, and a square-free polynomial that vanishes at
    /// each λ for which B − λA touches one of the sources there.
    pub fn pencil_at(
        &self,
        supporting_curve: usize,
        minimal: &Poly,
        root: &Ball,
        sources: [ContactSource; 2],
        work: &Work,
    ) -> Result<Option<([Homogeneous4; 2], Poly)>> {
        let direction = self.input.supporting_curves[supporting_curve].line(work)?.direction;
        let axis = (0..3).find(|&axis| !direction[axis].enclose(root, 512).contains_zero());
        let Some(axis) = axis else { return Ok(None) };
        let eliminator = self.eliminator(supporting_curve, Some(axis), work)?;
        let key = (sources, minimal.coefficients().iter().map(Int::to_rug).collect());
        let poly = eliminator.fibres.get(key, || {
            let mut all = Poly::one();
            for &source in &sources[usize::from(sources[0] == sources[1])..] {
                let curve = &eliminator.touching(source, work)?.curve;
                if curve.degree_y() == 0 {
                    return Ok(None);
                }
                all =
                    work.product(&all, &resultant(&curve.transposed(), &Bivariate::in_y(minimal), work)?)?;
            }
            work.squarefree(&all).map(Some)
        })?;
        Ok(Option::clone(&poly).map(|poly| (eliminator.planes.clone(), poly)))
    }

    /// Square-free polynomials in the parameter of a span.
    pub fn polys(&self, span: usize, cause: EventCause, work: &Work) -> Result<Vec<Poly>> {
        let own = &self.input.spans[span];
        let poly = match cause {
            EventCause::Torsion => own.line.torsion(work)?,
            EventCause::Passage(other, end) => {
                self.input.spans[other].line.pairing(&own.line, work)?.at_x(&end.into(), work)?
            }
            _ => {
                let in_chart = |poly: &Poly| own.chart.domain.restrict(poly, poly.degree(), work);
                return self.shared(own.chart.supporting_curve, cause, work)?.iter().map(in_chart).collect();
            }
        };
        tidy(vec![poly], work)
    }

    /// In the parameter of a supporting curve.
    pub fn shared(&self, supporting_curve: usize, cause: EventCause, work: &Work) -> Result<Arc<Vec<Poly>>> {
        self.polys.get((supporting_curve, cause), || {
            let eliminator = self.eliminator(supporting_curve, None, work)?;
            tidy(eliminator.eliminate(cause, work)?, work)
        })
    }
}

/// Eliminates in the parameter and the coordinates of the input, where the numbers are shortest, and
/// once for all charts of a supporting curve.
struct Eliminator {
    input: Arc<HullInput>,
    planes: [Homogeneous4; 2],
    /// Vanishes where the two planes are one.
    collapse: Poly,
    touching: Memo<ContactSource, Touching>,
    /// The results of `pencil_at`.
    fibres: Memo<([ContactSource; 2], Vec<rug::Integer>), Option<Poly>>,
}

impl Eliminator {
    /// The planes are parallel to the other two axes. Without an `axis`, they get the least degree.
    fn new(
        input: &Arc<HullInput>,
        supporting_curve: usize,
        axis: Option<usize>,
        work: &Work,
    ) -> Result<Self> {
        let line = input.supporting_curves[supporting_curve].line(work)?;
        let reduced = |axis: usize| {
            let plane = line.plane(axis);
            if plane == Homogeneous4::default() {
                return Ok(plane);
            }
            let common = work.common_factor(&plane.0)?;
            Ok(Homogeneous4(try_array(|k| work.quotient(&plane.0[k], &common))?).primitive())
        };
        let all: [Homogeneous4; 3] = try_array(reduced)?;
        let others = |axis: usize| [1, 2].map(|step| all[(axis + step) % 3].clone());
        let usable = (0..3).filter(|&axis| !line.direction[axis].is_zero());
        let axis = axis
            .or(usable.min_by_key(|&axis| others(axis).iter().map(Homogeneous4::degree).sum::<usize>()))
            .unwrap_or(0);
        let (input, touching) = (Arc::clone(input), Memo(Mutex::default()));
        Ok(Self {
            input,
            planes: others(axis),
            collapse: line.direction[axis].clone(),
            touching,
            fibres: Memo(Mutex::default()),
        })
    }

    fn eliminate(&self, cause: EventCause, work: &Work) -> Result<Vec<Poly>> {
        Ok(match cause {
            EventCause::Torsion | EventCause::Passage(..) => Vec::new(),
            EventCause::Fold(source) => {
                let [common, a, b] = self.pencil(source, work)?;
                let mut polys = vec![self.collapse.clone()];
                polys.extend(collisions(&common, work)?);
                if a.degree_y().max(b.degree_y()) > 0 {
                    // A common root at u = ∞ makes both leading coefficients vanish.
                    let degree = a.degree_y().max(b.degree_y());
                    polys.push(
                        work.common_factor([&a, &b].into_iter().filter_map(|poly| poly.rows().get(degree)))?,
                    );
                    polys.push(resultant(&a, &b, work)?);
                }
                polys
            }
            EventCause::Single(source) => {
                let touching = self.touching(source, work)?;
                let mut polys = touching.exceptions.clone();
                polys.extend(touching.curve.rows().last().cloned());
                polys.push(discriminant(&touching.curve, work)?);
                polys
            }
            EventCause::Pair(first, second) => self.pair(first, second, work)?,
        })
    }

    fn pair(&self, first: ContactSource, second: ContactSource, work: &Work) -> Result<Vec<Poly>> {
        let (a, b) = (self.touching(first, work)?, self.touching(second, work)?);
        let escapes = |own: &Touching, other: &Touching| {
            own.curve.rows().last().filter(|_| other.has_infinity).cloned()
        };
        let mut polys: Vec<Poly> = escapes(&a, &b).into_iter().chain(escapes(&b, &a)).collect();
        // They share planes if one is a cusp of the other, or if both lie on one developable surface.
        let mut share_planes = a.has_infinity && b.has_infinity;
        if a.curve.degree_y() > 0 && b.curve.degree_y() > 0 {
            let [shared, a, b] = a.curve.gcd(&b.curve, work)?;
            polys.push(resultant(&a, &b, work)?);
            if shared.degree_y() > 0 {
                share_planes = true;
                polys.extend([
                    resultant(&shared, &a, work)?,
                    resultant(&shared, &b, work)?,
                    discriminant(&shared, work)?,
                ]);
            }
        }
        if share_planes {
            polys.extend(self.overtakings(first.max(second), first.min(second), work)?);
        }
        Ok(polys)
    }

    /// Contacts on one ruling change places where their sources meet. These polynomials vanish where
    /// a plane touches the first source at such a point.
    fn overtakings(&self, first: ContactSource, second: ContactSource, work: &Work) -> Result<Vec<Poly>> {
        let turns = self.turns(first, work)?;
        if turns.degree_y() == 0 {
            return Ok(Vec::new());
        }
        let turns = split_content(&turns.transposed(), work)?.1.transposed();
        let places = self.form(first).meetings(&self.form(second), work)?;
        places.iter().map(|place| resultant(&turns, &Bivariate::in_y(place), work)).collect()
    }

    fn form(&self, source: ContactSource) -> Homogeneous4 {
        match source {
            ContactSource::Point(corner) => self.input.given_point(corner),
            ContactSource::SupportingCurve(supporting_curve) => {
                self.input.supporting_curves[supporting_curve].clone()
            }
        }
    }

    /// In s and u. It vanishes where a plane through the tangent at s touches the source at u.
    fn turns(&self, source: ContactSource, work: &Work) -> Result<Bivariate> {
        let [_, a, b] = self.pencil(source, work)?;
        let slopes = [&a, &b].map(slope_in_y);
        Ok(a.product(&slopes[1], work)?.plus_scaled(&b.product(&slopes[0], work)?, &Int::from(-1)))
    }

    /// A and B on the source, as their common factor and the two cofactors.
    fn pencil(&self, source: ContactSource, work: &Work) -> Result<[Bivariate; 3]> {
        let form = &self.form(source);
        self.planes[0].on(form).gcd(&self.planes[1].on(form), work)
    }

    fn touching(&self, source: ContactSource, work: &Work) -> Result<Arc<Touching>> {
        self.touching.get(source, || {
            let [_, a, b] = self.pencil(source, work)?;
            let (degree, zero) = (a.degree_y().max(b.degree_y()), Poly::default());
            let row = |poly: &Bivariate, power: usize| poly.rows().get(power).unwrap_or(&zero).clone();
            let whole = match degree {
                0 => Bivariate::new(vec![row(&b, 0), -&row(&a, 0)]),
                1 => Bivariate::new(vec![work.determinant(
                    &row(&a, 0),
                    &row(&b, 1),
                    &row(&a, 1),
                    &row(&b, 0),
                )?]),
                _ => {
                    // Kronecker's substitution λ = z, s = z^stride leaves two variables.
                    let stride = 2 * degree;
                    let packed = |power: usize| {
                        let rows = [row(&b, power), -&row(&a, power)];
                        let length = stride * (rows[0].degree().max(rows[1].degree()) + 1);
                        let term = |n: usize| {
                            rows.get(n % stride)
                                .map_or_else(Int::default, |row| row.coefficient(n / stride).clone())
                        };
                        Poly::new((0..length).map(term))
                    };
                    let packed = discriminant(&Bivariate::new((0..=degree).map(packed).collect()), work)?;
                    let unpacked = |power: usize| {
                        Poly::new(packed.coefficients().iter().skip(power).step_by(stride).cloned())
                    };
                    Bivariate::new((0..stride).map(unpacked).collect())
                }
            };
            let (content, whole) = split_content(&whole, work)?;
            let (curve, mut exceptions) = (squarefree_in_y(&whole, work)?, vec![content]);
            let lost = (if degree == 0 { 1 } else { 2 * degree - 2 }).saturating_sub(whole.degree_y());
            if curve.degree_y() < whole.degree_y() || lost > 1 {
                // Contacts that always share a plane can merge without a trace in the curve.
                exceptions.extend(collisions(&self.turns(source, work)?, work)?);
                exceptions.extend(self.overtakings(source, source, work)?);
            }
            Ok(Touching { curve, has_infinity: lost > 0, exceptions })
        })
    }
}

/// Polynomials that vanish where the roots in y fill the line or meet each other.
pub(crate) fn collisions(poly: &Bivariate, work: &Work) -> Result<[Poly; 2]> {
    Ok([split_content(poly, work)?.0, discriminant(&squarefree_in_y(poly, work)?, work)?])
}

fn tidy(polys: Vec<Poly>, work: &Work) -> Result<Vec<Poly>> {
    polys.iter().filter(|poly| !poly.is_constant()).map(|poly| work.squarefree(poly)).collect()
}
