//! Prints the special points of a rational curve, and where a Bézier meets it.

use acnode::{Context, ControlPoints, Curve, Options, Result};

fn main() -> Result<()> {
    let (context, options) = (Context::new(), Options::new());
    let curve = Curve::parse("t^2-2, t^3-2t", &context)?;
    for vertex in curve.topology(&options, &context)?.vertices() {
        let y = vertex.point().coordinate(1).to_decimal(30, &context)?;
        println!("{:?} at {:?}, where y = {y}", vertex.kinds(), vertex.point());
    }

    let bezier = Curve::bezier(ControlPoints::new(&[[-2.0, -2.0], [-2.0, 2.0], [1.0, 1.0]]), &context)?;
    for vertex in curve.intersections(&bezier, &options, &context)?.vertices() {
        let parameters: Vec<_> = vertex.parameters().map(|at| (at.member(), at.value())).collect();
        println!("{:?} at {:?}: {parameters:?}", vertex.contact(), vertex.point());
    }
    Ok(())
}
