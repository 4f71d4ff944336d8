//! Identities of sets, on outlines on a grid and on outlines against their near copies.

use acnode::{Boolean, Context, Fill, Region, RegionOptions};

use super::checker::{Question, check_loops, pieces, spare_vertices};
use super::model::Outline;
use crate::support::random::{Random, for_cases, for_most_cases, skip};
use crate::support::{CONTEXT, UNFILTERED};

const OPERATIONS: [Boolean; 4] = [Boolean::Union, Boolean::Intersection, Boolean::Difference, Boolean::Xor];

/// Rounding may need a vertex where one member goes on, as beside a cusp.
const SPARE: &str = "a vertex is left where a member goes on";

fn question<'a>(operands: &'a [&'a Outline], random: &mut Random) -> Question<'a> {
    let magnitude = operands.iter().map(|outline| outline.magnitude()).fold(1e-200, f64::max);
    Question {
        operation: random.pick(&OPERATIONS),
        operands,
        fill: random.pick(&[Fill::NonZero, Fill::NonZero, Fill::EvenOdd, Fill::Positive]),
        tolerance: random
            .pick(&[None, None, Some(1e-9), Some(1e-6), Some(1e-3)])
            .map(|share| share * magnitude),
    }
}

/// A result that is not checked itself, but enters an identity.
fn unchecked(question: Question, operation: Boolean, operands: &[acnode::Curve]) -> Region {
    let options =
        question.tolerance.into_iter().fold(RegionOptions::new().fill(question.fill), RegionOptions::within);
    Region::combine(operation, operands, &options, &CONTEXT).unwrap()
}

/// The signed sum of the areas is zero, but for strips as wide as the deviations along all pieces.
#[track_caller]
fn assert_balanced(question: Question, terms: &[(f64, &Region)]) {
    let length: f64 = question.operands.iter().map(|own| 12.0 * own.magnitude() * own.0.len() as f64).sum();
    let sum: f64 = terms.iter().map(|(sign, region)| sign * region.area().value).sum();
    let slack = |region: &Region| {
        region.area().enclosure.hi - region.area().enclosure.lo + 2.0 * length * region.deviation()
    };
    assert!(
        sum.abs() <= terms.iter().map(|(_, region)| slack(region)).sum::<f64>(),
        "the areas are off by {sum:e}"
    );
}

/// Checks one operation in full, and its area by inclusion and exclusion.
fn check_pair(first: &Outline, second: &Outline, random: &mut Random) {
    let operands = [first, second];
    let asked = question(&operands, random);
    let (found, curves) = (asked.region(), operands.map(Outline::curve));
    let [a, b] = [0, 1].map(|i| unchecked(asked, Boolean::Union, &curves[i..=i]));
    let other = if asked.operation == Boolean::Intersection { Boolean::Union } else { Boolean::Intersection };
    let other = unchecked(asked, other, &curves);
    let [of_b, of_other] = match asked.operation {
        Boolean::Difference => [0.0, 1.0],
        Boolean::Xor => [-1.0, 2.0],
        _ => [-1.0, 1.0],
    };
    assert_balanced(asked, &[(1.0, &found), (-1.0, &a), (of_b, &b), (of_other, &other)]);
    if spare_vertices(&found) > 0 {
        skip(SPARE);
    }
}

/// On the grid; or turned, scaled and moved, so that every coincidence holds only up to rounding.
fn placement(random: &mut Random) -> impl Fn(&Outline) -> Outline + use<> {
    let (angle, scale) = (3.0 * random.double(), 10f64.powf(6.0 * random.double()));
    let (shift, is_moved) = (random.pick(&[0.0, 0.0, 0.7, 1000.1]), random.one_in(2));
    move |own| {
        if is_moved {
            own.rotated(angle).mapped(|point| point.map(|x| (x + shift) * scale))
        } else {
            own.clone()
        }
    }
}

fn check_copies(copy: impl Fn(&Outline, &mut Random) -> Outline) {
    for_most_cases(150, &[(SPARE, 3)], |random| {
        let outline = placement(random)(&Outline::on_grid(random));
        let copy = copy(&outline, random);
        check_pair(&outline, &copy, random);
    });
}

#[test]
fn areas_of_grid_outlines_add_up() {
    for_most_cases(300, &[(SPARE, 3)], |random| {
        let place = placement(random);
        let [first, second] = [(); 2].map(|()| place(&Outline::on_grid(random)));
        check_pair(&first, &second, random);
    });
}

#[test]
fn a_copy_that_was_turned_and_turned_back() {
    check_copies(|outline, random| {
        let angle = 3.0 * random.double();
        outline.rotated(angle).rotated(-angle)
    });
}

#[test]
fn a_copy_that_was_split() {
    check_copies(Outline::split);
}

#[test]
fn a_copy_that_was_moved_by_a_few_units_in_the_last_place() {
    check_copies(|outline, random| {
        outline.jittered(outline.magnitude() * f64::EPSILON * random.pick(&[1.0, 4.0]), random)
    });
}

#[test]
fn a_copy_at_any_distance_below_the_tolerance_and_above() {
    check_copies(|outline, random| {
        let outline = if random.one_in(2) { outline.split(random) } else { outline.clone() };
        outline.jittered(outline.magnitude() * 10f64.powf(-9.5 + 5.5 * random.double()), random)
    });
}

#[test]
fn loops_that_meet_nothing_come_back_whole() {
    for_cases(100, |random| {
        let mut pieces = Vec::new();
        for (size, centre) in [(9.0, 0.0), (3.5, -4.0), (2.0, -4.0), (1.0, -4.0), (3.0, 4.0), (1.0, 4.0)] {
            let corners = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];
            let mut own = Outline::polygon(&corners);
            own.0.iter_mut().for_each(|side| {
                side.points.insert(1, [0, 1].map(|i| side.points[0][i] + side.points[1][i]))
            });
            let (way, is_kept) = (random.pick(&[1.0, -1.0]), !random.one_in(4));
            pieces.extend(
                own.mapped(|[x, y]| [centre + size * x, way * size * y])
                    .0
                    .into_iter()
                    .filter(|_| is_kept || size == 9.0),
            );
        }
        let outline = placement(random)(&Outline(pieces));
        let operands = [&outline];
        assert_eq!(question(&operands, random).region().deviation(), 0.0);
    });
}

#[test]
fn an_outline_xor_itself_is_empty() {
    for_cases(150, |random| {
        let outline = placement(random)(&Outline::on_grid(random));
        let operands = [&outline; 2];
        assert!(Question { operation: Boolean::Xor, ..question(&operands, random) }.region().is_empty());
    });
}

#[test]
fn de_morgan_holds_inside_a_box() {
    for_cases(100, |random| {
        let place = placement(random);
        let frame = place(&Outline::polygon(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]]));
        let [first, second] = [(); 2].map(|()| place(&Outline::on_grid(random)));
        let operands = [&frame, &first, &second];
        let asked = Question { operation: Boolean::Difference, ..question(&operands, random) };
        let complements =
            [&first, &second].map(|own| unchecked(asked, Boolean::Difference, &[frame.curve(), own.curve()]));
        let both = unchecked(
            asked,
            Boolean::Intersection,
            &complements.each_ref().map(|own| own.to_curve().unwrap()),
        );
        check_loops(&both);
        let [a, b] = &complements;
        assert_balanced(asked, &[(1.0, &asked.region()), (-1.0, &both), (0.0, a), (0.0, b)]);
    });
}

#[test]
fn a_result_is_a_valid_outline_and_its_own_region() {
    for_most_cases(100, &[("features within the merging distance were merged", 3)], |random| {
        let place = placement(random);
        let [first, second] = [(); 2].map(|()| place(&Outline::on_grid(random)));
        let operands = [&first, &second];
        let asked = question(&operands, random);
        let region = unchecked(asked, asked.operation, &operands.map(Outline::curve));
        let curve = crate::support::curve(&region.to_json(&CONTEXT).unwrap());
        assert_eq!(curve.outline_fault(&CONTEXT).unwrap(), None);
        let again = unchecked(asked, Boolean::Union, &[curve]);
        let [before, after] = [&region, &again].map(|own| pieces(own.contours().segments()).0);
        if again.deviation() > 0.0 {
            return skip("features within the merging distance were merged");
        }
        assert!(before.len() == after.len() && before.iter().all(|piece| after.contains(piece)));
    });
}

#[test]
fn threads_and_filters_change_nothing() {
    let mut threaded = Context::new();
    threaded.set_threads(2);
    for_cases(2, |random| {
        let cell = |i: i32| {
            Outline::on_grid(random)
                .mapped(|[x, y]| [x + f64::from(i % 20 * 12), y + f64::from(i / 20 * 12)])
                .curve()
        };
        let curves: Vec<_> = (0..100).map(cell).collect();
        let [first, rest @ ..] = [&*CONTEXT, &threaded, &UNFILTERED].map(|context| {
            Region::combine(Boolean::Xor, &curves, &RegionOptions::new(), context)
                .unwrap()
                .to_json(context)
                .unwrap()
        });
        assert!(rest.iter().all(|other| *other == first));
    });
}
