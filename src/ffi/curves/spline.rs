//! Splines from the arrays that CAD programs have.

use super::curve::acn_curve;
use crate::curve::{check_degree, check_dimension_limit};
use crate::error::{ensure, error};
use crate::ffi::base::glue::{acn_context, array, create};
use crate::ffi::base::status::acn_status;
use crate::limits::{MAX_COUNT, MAX_DEGREE};
use crate::{Context, ControlPoints, Curve, Knots, Result, Scalars};

/// `count` rows of `width` doubles, each `stride` after the last.
pub(crate) unsafe fn strided(
    values: *const f64,
    [count, width, stride]: [usize; 3],
    name: &str,
) -> Result<Scalars> {
    let stride = if stride == 0 { width } else { stride };
    ensure!(
        stride >= width,
        InvalidArgument,
        "the stride of {name} is {stride}, less than the {width} doubles of one"
    );
    if count == 0 || width == 0 {
        return Ok(Scalars::default());
    }
    let length = (count - 1).checked_mul(stride).and_then(|start| start.checked_add(width));
    let length = length.ok_or_else(|| error!(InvalidArgument, "the stride of {name} is too large"))?;
    Ok(unsafe { array(values, length, name) }?
        .chunks(stride)
        .flat_map(|row| &row[..width])
        .copied()
        .collect())
}

pub(super) unsafe fn control_points(
    context: &Context,
    [dimension, count]: [usize; 2],
    (points, stride): (*const f64, usize),
    (weights, weight_stride): (*const f64, usize),
) -> Result<ControlPoints> {
    check_dimension_limit(dimension)?;
    ensure!(count <= MAX_COUNT, Limit, "{count} control points are past the limit of {MAX_COUNT}");
    context.run(|work| work.afford((8 * count * (dimension + 2)) as f64, "storing the control points"))?;
    let coordinates = unsafe { strided(points, [count, dimension, stride], "points") }?;
    let weights = (!weights.is_null())
        .then(|| unsafe { strided(weights, [count, 1, weight_stride], "weights") })
        .transpose()?;
    Ok(ControlPoints { dimension, coordinates, weights })
}

/// Makes a Bézier curve of degree `count` - 1, with its parameter in [0, 1]. One control point is a
/// bare point, and two are a segment.
///
/// Coordinate j of point i is `points[i * stride + j]`, not multiplied by its weight, and means
/// exactly itself. Its weight is `weights[i * weight_stride]`; `weights` may be NULL. Strides count
/// doubles, and 0 means tightly packed. The arrays are copied.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_bezier(
    context: *mut acn_context,
    dimension: usize,
    count: usize,
    points: *const f64,
    stride: usize,
    weights: *const f64,
    weight_stride: usize,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            check_degree(count.saturating_sub(1))?;
            let points =
                control_points(context, [dimension, count], (points, stride), (weights, weight_stride))?;
            Curve::bezier(points, context).map(acn_curve)
        })
    }
}

/// Makes a NURBS curve, with points and weights as for acn_curve_bezier.
///
/// If `multiplicities` is NULL, `knots` is the full vector of `count` + `degree` + 1 values, clamped
/// or not. Otherwise it has the distinct values, and both arrays have `knot_count` entries.
///
/// If `periodic` is not 0, each point is listed once and the knots cover one period: `count` + 1
/// values, or distinct values whose first and last multiplicities are equal and counted once.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_nurbs(
    context: *mut acn_context,
    degree: usize,
    dimension: usize,
    count: usize,
    points: *const f64,
    stride: usize,
    weights: *const f64,
    weight_stride: usize,
    knots: *const f64,
    multiplicities: *const i32,
    knot_count: usize,
    periodic: i32,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let points =
                control_points(context, [dimension, count], (points, stride), (weights, weight_stride))?;
            ensure!(
                knot_count <= count + MAX_DEGREE + 1,
                InvalidInput,
                "{knot_count} knots are too many for {count} points"
            );
            let values = Scalars::from(array(knots, knot_count, "knots")?);
            let knots = if !multiplicities.is_null() {
                let counts = array(multiplicities, knot_count, "multiplicities")?
                    .iter()
                    .map(|&count| count.max(0) as usize);
                Knots::from_multiplicities(values, &counts.collect::<Vec<_>>(), periodic != 0)?
            } else if periodic != 0 {
                Knots::Periodic(values)
            } else {
                Knots::Full(values)
            };
            Curve::nurbs(degree, points, knots, context).map(acn_curve)
        })
    }
}
