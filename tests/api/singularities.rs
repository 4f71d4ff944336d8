//! Singular points and the genus. The expected values are those of the normal forms.

use acnode::{ErrorCode, Singularities};

use crate::support::{CONTEXT, assert_refused, curve};

fn singularities(text: &str) -> Singularities {
    curve(text).singularities(&CONTEXT).unwrap()
}

/// The parent, multiplicity and count of each entry; the delta invariant; the branches.
type Invariants = (Vec<(Option<usize>, usize, usize)>, usize, usize);

fn invariants(family: &acnode::Singularity) -> Invariants {
    let tree = family.tree().iter().map(|near| (near.parent, near.multiplicity, near.count)).collect();
    (tree, family.delta(), family.branches())
}

fn chain(multiplicities: &[usize], delta: usize, branches: usize) -> Invariants {
    let tree = multiplicities.iter().enumerate().map(|(i, &m)| (i.checked_sub(1), m, 1)).collect();
    (tree, delta, branches)
}

#[track_caller]
fn at_origin(text: &str) -> Invariants {
    let found = singularities(text);
    invariants(found.families().iter().find(|family| family.points() == [[[0.0; 2]; 2]]).unwrap())
}

#[test]
fn double_points_have_their_trees_in_every_direction() {
    for (equation, expected) in [
        ("v^2 - u^2 - u^3", chain(&[2], 1, 2)),
        ("v^2 + u^2 - u^3", chain(&[2], 1, 2)),
        // A cusp, a tacnode, a ramphoid cusp and an oscnode.
        ("v^2 - u^3", chain(&[2], 1, 1)),
        ("v^2 - u^4 - v^3", chain(&[2, 2], 2, 2)),
        ("(v - u^2)^2 - u^5", chain(&[2, 2], 2, 1)),
        ("(v - u^2)^2 - u^6 + u^7", chain(&[2, 2, 2], 3, 2)),
    ] {
        for (u, v) in [("x", "y"), ("y", "x"), ("(2x+3y)", "(x-y)")] {
            assert_eq!(
                at_origin(&equation.replace('u', u).replace('v', v)),
                expected,
                "{equation} at {u}, {v}"
            );
        }
    }
}

#[test]
fn higher_points_have_their_trees() {
    assert_eq!(at_origin("x^3 + y^3 + x^4"), chain(&[3], 3, 3));
    assert_eq!(at_origin("y^3 - x^5"), chain(&[3, 2], 4, 1));
    assert_eq!(at_origin("y^5 - x^8"), chain(&[5, 3, 2], 14, 1));
    assert_eq!(at_origin("(y^2-x^3)^2 - 4x^5y - x^7"), chain(&[4, 2, 2], 8, 1));
    // Two cusps with the conjugate tangents y = ±√2·x, and then two such tacnodes.
    assert_eq!(at_origin("(y^2-2x^2)^2 - x^5"), chain(&[4], 6, 2));
    assert_eq!(at_origin("(y^2-2x^2)^2 - x^6"), (vec![(None, 4, 1), (Some(0), 2, 2)], 8, 4));
}

#[test]
fn a_conjugate_family_comes_once() {
    let found = singularities("y^2 - (x^2+1)^4*(x^3-2)");
    let family = &found.families()[0];
    assert_eq!((family.count(), family.real_count(), family.is_at_infinity()), (2, 0, false));
    assert_eq!(invariants(family), chain(&[2, 2], 2, 2));
    assert_eq!(family.expressions(), ["a^2 + 1", "a", "0", "1"]);
    assert_eq!(family.points(), [[[0.0, 1.0], [0.0; 2]], [[0.0, -1.0], [0.0; 2]]]);
    assert_eq!(found.families().len(), 2);
}

#[test]
fn a_tree_may_need_a_tower_of_fields() {
    let found = singularities("(y^2-3*(x^2-2)^2)^2 - (x^2-2)^6*(x+3)");
    let family = found.families().iter().find(|family| family.multiplicity() == 4).unwrap();
    assert_eq!((family.count(), family.real_count()), (2, 2));
    assert_eq!(invariants(family), (vec![(None, 4, 1), (Some(0), 2, 2)], 8, 4));
}

#[test]
fn points_at_infinity_are_found() {
    // Near (0 : 1 : 0) this is z^3 = x^5.
    let found = singularities("y^2 = x^5 + 1");
    let [family] = found.families() else { panic!("{found:?}") };
    assert!(family.is_at_infinity() && family.points() == [[[0.0; 2], [1.0, 0.0]]]);
    assert_eq!(invariants(family), chain(&[3, 2], 4, 1));

    // The cardioid has cusps at the circular points.
    let found = singularities("(x^2+y^2-x)^2 = x^2+y^2");
    let family = &found.families()[1];
    assert_eq!((family.count(), family.real_count(), family.is_at_infinity()), (2, 0, true));
    assert_eq!((invariants(family), found.delta()), (chain(&[2], 1, 1), 3));
}

#[test]
fn components_meet_in_singular_points() {
    assert_eq!(at_origin("xy(x-y)(y-x^2)"), chain(&[4, 2], 7, 4));
    let found = singularities("x^3 - x");
    assert_eq!(found.families().iter().map(invariants).collect::<Vec<_>>(), [chain(&[3], 3, 3)]);
    assert!(singularities("x^2+y^2-1").families().is_empty() && singularities("x").families().is_empty());
}

#[test]
fn a_parametrized_curve_gives_its_complex_singular_points() {
    // y² = x·(x²+1)², traced twice.
    let found = singularities("t^4, t^10+t^2");
    let sizes =
        found.families().iter().map(|family| (family.count(), family.real_count(), family.multiplicity()));
    assert_eq!(sizes.collect::<Vec<_>>(), [(2, 0, 2), (1, 1, 3)]);
    assert_eq!((found.degree(), found.delta()), (5, 6));
}

#[test]
fn the_genus_is_that_of_known_families() {
    let genus = |text: &str| curve(text).genus(&CONTEXT).unwrap();
    for n in 1..12usize {
        assert_eq!(genus(&format!("x^{n} + y^{n} = 1")), (n - 1) * n.saturating_sub(2) / 2);
        assert_eq!(genus(&format!("y^2 = (x^2+x+1)^2*(x^{n} - 2)")), (n - 1) / 2);
        // Lefschetz's curves, by the formula of Riemann and Hurwitz.
        if n < 6 {
            assert_eq!(genus(&format!("y^7 = x^{n}*(x-1)")), 3);
        }
    }
    assert_eq!(genus("x^2+y^2 = 1, x^2+z^2 = 4"), 1);
    assert_eq!(genus("x^2+y^2+z^2 = 4, x^3+2y^3+3z^3 = 1"), 4);
    assert_eq!(genus("t^2, t^3, t^5"), 0);
}

#[test]
fn a_reducible_curve_names_its_parts() {
    for (text, named) in [
        ("x^2 = y^2", "(x + y) * (x - y)"),
        ("x*(x^2+y^2-1)", "(x) * (x^2 + y^2 - 1)"),
        ("x^2 + y^2", "2 conjugate components of degree 1"),
        ("x^3 - 2", "3 conjugate components of degree 1"),
        ("(y^2-x^3+x)^3 = 2x^3", "3 conjugate components of degree 3"),
        ("(y-x^2)^4 + 1", "4 conjugate components of degree 2"),
        ("x^2+y^2 = 1, x^2+z^2 = 1", "(y + z) * (y - z)"),
        ("x^2+y^2 = 1, z^2 = 2", "2 conjugate components"),
    ] {
        assert_refused(curve(text).genus(&CONTEXT), ErrorCode::Reducible, named);
        assert_refused(curve(text).parametrize(&CONTEXT), ErrorCode::Reducible, named);
    }
}
