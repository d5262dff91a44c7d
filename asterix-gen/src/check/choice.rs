//! Fields whose meaning depends on others, and the fields that choose.

use super::field::Place;
use super::unique::{self, Unique};
use super::{Checker, Items, element, every};
use crate::diagnostic::{Code, Report, suggestion};
use crate::keys::{self, Keys};
use crate::lean::Lean;
use crate::load::{Entry, Node, Span};
use crate::model::{Case, Choice, Field, Group, Kind, Layout, Selector};

const MAX_BITS: usize = 56;
const MAX_PLAIN_BITS: usize = 48;
const MAX_SELECTORS: usize = 8;

impl Checker<'_> {
    pub(super) fn choice(&mut self, keys: &Keys<'_>, cases: &Node) -> Option<Choice> {
        let bits = element::bits(keys, self.report)?;
        let as_hex = element::is_shown_as("hex", keys, self.report);
        if if as_hex { bits > MAX_BITS || !bits.is_multiple_of(8) } else { bits > MAX_PLAIN_BITS } {
            let hint =
                format!("it can have up to {MAX_PLAIN_BITS}, or with `as: hex` whole octets up to {MAX_BITS} bits");
            return self.report.fail(
                Code::BadWidth,
                keys.span,
                format!("a field with cases cannot have {bits} bits"),
                hint,
            );
        }
        let mut ids = Unique::ids();
        let depends_on = keys::one_or_more(keys.required("depends_on", self.report)?, self.report)?;
        self.check_count(depends_on, MAX_SELECTORS, "fields to depend on")?;
        let selectors = every(depends_on.iter().map(|node| {
            let text = keys::text(node, self.report)?;
            ids.claim(text.to_owned(), node.span, self.report);
            Some(match text.strip_prefix('/') {
                Some(path) => Selector::Record(path.to_owned()),
                None => Selector::Neighbour(text.to_owned()),
            })
        }))?;
        let mut combinations = Unique::codes();
        let cases = every(keys::list(cases, self.report)?.iter().map(|case| {
            let case = keys::corrected(case, keys::FIELD, self.report)?;
            let when = when(&case, selectors.len(), &mut combinations, self.report);
            let field = self.field(&with_width(&case, keys.get("bits")?), Place::Case(bits))?;
            Some(Case { when: when?, field })
        }))?;
        unique::siblings(cases.iter().map(|case| &case.field), self.report);
        let mut choice = Choice { bits, as_hex, selectors, if_absent: None, cases };
        choice.if_absent = keys.get("if_absent").and_then(|node| self.if_absent(node, &choice));
        Some(choice)
    }

    fn if_absent(&mut self, node: &Node, choice: &Choice) -> Option<u64> {
        let value = keys::number(node, 0..=u64::MAX, self.report)?;
        let can_be_absent = |(_, selector): &(usize, &Selector)| matches!(selector, Selector::Record(_));
        let mut elsewhere = choice.selectors.iter().enumerate().filter(can_be_absent);
        if !elsewhere.any(|(index, _)| column(choice, index).any(|chooses| chooses == value)) {
            let message = format!("no case is chosen by a field that is absent and counts as {value}");
            let hint = "give a value that a `when` has for a path from the record; a neighbour is never absent";
            return self.report.fail(Code::BadSelector, node.span, message, hint);
        }
        Some(value)
    }

    pub(super) fn check_neighbours(&mut self, group: &Group) {
        for field in group.fields() {
            let Layout::Choice(choice) = &field.layout else { continue };
            for (index, selector) in choice.selectors.iter().enumerate() {
                let Selector::Neighbour(id) = selector else { continue };
                match group.fields().find(|neighbour| neighbour.id == *id) {
                    Some(neighbour) => check_selector(neighbour, column(choice, index), field.span, self.report),
                    None => {
                        let hint = suggestion(id, group.fields().map(|neighbour| neighbour.id.as_str()));
                        let hint = format!("{hint} (a path from the record starts with `/`)");
                        self.report.error(
                            Code::BadSelector,
                            field.span,
                            format!("there is no neighbour `{id}` to depend on"),
                            hint,
                        );
                    }
                }
            }
        }
    }

    /// Checks what can only be judged with the whole tree: paths from the record, and where status bits stand.
    /// `items` is missing in an expansion, which has no record around it.
    pub(super) fn check_context(&mut self, field: &Field, items: Option<&Items>, in_hex_case: bool) {
        if field.status && !(in_hex_case && field.children().iter().all(|child| child.element().is_some())) {
            let hint = "describe the status bit as a flag of its own";
            let message = "`status` only works on elements and flat groups in the cases of an `as: hex` field";
            self.report.error(Code::Misplaced, field.span, message, hint);
        }
        let mut in_hex_case = in_hex_case;
        if let Layout::Choice(choice) = &field.layout {
            if choice.cases.iter().any(|case| holds_choice(&case.field)) {
                let hint = "list all the fields that choose in the outer `depends_on`";
                self.report.error(Code::Misplaced, field.span, "a case cannot hold a field with cases", hint);
            }
            in_hex_case = choice.as_hex;
            for (index, selector) in choice.selectors.iter().enumerate() {
                let Selector::Record(path) = selector else { continue };
                let Some(items) = items else {
                    let message = "an RE or SP layout cannot depend on the record around it";
                    self.report.error(Code::BadSelector, field.span, message, "depend on a neighbour");
                    continue;
                };
                let Some(chain) = items.walk(path, Code::BadSelector, field.span, self.report) else { continue };
                match chain.split_last() {
                    Some((last, outer)) if outer.iter().all(|field| !matches!(field.layout, Layout::Repetitive(_))) => {
                        check_selector(last, column(choice, index), field.span, self.report);
                    }
                    _ => self.report.error(
                        Code::BadSelector,
                        field.span,
                        format!("`{path}` is in a list"),
                        "depend on a field that stands once",
                    ),
                }
            }
        }
        for former in &field.before {
            self.check_context(&field.as_before(former), items, in_hex_case);
        }
        for child in field.children() {
            self.check_context(child, items, in_hex_case);
        }
    }
}

fn holds_choice(field: &Field) -> bool {
    matches!(field.layout, Layout::Choice(_)) || field.children().into_iter().any(holds_choice)
}

fn column(choice: &Choice, index: usize) -> impl Iterator<Item = u64> {
    choice.cases.iter().flat_map(|case| &case.when).map(move |combination| combination[index])
}

/// Checks that a field can choose, and can hold each of `values`.
pub(super) fn check_selector(selector: &Field, values: impl Iterator<Item = u64>, span: Span, report: &mut Report) {
    match selector.element().map(|element| &element.kind) {
        Some(Kind::Flag | Kind::Code(_) | Kind::Integer { signed: false })
            if !selector.status && selector.bits() <= 48 =>
        {
            values.for_each(|value| element::check_fits(value, selector.bits(), span, report));
        }
        _ => {
            let hint = "depend on a flag, a code or an unsigned integer of up to 48 bits";
            report.error(Code::BadSelector, span, format!("`{}` cannot choose a case", selector.id), hint);
        }
    }
}

/// An element as a case has its parent's width, unless it says otherwise.
fn with_width(case: &Node, bits: &Node) -> Node {
    let mut case = case.clone();
    if ["bits", "use", "fixed", "flag", "extended", "repetitive", "compound", "explicit", "spare"]
        .iter()
        .all(|key| case.get(key).is_none())
    {
        case.put(Entry::new("bits", bits.clone()));
    }
    case
}

/// The combinations of values that select a case.
pub(super) fn when(case: &Node, selectors: usize, taken: &mut Unique, report: &mut Report) -> Option<Vec<Vec<u64>>> {
    let Some(when) = case.get("when") else {
        return report.fail(Code::MissingKey, case.span, "`when` is missing", "say which values select this case");
    };
    every(keys::one_or_more(when, report)?.iter().map(|combination| {
        let nodes = keys::one_or_more(combination, report)?;
        if nodes.len() != selectors {
            let hint = "give a value for each of `depends_on`, as in `when: [[7, 1]]`";
            return report.fail(
                Code::BadValue,
                when.span,
                format!("`when` needs combinations of {selectors} values"),
                hint,
            );
        }
        let values = every(nodes.iter().map(|node| keys::number(node, 0..=u64::MAX, report)))?;
        taken.claim(values.iter().map(u64::to_string).collect_vec().join(", "), combination.span, report);
        Some(values)
    }))
}
