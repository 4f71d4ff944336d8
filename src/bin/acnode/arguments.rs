//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use acnode::{Detail, Options, Rational, Side, parse_rational};
use clap::{Args, Parser, Subcommand};

use crate::region_arguments::RegionCommand;
use crate::source::source;

const EXAMPLES: &str = "\
Examples:
  acnode topology \"t^2-1, t^3-t\"
  acnode topology spline.json --join 1e-9 --json
  acnode proper \"t^2, t^4+t^2\"
  acnode self-intersections --batch edges.jsonl
  acnode intersect \"t, t^2\" \"t, 2-t\"
  acnode union a.json b.json --svg union.svg
  acnode hull outline.json
  acnode support \"t, t^2\" --plane 2,-1,-1
  acnode parametrize \"x^3+y^3 = 3xy\"

Exit status: 0 for a result, 1 for an error, 2 for a wrong command line.";

/// The exact shape of curves: every crossing, cusp and isolated point.
#[derive(Parser)]
#[command(name = "acnode", version, after_help = EXAMPLES, arg_required_else_help = true)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Common {
    /// Print JSON, errors included
    #[arg(long, global = true)]
    pub json: bool,
    /// Give up after this many seconds
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds, allow_hyphen_values = true)]
    pub timeout: Option<Duration>,
    /// Compute on this many threads; 0 is one for each core
    #[arg(long, global = true, value_name = "N", default_value_t = 0)]
    pub threads: usize,
    /// Refuse any step that would take more memory [default: 4096]
    #[arg(long, global = true, value_name = "MIB")]
    pub memory: Option<usize>,
    /// Report the seconds spent, without reading and printing
    #[arg(long, global = true)]
    pub time: bool,
    /// Decide everything by exact algebra, as a check on the floating-point filters
    #[arg(long, global = true)]
    pub no_filters: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// The graph of a curve, with its crossings, cusps, extremes and isolated points
    #[command(after_help = "Examples:
  acnode topology \"t^2-1, t^3-t\"
  acnode topology \"(1-t^2)/(1+t^2), 2t/(1+t^2)\" --box -0.9,0.9,-0.9,0.9
  acnode topology \"t^2-2, t^3-2t\" --json --digits 50 --exact
  acnode topology spline.json --join 1e-9 --list
  acnode topology outline.json --polyline 1e-3 --faces --svg outline.svg")]
    Topology {
        #[command(flatten)]
        input: Inputs,
        /// Keep only the part in this closed box
        #[arg(long = "box", value_name = "X0,X1,Y0,Y1,…", value_parser = sides, allow_hyphen_values = true)]
        sides: Option<Sides>,
        #[command(flatten)]
        graph: GraphOptions,
        #[command(flatten)]
        drawing: DrawingOptions,
    },
    /// Close the gaps of a plane drawing, merge its doubled edges and remove its slivers
    #[command(after_help = "Examples:
  acnode heal sketch.json --snap 1e-3 --output healed.json
  acnode topology sketch.json --snap 1e-3 --faces")]
    Heal {
        #[command(flatten)]
        input: Input,
        /// What is this near becomes one; no point moves by more than 4 TOL
        #[arg(long, value_name = "TOL", value_parser = tolerance, allow_hyphen_values = true)]
        snap: Rational,
        /// Write the healed curve to this curve file
        #[arg(long, value_name = "FILE")]
        output: Option<PathBuf>,
        /// In text, list everything
        #[arg(long)]
        list: bool,
    },
    /// The planar diagram code of a knot or a link
    #[command(after_help = "Example:\n  acnode diagram trefoil.json --svg trefoil.svg")]
    Diagram {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        changes: Changes,
        #[command(flatten)]
        picture: SvgOptions,
    },
    /// Where a curve intersects itself
    #[command(after_help = "Examples:
  acnode self-intersections spline.json
  acnode self-intersections --batch edges.jsonl --json")]
    SelfIntersections {
        #[command(flatten)]
        input: Inputs,
        #[command(flatten)]
        graph: GraphOptions,
    },
    /// Where two curves meet
    #[command(after_help = "Example:\n  acnode intersect \"t, t^2\" spline.json")]
    Intersect {
        /// A curve file, - for standard input, or the curve itself
        #[arg(value_parser = source, allow_hyphen_values = true)]
        first: String,
        /// The other curve, likewise
        #[arg(value_parser = source, allow_hyphen_values = true)]
        second: String,
        #[command(flatten)]
        graph: GraphOptions,
    },
    /// The convex hull of a plane or a space curve: its boundary, and its area or volume
    #[command(after_help = "Examples:
  acnode hull \"(1-3t^2)/(1+t^2)^2, t(1-3t^2)/(1+t^2)^2\"
  acnode hull outline.json --locate 1/3,-2 --polygons 1e-3 --json
  acnode hull trefoil.json --mesh 1e-3 --obj trefoil.obj --svg trefoil.svg")]
    Hull {
        #[command(flatten)]
        input: Input,
        /// Say whether this point is inside, on or outside the hull
        #[arg(long, value_name = "X,Y[,Z]", value_parser = vector, allow_hyphen_values = true)]
        locate: Option<Vector>,
        /// Give an inner and an outer polygon within this distance of a plane hull
        #[arg(long, value_name = "TOL", value_parser = tolerance, allow_hyphen_values = true)]
        polygons: Option<Rational>,
        #[command(flatten)]
        space: SpaceOptions,
        #[command(flatten)]
        picture: SvgOptions,
        #[command(flatten)]
        shown: Shown,
    },
    /// The polynomial that vanishes where two tangents of a rational space curve lie in one plane
    #[command(after_help = "Example:\n  acnode bisecant trefoil.json --obj bisecants.obj")]
    Bisecant {
        #[command(flatten)]
        input: Input,
        /// The number of grid lines on which the surface of the bisecants is sampled
        #[arg(long, value_name = "N", default_value_t = 200)]
        resolution: usize,
        #[command(flatten)]
        files: MeshFiles,
    },
    /// Whether a hyperplane touches a curve and has all of it on one side
    #[command(after_help = "Example:\n  acnode support \"t, t^2\" --plane 2,-1,-1")]
    Support {
        #[command(flatten)]
        input: Input,
        /// The hyperplane a·x + c = 0, in exact numbers
        #[arg(long, value_name = "A1,…,AN,C", value_parser = vector, allow_hyphen_values = true)]
        plane: Vector,
        #[command(flatten)]
        shown: Shown,
    },
    /// The points of a curve that are farthest in a direction
    #[command(after_help = "Example:\n  acnode farthest \"t, t^2\" --direction 1,-1")]
    Farthest {
        #[command(flatten)]
        input: Input,
        /// The direction, in exact numbers; its length scales the value
        #[arg(long, value_name = "A1,…,AN", value_parser = vector, allow_hyphen_values = true)]
        direction: Vector,
        #[command(flatten)]
        shown: Shown,
    },
    /// The tight bounding box of a curve, rounded outward
    #[command(after_help = "Example:\n  acnode bounds spline.json")]
    Bounds(Input),
    /// A parametrization of a rational curve that reaches almost every point once
    #[command(after_help = "Example:\n  acnode proper \"t^2, t^4+t^2\"")]
    Proper(Input),
    /// The exact point at a parameter
    #[command(after_help = "Example:\n  acnode evaluate \"t^2-1, t^3-t\" --at -1/3")]
    Evaluate {
        #[command(flatten)]
        input: Input,
        /// The parameter: an integer, a decimal or a fraction
        #[arg(long, value_name = "T", value_parser = number, allow_hyphen_values = true)]
        at: Rational,
        /// On a square-root curve, the sign of s; on an offset, 1 for the left and -1 for the right
        #[arg(long, value_name = "SIGN", value_parser = clap::value_parser!(i8).range(-1..=1), allow_hyphen_values = true)]
        sheet: Option<i8>,
    },
    /// The parameters and sheets that map to a point
    #[command(after_help = "Example:\n  acnode places \"t^2-1, t^3-t\" --point 0,0")]
    Places {
        #[command(flatten)]
        input: Input,
        /// The point, in exact numbers
        #[arg(long, value_name = "X,Y,…", value_parser = vector, allow_hyphen_values = true)]
        point: Vector,
        #[command(flatten)]
        shown: Shown,
    },
    /// Write the untrimmed offset of a plane curve as a curve file
    #[command(
        after_help = "Example:\n  acnode offset \"t, t^2\" --distance 1 --side left | acnode topology -"
    )]
    Offset {
        #[command(flatten)]
        input: Input,
        /// The distance, as an exact number
        #[arg(long, value_name = "D", value_parser = number, allow_hyphen_values = true)]
        distance: Rational,
        /// The side, as seen in the direction of travel: both, left or right
        #[arg(long, default_value = "both", value_parser = side)]
        side: Side,
        /// Write formulas: rational curves, perhaps with a radicand, or hyperelliptic ones
        #[arg(long)]
        formulas: bool,
    },
    /// Write the curve s² = p(t) of a hyperelliptic curve as a curve file
    #[command(after_help = "Example:\n  acnode weierstrass curve.json | acnode topology -")]
    Weierstrass(Input),
    /// Check a curve, and write it as a curve file
    #[command(after_help = "Example:\n  acnode write \"(t^2-1)/(t-1), t^2\" > parabola.json")]
    Write(Input),
    #[command(flatten)]
    Region(RegionCommand),
    #[command(flatten)]
    Implicit(ImplicitCommand),
}

#[derive(Subcommand)]
pub enum ImplicitCommand {
    /// All singular points of a plane curve, the complex ones and those at infinity too
    #[command(after_help = "Examples:
  acnode singularities \"(x^2+y^2)^2 = x^2-y^2\"
  acnode singularities \"t^2, t^5\" --json")]
    Singularities {
        #[command(flatten)]
        input: Input,
        /// In text, list every point
        #[arg(long)]
        list: bool,
    },
    /// The genus of a plane curve, or of the curve in which two surfaces meet
    #[command(after_help = "Examples:
  acnode genus \"y^2 = x^3-x\"
  acnode genus \"x^2+y^2 = 1, x^2+z^2 = 4\"")]
    Genus(Input),
    /// A proper parametrization of an implicit curve of genus 0, and its inverse
    #[command(after_help = "Example:\n  acnode parametrize \"x^3+y^3 = 3xy\"")]
    Parametrize(Input),
    /// A plane curve that is birational to the curve in which two surfaces meet
    #[command(after_help = "Example:\n  acnode project \"x^2+y^2 = 1, x^2+z^2 = 4\"")]
    Project(Input),
    /// The equation of a plane rational or Bézier curve
    #[command(after_help = "Example:\n  acnode implicitize \"t^2-1, t^3-t\"")]
    Implicitize(Input),
    /// Whether a parametrization reaches almost every point once
    #[command(after_help = "Example:\n  acnode faithful \"t^2, t^4+t^2\"")]
    Faithful(Input),
}

impl ImplicitCommand {
    pub fn input(&self) -> &Input {
        match self {
            Self::Singularities { input, .. }
            | Self::Genus(input)
            | Self::Parametrize(input)
            | Self::Project(input)
            | Self::Implicitize(input)
            | Self::Faithful(input) => input,
        }
    }
}

#[derive(Args)]
pub struct Input {
    /// A curve file, - for standard input, or the curve itself, as in "t^2-1, t^3-t" or "y^2 = x^3"
    #[arg(value_parser = source, allow_hyphen_values = true)]
    pub file: String,
}

#[derive(Args)]
pub struct Inputs {
    #[command(flatten)]
    pub input: Input,
    /// The file has one curve on each line; spread them over the threads
    #[arg(long)]
    pub batch: bool,
}

#[derive(Args)]
pub struct Changes {
    /// First move ends that lie within TOL of each other together
    #[arg(long, value_name = "TOL", value_parser = tolerance, allow_hyphen_values = true)]
    pub join: Option<Rational>,
    /// First heal a plane drawing: close gaps, merge doubled edges and remove slivers of up to TOL
    #[arg(long, value_name = "TOL", value_parser = tolerance, allow_hyphen_values = true)]
    pub snap: Option<Rational>,
}

impl Changes {
    pub fn options(&self) -> Options {
        let options = self.join.iter().cloned().fold(Options::new(), Options::join);
        self.snap.iter().cloned().fold(options, Options::snap)
    }
}

#[derive(Args)]
pub struct GraphOptions {
    #[command(flatten)]
    pub changes: Changes,
    #[command(flatten)]
    pub shown: Shown,
}

#[derive(Args)]
pub struct Shown {
    /// Give numbers to this many significant digits
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub digits: Option<u32>,
    /// Give each parameter's minimal polynomial and isolating interval, and in JSON enclosures
    #[arg(long)]
    pub exact: bool,
    /// In text, list everything
    #[arg(long)]
    pub list: bool,
}

#[derive(Args)]
#[command(group = clap::ArgGroup::new("shows_polylines").args(["polyline", "faces", "locate"]).multiple(true))]
pub struct DrawingOptions {
    /// Give each edge a polyline within TOL of it; together they are isotopic to the curve
    #[arg(long, value_name = "TOL", value_parser = tolerance, allow_hyphen_values = true)]
    pub polyline: Option<Rational>,
    /// Where doubles cannot keep features apart, give the polylines in exact fractions
    #[arg(long, requires = "shows_polylines")]
    pub rational: bool,
    /// Give the faces of a plane curve, and shade them in a picture
    #[arg(long)]
    pub faces: bool,
    /// Leave the polylines out of the JSON; faces, locations and pictures need none
    #[arg(long, conflicts_with_all = ["polyline", "obj"])]
    pub no_polylines: bool,
    /// Name the vertex, edge or face at this point
    #[arg(long, value_name = "X,Y", value_parser = vector, allow_hyphen_values = true)]
    pub locate: Option<Vector>,
    /// Give the exact places where a space curve only appears to cross itself, and which strand is over
    #[arg(long)]
    pub view: bool,
    /// Write the polylines to this OBJ file
    #[arg(long, value_name = "FILE")]
    pub obj: Option<PathBuf>,
    #[command(flatten)]
    pub picture: SvgOptions,
}

impl DrawingOptions {
    pub fn any(&self) -> bool {
        self.view || self.needs_drawing()
    }

    pub fn needs_drawing(&self) -> bool {
        self.polyline.is_some()
            || self.faces
            || self.locate.is_some()
            || self.obj.is_some()
            || self.picture.svg.is_some()
    }
}

#[derive(Args)]
pub struct SpaceOptions {
    /// Give a closed mesh within this distance of a space hull
    #[arg(long, value_name = "TOL", value_parser = tolerance, allow_hyphen_values = true)]
    pub mesh: Option<Rational>,
    /// Give the far end of the ruling that leaves this half-edge of a patch at this parameter
    #[arg(long, value_name = "HALF_EDGE,T", value_parser = ruling)]
    pub ruling: Option<(usize, Rational)>,
    #[command(flatten)]
    pub files: MeshFiles,
}

#[derive(Args)]
pub struct MeshFiles {
    /// Write the mesh to this OBJ file
    #[arg(long, value_name = "FILE")]
    pub obj: Option<PathBuf>,
    /// Write the mesh to this STL file
    #[arg(long, value_name = "FILE")]
    pub stl: Option<PathBuf>,
}

impl MeshFiles {
    pub fn any(&self) -> bool {
        self.obj.is_some() || self.stl.is_some()
    }
}

#[derive(Args)]
pub struct SvgOptions {
    /// Write a picture to this SVG file
    #[arg(long, value_name = "FILE")]
    pub svg: Option<PathBuf>,
    /// A heading for the picture
    #[arg(long, value_name = "TEXT", requires = "svg", allow_hyphen_values = true)]
    pub title: Option<String>,
}

impl GraphOptions {
    pub fn options(&self, sides: Option<&Sides>) -> Options {
        sides.iter().fold(self.changes.options(), |options, sides| options.within(sides.0.clone()))
    }
}

impl Shown {
    pub fn detail(&self) -> Detail {
        Detail::new(self.digits.map(|digits| digits as usize), self.exact)
    }
}

#[derive(Clone)]
pub struct Sides(Vec<[Rational; 2]>);

#[derive(Clone)]
pub struct Vector(pub Vec<Rational>);

fn number(text: &str) -> Result<Rational, String> {
    parse_rational(text).map_err(|error| error.to_string())
}

fn side(text: &str) -> Result<Side, String> {
    Side::ALL.into_iter().find(|side| side.name() == text).ok_or("a side is both, left or right".into())
}

fn tolerance(text: &str) -> Result<Rational, String> {
    Some(number(text)?).filter(|value| *value >= 0).ok_or("a tolerance cannot be negative".into())
}

fn seconds(text: &str) -> Result<Duration, String> {
    let value = Some(number(text)?).filter(|value| *value > 0).ok_or("a time limit must be positive")?;
    Ok(Duration::try_from_secs_f64(value.to_f64()).unwrap_or(Duration::MAX))
}

fn vector(text: &str) -> Result<Vector, String> {
    text.split(',').map(number).collect::<Result<_, _>>().map(Vector)
}

fn ruling(text: &str) -> Result<(usize, Rational), String> {
    let (edge, t) = text.split_once(',').ok_or("a ruling has the index of a half-edge and a parameter")?;
    Ok((edge.parse().map_err(|_| format!("{edge} is no index of a half-edge"))?, number(t)?))
}

fn sides(text: &str) -> Result<Sides, String> {
    match vector(text)?.0.as_chunks() {
        (pairs, []) => Ok(Sides(pairs.to_vec())),
        _ => Err("a box has a lower and an upper bound for each axis".into()),
    }
}
