//! Whatever specs the release accepts, today's generator must accept.

use std::fs;
use std::path::Path;

use released::internals::model::{Edition, Field, Layout, Selector};

/// What to call a set of a user's files, and their texts.
type Case = (String, Vec<String>);

macro_rules! compile {
    ($generator:ident, $files:expr) => {{
        let mut sources = $generator::internals::Sources::new();
        for (index, file) in $files.iter().enumerate() {
            sources.add_bytes(&format!("{index}.yaml"), file.as_bytes());
        }
        sources.add_bundled_bases();
        sources.compile().map(drop).map_err(|mistakes| mistakes.to_string())
    }};
}

pub fn breaks(release: &Path) -> Vec<String> {
    let mut breaks = Vec::new();
    for (kind, cases, must_load) in [
        ("copies of the release's specs", copies(release), true),
        ("editions that edit a bundled one", edits(), true),
        ("examples of the release's docs", examples(release), false),
    ] {
        let mut count = 0;
        for (name, files) in &cases {
            // An example may be a fragment, or show a mistake.
            if !must_load && compile!(released, files).is_err() {
                continue;
            }
            count += files.len();
            if let Err(mistakes) = compile!(today, files) {
                compile!(released, files).expect("the release accepts this case");
                breaks.push(format!("{name} no longer loads:\n{mistakes}"));
            }
        }
        assert!(count > 0, "there are no {kind}");
        println!("{count} files in {kind}");
    }
    breaks
}

fn texts(folder: &Path) -> Vec<String> {
    crate::files(folder, "yaml").iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

/// The release's files as a user's: all together, and each that extends another over today's bundled base.
fn copies(release: &Path) -> Vec<Case> {
    let bundled = texts(&release.join("specs"));
    let is_later = |text: &&String| text.contains("\nextends:");
    // As `own-N`, a file hides no bundled edition, so the next one still extends today's.
    let later = bundled.iter().filter(is_later).map(|text| {
        let renamed = |line: &str| match line.split_once(": ") {
            Some((key @ ("edition" | "ref"), version)) => format!("{key}: own-{}\n", version.trim_matches('"')),
            _ => format!("{line}\n"),
        };
        text.lines().map(renamed).collect()
    });
    vec![
        ("a later edition of the release, on today's base,".to_owned(), later.collect()),
        ("a copy of specs/".to_owned(), bundled.clone()),
        ("tests/downstream/specs".to_owned(), texts(&release.join("tests/downstream/specs"))),
    ]
}

/// Editions that drop the released rules and then replace every item; and, of the newest, that remove any one item.
fn edits() -> Vec<Case> {
    let editions = crate::released_catalogue().editions;
    let categories = editions.chunk_by(|one, other| one.header.category == other.header.category);
    let of_category = |editions: &[Edition]| {
        let mut files = Vec::new();
        for edition in editions {
            let replacements = loose_items(edition).map(|id| format!("{{ replace: {id}, with: [{{ bits: 8 }}] }}"));
            files.push(edited(edition, "replaced", replacements.collect()));
        }
        let newest = &editions[editions.len() - 1];
        let removed = |id: &str| edited(newest, &format!("without{id}"), vec![format!("{{ remove: {id} }}")]);
        files.extend(loose_items(newest).map(removed));
        (format!("an edition that edits CAT{:03}", newest.header.category), files)
    };
    categories.map(of_category).collect()
}

fn edited(base: &Edition, name: &str, edits: Vec<String>) -> String {
    // The rules of a table have its id and then their own.
    let mut rules: Vec<&str> = base.rules.iter().filter_map(|rule| rule.id.split('/').next()).collect();
    rules.sort();
    rules.dedup();
    let changes: Vec<String> = rules.iter().map(|id| format!("{{ remove: rules/{id} }}")).chain(edits).collect();
    let (category, version) = (base.header.category, &base.header.version);
    format!("category: {category}\nedition: {version}-{name}\nextends: {version}\nchanges: [{}]\n", changes.join(", "))
}

/// The ids of the items that no UAP and no case depends on.
fn loose_items(edition: &Edition) -> impl Iterator<Item = &str> {
    fn selectors(field: &Field) -> Vec<&str> {
        let own = if let Layout::Choice(choice) = &field.layout { &choice.selectors[..] } else { &[] };
        let own = own.iter().filter_map(|selector| match selector {
            Selector::Record(path) => Some(path.as_str()),
            Selector::Neighbour(_) => None,
        });
        own.chain(field.children().into_iter().flat_map(selectors)).collect()
    }
    let paths = edition.items.iter().flat_map(selectors).chain(edition.selector.iter().map(|own| own.path.as_str()));
    let needed: Vec<&str> = paths.filter_map(|path| path.split('/').next()).collect();
    edition.items.iter().map(|item| item.id.as_str()).filter(move |id| !needed.contains(id))
}

/// Each YAML block of the docs, in the settings that a fragment may need.
fn examples(release: &Path) -> Vec<Case> {
    let mut cases = Vec::new();
    for path in crate::files(&release.join("docs"), "md") {
        let page = fs::read_to_string(&path).unwrap();
        let blocks: Vec<&str> = page.split("```").filter_map(|block| block.strip_prefix("yaml\n")).collect();
        for (index, block) in blocks.iter().enumerate() {
            let ids: Vec<&str> = block.lines().filter_map(|line| line.strip_prefix('"')?.split('"').next()).collect();
            let items: String = block.lines().map(|line| format!("  {line}\n")).collect();
            let settings = [
                vec![block.to_string()],
                vec![blocks[0].to_owned(), block.to_string()],
                vec![format!("{}{block}", blocks[0])],
                vec![format!("{}{block}", blocks[0].split("uap:").next().unwrap_or_default())],
                vec![format!("category: 48\nedition: own\nextends: 1.23\n{block}")],
                vec![format!("category: 250\nedition: own\nitems:\n{items}uap: [{}]\n", ids.join(", "))],
            ];
            cases.extend(settings.map(|files| (format!("example {} of {}", index + 1, path.display()), files)));
        }
    }
    cases
}
