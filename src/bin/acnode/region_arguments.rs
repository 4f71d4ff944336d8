//! The command line of the commands on regions.

use std::path::PathBuf;

use acnode::{Fill, Rational, Real, RegionOptions, parse_rational};
use clap::{Args, Subcommand};

use crate::source::source;

#[derive(Subcommand)]
pub enum RegionCommand {
    /// The region that a closed plane curve encloses, without its overlaps and self-crossings
    #[command(after_help = "Examples:
  acnode region glyph.json --json > clean.json
  acnode region outline.json --fill evenodd --measures --locate 1,2 --svg outline.svg")]
    Region {
        /// A curve file, - for standard input, or the curve itself
        #[arg(allow_hyphen_values = true, value_parser = source)]
        file: String,
        #[command(flatten)]
        asked: Asked,
    },
    /// The points in any of the regions
    #[command(after_help = "Example:\n  acnode union a.json b.json c.json --tolerance 1e-9 --json")]
    Union(Operands),
    /// The points in all of the regions
    #[command(after_help = "Example:\n  acnode intersection a.json b.json --path-data")]
    Intersection(Operands),
    /// The points in the first region, and in no other
    #[command(after_help = "Example:\n  acnode difference plate.json holes.json --svg plate.svg")]
    Difference(Operands),
    /// The points in an odd number of the regions
    #[command(after_help = "Example:\n  acnode xor old.json new.json")]
    Xor(Operands),
    /// Whether two regions are disjoint, touch, overlap or contain each other
    #[command(after_help = "Example:\n  acnode relate a.json b.json")]
    Relate {
        /// A curve file, - for standard input, or the curve itself
        #[arg(allow_hyphen_values = true, value_parser = source)]
        first: String,
        /// The other curve, likewise
        #[arg(allow_hyphen_values = true, value_parser = source)]
        second: String,
        #[command(flatten)]
        reading: Reading,
    },
    /// The stretches of a curve that lie in a region
    #[command(after_help = "Example:\n  acnode clip hatch.json plate.json --svg hatched.svg")]
    Clip {
        /// The curve to clip: a curve file, - for standard input, or the curve itself
        #[arg(allow_hyphen_values = true, value_parser = source)]
        curve: String,
        /// The outline of the region, likewise
        #[arg(allow_hyphen_values = true, value_parser = source)]
        region: String,
        /// Keep the stretches outside instead
        #[arg(long)]
        outside: bool,
        #[command(flatten)]
        reading: Reading,
        #[command(flatten)]
        output: Output,
    },
    /// The first fault that keeps an outline from being the boundary of a region
    #[command(after_help = "Example:\n  acnode check-outline glyph.json")]
    CheckOutline {
        /// A curve file, - for standard input, or the curve itself
        #[arg(allow_hyphen_values = true, value_parser = source)]
        file: String,
    },
}

#[derive(Args)]
pub struct Operands {
    /// A curve file, - for standard input, or the curve itself
    #[arg(allow_hyphen_values = true, value_parser = source)]
    pub first: String,
    /// One or more other curves, likewise
    #[arg(required = true)]
    pub others: Vec<String>,
    #[command(flatten)]
    pub asked: Asked,
}

#[derive(Args)]
pub struct Asked {
    #[command(flatten)]
    pub reading: Reading,
    /// Also give the perimeter and the centroid
    #[arg(long)]
    pub measures: bool,
    /// Say whether this point, rounded to doubles, is inside, on or outside the result; may be repeated
    #[arg(long, value_name = "X,Y", value_parser = point, allow_hyphen_values = true)]
    pub locate: Vec<[f64; 2]>,
    /// In text, list every face
    #[arg(long)]
    pub list: bool,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Args)]
pub struct Reading {
    /// Points farther than this from the true boundary are on the right side [default: 2^-38 of the largest coordinate]
    #[arg(long, value_name = "TOL", value_parser = distance, allow_hyphen_values = true)]
    pub tolerance: Option<f64>,
    /// The rule for all curves: nonzero, evenodd or positive [default: each curve's own]
    #[arg(long, value_name = "RULE", value_parser = fill)]
    pub fill: Option<Fill>,
    /// First heal each curve: close gaps and remove slivers of up to TOL
    #[arg(long, value_name = "TOL", value_parser = number, allow_hyphen_values = true)]
    pub snap: Option<Rational>,
}

#[derive(Args)]
pub struct Output {
    /// Print SVG path data; in JSON, add it as path_data
    #[arg(long)]
    pub path_data: bool,
    /// Write a picture to this SVG file
    #[arg(long, value_name = "FILE")]
    pub svg: Option<PathBuf>,
    /// A heading for the picture
    #[arg(long, value_name = "TEXT", requires = "svg", allow_hyphen_values = true)]
    pub title: Option<String>,
}

impl Reading {
    pub fn options(&self) -> RegionOptions {
        let options = self.tolerance.into_iter().fold(RegionOptions::new(), RegionOptions::within);
        let options = self.snap.iter().cloned().fold(options, RegionOptions::snap);
        self.fill.into_iter().fold(options, RegionOptions::fill)
    }
}

fn number(text: &str) -> Result<Rational, String> {
    parse_rational(text).map_err(|error| error.to_string())
}

fn double(text: &str) -> Result<f64, String> {
    Some(Real::from(number(text)?).to_f64())
        .filter(|x| x.is_finite())
        .ok_or("it is beyond the range of doubles".into())
}

fn distance(text: &str) -> Result<f64, String> {
    Some(double(text)?).filter(|value| *value > 0.0).ok_or("a tolerance must be a positive double".into())
}

fn point(text: &str) -> Result<[f64; 2], String> {
    let (x, y) = text.split_once(',').ok_or("a point has two coordinates")?;
    Ok([double(x)?, double(y)?])
}

fn fill(text: &str) -> Result<Fill, String> {
    let rules = [Fill::NonZero, Fill::EvenOdd, Fill::Positive];
    rules.into_iter().find(|rule| rule.name() == text).ok_or("a rule is nonzero, evenodd or positive".into())
}
