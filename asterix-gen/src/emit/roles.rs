//! Roles become constants for the runtime's evaluator, and `Target` for a record and its view.

use std::collections::HashMap;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::group::stored;
use super::modules::Modules;
use super::scope::{ident, is_signed_use, marks_absence, member, number};
use crate::lean::Lean;
use crate::model::{Compound, Edition, Expansion, Field, Layout, Place, Roles, Slot, SourceValue, Test, holder_chain};
use crate::naming;

/// The constants written so far. They stand in a category's module, where its editions share those that are equal.
#[derive(Default)]
pub(super) struct Constants(HashMap<(String, String), Ident>);

struct Writer<'a> {
    constants: &'a mut Constants,
    modules: &'a mut Modules,
    /// That of the edition.
    module: &'a [String],
}

pub(super) fn emit(edition: &Edition, module: &[String], modules: &mut Modules, constants: &mut Constants) {
    let mut writer = Writer { constants, modules, module };
    let frns = |item: &Field| {
        let slot = edition.items.iter().position(|other| other.id == item.id).map(Slot::Item);
        let frn = |slots: &[Slot]| slots.iter().position(|other| Some(*other) == slot).map_or(0, |index| index + 1);
        let frns = edition.uaps.iter().map(|uap| number(frn(&uap.slots)));
        quote!(&[#(#frns),*])
    };
    let chains = edition.roles.holders.iter().map(|ids| holder_chain(&edition.items, ids)).collect_vec();
    let holders: Vec<TokenStream> = (chains.iter())
        .map(|chain| {
            let (frns, route) = (frns(chain[0]), writer.route(chain));
            quote!((#frns, #route))
        })
        .collect_vec();
    let (names, contents): (Vec<Ident>, Vec<TokenStream>) = (edition.default_layouts.iter())
        .filter_map(|layout| {
            let holds_it = |item: &&Field| matches!(item.layout, Layout::Explicit(of) if of == layout.of);
            let item = edition.items.iter().find(holds_it)?;
            let (frns, map) = (frns(item), writer.contents(layout));
            Some((member(item), quote!((#frns, #map))))
        })
        .unzip();
    let roles = roles(&edition.roles);
    let map = quote!(rt::RoleMap { roles: #roles, holders: &[#(#holders),*], contents: &[#(#contents),*] });
    let map = writer.constant("ROLES", "RoleMap", map);
    let code = match record_arms(&edition.roles, &chains) {
        arms if arms.is_empty() => quote!(rt::target!(Record, RecordView, _ROLES, |_, _, _| None, [#(#names),*]);),
        arms => {
            let entry = ident(if edition.roles.places().any(|place| place.stride > 0) { "entry" } else { "_entry" });
            quote! {
                #[inline]
                fn _role_bits(record: &Record, place: rt::Place, #entry: usize) -> Option<u64> {
                    match (place.holder, place.offset) {
                        #(#arms)*
                        _ => None,
                    }
                }

                rt::target!(Record, RecordView, _ROLES, _role_bits, [#(#names),*]);
            }
        }
    };
    modules.add(module, |_| quote!(use super::#map as _ROLES; #code));
}

impl Writer<'_> {
    /// Names a constant, after the first edition that has it.
    fn constant(&mut self, name: &str, of_type: &str, value: TokenStream) -> Ident {
        let (category, count) = (&self.module[..1], self.constants.0.len());
        let key = (category[0].clone(), value.to_string());
        if let Some(known) = self.constants.0.get(&key) {
            return known.clone();
        }
        let mut name = ident(&format!("{name}_{}", self.module[1]).to_uppercase());
        if self.constants.0.iter().any(|((other, _), taken)| *other == category[0] && *taken == name) {
            name = ident(&format!("{name}_{count}"));
        }
        let of_type = ident(of_type);
        self.modules.add(category, |_| quote!(const #name: rt::#of_type = #value;));
        self.constants.0.insert(key, name.clone());
        name
    }

    fn shape(&mut self, field: &Field) -> Ident {
        self.constant(&format!("SHAPE_{}", field.id), "Shape", shape(field))
    }

    fn route(&mut self, chain: &[&Field]) -> TokenStream {
        if chain.len() == 1 {
            return quote!(rt::Route::Item);
        }
        let slots = chain.windows(2).filter_map(|pair| {
            let Layout::Compound(compound) = &pair[0].layout else { return None };
            let is_next = |slot: &Option<Field>| slot.as_ref().is_some_and(|field| field.id == pair[1].id);
            Some(number(1 + compound.slots.iter().position(is_next)?))
        });
        let shape = self.shape(chain[0]);
        quote!(rt::Route::Subfield(#shape, &[#(#slots),*]))
    }

    fn contents(&mut self, layout: &Expansion) -> Ident {
        let item = [layout.as_item()];
        let holders = layout.roles.holders.iter().map(|ids| self.route(&holder_chain(&item, ids))).collect_vec();
        let (roles, shape) = (roles(&layout.roles), self.shape(&item[0]));
        let map = quote!(rt::ContentsMap { roles: #roles, shape: #shape, holders: &[#(#holders),*] });
        self.constant(&format!("{}_ROLES", layout.item_id()), "ContentsMap", map)
    }
}

fn shape(field: &Field) -> TokenStream {
    let (variant, arguments) = match &field.layout {
        Layout::Explicit(_) => return quote!(rt::Shape::Explicit),
        Layout::Repetitive(list) => {
            let octets = number(list.entry_octets());
            if list.fx { ("Extended", quote!(&[], #octets)) } else { ("Counted", quote!(#octets)) }
        }
        Layout::Extended(extended) => {
            let parts = extended.parts.iter().map(|part| number(part.bits().div_ceil(8)));
            let further = number(extended.last_fx.into());
            ("Extended", quote!(&[#(#parts),*], #further))
        }
        Layout::Compound(compound) => {
            let slots =
                compound.slots.iter().map(|slot| slot.as_ref().map_or_else(|| quote!(rt::Shape::Unused), shape));
            let variant = match compound {
                Compound { single_octet: true, .. } => "Expansion",
                Compound { length_octet: true, .. } => "Measured",
                _ => "Compound",
            };
            (variant, quote!(&[#(#slots),*]))
        }
        Layout::Element(_) | Layout::Group(_) | Layout::Choice(_) => {
            let octets = number(field.bits() / 8);
            ("Fixed", quote!(#octets))
        }
    };
    let variant = ident(variant);
    quote!(rt::Shape::#variant(#arguments))
}

fn roles(roles: &Roles) -> TokenStream {
    let sources = roles.sources.iter().map(|source| {
        let role = ident(&naming::variant(&source.role.name.to_lowercase()));
        let value = match source.value {
            SourceValue::Constant(yes) => quote!(Constant(#yes)),
            SourceValue::Number(at, times, per) => {
                let (at, times, per) = (place(at), Literal::f64_unsuffixed(times), Literal::f64_unsuffixed(per));
                quote!(Number(#at, #times, #per))
            }
            SourceValue::Text(at, width) => {
                let (at, width) = (place(at), number(width));
                quote!(Text(#at, #width))
            }
        };
        let when = source.when.map(number).map_or_else(|| quote!(None), |test| quote!(Some(#test)));
        quote!(rt::Source(rt::Role::#role, rt::SourceValue::#value, #when))
    });
    let tests = roles.tests.iter().map(|test| {
        let joined = |name: &str, parts: &[usize]| {
            let (name, parts) = (ident(name), parts.iter().copied().map(number));
            quote!(rt::Test::#name(#(#parts),*))
        };
        match *test {
            Test::Within(at, min, max) => {
                let (at, min, max) = (place(at), Literal::i64_unsuffixed(min), Literal::i64_unsuffixed(max));
                quote!(rt::Test::Within(#at, #min, #max))
            }
            Test::Not(inner) => joined("Not", &[inner]),
            Test::And(one, other) => joined("And", &[one, other]),
            Test::Or(one, other) => joined("Or", &[one, other]),
        }
    });
    quote!(rt::Roles { sources: &[#(#sources),*], tests: &[#(#tests),*] })
}

fn place(place: Place) -> TokenStream {
    let [holder, offset, bits, stride] = [place.holder, place.offset, place.bits, place.stride].map(number);
    let signed = place.signed.then(|| quote!(.signed()));
    let every = (place.stride > 0).then(|| quote!(.every(#stride)));
    quote!(rt::Place::new(#holder, #offset, #bits) #signed #every)
}

/// The arms of the `match` that finds a place in a `Record`. Each packs the one value around the place.
fn record_arms(roles: &Roles, chains: &[Vec<&Field>]) -> Vec<TokenStream> {
    let mut arms = Vec::new();
    for (index, chain) in chains.iter().enumerate() {
        let Some(field) = chain.last() else { continue };
        let (holder, names) = (number(index), chain.iter().map(|field| member(field)));
        let slot = quote!(record #(.#names)*);
        let places = || roles.places().filter(|place| place.holder == index);
        if places().any(|place| place.bits == 0) {
            let is_sent = if marks_absence(field) { quote!(is_sent) } else { quote!(is_some) };
            arms.push(quote!((#holder, _) if place.bits == 0 => #slot.#is_sent().then_some(0),));
        }
        let offsets = places().filter(|place| place.bits > 0).map(|place| place.offset).collect_vec();
        let packed = |value: TokenStream, start: usize, bits: usize| {
            let [octets, start, bits] = [bits.div_ceil(8), start, bits].map(number);
            quote!(place.in_value::<#octets>(#value, #start, #bits))
        };
        let value = match &field.layout {
            _ if offsets.is_empty() => continue,
            Layout::Repetitive(list) => {
                packed(quote!(#slot.get(entry)?), if list.fx { 0 } else { 8 }, list.entry.bits())
            }
            Layout::Extended(extended) => {
                for (part, start, member) in extended.placed_fields() {
                    if offsets.iter().any(|offset| (start..start + member.bits()).contains(offset)) {
                        let extent = (part > 0).then(|| ident(&format!("extent{part}"))).into_iter();
                        let name = stored(member);
                        let value = packed(quote!(&#slot.as_ref()? #(.#extent?)* .#name), start, member.bits());
                        let [first, last] = [start, start + member.bits() - 1].map(number);
                        let offsets = if member.bits() == 1 { quote!(#first) } else { quote!(#first..=#last) };
                        arms.push(quote!((#holder, #offsets) => #value,));
                    }
                }
                continue;
            }
            _ if is_signed_use(field) => packed(quote!(&rt::EitherSign::steps(#slot.as_ref()?)), 0, field.bits()),
            _ => packed(quote!(#slot.as_ref()?), 0, field.bits()),
        };
        arms.push(quote!((#holder, _) => #value,));
    }
    arms
}
