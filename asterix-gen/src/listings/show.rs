//! An edition at a glance, or one item in full.

use super::text::{columns, joined, paragraph, printable};
use super::{Subject, roles, subject};
use crate::describe::{bit_diagram, selector_path, slot_id, wire_form};
use crate::model::{Edition, Expansion, Field, Group, Header, Kind, Layout, Member, Rule, Slot};

/// The UAP and items of an edition or an expansion; or, given a path such as `040` or `130/SRL`, all about that field.
pub fn show(subject: Subject<'_>, path: Option<&str>) -> Result<String, String> {
    let text = match (path, subject) {
        (None, Subject::Edition(edition)) => {
            heading(&edition.header) + &profiles(edition) + &roles::table(&edition.roles)
        }
        (None, Subject::Expansion(expansion)) => {
            heading(&expansion.header) + &contents(expansion) + &roles::table(&expansion.roles)
        }
        (Some(path), _) => subject::find(subject, path).map(|(path, field)| item(subject, &path, field))?,
    };
    Ok(printable(&text))
}

fn heading(header: &Header) -> String {
    let mut text = header.label.clone();
    text.extend((!header.title.is_empty()).then(|| format!(": {}", header.title)));
    text.extend((!header.date.is_empty()).then(|| format!(" ({})", header.date)));
    text.push('\n');
    paragraph(&mut text, 0, &header.doc);
    text
}

fn profiles(edition: &Edition) -> String {
    let mut text = String::new();
    for uap in &edition.uaps {
        text.push('\n');
        if let Some(selector) = &edition.selector {
            text += &format!("UAP {}, when {} is {}\n", uap.name, selector.path, joined(&uap.when, " or "));
        }
        let slots = uap.slots.iter().map(|slot| match slot {
            Slot::Item(index) => Ok(&edition.items[*index]),
            Slot::Unused => Err([slot_id(edition, *slot), "unused"]),
            Slot::Rfs => Err([slot_id(edition, *slot), "Random Field Sequencing"]),
        });
        text += &slot_table("FRN", slots);
    }
    if let Some(rule) = &edition.one_record_per_block {
        text.push('\n');
        paragraph(&mut text, 0, &format!("{} ({}, {})", rule.text, rule.id, rule.section));
    }
    text
}

fn contents(expansion: &Expansion) -> String {
    let mut text = String::new();
    match &expansion.root.layout {
        Layout::Compound(compound) => {
            text.push('\n');
            text += &slot_table("Slot", compound.slots.iter().map(|slot| slot.as_ref().ok_or(["-", "unused"])));
        }
        _ => write_inside(&mut text, 0, &expansion.root, true),
    }
    text
}

/// A slot is a field, or else the id and the title of what stands there.
fn slot_table<'a>(numbered: &str, slots: impl Iterator<Item = Result<&'a Field, [&'a str; 2]>>) -> String {
    let mut rows = vec![[numbered, "Item", "Title", "Name", "Layout"].map(str::to_owned)];
    for (index, slot) in slots.enumerate() {
        let number: &str = &(index + 1).to_string();
        rows.push(match slot {
            Ok(field) => [number, &field.id, &field.title, &field.name, &wire_form(field)].map(str::to_owned),
            Err([id, title]) => [number, id, title, "", ""].map(str::to_owned),
        });
    }
    columns(&rows)
}

fn item(subject: Subject<'_>, path: &str, field: &Field) -> String {
    let header = subject.header();
    let reference = if subject.of().is_none() { header.reference(path) } else { path.to_owned() };
    let mut text = format!("{reference} {}", field.title).trim_end().to_owned();
    text += &format!(" ({})\n{}: {}\n", header.label, field.name, wire_form(field));
    paragraph(&mut text, 0, &field.doc);
    text.extend(field.section.iter().map(|section| format!("Defined in {section}.\n")));
    write_details(&mut text, 0, field);
    write_inside(&mut text, 0, field, !path.contains('/') || field.bits() == 0);
    text += &match subject {
        Subject::Edition(edition) => roles::played_at(&edition.roles, path),
        Subject::Expansion(expansion) => roles::played_at(&expansion.roles, &format!("{}/{path}", expansion.item_id())),
    };
    if let Subject::Edition(edition) = subject {
        let below = format!("{path}/");
        let rules: Vec<&Rule> =
            edition.rules.iter().filter(|rule| rule.item == path || rule.item.starts_with(&below)).collect();
        text.extend((!rules.is_empty()).then_some("\nRules\n"));
        for rule in rules {
            text += &format!("  {} ({}, {})\n", rule.id, if rule.is_error { "error" } else { "warning" }, rule.section);
            paragraph(&mut text, 6, &rule.text);
        }
    }
    text
}

fn write_field(text: &mut String, indent: usize, label: &str, field: &Field, is_drawn: bool) {
    *text += &format!("{}{label} {}: {}\n", " ".repeat(indent), field.name, wire_form(field));
    let title = field.title.trim_end_matches('.');
    paragraph(text, indent + 4, &if title.is_empty() { field.doc.clone() } else { format!("{title}. {}", field.doc) });
    write_details(text, indent + 4, field);
    write_inside(text, indent + 4, field, is_drawn && field.element().is_none());
}

fn write_details(text: &mut String, indent: usize, field: &Field) {
    if let Some(range) = &field.range {
        paragraph(text, indent, &format!("Range: {}. {}", range.text, range.waiver.as_deref().unwrap_or_default()));
    }
    // The special values come first.
    let docs = field.meaning.special.iter().map(|special| special.doc.as_str()).chain(std::iter::repeat(""));
    for (phrase, doc) in crate::describe::meaning(field).iter().zip(docs) {
        paragraph(text, indent, &format!("{}{}. {doc}", phrase[..1].to_uppercase(), &phrase[1..]));
    }
    if let Some(correction) = &field.correction {
        paragraph(text, indent, &format!("Correction: {correction}"));
    }
    super::layout::formers(field).for_each(|phrase| paragraph(text, indent, &format!("Before {phrase}.")));
    if let Some(Kind::Code(codes)) = field.element().map(|element| &element.kind) {
        for code in codes {
            let separator = if code.doc.is_empty() { "" } else { ": " };
            *text += &format!("{}{} = {}{separator}{}\n", " ".repeat(indent), code.code, code.name, code.doc);
        }
    }
}

fn write_inside(text: &mut String, indent: usize, field: &Field, is_drawn: bool) {
    if let Some(diagram) = bit_diagram(field).filter(|_| is_drawn) {
        text.push('\n');
        text.extend(diagram.lines().map(|line| format!("{}{line}\n", " ".repeat(indent))));
        text.extend((!field.children().is_empty()).then_some('\n'));
    }
    match &field.layout {
        Layout::Group(group) => write_group(text, indent, group),
        Layout::Extended(extended) => {
            for (index, part) in extended.parts.iter().enumerate() {
                paragraph(text, indent, &format!("part {}", index + 1));
                write_group(text, indent + 2, part);
            }
            if let Some(list) = extended.list() {
                paragraph(text, indent, "further parts");
                write_field(text, indent + 2, &list.id, list, true);
            }
        }
        Layout::Repetitive(list) => write_field(text, indent, "each", &list.entry, false),
        Layout::Compound(compound) => {
            for (index, slot) in compound.slots.iter().enumerate() {
                text.push('\n');
                match slot {
                    Some(field) => write_field(text, indent, &format!("#{} {}", index + 1, field.id), field, true),
                    None => paragraph(text, indent, &format!("#{} unused", index + 1)),
                }
            }
        }
        Layout::Choice(choice) => {
            let selectors = joined(choice.selectors.iter().map(selector_path), ", ");
            for case in &choice.cases {
                let values = joined(case.when.iter().map(|values| joined(values, ", ")), " or ");
                write_field(text, indent, &format!("when {selectors} = {values}:"), &case.field, false);
            }
        }
        Layout::Element(_) | Layout::Explicit(_) => {}
    }
}

fn write_group(text: &mut String, indent: usize, group: &Group) {
    for member in &group.members {
        match member {
            Member::Field(field) => write_field(text, indent, &field.id, field, false),
            Member::Spare(bits) => paragraph(text, indent, &format!("spare: {}", crate::describe::bits(*bits))),
        }
    }
}
