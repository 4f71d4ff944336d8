//! Any bytes as the text of a curve.

use std::time::Duration;

use acnode::{Context, Curve, Detail, ErrorCode, Options, Result, Style};

use super::{MEMORY_BYTES, SECONDS_PER_CALL};

/// The answer, if there is one. Any error will do, except one that admits a fault.
fn answered<T>(outcome: Result<T>) -> Option<T> {
    outcome.inspect_err(|error| assert_ne!(error.code(), ErrorCode::Internal, "{error}")).ok()
}

/// Reads a text, and if it is a curve, writes it back and asks a question that its length picks.
pub fn read_and_ask(text: &[u8]) {
    let mut context = Context::new();
    context.set_threads(1);
    context.set_time_limit(Some(Duration::from_secs_f64(SECONDS_PER_CALL)));
    context.set_memory_budget(MEMORY_BYTES);
    if let Some(curve) = answered(Curve::parse(text, &context)) {
        assert_reads_back(&curve, &context);
        answered(ask(&curve, text.len(), &context));
    }
}

fn assert_reads_back(curve: &Curve, context: &Context) {
    let Some(written) = answered(curve.to_json(context)) else { return };
    match Curve::parse(&written, context).and_then(|again| again.to_json(context)) {
        Ok(again) => assert_eq!(written, again),
        Err(error) => {
            assert!(matches!(error.code(), ErrorCode::Timeout | ErrorCode::Limit), "{error}: {written}")
        }
    }
}

fn ask(curve: &Curve, question: usize, context: &Context) -> Result<String> {
    let (options, detail) = (&Options::new(), Detail::default());
    match question % 6 {
        0 => curve.hull(context)?.to_json(detail, context),
        1 => curve.draw(options, Style::new(), context)?.to_json(detail, context),
        2 => curve.self_intersections(options, context)?.to_json(detail, context),
        3 if curve.equations().is_some() => curve.parametrize(context)?.to_json(context),
        3 => curve.singularities(context)?.to_json(context),
        _ => curve.topology(options, context)?.to_json(detail, context),
    }
}
