//! `Target` on records, views and `AnyRecord`, and the interpreter's table, give the same values.

use std::collections::BTreeSet;

use asterix_cats::Target;
use asterix_cats::support::{Reading, Role};
use asterix_reflect::targets::Row;
use asterix_reflect::{Event, Reader, Selection, Source, SpecOptions, Specs};

use crate::maker::Maker;
use crate::samples::{SAMPLES, Samples, seeded};
use crate::{encoded, only_block, shown, wrap};

pub fn roles(target: &dyn Target) -> [Option<Reading>; Role::ALL.len()] {
    std::array::from_fn(|index| target.role(Role::ALL[index].0))
}

fn row_of(target: &impl Target) -> Row {
    let mut row = Row::default();
    macro_rules! copy {
        ($($name:ident)*) => { $(row.$name = target.$name();)* };
    }
    copy!(seconds cat sac sic track_number icao24 callsign squawk latitude longitude altitude geoaltitude groundspeed track);
    copy!(vertical_rate onground range azimuth selected_mcp ias tas mach heading roll x y);
    row
}

/// The made-up records, and many more in which conditions have a chance to hold.
fn records(samples: &Samples) -> Vec<Vec<u8>> {
    let mut rng = seeded(&samples.model.header.label);
    let count = if samples.model.roles.describe_targets() { 300 } else { 0 };
    let more = (0..count).map(|turn| Maker::new(rng.u64(..), [0.5, 0.9][turn % 2], false).record(samples.model, turn));
    samples.records.iter().cloned().chain(more).collect()
}

#[test]
fn on_made_up_records() {
    let mut with_values = BTreeSet::new();
    for samples in SAMPLES.iter() {
        let (edition, mut wanted) = (samples.edition, Vec::new());
        let blocks: Vec<Vec<u8>> = records(samples).iter().map(|record| wrap(edition.category(), record)).collect();
        for block in &blocks {
            (samples.empty)()
                .read(only_block(block), false, &mut |read| {
                    let any = read.record.to_any();
                    assert_eq!(encoded(&any), read.bytes);
                    assert_eq!(roles(read.view), roles(read.record), "{edition}: {}", shown(block));
                    assert_eq!(roles(&any), roles(read.record), "{edition}: {}", shown(block));
                    with_values.extend(Role::ALL.iter().filter(|(role, _)| any.role(*role).is_some()));
                    wanted.extend(any.is_target_report().then(|| (row_of(&any), block)));
                })
                .unwrap();
        }
        let specs = Specs::load(&SpecOptions::new().edition(edition.category(), edition.as_str())).unwrap();
        let reader = Reader::new(&specs, [Source::bytes("samples", blocks.concat())]).unwrap();
        let reader = reader.options(asterix_io::Options::new().format(Some(asterix_io::Format::Raw)));
        let rows = reader.targets(Selection::all()).unwrap().filter_map(|event| match event.unwrap() {
            Event::Data(row) => Some(row),
            _ => None,
        });
        let rows: Vec<Row> = rows.collect();
        assert_eq!(rows.len(), wanted.len(), "{edition}");
        for (mut row, (wanted, block)) in rows.into_iter().zip(wanted) {
            row.clock = None;
            assert_eq!(row, wanted, "{edition}: {}", shown(block));
        }
    }
    assert_eq!(with_values.into_iter().collect::<Vec<(Role, &str)>>(), Role::ALL);
}
