//! The C constructors that take arrays. Each array is exactly as long as the header asks, so the
//! address sanitizer sees a read past its end; sizes past every limit come with an empty array.

use std::ffi::{c_char, c_void};
use std::ptr::{null, null_mut};

use arbitrary::{Arbitrary, Result, Unstructured};

use super::{MEMORY_BYTES, SECONDS_PER_CALL};

type Handle = *mut c_void;
type Doubles = *const f64;

const INTERNAL: i32 = 14;

#[rustfmt::skip]
unsafe extern "C" {
    fn acn_context_new() -> Handle;
    fn acn_context_free(context: Handle);
    fn acn_context_set_threads(context: Handle, count: usize) -> i32;
    fn acn_context_set_time_limit(context: Handle, seconds: f64) -> i32;
    fn acn_context_set_memory_budget(context: Handle, bytes: usize) -> i32;
    fn acn_curve_free(curve: Handle);
    fn acn_topology_free(topology: Handle);
    fn acn_hull_free(hull: Handle);
    fn acn_drawing_free(drawing: Handle);
    fn acn_curve_from_doubles(context: Handle, dimension: usize, count: usize, top: Doubles, bottom: Doubles, out: *mut Handle) -> i32;
    fn acn_curve_bezier(context: Handle, dimension: usize, count: usize, points: Doubles, stride: usize, weights: Doubles, weight_stride: usize, out: *mut Handle) -> i32;
    fn acn_curve_nurbs(context: Handle, degree: usize, dimension: usize, count: usize, points: Doubles, stride: usize, weights: Doubles, weight_stride: usize, knots: Doubles, multiplicities: *const i32, knot_count: usize, periodic: i32, out: *mut Handle) -> i32;
    fn acn_curve_hyperelliptic(context: Handle, p: Doubles, p_count: usize, dimension: usize, count: usize, rational: Doubles, radical: Doubles, bottom: Doubles, out: *mut Handle) -> i32;
    fn acn_curve_quadratic(context: Handle, count: usize, coefficients: Doubles, out: *mut Handle) -> i32;
    fn acn_curve_patch_section(context: Handle, rows: usize, columns: usize, points: Doubles, stride: usize, weights: Doubles, weight_stride: usize, plane: Doubles, out: *mut Handle) -> i32;
    fn acn_curve_from_terms(context: Handle, dimension: usize, term_counts: *const usize, exponents: *const u32, coefficients: Doubles, out: *mut Handle) -> i32;
    fn acn_curve_polyline(context: Handle, dimension: usize, count: usize, points: Doubles, stride: usize, bulges: Doubles, bulge_stride: usize, closed: i32, out: *mut Handle) -> i32;
    fn acn_curve_path_from_commands(context: Handle, commands: *const c_char, numbers: Doubles, count: usize, fill: i32, out: *mut Handle) -> i32;
    fn acn_curve_ellipse(context: Handle, dimension: usize, centre: Doubles, first: Doubles, second: Doubles, out: *mut Handle) -> i32;
    fn acn_curve_arc_from_angles(context: Handle, centre: Doubles, radius: f64, start: f64, end: f64, out: *mut Handle) -> i32;
    fn acn_curve_with_domain(context: Handle, curve: Handle, ends: Doubles, count: usize, out: *mut Handle) -> i32;
    fn acn_curve_offset(context: Handle, curve: Handle, distance: f64, side: i32, out: *mut Handle) -> i32;
    fn acn_curve_topology(context: Handle, curve: Handle, options: Handle, out: *mut Handle) -> i32;
    fn acn_curve_hull(context: Handle, curve: Handle, out: *mut Handle) -> i32;
    fn acn_curve_draw(context: Handle, curve: Handle, options: Handle, tolerance: f64, or_rational: i32, out: *mut Handle) -> i32;
}

/// The fuzzer's bytes, and the arrays made of them, which live until the call is over.
struct Input<'a> {
    bytes: Unstructured<'a>,
    kept: Vec<Box<[f64]>>,
}

impl Input<'_> {
    fn size(&mut self) -> Result<usize> {
        Ok(match u8::arbitrary(&mut self.bytes)? {
            255 => usize::MAX,
            254 => 1 << 63,
            253 => 1 << 61,
            small => usize::from(small % 8),
        })
    }

    /// Mostly small integers, which make degenerate curves.
    fn double(&mut self) -> Result<f64> {
        let rare = [f64::NAN, f64::INFINITY, -0.0, 5e-324, 1e-300, 1e300, f64::MAX, 1f64.next_up(), 0.1];
        Ok(match u8::arbitrary(&mut self.bytes)? {
            255 => f64::arbitrary(&mut self.bytes)?,
            code @ 246.. => rare[usize::from(code - 246)],
            small => f64::from(small % 9) - 3.0,
        })
    }

    /// `rows` of `width` doubles, `stride` apart; now and then NULL.
    fn rows(&mut self, rows: usize, width: usize, stride: usize) -> Result<Doubles> {
        if u8::arbitrary(&mut self.bytes)? >= 224 {
            return Ok(null());
        }
        let step = if stride == 0 { width } else { stride };
        let length =
            rows.checked_sub(1).map_or(0, |before| before.saturating_mul(step).saturating_add(width));
        let values = (0..if length < 1000 { length } else { 0 }).map(|_| self.double());
        let values = values.collect::<Result<Box<[f64]>>>()?;
        self.kept.push(values);
        Ok(self.kept[self.kept.len() - 1].as_ptr())
    }

    fn list(&mut self, count: usize) -> Result<Doubles> {
        self.rows(count, 1, 0)
    }

    fn nurbs(&mut self, context: Handle, dimension: usize, count: usize, out: &mut Handle) -> Result<i32> {
        let (degree, stride, apart) = (self.size()?, self.size()?, self.size()?);
        let (points, weights) = (self.rows(count, dimension, stride)?, self.rows(count, 1, apart)?);
        let length = self.bytes.int_in_range(0..=16)?;
        let mut knots = (0..length).map(|_| self.double()).collect::<Result<Box<[f64]>>>()?;
        let [is_sorted, is_counted, is_periodic] = <[bool; 3]>::arbitrary(&mut self.bytes)?;
        if is_sorted {
            knots.sort_by(f64::total_cmp);
        }
        let counts = (0..length).map(|_| Ok(self.size()? as i32)).collect::<Result<Box<[i32]>>>()?;
        let (knots, counts) = (knots.as_ptr(), if is_counted { counts.as_ptr() } else { null() });
        let periodic = is_periodic.into();
        Ok(unsafe {
            acn_curve_nurbs(
                context, degree, dimension, count, points, stride, weights, apart, knots, counts, length,
                periodic, out,
            )
        })
    }

    fn implicit(&mut self, context: Handle, dimension: usize, out: &mut Handle) -> Result<i32> {
        let width = dimension.min(8);
        let counts = (1..width).map(|_| self.size()).collect::<Result<Box<[usize]>>>()?;
        let terms = counts.iter().fold(0usize, |sum, &count| sum.saturating_add(count));
        let length = if terms < 100 { terms * width } else { 0 };
        let powers = (0..length).map(|_| Ok(self.size()? as u32)).collect::<Result<Box<[u32]>>>()?;
        let values = self.list(terms)?;
        Ok(unsafe { acn_curve_from_terms(context, dimension, counts.as_ptr(), powers.as_ptr(), values, out) })
    }

    fn path(&mut self, context: Handle, count: usize, out: &mut Handle) -> Result<i32> {
        let (mut commands, mut numbers) = (vec![b'M'], vec![self.double()?, self.double()?]);
        for _ in 0..count {
            let index = self.bytes.int_in_range(0..=19)?;
            commands.push(b"MLHVCSQTAZmlhvcsqtaz"[index]);
            for place in 0..[2, 2, 1, 1, 6, 4, 4, 2, 7, 0][index % 10] {
                let (is_flag, number) = (index % 10 == 8 && (3..5).contains(&place), self.double()?);
                numbers.push(if is_flag { f64::from(number > 0.0) } else { number });
            }
        }
        commands.push(0);
        let (commands, numbers) = (commands.into_boxed_slice(), numbers.into_boxed_slice());
        let (letters, fill) = (commands.as_ptr().cast(), self.bytes.int_in_range(0..=3)?);
        Ok(unsafe {
            acn_curve_path_from_commands(context, letters, numbers.as_ptr(), numbers.len(), fill, out)
        })
    }

    unsafe fn construct(&mut self, context: Handle, out: &mut Handle) -> Result<i32> {
        let (kind, dimension, count) = (self.bytes.int_in_range(0..=10)?, self.size()?, self.size()?);
        let table = |input: &mut Self| input.rows(dimension, count, 0);
        Ok(match kind {
            0 => unsafe {
                acn_curve_from_doubles(context, dimension, count, table(self)?, table(self)?, out)
            },
            1 => {
                let (stride, apart) = (self.size()?, self.size()?);
                let (points, weights) = (self.rows(count, dimension, stride)?, self.rows(count, 1, apart)?);
                unsafe { acn_curve_bezier(context, dimension, count, points, stride, weights, apart, out) }
            }
            2 => self.nurbs(context, dimension, count, out)?,
            3 => {
                let length = self.size()?;
                let [p, a, b, d] = [self.list(length)?, table(self)?, table(self)?, table(self)?];
                unsafe { acn_curve_hyperelliptic(context, p, length, dimension, count, a, b, d, out) }
            }
            4 => unsafe { acn_curve_quadratic(context, count, self.rows(3, count, 0)?, out) },
            5 => {
                let (rows, all) = (dimension, dimension.saturating_mul(count));
                let (stride, apart) = (self.size()?, self.size()?);
                let (points, weights) = (self.rows(all, 3, stride)?, self.rows(all, 1, apart)?);
                let plane = self.list(4)?;
                unsafe {
                    acn_curve_patch_section(context, rows, count, points, stride, weights, apart, plane, out)
                }
            }
            6 => {
                let (stride, apart, is_closed) =
                    (self.size()?, self.size()?, bool::arbitrary(&mut self.bytes)?);
                let sides = count.saturating_sub(usize::from(!is_closed));
                let (points, bulges) = (self.rows(count, dimension, stride)?, self.rows(sides, 1, apart)?);
                let closed = is_closed.into();
                unsafe {
                    acn_curve_polyline(context, dimension, count, points, stride, bulges, apart, closed, out)
                }
            }
            7 => self.path(context, count.min(8), out)?,
            8 => {
                let [centre, first, second] =
                    [self.list(dimension)?, self.list(dimension)?, self.list(dimension)?];
                unsafe { acn_curve_ellipse(context, dimension, centre, first, second, out) }
            }
            9 => {
                let [radius, start, end] = [self.double()?, 90.0 * self.double()?, 100.0 * self.double()?];
                unsafe { acn_curve_arc_from_angles(context, self.list(2)?, radius, start, end, out) }
            }
            _ => self.implicit(context, dimension, out)?,
        })
    }

    unsafe fn derive(&mut self, context: Handle, curve: Handle, out: &mut Handle) -> Result<i32> {
        let count = self.size()?;
        Ok(match bool::arbitrary(&mut self.bytes)? {
            true => unsafe { acn_curve_with_domain(context, curve, self.rows(count, 2, 0)?, count, out) },
            false => unsafe { acn_curve_offset(context, curve, self.double()?, count as i32 % 4 - 1, out) },
        })
    }

    unsafe fn ask(&mut self, context: Handle, curve: Handle) -> Result<i32> {
        let (mut answer, none) = (null_mut(), null_mut());
        let (status, free): (_, unsafe extern "C" fn(Handle)) = unsafe {
            match self.bytes.int_in_range(0..=2)? {
                0 => (acn_curve_topology(context, curve, none, &mut answer), acn_topology_free),
                1 => (acn_curve_hull(context, curve, &mut answer), acn_hull_free),
                _ => (acn_curve_draw(context, curve, none, self.double()?, 1, &mut answer), acn_drawing_free),
            }
        };
        assert_eq!(status == 0, !answer.is_null(), "a handle comes with success, and only then");
        unsafe { free(answer) };
        Ok(status)
    }
}

/// Makes a curve, perhaps another from it, and asks one question.
pub fn construct_and_ask(bytes: &[u8]) {
    unsafe {
        let context = acn_context_new();
        acn_context_set_threads(context, 1);
        acn_context_set_time_limit(context, SECONDS_PER_CALL);
        acn_context_set_memory_budget(context, MEMORY_BYTES);
        let mut input = Input { bytes: Unstructured::new(bytes), kept: Vec::new() };
        let (mut curve, mut derived) = (null_mut(), null_mut());
        let statuses = [
            input.construct(context, &mut curve),
            input.derive(context, curve, &mut derived),
            input.ask(context, if derived.is_null() { curve } else { derived }),
        ];
        assert!(!statuses.contains(&Ok(INTERNAL)), "{statuses:?}");
        acn_curve_free(derived);
        acn_curve_free(curve);
        acn_context_free(context);
    }
}
