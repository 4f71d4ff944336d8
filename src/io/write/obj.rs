//! Polylines in the Wavefront OBJ format.

use std::fmt::Write;

use crate::algebra::Real;
use crate::context::Context;
use crate::drawing::Drawing;
use crate::error::{Result, ensure};

/// Its digits, and its share of an index.
const BYTES_PER_COORDINATE: f64 = 32.0;

impl Drawing {
    /// The polylines as `l` elements and the isolated points as `p` elements. The graph's vertices
    /// come first, and are shared. A plane curve gets z = 0.
    pub fn to_obj(&self, context: &Context) -> Result<String> {
        let (graph, dimension) = (self.topology(), self.topology().dimension());
        ensure!(dimension <= 3, Unsupported, "OBJ holds three dimensions, and this curve has {dimension}");
        ensure!(
            !self.is_rational(),
            Precision,
            "OBJ holds doubles, which cannot keep this curve's features apart"
        );
        let sketch = self.sketch()?;
        context.run(|work| {
            let coordinates: usize = sketch.polylines.iter().map(Vec::len).sum();
            work.afford(self.bytes() + coordinates as f64 * BYTES_PER_COORDINATE, "the OBJ text")?;
            let (mut points, mut elements, mut count) = (String::new(), String::new(), 0);
            let mut add = |point: &[Real]| {
                let z = point.get(2).map_or(0.0, Real::to_f64);
                let _ = writeln!(points, "v {:?} {:?} {z:?}", point[0].to_f64(), point[1].to_f64());
                count += 1;
                count
            };
            for (index, vertex) in graph.vertices().iter().enumerate() {
                work.check()?;
                let number = add(sketch.vertex(index));
                if vertex.degree() == 0 {
                    let _ = writeln!(elements, "p {number}");
                }
            }
            for (index, edge) in graph.edges().iter().enumerate() {
                let polyline = self.polyline(index).chunks(dimension);
                let ends = [(0, edge.from().vertex()), (polyline.len() - 1, edge.to().vertex())];
                elements.push('l');
                for (position, point) in polyline.enumerate() {
                    if position.is_multiple_of(256) {
                        work.check()?;
                    }
                    let vertex = ends.iter().find_map(|&(end, vertex)| vertex.filter(|_| end == position));
                    let _ = write!(elements, " {}", vertex.map_or_else(|| add(point), |vertex| vertex + 1));
                }
                elements.push('\n');
            }
            Ok(points + &elements)
        })
    }
}
