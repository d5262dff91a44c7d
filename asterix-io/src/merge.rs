//! Several inputs as one, in the order of their time stamps.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::time::{DAY, duration, nanos, nearest};
use crate::{Error, Packet, Time, Timeline};

/// Interleaves inputs by time, holding one packet of each. Every item comes with the index of its input, and the
/// packets of one input keep their order.
///
/// Beside an input with dates, times of day are given the nearest date. Otherwise the inputs are taken to begin on one
/// day, or on both sides of a midnight if they begin over 12 hours apart. An input with no stamps, or with only the time
/// since its own start, ends the merge with [`Error::Unordered`].
///
/// ```no_run
/// for (_, packet) in asterix_io::merge([asterix_io::open("north.pcap")?, asterix_io::open("south.ff")?]) {
///     println!("{:?}", packet?.time());
/// }
/// # Ok::<(), asterix_io::Error>(())
/// ```
pub fn merge<I, E>(inputs: impl IntoIterator<Item = I>) -> Merge<I>
where
    I: Iterator<Item = Result<Packet, E>>,
    E: From<Error>,
{
    let lane = |input| Lane { input, next: None, timeline: Timeline::default(), position: 0 };
    let lanes: Vec<_> = inputs.into_iter().map(lane).collect();
    Merge { empty: (0..lanes.len()).rev().collect(), lanes, order: BinaryHeap::new(), has_dates: None }
}

/// The iterator of [`merge`].
#[derive(Debug)]
pub struct Merge<I> {
    lanes: Vec<Lane<I>>,
    /// The lanes whose next packet is yet to be read.
    empty: Vec<usize>,
    order: BinaryHeap<Reverse<(i128, usize)>>,
    /// `None` until the first packet of every input has been seen.
    has_dates: Option<bool>,
}

#[derive(Debug)]
struct Lane<I> {
    input: I,
    next: Option<Packet>,
    timeline: Timeline,
    /// That of its latest stamp, which a packet with none shares.
    position: i128,
}

impl<I> Merge<I> {
    /// Puts all inputs on one clock, or says which cannot be.
    fn align(&mut self) -> Result<(), usize> {
        let (mut dated, mut undated) = (Vec::new(), Vec::new());
        for (index, lane) in self.lanes.iter().enumerate() {
            match lane.next.as_ref().map(Packet::time) {
                Some(Some(Time::Unix(time))) => dated.push(nanos(time)),
                Some(Some(Time::OfDay { since_midnight, .. })) => undated.push((nanos(since_midnight), index)),
                Some(_) if self.lanes.len() > 1 => return Err(index),
                _ => {}
            }
        }
        undated.sort_unstable();
        let evening = undated.windows(2).find(|pair| pair[1].0 - pair[0].0 > DAY / 2).map(|pair| pair[1].0);
        for (start, index) in undated {
            self.lanes[index].timeline = Timeline::starting(match dated.iter().min() {
                Some(date) => date + nearest(start - date) - start,
                None => DAY * i128::from(evening.is_some_and(|evening| start < evening)),
            });
        }
        self.has_dates = Some(!dated.is_empty());
        (0..self.lanes.len()).for_each(|index| self.enter(index));
        Ok(())
    }

    /// Gives the next packet of a lane its turn.
    fn enter(&mut self, index: usize) {
        let lane = &mut self.lanes[index];
        let Some(mut packet) = lane.next.take() else { return };
        if let Some(time) = packet.time() {
            lane.position = lane.timeline.position(time);
            if self.has_dates == Some(true) {
                packet = packet.with_time(Time::Unix(duration(lane.position)));
            }
        }
        lane.next = Some(packet);
        self.order.push(Reverse((lane.position, index)));
    }
}

impl<I: Iterator<Item = Result<Packet, E>>, E: From<Error>> Iterator for Merge<I> {
    type Item = (usize, Result<Packet, E>);

    fn next(&mut self) -> Option<Self::Item> {
        while let Some(&index) = self.empty.last() {
            match self.lanes[index].input.next().transpose() {
                Ok(packet) => self.lanes[index].next = packet,
                Err(error) => return Some((index, Err(error))),
            }
            self.empty.pop();
            if self.has_dates.is_some() {
                self.enter(index);
            }
        }
        if self.has_dates.is_none()
            && let Err(index) = self.align()
        {
            self.lanes.clear();
            return Some((index, Err(Error::Unordered.into())));
        }
        let Reverse((_, index)) = self.order.pop()?;
        self.empty.push(index);
        Some((index, Ok(self.lanes[index].next.take()?)))
    }
}
