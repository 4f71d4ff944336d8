//! Text in and out: expressions, curve files, results as JSON, and pictures.
//!
//! `read` takes text and gives curves; `write` takes curves and results, and gives text. They share nothing.

mod read;
mod write;

pub use read::curve_file::CurveText;
pub use read::encoding::decode_text;
#[cfg(c_api)]
pub(crate) use read::number::parse_domain_end;
pub use read::number::parse_rational;
pub use write::json_writer::Detail;
pub use write::svg::Picture;
