//! The command `heal`, and what `--snap` did, in a few lines.

use std::collections::BTreeMap;
use std::path::Path;

use acnode::{Curve, Healing, Rational, Repair, Result};

use crate::Run;
use crate::numbers::{counted, listing, short};

impl Run<'_> {
    pub fn heal(
        &mut self,
        curve: &Curve,
        tolerance: &Rational,
        output: Option<&Path>,
        is_complete: bool,
    ) -> Result<String> {
        let healing = self.session.timed(|context| curve.healed(tolerance, context))?;
        if let Some(path) = output {
            self.session.save(path, |context| Ok(healing.curve().to_json(context)? + "\n"))?;
        }
        if self.json {
            return self.session.call(|context| healing.to_json(context));
        }
        let mut lines = describe(&healing, is_complete)?;
        let ends = healing.loose_ends();
        lines.push(if ends.is_empty() {
            "No loose end.".into()
        } else {
            counted(ends.len(), "loose end") + ":"
        });
        lines.extend(listing(ends, is_complete, |end| {
            Ok(format!("{} of curve {}", place(end.point), end.member))
        })?);
        Ok(lines.join("\n"))
    }
}

fn place([x, y]: [f64; 2]) -> String {
    format!("({}, {})", short(x), short(y))
}

fn owners(members: [usize; 2]) -> String {
    let [a, b] = members;
    if a == b { format!("curve {a}") } else { format!("curves {a} and {b}") }
}

/// The repairs, the largest first, and the near pairs.
pub fn describe(healing: &Healing, is_complete: bool) -> Result<Vec<String>> {
    let name = |repair: &Repair| repair.kind.name().replace('_', " ");
    let mut repairs = healing.repairs().to_vec();
    let mut counts = BTreeMap::new();
    repairs.iter().for_each(|repair| counts.entry(repair.kind).or_insert((0, name(repair))).0 += 1);
    let counts: Vec<String> =
        counts.values().map(|(count, name)| counted(*count, name).replace("cys", "cies")).collect();
    // The text rounds to nearest, so the bound is raised by more than that can take away.
    let bound = format!("{:.2e}", 1.006 * healing.largest_move());
    let mut lines = vec![match (counts.is_empty(), healing.largest_move() == 0.0) {
        (true, _) => "Snapping found nothing to repair.".into(),
        (false, true) => format!("Snapping repaired {}; no point moved.", counts.join(", ")),
        (false, false) => {
            format!("Snapping repaired {}; no point moved more than {bound}.", counts.join(", "))
        }
    }];
    repairs.sort_by(|a, b| b.size.total_cmp(&a.size));
    lines.extend(listing(&repairs, is_complete, |repair| {
        Ok(format!(
            "{} of {} at {}, {}",
            name(repair),
            short(repair.size),
            place(repair.point),
            owners(repair.members)
        ))
    })?);
    let pairs = healing.near_pairs();
    if !pairs.is_empty() {
        lines.push(format!(
            "{} kept apart, so that nothing moves more than 4 tolerances:",
            counted(pairs.len(), "near pair")
        ));
        lines.extend(listing(pairs, is_complete, |pair| {
            Ok(format!(
                "{} apart at {}, {}",
                short(pair.distance),
                place(pair.points[0]),
                owners(pair.members)
            ))
        })?);
    }
    let is_renumbered = healing.sources().iter().enumerate().any(|(index, source)| source.member != index);
    if is_renumbered {
        let count = counted(healing.sources().len(), "member");
        lines.push(format!("The healed curve has {count}, numbered anew; --json gives their sources."));
    }
    Ok(lines)
}
