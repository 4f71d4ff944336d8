//! Numbers, points and parameters as text for people.

use acnode::{Context, Curve, Detail, Extended, Isolation, Parameter, Point, Real, Result, Trace, Value};

use crate::arguments::Shown;

/// Significant digits, unless the caller asks for more.
const SHORT: usize = 6;

/// Lines of one kind that a summary shows before it only counts the rest.
pub const SHOWN: usize = 8;

/// A count with its noun, which takes an s.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn short(value: f64) -> String {
    let rounded: f64 = format!("{value:.digits$e}", digits = SHORT - 1).parse().unwrap_or(value);
    if rounded == 0.0 || (1e-4..1e9).contains(&rounded.abs()) {
        format!("{rounded}")
    } else {
        format!("{rounded:e}")
    }
}

fn sheet(sign: i8) -> &'static str {
    match sign {
        1.. => " (+)",
        0 => "",
        _ => " (-)",
    }
}

pub struct Numbers<'a> {
    pub context: &'a Context,
    pub detail: Detail,
    /// Whether parameters have to say which curve they belong to.
    pub has_members: bool,
}

impl<'a> Numbers<'a> {
    pub fn new(context: &'a Context, curve: &Curve, shown: &Shown) -> Self {
        // Each factor of an equation is a member of its own.
        let has_members = curve.explicit(context).as_ref().unwrap_or(curve).members().len() > 1;
        Self { context, detail: shown.detail(), has_members }
    }

    pub fn real(&self, value: &Real) -> Result<String> {
        // A double whose enclosure is wide, or holds zero, may not have six good digits.
        let bounds = value.enclosure();
        match self.detail.digits {
            Some(digits) => value.to_decimal(digits, self.context),
            None if bounds.hi - bounds.lo <= 1e-7 * value.to_f64().abs() && value.to_f64().is_finite() => {
                Ok(short(value.to_f64()))
            }
            None => {
                let decimal = value.to_decimal(SHORT, self.context)?;
                Ok(decimal.parse().ok().filter(|double: &f64| double.is_normal()).map_or(decimal, short))
            }
        }
    }

    pub fn tuple(&self, values: impl Iterator<Item = Real>) -> Result<String> {
        Ok(format!("({})", values.map(|value| self.real(&value)).collect::<Result<Vec<_>>>()?.join(", ")))
    }

    pub fn point(&self, point: &Point) -> Result<String> {
        self.tuple((0..point.dimension()).map(|axis| point.coordinate(axis)))
    }

    fn value(&self, value: &Value) -> Result<String> {
        let (text, isolation) = match value {
            Value::Infinity => return Ok("∞".into()),
            Value::Real(t) => (self.real(t)?, self.detail.exact.then(|| t.isolate(self.context))),
            Value::Complex(t) => {
                let (real, imaginary) = (self.real(t.real_part())?, self.real(t.imaginary_part())?);
                let sign = if imaginary.starts_with('-') { "" } else { "+" };
                (format!("{real}{sign}{imaginary}i"), self.detail.exact.then(|| t.isolate(self.context)))
            }
        };
        Ok(match isolation.transpose()? {
            None => text,
            Some(Isolation { polynomial, real: [value, _], .. }) if polynomial.len() == 2 => {
                value.to_string()
            }
            Some(isolation) => format!("{text} (a root of {})", isolation.expression()),
        })
    }

    pub fn owner(&self, member: usize) -> String {
        if self.has_members { format!(" on curve {member}") } else { String::new() }
    }

    /// As in `t = -1, 1 on curve 0; t = 2 on curve 1`.
    pub fn parameters<'p>(
        &self,
        name: &str,
        parameters: impl Iterator<Item = &'p Parameter>,
    ) -> Result<String> {
        let parameters: Vec<&Parameter> = parameters.collect();
        let group = |group: &[&Parameter]| {
            let place =
                |parameter: &&Parameter| Ok(self.value(parameter.value())? + sheet(parameter.sheet()));
            let values = group.iter().map(place).collect::<Result<Vec<_>>>()?;
            Ok(format!("{name} = {}{}", values.join(", "), self.owner(group[0].member())))
        };
        Ok(parameters
            .chunk_by(|a, b| a.member() == b.member())
            .map(group)
            .collect::<Result<Vec<_>>>()?
            .join("; "))
    }

    /// As in `t from 0 to 1 on curve 2`.
    pub fn range(&self, name: &str, member: usize, ends: [&Extended; 2]) -> Result<String> {
        Ok(format!("{name} from {} to {}{}", self.end(ends[0])?, self.end(ends[1])?, self.owner(member)))
    }

    pub fn end(&self, end: &Extended) -> Result<String> {
        match end {
            Extended::NegativeInfinity => Ok("-∞".into()),
            Extended::Finite(value) => self.value(&Value::Real(value.clone())),
            Extended::PositiveInfinity => Ok("∞".into()),
        }
    }

    pub fn traces<'t>(&self, name: &str, traces: impl Iterator<Item = &'t Trace>) -> Result<String> {
        let trace = |trace: &Trace| {
            Ok(self.range(name, trace.member(), [trace.from(), trace.to()])? + sheet(trace.sheet()))
        };
        Ok(traces.map(trace).collect::<Result<Vec<_>>>()?.join("; "))
    }
}

/// Indented lines for a list; unless `is_complete`, a long one is cut short.
pub fn listing<T>(
    items: &[T],
    is_complete: bool,
    mut line: impl FnMut(&T) -> Result<String>,
) -> Result<Vec<String>> {
    let shown = if is_complete || items.len() <= SHOWN + 1 { items.len() } else { SHOWN };
    let rest =
        (shown < items.len()).then(|| Ok(format!("and {} more; --list shows all", items.len() - shown)));
    items[..shown].iter().map(&mut line).chain(rest).map(|line| Ok(format!("  {}", line?))).collect()
}
