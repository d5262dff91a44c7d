//! Bit diagrams, an octet a row.

use crate::model::{Field, Group, Layout, Member};

/// Past this many rows, the middle of a long field is left out.
const MOST_ROWS_A_FIELD: usize = 4;

/// The diagram of a fixed or extended field, or of the entry of a list.
pub fn bit_diagram(field: &Field) -> Option<String> {
    let mut cells: Vec<(String, usize)> = Vec::new();
    match &field.layout {
        Layout::Element(_) | Layout::Group(_) => add_field(&mut cells, "", field),
        Layout::Extended(extended) => {
            for (index, part) in extended.parts.iter().enumerate() {
                add_group(&mut cells, "", part);
                cells.extend(extended.has_fx(index).then(|| ("FX".to_owned(), 1)));
            }
        }
        Layout::Repetitive(list) => {
            cells.extend((!list.fx).then(|| ("REP".to_owned(), 8)));
            add_field(&mut cells, "", &list.entry);
            cells.extend(list.fx.then(|| ("FX".to_owned(), 1)));
        }
        Layout::Choice(_) | Layout::Compound(_) | Layout::Explicit(_) => return None,
    }
    cells.iter().map(|(_, bits)| bits).sum::<usize>().is_multiple_of(8).then(|| draw(&rows(&cells)))
}

fn add_field(cells: &mut Vec<(String, usize)>, label: &str, field: &Field) {
    cells.extend(field.status.then(|| ("status".to_owned(), 1)));
    match &field.layout {
        Layout::Group(group) => add_group(cells, label, group),
        _ => cells.push((
            (if label.is_empty() { &field.name } else { label }).to_owned(),
            field.bits() - usize::from(field.status),
        )),
    }
}

fn add_group(cells: &mut Vec<(String, usize)>, label: &str, group: &Group) {
    for member in &group.members {
        match member {
            Member::Field(field) if label.is_empty() => add_field(cells, &field.id, field),
            Member::Field(field) => add_field(cells, &format!("{label}/{}", field.id), field),
            Member::Spare(bits) => cells.push(("spare".to_owned(), *bits)),
        }
    }
}

/// A field's share of one row.
struct Piece<'a> {
    cell: usize,
    label: &'a str,
    bits: usize,
}

fn rows(cells: &[(String, usize)]) -> Vec<Vec<Piece<'_>>> {
    let mut rows: Vec<Vec<Piece<'_>>> = Vec::new();
    let mut free: usize = 0;
    for (cell, (label, bits)) in cells.iter().enumerate() {
        let mut left = *bits;
        while left > 0 {
            if free == 0 {
                rows.push(Vec::new());
                free = 8;
            }
            let bits = left.min(free);
            if let Some(row) = rows.last_mut() {
                row.push(Piece { cell, label, bits });
            }
            (left, free) = (left - bits, free - bits);
        }
    }
    rows
}

fn draw(rows: &[Vec<Piece<'_>>]) -> String {
    // Columns for one bit, its separator included.
    let width =
        rows.iter().flatten().map(|piece| (piece.label.len() + 1).div_ceil(piece.bits)).max().unwrap_or(0).max(6);
    let numbers: String = (1..=8).rev().map(|bit| format!(" {bit:^0$}", width - 1)).collect();
    let rule = format!("      {}+", format!("+{}", "-".repeat(width - 1)).repeat(8));
    let mut lines = vec![format!("octet {numbers}").trim_end().to_owned(), rule.clone()];
    let fills =
        |index: usize, cell: usize| matches!(rows.get(index).map(Vec::as_slice), Some([only]) if only.cell == cell);
    let mut run: usize = 0;
    for (index, row) in rows.iter().enumerate() {
        let goes_on = fills(index, row[0].cell) && fills(index + 1, row[0].cell);
        if run + 1 < MOST_ROWS_A_FIELD || !goes_on {
            let pieces: String = row
                .iter()
                .map(|piece| format!("|{:^1$}", if run == 0 { piece.label } else { "" }, piece.bits * width - 1))
                .collect();
            lines.push(format!("{:>5} {pieces}|", index + 1));
        } else if run + 1 == MOST_ROWS_A_FIELD {
            lines.push(format!("      :{}:", " ".repeat(8 * width - 1)));
        }
        run = if goes_on { run + 1 } else { 0 };
        lines.extend((!goes_on).then(|| rule.clone()));
    }
    lines.join("\n")
}
