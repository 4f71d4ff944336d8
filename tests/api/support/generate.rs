//! Random curves on small grids, where coincidences are the rule.

use acnode::Rational;

use super::model::{Affine, Formula, Model, Polynomial, Spline, Vector};
use super::random::Random;

pub fn dimension(random: &mut Random) -> usize {
    if random.one_in(5) { random.pick(&[3, 3, 3, 4]) } else { 2 }
}

/// With repeated points, and often closed.
pub fn grid_points(random: &mut Random, dimension: usize, count: usize) -> Vec<Vector> {
    let reach = if dimension == 2 { random.integer(1, 3) } else { 1 };
    let mut points: Vec<Vector> = Vec::new();
    for _ in 0..count {
        points.push(match points.last() {
            Some(last) if random.one_in(7) => last.clone(),
            _ => (0..dimension).map(|_| random.integer(-reach, reach).into()).collect(),
        });
    }
    if count > 2 && random.one_in(5) {
        points[count - 1] = points[0].clone();
    }
    points
}

fn weighted(random: &mut Random, mut spline: Spline) -> Spline {
    if random.one_in(3) {
        spline.weights.fill_with(|| random.pick(&[(1, 1), (1, 1), (2, 1), (1, 2), (3, 1)]).into());
    }
    spline
}

pub fn bezier(random: &mut Random, dimension: usize) -> Spline {
    let count = random.count(2, 6);
    let points = grid_points(random, dimension, count);
    let mut bezier = weighted(random, Spline::bezier(points));
    if count > 2 && random.one_in(8) {
        // Small enough to keep the denominator positive.
        bezier.weights[random.count(1, count - 2)] = random.pick(&[(0, 1), (-1, 4)]).into();
    }
    bezier
}

/// Clamped, unclamped or periodic; with corners, jumps and domains.
pub fn nurbs(random: &mut Random, dimension: usize) -> Spline {
    let degree = random.count(1, 3);
    let count = degree + random.count(1, 5);
    let points = grid_points(random, dimension, count);
    let mut spline = weighted(random, Spline::clamped(degree, points));
    spline.is_periodic = random.one_in(4);
    let is_clamped = !spline.is_periodic && !random.one_in(3);
    let length = if spline.is_periodic { count + 1 } else { count + degree + 1 };
    loop {
        let mut knot = 0;
        let mut next = |i: usize| {
            let stays = is_clamped && (i <= degree || i > count);
            knot += if stays { 0 } else { random.pick(&[0, 1, 1, 1, 2]) };
            Rational::from(knot)
        };
        spline.knots = (0..length).map(&mut next).collect();
        let [from, to] = spline.range();
        if from < to && spline.unrolled().knots.windows(degree + 2).all(|run| run[0] < run[degree + 1]) {
            break;
        }
    }
    if random.one_in(5) {
        let [from, to] = spline.range();
        let place = |sixths: i32| ((to.clone() - &from) * sixths / 6u8 + &from).to_string();
        let mut domain = intervals(random, 0, 6);
        domain.extend(random.one_in(4).then(|| [random.integer(0, 6); 2]));
        spline.domain = Some(domain.into_iter().map(|ends| ends.map(place)).collect());
    }
    spline
}

fn intervals(random: &mut Random, lo: i32, hi: i32) -> Vec<[i32; 2]> {
    let interval = |random: &mut Random| {
        let from = random.integer(lo, hi - 1);
        [from, random.integer(from + 1, hi)]
    };
    (0..random.count(1, 2)).map(|_| interval(random)).collect()
}

pub fn polynomial(random: &mut Random, degree: usize) -> Polynomial {
    let mut coefficients: Vec<i32> = (0..degree).map(|_| random.pick(&[-2, -1, 0, 0, 0, 1, 2])).collect();
    coefficients.push(random.pick(&[-1, 1, 2]));
    Polynomial::new(coefficients)
}

pub fn whole_formula(random: &mut Random, dimension: usize) -> Formula {
    let highest = random.count(2, 4);
    let mut any = || {
        let degree = random.count(0, highest).max(random.count(0, highest));
        polynomial(random, degree)
    };
    let (numerators, denominator) = ((0..dimension).map(|_| any()).collect(), any());
    let denominator = if random.one_in(3) { Polynomial::new([1]) } else { denominator };
    Formula { numerators, denominator, domain: None }
}

pub fn formula(random: &mut Random, dimension: usize) -> Formula {
    let mut formula = whole_formula(random, dimension);
    if random.one_in(6) {
        let inner = polynomial(random, 2);
        formula.numerators.iter_mut().chain([&mut formula.denominator]).for_each(|x| *x = x.after(&inner));
    }
    if random.one_in(3) {
        let end = |value: i32| match value {
            -3 => "-inf".into(),
            3 => "inf".into(),
            _ => value.to_string(),
        };
        formula.domain = Some(intervals(random, -3, 3).into_iter().map(|ends| ends.map(end)).collect());
    }
    formula
}

fn circle(random: &mut Random, dimension: usize) -> Formula {
    let mut numerators = vec![Polynomial::new([1, 0, -1]), Polynomial::new([0, 2])];
    numerators.resize(dimension, Polynomial::new([0]));
    let mut placement = Affine::scaling(dimension, &random.integer(1, 2).into());
    placement.0.iter_mut().for_each(|row| row[dimension] = random.integer(-1, 1).into());
    Formula { numerators, denominator: Polynomial::new([1, 0, 1]), domain: None }.mapped(&placement)
}

pub fn member(random: &mut Random, dimension: usize) -> Model {
    match random.integer(0, 9) {
        0 => Model::Spline(Spline::bezier(grid_points(random, dimension, 1))),
        1 => Model::Formula(circle(random, dimension)),
        2 | 3 => Model::Formula(formula(random, dimension)),
        4..=6 => Model::Spline(bezier(random, dimension)),
        _ => Model::Spline(nurbs(random, dimension)),
    }
}

/// Some are repeated, or are another stretch of the same curve.
pub fn members(random: &mut Random, dimension: usize) -> Vec<Model> {
    let mut members = vec![member(random, dimension)];
    for _ in 0..random.count(1, 2) {
        members.push(match random.pick(&members) {
            _ if !random.one_in(5) => member(random, dimension),
            Model::Spline(spline) if !spline.is_periodic && spline.points.len() == spline.degree + 1 => {
                let domain = random.one_in(2).then(|| vec![["1/2".into(), "2".into()]]);
                let bezier = Spline { weights: spline.weights.clone(), ..Spline::bezier(spline.points) };
                Model::Formula(Formula { domain, ..bezier.formula() })
            }
            Model::Formula(formula) if random.one_in(2) => {
                Model::Formula(Formula { domain: Some(vec![["-1".into(), "inf".into()]]), ..formula })
            }
            same => same,
        });
    }
    members
}

pub fn model(random: &mut Random, dimension: usize) -> Model {
    match random.integer(0, 5) {
        0 => Model::Formula(formula(random, dimension)),
        1 => Model::Spline(bezier(random, dimension)),
        2 | 3 => Model::Spline(nurbs(random, dimension)),
        _ => Model::Set(members(random, dimension)),
    }
}

/// Invertible, because it is made of shears and scalings.
pub fn affine(random: &mut Random, dimension: usize) -> Affine {
    let mut map = Affine::scaling(dimension, &random.pick(&[(1, 1), (-1, 1), (1, 3), (5, 2)]).into());
    for _ in 0..3 {
        let (from, factor) = (random.count(0, dimension - 1), random.integer(-2, 2));
        let (to, source) = ((from + random.count(1, dimension - 1)) % dimension, map.0[from].clone());
        map.0[to].iter_mut().zip(source).for_each(|(entry, x)| *entry += x * factor);
    }
    map.0.rotate_left(random.count(0, 1));
    map.0.iter_mut().for_each(|row| row[dimension] = random.integer(-2, 2).into());
    map
}

/// A spline whose coordinates are arbitrary doubles.
pub fn walk(random: &mut Random, dimension: usize, degree: usize, count: usize) -> Spline {
    let mut position = vec![0.0; dimension];
    let mut step = || {
        position.iter_mut().for_each(|x| *x += random.double());
        position.iter().map(|&x| Rational::from_f64(x).unwrap()).collect()
    };
    Spline::clamped(degree, (0..count).map(|_| step()).collect())
}
