//! Cuts the sheets of a map into branches over ranges of the member's parameter, and connects them.

use std::cmp::Ordering;
use std::sync::Arc;

use super::cuts::{SheetCut, SheetCuts};
use super::sheets::{SheetImage, Sheets};
use crate::algebra::{Extended, Fraction, Monotone, Real, Surd, Value};
use crate::context::Work;
use crate::curve::{Body, Continuation, Endpoint, EndpointIndex, RadicalBranch, RadicalPoint};
use crate::error::{Result, ensure};
use crate::radical::{Extent, SheetArc, same_point};

/// Which places belong to the curve.
#[derive(Clone, Copy)]
pub(crate) enum PlaceSelection<'a> {
    /// Those at which no condition is negative.
    Where(&'a [Surd]),
    /// Those on these sides of a generator. `jumps` says whether a change of side ends the curve.
    Sides { sides: &'a [i8], jumps: bool },
}

/// The endpoints at one end of a run, by sheet.
pub(crate) struct RangeEnd {
    endpoints: Vec<Option<EndpointIndex>>,
    is_infinite: bool,
    is_rising: bool,
}

/// What a sheet does between two cuts.
#[derive(Clone, Copy, PartialEq)]
struct SheetState {
    sheet: i8,
    is_rising: bool,
}

pub(crate) struct Tracer<'a> {
    pub sheets: &'a Sheets,
    /// From the member's parameter to that of the sheets.
    pub inner: &'a Fraction,
    pub selection: PlaceSelection<'a>,
    pub body: &'a mut Body,
    pub work: &'a Work<'a>,
}

impl Tracer<'_> {
    /// Adds disjoint ranges in order, and returns the first range end and the last.
    pub fn trace(&mut self, ranges: &[[Extended; 2]]) -> Result<Option<[RangeEnd; 2]>> {
        let wholes = self.sheets.maps().into_iter().filter(|map| map.extent == Extent::Whole);
        self.body.wholes.extend(wholes.cloned());
        let mut outer: Option<[RangeEnd; 2]> = None;
        for range in ranges {
            for (index, run) in self.inner.monotone_intervals(range, self.work)?.iter().enumerate() {
                self.work.check()?;
                let [low, high] = self.run(run)?;
                outer = Some(match outer {
                    Some([first, last]) if index > 0 => self.bridge([&last, &low]).map(|()| [first, high])?,
                    Some([first, _]) => [first, high],
                    None => [low, high],
                });
            }
        }
        let passes_infinity = [ranges.first().map(|range| &range[0]), ranges.last().map(|range| &range[1])]
            .into_iter()
            .all(|end| end.is_some_and(|end| end.finite().is_none()));
        if let Some([first, last]) = outer.as_ref().filter(|_| passes_infinity) {
            self.bridge([last, first])?;
        }
        Ok(outer)
    }

    fn conditions(&self) -> &[Surd] {
        if let PlaceSelection::Where(conditions) = self.selection { conditions } else { &[] }
    }

    /// For a range on which `inner` is monotone; the range ends are in the order of the member's parameter.
    fn run(&mut self, run: &Monotone) -> Result<[RangeEnd; 2]> {
        let (sheets, work) = (self.sheets, self.work);
        let may_ramify = matches!(self.selection, PlaceSelection::Where(_));
        let SheetCuts(cuts) = SheetCuts::new(sheets, &run.image, (self.conditions(), may_ramify), work)?;
        let last = cuts.len() - 1;
        let source = |(index, cut): (usize, &SheetCut)| match cut.at.finite() {
            Some(at) if 0 < index && index < last => Ok(run.invert(self.inner, at, work)?.into()),
            _ => Ok(run.source_of(usize::from(index > 0)).clone()),
        };
        let sources = cuts.iter().enumerate().map(source).collect::<Result<Vec<Extended>>>()?;
        let inside = cuts.windows(2).map(|ends| ends[0].at.rational_below(&ends[1].at, work).map(Real::from));
        let inside = inside.collect::<Result<Vec<_>>>()?;

        // For each cut and sheet, the endpoints below and above it, and whether the sheet gets there.
        let mut endpoints = vec![vec![[None; 2]; sheets.images.len()]; cuts.len()];
        let mut is_reached = vec![vec![false; sheets.images.len()]; cuts.len()];
        for sheet in 0..sheets.images.len() {
            let states =
                inside.iter().map(|t| self.state(sheet, t, run.rising)).collect::<Result<Vec<_>>>()?;
            let mut start = 0;
            for end in 1..=last {
                if end < last && !cuts[end].is_break && states[end] == states[start] {
                    continue;
                }
                if let Some(state) = states[start] {
                    is_reached[start..=end].iter_mut().for_each(|at_cut| at_cut[sheet] = true);
                    let ends = [start, end].map(|index| (&cuts[index], &sources[index]));
                    if let Some([low, high]) = self.add_branch(sheet, state, ends, run.rising)? {
                        (endpoints[start][sheet][1], endpoints[end][sheet][0]) = (Some(low), Some(high));
                    }
                }
                start = end;
            }
        }
        for (index, cut) in cuts.iter().enumerate() {
            let pairs = match &endpoints[index][..] {
                [first, second] if cut.is_ramified => vec![[first[0], second[0]], [first[1], second[1]]],
                all => all.to_vec(),
            };
            pairs.into_iter().try_for_each(|pair| self.seam(pair))?;
            if may_ramify || last == 0 {
                self.add_lone_points(cut, &sources[index], &is_reached[index])?;
            }
        }
        let range_end = |index: usize, side: usize| RangeEnd {
            endpoints: endpoints[index]
                .iter()
                .map(|around| around[side].filter(|_| !cuts[index].is_ramified))
                .collect(),
            is_infinite: cuts[index].at.finite().is_none(),
            is_rising: run.rising,
        };
        let mut range_ends = [range_end(0, 1), range_end(last, 0)];
        range_ends.rotate_left(usize::from(!run.rising));
        Ok(range_ends)
    }

    /// The caller's name for a sheet, if that belongs to the curve at a parameter with p ≥ 0.
    fn label(&self, sheet: usize, t: &Real, is_rising: bool) -> Result<Option<i8>> {
        let (m, work) = (&self.sheets.root.m, self.work);
        let sign = if t.is_root_of(m, work)? { 0 } else { t.strict_sign_of(m, work)? as i8 };
        let label = if (sheet == 0) == is_rising { sign } else { -sign };
        if let PlaceSelection::Sides { sides, .. } = self.selection {
            ensure!(
                label != 0,
                InvalidInput,
                "an interval of the domain is a single cusp, which has no normal"
            );
            return Ok(sides.contains(&label).then_some(label));
        }
        for condition in self.conditions() {
            let on_sheet = if sheet == 0 { condition.clone() } else { condition.conjugate() };
            if !on_sheet
                .value(&t.clone().into(), work)?
                .map_or(Ok(false), |x| x.sign(work).map(Ordering::is_ge))?
            {
                return Ok(None);
            }
        }
        Ok(Some(if self.sheets.images.len() == 2 { label } else { 0 }))
    }

    /// At a rational parameter that is no cut.
    fn state(&self, sheet: usize, t: &Real, is_rising: bool) -> Result<Option<SheetState>> {
        if t.strict_sign_of(&self.sheets.root.p, self.work)?.is_lt() {
            return Ok(None);
        }
        let rises = match &self.sheets.images[sheet] {
            SheetImage::Sheet { to_map, .. } => {
                t.strict_sign_of(&to_map.slope(self.work)?, self.work)?.is_gt()
            }
            SheetImage::Point(_) => true,
        };
        Ok(self.label(sheet, t, is_rising)?.map(|sheet| SheetState { sheet, is_rising: rises }))
    }

    /// Between two cuts, each with the member's parameter; returns the endpoints there.
    fn add_branch(
        &mut self,
        sheet: usize,
        state: SheetState,
        ends: [(&SheetCut, &Extended); 2],
        is_rising: bool,
    ) -> Result<Option<[EndpointIndex; 2]>> {
        let order = [usize::from(!is_rising), usize::from(is_rising)];
        let domain = order.map(|side| ends[side].1.clone());
        let (map, index, to_map) = match &self.sheets.images[sheet] {
            SheetImage::Sheet { map, index, to_map } => (map, *index, to_map),
            SheetImage::Point(point) => {
                let parameters = domain.iter().map(Extended::to_value).collect();
                let (point, sheet) = (point.clone(), state.sheet);
                self.body.lone_points.push(RadicalPoint {
                    point,
                    parameters,
                    sheet,
                    rest: Some(domain),
                    order: 0,
                });
                return Ok(None);
            }
        };
        let image = |side: usize| {
            let value = to_map.value(&ends[usize::from(state.is_rising == (side == 1))].0.at, self.work)?;
            Ok(value.map_or(Extended::infinity(side == 1), Extended::from))
        };
        let interval =
            Monotone { domain, image: [image(0)?, image(1)?], rising: is_rising == state.is_rising };
        let to_map =
            if to_map.is_identity() { self.inner.clone() } else { to_map.after(self.inner, self.work)? };
        self.body.branches.push(RadicalBranch {
            arc: SheetArc::new(map, index, interval.image.clone()),
            to_map: Arc::new(to_map),
            monotone: interval,
            sheet: state.sheet,
            is_reversed: state.sheet < 0
                && !self.sheets.root.p.is_constant()
                && matches!(self.selection, PlaceSelection::Where(_)),
            endpoints: order.map(|side| Endpoint {
                join: Continuation::End,
                next: None,
                is_ramified: ends[side].0.is_ramified,
            }),
        });
        Ok(Some(order.map(|endpoint| [self.body.branches.len() - 1, endpoint])))
    }

    /// The points at a cut that no sheet reaches from either side.
    fn add_lone_points(&mut self, cut: &SheetCut, source: &Extended, is_reached: &[bool]) -> Result<()> {
        let (sheets, work) = (self.sheets, self.work);
        let Some(t) = cut.at.finite().filter(|_| is_reached.contains(&false)) else { return Ok(()) };
        let mut found = Vec::new();
        if !cut.is_ramified && t.strict_sign_of(&sheets.root.p, work)?.is_lt() {
            found.extend(self.point_without_root(t)?.map(|point| (point, 0)));
        } else if !(cut.is_ramified && is_reached.contains(&true)) {
            let count = if cut.is_ramified { 1 } else { is_reached.len() };
            // At a single parameter the direction of travel is that of `inner` there.
            let is_rising = source
                .finite()
                .and_then(Real::as_rational)
                .is_none_or(|at| self.inner.slope(work).is_ok_and(|slope| slope.sign_at(&at).is_ge()));
            for sheet in (0..count).filter(|&sheet| !is_reached[sheet]) {
                if let Some(label) = self.label(sheet, t, is_rising)? {
                    let label = if cut.is_ramified { 0 } else { label };
                    found.extend(sheets.images[sheet].point(t, work)?.map(|point| (point, label)));
                }
            }
        }
        let parameters: Vec<Value> = vec![source.to_value()];
        let lone_point = |(point, sheet)| RadicalPoint {
            point,
            parameters: parameters.clone(),
            sheet,
            rest: None,
            order: 0,
        };
        self.body.lone_points.extend(found.into_iter().map(lone_point));
        Ok(())
    }

    /// Where p < 0, the caller's root m·√p is real only as zero. A whole map lists such points itself.
    fn point_without_root(&self, t: &Real) -> Result<Option<Vec<Real>>> {
        let work = self.work;
        if !self.body.wholes.is_empty() || !t.is_root_of(&self.sheets.root.m, work)? {
            return Ok(None);
        }
        let value =
            |function: &Surd| match t.is_root_of(&function.b, work)? && !t.is_root_of(&function.d, work)? {
                true => Fraction::new(function.a.clone(), function.d.clone(), work)?.image(t, work).map(Some),
                false => Ok(None),
            };
        for condition in self.conditions() {
            if !value(condition)?.map_or(Ok(false), |x| x.sign(work).map(Ordering::is_ge))? {
                return Ok(None);
            }
        }
        self.sheets.coordinates.iter().map(value).collect()
    }

    /// Connects the end of one run to the start of the next, where the member's parameter goes on.
    fn bridge(&mut self, [before, after]: [&RangeEnd; 2]) -> Result<()> {
        // Through infinity, √p changes its sign with t^(degree/2).
        let swaps = before.is_infinite && self.sheets.root.p.degree() % 4 == 2;
        for (sheet, &endpoint) in
            before.endpoints.iter().enumerate().filter(|_| before.is_rising == after.is_rising)
        {
            self.seam([endpoint, after.endpoints[sheet ^ usize::from(swaps)]])?;
        }
        Ok(())
    }

    /// Connects two endpoints at one place.
    fn seam(&mut self, endpoints: [Option<EndpointIndex>; 2]) -> Result<()> {
        let [Some(a), Some(b)] = endpoints else { return Ok(()) };
        let [(first, i), (second, j)] = [a, b].map(|[branch, endpoint]| {
            let branch = &self.body.branches[branch];
            (branch, branch.side_of(endpoint))
        });
        if first.sheet != second.sheet && matches!(self.selection, PlaceSelection::Sides { jumps: true, .. })
        {
            return Ok(());
        }
        let turns_back = if first.arc.map.is_straight {
            let way = |branch: &RadicalBranch, side: usize| {
                Ok(branch.arc.way_out(&branch.arc.range[side], side == 0, self.work)?.1)
            };
            way(first, i)? == way(second, j)?
        } else {
            (first.arc.sheet, i) == (second.arc.sheet, j)
        };
        self.body.connect([a, b], if turns_back { Continuation::Fold } else { Continuation::Seam });
        Ok(())
    }
}

/// Connects the offsets of two spans at their knot, on each side on which they meet.
pub(crate) fn join_at_knot(body: &mut Body, [before, after]: [&RangeEnd; 2], work: &Work) -> Result<()> {
    for (&a, &b) in
        before.endpoints.iter().flatten().flat_map(|a| after.endpoints.iter().flatten().map(move |b| (a, b)))
    {
        let point = |[branch, endpoint]: EndpointIndex| {
            let branch = &body.branches[branch];
            branch.arc.point(&branch.arc.range[branch.side_of(endpoint)], work)
        };
        if body.branches[a[0]].sheet == body.branches[b[0]].sheet
            && let Some((p, q)) = point(a)?.zip(point(b)?)
            && same_point(&p, &q, work)?
        {
            body.connect([a, b], Continuation::Joint);
        }
    }
    Ok(())
}
