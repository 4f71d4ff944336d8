//! Removes the overlaps of outlines with linesweeper, at its own choice of accuracy. It reads the SVG path
//! data of one outline a line, and prints the median CPU time of five passes over all.

use std::error::Error;

use cpu_time::ThreadTime;
use kurbo::BezPath;
use linesweeper::{BinaryOp, FillRule, binary_op};

fn main() -> Result<(), Box<dyn Error>> {
    let (mut paths, mut times) = (Vec::new(), Vec::new());
    for line in std::io::stdin().lines() {
        paths.push(BezPath::from_svg(&line?)?);
    }
    for _ in 0..5 {
        let start = ThreadTime::now();
        for path in &paths {
            std::hint::black_box(binary_op(path, &BezPath::new(), FillRule::NonZero, BinaryOp::Union)?);
        }
        times.push(start.elapsed());
    }
    times.sort();
    println!("{{\"seconds\":{}}}", times[2].as_secs_f64());
    Ok(())
}
