//! Stated ranges, held against what width, sign and LSB can reach.

use crate::diagnostic::{Code, Report};
use crate::keys::{self, Keys};
use crate::model::{Element, Kind, Range, Ratio};

pub(super) const KEYS: &[&str] = &["min", "above", "max", "below", "waive_range"];

pub(super) fn range(keys: &Keys<'_>, element: &Element, report: &mut Report) -> Option<Range> {
    let (lsb, unit) = match &element.kind {
        Kind::Quantity(quantity) => (quantity.lsb, quantity.unit_key()),
        Kind::Integer { .. } => (Ratio::ONE, ""),
        _ => return None,
    };
    let (least, greatest) = element.raw_limits();
    let (mut min, mut max): (i128, i128) = (least.into(), greatest.into());
    let waiver = Some(keys.prose("waive_range", report)).filter(|reason| !reason.is_empty());
    for [closed, open] in [["min", "above"], ["max", "below"]] {
        keys.allow_only(|key| key != open || !keys.has(closed), &format!("a field that has `{closed}`"), report);
    }
    if KEYS.iter().all(|key| *key == "waive_range" || !keys.has(key)) {
        keys.allow_only(|key| key != "waive_range", "a field with no stated range", report);
    }
    let mut phrases: Vec<String> = Vec::new();
    for (key, phrase) in [("min", "at least"), ("above", "above"), ("max", "at most"), ("below", "below")] {
        let Some(node) = keys.get(key) else { continue };
        let Some(bound) = keys::ratio(node, report) else { continue };
        let (floor, ceiling) = bound.steps(lsb);
        // Standards round their bounds outwards: 16 bits of 1/256 are said to reach 256.
        if (ceiling > i128::from(greatest) + 1 || floor < i128::from(least) - 1) && waiver.is_none() {
            let message = format!(
                "the stated bound {} is out of reach: {} {} bits with an LSB of {lsb} run from {} to {}",
                bound.to_f64(),
                element.bits,
                if element.is_signed() { "signed" } else { "unsigned" },
                least as f64 * lsb.to_f64(),
                greatest as f64 * lsb.to_f64(),
            );
            let hint = "check the LSB, the width and `signed`; if the standard says so, add `waive_range: REASON`";
            return report.fail(Code::UnreachableRange, node.span, message, hint);
        }
        match key {
            "min" => min = min.max(ceiling),
            "above" => min = min.max(floor + 1),
            "max" => max = max.min(floor),
            _ => max = max.min(ceiling - 1),
        }
        phrases.push(format!("{phrase} {}", bound.to_f64()));
    }
    if min > max {
        return report.fail(
            Code::UnreachableRange,
            keys.span,
            "no value lies in the stated range",
            "check the order of the bounds",
        );
    }
    let (min, max) = (min.try_into().ok()?, max.try_into().ok()?);
    let text = format!("{} {unit}", phrases.join(" and ")).trim_end().to_owned();
    (!phrases.is_empty()).then_some(Range { min, max, text, waiver })
}
