//! Feeds whose senders use different editions.

use asterix_cats::cat048::{v1_23, v1_32};
use asterix_cats::{AnyRecord, DecodeCause, Edition, FeedDecoder, FeedEdition, FeedItem, blocks};
use asterix_tests::hex;

use crate::block;

fn editions(decoder: &FeedDecoder<AnyRecord>, datagram: &[u8]) -> Vec<String> {
    let describe = |item: FeedItem<'_, AnyRecord>| match item {
        FeedItem::Record(record) => record.edition().as_str().to_owned(),
        FeedItem::Other(block) => format!("CAT{:03}", block.category()),
    };
    decoder.decode(datagram).map(|item| item.map_or_else(|error| error.to_string(), describe)).collect()
}

fn two_senders() -> FeedDecoder<AnyRecord> {
    let decoder = FeedDecoder::new().with_sender(1, 1, Edition::Cat048V1_23).unwrap();
    decoder.with_sender(1, 2, Edition::Cat048V1_32).unwrap()
}

#[test]
fn each_record_is_read_as_its_senders_edition_even_in_one_block() {
    let decoder = two_senders().with_default(Edition::Cat048V1_27).unwrap();
    // The third record names no sender, and neither does that of the last block. One FSPEC is padded.
    let datagram = [block(48, "800101 81000102 2000 800103"), block(34, "800101"), block(48, ""), block(48, "2000")];
    assert_eq!(editions(&decoder, &datagram.concat()), ["1.23", "1.32", "1.32", "1.27", "CAT034", "1.27"]);
}

#[test]
fn an_unknown_sender_or_a_fault_costs_the_rest_of_its_block() {
    let datagram = [block(48, "800101 800109 800101"), block(48, "2000"), block(48, "900102 00"), block(48, "800102")];
    assert_eq!(
        editions(&two_senders(), &[datagram.concat(), hex("3000")].concat()),
        [
            "1.23",
            "CAT048 record at byte 6: no edition is chosen for the sender 1/9",
            "CAT048 record at byte 15: it names no sender, and no default edition is chosen",
            "CAT048 1.32, I048/040 at byte 23: cut short: 4 octets needed, 1 left",
            "1.32",
            "CAT048 block at byte 30: cut short: 3 octets needed, 2 left",
        ]
    );
}

#[test]
fn a_block_alone_keeps_its_offset() {
    let bytes = [block(34, "00"), block(48, "800109")].concat();
    let error = two_senders().decode_block(blocks(&bytes).nth(1).unwrap().unwrap()).next().unwrap().unwrap_err();
    assert_eq!((error.offset(), error.cause()), (7, DecodeCause::UnknownSender(Some((1, 9)))));
}

#[test]
fn a_second_edition_for_one_sender_is_refused() {
    let error = two_senders().with_sender(1, 2, Edition::Cat048V1_27).unwrap_err();
    assert_eq!(error.to_string(), "CAT048 1.27 cannot be the edition of 1/2: that is CAT048 1.32 already");
    let error = two_senders().with_default(Edition::Cat048V1_23).unwrap().with_default(Edition::Cat048V1_27);
    assert_eq!(error.unwrap_err().to_string(), "CAT048 1.27 cannot be the default: that is CAT048 1.23 already");
    assert!(two_senders().with_sender(1, 2, Edition::Cat025V1_3).is_ok());
}

#[derive(Debug, PartialEq)]
enum Report {
    Source(u8),
    Bundled(Edition),
}

impl From<v1_32::Record> for Report {
    fn from(record: v1_32::Record) -> Self {
        Self::Source(record.data_source.unwrap().sic)
    }
}

impl From<AnyRecord> for Report {
    fn from(record: AnyRecord) -> Self {
        Self::Bundled(record.edition())
    }
}

#[test]
fn record_types_and_bundled_editions_mix_in_a_type_of_the_users() {
    let decoder = FeedDecoder::<Report>::new().with_sender(1, 2, FeedEdition::of::<v1_32::Record>()).unwrap();
    let decoder = decoder.with_default(Edition::Cat048V1_23).unwrap();
    let bytes = block(48, "800102 800101");
    let items: Vec<_> = decoder.decode(&bytes).map(Result::unwrap).collect();
    assert_eq!(items, [Report::Source(2), Report::Bundled(Edition::Cat048V1_23)].map(FeedItem::Record));
}

#[test]
fn any_record_tells_its_category_source_and_time() {
    let any = AnyRecord::from(v1_23::Record::decode(&hex("C0 19C9 070801")).unwrap());
    assert_eq!((any.category(), any.data_source()), (48, Some(v1_23::DataSource { sac: 25, sic: 201 })));
    assert_eq!(any.time_of_day(), Some(std::time::Duration::new(3600, 7_812_500)));
    let empty = AnyRecord::from(v1_23::Record::default());
    assert_eq!((empty.data_source(), empty.time_of_day()), (None, None));
}

#[test]
fn any_record_gives_its_own_type_back() {
    let record = v1_23::Record::decode(&hex("800102")).unwrap();
    let any = AnyRecord::from(record.clone());
    assert_eq!(v1_32::Record::try_from(any.clone()), Err(any.clone()));
    assert_eq!(any.try_into(), Ok(record));
}
