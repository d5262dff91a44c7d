//! The interpreter: reads and writes records by the checked model of a spec.
//!
//! A model is compiled once to a `plan`. One `walk` reads bytes by it and tells a [`Sink`] what it finds, so every
//! output agrees on values and faults. It stands on the same primitives as the generated types.

mod as_written;
mod block_item;
mod compile;
mod decimal;
mod encode;
mod names;
mod packed;
mod pattern;
mod plan;
mod roles;
mod rules;
mod shape;
mod sink;
mod tree;
mod validate;
mod walk;

use asterix_gen::internals::model::{Explicit, Header};
use asterix_runtime::DecodeError;
use asterix_runtime::support::Value;

pub use as_written::Text;
pub use block_item::BlockItem;
pub use decimal::{Decimal, SIXTEEN_DIGITS};
pub use encode::Written;
pub use names::digits;
pub use pattern::{Draft, FIRST_MARK, Lookup, Outline, Padded, Patterns, Place, Spot};
pub use plan::{Contents, Form, Node, OwnField, Plan};
pub use roles::{Picks, Readings};
pub use sink::{Kept, Leaf, Nest, Only, Sink, Skip, is_within, offset_in};
pub use tree::TreeBuilder;
pub use validate::Checklist;
pub use walk::Record;

/// The octets of a block's category and length.
pub const BLOCK_HEADER: usize = 3;

/// An edition, with the layouts to try on its RE and SP fields.
#[derive(Clone, Copy)]
pub struct Codec<'s> {
    /// The edition.
    pub plan: &'s Plan,
    /// The REF edition; without one, RE stays bytes.
    pub re: Option<&'s Contents>,
    /// The SP layout; without one, SP stays bytes.
    pub sp: Option<&'s Contents>,
}

impl<'s> Codec<'s> {
    /// The edition alone, with RE and SP as bytes.
    pub fn plain(plan: &'s Plan) -> Self {
        Self { plan, re: None, sp: None }
    }

    /// What the edition says about itself.
    pub fn header(&self) -> &'s Header {
        &self.plan.edition.header
    }

    /// The layout for an explicit field.
    pub fn contents(&self, of: Explicit) -> Option<&'s Contents> {
        match of {
            Explicit::Re => self.re,
            Explicit::Sp => self.sp,
            Explicit::Data => None,
        }
    }

    /// The field that paths into each layout refer to. An edition may have several that the layout reads: then it is the
    /// one with the usual id, or else the first.
    pub fn opened_fields(&self) -> Vec<&'s Node> {
        let nodes = Self::plain(self.plan).nodes();
        let opened = |layout: &Contents| {
            let fields =
                nodes.iter().filter(|node| matches!(node.form, Form::Explicit(of) if of == layout.expansion.of));
            fields.min_by_key(|node| node.path != layout.root.path).copied()
        };
        [self.re, self.sp].into_iter().flatten().filter_map(opened).collect()
    }

    /// Every field that a path can name, parents first.
    pub fn nodes(&self) -> Vec<&'s Node> {
        self.plan.items.iter().flat_map(|item| self.nodes_from(item)).collect()
    }

    fn nodes_from(&self, node: &'s Node) -> Vec<&'s Node> {
        let inner = self.within(node);
        [node].into_iter().chain(self.inside(node).into_iter().flat_map(|member| inner.nodes_from(member))).collect()
    }

    /// How the fields inside `node` are read. In a layout for RE or SP, an explicit field is always bytes.
    fn within(&self, node: &Node) -> Self {
        if matches!(node.form, Form::Explicit(_)) { Self::plain(self.plan) } else { *self }
    }

    /// The fields that a path can name after `node`.
    pub fn inside(&self, node: &'s Node) -> Vec<&'s Node> {
        match node.form {
            Form::Explicit(of) => self.contents(of).map(|contents| contents.root.members()).unwrap_or_default(),
            _ => node.members(),
        }
    }

    /// Gives `read` the rest of a block from each record on; it returns the record's length. A fault ends the block.
    /// Its offset counts from `offset`, that of the block.
    #[inline]
    pub fn each_record<'a>(
        &self,
        block: &'a [u8],
        offset: u64,
        mut read: impl FnMut(&'a [u8]) -> Result<usize, DecodeError>,
    ) -> Result<(), DecodeError> {
        let mut rest = block.get(BLOCK_HEADER..).unwrap_or_default();
        while !rest.is_empty() {
            let length = read(rest).map_err(|error| {
                error.located(self.header().category, &self.header().version, offset + block.len() as u64)
            })?;
            rest = &rest[length..];
        }
        Ok(())
    }

    /// Whether the whole block has this edition's structure.
    pub fn fits(&self, block: &[u8]) -> bool {
        self.fits_with(block, &mut Skip)
    }

    /// The same, while telling `sink` its records.
    pub fn fits_with(&self, block: &[u8], sink: &mut impl Sink<'s>) -> bool {
        let mut rest = block.get(BLOCK_HEADER..).unwrap_or_default();
        while !rest.is_empty() {
            let Ok(record) = self.read(rest, sink) else { return false };
            rest = &rest[record.length..];
        }
        true
    }

    /// The record that `bytes` start with as a tree, and its length.
    pub fn tree(&self, bytes: &[u8]) -> Result<(Value<'s>, usize), DecodeError> {
        let mut tree = TreeBuilder::default();
        let record = self.read(bytes, &mut tree)?;
        Ok((tree.finish(), record.length))
    }
}
