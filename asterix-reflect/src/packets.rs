//! The datagrams of a reader, to be written again: cut by a filter, merged by time, or rid of their twins.

use std::collections::VecDeque;
use std::fmt;
use std::sync::{Arc, Mutex, PoisonError};

use asterix_io::{Packet, Timeline, Twins};

use crate::format::Stream;
use crate::format::raw::RawBlocks;
use crate::run::Job;
use crate::{Block, Error, Event, Notice, Reader, Selection, Setting, Totals};

/// An iterator of datagrams with their stamps and addresses, for an [`asterix_io::Writer`].
#[must_use]
pub struct Packets {
    /// It gives its inputs to the lanes, and gets their totals at the end.
    reader: Reader,
    selection: Arc<Selection>,
    merges: bool,
    twins: Option<(Twins, u64)>,
    timeline: Option<Timeline>,
    lanes: Option<Box<Lanes>>,
    /// The totals of the lanes that have ended.
    ended: Arc<Mutex<Vec<Totals>>>,
    names: Vec<String>,
    last_words: Option<VecDeque<Notice>>,
}

type Lanes = dyn Iterator<Item = (usize, Result<Packet, Break>)> + Send;

/// What comes between packets.
enum Break {
    Notice(Box<Notice>),
    Idle,
    Failed(Error),
    /// The merge has refused this input.
    Refused(asterix_io::Error),
}

impl From<asterix_io::Error> for Break {
    fn from(error: asterix_io::Error) -> Self {
        Self::Refused(error)
    }
}

impl Reader {
    /// The datagrams, each with only the selected records. With no filter nothing is decoded, so blocks that are
    /// damaged or have no spec are passed on as they are, and are no fault.
    ///
    /// ```
    /// use asterix_reflect::{Event, Reader, Selection, Source, Specs, io};
    ///
    /// let source = Source::bytes("two plots", [48, 0, 9, 0x80, 1, 2, 0x80, 1, 3]);
    /// let mut writer = io::Writer::new(Vec::new(), io::Format::Raw)?;
    /// for event in Reader::new(&Specs::bundled(), [source])?.packets(Selection::all().filter("010/SIC == 3")?)? {
    ///     if let Event::Data(packet) = event? {
    ///         writer.write(&packet)?;
    ///     }
    /// }
    /// assert_eq!(writer.finish()?, [48, 0, 6, 0x80, 1, 3]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn packets(self, selection: Selection) -> Result<Packets, Error> {
        selection.check(self.specs(), self.possible_categories())?;
        if !selection.fields.is_empty() {
            return Err(Setting::Fields.invalid("packets hold whole records".into()));
        }
        Ok(Packets {
            reader: if selection.takes_all() { self.without_choosing() } else { self },
            selection: Arc::new(selection),
            merges: false,
            twins: None,
            timeline: None,
            lanes: None,
            ended: Arc::default(),
            names: Vec::new(),
            last_words: None,
        })
    }
}

impl Packets {
    /// Reads all inputs at once, in the order of their stamps, as [`asterix_io::merge`] does.
    pub fn merged(self) -> Self {
        Self { merges: true, ..self }
    }

    /// Leaves out what a second network delivered, as [`Twins`] finds it.
    pub fn unique(self) -> Self {
        Self { twins: Some((Twins::new(), 0)), ..self }
    }

    /// Gives a date to each stamp that has none.
    pub fn dated(self, timeline: Timeline) -> Self {
        Self { timeline: Some(timeline), ..self }
    }

    /// How many packets have been left out as twins.
    pub fn twins(&self) -> u64 {
        self.twins.as_ref().map_or(0, |(_, count)| *count)
    }

    /// What was read, once the iterator has ended. Records are counted only under a filter.
    pub fn totals(&self) -> &Totals {
        self.reader.totals()
    }

    fn start(&mut self) -> Box<Lanes> {
        let readers = self.reader.split();
        self.names = readers.iter().map(|reader| reader.next_input().into()).collect();
        let (selection, ended) = (Arc::clone(&self.selection), Arc::clone(&self.ended));
        let lanes = readers.into_iter().map(move |reader| Lane {
            reader: Some(reader.into()),
            filter: (!selection.takes_all()).then(|| RawBlocks(Arc::clone(&selection))),
            kept: Stream::default(),
            gathering: None,
            ready: VecDeque::new(),
            records: 0,
            faults: 0,
            ended: Arc::clone(&ended),
        });
        if self.merges && self.names.len() > 1 {
            Box::new(asterix_io::merge(lanes))
        } else {
            Box::new(lanes.flatten().map(|item| (0, item)))
        }
    }

    fn finish(&mut self) -> Result<Vec<Notice>, Error> {
        let totals = &mut self.reader.totals;
        for lane in self.ended.lock().unwrap_or_else(PoisonError::into_inner).drain(..) {
            totals.inputs.extend(lane.inputs);
            totals.categories.extend(lane.categories);
            totals.blocks += lane.blocks;
            totals.records += lane.records;
            totals.faults += lane.faults;
        }
        totals.categories.sort_unstable();
        totals.categories.dedup();
        self.selection.finish(&self.reader)
    }
}

impl Iterator for Packets {
    type Item = Result<Event<Packet>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.lanes.is_none() {
            self.lanes = Some(self.start());
        }
        while let Some((input, item)) = self.lanes.as_mut()?.next() {
            let mut packet = match item {
                Ok(packet) => packet,
                Err(Break::Notice(notice)) => return Some(Ok(Event::Notice(*notice))),
                Err(Break::Idle) => return Some(Ok(Event::Idle)),
                Err(Break::Failed(error)) => return Some(Err(error)),
                Err(Break::Refused(error)) => return Some(Err(Error::Input(self.names[input].clone(), error))),
            };
            if let Some((twins, count)) = &mut self.twins
                && twins.is_twin(input, &packet)
            {
                *count += 1;
                continue;
            }
            if let Some((timeline, time)) = self.timeline.as_mut().zip(packet.time()) {
                packet = packet.with_time(asterix_io::Time::Unix(timeline.date(time)));
            }
            return Some(Ok(Event::Data(packet)));
        }
        if self.last_words.is_none() {
            self.last_words = Some(VecDeque::new());
            match self.finish() {
                Ok(notices) => self.last_words = Some(notices.into()),
                Err(error) => return Some(Err(error)),
            }
        }
        self.last_words.as_mut()?.pop_front().map(|notice| Ok(Event::Notice(notice)))
    }
}

impl fmt::Debug for Packets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Packets").field(&self.reader).finish()
    }
}

/// The packets of one input.
struct Lane {
    reader: Option<Box<Reader>>,
    filter: Option<RawBlocks>,
    /// What is kept of the datagram that is being gathered.
    kept: Stream,
    /// That datagram's frame number, stamp and addresses.
    gathering: Option<(u64, Packet)>,
    ready: VecDeque<Result<Packet, Break>>,
    records: u64,
    faults: u64,
    ended: Arc<Mutex<Vec<Totals>>>,
}

impl Lane {
    fn add(&mut self, block: &Block<'_>, input: &Arc<str>) {
        if self.gathering.as_ref().is_none_or(|(frame, _)| *frame != block.data.frame) {
            self.close_packet();
            self.gathering = Some((block.data.frame, block.data.with_bytes(&[]).into()));
        }
        let Some(filter) = &self.filter else { return self.kept.out.extend(block.data.bytes) };
        let task = block.task();
        let outcome = filter.work(&task, &mut self.kept, &mut self.records);
        if let Some(fault) = task.fault(input, outcome) {
            self.faults += 1;
            self.ready.push_back(Err(Break::Notice(fault.into())));
        }
    }

    fn close_packet(&mut self) {
        if let Some((_, packet)) = self.gathering.take().filter(|_| !self.kept.out.as_bytes().is_empty()) {
            self.ready.push_back(Ok(packet.with_bytes(self.kept.out.as_bytes())));
            self.kept.out.truncate(0);
        }
    }

    fn step(&mut self, reader: &mut Reader) -> Result<bool, Error> {
        let input = Arc::clone(reader.input());
        reader.step(|event| match event {
            Event::Data(block) => self.add(&block, &input),
            Event::Idle => {
                self.close_packet();
                self.ready.push_back(Err(Break::Idle));
            }
            Event::Notice(notice) => self.ready.push_back(Err(Break::Notice(notice.into()))),
        })
    }
}

impl Iterator for Lane {
    type Item = Result<Packet, Break>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.ready.is_empty() {
            let mut reader = self.reader.take()?;
            match self.step(&mut reader) {
                Ok(true) => self.reader = Some(reader),
                outcome => {
                    self.close_packet();
                    self.ready.extend(outcome.err().map(|error| Err(Break::Failed(error))));
                    reader.totals.records += self.records;
                    reader.totals.faults += self.faults;
                    self.ended.lock().unwrap_or_else(PoisonError::into_inner).push(reader.totals.clone());
                }
            }
        }
        self.ready.pop_front()
    }
}
