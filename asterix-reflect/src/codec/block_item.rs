//! The item that holds for a whole block, as the source does in some categories: a record that lacks it has that of the
//! last one before it.

use asterix_runtime::DecodeError;

use super::{Codec, Node, Sink};

/// The presence bit of FRN 1, where such an item stands.
const FIRST_FRN: u8 = 0x80;

/// Follows that item through the records of one block.
pub struct BlockItem<'s> {
    node: &'s Node,
    /// Its octets in the last record that had it.
    octets: Vec<u8>,
    /// Whether that is the current record.
    is_own: bool,
    /// The current record with the item put in.
    completed: Vec<u8>,
}

impl<'s> BlockItem<'s> {
    /// For the start of a block, if the edition has such an item.
    pub fn of(codec: &Codec<'s>) -> Option<Self> {
        let node = &codec.plan.items[codec.plan.block_item?];
        Some(Self { node, octets: Vec::new(), is_own: false, completed: Vec::new() })
    }

    /// Takes the next record, which `bytes` start with. Returns its length and, if it lacks the item and an earlier one
    /// had it, the record with the item put in.
    pub fn next(&mut self, codec: &Codec<'s>, bytes: &[u8]) -> Result<(usize, Option<&[u8]>), DecodeError> {
        self.is_own = false;
        let length = codec.read(bytes, self)?.length;
        if self.is_own || self.octets.is_empty() {
            return Ok((length, None));
        }
        let (fspec, items) = bytes[..length].split_at(1 + bytes.iter().take_while(|octet| *octet & 1 == 1).count());
        self.completed = [fspec, &self.octets, items].concat();
        self.completed[0] |= FIRST_FRN;
        Ok((length, Some(&self.completed)))
    }
}

impl Sink<'_> for BlockItem<'_> {
    const READS_VALUES: bool = false;

    fn wants(&self, node: &Node) -> bool {
        std::ptr::eq(node, self.node)
    }

    fn item_read(&mut self, _: &Node, octets: &[u8]) {
        self.is_own = true;
        octets.clone_into(&mut self.octets);
    }
}
