//! Prints the cusps and crossings of a Bézier's offset, and the shape of two cylinders' section.

use acnode::{Context, ControlPoints, Curve, Kinds, Options, Quadric, Rational, Result, Side};

fn main() -> Result<()> {
    let (context, options) = (Context::new(), Options::new());
    let bend = Curve::bezier(ControlPoints::new(&[[-2.0, 4.0], [0.0, -4.0], [2.0, 4.0]]), &context)?;
    let graph = bend.offset(&Rational::from(1), Side::Both, &context)?.topology(&options, &context)?;
    for vertex in graph.vertices().iter().filter(|v| v.kinds().intersects(Kinds::CUSP | Kinds::CROSSING)) {
        let places: Vec<_> = vertex.parameters().map(|at| (at.value(), at.sheet())).collect();
        println!("{:?} at {:?}: {places:?}", vertex.kinds(), vertex.point());
    }

    // The cylinder x² + y² = 1, cut by (y − 1)² + z² = 4, which touches it from around.
    let circle = Curve::parse("(1-t^2)/(1+t^2), 2t/(1+t^2), 0", &context)?;
    let quadric = Quadric([0, 1, 1, 0, 0, 0, 0, -2, 0, -3].map(Rational::from));
    let section = Curve::ruled_section(&circle, &Curve::parse("0, 0, 1", &context)?, &quadric, &context)?;
    let graph = section.topology(&options, &context)?;
    println!("{} component with {} cycles", graph.component_count(), graph.cycle_count());
    Ok(())
}
