//! Supporting hyperplanes, farthest points and bounding boxes.

use std::ffi::c_char;

use rug::Rational;

use crate::error::error;
use crate::ffi::base::glue::{
    acn_context, borrow, create, exact_doubles, exact_texts, fill, free, guard, handle, nth, offer, required,
};
use crate::ffi::base::number::acn_number;
use crate::ffi::base::status::acn_status;
use crate::ffi::curves::curve::{acn_curve, curve_at};
use crate::ffi::graphs::edge::offer_range;
use crate::ffi::graphs::vertex::coordinate;
use crate::{Result, Touch};

/// The places at which a curve touches a hyperplane. It never changes, and threads may share it.
pub struct acn_contacts(Vec<Touch>);

/// How a curve lies relative to a hyperplane a·x + c = 0. Only the first value is 0.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum acn_support {
    /// The hyperplane cuts the curve or misses it.
    ACN_SUPPORT_NONE = 0,
    /// It touches, and a·x + c ≤ 0 on the curve.
    ACN_SUPPORT_BELOW = 1,
    /// It touches, and a·x + c ≥ 0 on the curve.
    ACN_SUPPORT_ABOVE = 2,
    /// The curve lies in it.
    ACN_SUPPORT_WITHIN = 3,
}

unsafe fn support(
    context: *mut acn_context,
    curve: *const acn_curve,
    plane: impl FnOnce() -> Result<Vec<Rational>>,
    out: *mut acn_support,
    contacts: *mut *mut acn_contacts,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let (out, plane) = (required(out, "the output")?, plane()?);
            let (offset, normal) =
                plane.split_last().ok_or_else(|| error!(InvalidInput, "the plane has no numbers"))?;
            let found = curve_at(curve)?.support(normal, offset, context)?;
            out.write(match found.side {
                None => acn_support::ACN_SUPPORT_NONE,
                Some(std::cmp::Ordering::Less) => acn_support::ACN_SUPPORT_BELOW,
                Some(std::cmp::Ordering::Greater) => acn_support::ACN_SUPPORT_ABOVE,
                Some(std::cmp::Ordering::Equal) => acn_support::ACN_SUPPORT_WITHIN,
            });
            offer(contacts, || handle(acn_contacts(found.contacts)));
            Ok(())
        })
    }
}

/// Decides exactly whether the hyperplane a·x + c = 0 touches a curve and has all of it on one side.
/// `plane` holds a and then c, so `count` is the dimension + 1. `contacts`, unless NULL, gets a new
/// list of the places where a supporting hyperplane touches.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_support(
    context: *mut acn_context,
    curve: *const acn_curve,
    plane: *const f64,
    count: usize,
    out: *mut acn_support,
    contacts: *mut *mut acn_contacts,
) -> acn_status {
    unsafe { support(context, curve, || exact_doubles(plane, count, "plane"), out, contacts) }
}

/// Like acn_curve_support, with exact numbers as strings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_support_strings(
    context: *mut acn_context,
    curve: *const acn_curve,
    plane: *const *const c_char,
    count: usize,
    out: *mut acn_support,
    contacts: *mut *mut acn_contacts,
) -> acn_status {
    unsafe { support(context, curve, || exact_texts(plane, count, "plane"), out, contacts) }
}

unsafe fn farthest(
    context: *mut acn_context,
    curve: *const acn_curve,
    direction: impl FnOnce() -> Result<Vec<Rational>>,
    (value, exact): (*mut f64, *mut *mut acn_number),
    contacts: *mut *mut acn_contacts,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let found = curve_at(curve)?.farthest(&direction()?, context)?;
            acn_number::from(found.value).offer(value, exact);
            offer(contacts, || handle(acn_contacts(found.contacts)));
            Ok(())
        })
    }
}

/// Finds the points of a curve whose scalar product with `direction`, which has `count` coordinates,
/// is largest. Writes that product as a double and as a new number, and the points as a new list.
/// Each output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_farthest(
    context: *mut acn_context,
    curve: *const acn_curve,
    direction: *const f64,
    count: usize,
    value: *mut f64,
    exact: *mut *mut acn_number,
    contacts: *mut *mut acn_contacts,
) -> acn_status {
    unsafe {
        farthest(context, curve, || exact_doubles(direction, count, "direction"), (value, exact), contacts)
    }
}

/// Like acn_curve_farthest, with exact numbers as strings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_farthest_strings(
    context: *mut acn_context,
    curve: *const acn_curve,
    direction: *const *const c_char,
    count: usize,
    value: *mut f64,
    exact: *mut *mut acn_number,
    contacts: *mut *mut acn_contacts,
) -> acn_status {
    unsafe {
        farthest(context, curve, || exact_texts(direction, count, "direction"), (value, exact), contacts)
    }
}

/// Writes the smallest box x0, x1, y0, y1, … in doubles that holds a bounded curve, to an array with
/// room for `capacity` doubles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_curve_bounding_box(
    context: *mut acn_context,
    curve: *const acn_curve,
    bounds: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |context| {
            let ends: Vec<f64> =
                curve_at(curve)?.bounding_box(context)?.iter().flat_map(|side| [side.lo, side.hi]).collect();
            fill(bounds, capacity, ends.into_iter())
        })
    }
}

unsafe fn touch_at<'a>(contacts: *const acn_contacts, index: usize) -> Result<&'a Touch> {
    nth(unsafe { borrow(contacts, "the list of contacts") }?.0.iter(), index, "contact")
}

/// Frees a list of contacts. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contacts_free(contacts: *mut acn_contacts) {
    unsafe { free(contacts) }
}

/// The number of contacts; 0 for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contacts_count(contacts: *const acn_contacts) -> usize {
    unsafe { contacts.as_ref() }.map_or(0, |contacts| contacts.0.len())
}

/// Writes a contact's member and parameters in the manner of acn_edge_range. The two parameters
/// are the same, unless the member runs inside the hyperplane for a while.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contacts_range(
    context: *mut acn_context,
    contacts: *const acn_contacts,
    index: usize,
    member: *mut usize,
    range: *mut f64,
    exact: *mut *mut acn_number,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let touch = touch_at(contacts, index)?;
            offer(member, || touch.member);
            offer_range(touch.range.each_ref(), range, exact);
            Ok(())
        })
    }
}

/// Writes a contact's first point, in the manner of acn_vertex_point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contacts_point(
    context: *mut acn_context,
    contacts: *const acn_contacts,
    index: usize,
    point: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe { guard(context, |_| fill(point, capacity, touch_at(contacts, index)?.point.doubles())) }
}

/// Makes a new number of one coordinate of that point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_contacts_coordinate(
    context: *mut acn_context,
    contacts: *const acn_contacts,
    index: usize,
    axis: usize,
    out: *mut *mut acn_number,
) -> acn_status {
    unsafe { create(context, out, |_| coordinate(&touch_at(contacts, index)?.point, axis)) }
}
