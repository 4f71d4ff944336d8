//! Curved parts of faces, cut into strips that each join one span to one other, or to one point.

use super::cells::CurveCells;
use super::ruled::{DevelopablePatch, DirectrixFoot, Opposite, OrientedArc};
use crate::algebra::Real;
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::events::pencil::LEFT;

/// One end of a ruling.
#[derive(Clone)]
pub(crate) struct RulingEnd {
    pub cell: usize,
    pub at: Real,
    /// Whether the parameter rises as the strip is travelled.
    pub rises: bool,
    /// The end of the cell, if it is one.
    pub end: Option<usize>,
}

/// The way of one end of the rulings, within one span. It passes at most one event.
#[derive(Clone)]
pub(crate) struct DirectrixArc {
    pub span: usize,
    pub ends: [RulingEnd; 2],
}

pub(crate) enum FarSide {
    /// The index of a cone point of the shell.
    ConePoint(usize),
    DirectrixArc(DirectrixArc),
}

/// The rulings that join one span to one other, or to one point.
pub(crate) struct Strip {
    pub face: usize,
    /// It has the face on its left, and does not turn back.
    pub near: DirectrixArc,
    pub far: FarSide,
}

impl FarSide {
    pub fn directrix_arc(&self) -> Option<&DirectrixArc> {
        match self {
            Self::ConePoint(_) => None,
            Self::DirectrixArc(directrix_arc) => Some(directrix_arc),
        }
    }

    pub fn cone_point(&self) -> Option<usize> {
        match self {
            Self::ConePoint(cone_point) => Some(*cone_point),
            Self::DirectrixArc(_) => None,
        }
    }
}

impl RulingEnd {
    fn foot(step: &DirectrixFoot) -> Self {
        Self {
            cell: step.oriented_arc.cell,
            at: step.at.clone(),
            rises: step.oriented_arc.side == LEFT,
            end: None,
        }
    }

    fn end_of(oriented_arc: OrientedArc, end: usize, cells: &CurveCells) -> Self {
        Self {
            cell: oriented_arc.cell,
            at: cells.all[oriented_arc.cell].range[end].clone(),
            rises: oriented_arc.side == LEFT,
            end: Some(end),
        }
    }
}

impl DirectrixArc {
    fn new(ends: [RulingEnd; 2], cells: &CurveCells) -> Self {
        Self { span: cells.all[ends[0].cell].span, ends }
    }

    fn reversed(self) -> Self {
        let [from, to] = self.ends.map(|ruling_end| RulingEnd { rises: !ruling_end.rises, ..ruling_end });
        Self { ends: [to, from], ..self }
    }

    /// The parameter at which it turns back.
    pub fn turn<'a>(&self, cells: &'a CurveCells) -> Option<&'a Real> {
        let [from, to] = &self.ends;
        (from.rises != to.rises).then(|| &cells.all[from.cell].range[usize::from(from.rises)])
    }

    /// Roughly, and zero if it turns back.
    fn extent(&self) -> f64 {
        let [from, to] = &self.ends;
        if from.rises == to.rises {
            (to.at.to_f64() - from.at.to_f64()).abs() + f64::MIN_POSITIVE
        } else {
            0.0
        }
    }
}

impl Strip {
    pub fn cone(face: usize, oriented_arc: OrientedArc, cone_point: usize, cells: &CurveCells) -> Self {
        let ends = [oriented_arc.start(), oriented_arc.finish()]
            .map(|end| RulingEnd::end_of(oriented_arc, end, cells));
        Self { face, near: DirectrixArc::new(ends, cells), far: FarSide::ConePoint(cone_point) }
    }

    /// With its two directrix arcs in each other's place, if the far one does not turn back.
    pub fn swapped(&self) -> Option<Self> {
        let far = self.far.directrix_arc().filter(|far| far.extent() > 0.0)?.clone();
        Some(Self {
            face: self.face,
            near: far.reversed(),
            far: FarSide::DirectrixArc(self.near.clone().reversed()),
        })
    }

    /// Both directrix arcs have the face on their left.
    fn ruled(face: usize, directrix_arcs: [[RulingEnd; 2]; 2], cells: &CurveCells) -> Self {
        let [a, b] = directrix_arcs.map(|ends| DirectrixArc::new(ends, cells));
        let (near, far) = if a.extent() >= b.extent() { (a, b) } else { (b, a) };
        Self { face, near, far: FarSide::DirectrixArc(far.reversed()) }
    }
}

pub(crate) fn strips(
    face: usize,
    patch: &DevelopablePatch,
    cells: &CurveCells,
    work: &Work,
) -> Result<Vec<Strip>> {
    let (own, others) = match &patch.opposite {
        Opposite::Apex(cone_point) => {
            return Ok(patch
                .directrix
                .oriented_arcs
                .iter()
                .map(|&oriented_arc| Strip::cone(face, oriented_arc, *cone_point, cells))
                .collect());
        }
        Opposite::Directrix(directrix) => (&patch.directrix.feet, &directrix.feet),
    };
    let before = |step: &DirectrixFoot| {
        [RulingEnd::end_of(step.oriented_arc, step.oriented_arc.start(), cells), RulingEnd::foot(step)]
    };
    let after = |step: &DirectrixFoot| {
        [RulingEnd::foot(step), RulingEnd::end_of(step.oriented_arc, step.oriented_arc.finish(), cells)]
    };
    let (last, mut directrix_arcs) = (own.len() - 1, Vec::new());
    if !patch.is_closed {
        directrix_arcs
            .extend([[before(&own[0]), after(&others[last])], [after(&own[last]), before(&others[0])]]);
    }
    for i in 0..last + usize::from(patch.is_closed) {
        let next = (i + 1) % own.len();
        let gaps = [[&own[i], &own[next]], [&others[last - next], &others[last - i]]];
        let leaves_span = |[from, to]: &[&DirectrixFoot; 2]| {
            let end = from.oriented_arc.finish();
            from.is_last
                && from.oriented_arc.side == to.oriented_arc.side
                && cells.is_end_of_span(from.oriented_arc.cell, end)
        };
        if !gaps.iter().any(leaves_span) {
            directrix_arcs.push(gaps.map(|steps| steps.map(RulingEnd::foot)));
        } else if gaps.iter().all(|[from, _]| from.is_last) {
            let [[a, b], [c, d]] = gaps;
            directrix_arcs.extend([[after(a), before(d)], [before(b), after(c)]]);
        } else {
            return Err(cells.failure(
                own[i].oriented_arc.cell,
                0,
                "a ruling passes a knot without an event",
                work,
            ));
        }
    }
    Ok(directrix_arcs.into_iter().map(|directrix_arcs| Strip::ruled(face, directrix_arcs, cells)).collect())
}
