//! Text in and out: expressions, curve files, results as JSON, and pictures.

mod canvas;
mod curve_file;
mod curve_writer;
mod drawing_json;
mod encoding;
mod equation;
mod evaluation;
mod expression;
mod fields;
mod hull_json;
mod implicit_json;
mod json_reader;
mod json_writer;
mod mesh;
mod number;
mod obj;
mod quadric_algebra;
mod radical_file;
mod root_algebra;
mod space_hull_json;
mod svg;
mod terms;
mod tokens;
mod topology_json;

pub use curve_file::CurveText;
pub use encoding::decode_text;
pub use json_writer::Detail;
#[cfg(c_api)]
pub(crate) use number::parse_domain_end;
pub use number::parse_rational;
pub use svg::Picture;
