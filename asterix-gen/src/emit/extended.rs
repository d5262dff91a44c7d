//! An extended field becomes a struct of its first part, with an optional struct for each extent.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::docs::{self, Doc};
use super::group::Part;
use super::plan::Declared;
use super::scope::{Scope, ident, member, number};
use super::{format_impl, tree};
use crate::lean::Lean;
use crate::model::{Extended, Field, Group, Layout, Repeated};
use crate::naming;

/// One extent, as the struct around it sees it.
struct Extent<'a> {
    part: Part<'a>,
    field: Ident,
    name: TokenStream,
    octets: Literal,
    has_fx: bool,
}

fn octets(extended: &Extended, index: usize) -> Literal {
    number(extended.parts[index].bits().div_ceil(8))
}

pub(super) fn emit(scope: &Scope, declared: &Declared<'_>, extended: &Extended) -> TokenStream {
    let name = ident(&declared.home.name);
    let first = Part::new(scope, declared, &extended.parts[0], 0);
    let extents = (1..extended.parts.len())
        .map(|index| Extent {
            part: Part::new(scope, declared, &extended.parts[index], index),
            field: ident(&format!("extent{index}")),
            name: scope.name(&declared.home.inner, &format!("Extent{index}")),
            octets: octets(extended, index),
            has_fx: extended.has_fx(index),
        })
        .collect_vec();
    let if_open = |tokens: TokenStream| extended.last_fx.then_some(tokens);

    let (doc, own_fields) = (docs::of_type(declared).tokens(), first.fields());
    let extent_fields = extents.iter().enumerate().map(|(index, Extent { field, name, .. })| {
        let doc = docs::doc(format!("Extent {}, if it was sent. It needs every extent before it.", index + 1));
        quote!(#doc pub #field: Option<#name>,)
    });
    let unknown_doc = docs::doc(match extended.list() {
        Some(list) => format!("The octets of `{}`, the parts after the last extent.", member(list)),
        None => "Extents beyond this edition's, as they were received. Leave it at its default.".to_owned(),
    });
    let unknown_field = if_open(quote!(#unknown_doc pub unknown_extents: rt::UnknownExtents,));
    let copy = (!extended.last_fx).then(|| quote!(Copy,));
    let repeated = extended.then.iter().map(|then| repeated(scope, declared, then, &extents)).collect();
    let setters = scope.if_conveniences(|| setters(extended, &extents));
    let methods: TokenStream =
        std::iter::once(first.methods()).chain(extents.iter().map(shortcuts)).chain([setters, repeated]).collect();
    let methods = (!methods.is_empty()).then(|| quote!(impl #name { #methods }));

    let format = wire(&name, extended, &first, &extents);
    let (own_members, fields): (TokenStream, Vec<&Ident>) =
        (first.add_to_object(), extents.iter().map(|extent| &extent.field).collect_vec());
    let entry = extended.list().map(|list| (list, scope.entry(list, &declared.home.inner)));
    let unknown = match &entry {
        Some((list, entry)) => Some(tree::add(list, quote!(&rt::read_repeated::<#entry>(&self.unknown_extents)), true)),
        None => if_open(quote!(object.unknown_extents(&self.unknown_extents);)),
    };
    let to_value = tree::to_value(&name, tree::object(quote!(#own_members #(object.extent(&self.#fields);)* #unknown)));
    let serde = tree::serde(scope, &name, true, || from_input(extended, &first, &extents, entry));
    quote! {
        #doc
        #[derive(Debug, Clone, #copy Default, PartialEq, Eq, Hash)]
        pub struct #name {
            #own_fields
            #(#extent_fields)*
            #unknown_field
        }

        #methods
        #format
        #to_value
        #serde
    }
}

/// The structs of the extents, for the field's inner module.
pub(super) fn extents(scope: &Scope, declared: &Declared<'_>, extended: &Extended) -> TokenStream {
    (extended.parts.iter().enumerate().skip(1))
        .map(|(index, group)| {
            let (name, part) = (ident(&format!("Extent{index}")), Part::new(scope, declared, group, index));
            let doc = Doc::new(format!("Extent {index} of `{}`.", declared.home.name)).source(&declared.references, "");
            let (definition, to_value) =
                (part.definition(&name, doc.tokens()), tree::to_value(&name, tree::object(part.add_to_object())));
            quote!(#definition #to_value)
        })
        .collect()
}

/// Lets a user read a field without knowing which extent it is in.
fn shortcuts(extent: &Extent<'_>) -> TokenStream {
    let Extent { part, field: holder, .. } = extent;
    (part.group.fields().filter(|field| !matches!(field.layout, Layout::Choice(_))))
        .map(|field| {
            let doc =
                docs::of_member(field, part.references).and(format!("`None` if `{holder}` was not sent.")).tokens();
            let (name, value) = (member(field), part.scope.value(field, part.inner));
            quote! {
                #doc
                #[inline]
                pub fn #name(&self) -> Option<#value> {
                    Some(self.#holder?.#name)
                }
            }
        })
        .collect()
}

/// Lets a user set a field without knowing which extents must be sent for it.
fn setters(extended: &Extended, extents: &[Extent<'_>]) -> TokenStream {
    let getters = extended.parts.iter().flat_map(Group::fields).chain(extended.list()).map(member).collect_vec();
    let mut setters = TokenStream::new();
    for (index, Extent { part, field: holder, .. }) in extents.iter().enumerate() {
        let earlier = extents[..index].iter().map(|extent| &extent.field).collect_vec();
        for field in part.group.fields().filter(|field| !matches!(field.layout, Layout::Choice(_))) {
            let (name, setter) = (member(field), ident(&naming::setter(&field.name)));
            if getters.contains(&setter) {
                continue;
            }
            let value = part.scope.value(field, part.inner);
            let added = if earlier.is_empty() { "" } else { " and those before it" };
            let doc = docs::doc(format!(
                "Sets [`{name}`](fn@Self::{name}). Adds `{holder}`{added} where absent, with the other fields at their defaults."
            ));
            setters.extend(quote! {
                #doc
                #[inline]
                pub fn #setter(&mut self, value: #value) -> &mut Self {
                    #(self.#earlier.get_or_insert_default();)*
                    self.#holder.get_or_insert_default().#name = value;
                    self
                }
            });
        }
    }
    setters
}

/// Reads and sets the parts that repeat.
fn repeated(scope: &Scope, declared: &Declared<'_>, then: &Repeated, extents: &[Extent<'_>]) -> TokenStream {
    let (list, holders) = (&then.list, extents.iter().map(|extent| &extent.field));
    let (name, setter) = (member(list), ident(&naming::setter(&list.name)));
    let (id, entry) = (&list.id, scope.entry(list, &declared.home.inner));
    let doc = docs::of_member(list, &declared.references).tokens();
    let setter_doc = docs::doc(format!(
        "Sets [`{name}`](fn@Self::{name}). If there are any, adds the extents before them where absent."
    ));
    let methods = quote! {
        #doc
        pub fn #name(&self) -> rt::List<#entry> {
            rt::read_repeated(&self.unknown_extents)
        }

        #setter_doc
        pub fn #setter(&mut self, parts: &[#entry]) -> Result<&mut Self, rt::EncodeError> {
            self.unknown_extents = rt::write_repeated(parts).map_err(|error| error.within(#id))?;
            #(if !parts.is_empty() { self.#holders.get_or_insert_default(); })*
            Ok(self)
        }
    };
    if then.is_inherited { scope.if_conveniences(|| methods) } else { methods }
}

fn wire(name: &Ident, extended: &Extended, first: &Part<'_>, extents: &[Extent<'_>]) -> TokenStream {
    let if_open = |tokens: TokenStream| extended.last_fx.then_some(tokens);
    let (octets, bits) = (octets(extended, 0), number(first.group.bits()));
    let (fields, sizes): (Vec<&Ident>, Vec<&Literal>) =
        extents.iter().map(|extent| (&extent.field, &extent.octets)).unzip();

    let start = match (extended.has_fx(0), extents.is_empty()) {
        (false, _) => quote!(let bits = reader.part(#octets)?.0;),
        (true, true) => quote!(let (bits, more) = reader.part(#octets)?;),
        (true, false) => quote!(let (bits, mut more) = reader.part(#octets)?;),
    };
    let (unpack, unknown) =
        (first.unpack(&quote!(value)), if_open(quote!(value.unknown_extents = reader.unknown_extents(more)?;)));
    let read = quote! {
        #start
        #unpack
        #(reader.extent(#sizes, &mut more, &mut value.#fields)?;)*
        #unknown
        Ok(())
    };

    // The statements of a part write from `self`, so the first part has a method of its own.
    let (pack, unknown) = (first.pack(), if_open(quote!(parts.unknown(&value.unknown_extents)?;)));
    let write = if extended.has_fx(0) {
        quote! {
            let mut parts = rt::Parts::start(&value._first_part()?, out);
            #(parts.extent::<#sizes>(&value.#fields)?;)*
            #unknown
            Ok(())
        }
    } else {
        quote!(rt::Output::put(out, &value._first_part()?); Ok(()))
    };

    let has_fx = std::iter::once(extended.has_fx(0)).chain(extents.iter().map(|extent| extent.has_fx)).collect_vec();
    let steps = std::iter::once(&octets).chain(sizes.iter().copied()).zip(has_fx).map(|(octets, has_fx)| {
        if has_fx { quote!(if !walker.part(#octets)? { return Some(()); }) } else { quote!(walker.advance(#octets);) }
    });
    let end = if extended.last_fx { quote!(walker.chain(1)) } else { quote!(Some(())) };
    let format = format_impl(name, read, write, quote!(#(#steps)* #end));
    quote! {
        impl #name {
            #[inline(always)]
            fn _first_part(&self) -> Result<[u8; #octets], rt::EncodeError> {
                let mut octets = [0; #octets];
                let mut bits = rt::BitsMut::new(&mut octets, #bits);
                #pack
                Ok(octets)
            }
        }

        #format
    }
}

fn from_input(
    extended: &Extended,
    first: &Part<'_>,
    extents: &[Extent<'_>],
    repeated: Option<(&Field, TokenStream)>,
) -> TokenStream {
    let mut keys = first.keys();
    let mut initialisers = first.take_from_fields();
    let mut sent = Vec::new();
    for (index, Extent { part, field, name, .. }) in extents.iter().enumerate() {
        let (own_keys, fields, index) = (part.keys(), part.take_from_fields(), number(index));
        sent.push(quote!(fields.has_any(&[#(#own_keys),*])));
        initialisers.extend(quote!(#field: if sent[#index] { Some(#name { #fields }) } else { None },));
        keys.extend(own_keys);
    }
    if let Some((Field { id, .. }, entry)) = repeated {
        keys.extend([id.clone(), "_extents".to_owned()]);
        initialisers.extend(quote!(unknown_extents: rt::repeated_from_input::<#entry>(fields, #id)?,));
        sent.push(quote!(fields.has_any(&[#id, "_extents"])));
    } else if extended.last_fx {
        keys.push("_extents".to_owned());
        initialisers.extend(quote!(unknown_extents: fields.unknown_extents()?,));
        sent.push(quote!(fields.has_any(&["_extents"])));
    }
    let check = (!extents.is_empty()).then(|| quote!(let sent = [#(#sent),*]; rt::check_extents(&sent)?;));
    quote! {
        let fields = rt::Fields::new(input, record, &[#(#keys),*])?;
        #check
        Ok(Self { #initialisers })
    }
}
