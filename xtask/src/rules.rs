//! The page that lists every bundled rule.

use asterix_gen::internals::describe::{self, Subject};
use asterix_gen::internals::model::Catalogue;

pub const PATH: &str = "docs/library/rules.md";

/// A rule as some editions have it.
struct Row<'a> {
    id: &'a str,
    is_error: bool,
    text: &'a str,
    /// What the newest of them cites.
    section: &'a str,
    /// Their places among the category's editions, or among its REF editions.
    places: Vec<usize>,
}

pub fn text(catalogue: &Catalogue) -> String {
    let mut page = "\
<!-- Generated from specs/ by `cargo xtask rules`. -->

# Rules of each category

What validation checks beyond [the checks on every edition](validation.md). The source is what the newest edition with the
rule cites. A category that is not here has no rules of its own.
"
    .to_owned();
    for category in describe::categories(catalogue) {
        let of_category = Subject::all(catalogue).filter(|subject| subject.header().category == category.number);
        let (editions, refs): (Vec<_>, Vec<_>) = of_category.partition(|subject| subject.of().is_none());
        for (subjects, kind) in [(editions, ""), (refs, " REF")] {
            let lines: String = rows(&subjects).iter().map(|row| line(row, &subjects)).collect();
            if !lines.is_empty() {
                page += &format!("\n## CAT{:03}{kind}\n\n", category.number);
                page += &format!("| Rule | Severity | Demand | Editions | Source |\n|---|---|---|---|---|\n{lines}");
            }
        }
    }
    page
}

fn rows<'a>(subjects: &[Subject<'a>]) -> Vec<Row<'a>> {
    let mut rows: Vec<Row<'a>> = Vec::new();
    for (place, subject) in subjects.iter().enumerate() {
        let (rules, block_rule) = match subject {
            Subject::Edition(edition) => (&edition.rules, edition.one_record_per_block.as_ref()),
            Subject::Expansion(expansion) => (&expansion.rules, None),
        };
        let all = (block_rule.iter().map(|rule| (&*rule.id, rule.is_error, &*rule.text, &*rule.section)))
            .chain(rules.iter().map(|rule| (&*rule.id, rule.is_error, &*rule.text, &*rule.section)));
        for (id, is_error, text, section) in all {
            if let Some(row) = rows.iter_mut().find(|row| (row.id, row.is_error, row.text) == (id, is_error, text)) {
                row.section = section;
                row.places.push(place);
            } else {
                let index = rows.iter().rposition(|row| row.id == id).map_or(rows.len(), |earlier| earlier + 1);
                rows.insert(index, Row { id, is_error, text, section, places: vec![place] });
            }
        }
    }
    rows
}

fn line(Row { id, is_error, text, section, places }: &Row<'_>, subjects: &[Subject<'_>]) -> String {
    let version = |place: &usize| &subjects[*place].header().version;
    let runs = places.chunk_by(|one, next| one + 1 == *next).map(|run| match run {
        _ if run.len() == subjects.len() => "all".to_owned(),
        [first, .., last] => format!("{} to {}", version(first), version(last)),
        _ => version(&run[0]).clone(),
    });
    let (severity, editions) = (if *is_error { "error" } else { "warning" }, Vec::from_iter(runs).join(", "));
    format!("| `{id}` | {severity} | {} | {editions} | {section} |\n", text.replace('|', "\\|"))
}
