//! The `roles` of an edition or an expansion.

mod path;
mod value;
mod when;

use std::collections::HashSet;
use std::sync::Arc;

use super::{Checker, Items, condition};
use crate::diagnostic::{Code, Report, suggestion};
use crate::keys::{self, Keys};
use crate::lean::{self, Lean};
use crate::load::{Node, Span, Yaml};
use crate::model::{Catalogue, Expansion, Field, Header, Place, Role, Roles, Source, SourceValue, Takes, Test};
use when::Builder;

const MAX_SOURCES: usize = 16;
const MAX_TESTS: usize = 4096;

/// Names that people reach for, and the roles that they mean.
const SYNONYMS: &[(&str, &[&str])] = &[
    ("seconds", &["time", "time_of_day", "timestamp"]),
    ("icao24", &["address", "aircraft_address", "icao"]),
    ("squawk", &["mode_3a", "mode3a"]),
    ("latitude", &["lat"]),
    ("longitude", &["lon"]),
    ("altitude", &["flight_level", "alt"]),
    ("groundspeed", &["speed"]),
];

/// A spec's fields, as its roles see them.
struct Scope<'a> {
    /// Where the paths of conditions start.
    items: &'a Items,
    /// The places of the fields that a user has written. A bundled role does not pass to them.
    users_fields: HashSet<Span>,
    builder: Builder<'a>,
}

impl Checker<'_> {
    /// `layout` is the YAML of the items.
    pub(super) fn roles(&mut self, node: Option<&Node>, layout: &Node, items: &Items) -> Roles {
        let entries = node.and_then(|node| keys::entries(node, self.report)).unwrap_or_default();
        let mut users_fields = HashSet::new();
        self.find_users_fields(layout, &mut users_fields);
        let mut scope =
            Scope { items, users_fields, builder: Builder { items: &items.sound, roles: Roles::default() } };
        for entry in entries {
            let Some(role) = role_named(&entry.key, entry.span, self.report) else { continue };
            if entry.node.is_null() {
                continue;
            }
            let Some(sources) = keys::one_or_more(&entry.node, self.report) else { continue };
            if self.check_count(sources, MAX_SOURCES, "sources for a role").is_none() {
                continue;
            }
            for source in sources {
                items.inherited(source.span, self.report, |report| scope.source(role, source, report));
                if scope.builder.roles.tests.len() > MAX_TESTS {
                    let message = format!("the conditions of the roles have more than {MAX_TESTS} parts");
                    self.report.error(Code::Limit, source.span, message, "simplify them");
                    return Roles::default();
                }
            }
        }
        let mut roles = scope.builder.roles;
        join_neighbours(&mut roles.tests);
        lean::sort_by_key(&mut roles.sources, |source| Role::ALL.iter().position(|role| *role == source.role));
        roles
    }

    /// The same for an edition, whose records all report targets if it describes one and does not say which do.
    pub(super) fn roles_of_edition(&mut self, node: Option<&Node>, layout: &Node, items: &Items) -> Roles {
        let mut roles = self.roles(node, layout, items);
        let is_stated = roles.sources.iter().any(|source| source.role.takes == Takes::Condition);
        if let Some(&role) = Role::ALL.last().filter(|_| roles.describe_targets() && !is_stated) {
            let (text, value) = ("every record".to_owned(), SourceValue::Constant(true));
            roles.sources.push(Source { role, text, path: String::new(), value, when: None });
        }
        roles
    }

    fn is_users(&self, span: Span) -> bool {
        self.specs.iter().any(|spec| spec.file == span.file && !spec.bundled)
    }

    /// A field that is only renamed or edited by `set` is still the bundled one.
    fn find_users_fields(&self, node: &Node, found: &mut HashSet<Span>) {
        match &node.value {
            Yaml::Map(entries) => {
                if self.is_users(node.span) {
                    found
                        .extend([node].into_iter().chain(node.get("id")).chain(node.get("name")).map(|node| node.span));
                }
                entries.iter().for_each(|entry| self.find_users_fields(&entry.node, found));
            }
            Yaml::List(nodes) => nodes.iter().for_each(|node| self.find_users_fields(node, found)),
            _ => {}
        }
    }
}

/// Generated code cannot be told a layout, so it reads the roles in RE and SP by the default ones.
pub(super) fn add_default_layouts(catalogue: &mut Catalogue) {
    let family = |layout: &Expansion| (layout.header.category, layout.of);
    for layouts in catalogue.expansions.chunk_by(|one, other| family(one) == family(other)) {
        let default = Header::default_of(layouts.iter(), |layout| &layout.header);
        let Some(default) = default.filter(|layout| !layout.roles.sources.is_empty()) else { continue };
        let default = Arc::new(default.clone());
        for edition in
            catalogue.editions.iter_mut().filter(|edition| edition.header.category == default.header.category)
        {
            edition.default_layouts.push(Arc::clone(&default));
        }
    }
}

/// Two codes that stand side by side in an entry, as the digits of a register's number do, are compared as one.
fn join_neighbours(tests: &mut [Test]) {
    for index in 0..tests.len() {
        if let Test::And(one, other) = tests[index]
            && let (Test::Within(left, high, high_too), Test::Within(right, low, low_too)) = (tests[one], tests[other])
            && (high, low) == (high_too, low_too)
            && right == (Place { offset: left.offset + left.bits, bits: right.bits, signed: false, ..left })
            && !left.signed
            && left.stride > 0
            && left.bits + right.bits < 63
        {
            let both = high << right.bits | low;
            tests[index] = Test::Within(Place { bits: left.bits + right.bits, ..left }, both, both);
        }
    }
}

fn role_named(name: &str, span: Span, report: &mut Report) -> Option<Role> {
    Role::ALL.iter().copied().find(|role| role.name == name).or_else(|| {
        let meant = SYNONYMS.iter().find(|(_, words)| words.contains(&name)).map_or(name, |(role, _)| role);
        let hint = suggestion(meant, Role::ALL.iter().map(|role| role.name));
        report.fail(Code::BadRole, span, format!("there is no role `{name}`"), hint)
    })
}

impl Scope<'_> {
    fn source(&mut self, role: Role, node: &Node, report: &mut Report) -> Option<()> {
        let (from, constant, when) = match role.takes {
            Takes::Condition => (None, true, Some(node)),
            _ if node.is_map() => read(role, &Keys::read(node, keys::ROLE, report)?, report)?,
            _ => (Some(node), true, None),
        };
        let (mut text, mut stated) = (String::new(), Vec::new());
        if let Some(when) = when {
            let condition = condition::parse(when, self.items, report)?;
            stated.push(self.builder.condition(&condition, when.span, report)?);
            text = format!(" when {}", when.text()?.split_whitespace().collect_vec().join(" "));
        }
        let Some(from) = from else {
            let text =
                if role.takes == Takes::Condition { format!("a record{text}") } else { format!("{constant}{text}") };
            let value = SourceValue::Constant(constant);
            self.builder.roles.sources.push(Source { role, text, path: String::new(), value, when: stated.pop() });
            return Some(());
        };
        let path = keys::text(from, report)?;
        // An item with mistakes is reported already.
        let item = path.split('/').next()?;
        if self.items.declares(item) && self.items.sound.iter().all(|field| field.id != item) {
            return None;
        }
        for located in path::follow(self.builder.items, path, from.span, report)? {
            let located = located.entry_or_self();
            let is_replaced = |field: &Field| !field.id.is_empty() && self.users_fields.contains(&field.span);
            if self.items.may_lapse(node.span) && located.outwards().any(|step| is_replaced(step.field)) {
                continue;
            }
            let value = value::value(role, located.field, self.builder.place(&located), from.span, report)?;
            let parts = [self.builder.guards(&located), stated.clone()].concat();
            let (text, when) = (format!("{path}{text}"), self.builder.join(parts, Test::And));
            self.builder.roles.sources.push(Source { role, text, path: located.path(), value, when });
        }
        Some(())
    }
}

/// The path, or else the constant, and the condition of a source that is written with keys.
fn read<'n>(role: Role, keys: &Keys<'n>, report: &mut Report) -> Option<(Option<&'n Node>, bool, Option<&'n Node>)> {
    if role.takes == Takes::Flag && keys.has("value") {
        keys.allow_only(|key| key != "from", "a constant", report);
        return Some((None, keys.switch("value", true, report), keys.get("when")));
    }
    keys.allow_only(|key| key != "value", &format!("`{}`", role.name), report);
    Some((Some(keys.required("from", report)?), true, keys.get("when")))
}
