//! The proof that the triangles of a mesh form a sphere.

use std::array::from_fn;

use crate::context::Work;
use crate::error::Result;
use crate::hull::space::result::Mesh;

/// The sides of all triangles. Side 3i + k of them leaves corner k of triangle i.
struct Sides<'a> {
    triangles: &'a [[usize; 3]],
    /// Each side after its two ends.
    sorted: Vec<([usize; 2], usize)>,
}

impl<'a> Sides<'a> {
    fn new(triangles: &'a [[usize; 3]]) -> Self {
        let mut sides = Self { triangles, sorted: Vec::new() };
        sides.sorted = (0..3 * triangles.len()).map(|side| (sides.ends(side), side)).collect();
        sides.sorted.sort_unstable();
        sides
    }

    fn ends(&self, side: usize) -> [usize; 2] {
        [side, side + 1].map(|corner| self.triangles[side / 3][corner % 3])
    }

    /// The sides that run the other way.
    fn opposite(&self, side: usize) -> &[([usize; 2], usize)] {
        let [from, to] = self.ends(side);
        let rest = &self.sorted[self.sorted.partition_point(|(ends, _)| *ends < [to, from])..];
        &rest[..rest.iter().take_while(|(ends, _)| *ends == [to, from]).count()]
    }

    /// Turns about the start of a side until its edge comes again. Gives the side that arrives along
    /// it, and the number of triangles on the way; `None` at an open or a doubled edge.
    fn fan(&self, side: usize) -> Option<(usize, usize)> {
        let (mut leaving, far) = (side, self.ends(side)[1]);
        for count in 1..=self.triangles.len() {
            let arriving = leaving / 3 * 3 + (leaving + 2) % 3;
            if self.ends(arriving)[0] == far {
                return Some((arriving, count));
            }
            let &[(_, next)] = self.opposite(arriving) else { break };
            leaving = next;
        }
        None
    }

    /// Two sides that belong together, on an edge that has more. The two that bound one fan do not.
    fn doubled(&self) -> Option<[usize; 2]> {
        self.sorted.windows(2).filter(|pair| pair[0].0 == pair[1].0).flatten().find_map(|&(_, side)| {
            let (same_fan, _) = self.fan(side)?;
            Some([side, self.opposite(side).iter().find(|(_, other)| *other != same_fan)?.1])
        })
    }

    /// Whether one fan surrounds each vertex, and Euler's count is right.
    fn form_a_sphere(&self, vertex_count: usize) -> bool {
        let is_whole = |leaving: &[([usize; 2], usize)]| {
            leaving.windows(2).all(|pair| pair[0].0 != pair[1].0)
                && self.fan(leaving[0].1).is_some_and(|(_, count)| count == leaving.len())
        };
        let vertices = || self.sorted.chunk_by(|a, b| a.0[0] == b.0[0]);
        vertices().all(is_whole)
            && vertices().count() == vertex_count
            && 2 * vertex_count == self.triangles.len() + 4
    }
}

/// Whether the mesh is a sphere. Two sheets with a thin edge between them may have picked the same
/// diagonal; one of them first gets a vertex on it.
pub(super) fn mend_sphere(mesh: &mut Mesh, work: &Work) -> Result<bool> {
    loop {
        work.check()?;
        let sides = Sides::new(&mesh.triangles);
        let Some(pair) = sides.doubled() else { return Ok(sides.form_a_sphere(mesh.vertices.len())) };
        let ([a, b], middle) = (sides.ends(pair[0]).map(|id| mesh.vertices[id]), mesh.vertices.len());
        mesh.vertices.push(from_fn(|k| a[k].midpoint(b[k])));
        // The later one first, since triangles stay in the order of their faces.
        for side in [pair[0].max(pair[1]), pair[0].min(pair[1])] {
            let (index, mut half) = (side / 3, mesh.triangles[side / 3]);
            (half[side % 3], mesh.triangles[index][(side + 1) % 3]) = (middle, middle);
            mesh.triangles.insert(index, half);
            mesh.faces.insert(index, mesh.faces[index]);
        }
    }
}
