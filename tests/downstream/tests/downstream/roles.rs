//! `Target` for a user's own specs, on bytes worked out from specs/constructs/roles.yaml.

use asterix_downstream::{cat048, cat249, cat250};
use asterix_runtime::support::parse_hex;
use asterix_runtime::{AsterixRecord, AsterixView, Target, blocks};

fn block(category: u8, hex: &str) -> Vec<u8> {
    let record = parse_hex(&hex.replace(' ', "")).unwrap();
    [&[category, 0, 3 + record.len() as u8], &record[..]].concat()
}

/// Checks the record and its view.
#[track_caller]
fn both<'a, V: AsterixView<'a, Record: Target> + Target>(block: &'a [u8], check: impl Fn(&dyn Target)) {
    check(&V::Record::decode(&block[3..]).unwrap());
    check(&blocks(block).next().unwrap().unwrap().views::<V>().next().unwrap().unwrap());
}

#[track_caller]
fn own(hex: &str, check: impl Fn(&dyn Target)) {
    both::<cat249::v1_0::RecordView<'_>>(&block(249, hex), check);
}

#[test]
fn a_condition_says_which_records_report_a_target() {
    own("C0 1902 40", |target| assert!(target.is_target_report()));
    own("C0 1902 00", |target| {
        assert!(!target.is_target_report());
        assert_eq!((target.cat(), target.sac(), target.sic()), (249, Some(25), Some(2)));
    });
    let buoy = cat250::v1_0::Record::default();
    assert_eq!((buoy.cat(), buoy.is_target_report(), buoy.latitude()), (250, false, None));
}

#[test]
fn a_truncated_time_needs_a_reference() {
    own("20 05", |target| assert_eq!((target.seconds(), target.seconds_near(1270.0)), (None, Some(1282.5))));
}

#[test]
fn a_case_counts_only_where_it_applies_and_components_fill_in() {
    // 2 steps of 463 m/s are 1,800 kt, and 277.75 m/s to the west are 539.9 kt.
    own("44 41 84 FBA90000", |target| assert_eq!((target.groundspeed(), target.track()), (Some(1800.0), Some(270.0))));
    own("44 41 04 FBA90000", |target| assert!((target.groundspeed().unwrap() - 539.902_807_775).abs() < 1e-6));
    own("40 40", |target| assert_eq!((target.groundspeed(), target.track()), (None, None)));
    own("04 00000000", |target| assert_eq!((target.groundspeed(), target.track()), (Some(0.0), None)));
}

#[test]
fn a_subfield_is_found_behind_others_of_any_size() {
    own("10 B0 010B0E 03AAAA 0D C0 0302 0 2041424344454647 0", |target| {
        assert_eq!(target.callsign().unwrap(), "ABCDEFG");
        assert_eq!(target.track_number(), Some(5));
    });
    own("10 10 0B 40 0 4142434445464748 0", |target| assert_eq!(target.callsign().unwrap(), "ABCDEFGH"));
    own("10 10 0B 40 0 2020202000000000 0", |target| assert_eq!(target.callsign(), None));
    own("10 80 0E", |target| assert_eq!((target.callsign(), target.track_number()), (None, None)));
}

#[test]
fn the_first_entry_that_holds_a_value_counts() {
    // An invalid height, a marker, then 381 m and 1,524 m.
    own("08 04 0064 FFFF 817D 85F4", |target| {
        assert_eq!((target.altitude(), target.geoaltitude()), (Some(1250.0), Some(5000.0)));
        assert_eq!(target.onground(), Some(false));
    });
    own("0A 01 FE83 C0", |target| {
        assert_eq!((target.altitude(), target.geoaltitude()), (Some(-1250.0), Some(-1250.0)));
        assert_eq!((target.onground(), target.azimuth()), (None, Some(270.0)));
    });
    own("48 60 00", |target| assert_eq!((target.altitude(), target.onground()), (None, Some(true))));
}

#[test]
fn the_contents_of_a_field_come_first_if_their_layout_fits() {
    own("0380 40 04 07BFC0", |target| {
        assert_eq!((target.azimuth(), target.squawk().map(|code| code.get())), (Some(12.3), Some(0o7700)));
    });
    own("0380 40 05 07BFC000", |target| assert_eq!((target.azimuth(), target.squawk()), (Some(90.0), None)));
}

#[test]
fn a_vendors_edition_has_the_roles_of_its_base_and_of_the_bundled_ref_edition() {
    let vendor =
        |hex: &str, check: &dyn Fn(&dyn Target)| both::<cat048::v1_23_acme::RecordView<'_>>(&block(48, hex), check);
    vendor("3510 A0 0A804000 0578 A123", &|target| {
        assert_eq!((target.range(), target.azimuth()), (Some(10.5), Some(90.0)));
        assert_eq!((target.altitude(), target.track_number()), (Some(35_000.0), Some(0x123)));
    });
    vendor("31010102 A140 FFFF4000 05 08 012C80", &|target| assert_eq!(target.range(), Some(300.5)));
    vendor("30 A140 FFFF4000", &|target| assert_eq!((target.range(), target.azimuth()), (None, Some(90.0))));
    vendor("31010102 A140 FFFF4000 06 08 012C8000", &|target| assert_eq!(target.range(), None));
}

#[test]
fn a_value_that_could_not_be_encoded_plays_no_role() {
    let mut record = cat249::v1_0::Record::decode(&[0x10, 0x90, 0x0A, 0x02, 0x00]).unwrap();
    assert_eq!(record.track_number(), Some(5));
    record.details.numbers[0] = 133;
    assert_eq!(record.track_number(), None);
}
