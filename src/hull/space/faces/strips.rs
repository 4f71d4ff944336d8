//! Curved parts of faces, cut into strips that each join one span to one other, or to one point.

use super::cells::Cells;
use super::ruled::{Leg, Opposite, Patch, Step};
use crate::algebra::Real;
use crate::context::Work;
use crate::error::Result;
use crate::hull::space::events::pencil::LEFT;

/// One end of a ruling.
#[derive(Clone)]
pub(crate) struct Station {
    pub cell: usize,
    pub at: Real,
    /// Whether the parameter rises as the strip is travelled.
    pub rises: bool,
    /// The end of the cell, if it is one.
    pub end: Option<usize>,
}

/// The way of one end of the rulings, within one span. It passes at most one event.
#[derive(Clone)]
pub(crate) struct CurveArc {
    pub span: usize,
    pub ends: [Station; 2],
}

pub(crate) enum Far {
    /// The index of a hub of the shell.
    Hub(usize),
    CurveArc(CurveArc),
}

pub(crate) struct Strip {
    pub face: usize,
    /// It has the face on its left, and does not turn back.
    pub near: CurveArc,
    pub far: Far,
}

impl Far {
    pub fn course(&self) -> Option<&CurveArc> {
        match self {
            Self::Hub(_) => None,
            Self::CurveArc(course) => Some(course),
        }
    }

    pub fn hub(&self) -> Option<usize> {
        match self {
            Self::Hub(hub) => Some(*hub),
            Self::CurveArc(_) => None,
        }
    }
}

impl Station {
    fn foot(step: &Step) -> Self {
        Self { cell: step.leg.cell, at: step.at.clone(), rises: step.leg.side == LEFT, end: None }
    }

    fn end_of(leg: Leg, end: usize, cells: &Cells) -> Self {
        Self {
            cell: leg.cell,
            at: cells.all[leg.cell].range[end].clone(),
            rises: leg.side == LEFT,
            end: Some(end),
        }
    }
}

impl CurveArc {
    fn new(ends: [Station; 2], cells: &Cells) -> Self {
        Self { span: cells.all[ends[0].cell].span, ends }
    }

    fn reversed(self) -> Self {
        let [from, to] = self.ends.map(|station| Station { rises: !station.rises, ..station });
        Self { ends: [to, from], ..self }
    }

    /// The parameter at which it turns back.
    pub fn turn<'a>(&self, cells: &'a Cells) -> Option<&'a Real> {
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
    pub fn cone(face: usize, leg: Leg, hub: usize, cells: &Cells) -> Self {
        let ends = [leg.start(), leg.finish()].map(|end| Station::end_of(leg, end, cells));
        Self { face, near: CurveArc::new(ends, cells), far: Far::Hub(hub) }
    }

    /// With its two courses in each other's place, if the far one does not turn back.
    pub fn swapped(&self) -> Option<Self> {
        let far = self.far.course().filter(|far| far.extent() > 0.0)?.clone();
        Some(Self { face: self.face, near: far.reversed(), far: Far::CurveArc(self.near.clone().reversed()) })
    }

    /// Both courses have the face on their left.
    fn ruled(face: usize, courses: [[Station; 2]; 2], cells: &Cells) -> Self {
        let [a, b] = courses.map(|ends| CurveArc::new(ends, cells));
        let (near, far) = if a.extent() >= b.extent() { (a, b) } else { (b, a) };
        Self { face, near, far: Far::CurveArc(far.reversed()) }
    }
}

pub(crate) fn strips(face: usize, patch: &Patch, cells: &Cells, work: &Work) -> Result<Vec<Strip>> {
    let (own, others) = match &patch.opposite {
        Opposite::Apex(hub) => {
            return Ok(patch.rail.legs.iter().map(|&leg| Strip::cone(face, leg, *hub, cells)).collect());
        }
        Opposite::Rail(rail) => (&patch.rail.feet, &rail.feet),
    };
    let before = |step: &Step| [Station::end_of(step.leg, step.leg.start(), cells), Station::foot(step)];
    let after = |step: &Step| [Station::foot(step), Station::end_of(step.leg, step.leg.finish(), cells)];
    let (last, mut courses) = (own.len() - 1, Vec::new());
    if !patch.is_closed {
        courses.extend([[before(&own[0]), after(&others[last])], [after(&own[last]), before(&others[0])]]);
    }
    for i in 0..last + usize::from(patch.is_closed) {
        let next = (i + 1) % own.len();
        let gaps = [[&own[i], &own[next]], [&others[last - next], &others[last - i]]];
        let leaves_span = |[from, to]: &[&Step; 2]| {
            let end = from.leg.finish();
            from.is_last && from.leg.side == to.leg.side && cells.is_end_of_span(from.leg.cell, end)
        };
        if !gaps.iter().any(leaves_span) {
            courses.push(gaps.map(|steps| steps.map(Station::foot)));
        } else if gaps.iter().all(|[from, _]| from.is_last) {
            let [[a, b], [c, d]] = gaps;
            courses.extend([[after(a), before(d)], [before(b), after(c)]]);
        } else {
            return Err(cells.failure(own[i].leg.cell, 0, "a ruling passes a knot without an event", work));
        }
    }
    Ok(courses.into_iter().map(|courses| Strip::ruled(face, courses, cells)).collect())
}
