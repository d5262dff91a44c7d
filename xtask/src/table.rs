//! The page that lists the bundled categories and editions, with what each rests on.

use asterix_gen::internals::describe::{self, Category, Subject};
use asterix_gen::internals::model::{Basis, Catalogue};

pub const PATH: &str = "docs/categories.md";

pub fn text(catalogue: &Catalogue) -> String {
    let categories = describe::categories(catalogue);
    let rows: String = categories.iter().map(row).collect();
    let bases: String = categories.iter().map(|category| basis_row(category.number, catalogue)).collect();
    format!(
        "\
<!-- Generated from specs/ by `cargo xtask table`. -->

# Categories

The specs describe {} categories in {} editions, and {} editions of Reserved Expansion Fields (REF).
Each category is a Cargo feature of `asterix-cats`, and `full` turns on all of them. Edition 1.23 of CAT048 is the module
`cat048::v1_23`, and its REF edition 1.13 is `cat048::ref_v1_13`.

| Category | Title | Feature | Editions | REF editions |
|---|---|---|---|---|
{rows}
`asterix spec show 048=1.23` prints an edition's UAP, and `asterix spec diff 048=1.23 048=1.32` compares two editions.
To add one, see [Adding an edition](specs/adding-an-edition.md).

## What each edition rests on

An edition in the first column was held against the standard's text of that very edition. One in the second was compared
with two or more independent sources, and one in the third has a single source, whose mistakes it may share.
[Departures and doubts](departures.md) lists where sources disagree.

| Category | The text | Two or more sources | One source |
|---|---|---|---|
{bases}
## Credit

EUROCONTROL publishes the ASTERIX standards. Most of the layout facts here (mnemonics, widths, scales and code numbers)
come from [asterix-specs](https://github.com/zoranbosnjak/asterix-specs), which is under the BSD-3-Clause licence.
Where a field departs from it, the spec's `correction` says why; rustdoc and `asterix spec show` print that text.
Other facts come from the definitions of [jASTERIX](https://github.com/OpenATSGmbH/jASTERIX),
[CroatiaControl](https://github.com/CroatiaControlLtd/asterix) and
[asterixInspector](https://github.com/10110111/asterixInspector).
",
        categories.len(),
        catalogue.editions.len(),
        categories.iter().map(|category| category.refs.len()).sum::<usize>(),
    )
}

fn row(category: &Category<'_>) -> String {
    format!(
        "| {0:03} | {1} | `cat{0:03}` | {2} | {3} |\n",
        category.number,
        category.title.replace('|', "\\|"),
        category.editions.join(", "),
        category.refs.join(", "),
    )
}

fn basis_row(category: u8, catalogue: &Catalogue) -> String {
    // In each column, the specs that have the same sources stand together.
    let mut columns: [Vec<(&[String], Vec<String>)>; 3] = Default::default();
    for subject in Subject::all(catalogue).filter(|subject| subject.header().category == category) {
        let (column, sources) = match &subject.header().basis {
            Some(Basis::Text) => (&mut columns[0], &[][..]),
            Some(Basis::Definitions(sources)) => (&mut columns[if sources.len() > 1 { 1 } else { 2 }], &sources[..]),
            None => continue,
        };
        let name = subject.name().replace("ref-", "REF ");
        match column.iter_mut().find(|(known, _)| *known == sources) {
            Some((_, names)) => names.push(name),
            None => column.push((sources, vec![name])),
        }
    }
    let [text, several, one] = columns.map(|column| {
        let groups = column.iter().map(|(sources, names)| match sources {
            [] => names.join(", "),
            _ => format!("{} ({})", names.join(", "), sources.join(", ")),
        });
        Vec::from_iter(groups).join("; ")
    });
    format!("| {category:03} | {text} | {several} | {one} |\n")
}
