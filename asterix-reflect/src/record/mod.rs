//! Records one at a time, each owning all that it needs.

mod records;
mod value;

use std::fmt;

use asterix_io::{Endpoints, Place, Time};
use asterix_runtime::DecodeError;
use asterix_runtime::support::Value as Tree;
use serde::ser::{Serialize, SerializeMap, Serializer};
use std::sync::Arc;

use crate::codec::{BLOCK_HEADER, Only, Skip, TreeBuilder};
use crate::format::buffer::Buffer;
use crate::format::json::{CORRECTIONS_KEY, LineStart};
use crate::format::table;
use crate::run::Task;
use crate::select::{Chosen, Paths, Property, PropertyValue};
use crate::{Edition, Selection};
pub use records::Records;
pub use value::Value;

const SOUND: &str = "a record has been read once before it is made";

/// A sound record. It keeps its bytes, and reads them when it is asked for values.
///
/// It serializes in the JSON form, with `cat`, `edition`, `block` and `items`.
///
/// ```
/// use asterix_reflect::{Specs, Value};
///
/// let edition = Specs::bundled().default_edition(48)?;
/// let record = edition.decode(&[48, 0, 8, 0x10, 0x20, 0x80, 0x40, 0]).next().unwrap()?;
/// assert_eq!(record.get("040/RHO"), Some(Value::Number(32.5)));
/// assert_eq!(record.get("240"), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Record {
    edition: Edition,
    bytes: Vec<u8>,
    /// The same with the item that holds for its block, if that stands only in an earlier record.
    completed: Option<Vec<u8>>,
    block: u64,
    /// Its block's time and addresses and its own place, with no bytes.
    origin: asterix_io::Block<'static>,
    selection: Option<Arc<Selection>>,
}

impl Edition {
    /// The records of a data block, which starts with its category and length; those two are not checked. A fault is
    /// the last item, as it costs the rest of the block.
    pub fn decode(&self, block: &[u8]) -> impl Iterator<Item = Result<Record, DecodeError>> + use<> {
        let task = Task::alone(0, asterix_io::Block::new(block), self);
        let mut records = Vec::new();
        let outcome = Selection::all()
            .each_chosen(&task, &mut 0, |chosen| Record::add(&task, self, chosen, |record| records.push(record)));
        records.into_iter().map(Ok).chain(outcome.err().map(Err))
    }
}

impl Record {
    /// Gives a chosen record to `take`, and returns its length.
    fn add(
        task: &Task<'_>,
        edition: &Edition,
        chosen: Chosen<'_, '_>,
        take: impl FnOnce(Self),
    ) -> Result<usize, DecodeError> {
        let mut origin = task.block.with_bytes(&[]);
        origin.place = origin.place.advanced(task.block.bytes.len() - chosen.sent.len());
        let length = edition.codec().read(chosen.to_pass_on(), &mut Skip)?.length;
        let (bytes, completed) = (chosen.to_pass_on()[..length].into(), chosen.with_block_item.map(Vec::from));
        take(Self { edition: edition.clone(), bytes, completed, block: task.number, origin, selection: None });
        Ok(length)
    }

    /// The edition that it is read by.
    pub fn edition(&self) -> &Edition {
        &self.edition
    }

    /// Its octets, from the FSPEC on.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The number of its block among all blocks, from 0.
    pub fn block(&self) -> u64 {
        self.block
    }

    /// Where it starts.
    pub fn place(&self) -> Place {
        self.origin.place
    }

    /// When it was recorded or received.
    pub fn time(&self) -> Option<Time> {
        self.origin.time
    }

    /// Who sent it, and to whom.
    pub fn endpoints(&self) -> Option<Endpoints> {
        self.origin.endpoints
    }

    /// Its items, or those of the selected fields, as one [`Value::Object`].
    pub fn items(&self) -> Value<'_> {
        Value::from_tree(&self.tree(self.paths().as_deref()).0)
    }

    /// The value at a path such as `040/RHO` or `altitude`, if it was sent. A path through a list gives a list. An item that holds
    /// for a block, as the source does in CAT001, may come from an earlier record.
    pub fn get(&self, path: &str) -> Option<Value<'_>> {
        let path = self.edition.codec().resolve(path);
        let (tree, mut found) = (self.tree(Some(&[path])).0, Vec::new());
        if table::find(&tree, path, &mut found) {
            return Some(Value::List(found.into_iter().map(Value::from_tree).collect()));
        }
        found.first().copied().filter(|_| !path.is_empty()).map(Value::from_tree)
    }

    /// Its line in the JSON form, with no line end.
    pub fn to_json(&self) -> String {
        let (mut scratch, mut line) = (Buffer::default(), Buffer::default());
        let start = LineStart::new(&self.task(&self.header()), &mut scratch);
        let paths = self.paths();
        let bytes = self.completed.as_ref().filter(|_| paths.is_some()).unwrap_or(&self.bytes);
        start.record(&self.edition.codec(), bytes, paths.as_deref(), &mut line).expect(SOUND);
        line.take_back(b'\n');
        String::from_utf8_lossy(line.as_bytes()).into()
    }

    fn header(&self) -> [u8; BLOCK_HEADER] {
        [self.edition.category(), 0, BLOCK_HEADER as u8]
    }

    /// What is known about the block, for a `header` that stands for its bytes.
    fn task<'a>(&'a self, header: &'a [u8]) -> Task<'a> {
        Task::alone(self.block, self.origin.with_bytes(header), &self.edition)
    }

    fn paths(&self) -> Option<Paths<'_>> {
        self.selection.as_ref()?.paths(&self.edition.codec())
    }

    fn tree(&self, paths: Option<&[&str]>) -> (Tree<'_>, crate::codec::Record<'_>) {
        let (codec, mut tree) = (self.edition.codec(), TreeBuilder::default());
        let read = match paths {
            None => codec.read(&self.bytes, &mut tree),
            Some(paths) => codec.read(self.completed.as_ref().unwrap_or(&self.bytes), &mut Only(paths, &mut tree)),
        };
        (tree.finish(), read.expect(SOUND))
    }
}

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (header, mut map) = (self.header(), serializer.serialize_map(None)?);
        let task = self.task(&header);
        for property in Property::ALL {
            match property.value(&task) {
                Some(PropertyValue::Number(number)) => map.serialize_entry(property.name(), &number)?,
                Some(PropertyValue::Seconds(time)) => map.serialize_entry(property.name(), &time.as_secs_f64())?,
                Some(PropertyValue::Text(text)) => map.serialize_entry(property.name(), text)?,
                Some(PropertyValue::Address(address)) => map.serialize_entry(property.name(), &address.to_string())?,
                None => {}
            }
        }
        let (items, read) = self.tree(self.paths().as_deref());
        map.serialize_entry("items", &items)?;
        for (key, layout) in read.layouts() {
            map.serialize_entry(key, layout)?;
        }
        let corrections: Vec<&String> =
            self.edition.codec().plan.corrections.iter().chain(read.corrections()).collect();
        if !corrections.is_empty() {
            map.serialize_entry(CORRECTIONS_KEY, &corrections)?;
        }
        map.end()
    }
}

impl fmt::Debug for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_json())
    }
}
