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
    Form, discriminant, slope_in_y, split_content, squarefree_in_y, try_array,
};
use crate::hull::space::input::spans::{Joint, Model, Site};

/// What a plane may touch.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum Source {
    Point(usize),
    Carrier(usize),
}

/// Why there may be an event. The cheap ones come first, so that they get to define shared roots.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum Cause {
    /// The partner is the point itself.
    Torsion,
    /// The partner passes this end of this span.
    Passage(usize, usize),
    /// The tangent meets the source.
    Fold(Source),
    /// A plane touches the two sources.
    Pair(Source, Source),
    /// A plane touches the source twice, or more closely than usual.
    Single(Source),
}

impl Cause {
    /// Whether its polynomials serve all charts of a carrier.
    pub fn is_shared(self) -> bool {
        !matches!(self, Self::Torsion | Self::Passage(..))
    }

    pub fn source(model: &Model, site: Site) -> Source {
        match site {
            Site::Span(span) => Source::Carrier(model.spans[span].chart.carrier),
            Site::Point(corner) => Source::Point(corner),
        }
    }

    /// The sources of a range of a site.
    pub fn sources(model: &Model, site: Site, range: Interval) -> Vec<Source> {
        let corner = |end: usize| match model.ends(site)[end] {
            Joint::Corner(corner) if range.contains(end as f64) => Some(Source::Point(corner)),
            _ => None,
        };
        [corner(0), corner(1), (range.lo < range.hi).then(|| Self::source(model, site))]
            .into_iter()
            .flatten()
            .collect()
    }

    /// For partners that move freely within the given ranges, while s stays in `own`.
    pub fn passages(
        model: &Model,
        span: usize,
        own: Interval,
        ranges: impl Iterator<Item = (Site, Interval)>,
    ) -> Vec<Self> {
        let mut causes = Vec::new();
        for (site, range) in ranges {
            let Site::Span(other) = site else { continue };
            let ends = [0, 1]
                .into_iter()
                .filter(|&end| model.spans[other].is_curved() && range.contains(end as f64));
            causes.extend(ends.map(|end| Self::Passage(other, end)));
            causes.extend((other == span && range.meets(own)).then_some(Self::Torsion));
        }
        causes
    }

    /// All causes, for ranges that may hold the partners of the flagged sides. `is_wide` says that
    /// the two sides never share a plane.
    pub fn all(model: &Model, span: usize, live: &[(Site, Interval, [bool; 2])], is_wide: bool) -> Vec<Self> {
        let mut sides: BTreeMap<Source, [bool; 2]> = BTreeMap::new();
        for &(site, range, is_live) in live {
            for source in Self::sources(model, site, range) {
                let known = sides.entry(source).or_default();
                *known = [0, 1].map(|side| known[side] || is_live[side]);
            }
        }
        let mut causes =
            Self::passages(model, span, Interval::UNIT, live.iter().map(|&(site, range, _)| (site, range)));
        for (&first, a) in &sides {
            causes.extend([Self::Fold(first), Self::Single(first)]);
            let rivals = sides.range(..first).filter(|(_, b)| !is_wide || a[0] && b[0] || a[1] && b[1]);
            causes.extend(rivals.map(|(&second, _)| Self::Pair(second, first)));
        }
        causes
    }
}

/// The planes through the tangents of one carrier that touch a source.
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
    pub model: Arc<Model>,
    /// By carrier and axis.
    pencils: Memo<(usize, Option<usize>), Eliminator>,
    guesses: Mutex<Vec<Poly>>,
    polys: Memo<(usize, Cause), Vec<Poly>>,
}

impl Eliminators {
    pub fn new(model: &Arc<Model>) -> Self {
        Self {
            model: Arc::clone(model),
            pencils: Memo(Mutex::default()),
            guesses: Mutex::default(),
            polys: Memo(Mutex::default()),
        }
    }

    fn eliminator(&self, carrier: usize, axis: Option<usize>, work: &Work) -> Result<Arc<Eliminator>> {
        self.pencils.get((carrier, axis), || Eliminator::new(&self.model, carrier, axis, work))
    }

    /// Irreducible polynomials that seemed to vanish at some tie.
    pub fn guesses(&self) -> MutexGuard<'_, Vec<Poly>> {
        self.guesses.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Planes A and B that differ at a root of `minimal`, and a square-free polynomial that vanishes at
    /// each λ for which B − λA touches one of the sources there.
    pub fn pencil_at(
        &self,
        carrier: usize,
        minimal: &Poly,
        root: &Ball,
        sources: [Source; 2],
        work: &Work,
    ) -> Result<Option<([Form; 2], Poly)>> {
        let direction = self.model.carriers[carrier].line(work)?.direction;
        let axis = (0..3).find(|&axis| !direction[axis].enclose(root, 512).contains_zero());
        let Some(axis) = axis else { return Ok(None) };
        let eliminator = self.eliminator(carrier, Some(axis), work)?;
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
    pub fn polys(&self, span: usize, cause: Cause, work: &Work) -> Result<Vec<Poly>> {
        let own = &self.model.spans[span];
        let poly = match cause {
            Cause::Torsion => own.line.torsion(work)?,
            Cause::Passage(other, end) => {
                self.model.spans[other].line.pairing(&own.line, work)?.at_x(&end.into(), work)?
            }
            _ => {
                let in_chart = |poly: &Poly| own.chart.domain.restrict(poly, poly.degree(), work);
                return self.shared(own.chart.carrier, cause, work)?.iter().map(in_chart).collect();
            }
        };
        tidy(vec![poly], work)
    }

    /// In the parameter of a carrier.
    pub fn shared(&self, carrier: usize, cause: Cause, work: &Work) -> Result<Arc<Vec<Poly>>> {
        self.polys.get((carrier, cause), || {
            let eliminator = self.eliminator(carrier, None, work)?;
            tidy(eliminator.eliminate(cause, work)?, work)
        })
    }
}

/// Eliminates in the parameter and the coordinates of the input, where the numbers are shortest, and
/// once for all charts of a carrier.
struct Eliminator {
    model: Arc<Model>,
    planes: [Form; 2],
    /// Vanishes where the two planes are one.
    collapse: Poly,
    touching: Memo<Source, Touching>,
    /// The results of `pencil_at`.
    fibres: Memo<([Source; 2], Vec<rug::Integer>), Option<Poly>>,
}

impl Eliminator {
    /// The planes are parallel to the other two axes. Without an `axis`, they get the least degree.
    fn new(model: &Arc<Model>, carrier: usize, axis: Option<usize>, work: &Work) -> Result<Self> {
        let line = model.carriers[carrier].line(work)?;
        let reduced = |axis: usize| {
            let plane = line.plane(axis);
            if plane == Form::default() {
                return Ok(plane);
            }
            let common = work.common_factor(&plane.0)?;
            Ok(Form(try_array(|k| work.quotient(&plane.0[k], &common))?).primitive())
        };
        let all: [Form; 3] = try_array(reduced)?;
        let others = |axis: usize| [1, 2].map(|step| all[(axis + step) % 3].clone());
        let usable = (0..3).filter(|&axis| !line.direction[axis].is_zero());
        let axis = axis
            .or(usable.min_by_key(|&axis| others(axis).iter().map(Form::degree).sum::<usize>()))
            .unwrap_or(0);
        let (model, touching) = (Arc::clone(model), Memo(Mutex::default()));
        Ok(Self {
            model,
            planes: others(axis),
            collapse: line.direction[axis].clone(),
            touching,
            fibres: Memo(Mutex::default()),
        })
    }

    fn eliminate(&self, cause: Cause, work: &Work) -> Result<Vec<Poly>> {
        Ok(match cause {
            Cause::Torsion | Cause::Passage(..) => Vec::new(),
            Cause::Fold(source) => {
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
            Cause::Single(source) => {
                let touching = self.touching(source, work)?;
                let mut polys = touching.exceptions.clone();
                polys.extend(touching.curve.rows().last().cloned());
                polys.push(discriminant(&touching.curve, work)?);
                polys
            }
            Cause::Pair(first, second) => self.pair(first, second, work)?,
        })
    }

    fn pair(&self, first: Source, second: Source, work: &Work) -> Result<Vec<Poly>> {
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
    fn overtakings(&self, first: Source, second: Source, work: &Work) -> Result<Vec<Poly>> {
        let turns = self.turns(first, work)?;
        if turns.degree_y() == 0 {
            return Ok(Vec::new());
        }
        let turns = split_content(&turns.transposed(), work)?.1.transposed();
        let places = self.form(first).meetings(&self.form(second), work)?;
        places.iter().map(|place| resultant(&turns, &Bivariate::in_y(place), work)).collect()
    }

    fn form(&self, source: Source) -> Form {
        match source {
            Source::Point(corner) => self.model.given_point(corner),
            Source::Carrier(carrier) => self.model.carriers[carrier].clone(),
        }
    }

    /// In s and u. It vanishes where a plane through the tangent at s touches the source at u.
    fn turns(&self, source: Source, work: &Work) -> Result<Bivariate> {
        let [_, a, b] = self.pencil(source, work)?;
        let slopes = [&a, &b].map(slope_in_y);
        Ok(a.product(&slopes[1], work)?.plus_scaled(&b.product(&slopes[0], work)?, &Int::from(-1)))
    }

    /// A and B on the source, as their common factor and the two cofactors.
    fn pencil(&self, source: Source, work: &Work) -> Result<[Bivariate; 3]> {
        let form = &self.form(source);
        self.planes[0].on(form).gcd(&self.planes[1].on(form), work)
    }

    fn touching(&self, source: Source, work: &Work) -> Result<Arc<Touching>> {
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
