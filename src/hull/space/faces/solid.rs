//! A hull with volume: its cells, patches and planar faces put together.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::cells::CurveCells;
use super::planar;
use super::ruled::{DevelopablePatch, patches};
use super::shell::{Shell, Surface};
use super::strips::{Strip, strips};
use crate::algebra::Bivariate;
use crate::arc::InputArc;
use crate::context::{Cached, Work};
use crate::error::{Result, error};
use crate::hull::space::homogeneous::squarefree_in_y;
use crate::hull::space::input::atlas::Atlas;
use crate::hull::space::input::frame::RationalVector;
use crate::hull::space::input::retraced;
use crate::hull::space::input::spans::HullInput;

pub(crate) struct Solid {
    pub arcs: Vec<InputArc>,
    pub cells: CurveCells,
    /// They are the first faces.
    pub patches: Vec<DevelopablePatch>,
    pub shell: Shell,
    pub strips: Vec<Strip>,
    /// For the two spans of each strip, in either order.
    bisecants: BTreeMap<[usize; 2], Cached<Bivariate>>,
}

/// The `atlas` is that of the arcs. It is replaced if it traces a part of the hull twice.
pub(crate) fn cells(
    arcs: &[&InputArc],
    atlas: Atlas,
    tetrahedron: &[RationalVector],
    work: &Work,
) -> Result<CurveCells> {
    let cut = |atlas| CurveCells::new(Arc::new(HullInput::new(atlas, tetrahedron, work)?), work);
    let once = || retraced::traced_once(arcs, work);
    let first = if retraced::is_suspect(arcs, work)? { once()?.unwrap_or(atlas) } else { atlas };
    let cells = match cut(first)? {
        None => once()?.map(cut).transpose()?.flatten(),
        cells => cells,
    };
    cells.ok_or_else(|| {
        error!(
            Uncertified,
            "the hull could not be proved: an arc of it is traced twice, and ends at an irrational point"
        )
    })
}

impl Solid {
    pub fn new(arcs: Vec<InputArc>, cells: CurveCells, work: &Work) -> Result<Self> {
        let patches = patches(&cells, work)?;
        let (mut shell, mut all) = (Shell::new(&cells, &patches, work)?, Vec::new());
        for patch in &patches {
            all.extend(strips(shell.faces.len(), patch, &cells, work)?);
            shell.add_patch(patch, work)?;
        }
        planar::add_faces(&mut shell, &cells, &mut all, work)?;
        shell.close()?;
        let pairs = all.iter().filter_map(|strip| Some([strip.near.span, strip.far.directrix_arc()?.span]));
        let bisecants =
            pairs.flat_map(|[a, b]| [[a, b], [b, a]]).map(|pair| (pair, Cached::default())).collect();
        Ok(Self { arcs, cells, patches, shell, strips: all, bisecants })
    }

    /// Vanishes on the rulings between two spans that share a strip.
    pub fn bisecant(&self, near: usize, far: usize, work: &Work) -> Result<&Bivariate> {
        self.bisecants[&[near, far]].get(|| {
            let [near, far] = [near, far].map(|span| &self.cells.input.spans[span]);
            squarefree_in_y(
                &near.line.bisecant(&far.line, near.chart.diagonal(&far.chart, work)?, work)?,
                work,
            )
        })
    }

    /// The vertices that are on the hull, in order.
    pub fn used_vertices(&self) -> Vec<usize> {
        let apexes = self
            .shell
            .faces
            .iter()
            .filter_map(|face| if let Surface::Cone(apex) = face.surface { Some(apex) } else { None });
        let used: BTreeSet<usize> =
            self.shell.half_edges.iter().map(|edge| edge.ends[0]).chain(apexes).collect();
        used.into_iter().collect()
    }
}
