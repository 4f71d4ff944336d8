//! Numbers, points and parameters as text for people.

use acnode::{Context, Detail, Extended, Isolation, Parameter, Point, Real, Result, Trace, Value};

/// Significant digits, unless the caller asks for more.
const SHORT: usize = 6;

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

pub struct Numbers<'a> {
    pub context: &'a Context,
    pub detail: Detail,
    /// Whether parameters have to say which curve they belong to.
    pub has_members: bool,
}

impl Numbers<'_> {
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

    fn owner(&self, member: usize) -> String {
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
            let values =
                group.iter().map(|parameter| self.value(parameter.value())).collect::<Result<Vec<_>>>()?;
            Ok(format!("{name} = {}{}", values.join(", "), self.owner(group[0].member())))
        };
        Ok(parameters
            .chunk_by(|a, b| a.member() == b.member())
            .map(group)
            .collect::<Result<Vec<_>>>()?
            .join("; "))
    }

    pub fn traces<'t>(&self, name: &str, traces: impl Iterator<Item = &'t Trace>) -> Result<String> {
        let end = |end: &Extended| match end {
            Extended::NegativeInfinity => Ok("-∞".into()),
            Extended::Finite(value) => self.real(value),
            Extended::PositiveInfinity => Ok("∞".into()),
        };
        let trace = |trace: &Trace| {
            Ok(format!(
                "{name} from {} to {}{}",
                end(trace.from())?,
                end(trace.to())?,
                self.owner(trace.member())
            ))
        };
        Ok(traces.map(trace).collect::<Result<Vec<_>>>()?.join("; "))
    }
}
