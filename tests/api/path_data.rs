//! The commands and the numbers of SVG path data.

use acnode::{Curve, ErrorCode, Fill, Rational};

use crate::support::random::{for_cases, note};
use crate::support::*;

fn path(data: &str) -> Curve {
    note(data);
    Curve::path(data, Fill::NonZero, &CONTEXT).unwrap()
}

/// Four points of each segment, which settle a cubic, and the last point.
fn samples(path: &Curve) -> Vec<Vec<Rational>> {
    (0..).map_while(|i| point_at(path, &(i, 4).into())).collect()
}

fn doubles(path: &Curve, t: (i32, i32)) -> Vec<f64> {
    point_at(path, &t.into()).unwrap().iter().map(Rational::to_f64).collect()
}

#[test]
fn every_command_has_its_plain_form() {
    for (given, plain) in [
        ("m1 2 3 4 5 6", "M1 2L4 6L9 12"),
        ("M1 2 3 4H5V6h-1v-1z", "M1 2L3 4L5 4L5 6L4 6L4 5L1 2"),
        ("M1 1q1 1 2 0t2 0 2 0T9 9", "M1 1Q2 2 3 1Q4 0 5 1Q6 2 7 1Q8 0 9 9"),
        ("M1 1c0 1 1 2 2 2s2 1 2 2S7 7 8 8", "M1 1C1 2 2 3 3 3C4 3 5 4 5 5C5 6 7 7 8 8"),
        ("M0 0Q1 1 2 0S3 3 4 0T5 5", "M0 0Q1 1 2 0C2 0 3 3 4 0Q4 0 5 5"),
        ("M1 1h1v1zzl0 5m1 1h1", "M1 1L2 1L2 2L1 1M1 1L1 6M2 7L3 7"),
        ("M0 0L1 0L0 0Z", "M0 0L1 0L0 0"),
        ("\n M.5.5-1e1,+2E-1\t\r\nL 1. , 2 ,3 4 M7 7", "M0.5 0.5L-10 0.2L1 2L3 4"),
        ("M0 0A0 1 0 0 0 1 1A1 1 0 1 1 1 1L2 2", "M0 0L1 1L2 2"),
        ("M0 0a-1-1 0 011 1", "M0 0A1 1 45 0 1 1 1"),
        ("M.1 .7l.2 .1l-.3-.8", "M0.1 0.7L0.3 0.8L0 0"),
        ("M1e30 0h1e-30h-1e30", "M1e30 0L1e30 0L1e-30 0"),
        (
            "M0 0h9007199254740993h0.00000000000000000000000000000000000000001",
            "M0 0H9007199254740992H9007199254740994",
        ),
    ] {
        assert_eq!(samples(&path(given)), samples(&path(plain)), "{given}");
    }
}

#[test]
fn relative_decimals_are_summed_exactly_and_rounded_once() {
    for_cases(200, |random| {
        let (mut data, mut sum, mut sums) = (String::from("M0 0"), Rational::new(), Vec::new());
        for _ in 0..5 {
            let most = random.pick(&[3, 17, 45]);
            let digits: String =
                (0..random.count(1, most)).map(|_| random.integer(0, 9).to_string()).collect();
            let step = format!("{}.{digits}e{}", random.integer(-9, 9), random.integer(-25, 25));
            (data, sum) = (format!("{data}h{step}"), sum + number(&step));
            sums.push(sum.clone());
        }
        let path = path(&data);
        for (sum, t) in sums.iter().zip(1..) {
            let found = doubles(&path, (t, 1))[0];
            let miss = |x: f64| (Rational::from_f64(x).unwrap() - sum).abs();
            assert!(miss(found) <= miss(found.next_up()).min(miss(found.next_down())));
        }
    });
}

#[test]
fn the_flags_choose_among_four_arcs() {
    let root = 0.5f64.sqrt();
    let middles = [[1.0 - root, root], [root, 1.0 - root], [-root, 1.0 + root], [1.0 + root, -root]];
    for (flags, middle) in ["0 0", "0 1", "1 0", "1 1"].into_iter().zip(middles) {
        let found = doubles(&path(&format!("M0 0A1 1 0 {flags} 1 1")), (1, 2));
        assert!(outline::are_near(&found, &middle), "{flags}: {found:?}");
    }
}

#[test]
fn a_half_turn_is_one_although_its_ends_are_rounded() {
    for radius in ["0.35", "0.1"] {
        let half = path(&format!("M0.1 0a{radius} {radius} 0 0 1 0.7 0"));
        assert_eq!(samples(&half), samples(&Curve::arc([[0.1, 0.0], [0.8, 0.0]], 1.0, &CONTEXT).unwrap()));
    }
    let nearly_whole = doubles(&path("M100 0a5 5 0 1 1 1e-13 0"), (1, 2));
    assert!(outline::are_near(&nearly_whole, &[100.0, -10.0]), "{nearly_whole:?}");
}

#[test]
fn an_elliptical_arc_keeps_its_ends_and_follows_its_ellipse() {
    for_cases(100, |random| {
        let (radii, degrees) = ([1.0 + random.double().abs(), 3.0], random.integer(-400, 400));
        let (sine, cosine) = f64::from(degrees).to_radians().sin_cos();
        let point = |angle: f64| {
            let (x, y) = (radii[0] * angle.cos(), radii[1] * angle.sin());
            [x * cosine - y * sine, x * sine + y * cosine]
        };
        let (start, sweep) = (3.0 * random.double(), f64::from(random.pick(&[-6, -4, -2, -1, 1, 2, 3, 5])));
        let ([p, q], flags) =
            ([start, start + sweep].map(point), [sweep.abs() > 3.0, sweep > 0.0].map(f64::from));
        let numbers = [&p[..], &radii, &[degrees.into()], &flags, &q].concat();
        let arc = Curve::path_from_commands("MA", &numbers, Fill::NonZero, &CONTEXT).unwrap();
        assert_eq!([doubles(&arc, (0, 1)), doubles(&arc, (1, 1))], [p, q]);
        assert!(outline::are_near(&doubles(&arc, (1, 2)), &point(start + sweep / 2.0)));
        for t in 1..7 {
            let [x, y] = doubles(&arc, (t, 7))[..] else { panic!("a plane point") };
            let size = ((x * cosine + y * sine) / radii[0]).hypot((y * cosine - x * sine) / radii[1]);
            assert!((size - 1.0).abs() < 1e-13);
        }
    });
    // Radii that are too small grow, and zeros stay zeros.
    assert_eq!(doubles(&path("M0 -4A2 1 90 0 1 0 4"), (1, 2)), [2.0, 0.0]);
}

#[test]
fn arrays_give_the_path_that_they_write() {
    let numbers = [0.1, 1e-300, 1.0 / 3.0, 2e22, 5.0, 6.0, 7.0, 8.0, 0.3, 0.7];
    for commands in ["MLCZ", "MQZMZL", "mlsHv"] {
        let path = Curve::path_from_commands(commands, &numbers, Fill::EvenOdd, &CONTEXT).unwrap();
        let text = path.to_json(&CONTEXT).unwrap();
        assert!(text.starts_with(r#"{"type":"path""#) && text.ends_with(r#""fill":"evenodd"}"#), "{text}");
        assert_eq!(samples(&curve(&text)), samples(&path));
        assert_eq!(doubles(&path, (0, 1)), numbers[..2]);
    }
    for (commands, numbers, named) in [
        ("ML", &[0.0; 3][..], "take 4 numbers, not 3"),
        ("L", &[0.0; 2], "start with M"),
        ("Mé", &[0.0; 2], "commands[1]"),
        ("MH", &[0.0, 0.0, f64::NAN], "numbers[2]"),
        ("MA", &[2.0; 9], "flag of commands[1]"),
    ] {
        let outcome = Curve::path_from_commands(commands, numbers, Fill::NonZero, &CONTEXT);
        assert_refused(outcome, ErrorCode::InvalidInput, named);
    }
}

#[test]
fn faults_are_named_with_their_place() {
    for (data, code, named) in [
        ("L1 1", ErrorCode::Parse, "the command M at character 1"),
        ("M0 0L1", ErrorCode::Parse, "ends where a number"),
        ("M0 0L1 1Z 2 2", ErrorCode::Parse, "a command at character 11"),
        ("M0 0X1 1", ErrorCode::Parse, "character 5"),
        ("M0 0L1,,1", ErrorCode::Parse, "character 8"),
        ("M0 0L1e 1", ErrorCode::Parse, "character 6"),
        ("M0 0L−1 1", ErrorCode::Parse, "−1"),
        ("M0 0A1 1 0 2 0 1 1", ErrorCode::Parse, "a flag"),
        ("", ErrorCode::InvalidInput, "draws nothing"),
        ("M1 1", ErrorCode::InvalidInput, "draws nothing"),
        ("M0 0h1e308h1e308", ErrorCode::InvalidInput, "range of doubles"),
        ("M0 0A1e300 1e300 0 1 1 1e-300 0", ErrorCode::InvalidInput, "range of doubles"),
        ("M0 0A1e400 1e399 0 1 1 1 0", ErrorCode::InvalidInput, "range of doubles"),
        ("M0 0h1e-999999999999999999999", ErrorCode::Limit, "digits"),
    ] {
        assert_refused(Curve::path(data, Fill::NonZero, &CONTEXT), code, named);
    }
}
