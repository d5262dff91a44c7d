//! The generated codecs, beside the hand-written baseline and other crates.

use std::hint::black_box;
use std::time::Instant;

use asterix_cats::cat048::v1_23 as cat048;
use asterix_cats::cat062::v1_21 as cat062;
use asterix_cats::{AsterixRecord, AsterixView, Encode};

use crate::baseline::{self, Plot};
use crate::data::Sample;
use crate::rounds::Rounds;
use crate::{Outcome, row};

const ROUNDS: usize = 301;
const BATCH: usize = 32;

/// One pass over a sample.
pub type Work<'a> = Box<dyn FnMut() + 'a>;

/// Nanoseconds a record for each piece of work: the median of the first, and the others in their median ratio to it.
pub fn race<const N: usize>(records: usize, mut works: [Work<'_>; N]) -> Outcome<[f64; N]> {
    let times = Rounds::run(ROUNDS, N, |work| {
        // The pass before has left another's data in the caches.
        works[work]();
        let start = Instant::now();
        works[work]();
        Ok(start.elapsed().as_secs_f64())
    })?;
    Ok(std::array::from_fn(|work| times.seconds(0) * times.ratio(work) * 1e9 / records as f64))
}

pub fn report(work: &str, time: f64, beside: Option<(&str, f64)>) {
    let ratio = match beside {
        Some((other, base)) => format!("{:.2} × {other}", time / base),
        None => String::new(),
    };
    row(work, &format!("{time:.1} ns"), &ratio);
}

pub fn run(bytes: &[u8]) -> Outcome<()> {
    let plots = Sample::of::<cat048::Record>(bytes, |_, _| true);
    if plots.records > 0 {
        check_baseline(&plots)?;
        let works = [
            walk_by_hand(&plots),
            find::<cat048::RecordView<'_>>(&plots),
            decode_by_hand(&plots),
            decode_by_hand_by_value(&plots),
            decode::<cat048::Record>(&plots),
            decode_by_value::<cat048::Record>(&plots),
        ];
        let [walk, view, by_hand, by_hand_by_value, typed, by_value] = race(plots.records, works)?;
        report(&format!("CAT048, {} records: hand-written walk", plots.records), walk, None);
        report("CAT048: views", view, Some(("hand-written walk", walk)));
        report("CAT048: hand-written decode", by_hand, None);
        report("CAT048: hand-written decode, by value", by_hand_by_value, Some(("hand-written decode", by_hand)));
        report("CAT048: typed decode into a reused record", typed, Some(("hand-written decode", by_hand)));
        report("CAT048: typed decode, by value", by_value, Some(("hand-written decode", by_hand)));
        report_encoding::<cat048::Record>("CAT048", &plots)?;
    }
    let tracks = Sample::of::<cat062::Record>(bytes, |_, _| true);
    if tracks.records > 0 {
        let works = [
            find::<cat062::RecordView<'_>>(&tracks),
            decode::<cat062::Record>(&tracks),
            decode_by_value::<cat062::Record>(&tracks),
        ];
        let [view, typed, by_value] = race(tracks.records, works)?;
        report(&format!("CAT062, {} records: views", tracks.records), view, None);
        report("CAT062: typed decode into a reused record", typed, None);
        report("CAT062: typed decode, by value", by_value, None);
        report_encoding::<cat062::Record>("CAT062", &tracks)?;
    }
    Ok(())
}

/// A yardstick that skipped work would flatter nobody, so it is held against the generated decoder first.
fn check_baseline(sample: &Sample<'_>) -> Outcome<()> {
    let mut plot = Plot::default();
    for block in &sample.blocks {
        let mut rest = block.body();
        for view in block.views::<cat048::RecordView<'_>>() {
            let view = view?;
            let after = &rest[view.as_bytes().len()..];
            let agrees = baseline::walk(rest) == Some(after)
                && baseline::decode(rest, &mut plot) == Some(after)
                && plot.source == view.data_source().map(|source| (source.sac, source.sic))
                && plot.time == view.time_of_day().map(|time| time.raw())
                && plot.polar == view.measured_position().map(|position| (position.rho.raw(), position.theta.raw()))
                && plot.level
                    == view.flight_level().map(|level| (level.not_validated, level.garbled, level.level.raw()))
                && plot.address == view.aircraft_address().map(|address| address.get())
                && plot.registers.len() == view.mode_s_registers().len()
                && plot.track_number == view.track_number().map(|track| track.number);
            if !agrees {
                return Err(format!("the baseline misreads the block at byte {}", block.offset()).into());
            }
            rest = after;
        }
    }
    Ok(())
}

fn walk_by_hand<'a>(sample: &'a Sample<'_>) -> Work<'a> {
    Box::new(|| {
        for block in &sample.blocks {
            let mut rest = block.body();
            while !rest.is_empty() {
                let after = baseline::walk(rest).unwrap_or_default();
                black_box(&rest[..rest.len() - after.len()]);
                rest = after;
            }
        }
    })
}

fn decode_by_hand<'a>(sample: &'a Sample<'_>) -> Work<'a> {
    let mut plot = Plot::default();
    Box::new(move || {
        for block in &sample.blocks {
            let mut rest = block.body();
            while !rest.is_empty() {
                rest = baseline::decode(rest, &mut plot).unwrap_or_default();
                black_box(&plot);
            }
        }
    })
}

/// A new struct for each record, whose lists are allocated and freed: what no iterator of records can avoid.
fn decode_by_hand_by_value<'a>(sample: &'a Sample<'_>) -> Work<'a> {
    Box::new(|| {
        for block in &sample.blocks {
            let mut rest = block.body();
            while !rest.is_empty() {
                let mut plot = Plot::default();
                rest = baseline::decode(rest, &mut plot).unwrap_or_default();
                black_box(&plot);
            }
        }
    })
}

fn find<'a, V: AsterixView<'a>>(sample: &'a Sample<'a>) -> Work<'a> {
    Box::new(|| {
        for block in &sample.blocks {
            for view in block.views::<V>().flatten() {
                black_box(view.as_bytes());
            }
        }
    })
}

pub fn decode<'a, R: AsterixRecord + 'a>(sample: &'a Sample<'_>) -> Work<'a> {
    let mut record = R::default();
    Box::new(move || {
        for block in &sample.blocks {
            let mut records = block.records();
            while let Ok(true) = records.read_into(&mut record) {
                black_box(&record);
            }
        }
    })
}

fn decode_by_value<'a, R: AsterixRecord>(sample: &'a Sample<'_>) -> Work<'a> {
    Box::new(|| {
        for block in &sample.blocks {
            for record in block.records::<R>() {
                black_box(&record);
            }
        }
    })
}

/// Decodes `batch` records at a time, so that they are in the cache, and gives each to `then`.
fn in_batches<'a, R: AsterixRecord + 'a>(sample: &'a Sample<'_>, batch: usize, then: fn(&R, &mut Vec<u8>)) -> Work<'a> {
    let (mut decoded, mut out) = (Vec::from_iter((0..batch).map(|_| R::default())), Vec::new());
    Box::new(move || {
        let mut filled = 0;
        for block in &sample.blocks {
            let mut records = block.records();
            while let Ok(true) = records.read_into(&mut decoded[filled]) {
                filled += 1;
                if filled == batch {
                    decoded.iter().for_each(|record| then(record, &mut out));
                    filled = 0;
                }
            }
        }
        decoded[..filled].iter().for_each(|record| then(record, &mut out));
    })
}

/// Encoding is the time to decode and encode, less the time to decode. With a record at a time, as in a proxy, it includes
/// what the two cost each other in the processor's caches of code.
fn report_encoding<R: AsterixRecord>(name: &str, sample: &Sample<'_>) -> Outcome<()> {
    let pass: fn(&R, &mut Vec<u8>) = |record, _| _ = black_box(record);
    let encode: fn(&R, &mut Vec<u8>) = |record, out| {
        out.clear();
        black_box((record.encode(out).is_ok(), &out));
    };
    let works = [(1, pass), (1, encode), (BATCH, pass), (BATCH, encode)];
    let [typed, in_turn, read, batched] =
        race(sample.records, works.map(|(batch, then)| in_batches(sample, batch, then)))?;
    report(&format!("{name}: typed encode"), batched - read, Some(("typed decode", typed)));
    report(&format!("{name}: typed encode, in turn with decoding"), in_turn - typed, Some(("typed decode", typed)));
    Ok(())
}
