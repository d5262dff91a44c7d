//! The page that lists the bundled categories and editions.

use asterix_gen::internals::describe::{self, Category};
use asterix_gen::internals::model::Catalogue;

pub const PATH: &str = "docs/categories.md";

pub fn text(catalogue: &Catalogue) -> String {
    let categories = describe::categories(catalogue);
    let rows: String = categories.iter().map(row).collect();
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

## Credit

EUROCONTROL publishes the ASTERIX standards. Most of the layout facts here (mnemonics, widths, scales and code numbers)
come from [asterix-specs](https://github.com/zoranbosnjak/asterix-specs), which is under the BSD-3-Clause licence.
Where a field departs from it, the spec's `correction` says why; rustdoc and `asterix spec show` print that text.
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
