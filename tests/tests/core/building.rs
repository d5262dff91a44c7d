//! Building a record in a program, and the ways to write one.

use asterix_cats::cat048::v1_23::{DataSource, Descriptor, Record, RecordView, TrackNumber};
use asterix_cats::cat048::{ref_v1_13, v1_32};
use asterix_cats::common::ModeSRegister;
use asterix_cats::{
    AnyRecord, BlockWriter, Contents, DatagramWriter, Encode, EncodeCause, EncodeError, blocks, cat011, cat025,
};
use asterix_tests::hex;

use crate::{block, default};

/// Three octets on the wire: `80 01 sic`.
fn plot(sic: u8) -> Record {
    Record { data_source: Some(DataSource { sac: 1, sic }), ..default() }
}

fn view(block: &[u8]) -> RecordView<'_> {
    blocks(block).next().unwrap().unwrap().views().next().unwrap().unwrap()
}

#[test]
fn a_setter_adds_the_extents_before_its_own_and_keeps_what_they_hold() {
    let mut descriptor = Descriptor::default();
    descriptor.set_test_target(true).set_military_emergency(true);
    assert_eq!(Record { descriptor: Some(descriptor), ..default() }.encode_to_vec(), Ok(hex("20 01 90")));

    let mut descriptor = v1_32::Descriptor::default();
    descriptor.set_adsb_available(v1_32::descriptor::Extent2::default().adsb_available);
    assert_eq!(v1_32::Record { descriptor: Some(descriptor), ..default() }.encode_to_vec(), Ok(hex("20 01 01 00")));
}

#[test]
fn a_record_a_view_and_any_record_give_the_same_bytes_in_every_way() {
    // The last item is a compound, whose presence octet is written as a whole word where there is room.
    let (bytes, whole) = (hex("82 0102 80 07"), block(48, "82 0102 80 07"));
    let record = Record::decode(&bytes).unwrap();
    for encodable in [&record as &dyn Encode, &view(&whole), &AnyRecord::from(record.clone())] {
        assert_eq!(encodable.encoded_len(), Ok(5));
        assert_eq!(encodable.encode_to_vec().as_ref(), Ok(&bytes));
        assert_eq!(encodable.encode_block_to_vec().as_ref(), Ok(&whole));
        for spare in 0..10 {
            let mut out = vec![0xEE; 5 + spare];
            assert_eq!(encodable.encode_to_slice(&mut out), Ok(5));
            assert_eq!(out, [bytes.clone(), vec![0xEE; spare]].concat());
            let mut out = vec![0xEE; 8 + spare];
            assert_eq!(encodable.encode_block_to_slice(&mut out), Ok(8));
            assert_eq!(out, [whole.clone(), vec![0xEE; spare]].concat());
        }
    }
}

#[test]
fn a_slice_is_left_alone_if_it_is_too_short_or_the_record_is_refused() {
    let mut out = [0xEE; 5];
    let error = plot(1).encode_block_to_slice(&mut out).unwrap_err();
    assert_eq!(error.to_string(), "CAT048: the buffer is too small: 6 octets needed, 5 given");
    let refused = Record { track_number: Some(TrackNumber { number: 5000, spare: 0 }), ..default() };
    assert_eq!(refused.encode_to_slice(&mut out).unwrap_err().field(), "I048/161/TRN");
    assert_eq!(out, [0xEE; 5]);
}

#[test]
fn a_view_is_pushed_as_it_came_and_reads_its_re_field() {
    // A padded FSPEC; then an RE field with ERR, 300 NM in steps of 1/256.
    let (padded, far) = (block(48, "8100 0102"), block(48, "01010102 05 08 012C00"));
    let mut out = Vec::new();
    let mut writer = BlockWriter::new(&mut out);
    writer.push(&view(&padded)).unwrap();
    writer.push(&view(&far)).unwrap();
    assert_eq!(out, block(48, "8100 0102  01010102 05 08 012C00"));

    let expansion = view(&far).read_re::<ref_v1_13::Expansion>().unwrap().unwrap();
    assert_eq!(expansion.extended_range.unwrap().nautical_miles(), 300.0);
    assert_eq!(view(&padded).read_re::<ref_v1_13::Expansion>(), Ok(None));
}

#[test]
fn a_view_takes_an_items_id_or_its_full_name() {
    let bytes = block(48, "80 19C9");
    let found = ["010", "I048/010", "I062/010", "I048/020", "I048"].map(|id| view(&bytes).item_bytes(id));
    assert_eq!(found, [Some(&[25, 201][..]), Some(&[25, 201]), None, None, None]);
}

fn datagrams(writer: &DatagramWriter) -> Vec<Vec<u8>> {
    writer.datagrams().map(Vec::from).collect()
}

#[test]
fn datagrams_are_filled_with_blocks_of_any_category() {
    let status = cat025::v1_3::Record { data_source: Some(DataSource { sac: 2, sic: 2 }), ..default() };
    let mut writer = DatagramWriter::new(15);
    assert!(datagrams(&writer).is_empty());
    for record in [&plot(1) as &dyn Encode, &plot(2), &status, &plot(3), &plot(4), &plot(5), &plot(6), &plot(7)] {
        writer.push(record).unwrap();
    }
    writer.push_block(blocks(&hex("220004 00")).next().unwrap().unwrap()).unwrap();
    let expected =
        ["300009 800101 800102 190006 800202", "30000F 800103 800104 800105 800106", "300006 800107 220004 00"];
    assert_eq!(datagrams(&writer), expected.map(hex));

    writer.clear();
    writer.push(&plot(8)).unwrap();
    assert_eq!(datagrams(&writer), [hex("300006 800108")]);
}

#[test]
fn a_datagram_keeps_apart_the_records_that_need_their_own_block() {
    let status = cat025::v1_3::Record::decode(&hex("80 0102")).unwrap();
    let mut writer = DatagramWriter::new(1400);
    writer.push(&status).and_then(|()| writer.push(&status)).unwrap();
    assert_eq!(datagrams(&writer), [hex("190006 800102 190006 800102")]);
}

#[test]
fn a_record_that_fits_no_datagram_changes_nothing() {
    let mut writer = DatagramWriter::new(9);
    writer.push(&plot(1)).unwrap();
    let error = writer.push(&Record { special_purpose: [0, 0].into(), ..default() }).unwrap_err();
    assert_eq!(error.cause(), &EncodeCause::BlockTooLarge { size: 10, limit: 9 });
    writer.push(&plot(2)).unwrap();
    assert_eq!(datagrams(&writer), [hex("300009 800101 800102")]);
}

#[test]
fn what_cannot_be_encoded_is_the_first_finding() {
    let record = Record { track_number: Some(TrackNumber { number: 5000, spare: 0 }), ..plot(1) };
    assert_eq!(
        record.validate()[0].to_string(),
        "error[unencodable]: I048/161/TRN is 5000. It cannot be encoded: 5000 does not fit: the field holds 0 to 4095. \
         (CAT048 1.23 §5.2.18)"
    );
    let status = cat011::v1_3::TrackStatus { extent3: Some(default()), ..default() };
    let finding = cat011::v1_3::Record { track_status: Some(status), ..default() }.validate().remove(0);
    assert_eq!([finding.rule, finding.field, finding.value], ["unencodable", "I011/170", "without extent 1"]);

    let mode_s_registers = [default(), ModeSRegister { bds1: 16, ..default() }].into();
    let finding = Record { mode_s_registers, ..default() }.validate().remove(0);
    assert_eq!([finding.item, finding.field], ["I048/250", "I048/250/BDS1"]);

    let mut expansion = ref_v1_13::Expansion::default();
    expansion.mode_5.identity.get_or_insert_default().pin = u16::MAX;
    assert_eq!(expansion.validate()[0].field, "I048/RE/MD5/PMN/PIN");
}

#[test]
fn the_manual_builds_a_plot() -> Result<(), EncodeError> {
    use asterix_cats::cat048::v1_23::{DataSource, MeasuredPosition, Record};
    use asterix_cats::units::{Degrees, Metres, Seconds};

    let mut plot = Record {
        data_source: Some(DataSource { sac: 25, sic: 201 }),
        time_of_day: Some(Seconds(43_200.0).wrapping()?),
        measured_position: Some(MeasuredPosition {
            rho: Metres(18_520.0).nearest()?,
            theta: Degrees(-0.5).wrapping()?,
        }),
        ..Record::default()
    };
    plot.descriptor.get_or_insert_default().set_test_target(true);
    let datagram = plot.encode_block_to_vec()?;
    assert_eq!(datagram, [48, 0, 15, 0xF0, 25, 201, 0x54, 0x60, 0, 0x01, 0x80, 0x0A, 0, 0xFF, 0xA5]);
    Ok(())
}
