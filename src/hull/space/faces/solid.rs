//! A hull with volume: its cells, patches and planar faces put together.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::cells::Cells;
use super::planar;
use super::ruled::{Patch, patches};
use super::shell::{Shell, Surface};
use super::strips::{Strip, strips};
use crate::algebra::Bivariate;
use crate::arc::InputArc;
use crate::context::{Cached, Work};
use crate::error::{Result, error};
use crate::hull::space::homogeneous::squarefree_in_y;
use crate::hull::space::input::atlas::Atlas;
use crate::hull::space::input::frame::Vector;
use crate::hull::space::input::retraced;
use crate::hull::space::input::spans::Model;

pub(crate) struct Solid {
    pub pieces: Vec<InputArc>,
    pub cells: Cells,
    /// They are the first faces.
    pub patches: Vec<Patch>,
    pub shell: Shell,
    pub strips: Vec<Strip>,
    /// For the two spans of each strip, in either order.
    bisecants: BTreeMap<[usize; 2], Cached<Bivariate>>,
}

/// The `atlas` is that of the pieces. It is replaced if it traces a part of the hull twice.
pub(crate) fn cells(
    pieces: &[&InputArc],
    atlas: Atlas,
    tetrahedron: &[Vector],
    work: &Work,
) -> Result<Cells> {
    let cut = |atlas| Cells::new(Arc::new(Model::new(atlas, tetrahedron, work)?), work);
    let once = || retraced::traced_once(pieces, work);
    let first = if retraced::is_suspect(pieces, work)? { once()?.unwrap_or(atlas) } else { atlas };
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
    pub fn new(pieces: Vec<InputArc>, cells: Cells, work: &Work) -> Result<Self> {
        let patches = patches(&cells, work)?;
        let (mut shell, mut all) = (Shell::new(&cells, &patches, work)?, Vec::new());
        for patch in &patches {
            all.extend(strips(shell.faces.len(), patch, &cells, work)?);
            shell.add_patch(patch, work)?;
        }
        planar::add_faces(&mut shell, &cells, &mut all, work)?;
        shell.close()?;
        let pairs = all.iter().filter_map(|strip| Some([strip.near.span, strip.far.course()?.span]));
        let bisecants =
            pairs.flat_map(|[a, b]| [[a, b], [b, a]]).map(|pair| (pair, Cached::default())).collect();
        Ok(Self { pieces, cells, patches, shell, strips: all, bisecants })
    }

    /// Vanishes on the rulings between two spans that share a strip.
    pub fn bisecant(&self, near: usize, far: usize, work: &Work) -> Result<&Bivariate> {
        self.bisecants[&[near, far]].get(|| {
            let [near, far] = [near, far].map(|span| &self.cells.model.spans[span]);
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
