//! Knot diagrams and apparent crossings.

use acnode::{ControlPoints, Curve, Diagram, ErrorCode, Options, Rational};

use crate::support::random::for_cases;
use crate::support::segments::{drawn, lines};
use crate::support::*;

const TREFOIL: [&str; 3] =
    ["2t(5-3t^2)/(1+t^2)^2", "(-3t^4+12t^2-1)/(1+t^2)^2", "-2t(t^2-3)(3t^2-1)/(1+t^2)^3"];

fn diagram(curve: &Curve) -> Diagram {
    let diagram = curve.diagram(&Options::new(), &CONTEXT).unwrap();
    let mut labels: Vec<usize> = diagram.code.concat();
    labels.sort_unstable();
    assert!(labels.iter().enumerate().all(|(position, &label)| label == position / 2 + 1));
    diagram
}

/// The Kauffman bracket at A, made an invariant by the writhe; it tells a knot from its mirror image.
fn invariant(diagram: &Diagram) -> Rational {
    use rug::ops::Pow;
    let (a, count) = (Rational::from(2), diagram.code.len());
    let circle = -a.clone().pow(2i32) - a.clone().pow(-2i32);
    let state = |choices: u32| {
        let mut class: Vec<usize> = (0..2 * count).collect();
        for (k, &[p, q, r, s]) in diagram.code.iter().enumerate() {
            for (x, y) in if choices >> k & 1 == 0 { [(p, q), (r, s)] } else { [(p, s), (q, r)] } {
                let (from, to) = (class[x - 1], class[y - 1]);
                class.iter_mut().filter(|own| **own == from).for_each(|own| *own = to);
            }
        }
        class.sort_unstable();
        class.dedup();
        a.clone().pow(count as i32 - 2 * choices.count_ones() as i32)
            * circle.clone().pow((class.len() + diagram.free_components) as i32 - 1)
    };
    (0..1 << count).map(state).sum::<Rational>()
        * (-a.clone().pow(3i32)).pow(-diagram.signs.iter().sum::<i32>())
}

/// A⁻⁴ + A⁻¹² − A⁻¹⁶ at A = 2, and at ½ for the left-handed one.
fn trefoil_invariant(is_right_handed: bool) -> Rational {
    if is_right_handed { Rational::from((4096 + 16 - 1, 65536)) } else { Rational::from(16 + 4096 - 65536) }
}

#[test]
fn a_trefoil_keeps_its_type_and_a_mirror_changes_its_hand() {
    let own = diagram(&curve(&TREFOIL.join(",")));
    let is_right_handed = own.signs[0] > 0;
    assert!(own.signs == [own.signs[0]; 3] && invariant(&own) == trefoil_invariant(is_right_handed));
    for_cases(12, |random| {
        let map = generate::affine(random, 3).0;
        let minor = |i: usize, j: usize| map[1][i].clone() * &map[2][j] - map[1][j].clone() * &map[2][i];
        let keeps_hand = (0..3).map(|i| minor((i + 1) % 3, (i + 2) % 3) * &map[0][i]).sum::<Rational>() > 0;
        let row = |row: &Vec<Rational>| {
            (0..3).map(|i| format!("({})*({})", row[i], TREFOIL[i])).collect::<Vec<_>>().join("+")
        };
        let image = diagram(&curve(&map.iter().map(row).collect::<Vec<_>>().join(",")));
        assert_eq!(invariant(&image), trefoil_invariant(is_right_handed == keeps_hand));
    });
}

#[test]
fn the_coarsest_polyline_of_a_knot_is_that_knot() {
    let knot = curve(&TREFOIL.join(","));
    let lines = lines(&drawn(&knot, f64::INFINITY));
    let segment = |pair: &[Vec<Rational>]| {
        Curve::bezier(
            ControlPoints { dimension: 3, coordinates: pair.concat().into_iter().collect(), weights: None },
            &CONTEXT,
        )
        .unwrap()
    };
    let polygon = Curve::set(lines.iter().flat_map(|line| line.windows(2)).map(segment)).unwrap();
    assert!(polygon.members().len() < 30);
    assert_eq!(invariant(&diagram(&polygon)), invariant(&diagram(&knot)));
}

fn rings(second: &str) -> Curve {
    let ring = |text: &str| curve(&text.replace('C', "(1-t^2)/(1+t^2)").replace('S', "2t/(1+t^2)"));
    Curve::set([ring("C, S, 0"), ring(second)]).unwrap()
}

#[test]
fn the_signs_of_a_link_add_up_to_twice_its_linking_number() {
    let writhe = |second| diagram(&rings(second)).signs.iter().sum::<i32>();
    // The second ring comes down through the first, which runs counter-clockwise.
    assert_eq!(["1+C, 0, S", "1+C, 0, -S", "2-1e-40+C, 0, S", "2+1e-40+C, 0, S"].map(writhe), [-2, 2, -2, 0]);
    let apart = diagram(&rings("5+C, S, 1"));
    assert_eq!((apart.components, apart.free_components, apart.code.len()), (2, 2, 0));
}

#[test]
fn an_oval_of_a_square_root_curve_is_a_component_of_a_link() {
    // The oval runs clockwise, and the ring comes down through it.
    let oval = curve(r#"{"type": "hyperelliptic", "p": "1-t^4", "coords": ["t", "s", "t*s/9"]}"#);
    let link = diagram(&Curve::set([oval.clone(), curve("1+(1-t^2)/(1+t^2), 0, 2t/(1+t^2)")]).unwrap());
    assert_eq!((link.components, link.signs.iter().sum::<i32>()), (2, 2));
    assert_refused(oval.view(&Options::new(), &CONTEXT), ErrorCode::Unsupported, "square root");
}

#[test]
fn open_curves_and_curves_that_meet_have_no_diagram() {
    let refused = |curve: Curve, words| {
        assert_refused(curve.diagram(&Options::new(), &CONTEXT), ErrorCode::InvalidInput, words)
    };
    refused(curve("t, t^2, t^3"), "infinity");
    refused(bezier(&[[0, 0, 0], [1, 2, 3]]), "open");
    refused(rings("2+C, 0, S"), "meets itself");
}

#[test]
fn apparent_crossings_are_told_from_real_ones() {
    let crossings = |text| {
        let drawing = drawn(&curve(text), 0.01);
        (
            of_kind(drawing.topology(), acnode::Kinds::CROSSING).len(),
            drawing.projection(&CONTEXT).unwrap().crossings.len(),
        )
    };
    assert_eq!([crossings("t^2-1, t^3-t, t^4"), crossings("t^2-1, t^3-t, t/10^50")], [(1, 0), (0, 1)]);
}

#[test]
fn every_space_curve_has_a_regular_view() {
    for_cases(40, |random| {
        let drawing = drawn(&generate::model(random, 3).curve(), f64::INFINITY);
        let (view, lines) = (drawing.projection(&CONTEXT).unwrap(), lines(&drawing));
        let seen = |point: &Vec<Rational>| {
            [0, 1].map(|i| Rational::from_f64(view.shear[i]).unwrap() * &point[2] + &point[i])
        };
        let flat: Vec<_> = lines
            .iter()
            .flat_map(|line| line.windows(2))
            .map(|pair| [seen(&pair[0]), seen(&pair[1])])
            .collect();
        let crossed = |j: usize| {
            flat[..j].iter().filter(|[a, b]| segments::cross([a, b], [&flat[j][0], &flat[j][1]])).count()
        };
        assert_eq!((0..flat.len()).map(crossed).sum::<usize>(), view.crossings.len());
    });
}
