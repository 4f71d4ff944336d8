//! The commands of path data, and the segments that they draw.

use std::fmt::Write;

use super::decimal::Decimal;
use super::elliptical_arc::EllipticalArc;
use super::scanner::Scanner;
use crate::context::{Context, Work};
use crate::curve::{Curve, Fill, Path, PathForm, Segment};
use crate::error::{Result, ensure, error};

const COMMANDS: &[u8; 10] = b"MLHVCSQTAZ";

/// How many numbers each of them takes.
const NUMBER_COUNTS: [usize; 10] = [2, 2, 1, 1, 6, 4, 4, 2, 7, 0];

/// Bytes of a point in a path, with its share of the segments and of the room to grow.
const BYTES_PER_POINT: f64 = 100.0;

impl Curve {
    /// The curve that SVG path data draws, with segment i over [i, i + 1].
    ///
    /// Relative decimals are summed exactly, and each point is rounded once, to the nearest double. An `A`
    /// keeps its ends. With equal radii it is an [`arc`](Self::arc) with a rounded bulge, and otherwise
    /// one, two or four conics with rounded points and weights.
    pub fn path(data: &str, fill: Fill, context: &Context) -> Result<Self> {
        context.run(|work| Self::from_path_data(data, fill, work))
    }

    /// A [`path`](Self::path) from one letter for each command, and the numbers of all commands in order.
    /// A number stands for its shortest decimal, so the points of `M`, `L`, `Q` and `C` are kept bit for bit.
    pub fn path_from_commands(
        commands: &str,
        numbers: &[f64],
        fill: Fill,
        context: &Context,
    ) -> Result<Self> {
        context.run(|work| {
            let commands = with_numbers(commands, numbers)?;
            if !commands.clone().all(|(letter, _)| b"MLQCZ".contains(&letter)) {
                return Self::from_path_data(&path_data(commands, work)?, fill, work);
            }
            let mut pen = Pen::new(PathForm::Path(None), fill, work);
            for (letter, numbers) in commands {
                match (letter, numbers.as_chunks().0) {
                    (b'M', points) => pen.move_to(points[0]),
                    (b'Z', _) => pen.close()?,
                    (_, points) => pen.bezier(points)?,
                }
            }
            pen.finish()
        })
    }

    pub(crate) fn from_path_data(data: &str, fill: Fill, work: &Work) -> Result<Self> {
        let mut reader = Reader {
            scanner: Scanner::new(data),
            pen: Pen::new(PathForm::Path(Some(data.into())), fill, work),
            current: [Decimal::ZERO; 2],
            start: [Decimal::ZERO; 2],
            control: None,
        };
        let mut repeated = None;
        if reader.scanner.peek().is_some_and(|first| !first.eq_ignore_ascii_case(&b'M')) {
            return Err(reader.scanner.expected("the command M"));
        }
        while reader.scanner.peek().is_some() {
            let letter = reader.scanner.letter(COMMANDS).or(repeated);
            let letter = letter.ok_or_else(|| reader.scanner.expected("a command"))?;
            reader.command(letter)?;
            repeated = match letter {
                b'M' => Some(b'L'),
                b'm' => Some(b'l'),
                b'Z' | b'z' => None,
                _ => Some(letter),
            };
        }
        reader.pen.finish()
    }
}

/// Each command with its numbers, once all are checked.
fn with_numbers<'a>(
    commands: &'a str,
    numbers: &'a [f64],
) -> Result<impl Iterator<Item = (u8, &'a [f64])> + Clone> {
    let count = |letter: u8| {
        COMMANDS.iter().position(|&known| known == letter.to_ascii_uppercase()).map(|i| NUMBER_COUNTS[i])
    };
    let mut needed = 0;
    for (index, letter) in commands.chars().enumerate() {
        let unknown = || error!(InvalidInput, "commands[{index}] is {letter:?}, which is no command of SVG");
        needed += u8::try_from(letter).ok().and_then(count).ok_or_else(unknown)?;
    }
    ensure!(commands.starts_with(['M', 'm']), InvalidInput, "the commands do not start with M");
    ensure!(
        needed == numbers.len(),
        InvalidInput,
        "the commands take {needed} numbers, not {}",
        numbers.len()
    );
    if let Some(index) = numbers.iter().position(|number| !number.is_finite()) {
        return Err(error!(InvalidInput, "numbers[{index}] is {}, not a finite number", numbers[index]));
    }
    Ok(commands.bytes().scan(numbers, move |rest, letter| Some((letter, rest.split_off(..count(letter)?)?))))
}

fn path_data<'a>(commands: impl Iterator<Item = (u8, &'a [f64])>, work: &Work) -> Result<String> {
    let mut data = String::new();
    for (index, (letter, numbers)) in commands.enumerate() {
        work.check().and_then(|()| work.afford(3.0 * data.len() as f64, "the path data"))?;
        let is_arc = letter.eq_ignore_ascii_case(&b'A');
        data.push(letter.into());
        for (place, &number) in numbers.iter().enumerate() {
            let is_flag = is_arc && (3..5).contains(&place);
            ensure!(
                !is_flag || number == 0.0 || number == 1.0,
                InvalidInput,
                "a flag of commands[{index}] is {number}, not 0 or 1"
            );
            let _ = if is_flag { write!(data, " {}", number as u8) } else { write!(data, " {number:?}") };
        }
    }
    Ok(data)
}

/// Draws segments between rounded points.
struct Pen<'a> {
    path: Path,
    current: [f64; 2],
    start: [f64; 2],
    state: PenState,
    work: &'a Work<'a>,
}

#[derive(Clone, Copy, PartialEq)]
enum PenState {
    Moved,
    Drawing,
    Closed,
}

impl<'a> Pen<'a> {
    fn new(form: PathForm, fill: Fill, work: &'a Work) -> Self {
        Self {
            path: Path::new(form, Some(fill)),
            current: [0.0; 2],
            start: [0.0; 2],
            state: PenState::Moved,
            work,
        }
    }

    fn move_to(&mut self, point: [f64; 2]) {
        (self.current, self.start, self.state) = (point, point, PenState::Moved);
    }

    fn draw(&mut self, segment: &Segment, length: f64) -> Result<()> {
        if self.path.segments.len() % 256 == 255 {
            self.work.check()?;
            self.work.afford(BYTES_PER_POINT * self.path.point_count() as f64, "storing the path")?;
        }
        self.path.push(segment, length, self.state != PenState::Drawing)?;
        (self.current, self.state) = (segment.ends()[1], PenState::Drawing);
        Ok(())
    }

    /// From the current point through one to three more.
    fn bezier(&mut self, points: &[[f64; 2]]) -> Result<()> {
        let mut all = [self.current; 4];
        all[1..=points.len()].copy_from_slice(points);
        self.draw(&Segment::bezier(&all[..=points.len()], None), 1.0)
    }

    /// Right after a move it draws a point, as in SVG.
    fn close(&mut self) -> Result<()> {
        if self.current != self.start || self.state == PenState::Moved {
            self.bezier(&[self.start])?;
        }
        self.path.close();
        self.state = PenState::Closed;
        Ok(())
    }

    fn finish(self) -> Result<Curve> {
        ensure!(!self.path.segments.is_empty(), InvalidInput, "the path draws nothing");
        Ok(Curve::from_path(self.path))
    }
}

type ExactPoint = [Decimal; 2];

/// Follows path data in exact decimals.
struct Reader<'a> {
    scanner: Scanner<'a>,
    pen: Pen<'a>,
    current: ExactPoint,
    start: ExactPoint,
    /// After a Bézier, its degree and its last control point before the end.
    control: Option<(usize, ExactPoint)>,
}

impl Reader<'_> {
    fn command(&mut self, letter: u8) -> Result<()> {
        let (is_relative, control) = (letter.is_ascii_lowercase(), self.control.take());
        // One long number makes each sum after it long.
        if self.current.iter().any(|x| matches!(x, Decimal::Long(..))) {
            self.pen.work.check()?;
        }
        let reflected = |current: &ExactPoint, degree| match control.filter(|(own, _)| *own == degree) {
            Some((_, control)) => [0, 1].map(|axis| current[axis].add(&current[axis].sub(&control[axis]))),
            None => current.clone(),
        };
        match letter.to_ascii_uppercase() {
            b'M' => {
                self.current = self.point(is_relative)?;
                self.start = self.current.clone();
                self.pen.move_to(self.rounded(&self.current)?);
                Ok(())
            }
            b'L' => self.bezier::<1>(None, is_relative),
            b'Q' => self.bezier::<2>(None, is_relative),
            b'C' => self.bezier::<3>(None, is_relative),
            b'T' => self.bezier::<2>(Some(reflected(&self.current, 2)), is_relative),
            b'S' => self.bezier::<3>(Some(reflected(&self.current, 3)), is_relative),
            b'A' => self.arc(is_relative),
            b'Z' => {
                self.current = self.start.clone();
                self.pen.close()
            }
            upper => {
                let axis = usize::from(upper == b'V');
                self.current[axis] = self.coordinate(axis, is_relative)?;
                self.pen.bezier(&[self.rounded(&self.current)?])
            }
        }
    }

    fn coordinate(&mut self, axis: usize, is_relative: bool) -> Result<Decimal> {
        let number = self.scanner.number()?;
        Ok(if is_relative { self.current[axis].add(&number) } else { number })
    }

    fn point(&mut self, is_relative: bool) -> Result<ExactPoint> {
        Ok([self.coordinate(0, is_relative)?, self.coordinate(1, is_relative)?])
    }

    fn rounded(&self, point: &ExactPoint) -> Result<[f64; 2]> {
        let rounded = [point[0].to_f64(), point[1].to_f64()];
        self.check_finite(&rounded).map(|()| rounded)
    }

    fn check_finite(&self, numbers: &[f64]) -> Result<()> {
        ensure!(
            numbers.iter().all(|x| x.is_finite()),
            InvalidInput,
            "the path leaves the range of doubles before character {} of its data",
            self.scanner.column()
        );
        Ok(())
    }

    /// Reads the points after the current one, of which the first may be `implied`.
    fn bezier<const DEGREE: usize>(
        &mut self,
        mut implied: Option<ExactPoint>,
        is_relative: bool,
    ) -> Result<()> {
        let mut rounded = [[0.0; 2]; DEGREE];
        for (index, slot) in rounded.iter_mut().enumerate() {
            let point = implied.take().map_or_else(|| self.point(is_relative), Ok)?;
            *slot = self.rounded(&point)?;
            if index + 1 == DEGREE {
                self.current = point;
            } else {
                self.control = Some((DEGREE, point));
            }
        }
        self.pen.bezier(&rounded)
    }

    fn arc(&mut self, is_relative: bool) -> Result<()> {
        self.pen.work.check()?;
        let radii = [self.scanner.number()?, self.scanner.number()?].map(|radius| radius.to_rational().abs());
        let degrees = self.scanner.number()?.to_rational();
        let (is_large, is_counter_clockwise) = (self.scanner.flag()?, self.scanner.flag()?);
        let end = self.point(is_relative)?;
        let chord = [0, 1].map(|axis| end[axis].sub(&self.current[axis]).to_rational());
        let ends = [self.pen.current, self.rounded(&end)?];
        self.current = end;
        // SVG leaves out an arc with equal ends, and draws a line for a radius of zero.
        if ends[0] == ends[1] {
            return Ok(());
        }
        if radii.iter().any(|radius| *radius == 0) {
            return self.pen.bezier(&ends[1..]);
        }
        let segments =
            EllipticalArc { ends, chord, radii, degrees, is_large, is_counter_clockwise }.segments();
        for segment in &segments {
            self.check_finite(segment.points().as_flattened())?;
            if let Segment::Arc { bulge, .. } = segment {
                self.check_finite(&[*bulge])?;
            }
            self.pen.draw(segment, 1.0 / segments.len() as f64)?;
        }
        Ok(())
    }
}
