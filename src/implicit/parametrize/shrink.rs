//! A Möbius change of the parameter that makes the coefficients of binary forms small.
//!
//! The two steps are those of Stoll and Cremona, "On the reduction theory of binary forms". First, a root of
//! more than half the degree that the forms share modulo some number is spread out, which frees a common
//! factor. Then shifts and inversions shorten the forms. Only the size of the result depends on this file.

use rug::Integer;

use super::factoring::{SMALL_PRIME_BOUND, small_factors, split};
use crate::algebra::polynomial::trivariate::content;
use crate::arith::flint::number_theory::integer_resultant;
use crate::arith::{Int, Poly, Prime};
use crate::context::Work;
use crate::error::Result;

/// The bits that a step must gain to be worth taking.
const LEAST_GAIN: f64 = 0.01;

/// Forms of one degree without a common root, and how they came from the given ones.
#[derive(Clone)]
pub(super) struct ReducedForms {
    pub forms: Vec<Poly>,
    degree: usize,
    /// The old parameter is the quotient of these linear polynomials in the new one.
    pub change: [Poly; 2],
}

/// The last form that is not zero should be the denominator; if it can become a constant, it does.
pub(super) fn shrink(forms: Vec<Poly>, work: &Work) -> Result<ReducedForms> {
    let degree = forms.iter().map(Poly::degree).max().unwrap_or(0);
    let given = ReducedForms { forms, degree, change: [Poly::from_i64(&[0, 1]), Poly::one()] };
    let small = given.reduced(work)?.minimized(work)?.reduced(work)?.polished(work)?;
    let given = given.polished(work)?;
    let key = |frame: &ReducedForms| (!frame.is_polynomial(), frame.length());
    Ok(if key(&given) <= key(&small) { given } else { small })
}

fn logarithm(value: &Int) -> f64 {
    let (mantissa, exponent) = value.split();
    exponent as f64 + mantissa.abs().log2()
}

impl ReducedForms {
    fn mapped(&self, step: impl Fn(&Poly, usize) -> Result<Poly>) -> Result<Self> {
        let forms = self.forms.iter().map(|form| step(form, self.degree)).collect::<Result<_>>()?;
        Ok(Self {
            forms,
            degree: self.degree,
            change: [step(&self.change[0], 1)?, step(&self.change[1], 1)?],
        })
    }

    fn shifted(&self, offset: &Int, work: &Work) -> Result<Self> {
        self.mapped(|form, _| work.shifted(form, offset))
    }

    fn inverted(&self) -> Result<Self> {
        self.mapped(|form, degree| Ok(form.reversed(degree)))
    }

    /// With `factor`·t for t, and the common factor that this frees.
    fn scaled(&self, factor: &Int, work: &Work) -> Result<(Self, Int)> {
        work.afford(
            (self.degree.pow(2) * self.forms.len()) as f64 * factor.bits() as f64 / 8.0,
            "a change of parameter",
        )?;
        let powers = || std::iter::successors(Some(Int::from(1)), |power| Some(power * factor));
        let mut frame = self.mapped(|form, _| {
            work.check()
                .map(|()| Poly::new(form.coefficients().iter().zip(powers()).map(|(c, power)| c * &power)))
        })?;
        let common = content(frame.forms.iter().flat_map(Poly::coefficients), work)?;
        frame.forms.iter_mut().for_each(|form| *form = form.exact_div(&common));
        Ok((frame, common))
    }

    fn nonzero(&self) -> impl DoubleEndedIterator<Item = &Poly> {
        self.forms.iter().filter(|form| !form.is_zero())
    }

    fn denominator(&self) -> Option<&Poly> {
        self.nonzero().next_back()
    }

    fn is_polynomial(&self) -> bool {
        self.denominator().is_some_and(Poly::is_constant)
    }

    /// About the bits that it takes to print the coefficients.
    fn length(&self) -> f64 {
        let terms = self.forms.iter().flat_map(Poly::coefficients).filter(|c| !c.is_zero());
        terms.map(|c| logarithm(c) + 4.0).sum()
    }

    /// The logarithm of the product of Bombieri's norms. Rotations keep it, so it has few false minima.
    fn height(&self) -> f64 {
        let binomials = (0..=self.degree).scan(0.0, |weight, i| {
            Some(std::mem::replace(weight, *weight + ((self.degree - i) as f64 / (i + 1) as f64).log2()))
        });
        let norm = |form: &Poly| {
            let top = form.bits() as f64;
            let squares = form.coefficients().iter().zip(binomials.clone());
            top + squares.map(|(c, weight)| (2.0 * (logarithm(c) - top) - weight).exp2()).sum::<f64>().log2()
                / 2.0
        };
        self.nonzero().map(norm).sum()
    }

    /// Shifts to the mean of each form's roots, and by one.
    fn offsets(&self) -> Vec<Int> {
        let mean = |form: &Poly| {
            let bottom = form.leading().to_rug() * form.degree();
            Int::from(&(-form.coefficient(form.degree() - 1).to_rug()).div_rem_round(bottom).0)
        };
        let mut offsets = vec![Int::from(1), Int::from(-1)];
        for offset in self.forms.iter().filter(|form| !form.is_constant()).map(mean) {
            if !offset.is_zero() && !offsets.contains(&offset) {
                offsets.push(offset);
            }
        }
        offsets
    }

    /// Takes the best of the `neighbours` for as long as that gains.
    fn descended(
        &self,
        measure: fn(&Self) -> f64,
        neighbours: impl Fn(&Self) -> Result<Vec<Self>>,
    ) -> Result<Self> {
        let mut best = (measure(self), self.clone());
        loop {
            let measured = neighbours(&best.1)?.into_iter().map(|frame| (measure(&frame), frame));
            match measured.min_by(|a, b| a.0.total_cmp(&b.0)) {
                Some(next) if next.0 < best.0 - LEAST_GAIN => best = next,
                _ => return Ok(best.1),
            }
        }
    }

    fn shifts(&self, work: &Work) -> Result<Vec<Self>> {
        work.check()?;
        self.offsets().iter().map(|offset| self.shifted(offset, work)).collect()
    }

    /// Gauss's reduction.
    fn reduced(&self, work: &Work) -> Result<Self> {
        self.descended(Self::height, |frame| {
            Ok([frame.shifts(work)?, frame.inverted()?.shifts(work)?].concat())
        })
    }

    /// With the shortest text nearby, and a polynomial curve's pole at infinity.
    fn polished(&self, work: &Work) -> Result<Self> {
        let mut start = self.clone();
        // Euclid's algorithm moves a single pole to infinity.
        while let Some(denominator) = start.denominator().filter(|form| form.degree() == self.degree) {
            let pole = work.squarefree(denominator)?;
            if pole.degree() != 1 {
                break;
            }
            let nearest = (-pole.coefficient(0).to_rug()).div_rem_round(pole.leading().to_rug()).0;
            start = start.shifted(&Int::from(&nearest), work)?.inverted()?;
        }
        let keeps_pole = start.is_polynomial();
        start.descended(Self::length, |frame| {
            let (mut all, inverted) = (frame.shifts(work)?, frame.inverted()?);
            for factor in [2, 3].map(Int::from) {
                all.extend([frame.scaled(&factor, work)?.0, inverted.scaled(&factor, work)?.0.inverted()?]);
            }
            if !keeps_pole {
                all.extend(inverted.shifts(work)?);
            }
            Ok(all)
        })
    }

    fn minimized(mut self, work: &Work) -> Result<Self> {
        let mut pending = small_factors(&self.bad_primes(work)?);
        while let Some(modulus) = pending.pop() {
            let frame = match self.heavy_root(&modulus, work)? {
                Ok(Some(ProjectiveRoot::Finite(root))) => self.shifted(&Int::from(&root), work)?,
                Ok(Some(ProjectiveRoot::Infinity)) => self.inverted()?,
                Ok(None) => continue,
                Err(factor) => {
                    pending.extend(split(&modulus, factor));
                    continue;
                }
            };
            let (frame, freed) = frame.scaled(&Int::from(&modulus), work)?;
            if 2.0 * logarithm(&freed) > self.degree as f64 * logarithm(&Int::from(&modulus)) + LEAST_GAIN {
                self = frame;
                pending.push(modulus);
            }
        }
        Ok(self)
    }

    /// A multiple of each prime modulo which the forms have a common root.
    fn bad_primes(&self, work: &Work) -> Result<Integer> {
        let mixture = |ratio: i64| {
            self.nonzero().fold(Poly::default(), |sum, form| &sum.scaled(&Int::from(ratio)) + form)
        };
        let mixtures: Vec<Poly> =
            (1..).map(mixture).filter(|form| form.degree() == self.degree).take(4).collect();
        let mut common = Int::default();
        for pair in mixtures.windows(2) {
            let words = (self.degree as u64 * pair[1].norm_bits() / 32 + 1) as f64;
            let cost = 10.0 * words * (words + self.degree.pow(2) as f64);
            common = common.gcd(&work.background_call(cost, &pair[0], &pair[1], integer_resultant)?);
        }
        Ok(common.to_rug().max(1.into()))
    }

    /// The common root of more than half the degree, if there is one. The inner error is a factor of the
    /// modulus.
    fn heavy_root(&self, modulus: &Integer, work: &Work) -> Result<Modular<Option<ProjectiveRoot>>> {
        let (mut common, mut top) = (Vec::new(), 0);
        for form in self.nonzero() {
            let residues = reduced_modulo(form.coefficients().iter().map(Int::to_rug), modulus);
            top = top.max(residues.len().saturating_sub(1));
            common = match monic_gcd(common, residues, modulus, work)? {
                Ok(common) => common,
                Err(factor) => return Ok(Err(factor)),
            };
        }
        if 2 * top < self.degree {
            return Ok(Ok(Some(ProjectiveRoot::Infinity)));
        }
        if let Some(prime) = modulus.to_u32().filter(|&prime| prime < SMALL_PRIME_BOUND) {
            let roots =
                Prime::above(u64::from(prime) - 1).reduce(&Poly::new(common.iter().map(Int::from))).roots();
            let heavy = roots.into_iter().find(|(_, multiplicity)| 2 * multiplicity > self.degree);
            return Ok(Ok(heavy.map(|(root, _)| ProjectiveRoot::Finite(root.into()))));
        }
        for _ in 0..self.degree / 2 {
            let slope =
                reduced_modulo(common.iter().zip(0u32..).skip(1).map(|(c, i)| c.clone() * i), modulus);
            common = match monic_gcd(slope, common, modulus, work)? {
                Ok(common) => common,
                Err(factor) => return Ok(Err(factor)),
            };
        }
        // What is left is a power of one linear factor.
        let [.., next, _] = &common[..] else { return Ok(Ok(None)) };
        let inverse = Integer::from(common.len() - 1).invert(modulus).ok();
        Ok(Ok(inverse.map(|inverse| ProjectiveRoot::Finite(-(inverse * next) % modulus))))
    }
}

enum ProjectiveRoot {
    Finite(Integer),
    Infinity,
}

/// A result modulo a number that was taken for a prime, or a factor that showed on the way.
type Modular<T> = std::result::Result<T, Integer>;

fn reduced_modulo(coefficients: impl Iterator<Item = Integer>, modulus: &Integer) -> Vec<Integer> {
    let mut residues: Vec<Integer> = coefficients.map(|c| c.modulo(modulus)).collect();
    while residues.pop_if(|c| *c == 0).is_some() {}
    residues
}

/// The result is monic unless `b` is zero.
fn monic_gcd(
    mut a: Vec<Integer>,
    mut b: Vec<Integer>,
    modulus: &Integer,
    work: &Work,
) -> Result<Modular<Vec<Integer>>> {
    while let Some(leading) = b.last() {
        let inverse = match leading.clone().invert(modulus) {
            Ok(inverse) => inverse,
            Err(leading) => return Ok(Err(leading.gcd(modulus))),
        };
        b = reduced_modulo(b.into_iter().map(|c| c * &inverse), modulus);
        while let Some(shift) = a.len().checked_sub(b.len()) {
            work.check()?;
            let leading = a.pop().unwrap_or_default() % modulus;
            a[shift..].iter_mut().zip(&b).for_each(|(slot, c)| *slot -= &leading * c);
        }
        (a, b) = (b, reduced_modulo(a.into_iter(), modulus));
    }
    Ok(Ok(a))
}
