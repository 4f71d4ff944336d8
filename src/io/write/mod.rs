//! Curves and results go in, and JSON, SVG, OBJ or STL comes out.
//!
//! Each `*_json` and `curve_writer` writes through `json_writer`; `svg` and `mesh` draw on `canvas`.

mod canvas;
mod curve_writer;
mod drawing_json;
mod healing_json;
mod hull_json;
mod implicit_json;
pub(super) mod json_writer;
mod mesh;
mod obj;
mod region_json;
mod region_svg;
mod space_hull_json;
pub(super) mod svg;
mod topology_json;
