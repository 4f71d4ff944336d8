//! Curves in plain rationals, with arithmetic that shares nothing with the library.

use acnode::{Curve, Rational};
use serde_json::{Value, json};

pub type Vector = Vec<Rational>;

/// Coefficients, the constant one first.
#[derive(Clone, Debug)]
pub struct Polynomial(pub Vector);

impl Polynomial {
    pub fn new<T: Into<Rational>>(coefficients: impl IntoIterator<Item = T>) -> Self {
        Self(coefficients.into_iter().map(Into::into).collect())
    }

    pub fn at(&self, t: &Rational) -> Rational {
        self.0.iter().rev().fold(Rational::new(), |sum, c| sum * t + c)
    }

    pub fn plus(&self, other: &Self) -> Self {
        let term = |poly: &Self, i: usize| poly.0.get(i).cloned().unwrap_or_default();
        Self::new((0..self.0.len().max(other.0.len())).map(|i| term(self, i) + term(other, i)))
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = vec![Rational::new(); self.0.len() + other.0.len() - 1];
        for (i, a) in self.0.iter().enumerate() {
            other.0.iter().zip(&mut product[i..]).for_each(|(b, sum)| *sum += a.clone() * b);
        }
        Self(product)
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        Self::new(self.0.iter().map(|c| c.clone() * factor))
    }

    pub fn power(&self, exponent: usize) -> Self {
        (0..exponent).fold(Self::new([1]), |product, _| product.times(self))
    }

    pub fn after(&self, inner: &Self) -> Self {
        let mut terms = self.0.iter().rev().map(|c| Self::new([c.clone()]));
        let leading = terms.next().unwrap();
        terms.fold(leading, |sum, term| sum.times(inner).plus(&term))
    }

    /// In Horner's form, with `t` standing for the variable.
    pub fn text(&self, t: &str) -> String {
        self.0.iter().rev().fold("0".into(), |inner, c| format!("({inner}*{t}+({c}))"))
    }
}

/// x ↦ Ax + b, as rows that end in b.
pub struct Affine(pub Vec<Vector>);

impl Affine {
    pub fn scaling(dimension: usize, factor: &Rational) -> Self {
        let row = |i| (0..=dimension).map(|j| factor.clone() * u8::from(i == j)).collect();
        Self((0..dimension).map(row).collect())
    }

    pub fn apply(&self, point: &[Rational]) -> Vector {
        let entry = |row: &Vector| {
            row.iter().zip(point).fold(row[point.len()].clone(), |sum, (a, x)| sum + a.clone() * x)
        };
        self.0.iter().map(entry).collect()
    }
}

/// A rational curve over one denominator.
#[derive(Clone, Debug)]
pub struct Formula {
    pub numerators: Vec<Polynomial>,
    pub denominator: Polynomial,
    pub domain: Option<Vec<[String; 2]>>,
}

impl Formula {
    pub fn polynomial(numerators: Vec<Polynomial>) -> Self {
        Self { numerators, denominator: Polynomial::new([1]), domain: None }
    }

    pub fn at(&self, t: &Rational) -> Option<Vector> {
        let weight = self.denominator.at(t);
        (weight != 0).then(|| self.numerators.iter().map(|x| x.at(t) / &weight).collect())
    }

    /// The curve file, with an expression in place of t.
    pub fn json_at(&self, t: &str) -> Value {
        let quotient = |x: &Polynomial| format!("{}/{}", x.text(t), self.denominator.text(t));
        let coords: Vec<String> = self.numerators.iter().map(quotient).collect();
        json!({"type": "rational", "coords": coords, "domain": self.domain})
    }

    pub fn mapped(&self, map: &Affine) -> Self {
        let combine = |row: &Vector| {
            let terms = self.numerators.iter().chain([&self.denominator]).zip(row);
            terms.fold(Polynomial::new([0]), |sum, (x, factor)| sum.plus(&x.scaled(factor)))
        };
        Self { numerators: map.0.iter().map(combine).collect(), ..self.clone() }
    }
}

#[derive(Clone, Debug)]
pub struct Spline {
    pub degree: usize,
    pub points: Vec<Vector>,
    pub weights: Vector,
    pub knots: Vector,
    pub is_periodic: bool,
    pub domain: Option<Vec<[String; 2]>>,
}

fn blend(a: &Vector, b: &Vector, share: &Rational) -> Vector {
    a.iter().zip(b).map(|(a, b)| (b.clone() - a) * share + a).collect()
}

impl Spline {
    pub fn clamped(degree: usize, points: Vec<Vector>) -> Self {
        let count = points.len();
        let knots = (0..=count + degree).map(|i| (i.clamp(degree, count) - degree).into()).collect();
        Self { degree, points, weights: vec![1.into(); count], knots, is_periodic: false, domain: None }
    }

    pub fn bezier(points: Vec<Vector>) -> Self {
        Self::clamped(points.len() - 1, points)
    }

    /// The same curve with a full knot vector.
    pub fn unrolled(&self) -> Self {
        if !self.is_periodic {
            return self.clone();
        }
        let (count, degree) = (self.points.len() as i32, self.degree as i32);
        let period = self.knots[count as usize].clone() - &self.knots[0];
        let knot = |i: i32| period.clone() * i.div_euclid(count) + &self.knots[i.rem_euclid(count) as usize];
        let total = self.points.len() + self.degree;
        Self {
            points: self.points.iter().cycle().take(total).cloned().collect(),
            weights: self.weights.iter().cycle().take(total).cloned().collect(),
            knots: (-degree..=count + degree).map(knot).collect(),
            is_periodic: false,
            ..self.clone()
        }
    }

    pub fn range(&self) -> [Rational; 2] {
        let open = self.unrolled();
        [open.degree, open.points.len()].map(|i| open.knots[i].clone())
    }

    fn homogeneous(&self) -> Vec<Vector> {
        let lift = |(point, weight): (&Vector, &Rational)| {
            point.iter().map(|x| x.clone() * weight).chain([weight.clone()]).collect()
        };
        self.points.iter().zip(&self.weights).map(lift).collect()
    }

    fn with_homogeneous(&self, mut points: Vec<Vector>) -> Self {
        let weights: Vector = points.iter_mut().map(|point| point.pop().unwrap()).collect();
        points.iter_mut().zip(&weights).for_each(|(point, w)| point.iter_mut().for_each(|x| *x /= w));
        Self { points, weights, ..self.clone() }
    }

    fn span_of(&self, t: &Rational) -> usize {
        let holds = |&i: &usize| self.knots[i] <= *t && self.knots[i] < self.knots[i + 1];
        (self.degree..self.points.len()).rfind(holds).unwrap()
    }

    /// De Boor's algorithm.
    pub fn at(&self, t: &Rational) -> Vector {
        let open = self.unrolled();
        let (span, degree, mut points) = (open.span_of(t), open.degree, open.homogeneous());
        for round in 1..=degree {
            for i in (span - degree + round..=span).rev() {
                let length = open.knots[i + degree + 1 - round].clone() - &open.knots[i];
                points[i] = blend(&points[i - 1], &points[i], &((t.clone() - &open.knots[i]) / length));
            }
        }
        open.with_homogeneous(vec![points.swap_remove(span)]).points.remove(0)
    }

    /// Boehm's algorithm, for a value that is no knot yet.
    pub fn with_knot(&self, t: &Rational) -> Self {
        let open = self.unrolled();
        let (span, degree, old) = (open.span_of(t), open.degree, open.homogeneous());
        let point = |i: usize| match i {
            _ if i + degree <= span => old[i].clone(),
            _ if i > span => old[i - 1].clone(),
            _ => {
                let share = (t.clone() - &open.knots[i]) / (open.knots[i + degree].clone() - &open.knots[i]);
                blend(&old[i - 1], &old[i], &share)
            }
        };
        let mut refined = open.with_homogeneous((0..=old.len()).map(point).collect());
        refined.knots.insert(span + 1, t.clone());
        refined
    }

    /// A Bézier with one more control point, unless that puts one at infinity.
    pub fn elevated(&self) -> Option<Self> {
        let (old, count) = (self.homogeneous(), self.points.len());
        let point = |i: usize| blend(&old[i.min(count - 1)], &old[i.max(1) - 1], &Rational::from((i, count)));
        let lifted: Vec<Vector> = (0..=count).map(point).collect();
        lifted.iter().all(|point| point[point.len() - 1] != 0).then(|| {
            let Self { points, weights, .. } = self.with_homogeneous(lifted);
            Self { weights, ..Self::bezier(points) }
        })
    }

    /// Likewise many more, for positive weights.
    pub fn elevated_by(&self, count: usize) -> Self {
        (0..count).fold(self.clone(), |bezier, _| bezier.elevated().unwrap())
    }

    /// A Bézier in the power basis.
    pub fn formula(&self) -> Formula {
        let (points, degree) = (self.homogeneous(), self.degree);
        let basis = |i: usize| {
            let binomial = acnode::Integer::from(degree).binomial(i as u32);
            let rising = Polynomial::new([0, 1]).power(i).scaled(&binomial.into());
            rising.times(&Polynomial::new([1, -1]).power(degree - i))
        };
        let coordinate = |axis: usize| {
            (0..=degree).fold(Polynomial::new([0]), |sum, i| sum.plus(&basis(i).scaled(&points[i][axis])))
        };
        let mut numerators: Vec<Polynomial> = (0..points[0].len()).map(coordinate).collect();
        let denominator = numerators.pop().unwrap();
        Formula { numerators, denominator, domain: Some(vec![["0".into(), "1".into()]]) }
    }

    fn json(&self) -> Value {
        let texts = |values: &Vector| values.iter().map(ToString::to_string).collect::<Vec<_>>();
        let mut file = json!({"type": "bezier", "points": self.points.iter().map(texts).collect::<Vec<_>>()});
        if self.weights.iter().any(|weight| *weight != 1) {
            file["weights"] = json!(texts(&self.weights));
        }
        if let Some(domain) = &self.domain {
            file["domain"] = json!(domain);
        }
        if self.is_periodic || self.knots != Self::bezier(self.points.clone()).knots {
            file["type"] = json!("nurbs");
            file["degree"] = json!(self.degree);
            file["knots"] = json!(texts(&self.knots));
            file["periodic"] = json!(self.is_periodic);
        }
        file
    }
}

#[derive(Clone, Debug)]
pub enum Model {
    Formula(Formula),
    Spline(Spline),
    Set(Vec<Model>),
}

impl Model {
    fn json(&self) -> Value {
        match self {
            Self::Formula(formula) => formula.json_at("t"),
            Self::Spline(spline) => spline.json(),
            Self::Set(members) => {
                json!({"type": "set", "curves": members.iter().map(Self::json).collect::<Vec<_>>()})
            }
        }
    }

    pub fn curve(&self) -> Curve {
        let curve = Curve::parse(self.json().to_string(), &super::CONTEXT).unwrap();
        super::random::note(&curve.to_json(&super::CONTEXT).unwrap());
        curve
    }

    pub fn mapped(&self, map: &Affine) -> Self {
        match self {
            Self::Formula(formula) => Self::Formula(formula.mapped(map)),
            Self::Spline(spline) => Self::Spline(Spline {
                points: spline.points.iter().map(|point| map.apply(point)).collect(),
                ..spline.clone()
            }),
            Self::Set(members) => Self::Set(members.iter().map(|member| member.mapped(map)).collect()),
        }
    }
}
