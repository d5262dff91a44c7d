//! The pieces that records and compounds have in common: optional fields behind presence bits.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::scope::{Scope, is_signed_use, marks_absence, member, number};
use super::{docs, tree};
use crate::model::Field;

/// An item or a subfield.
pub(super) struct Member<'a> {
    pub field: &'a Field,
    pub name: Ident,
    pub format: TokenStream,
    slot_type: TokenStream,
}

impl<'a> Member<'a> {
    /// `module` holds the field's own types.
    pub fn new(scope: &Scope, field: &'a Field, module: &[String]) -> Self {
        Self { field, name: member(field), format: scope.format(field, module), slot_type: scope.slot(field, module) }
    }

    pub fn declaration(&self, parents: &BTreeSet<String>) -> TokenStream {
        let (doc, Self { name, slot_type, .. }) = (docs::of_member(self.field, parents).tokens(), self);
        quote!(#doc pub #name: #slot_type,)
    }

    /// Reads it into `value`, if `sent` has its slot.
    pub fn read(&self, slot: usize) -> TokenStream {
        let (slot, id, Self { name, format, .. }) = (number(slot), &self.field.id, self);
        quote!(reader.slot::<#format>(sent.has(#slot), #id, &mut value.#name)?;)
    }

    /// Writes it from `value`, if `sent` has its slot.
    pub fn write(&self, slot: usize) -> TokenStream {
        let (slot, id, Self { name, format, .. }) = (number(slot), &self.field.id, self);
        quote!(rt::write_slot::<#format>(sent.has(#slot), #id, &value.#name, out)?;)
    }

    /// An expression that steps over it, if `sent` has its slot.
    pub fn skip(&self, slot: usize) -> TokenStream {
        let (slot, format) = (number(slot), &self.format);
        quote!(walker.slot::<#format>(sent.has(#slot))?)
    }

    /// Whether it is there in `owner`.
    pub fn is_sent(&self, owner: &TokenStream) -> TokenStream {
        let name = &self.name;
        if marks_absence(self.field) { quote!(#owner.#name.is_sent()) } else { quote!(#owner.#name.is_some()) }
    }

    /// The call that adds its slot to a set, if it is there in `value`.
    pub fn mark(&self, slot: usize) -> TokenStream {
        let (slot, is_sent) = (number(slot), self.is_sent(&quote!(value)));
        quote!(.with(#slot, #is_sent))
    }

    pub fn clear(&self, owner: &TokenStream) -> TokenStream {
        let name = &self.name;
        if marks_absence(self.field) { quote!(#owner.#name.clear();) } else { quote!(#owner.#name = None;) }
    }

    pub fn add_to_object(&self) -> TokenStream {
        let name = &self.name;
        tree::add(self.field, quote!(&self.#name), true)
    }

    pub fn take_from_fields(&self) -> TokenStream {
        let (id, name) = (&self.field.id, &self.name);
        if is_signed_use(self.field) {
            let format = &self.format;
            return quote!(#name: <#format>::member(fields, #id)?,);
        }
        let fields = tree::fields_for(self.field);
        quote!(#name: #fields.slot(#id)?,)
    }
}

/// The set of the slots that are `used`.
pub(super) fn used(used: impl Iterator<Item = bool>) -> TokenStream {
    let used: Vec<bool> = used.collect();
    let last = used.iter().rposition(|used| *used).map_or(0, |index| index + 1);
    let unused = (1..last).filter(|slot| !used[slot - 1]).map(number);
    let last = number(last);
    quote!(rt::Slots::up_to(#last) #(.without(#unused))*)
}

pub(super) fn padding_field() -> TokenStream {
    quote! {
        /// The length of padded presence bits, as they were received. Leave it at its default.
        pub padding: rt::Padding,
    }
}
