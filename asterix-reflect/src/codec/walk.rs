//! Reads a record by its plan.

use asterix_gen::internals::model::{Explicit, Slot, UapSelector};
use asterix_runtime::DecodeError;
use asterix_runtime::support::{Presence, RFS_KEY, Reader, Slots, read_measured};
use smallvec::{SmallVec, smallvec};

use super::packed::{Packed, unsigned};
use super::plan::{Group, slots_of};
use super::{Codec, Contents, Form, Kept, Leaf, Nest, Node, Plan, Sink, Skip, is_within};

/// What reading a record tells besides its values.
#[derive(Clone, Copy, Default)]
pub struct Record<'s> {
    /// Its octets.
    pub length: usize,
    /// The REF edition that its RE field was read as.
    pub re: Option<&'s Contents>,
    /// The layout that its SP field was read as.
    pub sp: Option<&'s Contents>,
}

impl<'s> Record<'s> {
    /// The names of the corrections to the layouts that read its RE and SP fields.
    pub fn corrections(self) -> impl Iterator<Item = &'s String> {
        [self.re, self.sp].into_iter().flatten().flat_map(|layout| &layout.corrections)
    }

    /// `ref` and `sp` with their versions, for those of the two fields that a layout has read.
    #[inline(always)]
    pub fn layouts(self) -> impl Iterator<Item = (&'static str, &'s str)> {
        let named = |(key, layout): (_, Option<&'s Contents>)| Some((key, layout?.expansion.header.version.as_str()));
        [("ref", self.re), ("sp", self.sp)].into_iter().filter_map(named)
    }
}

type Outcome = Result<(), DecodeError>;

impl<'s> Codec<'s> {
    /// Reads the record that `bytes` start with. An error has yet to be located.
    #[inline]
    pub fn read<S: Sink<'s>>(&self, bytes: &[u8], sink: &mut S) -> Result<Record<'s>, DecodeError> {
        let mut probe = Probe { plan: self.plan, values: SmallVec::new(), lists: 0 };
        if S::READS_VALUES && !self.plan.selectors.is_empty() {
            // A field may be chosen by one that comes after it.
            probe.values = smallvec![None; self.plan.selectors.len()];
            Walk::new(self, &[], &mut probe).record(bytes)?;
        }
        Walk::new(self, &probe.values, sink).record(bytes)
    }

    /// Reads one of the plan's [lone items](Plan::has_lone_items), and returns whether it fills `octets` exactly.
    pub fn read_item(&self, item: &'s Node, octets: &[u8], sink: &mut impl Sink<'s>) -> bool {
        let mut reader = Reader::new(octets);
        Walk::new(self, &[], sink).value(item, &mut reader).is_ok() && reader.rest().is_empty()
    }
}

impl Contents {
    /// Whether this layout fills the contents of a field exactly.
    pub fn fits(&self, codec: &Codec<'_>, octets: &[u8]) -> bool {
        self.read(codec, octets, &mut Skip)
    }

    /// The same, while telling `sink` their values.
    pub fn read<'s>(&'s self, codec: &Codec<'s>, octets: &[u8], sink: &mut impl Sink<'s>) -> bool {
        let (plain, mut reader) = (Codec::plain(codec.plan), Reader::new(octets));
        Walk::new(&plain, &[], sink).value(&self.root, &mut reader).is_ok() && reader.rest().is_empty()
    }
}

/// Finds the values of the plan's selectors.
struct Probe<'s> {
    plan: &'s Plan,
    values: SmallVec<[Option<u64>; 4]>,
    /// The lists that are open. An item in random field sequencing chooses nothing.
    lists: usize,
}

impl<'s> Sink<'s> for Probe<'s> {
    fn wants(&self, node: &'s Node) -> bool {
        self.lists == 0 && self.plan.selectors.iter().any(|path| is_within(path, &node.path))
    }

    fn open(&mut self, nest: Nest) {
        self.lists += usize::from(nest == Nest::List);
    }

    fn close(&mut self, nest: Nest) {
        self.lists -= usize::from(nest == Nest::List);
    }

    fn leaf(&mut self, node: &'s Node, leaf: Leaf<'_>) {
        let Leaf::Integer(number) = leaf else { return };
        for (path, value) in self.plan.selectors.iter().zip(&mut self.values) {
            if *path == node.path {
                *value = Some(number as u64);
            }
        }
    }
}

struct Walk<'a, 's, S> {
    codec: &'a Codec<'s>,
    selectors: &'a [Option<u64>],
    sink: &'a mut S,
    found: Record<'s>,
}

impl<'a, 's, S: Sink<'s>> Walk<'a, 's, S> {
    fn new(codec: &'a Codec<'s>, selectors: &'a [Option<u64>], sink: &'a mut S) -> Self {
        Self { codec, selectors, sink, found: Record::default() }
    }

    fn record(mut self, bytes: &[u8]) -> Result<Record<'s>, DecodeError> {
        let plan = self.codec.plan;
        let reader = &mut Reader::new(bytes);
        let presence = reader.presence()?;
        let mut unread = presence.slots;
        self.sink.open(Nest::Object);
        let uap = match &plan.edition.selector {
            None => Some(0),
            Some(selector) => self.shared_items(selector, presence, &mut unread, reader)?,
        };
        if let Some(uap) = uap {
            presence.check_frns(plan.used[uap])?;
            let slots = &plan.edition.uaps[uap].slots;
            while let Some(frn) = unread.pop() {
                match slots[frn - 1] {
                    Slot::Item(index) => self.item(&plan.items[index], reader)?,
                    _ => self.random_items(slots, reader).map_err(|error| error.within(RFS_KEY))?,
                }
            }
        }
        if self.sink.named(0).is_some() {
            self.codec.tell_extras(bytes, self.sink);
        }
        self.close_presence(presence);
        Ok(Record { length: bytes.len() - reader.rest().len(), ..self.found })
    }

    /// Reads the FRNs that all UAPs share, and returns the UAP that they choose.
    fn shared_items(
        &mut self,
        selector: &UapSelector,
        presence: Presence,
        unread: &mut Slots,
        reader: &mut Reader<'_>,
    ) -> Result<Option<usize>, DecodeError> {
        let plan = self.codec.plan;
        let shared = &plan.edition.uaps[0].slots[..selector.shared_frns];
        let mut value: Option<u64> = None;
        for (frn, slot) in (1..).zip(shared).filter(|(frn, _)| presence.has(*frn)) {
            let Slot::Item(index) = *slot else { continue };
            if index == selector.item {
                value = Some(unsigned(reader.rest(), selector.offset, selector.bits));
            }
            self.item(&plan.items[index], reader)?;
            *unread = unread.without(frn);
        }
        let uap = plan.uap(value);
        if uap.is_none() {
            presence.check_shared(slots_of(shared.iter().map(|slot| *slot != Slot::Unused)), &selector.path, value)?;
        }
        Ok(uap)
    }

    #[cold]
    fn random_items(&mut self, slots: &[Slot], reader: &mut Reader<'_>) -> Outcome {
        self.sink.random_key();
        self.sink.open(Nest::List);
        for _ in 0..reader.octet()? {
            let frn = reader.octet()?;
            let Some(Slot::Item(index)) = slots.get(usize::from(frn).wrapping_sub(1)) else {
                return Err(reader.unused_frn(frn));
            };
            self.sink.open(Nest::Object);
            self.item(&self.codec.plan.items[*index], reader)?;
            self.sink.close(Nest::Object);
        }
        self.sink.close(Nest::List);
        Ok(())
    }

    #[inline(always)]
    fn item(&mut self, node: &'s Node, reader: &mut Reader<'_>) -> Outcome {
        let start = reader.rest();
        self.slot(node, reader)?;
        if self.sink.wants(node) {
            self.sink.item_read(node, &start[..start.len() - reader.rest().len()]);
        }
        Ok(())
    }

    /// An item or a subfield.
    #[inline(always)]
    fn slot(&mut self, node: &'s Node, reader: &mut Reader<'_>) -> Outcome {
        let outcome = if self.sink.wants(node) {
            let start = reader.rest();
            self.sink.key(node);
            self.value(node, reader).map(|()| self.sink.slot_read(node, &start[..start.len() - reader.rest().len()]))
        } else {
            Walk::new(self.codec, &[], &mut Skip).value(node, reader)
        };
        outcome.map_err(|error| error.within(&node.field.id))
    }

    #[inline(always)]
    fn value(&mut self, node: &'s Node, reader: &mut Reader<'_>) -> Outcome {
        if node.bits == 0 {
            return self.variable(node, reader);
        }
        let bytes = reader.rest();
        reader.take(node.bits / 8)?;
        if S::READS_VALUES {
            self.packed(bytes).field(node, self.sink);
        }
        Ok(())
    }

    #[inline(always)]
    fn packed<'b>(&mut self, bytes: &'b [u8]) -> Packed<'b>
    where
        'a: 'b,
    {
        self.sink.packed(bytes);
        Packed::new(bytes, self.selectors)
    }

    fn variable(&mut self, node: &'s Node, reader: &mut Reader<'_>) -> Outcome {
        match &node.form {
            Form::Extended { parts, last_fx, then, .. } => self.extended(parts, *last_fx, then.as_deref(), reader)?,
            Form::List { entry, octets, fx } => {
                let entries = if *fx { reader.chained(*octets)? } else { reader.counted(*octets)? };
                if S::READS_VALUES {
                    self.sink.open(Nest::List);
                    for index in 0..entries.len() / octets {
                        self.sink.entry(index);
                        self.packed(&entries[index * octets..]).field(entry, self.sink);
                    }
                    self.sink.close(Nest::List);
                }
            }
            Form::Compound { slots, used, single_octet, length_octet, .. } => {
                let mut read = |reader: &mut Reader<'_>| {
                    let presence = if *single_octet { reader.presence_octet()? } else { reader.presence()? };
                    presence.check_subfields(*used)?;
                    self.sink.open(Nest::Object);
                    let mut unread = presence.slots;
                    while let Some(subfield) = unread.pop().and_then(|slot| slots[slot - 1].as_ref()) {
                        self.slot(subfield, reader)?;
                    }
                    self.close_presence(presence);
                    Ok(())
                };
                if *length_octet { read_measured(reader, read)? } else { read(reader)? }
            }
            Form::Explicit(of) => self.explicit(node, *of, reader.explicit()?)?,
            _ => unreachable!("every other form has a width"),
        }
        Ok(())
    }

    fn close_presence(&mut self, presence: Presence) {
        if presence.padding().octets() > 1 {
            self.sink.kept(Kept::Padding(presence.octets));
        }
        self.sink.close(Nest::Object);
    }

    fn extended(
        &mut self,
        parts: &'s [Group],
        last_fx: bool,
        then: Option<&'s Node>,
        reader: &mut Reader<'_>,
    ) -> Outcome {
        self.sink.open(Nest::Object);
        let mut more = false;
        for (index, part) in parts.iter().enumerate() {
            let bytes = reader.rest();
            more = reader.part(part.octets)?.1 && (last_fx || index + 1 < parts.len());
            if S::READS_VALUES {
                self.packed(bytes).members(part, self.sink);
            }
            if !more {
                break;
            }
        }
        if more {
            let octets = reader.chained(1)?;
            match then {
                Some(list) => self.repeated(list, octets)?,
                None => self.sink.kept(Kept::Extents(octets)),
            }
        }
        self.sink.close(Nest::Object);
        Ok(())
    }

    #[cold]
    fn repeated(&mut self, list: &'s Node, octets: &[u8]) -> Outcome {
        self.slot(list, &mut Reader::new(octets))
    }

    fn explicit(&mut self, node: &'s Node, of: Explicit, octets: &[u8]) -> Outcome {
        let codec = self.codec;
        let is_opened = S::READS_VALUES && self.sink.opens(node);
        let Some(contents) = codec.contents(of).filter(|contents| is_opened && contents.fits(codec, octets)) else {
            self.sink.leaf(node, Leaf::Hex(octets));
            return Ok(());
        };
        *(if of == Explicit::Re { &mut self.found.re } else { &mut self.found.sp }) = Some(contents);
        // An explicit field inside the contents is plain bytes, whatever it calls itself.
        Walk::new(&Codec::plain(codec.plan), &[], self.sink).value(&contents.root, &mut Reader::new(octets))
    }
}
