//! The roles of a generated edition, and the way to their bits in bytes, which decodes nothing and so allocates nothing.

use super::{Place, Reading, Role, Roles};
use crate::wire::{Located, Walker};

/// The roles of an edition.
#[derive(Debug)]
pub struct RoleMap {
    /// Its own.
    pub roles: Roles<'static>,
    /// For each holder, its item's FRN in each UAP, and the way from there.
    pub holders: &'static [(&'static [u8], Route)],
    /// The FRNs of RE and SP, with the roles of their contents. These come first.
    pub contents: &'static [(&'static [u8], ContentsMap)],
}

/// The roles of a layout for RE or SP.
#[derive(Debug, Clone, Copy)]
pub struct ContentsMap {
    /// Its own.
    pub roles: Roles<'static>,
    /// Contents that it does not fill exactly have no roles.
    pub shape: Shape,
    /// The way to each holder.
    pub holders: &'static [Route],
}

/// The way from an item to a holder.
#[derive(Debug, Clone, Copy)]
pub enum Route {
    /// The item is the holder.
    Item,
    /// The item has this shape, and these slots lead to the holder. They count from 1.
    Subfield(Shape, &'static [u8]),
}

/// As much of a layout as it takes to step over it. Sizes are octets.
#[derive(Debug, Clone, Copy)]
pub enum Shape {
    /// An empty slot.
    Unused,
    /// Of this size.
    Fixed(usize),
    /// A count, then entries of this size.
    Counted(usize),
    /// Parts of these sizes with FX bits, then any number of the second size; 0 if the last part has no FX bit.
    Extended(&'static [usize], usize),
    /// A length, then bytes.
    Explicit,
    /// Presence octets, then subfields.
    Compound(&'static [Shape]),
    /// The same after a length, which counts its own octet.
    Measured(&'static [Shape]),
    /// The same with one presence octet and no FX bit.
    Expansion(&'static [Shape]),
}

impl RoleMap {
    /// `bits` reads a place of the record, and `contents` are those of its RE and SP fields.
    #[inline]
    pub fn of_record<R>(
        &self,
        role: Role,
        record: &R,
        bits: fn(&R, Place, usize) -> Option<u64>,
        contents: &[Option<&[u8]>],
    ) -> Option<Reading> {
        (self.contents.iter().zip(contents))
            .find_map(|((_, map), octets)| map.get(role, (*octets)?))
            .or_else(|| self.roles.get(role, &|place, entry| bits(record, place, entry)))
    }

    /// The same for a view.
    #[inline]
    pub fn of_view<const N: usize>(&self, role: Role, view: &Located<'_, N>) -> Option<Reading> {
        self.contents.iter().find_map(|(frns, map)| map.get(role, view.explicit(frns)?)).or_else(|| {
            self.roles.get(role, &|place: Place, entry| {
                let (frns, route) = self.holders[usize::from(place.holder)];
                place.in_octets(route.follow(view.bytes.get(view.range(frns)?)?)?, entry)
            })
        })
    }
}

impl ContentsMap {
    fn get(&self, role: Role, octets: &[u8]) -> Option<Reading> {
        let read =
            |place: Place, entry| place.in_octets(self.holders[usize::from(place.holder)].follow(octets)?, entry);
        self.roles.get(role, &read).filter(|_| self.shape.length(octets) == Some(octets.len()))
    }
}

impl Route {
    #[inline]
    fn follow(self, item: &[u8]) -> Option<&[u8]> {
        let Self::Subfield(shape, slots) = self else { return Some(item) };
        let inside = |(shape, octets): (Shape, _), slot: &u8| shape.subfield(octets, (*slot).into());
        Some(slots.iter().try_fold((shape, item), inside)?.1)
    }
}

impl Shape {
    /// The size of the field that `octets` start with.
    fn length(self, octets: &[u8]) -> Option<usize> {
        let mut walker = Walker::new(octets);
        match self {
            Self::Unused => return None,
            Self::Fixed(size) => return Some(size),
            Self::Counted(size) => return Some(1 + size * usize::from(*octets.first()?)),
            Self::Explicit => return octets.first().map(|length| usize::from(*length)).filter(|length| *length > 0),
            Self::Compound(_) | Self::Expansion(_) => return self.start_of(usize::MAX, octets),
            Self::Measured(_) => {
                let stated = usize::from(*octets.first()?);
                return self.start_of(usize::MAX, octets).filter(|length| *length == stated);
            }
            Self::Extended(parts, further) => {
                let more =
                    parts.iter().try_fold(true, |more, size| if more { walker.part(*size) } else { Some(false) });
                if more? && further > 0 {
                    walker.chain(further)?;
                }
            }
        }
        Some(walker.position().into())
    }

    fn subfield(self, octets: &[u8], slot: usize) -> Option<(Self, &[u8])> {
        let (Self::Compound(slots) | Self::Measured(slots) | Self::Expansion(slots)) = self else { return None };
        let (shape, rest) = (*slots.get(slot - 1)?, octets.get(self.start_of(slot, octets)?..)?);
        Some((shape, rest.get(..shape.length(rest)?)?))
    }

    /// Where a slot of a compound starts, if it was sent. For a slot past the last, that is the compound's end.
    fn start_of(self, slot: usize, octets: &[u8]) -> Option<usize> {
        let mut walker = Walker::new(octets);
        let (slots, presence) = match self {
            Self::Compound(slots) => (slots, walker.presence()?),
            Self::Measured(slots) => (slots, walker.octet().and_then(|_| walker.presence())?),
            Self::Expansion(slots) => (slots, walker.presence_octet()?),
            _ => return None,
        };
        if (slot <= slots.len() && !presence.has(slot)) || !presence.is_within(presence.slots) {
            return None;
        }
        let (mut unread, mut start) = (presence.slots, usize::from(walker.position()));
        while let Some(before) = unread.pop().filter(|before| *before < slot) {
            start += slots.get(before - 1)?.length(octets.get(start..)?)?;
        }
        Some(start)
    }
}
