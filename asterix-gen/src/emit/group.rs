//! A fixed group becomes a struct. The parts of an extended field are made of the same pieces.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::plan::Declared;
use super::scope::{Scope, ident, integer, member, number};
use super::{choice, docs, tree};
use crate::lean::Lean;
use crate::model::{Element, Field, Group, Kind, Layout};
use crate::naming;

pub(super) fn emit(scope: &Scope, declared: &Declared<'_>, group: &Group) -> TokenStream {
    let name = ident(&declared.home.name);
    let part = Part::new(scope, declared, group, 0);
    let definition = part.definition(&name, docs::of_type(declared).tokens());
    let object = tree::object(part.add_to_object());
    let octets = number(group.bits() / 8);
    let (to_value, serde) = if group.as_hex {
        (
            quote!(if !visitor.packed(key, self, &mut [0; #octets]) { #object }),
            tree::serde(scope, &name, false, || quote!(input.packed(#octets))),
        )
    } else {
        (object, tree::serde(scope, &name, true, || tree::from_fields(&part.keys(), part.take_from_fields())))
    };
    let to_value = tree::to_value(&name, to_value);
    let source = part.source().map(|[sac, sic]| quote!(rt::source!(#name, #sac, #sic);));
    quote!(#definition #source #to_value #serde)
}

/// The fields of a group that is just a SAC and a SIC, by which ASTERIX names a sender.
pub(super) fn sac_and_sic(group: &Group) -> Option<[&Field; 2]> {
    let fields: [&Field; 2] = group.fields().collect_vec().try_into().ok()?;
    let is_code = |field: &Field, id: &str| {
        field.id == id && matches!(field.element(), Some(Element { bits: 8, kind: Kind::Integer { signed: false } }))
    };
    (group.bits() == 16 && is_code(fields[0], "SAC") && is_code(fields[1], "SIC")).then_some(fields)
}

/// A group, or one part of an extended field.
pub(super) struct Part<'a> {
    pub scope: &'a Scope,
    pub group: &'a Group,
    /// The module of its fields' types.
    pub inner: &'a [String],
    pub references: &'a BTreeSet<String>,
    /// 0 for a group or a first part, and then the number of the extent.
    index: usize,
}

/// The struct's field for a field: that of a choice holds its raw bits.
pub(super) fn stored(field: &Field) -> Ident {
    if matches!(field.layout, Layout::Choice(_)) { ident(&naming::raw_member(&field.name)) } else { member(field) }
}

impl<'a> Part<'a> {
    pub fn new(scope: &'a Scope, declared: &'a Declared<'_>, group: &'a Group, index: usize) -> Self {
        Self { scope, group, inner: &declared.home.inner, references: &declared.references, index }
    }

    /// The struct, with its methods and its wire form.
    pub fn definition(&self, name: &Ident, doc: TokenStream) -> TokenStream {
        let (fields, unpack, pack) = (self.fields(), self.unpack(&quote!(self)), self.pack());
        let methods = self.methods();
        let methods = (!methods.is_empty()).then(|| quote!(impl #name { #methods }));
        let order = self.source().map(|_| quote!(, PartialOrd, Ord));
        quote! {
            #doc
            #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash #order)]
            pub struct #name {
                #fields
            }

            #methods

            impl rt::Packed for #name {
                #[inline(always)]
                fn unpack(bits: rt::Bits<'_>) -> Self {
                    bits.unpack_default()
                }

                #[inline(always)]
                fn unpack_over(&mut self, bits: rt::Bits<'_>) {
                    #unpack
                }

                #[inline(always)]
                fn pack(&self, mut bits: rt::BitsMut<'_>) -> Result<(), rt::EncodeError> {
                    #pack
                    Ok(())
                }
            }
        }
    }

    /// The members that hold a SAC and a SIC, if it is a data source that gets conveniences.
    fn source(&self) -> Option<[Ident; 2]> {
        sac_and_sic(self.group).filter(|_| self.scope.options.conveniences).map(|fields| fields.map(member))
    }

    pub fn fields(&self) -> TokenStream {
        let fields = self.group.fields().map(|field| {
            let name = stored(field);
            let (doc, value) = match &field.layout {
                Layout::Choice(choice) => {
                    let text = format!("The bits that [`{0}`](fn@Self::{0}) interprets.", member(field));
                    (docs::Doc::new(text).source(&docs::inside(self.references, field), ""), choice::raw_type(choice))
                }
                _ => (docs::of_member(field, self.references), self.scope.value(field, self.inner)),
            };
            let doc = doc.tokens();
            if field.status { quote!(#doc pub #name: Option<#value>,) } else { quote!(#doc pub #name: #value,) }
        });
        let spare = self.spare().map(|(raw, _)| {
            quote! {
                /// The spare bits as they were received. Leave it at 0.
                pub spare: #raw,
            }
        });
        quote!(#(#fields)* #spare)
    }

    pub fn methods(&self) -> TokenStream {
        (self.group.fields())
            .filter_map(|field| {
                if let Layout::Choice(choice) = &field.layout {
                    Some(choice::accessors(self, field, choice))
                } else {
                    None
                }
            })
            .collect()
    }

    /// The statements that set the fields of `owner` from `bits`.
    pub fn unpack(&self, owner: &TokenStream) -> TokenStream {
        let fields = self.placed().map(|(field, position)| {
            let name = stored(field);
            quote!(#owner.#name = bits.get(#position);)
        });
        let spare = self.spare().map(|(raw, runs)| {
            if raw == "u64" {
                quote!(#owner.spare = bits.spare(#runs);)
            } else {
                quote!(#owner.spare = bits.spare(#runs) as #raw;)
            }
        });
        quote!(#(#fields)* #spare)
    }

    /// The statements that write the fields to `bits`.
    pub fn pack(&self) -> TokenStream {
        let fields = self.placed().map(|(field, position)| {
            let (id, name) = (&field.id, stored(field));
            quote!(bits.put(#id, #position, &self.#name)?;)
        });
        let spare = self.spare().map(|(_, runs)| quote!(bits.put_spare(#runs, self.spare)?;));
        quote!(#(#fields)* #spare)
    }

    /// The statements that add the fields to `object`.
    pub fn add_to_object(&self) -> TokenStream {
        let fields = self.group.fields().map(|field| {
            let name = stored(field);
            match &field.layout {
                Layout::Choice(choice) if !choice.as_hex => choice::add_to_object(self, field, choice),
                _ => tree::add_unless_invalid(
                    field,
                    quote!(&self.#name),
                    field.status,
                    tree::is_valid(field, self.group),
                ),
            }
        });
        let key = self.spare_key();
        // Without its spare bits, nothing would show that an extent with no fields was sent.
        let always = self.index > 0 && self.group.fields().next().is_none();
        let spare = self.spare().map(|_| quote!(object.spare(#key, self.spare, #always);));
        quote!(#(#fields)* #spare)
    }

    /// Its keys in JSON.
    pub fn keys(&self) -> Vec<String> {
        self.group.fields().map(|field| field.id.clone()).chain(self.spare().map(|_| self.spare_key())).collect_vec()
    }

    /// The initialisers of the fields, from `fields`.
    pub fn take_from_fields(&self) -> TokenStream {
        let fields = self.group.fields().map(|field| {
            let (id, name) = (&field.id, stored(field));
            let fields = tree::fields_for(field);
            let value = match &field.layout {
                Layout::Choice(choice) if !choice.as_hex => choice::take_from_fields(self, field, choice),
                _ if field.status => quote!(#fields.slot(#id)),
                _ => quote!(#fields.field(#id)),
            };
            quote!(#name: #value?,)
        });
        let key = self.spare_key();
        let spare = self.spare().map(|_| {
            let bits: usize = self.group.spares().iter().map(|(_, width)| width).sum();
            let fields = tree::fields_for_integer(&key, bits, false);
            quote!(spare: #fields.spare(#key)?,)
        });
        quote!(#(#fields)* #spare)
    }

    /// Each field, with its offset and width as arguments.
    fn placed(&self) -> impl Iterator<Item = (&Field, TokenStream)> {
        self.group.placed_fields().map(|(offset, field)| {
            let (offset, width) = (number(offset), number(field.bits()));
            (field, quote!(#offset, #width))
        })
    }

    /// The type and the runs of the spare bits, if there are any.
    fn spare(&self) -> Option<(Ident, TokenStream)> {
        let runs = self.group.spares();
        let (offsets, widths): (Vec<Literal>, Vec<Literal>) =
            runs.iter().map(|(offset, width)| (number(*offset), number(*width))).unzip();
        (!runs.is_empty())
            .then(|| (integer(runs.iter().map(|(_, width)| width).sum(), false), quote!(&[#((#offsets, #widths)),*])))
    }

    fn spare_key(&self) -> String {
        if self.index == 0 { "_spare".to_owned() } else { format!("_spare{}", self.index) }
    }
}
