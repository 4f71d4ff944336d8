//! JSON written straight to text, since a graph may have millions of vertices.

use serde::Serialize;

use crate::algebra::{Extended, Isolation, Real, Value};
use crate::arc::Point;
use crate::arith::Ball;
use crate::context::Work;
use crate::error::{Result, error};

/// The digits of the decimal that stands in for a value beyond the range of doubles.
const FALLBACK_DIGITS: usize = 17;

/// The digits that an area or a length is known to.
const MEASURE_DIGITS: usize = 9;

/// What JSON says about each number besides its double.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Detail {
    /// Adds decimal strings with this many significant digits.
    pub digits: Option<usize>,
    /// Adds proved enclosures, and for parameters the minimal polynomial with an isolating interval.
    pub exact: bool,
}

impl Detail {
    /// The given detail; the default is doubles only.
    pub fn new(digits: Option<usize>, exact: bool) -> Self {
        Self { digits, exact }
    }
}

pub(crate) struct Writer<'a> {
    text: Vec<u8>,
    detail: Detail,
    pub work: &'a Work<'a>,
}

impl<'a> Writer<'a> {
    /// The text of one object.
    pub fn document(
        detail: Detail,
        work: &'a Work<'a>,
        fields: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<String> {
        let mut writer = Self { text: Vec::new(), detail, work };
        writer.object(fields)?;
        String::from_utf8(writer.text).map_err(|_| error!(Internal, "the JSON is not UTF-8"))
    }

    fn separate(&mut self) {
        if self.text.last().is_some_and(|last| !b"{[:".contains(last)) {
            self.text.push(b',');
        }
    }

    /// Starts a field; its value has to follow.
    pub fn key(&mut self, name: &str) -> &mut Self {
        self.suffixed_key(name, "")
    }

    pub fn suffixed_key(&mut self, name: &str, suffix: &str) -> &mut Self {
        self.separate();
        [b"\"", name.as_bytes(), suffix.as_bytes(), b"\":"]
            .iter()
            .for_each(|part| self.text.extend_from_slice(part));
        self
    }

    /// Any plain value. Doubles that are not finite become `null`.
    pub fn put(&mut self, value: impl Serialize) -> Result<()> {
        self.separate();
        serde_json::to_writer(&mut self.text, &value)
            .map_err(|fault| error!(Internal, "writing JSON: {fault}"))
    }

    pub fn object(&mut self, fields: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.separate();
        self.text.push(b'{');
        fields(self)?;
        self.text.push(b'}');
        Ok(())
    }

    pub fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        self.separate();
        self.text.push(b'[');
        for (index, item) in items.into_iter().enumerate() {
            if index % 64 == 63 {
                self.work
                    .check()
                    .and_then(|()| self.work.afford(2.0 * self.text.len() as f64, "the JSON text"))?;
            }
            write(self, item)?;
        }
        self.text.push(b']');
        Ok(())
    }

    pub fn objects<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut fields: impl FnMut(&mut Self, T) -> Result<()>,
    ) -> Result<()> {
        self.list(items, |writer, item| writer.object(|writer| fields(writer, item)))
    }

    fn digits_for(&self, mut doubles: impl Iterator<Item = f64>) -> Option<usize> {
        self.detail.digits.or_else(|| doubles.any(f64::is_infinite).then_some(FALLBACK_DIGITS))
    }

    /// The field `name`, and beside it `name_decimal` and `name_enclosure` as needed.
    pub fn real(&mut self, name: &str, value: &Real) -> Result<()> {
        self.key(name).put(value.to_f64())?;
        if let Some(digits) = self.digits_for([value.to_f64()].into_iter()) {
            let decimal = value.decimal(digits, self.work)?;
            self.suffixed_key(name, "_decimal").put(decimal)?;
        }
        if self.detail.exact {
            self.suffixed_key(name, "_enclosure").put([value.enclosure().lo, value.enclosure().hi])?;
        }
        Ok(())
    }

    /// Like [`Self::real`], with a list in each field.
    pub fn reals(&mut self, name: &str, values: &[Real]) -> Result<()> {
        self.key(name).list(values, |writer, value| writer.put(value.to_f64()))?;
        if let Some(digits) = self.digits_for(values.iter().map(Real::to_f64)) {
            self.suffixed_key(name, "_decimal")
                .list(values, |writer, value| writer.put(value.decimal(digits, writer.work)?))?;
        }
        if self.detail.exact {
            let bounds = values.iter().map(|value| [value.enclosure().lo, value.enclosure().hi]);
            self.suffixed_key(name, "_enclosure").list(bounds, Self::put)?;
        }
        Ok(())
    }

    pub fn point(&mut self, name: &str, point: &Point) -> Result<()> {
        if self.digits_for(point.doubles()).is_none() && !self.detail.exact {
            return self.key(name).list(point.doubles(), Self::put);
        }
        self.reals(name, &(0..point.dimension()).map(|axis| point.coordinate(axis)).collect::<Vec<_>>())
    }

    /// A value that is only known as an enclosure.
    pub fn measure(&mut self, name: &str, ball: &Ball) -> Result<()> {
        let (value, bounds) = (ball.to_f64(), ball.to_interval());
        self.key(name).put(value)?;
        if value.is_infinite() {
            let decimal = Real::from(ball.to_rational()).decimal(MEASURE_DIGITS, self.work)?;
            self.suffixed_key(name, "_decimal").put(decimal)?;
        }
        self.suffixed_key(name, "_enclosure").put([bounds.lo, bounds.hi])
    }

    pub fn extended(&mut self, name: &str, value: &Extended) -> Result<()> {
        match value {
            Extended::NegativeInfinity => self.key(name).put("-inf"),
            Extended::Finite(value) => self.real(name, value),
            Extended::PositiveInfinity => self.key(name).put("inf"),
        }
    }

    /// The fields of a parameter.
    pub fn value(&mut self, value: &Value) -> Result<()> {
        let isolation = match value {
            Value::Infinity => return self.key("kind").put("infinity"),
            Value::Real(t) => {
                self.key("kind").put("real")?;
                self.real("t", t)?;
                self.detail.exact.then(|| t.isolation(self.work))
            }
            Value::Complex(t) => {
                self.key("kind").put("complex")?;
                self.real("re", t.real_part())?;
                self.real("im", t.imaginary_part())?;
                self.detail.exact.then(|| t.isolation(self.work))
            }
        };
        let Some(Isolation { polynomial, real, imaginary }) = isolation.transpose()? else { return Ok(()) };
        self.key("polynomial").list(polynomial, |writer, c| writer.put(c.to_string()))?;
        self.key("interval").put(real.map(|end| end.to_string()))?;
        imaginary.map_or(Ok(()), |ends| self.key("imaginary_interval").put(ends.map(|end| end.to_string())))
    }
}
