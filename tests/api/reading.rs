//! Curves as people type and save them.

use acnode::{Curve, ErrorCode, Quotient, Rational};

use crate::support::random::{for_most_cases, note, skip};
use crate::support::*;

const FILE: &str =
    "{\n \"type\": \"rational\",\n \"coords\": [\"t²−1\", \"t^3-t\"],\n \"domain\": [[\"-inf\", 2]]\n}\n";

fn written(text: impl AsRef<[u8]>) -> String {
    Curve::parse(text, &CONTEXT).unwrap().to_json(&CONTEXT).unwrap()
}

#[test]
fn typed_forms_mean_the_same() {
    let forms = [
        "2t, t**2-1",
        "  2 t ,\tt ^ 2 - 1\n",
        "2*t, t^2−1",
        "(2t, t^2-1)",
        "[2t, (t-1)(t+1)]",
        "x = 2t; y = t²-1",
        "4t/2, -1+t*t",
        "0.2e1*t, -(1-t^2)",
        "2/t^-1, (t^4-1)/(t^2+1)",
    ];
    for form in forms {
        assert_eq!(written(form), written("2*t, t^2-1"), "{form}");
    }
}

#[test]
fn slips_of_habit_are_named() {
    let slips = [
        ("t; 0,5t", ErrorCode::Parse, "a decimal takes a point"),
        ("y = 0,5x^2", ErrorCode::InvalidInput, "no decimal point"),
        ("y = t^2, x = t", ErrorCode::Parse, "the order x, y, z"),
        ("[[0, 0], [1, 1]]", ErrorCode::Parse, "no JSON object"),
        ("0,0\n1,1\n", ErrorCode::Parse, "no JSON object"),
        (r#"{"type": "bezier", "control_points": []}"#, ErrorCode::InvalidInput, "\"control_points\""),
    ];
    for (text, code, cause) in slips {
        assert_refused(Curve::parse(text, &CONTEXT), code, cause);
    }
}

#[test]
fn operators_bind_as_in_mathematics() {
    let point = curve("-t^2, 2^3^2, 12/t/2, 1-t-1, 2t^2, 2^-1*t");
    let expected = ["-9", "512", "2", "-3", "18", "3/2"].map(number);
    assert_eq!(point.evaluate(&3.into(), &CONTEXT).unwrap(), expected);
}

#[test]
fn coefficients_give_the_same_curve_as_text() {
    let quotient = |top: &[i32], bottom: &[i32]| {
        let [numerator, denominator] =
            [top, bottom].map(|all| all.iter().copied().map(Rational::from).collect());
        Quotient { numerator, denominator }
    };
    let built = Curve::rational(&[quotient(&[0, 2], &[1]), quotient(&[2, 0, 0], &[2, 2])], &CONTEXT).unwrap();
    assert_eq!(built.to_json(&CONTEXT).unwrap(), written("2t, 1/(1+t)"));
}

#[test]
fn marks_line_ends_and_utf_16_change_nothing() {
    for text in
        [FILE.to_string(), format!("\u{feff}{FILE}"), format!("\u{feff}{}", FILE.replace('\n', "\r\n"))]
    {
        assert_eq!(written(&text), written(FILE));
        for unit in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(written(text.encode_utf16().flat_map(unit).collect::<Vec<u8>>()), written(FILE));
        }
    }
}

#[test]
fn a_mistyped_curve_gives_a_curve_or_an_error() {
    let samples = [
        FILE,
        "(x = 2t/(1+t²), y = [1-t]**2 − 1.5e1)",
        r#"{"type":"nurbs","degree":2,"points":[[0,0],[1,"1/2"],[2,0]],"weights":[1,2,1],"knots":[0,0,0,1,1,1]}"#,
        r#"{"type":"nurbs","degree":2,"periodic":true,"points":[[0,0],[1,2],[2,0]],"knots":[0,1,2,3],"domain":[[0,1]]}"#,
        r#"{"type":"set","curves":[{"type":"bezier","points":[[0,1]]},{"type":"rational","coords":["t",1]}]}"#,
    ];
    let keys: Vec<char> = "0123-−+*/^²⁻.,;=et ()[]{}<>\"".chars().collect();
    for_most_cases(2000, &[("refused", 85)], |random| {
        let mut text: Vec<char> = random.pick(&samples).chars().collect();
        for _ in 0..random.count(1, 2) {
            let start = random.count(0, text.len() - 1);
            text.splice(start..start + random.count(0, 1), random.one_in(2).then(|| random.pick(&keys)));
        }
        let text = String::from_iter(text);
        note(&text);
        match Curve::parse(&text, &CONTEXT) {
            Ok(curve) => assert_eq!(written(curve.to_json(&CONTEXT).unwrap()), written(&text)),
            Err(error) => {
                assert!(
                    matches!(error.code(), ErrorCode::Parse | ErrorCode::InvalidInput | ErrorCode::Limit),
                    "{error:?}"
                );
                skip("refused");
            }
        }
    });
}
