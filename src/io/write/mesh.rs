//! Meshes in the OBJ and STL formats, and as shaded pictures.

use std::array::from_fn;
use std::collections::BTreeMap;
use std::fmt::Write;

use super::canvas::{Canvas, INK};
use crate::context::{Context, Work};
use crate::error::{Result, ensure};
use crate::hull::Mesh;

type MeshPoint = [f64; 3];

/// To the right, upward, and towards the viewer, who has the z axis upright.
const VIEW: [MeshPoint; 3] =
    [[0.8, -0.6, 0.0], [0.28224, 0.37632, 0.882_453], [-0.529_472, -0.705_962, 0.4704]];

/// In the coordinates of the view.
const LIGHT: MeshPoint = [-0.36, 0.48, 0.8];

const COLOURS: [MeshPoint; 6] = [
    [120.0, 180.0, 230.0],
    [245.0, 190.0, 110.0],
    [125.0, 205.0, 170.0],
    [225.0, 160.0, 200.0],
    [235.0, 225.0, 130.0],
    [175.0, 165.0, 230.0],
];

/// Triangles of one face and one shade share a path.
const SHADES: f64 = 48.0;

fn dot(a: MeshPoint, b: MeshPoint) -> f64 {
    (0..3).map(|k| a[k] * b[k]).sum()
}

/// Zero for a triangle without area.
fn unit_normal([a, b, c]: [MeshPoint; 3]) -> MeshPoint {
    let unit = |vector: MeshPoint| {
        let length = vector[0].hypot(vector[1]).hypot(vector[2]);
        vector.map(|x| if length > 0.0 { x / length + 0.0 } else { 0.0 })
    };
    let [u, v] = [b, c].map(|corner| unit(from_fn(|k| corner[k] / 4.0 - a[k] / 4.0)));
    unit(from_fn(|k| u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3]))
}

impl Mesh {
    /// The triangles of each face, with its index.
    fn groups(
        &self,
        bytes_per_triangle: f64,
        work: &Work,
    ) -> Result<impl Iterator<Item = (usize, &[[usize; 3]])>> {
        work.afford(bytes_per_triangle * self.triangles.len() as f64, "the text of the mesh")?;
        let indices = self.triangles.as_flattened().iter().chain(self.arcs.as_flattened());
        let is_valid = self.faces.len() == self.triangles.len()
            && indices.max().is_none_or(|&last| last < self.vertices.len());
        ensure!(is_valid, InvalidInput, "the arrays of the mesh do not match");
        let mut rest = &self.triangles[..];
        Ok(self
            .faces
            .chunk_by(|a, b| a == b)
            .map(move |run| (run[0], rest.split_off(..run.len()).unwrap_or_default())))
    }

    /// Wavefront OBJ, with a group `face_N` for each face.
    pub fn to_obj(&self, context: &Context) -> Result<String> {
        context.run(|work| {
            let (groups, mut text) = (self.groups(120.0, work)?, String::new());
            for [x, y, z] in &self.vertices {
                work.check()?;
                let _ = writeln!(text, "v {x:?} {y:?} {z:?}");
            }
            for (face, triangles) in groups {
                work.check()?;
                let _ = writeln!(text, "g face_{face}");
                for [a, b, c] in triangles {
                    let _ = writeln!(text, "f {} {} {}", a + 1, b + 1, c + 1);
                }
            }
            Ok(text)
        })
    }

    /// STL as text, which keeps all digits, with one solid and the triangles in the order of their faces.
    pub fn to_stl(&self, context: &Context) -> Result<String> {
        context.run(|work| {
            let mut text = String::from("solid mesh\n");
            for triangle in self.groups(700.0, work)?.flat_map(|(_, triangles)| triangles) {
                work.check()?;
                let corners = triangle.map(|id| self.vertices[id]);
                let [x, y, z] = unit_normal(corners);
                let _ = writeln!(text, "facet normal {x:e} {y:e} {z:e}\nouter loop");
                for [x, y, z] in corners {
                    let _ = writeln!(text, "vertex {x:e} {y:e} {z:e}");
                }
                text += "endloop\nendfacet\n";
            }
            Ok(text + "endsolid mesh\n")
        })
    }

    /// A shaded view of a hull's mesh, with a colour for each face and the curve in bold.
    pub fn to_svg(&self, title: Option<&str>, context: &Context) -> Result<String> {
        context.run(|work| {
            let seen: Vec<MeshPoint> = self
                .vertices
                .iter()
                .map(|point| VIEW.map(|axis| dot(axis, point.map(|x| x / 2.0))))
                .collect();
            let mut canvas = Canvas::new(seen.iter().map(|&[x, y, _]| [x, y]), title);
            let places: Vec<_> = seen.iter().map(|&[x, y, _]| canvas.place([x, y])).collect();
            // The face beside each side that can be seen.
            let mut sides: BTreeMap<[usize; 2], usize> = BTreeMap::new();
            let mut colours: BTreeMap<usize, usize> = BTreeMap::new();
            for (face, triangles) in self.groups(300.0, work)? {
                work.check()?;
                let (mut shades, mut taken) = (BTreeMap::<i32, Vec<_>>::new(), Vec::new());
                for &[a, b, c] in triangles {
                    let normal = unit_normal([a, b, c].map(|id| seen[id]));
                    if normal[2] > 0.0 {
                        shades
                            .entry((SHADES * dot(normal, LIGHT)) as i32)
                            .or_default()
                            .push(vec![places[a], places[b], places[c]]);
                        for [from, to] in [[a, b], [b, c], [c, a]] {
                            taken
                                .extend(sides.get(&[to, from]).and_then(|other| colours.get(other)).copied());
                            sides.insert([from, to], face);
                        }
                    }
                }
                let colour = (face..face + COLOURS.len())
                    .map(|i| i % COLOURS.len())
                    .find(|i| !taken.contains(i))
                    .unwrap_or(0);
                colours.insert(face, colour);
                for (shade, triangles) in shades {
                    let [r, g, b] =
                        COLOURS[colour].map(|x| (x * (0.66 + 0.38 * f64::from(shade) / SHADES)) as u8);
                    let fill = format!("#{r:02x}{g:02x}{b:02x}");
                    canvas.path(
                        triangles,
                        true,
                        &format!("fill=\"{fill}\" stroke=\"{fill}\" stroke-width=\"0.6\""),
                    );
                }
            }
            let line = |[a, b]: [usize; 2]| vec![places[a], places[b]];
            let borders =
                sides.iter().filter(|&(&[a, b], face)| sides.get(&[b, a]).is_none_or(|other| other < face));
            let (front, back): (Vec<_>, Vec<_>) = self
                .arcs
                .iter()
                .partition(|&&[a, b]| sides.contains_key(&[a, b]) || sides.contains_key(&[b, a]));
            let style = |width: f64, more: &str| {
                format!("fill=\"none\" stroke=\"{INK}\" stroke-width=\"{width}\"{more}")
            };
            canvas.path(back.into_iter().map(line), false, &style(1.2, " opacity=\"0.2\""));
            canvas.path(borders.map(|(side, _)| line(*side)), false, &style(0.6, ""));
            canvas.path(front.into_iter().map(line), false, &style(2.2, " stroke-linecap=\"round\""));
            Ok(canvas.finish())
        })
    }
}
