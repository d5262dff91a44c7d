//! Plain text for a terminal: columns and wrapped prose.

pub(super) use crate::describe::joined;
pub(super) use crate::diagnostic::printable;

const WIDTH: usize = 100;

/// Rows with their cells aligned, a line each.
pub(super) fn columns<const N: usize>(rows: &[[String; N]]) -> String {
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells: String = row.iter().zip(widths).map(|(cell, width)| pad(cell, width + 2)).collect();
        format!("{}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}

// Unlike a width in `format!`, this cannot panic on a very long cell.
fn pad(cell: &str, width: usize) -> String {
    format!("{cell}{}", " ".repeat(width - cell.chars().count()))
}

/// Adds prose as lines indented by `indent` spaces. Empty prose adds nothing.
pub(super) fn paragraph(text: &mut String, indent: usize, prose: &str) {
    let mut line = String::new();
    for word in prose.split_whitespace() {
        if !line.is_empty() && line.len() + 1 + word.len() > WIDTH {
            *text += &(std::mem::take(&mut line) + "\n");
        }
        line += &" ".repeat(if line.is_empty() { indent } else { 1 });
        line += word;
    }
    if !line.is_empty() {
        *text += &(line + "\n");
    }
}
