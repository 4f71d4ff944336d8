//! The C API. It converts arguments and nothing else; `include/acnode.h` is generated from it.
//!
//! Every function trusts its caller only in that a pointer is NULL or what the header says it is.
#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc, clippy::too_many_arguments)]

mod context;
mod curve;
mod drawing;
mod edge;
mod face;
mod glue;
mod hull;
mod implicit;
mod mesh;
mod number;
mod options;
mod places;
mod radical;
mod singularity;
mod space_face;
mod space_hull;
mod spline;
mod status;
mod support;
mod topology;
mod vertex;
mod view;
