//! Differences in UAPs, in the set of items, and in rules.

use super::{Difference, Effect};
use crate::describe::{joined, slot_id, wire_form};
use crate::model::{BlockRule, Edition, Rule, Slot, Uap};

impl Difference {
    pub(super) fn editions(&mut self, old: &Edition, new: &Edition) {
        self.profiles(old, new);
        for item in &old.items {
            match new.items.iter().find(|other| other.id == item.id) {
                Some(other) => self.fields(&item.id, item, other),
                None => self.add(Effect::Values, &item.id, "the item is gone"),
            }
        }
        for item in new.items.iter().filter(|item| old.items.iter().all(|other| other.id != item.id)) {
            self.add(Effect::Addition, &item.id, format!("new item {}: {}", item.name, wire_form(item)));
        }
        self.rules(&old.rules, &new.rules);
        self.block_rules(old.one_record_per_block.as_ref(), new.one_record_per_block.as_ref());
    }

    fn profiles(&mut self, old: &Edition, new: &Edition) {
        let (before, after) = match (&old.selector, &new.selector) {
            (_, None) => return old.uaps.iter().for_each(|uap| self.slots((old, uap), (new, &new.uaps[0]))),
            (Some(before), Some(after)) if before.path == after.path => (before, after),
            (_, Some(after)) => {
                self.add(Effect::Values, "UAP", format!("now chosen by {}", after.path));
                return old.uaps.iter().for_each(|uap| self.slots((old, uap), (new, &new.uaps[0])));
            }
        };
        if after.shared_frns < before.shared_frns {
            let text = format!("a record needs {} to go past FRN {}", after.path, after.shared_frns);
            self.add(Effect::Values, "UAP", text);
        }
        for uap in &old.uaps {
            for other in new.uaps.iter().filter(|other| other.when.iter().any(|value| uap.when.contains(value))) {
                self.compare(Effect::Meaning, "UAP", "Rust name", &uap.name, &other.name);
                self.slots((old, uap), (new, other));
            }
        }
        for (effect, from, to, verb) in
            [(Effect::Values, old, new, "no longer chooses a"), (Effect::Addition, new, old, "now chooses a")]
        {
            let values = from.uaps.iter().flat_map(|uap| &uap.when);
            let lone = joined(values.filter(|value| to.uaps.iter().all(|uap| !uap.when.contains(value))), ", ");
            if !lone.is_empty() {
                self.add(effect, "UAP", format!("{} = {lone} {verb} UAP", after.path));
            }
        }
    }

    fn slots(&mut self, (old, before): (&Edition, &Uap), (new, after): (&Edition, &Uap)) {
        let id = |edition: &Edition, uap: &Uap, index: usize| match uap.slots.get(index) {
            None | Some(Slot::Unused) => "unused".to_owned(),
            Some(slot) => slot_id(edition, *slot).to_owned(),
        };
        for index in 0..before.slots.len().max(after.slots.len()) {
            let (was, is) = (id(old, before, index), id(new, after, index));
            if was != is {
                let effect = if was == "unused" { Effect::Addition } else { Effect::Values };
                self.add(effect, format!("{} FRN {}", before.name, index + 1).trim_start(), format!("{was} -> {is}"));
            }
        }
    }

    pub(super) fn rules(&mut self, old: &[Rule], new: &[Rule]) {
        for rule in old {
            let place = format!("rule {}", rule.id);
            let Some(other) = new.iter().find(|other| other.id == rule.id) else {
                self.add(Effect::Validation, &place, "dropped");
                continue;
            };
            self.compare(Effect::Validation, &place, "severity", severity(rule.is_error), severity(other.is_error));
            self.compare(Effect::Validation, &place, "item", &rule.item, &other.item);
            if rule.holds != other.holds {
                self.add(Effect::Validation, &place, format!("another condition: {}", other.text));
            } else if rule.text != other.text {
                self.add(Effect::Wording, &place, format!("now: {}", other.text));
            }
        }
        for rule in new.iter().filter(|rule| old.iter().all(|other| other.id != rule.id)) {
            self.add(Effect::Validation, &format!("rule {}", rule.id), format!("new: {}", rule.text));
        }
    }

    fn block_rules(&mut self, old: Option<&BlockRule>, new: Option<&BlockRule>) {
        let words = |rule: Option<&BlockRule>| {
            rule.map_or("no rule".to_owned(), |rule| format!("{} ({})", rule.id, severity(rule.is_error)))
        };
        self.compare(Effect::Validation, "blocks", "one record each", &words(old), &words(new));
    }
}

fn severity(is_error: bool) -> &'static str {
    if is_error { "error" } else { "warning" }
}
