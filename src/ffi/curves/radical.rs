//! Square-root curves, and the constructions that lead to them.

use std::ffi::c_char;

use rug::{Integer, Rational};

use super::curve::{acn_curve, curve_at};
use super::spline::control_points;
use crate::curve::{check_degree, check_dimension_limit};
use crate::error::{ensure, error};
use crate::ffi::base::glue::{acn_context, create, exact, exact_doubles, exact_texts, text};
use crate::ffi::base::status::acn_status;
use crate::{Curve, Patch, Quadric, Result, Rival, RootQuotient, Side, parse_rational};

/// Both sides of an offset.
pub const ACN_SIDE_BOTH: i32 = 0;
/// The left side in the direction of travel. It is also the sheet of that side's parameters.
pub const ACN_SIDE_LEFT: i32 = 1;
/// The right side. It is also the sheet of that side's parameters.
pub const ACN_SIDE_RIGHT: i32 = -1;

fn side_named(side: i32) -> Result<Side> {
    match side {
        ACN_SIDE_BOTH => Ok(Side::Both),
        ACN_SIDE_LEFT => Ok(Side::Left),
        ACN_SIDE_RIGHT => Ok(Side::Right),
        _ => Err(error!(InvalidArgument, "side {side} is none of the ACN_SIDE_ values")),
    }
}

fn check_count(count: usize) -> Result<()> {
    ensure!(count > 0, InvalidInput, "a polynomial needs at least one coefficient");
    check_degree(count - 1)
}

/// `read(pointer, length, name)` converts one of the three arrays.
fn root_quotients<T>(
    [dimension, count]: [usize; 2],
    [rational, radical, denominators]: [*const T; 3],
    read: impl Fn(*const T, usize, &str) -> Result<Vec<Rational>>,
) -> Result<Vec<RootQuotient>> {
    check_dimension_limit(dimension)?;
    check_count(count)?;
    let rational = read(rational, dimension * count, "rational")?;
    let radical = read(radical, dimension * count, "radical")?;
    let denominators = (!denominators.is_null())
        .then(|| read(denominators, dimension * count, "denominators"))
        .transpose()?;
    let quotient = |axis: usize| {
        let row = |all: &Vec<Rational>| all[axis * count..][..count].to_vec();
        let denominator = denominators.as_ref().map_or(vec![1.into()], row);
        RootQuotient { rational: row(&rational), radical: row(&radical), denominator }
    };
    Ok((0..dimension).map(quotient).collect())
}

unsafe fn fixed<const N: usize>(values: *const f64, name: &str) -> Result<[Rational; N]> {
    let mut values = unsafe { exact_doubles(values, N, name) }?.into_iter();
    Ok(std::array::from_fn(|_| values.next().unwrap_or_default()))
}

/// Makes the image of the curve s² = p(t), where p has `p_count` coefficients, the constant one
/// first. Coordinate i is (a + b·s)/d, and entry `i * count + k` of `rational`, `radical` and
/// `denominators` is the coefficient of t^k in a, b and d. `denominators` may be NULL.
///
/// A map that reaches almost every point more than once gives ACN_NOT_BIRATIONAL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_hyperelliptic(
    context: *mut acn_context,
    p: *const f64,
    p_count: usize,
    dimension: usize,
    count: usize,
    rational: *const f64,
    radical: *const f64,
    denominators: *const f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    let read = |values, length, name: &str| unsafe { exact_doubles(values, length, name) };
    unsafe {
        create(context, out, |context| {
            check_count(p_count)?;
            let coordinates = root_quotients([dimension, count], [rational, radical, denominators], read)?;
            Curve::hyperelliptic(&read(p, p_count, "p")?, &coordinates, context).map(acn_curve)
        })
    }
}

/// Like acn_curve_hyperelliptic, with exact numbers as strings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_hyperelliptic_strings(
    context: *mut acn_context,
    p: *const *const c_char,
    p_count: usize,
    dimension: usize,
    count: usize,
    rational: *const *const c_char,
    radical: *const *const c_char,
    denominators: *const *const c_char,
    out: *mut *mut acn_curve,
) -> acn_status {
    let read = |values, length, name: &str| unsafe { exact_texts(values, length, name) };
    unsafe {
        create(context, out, |context| {
            check_count(p_count)?;
            let coordinates = root_quotients([dimension, count], [rational, radical, denominators], read)?;
            Curve::hyperelliptic(&read(p, p_count, "p")?, &coordinates, context).map(acn_curve)
        })
    }
}

/// Makes a rational curve over ℚ(√`radicand`), with arrays as for acn_curve_hyperelliptic and the
/// positive root in place of s.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_over_radicand(
    context: *mut acn_context,
    radicand: i64,
    dimension: usize,
    count: usize,
    rational: *const f64,
    radical: *const f64,
    denominators: *const f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    let read = |values, length, name: &str| unsafe { exact_doubles(values, length, name) };
    unsafe {
        create(context, out, |context| {
            let coordinates = root_quotients([dimension, count], [rational, radical, denominators], read)?;
            Curve::over_radicand(&Integer::from(radicand), &coordinates, context).map(acn_curve)
        })
    }
}

/// Makes the plane curve s² = p(t) of a hyperelliptic curve, on the same domain.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_weierstrass(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe { create(context, out, |context| curve_at(curve)?.weierstrass(context).map(acn_curve)) }
}

/// Makes the untrimmed offset of a plane rational curve, a spline, or each member of a set of them.
/// `side` is one of the ACN_SIDE_ values, and a negative distance changes sides.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_offset(
    context: *mut acn_context,
    curve: *const acn_curve,
    distance: f64,
    side: i32,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            curve_at(curve)?
                .offset(&exact(distance, "the distance")?, side_named(side)?, context)
                .map(acn_curve)
        })
    }
}

/// Like acn_curve_offset, for an exact distance such as "1/3".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_offset_string(
    context: *mut acn_context,
    curve: *const acn_curve,
    distance: *const c_char,
    side: i32,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let distance = parse_rational(text(distance, "the distance")?)?;
            curve_at(curve)?.offset(&distance, side_named(side)?, context).map(acn_curve)
        })
    }
}

/// Makes the same offset as formulas, with one or more members for each span: rational curves for
/// a Pythagorean hodograph, and otherwise hyperelliptic ones. Other curves come back as they are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_offset_formulas(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe { create(context, out, |context| curve_at(curve)?.offset_formulas(context).map(acn_curve)) }
}

/// Makes the curve of all real points (t, s) with Ψ₁(t)·s² + Ψ₂(t)·s + Ψ₃(t) = 0. Entry
/// `i * count + k` of `coefficients` belongs to t^k in Ψ₁, Ψ₂ and Ψ₃ for i = 0, 1 and 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_quadratic(
    context: *mut acn_context,
    count: usize,
    coefficients: *const f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            check_count(count)?;
            let all = exact_doubles(coefficients, 3 * count, "coefficients")?;
            Curve::quadratic([0, 1, 2].map(|i| &all[i * count..][..count]), context).map(acn_curve)
        })
    }
}

/// Makes the section of the surface `base`(t) + v·`direction`(t) by a quadric. Both are rational
/// curves in space, and the domain of `base` is that of t. `quadric` has the 10 coefficients of x²,
/// y², z², xy, xz, yz, x, y, z and 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_ruled_section(
    context: *mut acn_context,
    base: *const acn_curve,
    direction: *const acn_curve,
    quadric: *const f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let quadric = Quadric(fixed(quadric, "quadric")?);
            Curve::ruled_section(curve_at(base)?, curve_at(direction)?, &quadric, context).map(acn_curve)
        })
    }
}

/// Makes the part of a Bézier patch in the plane a·x + b·y + c·z + d = 0, given as the 4 doubles of
/// `plane`. The patch is of degree two or less in one direction. Its points come row after row,
/// with strides and weights as for acn_curve_bezier in 3 dimensions; weights must be positive.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_patch_section(
    context: *mut acn_context,
    rows: usize,
    columns: usize,
    points: *const f64,
    stride: usize,
    weights: *const f64,
    weight_stride: usize,
    plane: *const f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            check_degree(rows.max(columns).saturating_sub(1))?;
            let points =
                control_points(context, [3, rows * columns], (points, stride), (weights, weight_stride))?;
            Curve::patch_section(&Patch { columns, points }, &fixed(plane, "plane")?, context).map(acn_curve)
        })
    }
}

/// Makes the untrimmed bisector of a plane curve and the line a·x + b·y + c = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_bisector_with_line(
    context: *mut acn_context,
    curve: *const acn_curve,
    a: f64,
    b: f64,
    c: f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let line = Rival::Line([exact(a, "a")?, exact(b, "b")?, exact(c, "c")?]);
            curve_at(curve)?.bisector(&line, context).map(acn_curve)
        })
    }
}

/// Makes the untrimmed bisector of a plane curve and the circle around (x, y), which may be a point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_bisector_with_circle(
    context: *mut acn_context,
    curve: *const acn_curve,
    x: f64,
    y: f64,
    radius: f64,
    out: *mut *mut acn_curve,
) -> acn_status {
    unsafe {
        create(context, out, |context| {
            let circle = Rival::Circle {
                centre: [exact(x, "x")?, exact(y, "y")?],
                radius: exact(radius, "the radius")?,
            };
            curve_at(curve)?.bisector(&circle, context).map(acn_curve)
        })
    }
}
