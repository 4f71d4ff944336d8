//! The singular points of a plane curve.

use std::ffi::c_char;

use super::curve::{acn_curve, curve_at};
use crate::ffi::base::glue::{
    acn_context, borrow, c_string, create, create_string, fill, free, guard, nth, offer, required,
};
use crate::ffi::base::status::acn_status;
use crate::{Result, Singularities, Singularity};

/// All singular points of a plane curve, in families of conjugate points. It never changes, and threads
/// may share it.
pub struct acn_singularities(Singularities);

/// Finds the singular points of an implicit plane curve, or of the algebraic curve that a plane rational
/// or Bézier curve lies on: the complex ones and those at infinity too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_singularities(
    context: *mut acn_context,
    curve: *const acn_curve,
    out: *mut *mut acn_singularities,
) -> acn_status {
    unsafe { create(context, out, |context| curve_at(curve)?.singularities(context).map(acn_singularities)) }
}

/// Frees a list of singular points. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_singularities_free(singularities: *mut acn_singularities) {
    unsafe { free(singularities) }
}

/// The number of families; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_singularities_count(singularities: *const acn_singularities) -> usize {
    unsafe { singularities.as_ref() }.map_or(0, |all| all.0.families().len())
}

unsafe fn with_family(
    context: *mut acn_context,
    singularities: *const acn_singularities,
    family: usize,
    body: impl FnOnce(&Singularity) -> Result<()>,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            body(nth(
                borrow(singularities, "the list of singular points")?.0.families().iter(),
                family,
                "family",
            )?)
        })
    }
}

/// Writes how many points a family has, how many of them are real, and whether they lie at infinity.
/// Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_singularity_family(
    context: *mut acn_context,
    singularities: *const acn_singularities,
    family: usize,
    count: *mut usize,
    real_count: *mut usize,
    at_infinity: *mut i32,
) -> acn_status {
    unsafe {
        with_family(context, singularities, family, |family| {
            offer(count, || family.count());
            offer(real_count, || family.real_count());
            offer(at_infinity, || family.is_at_infinity().into());
            Ok(())
        })
    }
}

/// Writes what holds for each point of a family: its multiplicity, its delta invariant, its number of
/// complex branches, and the number of entries in its tree. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_singularity_invariants(
    context: *mut acn_context,
    singularities: *const acn_singularities,
    family: usize,
    multiplicity: *mut usize,
    delta: *mut usize,
    branches: *mut usize,
    tree_size: *mut usize,
) -> acn_status {
    unsafe {
        with_family(context, singularities, family, |family| {
            offer(multiplicity, || family.multiplicity());
            offer(delta, || family.delta());
            offer(branches, || family.branches());
            offer(tree_size, || family.tree().len());
            Ok(())
        })
    }
}

/// Writes one entry of the tree of infinitely near singular points: the index of its parent, its
/// multiplicity, and for how many conjugate points it stands. Entry 0 is the point itself, and has
/// the parent SIZE_MAX. Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_singularity_near_point(
    context: *mut acn_context,
    singularities: *const acn_singularities,
    family: usize,
    index: usize,
    parent: *mut usize,
    multiplicity: *mut usize,
    count: *mut usize,
) -> acn_status {
    unsafe {
        with_family(context, singularities, family, |family| {
            let near = nth(family.tree().iter(), index, "infinitely near point")?;
            offer(parent, || near.parent.unwrap_or(usize::MAX));
            offer(multiplicity, || near.multiplicity);
            offer(count, || near.count);
            Ok(())
        })
    }
}

/// Writes four doubles: the real and imaginary parts of x, and then of y, for one point of a family.
/// The real points come first. A point at infinity is given as a direction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_singularity_point(
    context: *mut acn_context,
    singularities: *const acn_singularities,
    family: usize,
    index: usize,
    point: *mut f64,
) -> acn_status {
    unsafe {
        with_family(context, singularities, family, |family| {
            fill(point, 4, nth(family.points().iter(), index, "point")?.as_flattened().iter().copied())
        })
    }
}

/// Writes four new strings with polynomials in a: the irreducible one whose roots give the family's
/// points, and their homogeneous coordinates X, Y and Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_singularity_expressions(
    context: *mut acn_context,
    singularities: *const acn_singularities,
    family: usize,
    expressions: *mut *mut c_char,
) -> acn_status {
    unsafe {
        with_family(context, singularities, family, |family| {
            required(expressions, "the output")?;
            fill(expressions, 4, family.expressions().into_iter().map(|text| c_string(text).into_raw()))
        })
    }
}

/// Writes the JSON of `acnode singularities` as a new string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_singularities_to_json(
    context: *mut acn_context,
    singularities: *const acn_singularities,
    out: *mut *mut c_char,
) -> acn_status {
    unsafe {
        create_string(context, out, |context| {
            borrow(singularities, "the list of singular points")?.0.to_json(context)
        })
    }
}
