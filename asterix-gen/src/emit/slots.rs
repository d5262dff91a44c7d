//! The pieces that records and compounds have in common: optional fields behind presence bits.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::scope::{Scope, is_signed_use, marks_absence, member, number};
use super::{docs, tree};
use crate::lean::Lean;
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

    /// How it is written from `value`, as the item or subfield with this number.
    pub fn write(&self, slot: usize) -> Write {
        let (id, Self { name, format, .. }) = (&self.field.id, self);
        let (method, arguments) = (quote!(slot::<#format>), quote!(#id, &value.#name));
        Write { slot, is_sent: self.is_sent(&quote!(value)), method, arguments }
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

/// A call of `rt::Marks` that writes one slot.
pub(super) struct Write {
    pub slot: usize,
    pub is_sent: TokenStream,
    pub method: TokenStream,
    pub arguments: TokenStream,
}

/// The statements that write the slots of `value`, in rising order, and their presence octets.
pub(super) fn write_all(writes: &[Write], single_octet: bool) -> TokenStream {
    let (per_octet, padding) = if single_octet { (8, quote!(Default::default())) } else { (7, quote!(value.padding)) };
    let octets = writes.last().map_or(1, |last| last.slot.div_ceil(per_octet));
    let of_octet = |octet: usize| writes.iter().filter(move |write| write.slot.div_ceil(per_octet) == octet);
    // Looking from the end, the first slot that is there settles it.
    let used = (2..=octets).filter(|octet| of_octet(*octet).next().is_some()).rev().map(|octet| {
        let (tests, octet) = (of_octet(octet).map(|write| &write.is_sent), number(octet));
        quote!(if #(#tests)||* { #octet } else)
    });
    let used = if octets == 1 { quote!(1) } else { quote!(#(#used)* { 1 }) };
    let calls = (1..=octets).map(|octet| {
        let calls = of_octet(octet).map(|Write { slot, method, arguments, .. }| {
            let bit = format!("{:#04x}", 0x80 >> ((slot - 1) % per_octet)).parse::<Literal>().ok();
            quote!(marks.#method(#bit, #arguments, out)?;)
        });
        let end = if octet < octets {
            quote!(if marks.end_octet(out) {
                return Ok(());
            })
        } else {
            quote!(marks.end_octet(out);)
        };
        quote!(#(#calls)* #end)
    });
    quote! {
        let used = #used;
        let mut marks = rt::Marks::start(used, #padding, out);
        #(#calls)*
    }
}

/// The set of the slots that are `used`.
pub(super) fn used(used: impl Iterator<Item = bool>) -> TokenStream {
    let used = used.collect_vec();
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
