//! The checks and errors that all questions about hulls share.

use crate::algebra::Extended;
use crate::context::Work;
use crate::curve::Curve;
use crate::error::{Result, ensure, error};

pub(super) fn check_tolerance(tolerance: f64) -> Result<()> {
    ensure!(
        tolerance > 0.0 && tolerance.is_finite(),
        InvalidInput,
        "the tolerance is {tolerance}, not a positive distance"
    );
    Ok(())
}

pub(super) fn unbounded(member: usize, pole: &Extended, work: &Work) -> crate::Error {
    let name = pole.finite().map_or(Ok("∞".into()), |t| {
        t.as_rational().map_or_else(|| t.decimal(17, work), |t| Ok(t.to_string()))
    });
    let owner = if member == 0 { "it".into() } else { format!("curves[{member}]") };
    name.map_or_else(
        |error| error,
        |name| error!(Unbounded, "the curve is unbounded: {owner} has a pole at t = {name}; a \"domain\" in a curve file can leave that out"),
    )
}

pub(super) fn check_space(curve: &Curve, subject: &str) -> Result<()> {
    let dimension = curve.dimension();
    ensure!(dimension == 3, Unsupported, "{subject} needs three coordinates, and this curve has {dimension}");
    Ok(())
}
