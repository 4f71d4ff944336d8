//! The timed calls, made as a C program makes them.

use std::ffi::{CString, c_char, c_void};
use std::ptr::{null, null_mut};

use serde_json::Value;

type Handle = *mut c_void;
type Doubles = *const f64;

#[rustfmt::skip]
unsafe extern "C" {
    fn acn_context_new() -> Handle;
    fn acn_context_free(context: Handle);
    fn acn_context_set_threads(context: Handle, count: usize) -> i32;
    fn acn_curve_parse(context: Handle, text: *const c_char, out: *mut Handle) -> i32;
    fn acn_curve_bezier(context: Handle, dimension: usize, count: usize, points: Doubles, stride: usize, weights: Doubles, weight_stride: usize, out: *mut Handle) -> i32;
    fn acn_curve_nurbs(context: Handle, degree: usize, dimension: usize, count: usize, points: Doubles, stride: usize, weights: Doubles, weight_stride: usize, knots: Doubles, multiplicities: *const i32, knot_count: usize, periodic: i32, out: *mut Handle) -> i32;
    fn acn_curve_free(curve: Handle);
    fn acn_curve_dimension(curve: Handle) -> usize;
    fn acn_curve_topology(context: Handle, curve: Handle, options: Handle, out: *mut Handle) -> i32;
    fn acn_curve_self_intersections(context: Handle, curve: Handle, options: Handle, out: *mut Handle) -> i32;
    fn acn_batch_topology(context: Handle, curves: *const Handle, count: usize, options: Handle, results: *mut Handle, statuses: *mut i32) -> i32;
    fn acn_topology_free(topology: Handle);
    fn acn_curve_hull(context: Handle, curve: Handle, out: *mut Handle) -> i32;
    fn acn_hull_free(hull: Handle);
    fn acn_curve_space_hull(context: Handle, curve: Handle, out: *mut Handle) -> i32;
    fn acn_space_hull_free(hull: Handle);
    fn acn_curve_genus(context: Handle, curve: Handle, out: *mut usize) -> i32;
    fn acn_curve_parametrize(context: Handle, curve: Handle, out: *mut Handle) -> i32;
    fn acn_parametrization_free(parametrization: Handle);
    fn acn_curve_draw(context: Handle, curve: Handle, options: Handle, tolerance: f64, or_rational: i32, out: *mut Handle) -> i32;
    fn acn_curve_draw_without_polylines(context: Handle, curve: Handle, options: Handle, out: *mut Handle) -> i32;
    fn acn_drawing_areas(context: Handle, drawing: Handle, values: *mut f64, lo: *mut f64, hi: *mut f64, capacity: usize) -> i32;
    fn acn_drawing_face_count(context: Handle, drawing: Handle, out: *mut usize) -> i32;
    fn acn_drawing_projection(context: Handle, drawing: Handle, shear: *mut f64, count: *mut usize) -> i32;
    fn acn_drawing_free(drawing: Handle);
}

#[derive(Clone, Copy)]
pub enum Question {
    Topology,
    SelfIntersections,
    Hull,
    SpaceHull,
    Genus,
    Parametrization,
    /// Without polylines.
    Faces {
        with_areas: bool,
    },
    /// With its faces in the plane, and its apparent crossings in space.
    Drawing {
        tolerance: f64,
    },
}

/// A spline comes as arrays, and any other curve as the text of its file.
pub enum Input {
    Text(CString),
    Spline { dimension: usize, points: Vec<f64>, weights: Vec<f64>, knots: Vec<f64> },
}

impl Input {
    pub fn new(text: &str) -> Self {
        let file: Value = serde_json::from_str(text).expect("a curve file");
        Self::spline(&file).unwrap_or_else(|| Self::Text(CString::new(text).expect("a text")))
    }

    fn spline(file: &Value) -> Option<Self> {
        let plain = ["type", "degree", "points", "weights", "knots"];
        file.as_object()?.keys().all(|key| plain.contains(&key.as_str())).then_some(())?;
        let doubles = |list: &Value| {
            list.as_array().into_iter().flatten().map(Value::as_f64).collect::<Option<Vec<_>>>()
        };
        let rows = file["points"].as_array()?.iter().map(doubles).collect::<Option<Vec<_>>>()?;
        let (weights, knots) = (doubles(&file["weights"])?, doubles(&file["knots"])?);
        Some(Self::Spline { dimension: rows[0].len(), points: rows.concat(), weights, knots })
    }
}

/// An answer with the function that frees it.
pub struct Owned(Handle, unsafe extern "C" fn(Handle));

impl Owned {
    fn new(free: unsafe extern "C" fn(Handle), call: impl FnOnce(*mut Handle) -> i32) -> Self {
        let mut handle = null_mut();
        assert_eq!(call(&mut handle), 0, "a call failed");
        Self(handle, free)
    }
}

impl Drop for Owned {
    fn drop(&mut self) {
        unsafe { self.1(self.0) };
    }
}

pub struct Caller(Owned);

impl Caller {
    pub fn new(threads: usize) -> Self {
        let context = Owned(unsafe { acn_context_new() }, acn_context_free);
        assert_eq!(unsafe { acn_context_set_threads(context.0, threads) }, 0);
        Self(context)
    }

    pub fn curve(&self, input: &Input) -> Owned {
        let context = self.0.0;
        Owned::new(acn_curve_free, |out| match input {
            Input::Text(text) => unsafe { acn_curve_parse(context, text.as_ptr(), out) },
            &Input::Spline { dimension, ref points, ref weights, ref knots } => unsafe {
                let (count, points, length) = (points.len() / dimension, points.as_ptr(), knots.len());
                let weights = if weights.is_empty() { null() } else { weights.as_ptr() };
                let Some(degree) = length.checked_sub(count + 1) else {
                    return acn_curve_bezier(context, dimension, count, points, 0, weights, 0, out);
                };
                let knots = knots.as_ptr();
                acn_curve_nurbs(
                    context,
                    degree,
                    dimension,
                    count,
                    points,
                    0,
                    weights,
                    0,
                    knots,
                    null(),
                    length,
                    0,
                    out,
                )
            },
        })
    }

    pub fn ask(&self, curve: &Owned, question: Question) -> Option<Owned> {
        let (context, curve, none) = (self.0.0, curve.0, null_mut());
        unsafe {
            Some(match question {
                Question::Topology => {
                    Owned::new(acn_topology_free, |out| acn_curve_topology(context, curve, none, out))
                }
                Question::SelfIntersections => Owned::new(acn_topology_free, |out| {
                    acn_curve_self_intersections(context, curve, none, out)
                }),
                Question::Hull => Owned::new(acn_hull_free, |out| acn_curve_hull(context, curve, out)),
                Question::SpaceHull => {
                    Owned::new(acn_space_hull_free, |out| acn_curve_space_hull(context, curve, out))
                }
                Question::Parametrization => {
                    Owned::new(acn_parametrization_free, |out| acn_curve_parametrize(context, curve, out))
                }
                Question::Genus => {
                    assert_eq!(acn_curve_genus(context, curve, &mut 0), 0);
                    return None;
                }
                Question::Faces { with_areas } => {
                    let drawing = Owned::new(acn_drawing_free, |out| {
                        acn_curve_draw_without_polylines(context, curve, none, out)
                    });
                    let mut count = 0;
                    assert_eq!(acn_drawing_face_count(context, drawing.0, &mut count), 0);
                    if with_areas {
                        let mut areas = vec![0.0; count];
                        assert_eq!(
                            acn_drawing_areas(
                                context,
                                drawing.0,
                                areas.as_mut_ptr(),
                                null_mut(),
                                null_mut(),
                                count
                            ),
                            0
                        );
                    }
                    drawing
                }
                Question::Drawing { tolerance } => {
                    let drawing = Owned::new(acn_drawing_free, |out| {
                        acn_curve_draw(context, curve, none, tolerance, 0, out)
                    });
                    let status = match acn_curve_dimension(curve) {
                        2 => acn_drawing_face_count(context, drawing.0, &mut 0),
                        _ => acn_drawing_projection(context, drawing.0, [0.0; 2].as_mut_ptr(), &mut 0),
                    };
                    assert_eq!(status, 0);
                    drawing
                }
            })
        }
    }

    pub fn batch_topology(&self, curves: &[Owned]) -> Vec<Owned> {
        let handles: Vec<Handle> = curves.iter().map(|curve| curve.0).collect();
        let (mut graphs, mut statuses) = (vec![null_mut(); curves.len()], vec![0; curves.len()]);
        let (results, each) = (graphs.as_mut_ptr(), statuses.as_mut_ptr());
        let status = unsafe {
            acn_batch_topology(self.0.0, handles.as_ptr(), curves.len(), null_mut(), results, each)
        };
        assert!(status == 0 && statuses.iter().all(|&status| status == 0), "a call failed");
        graphs.into_iter().map(|graph| Owned(graph, acn_topology_free)).collect()
    }
}
