//! The program of a crate that depends on acnode.

use acnode::{Context, Curve, Options, Result};

fn main() -> Result<()> {
    let context = Context::new();
    let curve = Curve::parse("t^2-1, t^3-t", &context)?;
    for vertex in curve.self_intersections(&Options::new(), &context)?.vertices() {
        let [x, y] = [0, 1].map(|axis| vertex.point().coordinate(axis).to_f64());
        println!("crossing: ({x}, {y})");
    }
    Ok(())
}
