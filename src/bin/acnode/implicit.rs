//! The commands about equations: singular points, genus, parametrization, and back.

use acnode::{Curve, NearPoint, Result, Singularity};
use serde_json::json;

use crate::Run;
use crate::arguments::ImplicitCommand;
use crate::numbers::{counted, listing, short};

impl Run<'_> {
    pub fn implicit(&mut self, command: &ImplicitCommand) -> Result<String> {
        let curve = self.session.curve(&command.input().file)?;
        match command {
            ImplicitCommand::Singularities { list, .. } => self.singularities(&curve, *list),
            ImplicitCommand::Genus(_) => {
                let genus = self.session.timed(|context| curve.genus(context))?;
                Ok(if self.json { json!({"genus": genus}).to_string() } else { format!("Genus {genus}.") })
            }
            ImplicitCommand::Parametrize(_) => self.parametrize(&curve),
            ImplicitCommand::Project(_) => self.project(&curve),
            ImplicitCommand::Implicitize(_) => {
                let implicit = self.session.timed(|context| curve.implicitize(context))?;
                if self.json {
                    return Ok(format!(
                        "{{\"curve\":{}}}",
                        self.session.call(|context| implicit.to_json(context))?
                    ));
                }
                Ok(implicit.equations().iter().flatten().map(|equation| format!("{equation} = 0")).collect())
            }
            ImplicitCommand::Faithful(_) => {
                Ok(match self.session.timed(|context| curve.is_faithful(context))? {
                    answer if self.json => json!({"faithful": answer}).to_string(),
                    true => "Faithful: almost every point has one parameter.".into(),
                    false => "Not faithful: almost every point has several parameters.".into(),
                })
            }
        }
    }

    fn parametrize(&mut self, curve: &Curve) -> Result<String> {
        let found = self.session.timed(|context| curve.parametrize(context))?;
        if self.json {
            return self.session.call(|context| found.to_json(context));
        }
        let mut lines = assignments(["x", "y", "z"], found.coordinates());
        lines.extend(found.radicand().map(|radicand| format!("where r = √{radicand}")));
        lines.push(format!("Inverse: t = {}", found.inverse()));
        Ok(lines.join("\n"))
    }

    fn project(&mut self, curve: &Curve) -> Result<String> {
        let model = self.session.timed(|context| curve.plane_model(context))?;
        if self.json {
            return self.session.call(|context| model.to_json(context));
        }
        let ([u, v], [x, y, z]) = (model.to_plane(), model.to_space());
        Ok(format!(
            "Plane curve: {} = 0\nTo the plane: (x, y, z) ↦ ({u}, {v})\nTo space: (x, y) ↦ ({x}, {y}, {z})",
            model.equation()
        ))
    }

    fn singularities(&mut self, curve: &Curve, is_complete: bool) -> Result<String> {
        let found = self.session.timed(|context| curve.singularities(context))?;
        if self.json {
            return self.session.call(|context| found.to_json(context));
        }
        let (degree, count) = (found.degree(), found.families().iter().map(Singularity::count).sum());
        if count == 0 {
            return Ok(format!("Curve of degree {degree} with no singular point."));
        }
        let (points, delta) = (counted(count, "singular point"), found.delta());
        let mut lines = vec![format!("Curve of degree {degree} with {points} and total delta {delta}.")];
        for family in found.families() {
            lines.push(heading(family));
            lines.extend(listing(family.points(), is_complete, |point| {
                let [x, y] = point.map(complex);
                Ok(if family.is_at_infinity() { format!("({x} : {y} : 0)") } else { format!("({x}, {y})") })
            })?);
        }
        Ok(lines.join("\n"))
    }
}

fn assignments(names: [&str; 3], values: &[impl std::fmt::Display]) -> Vec<String> {
    names.iter().zip(values).map(|(name, value)| format!("{name} = {value}")).collect()
}

fn heading(family: &Singularity) -> String {
    let size = match family.count() {
        1 => "1 point".into(),
        count => format!("{count} conjugate points ({} real)", family.real_count()),
    };
    let place = if family.is_at_infinity() { " at infinity" } else { "" };
    let (multiplicity, delta, branches) = (family.multiplicity(), family.delta(), family.branches());
    let branches = if branches == 1 { "1 branch".into() } else { format!("{branches} branches") };
    let tree =
        if family.tree().len() > 1 { format!(", tree {}", tree(family.tree())) } else { String::new() };
    format!("{size}{place}: multiplicity {multiplicity}, delta {delta}, {branches}{tree}")
}

/// Multiplicities as in `4 → (2×2, 2 → 2)`, where `2×` stands for two conjugate points.
fn tree(points: &[NearPoint]) -> String {
    let mut below = vec![Vec::<String>::new(); points.len()];
    let mut text = String::new();
    for (index, point) in points.iter().enumerate().rev() {
        let copies = point.count / point.parent.map_or(1, |parent| points[parent].count);
        text =
            if copies == 1 { String::new() } else { format!("{copies}×") } + &point.multiplicity.to_string();
        match &std::mem::take(&mut below[index])[..] {
            [] => {}
            [only] => text += &format!(" → {only}"),
            several => text += &format!(" → ({})", several.join(", ")),
        }
        if let Some(parent) = point.parent {
            below[parent].insert(0, std::mem::take(&mut text));
        }
    }
    text
}

fn complex([re, im]: [f64; 2]) -> String {
    match (re == 0.0, im == 0.0) {
        (_, true) => short(re),
        (true, false) => format!("{}i", short(im)),
        (false, false) => format!("{} {} {}i", short(re), if im < 0.0 { '-' } else { '+' }, short(im.abs())),
    }
}
