//! Operations on regions, through the Rust API. A line of input is a list of curve files, the operands.

use std::error::Error;
use std::time::Duration;

use acnode::{Boolean, Context, CurveText, Region, RegionOptions};
use serde_json::{Value, json};

pub fn operation(name: &str) -> Option<Boolean> {
    let all = [Boolean::Union, Boolean::Intersection, Boolean::Difference, Boolean::Xor];
    ["union", "intersection", "difference", "xor"].iter().position(|own| *own == name).map(|index| all[index])
}

/// What the tables say of the result, and a call that gives the time of making the curves from their
/// numbers, the operation, and freeing both.
pub fn prepare<'a>(
    operation: Boolean,
    line: &str,
    context: &'a Context,
    clock: fn(&mut dyn FnMut()) -> Duration,
) -> Result<(Value, impl Fn() -> Duration + use<'a>), Box<dyn Error>> {
    let files: Vec<Value> = serde_json::from_str(line)?;
    let texts = files.into_iter().map(|file| CurveText::read(file.to_string(), context));
    let texts = texts.collect::<Result<Vec<_>, _>>()?;
    let combine = move |texts: Vec<CurveText>| {
        let curves = texts.into_iter().map(|text| text.build(context)).collect::<Result<Vec<_>, _>>()?;
        Region::combine(operation, &curves, &RegionOptions::new(), context)
    };
    let region = combine(texts.clone())?;
    let report = json!({ "area": region.area().value, "segments": region.contours().segments().len() });
    let timed = move || {
        let mut copy = texts.clone();
        clock(&mut || drop(combine(std::mem::take(&mut copy))))
    };
    Ok((report, timed))
}
