//! What two graphs of one point set must have in common.

use acnode::{Contact, Kinds, Rational, Topology, Vertex};

use super::model::Affine;

/// A vertex without its parameters.
#[derive(Clone, Debug)]
pub struct Mark {
    pub point: Vec<f64>,
    pub degree: usize,
    pub multiplicity: usize,
    pub contact: Option<Contact>,
    pub kinds: Kinds,
}

/// The vertices that `keep` accepts, with their kinds among `compared`.
pub fn marks(graph: &Topology, compared: &[Kinds], keep: impl Fn(&Vertex) -> bool) -> Vec<Mark> {
    let mark = |vertex: &Vertex| Mark {
        point: vertex.point().doubles().collect(),
        degree: vertex.degree(),
        multiplicity: vertex.multiplicity(),
        contact: vertex.contact(),
        kinds: compared.iter().filter(|&&k| vertex.kinds().contains(k)).fold(Kinds::NONE, |all, &k| all | k),
    };
    graph.vertices().iter().filter(|vertex| keep(vertex)).map(mark).collect()
}

pub fn are_near(a: &[f64], b: &[f64]) -> bool {
    let size = a.iter().fold(1.0, |size, x| x.abs().max(size));
    a.iter().zip(b).all(|(a, b)| a == b || (a - b).abs() <= 1e-9 * size)
}

pub fn assert_same_marks(first: Vec<Mark>, mut second: Vec<Mark>) {
    let facts = |mark: &Mark| (mark.degree, mark.multiplicity, mark.contact, mark.kinds);
    let mut unmatched = Vec::new();
    for mark in first {
        match second
            .iter()
            .position(|other| facts(&mark) == facts(other) && are_near(&mark.point, &other.point))
        {
            Some(index) => drop(second.swap_remove(index)),
            None => unmatched.push(mark),
        }
    }
    assert!(unmatched.is_empty() && second.is_empty(), "only first: {unmatched:?}\nonly second: {second:?}");
}

/// The part of a graph that depends neither on the axes nor on the parametrization.
pub struct Outline {
    marks: Vec<Mark>,
    /// Components, cycles and unbounded ends.
    counts: [usize; 3],
}

impl Outline {
    pub fn new(graph: &Topology, compared: &[Kinds]) -> Self {
        let is_special = |v: &Vertex| v.degree() != 2 || compared.iter().any(|&k| v.kinds().contains(k));
        let escapes =
            graph.edges().iter().flat_map(|edge| [edge.from(), edge.to()]).flat_map(|end| end.escape());
        let counts = [graph.component_count(), graph.cycle_count(), escapes.count()];
        Self { marks: marks(graph, compared, is_special), counts }
    }

    pub fn mapped(mut self, map: &Affine) -> Self {
        for mark in &mut self.marks {
            let exact: Vec<Rational> = mark.point.iter().map(|&x| Rational::from_f64(x).unwrap()).collect();
            mark.point = map.apply(&exact).iter().map(Rational::to_f64).collect();
        }
        self
    }

    /// For a scale at which doubles say nothing.
    pub fn without_points(mut self) -> Self {
        self.marks.iter_mut().for_each(|mark| mark.point.clear());
        self
    }

    /// A cusp that falls on a knot is a corner, and no longer counts twice.
    pub fn without_multiplicities(mut self) -> Self {
        self.marks.iter_mut().for_each(|mark| mark.multiplicity = 0);
        self
    }

    pub fn assert_same(self, other: Self) {
        assert_same_marks(self.marks, other.marks);
        assert_eq!(self.counts, other.counts, "components, cycles and unbounded ends");
    }
}
