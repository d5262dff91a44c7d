//! The end of a Parquet file, which describes each column of each row group.
//!
//! The library keeps those descriptions in a form that takes ten times their size on disk, so its memory grows with the
//! input. Here it encodes each row group's at once, as the footer of a file with that group alone. In Thrift's compact
//! protocol two such footers differ only in the count of rows and the list of groups, which stand side by side.

use std::io::{self, Write};

use parquet::errors::ParquetError;
use parquet::file::metadata::{FileMetaData, ParquetMetaData, ParquetMetaDataWriter, RowGroupMetaData};

/// A file starts and ends with this.
pub const MAGIC: &[u8; 4] = b"PAR1";
/// The field of the row groups, and the type of its entries.
const GROUPS_FIELD: u8 = 0x19;
const STRUCT: u8 = 0x0C;
/// A list with this many entries or more has its length after its header.
const LONG_LIST: u64 = 15;

pub struct Footer {
    file: FileMetaData,
    /// The row groups so far, encoded.
    encoded: Vec<u8>,
    groups: u64,
    rows: u64,
    /// The octets of the last of those footers before its count of rows, and after its group.
    around: [Vec<u8>; 2],
}

impl Footer {
    /// For a file with no rows so far.
    pub fn new(file: FileMetaData) -> Self {
        Self { file, encoded: Vec::new(), groups: 0, rows: 0, around: Default::default() }
    }

    /// The number of the next row group.
    pub fn next_group(&self) -> u64 {
        self.groups
    }

    /// Adds a group that has rows.
    pub fn add(&mut self, group: RowGroupMetaData) -> Result<(), ParquetError> {
        let rows = group.num_rows().cast_unsigned();
        let (empty, alone) = (self.encode(Vec::new())?, self.encode(vec![group])?);
        let start = empty.iter().zip(&alone).take_while(|(one, other)| one == other).count();
        let after = empty.get(start + counts(0, 0).len()..).unwrap_or_default();
        let group = alone[start..].strip_prefix(&counts(rows, 1)[..]).and_then(|rest| rest.strip_suffix(after));
        self.encoded.extend(group.ok_or_else(|| io::Error::other("the Parquet library wrote an unknown footer"))?);
        self.around = [empty[..start].into(), after.into()];
        self.groups += 1;
        self.rows += rows;
        Ok(())
    }

    pub fn write_to(self, out: &mut impl Write) -> Result<(), ParquetError> {
        let pieces = if self.groups == 0 {
            vec![self.encode(Vec::new())?]
        } else {
            let [before, after] = self.around;
            vec![before, counts(self.rows, self.groups), self.encoded, after]
        };
        let length = u32::try_from(pieces.iter().map(Vec::len).sum::<usize>())?;
        pieces.iter().try_for_each(|piece| out.write_all(piece))?;
        Ok(out.write_all(&[length.to_le_bytes(), *MAGIC].concat())?)
    }

    /// A footer without the length and the magic that follow it.
    fn encode(&self, groups: Vec<RowGroupMetaData>) -> Result<Vec<u8>, ParquetError> {
        let mut octets = Vec::new();
        ParquetMetaDataWriter::new(&mut octets, &ParquetMetaData::new(self.file.clone(), groups)).finish()?;
        octets.truncate(octets.len() - size_of::<u32>() - MAGIC.len());
        Ok(octets)
    }
}

/// The count of rows, and the start of the list of groups.
fn counts(rows: u64, groups: u64) -> Vec<u8> {
    // A signed number has its sign in the lowest bit.
    let mut octets = varint(rows << 1);
    octets.extend([GROUPS_FIELD, (groups.min(LONG_LIST) as u8) << 4 | STRUCT]);
    octets.extend(if groups < LONG_LIST { Vec::new() } else { varint(groups) });
    octets
}

fn varint(number: u64) -> Vec<u8> {
    let rests = std::iter::successors(Some(number), |rest| Some(rest >> 7).filter(|rest| *rest > 0));
    rests.map(|rest| rest as u8 & 0x7F | u8::from(rest > 0x7F) << 7).collect()
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use parquet::file::metadata::{ColumnChunkMetaData, KeyValue};
    use parquet::schema::parser::parse_message_type;
    use parquet::schema::types::SchemaDescriptor;

    use super::*;

    #[test]
    fn it_is_the_footer_that_the_library_writes_for_all_groups_at_once() {
        let schema = parse_message_type("message record { optional int32 a; optional double b; }").unwrap();
        let schema = Arc::new(SchemaDescriptor::new(Arc::new(schema)));
        let notes = Some(vec![KeyValue::new("key".into(), "value".to_owned())]);
        let file = FileMetaData::new(1, 0, Some("a test".into()), notes, Arc::clone(&schema), None);
        let group = |index: i64| {
            let columns = schema.columns().iter().map(|column| {
                ColumnChunkMetaData::builder(Arc::clone(column)).set_data_page_offset(index * 999).build().unwrap()
            });
            let group = RowGroupMetaData::builder(Arc::clone(&schema)).set_column_metadata(columns.collect());
            group.set_num_rows(1 + index.pow(5)).build().unwrap()
        };
        for count in [0, 1, 2, 14, 15, 16, 127, 128, 300] {
            let (mut footer, mut ours, mut expected) = (Footer::new(file.clone()), Vec::new(), Vec::new());
            (0..count).for_each(|index| footer.add(group(index)).unwrap());
            footer.write_to(&mut ours).unwrap();
            let whole = ParquetMetaData::new(file.clone(), (0..count).map(group).collect());
            ParquetMetaDataWriter::new(&mut expected, &whole).finish().unwrap();
            assert_eq!(ours, expected, "{count}");
        }
    }
}
