//! The exact shape of curves: every crossing, cusp and isolated point.
//!
//! ```
//! use acnode::{Context, Curve, Kinds, Options};
//!
//! let context = Context::new();
//! let curve = Curve::parse("t^2-1, t^3-t", &context)?;
//! let graph = curve.topology(&Options::new(), &context)?;
//! let node = graph.vertices().iter().find(|vertex| vertex.kinds().contains(Kinds::CROSSING)).unwrap();
//! assert!(node.point().doubles().eq([0.0, 0.0]));
//! # Ok::<(), acnode::Error>(())
//! ```
//!
//! No tolerance decides anything: an answer is proved, or it is an [`Error`].

#![deny(unsafe_code)]
#![warn(missing_docs)]

// Each layer uses only those above it.
mod error;
pub mod limits;

mod arith;

mod context;

mod collections;

mod algebra;

mod radical;

mod curve;

mod construct;

mod implicit;

mod bezier;

mod arc;

mod intersect;

mod snap;

mod topology;

mod arrangement;

mod hull;

mod region;

mod drawing;

mod io;

#[cfg(c_api)]
mod ffi;
#[cfg(test)]
mod testing;

pub use algebra::{Complex, Extended, Isolation, Real, Value};
pub use arc::{Kinds, Point, Tiers};
pub use arith::Interval;
pub use arrangement::{Embedding, Face, HalfEdge, Measure, Measures, Place};
pub use construct::{Quadric, Rival, RootQuotient};
pub use context::{Context, Stage, Token};
pub use curve::{ControlPoints, Curve, DomainInterval, Fill, Knots, Patch, Proper, Quotient, Scalars, Side};
pub use drawing::{ApparentCrossing, Diagram, Drawing, Passage, Projection, Style, View, ViewCrossing};
pub use error::{Error, ErrorCode, Result};
pub use hull::{
    Bisecant, BoundaryPiece, FaceKind, FaceType, Farthest, Hull, HullArc, HullEdge, HullFace, HullPoint,
    Location, Mesh, Polygons, SegmentType, SpaceHull, Support, Touch,
};
pub use implicit::{
    NearPoint, Parametrization, PlaneModel, Polynomial, RationalFunction, Singularities, Singularity, Term,
};
pub use io::{CurveText, Detail, Picture, decode_text, parse_rational};
pub use region::{
    Boolean, ContourSegment, Contours, FaultKind, Keep, OutlineFault, Region, RegionFace, RegionOptions,
    Relation,
};
pub use rug::{Integer, Rational};
pub use snap::{Healing, LooseEnd, Move, NearPair, Repair, RepairKind, Source, SplineEnd};
pub use topology::{
    Contact, Edge, End, Escape, LimitPoint, Options, Parameter, Pole, Topology, Trace, Vertex,
};
