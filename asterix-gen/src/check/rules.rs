//! The `rules` of an edition.

use super::unique::Unique;
use super::{Checker, Items, condition, every};
use crate::diagnostic::{Code, suggestion};
use crate::keys::{self, Keys};
use crate::lean::Lean;
use crate::load::{Entry, Node};
use crate::model::{BlockRule, Condition, Rule};

/// The ids of checks that the runtime makes on every edition, and that no rule may take. Checks that came after the
/// first release are not here, since a user's rule may have their ids.
const BUILT_IN: &[&str] =
    &["range", "unlisted-code", "alphabet", "empty-list", "empty-record", "spare-bits", "unknown-extent"];

/// With the rules that tables stand for.
const MAX_RULES: usize = 4096;

/// The letters of a table that make a rule: the letter, whether the item must be present, and whether it is an error.
const DEMANDS: &[(&str, bool, bool)] =
    &[("M", true, true), ("m", true, false), ("X", false, true), ("x", false, false)];

impl Checker<'_> {
    /// The rules of a REF edition or an SP layout.
    pub(super) fn rules_of_contents(&mut self, node: &Node, items: &Items) -> Vec<Rule> {
        let (rules, block_rule) = self.rules(Some(node), items);
        if let Some(rule) = block_rule {
            let message = format!("the rule `{}` is about blocks, and this file lays out one field", rule.id);
            self.report.error(Code::Conflict, node.span, message, "move it to an edition");
        }
        rules
    }

    pub(super) fn rules(&mut self, node: Option<&Node>, items: &Items) -> (Vec<Rule>, Option<BlockRule>) {
        let mut ids = Unique::ids();
        // A change may have removed the last rule.
        let nodes = node.and_then(|node| node.list().or_else(|| keys::list(node, self.report))).unwrap_or_default();
        let (mut rules, mut block_rule) = (Vec::new(), None);
        for node in nodes {
            if rules.len() > MAX_RULES || self.report.is_full() {
                break;
            }
            let Some(keys) = Keys::read(node, keys::RULE, self.report) else { continue };
            let id = self.rule_id(&keys, &mut ids).unwrap_or_default();
            let section = match keys.get("section") {
                Some(node) => self.citation(node),
                None => self.label_at(keys.span),
            };
            let mut allow = |own: &[&str], what: &str| {
                keys.allow_only(|key| ["id", "section"].contains(&key) || own.contains(&key), what, self.report);
            };
            if keys.has("table") {
                allow(&["when", "by", "types", "table"], "a table");
                rules.extend(self.table(&keys, &id, &section, items).unwrap_or_default());
            } else if keys.has("one_record_per_block") {
                allow(&["text", "severity", "one_record_per_block"], "a rule about blocks");
                let is_error = self.is_error(&keys);
                let binds_writers = node.get_text("one_record_per_block") != Some("report");
                let rule = self.rule_text(&keys).map(|text| BlockRule { id, is_error, section, text, binds_writers });
                if binds_writers && !keys.switch("one_record_per_block", true, self.report) {
                    continue;
                }
                // A bundled rule comes before the user's, and gives way to it.
                if let Some((other, span)) = std::mem::replace(&mut block_rule, rule.zip(Some(keys.span)))
                    && !items.may_lapse(span)
                {
                    let message = format!("the rule `{}` says already that a block holds one record", other.id);
                    self.report.error(Code::Conflict, keys.span, message, "keep one of the two");
                }
            } else {
                allow(&["text", "item", "severity", "when", "require"], "a rule with no `table`");
                rules.extend(self.rule(&keys, id, section, items));
            }
        }
        if let Some(node) = node.filter(|_| rules.len() > MAX_RULES) {
            let message = format!("more than {MAX_RULES} rules once tables are written out");
            self.report.error(Code::Limit, node.span, message, "keep the rules that matter most");
        }
        (rules, block_rule.map(|(rule, _)| rule))
    }

    fn rule_id(&mut self, keys: &Keys<'_>, ids: &mut Unique) -> Option<String> {
        let node = keys.required("id", self.report)?;
        let id = keys::text(node, self.report)?;
        if id.is_empty() || !id.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c)) {
            let hint = "use letters, digits and `-`, as in `position-required`";
            return self.report.fail(Code::BadValue, node.span, format!("`{id}` cannot be a rule's id"), hint);
        }
        if BUILT_IN.contains(&id) {
            let message = format!("`{id}` is the id of a check that every edition has");
            return self.report.fail(Code::DuplicateId, node.span, message, "give the rule another id");
        }
        ids.claim(id.to_owned(), node.span, self.report);
        Some(id.to_owned())
    }

    fn rule_text(&mut self, keys: &Keys<'_>) -> Option<String> {
        keys::text(keys.required("text", self.report)?, self.report).map(|_| keys.prose("text", self.report))
    }

    fn is_error(&mut self, keys: &Keys<'_>) -> bool {
        let Some(node) = keys.get("severity") else { return true };
        let severity = node.text().unwrap_or_default();
        if severity != "error" && severity != "warning" {
            let hint = suggestion(severity, ["error", "warning"]);
            self.report.error(Code::BadValue, node.span, format!("`{severity}` is not a severity"), hint);
        }
        severity == "error"
    }

    /// The `when` of a rule, as none or one condition.
    fn guards(&mut self, keys: &Keys<'_>, items: &Items) -> Option<Vec<Condition>> {
        every(keys.get("when").map(|node| self.condition(node, items)))
    }

    fn condition(&mut self, node: &Node, items: &Items) -> Option<Condition> {
        items.inherited(node.span, self.report, |report| condition::parse(node, items, report))
    }

    fn rule(&mut self, keys: &Keys<'_>, id: String, section: String, items: &Items) -> Option<Rule> {
        let is_error = self.is_error(keys);
        let text = self.rule_text(keys);
        let guards = self.guards(keys, items);
        let require = keys.required("require", self.report).and_then(|node| self.condition(node, items));
        let node = keys.required("item", self.report)?;
        let item = keys::text(node, self.report)?;
        items.inherited(node.span, self.report, |report| items.field(item, Code::BadRule, node.span, report))?;
        Some(Rule {
            id,
            is_error,
            item: item.to_owned(),
            section,
            text: text?,
            holds: implication(guards?, require?, items),
        })
    }

    fn table(&mut self, keys: &Keys<'_>, id: &str, section: &str, items: &Items) -> Option<Vec<Rule>> {
        let guards = self.guards(keys, items);
        let by = keys.required("by", self.report)?;
        let path = keys::text(by, self.report)?;
        let field = items.inherited(by.span, self.report, |report| condition::numeric(items, path, by.span, report))?;
        let mut seen = Unique::codes();
        let types = every(keys::list(keys.required("types", self.report)?, self.report)?.iter().map(|node| {
            let text = keys::text(node, self.report)?;
            let value =
                items.inherited(node.span, self.report, |report| condition::value(field, text, node.span, report))?;
            seen.claim(value.to_string(), node.span, self.report);
            Some(value)
        }))?;
        let mut rules: Vec<Rule> = Vec::new();
        for row in keys::entries(keys.get("table")?, self.report)? {
            let Some(letters) = self.letters(row, types.len(), items) else { continue };
            for &(letter, wanted, is_error) in DEMANDS {
                let values = types
                    .iter()
                    .zip(&letters)
                    .filter(|(_, found)| **found == letter)
                    .map(|(value, _)| *value)
                    .collect_vec();
                if values.is_empty() {
                    continue;
                }
                let present = Condition::Present(row.key.clone());
                let listed = values.iter().map(f64::to_string).collect_vec().join(", ");
                let (suffix, verb) = if wanted { ("missing", "is sent") } else { ("forbidden", "is not sent") };
                let guards =
                    guards.clone()?.into_iter().chain([Condition::OneOf(path.to_owned(), values)]).collect_vec();
                rules.push(Rule {
                    id: format!("{id}/{}-{suffix}", row.key),
                    is_error,
                    item: row.key.clone(),
                    section: section.to_owned(),
                    text: format!(
                        "Item {} {verb} when {path} is {}{listed}.",
                        row.key,
                        if listed.contains(',') { "one of " } else { "" }
                    ),
                    holds: implication(guards, if wanted { present } else { !present }, items),
                });
            }
        }
        Some(rules)
    }

    fn letters<'n>(&mut self, row: &'n Entry, columns: usize, items: &Items) -> Option<Vec<&'n str>> {
        items.inherited(row.span, self.report, |report| items.field(&row.key, Code::BadRule, row.span, report))?;
        let letters = keys::text(&row.node, self.report)?.split_whitespace().collect_vec();
        if letters.len() != columns || letters.iter().any(|letter| !["M", "m", "O", "X", "x"].contains(letter)) {
            let hint = "give one of M, m, O, X and x for each of `types`, with spaces between";
            return self.report.fail(Code::BadRule, row.node.span, format!("this row is not {columns} letters"), hint);
        }
        Some(letters)
    }
}

/// Holds if `require` does, or one of the guards does not, or it looks into contents that were not read.
fn implication(guards: Vec<Condition>, require: Condition, items: &Items) -> Condition {
    let paths = guards.iter().chain([&require]).flat_map(Condition::paths);
    let opened = paths.filter_map(|path| items.opened_by(path)).map(str::to_owned).collect_set();
    if guards.is_empty() && opened.is_empty() {
        return require;
    }
    Condition::Any(
        opened.into_iter().map(Condition::Opened).chain(guards).map(|guard| !guard).chain([require]).collect_vec(),
    )
}
