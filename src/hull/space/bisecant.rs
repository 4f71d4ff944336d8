//! The bisecant curve of a rational curve, and the surface that its segments sweep.

use std::array::from_fn;
use std::collections::BTreeMap;

use rug::{Integer, Rational};

use super::bounds::disc::{Disc, horner};
use super::bounds::local::Expander;
use super::homogeneous::{Homogeneous4, W, squarefree_in_y};
use super::input::atlas::{Atlas, SpaceChart};
use super::result::Mesh;
use crate::algebra::Bivariate;
use crate::arc::InputArc;
use crate::arith::Ball;
use crate::context::{Context, Work};
use crate::curve::{Curve, Homogeneous};
use crate::error::{Result, ensure};
use crate::hull::errors::check_space;

/// The finest grid on a chart.
const MOST_CELLS: usize = 4096;

/// The polynomial G(s, t) that vanishes where the tangents at s and at t lie in one plane.
///
/// It is the numerator of det(φ(s) − φ(t), φ′(s), φ′(t)), without its factors s − t and without
/// those of cusps and poles. It is symmetric, and zero for a flat curve.
#[derive(Clone, Debug)]
pub struct Bisecant {
    coefficients: Vec<Vec<Integer>>,
    curve: Curve,
}

impl Curve {
    /// The bisecant curve of a rational space curve, or of a Bézier.
    pub fn bisecant(&self, context: &Context) -> Result<Bisecant> {
        check_space(self, "a bisecant curve")?;
        ensure!(
            self.is_one_rational_map(),
            Unsupported,
            "a bisecant curve needs one rational curve, or one Bézier without a domain"
        );
        context.run(|work| {
            let line = Homogeneous4::new(&Homogeneous::new(
                InputArc::all([self].into_iter(), work)?[0].map(work)?,
                work,
            )?)
            .line(work)?;
            let poly = line.bisecant(&line, Some(Bivariate::from_i64(&[&[0, 1], &[-1]])), work)?;
            let (poly, count) =
                if poly.is_zero() { (poly, 0) } else { (poly.clone().primitive(work)?, poly.rows().len()) };
            let sign = poly.rows().last().map_or(1, |row| row.leading().sign() as i32);
            let row = |i: usize| poly.rows().iter().map(|row| row.coefficient(i).to_rug() * sign).collect();
            Ok(Bisecant { coefficients: (0..count).map(row).collect(), curve: self.clone() })
        })
    }
}

impl Bisecant {
    /// Entry `[i][j]` belongs to s^i·t^j. They have no common factor, and there are none if G is zero.
    pub fn coefficients(&self) -> &[Vec<Integer>] {
        &self.coefficients
    }

    /// G as an expression in `s` and `t`.
    pub fn expression(&self) -> String {
        let mut text = String::new();
        for (i, row) in self.coefficients.iter().enumerate().rev() {
            for (j, value) in row.iter().enumerate().rev().filter(|(_, value)| **value != 0) {
                let power = |name: &str, n: usize| {
                    (n > 0).then(|| if n == 1 { name.into() } else { format!("{name}^{n}") })
                };
                let size = (*value.as_abs() != 1 || i + j == 0).then(|| value.as_abs().to_string());
                text += [["", "-"], [" + ", " - "]][usize::from(!text.is_empty())][usize::from(*value < 0)];
                text +=
                    &[size, power("s", i), power("t", j)].into_iter().flatten().collect::<Vec<_>>().join("*");
            }
        }
        if text.is_empty() { "0".into() } else { text }
    }

    /// The surface of the segments from φ(s) to φ(t) with G(s, t) = 0, for a bounded curve.
    ///
    /// This is for looking at: G is sampled on a grid with about `resolution` lines in each parameter,
    /// so branches between the lines are missed. All triangles have face 0.
    pub fn mesh(&self, resolution: usize, context: &Context) -> Result<Mesh> {
        ensure!(
            (2..=MOST_CELLS).contains(&resolution),
            InvalidInput,
            "the resolution is {resolution}, not between 2 and {MOST_CELLS}"
        );
        ensure!(!self.coefficients.is_empty(), Unsupported, "all bisecants of a flat curve are stationary");
        context.run(|work| {
            let charts = Atlas::new(&InputArc::all([&self.curve].into_iter(), work)?, work)?.charts;
            let mut mesh = Mesh::default();
            for (index, far) in charts.iter().enumerate() {
                for near in &charts[..=index] {
                    add_sheets([near, far], resolution.div_ceil(charts.len()), &mut mesh, work)?;
                }
            }
            let is_finite = mesh.vertices.as_flattened().iter().all(|x| x.is_finite());
            ensure!(is_finite, Precision, "the curve lies beyond the range of doubles");
            mesh.faces = vec![0; mesh.triangles.len()];
            Ok(mesh)
        })
    }
}

/// Marches through the triangles of a grid with `cells` cells on a side.
fn add_sheets(charts: [&SpaceChart; 2], cells: usize, mesh: &mut Mesh, work: &Work) -> Result<()> {
    let [near, far] = charts;
    let poly = squarefree_in_y(
        &near.form.line(work)?.bisecant(&far.form.line(work)?, near.diagonal(far, work)?, work)?,
        work,
    )?;
    let lines: Vec<Rational> = (0..=cells).map(|i| Rational::from((i, cells))).collect();
    let column = |s: &Rational| {
        work.check()
            .and_then(|()| poly.at_x(s, work))
            .map(|poly| lines.iter().map(|t| poly.sign_at(t).is_lt()).collect())
    };
    let is_negative: Vec<Vec<bool>> = lines.iter().map(column).collect::<Result<_>>()?;
    let (mut expander, mut rulings) = (Expander::equation(&poly), BTreeMap::new());
    for (i, j, is_upper) in (0..2 * cells * cells).map(|n| (n / 2 / cells, n / 2 % cells, n % 2 == 1)) {
        let corners = [[i, j], if is_upper { [i, j + 1] } else { [i + 1, j] }, [i + 1, j + 1]];
        if std::ptr::eq(near, far) && corners[1][0] >= corners[1][1] {
            continue;
        }
        let mut found = Vec::new();
        for mut side in [[corners[0], corners[1]], [corners[1], corners[2]], [corners[0], corners[2]]] {
            side.sort_by_key(|&[i, j]| !is_negative[i][j]);
            if side.map(|[i, j]| is_negative[i][j]) != [true, false] {
                continue;
            }
            let first = *rulings.entry(side).or_insert(mesh.vertices.len());
            if first == mesh.vertices.len() {
                let root =
                    root_between(&mut expander, side.map(|corner| corner.map(|i| lines[i].to_f64())), work)?;
                for (chart, at) in charts.iter().zip(root) {
                    let balls = chart.form.enclose(&Ball::from(at), 128 + 3 * chart.form.degree() as i64);
                    mesh.vertices.push(from_fn(|k| balls[k].div(&balls[W], 64).to_f64()));
                }
            }
            found.push(first);
        }
        if let [a, b] = found[..] {
            mesh.triangles.extend([[a, b, a + 1], [b, b + 1, a + 1]]);
            work.afford(100.0 * mesh.triangles.len() as f64, "the mesh")?;
        }
    }
    Ok(())
}

/// By bisection, from a point where the polynomial is negative to one where it is not.
fn root_between(expander: &mut Expander, [from, to]: [[f64; 2]; 2], work: &Work) -> Result<[f64; 2]> {
    let (local, mut part) = (expander.at(from, work)?, 0.5);
    for bit in 2..54 {
        let [x, y] = [0, 1].map(|i| Disc::exact(part * (to[i] - from[i])));
        let rows: Vec<Disc> = local.rows(x).map(|[value, _]| value).collect();
        part -= 0.5f64.powi(bit).copysign(horner(rows.into_iter(), y)[0].centre);
    }
    Ok([0, 1].map(|i| from[i] + part * (to[i] - from[i])))
}
