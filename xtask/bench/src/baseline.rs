//! The yardstick: CAT048 1.23 by hand, in safe Rust, with every field and every bounds check.
//!
//! It does less than the generated code: it keeps no spare bits or unknown extents, and an error says nothing.

// The fields are written for the benchmark to observe, and most are never read.
#![allow(dead_code)]

#[derive(Default)]
pub struct Plot {
    pub source: Option<(u8, u8)>,
    pub time: Option<u32>,
    descriptor: Option<Descriptor>,
    descriptor_extent: Option<DescriptorExtent>,
    pub polar: Option<(u16, u16)>,
    mode_3a: Option<Reply>,
    pub level: Option<(bool, bool, i16)>,
    characteristics: [Option<u8>; 7],
    pub address: Option<u32>,
    identity: Option<u64>,
    pub registers: Vec<([u8; 7], u8, u8)>,
    pub track_number: Option<u16>,
    cartesian: Option<(i16, i16)>,
    velocity: Option<(u16, u16)>,
    status: Option<Status>,
    status_extent: Option<[bool; 4]>,
    quality: Option<[u8; 4]>,
    warnings: Vec<u8>,
    mode_3a_confidence: Option<u16>,
    mode_c: Option<(bool, bool, u16, u16)>,
    height: Option<i16>,
    doppler: Option<(bool, i16)>,
    raw_doppler: Vec<[u16; 3]>,
    transponder: Option<Transponder>,
    advisory: Option<[u8; 7]>,
    mode_1: Option<Reply>,
    mode_2: Option<Reply>,
    mode_1_confidence: Option<u8>,
    mode_2_confidence: Option<u16>,
    special: Vec<u8>,
    reserved: Vec<u8>,
}

struct Descriptor {
    detection: u8,
    simulated: bool,
    chain_2: bool,
    spi: bool,
    monitor: bool,
}

struct DescriptorExtent {
    test: bool,
    extended_range: bool,
    x_pulse: bool,
    emergency: bool,
    military: bool,
    mode_4: u8,
}

struct Reply {
    not_validated: bool,
    garbled: bool,
    smoothed: bool,
    code: u16,
}

struct Status {
    tentative: bool,
    sensors: u8,
    doubtful: bool,
    turning: bool,
    trend: u8,
}

struct Transponder {
    communications: u8,
    status: u8,
    ii_only: bool,
    specific_services: bool,
    fine_altitude: bool,
    identification: bool,
    b1a: bool,
    b1b: u8,
}

struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    #[inline(always)]
    fn array<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (head, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(*head)
    }

    #[inline(always)]
    fn u8(&mut self) -> Option<u8> {
        self.array().map(u8::from_be_bytes)
    }

    #[inline(always)]
    fn u16(&mut self) -> Option<u16> {
        self.array().map(u16::from_be_bytes)
    }

    #[inline(always)]
    fn u24(&mut self) -> Option<u32> {
        self.array().map(|[a, b, c]| u32::from_be_bytes([0, a, b, c]))
    }

    #[inline(always)]
    fn pair(&mut self) -> Option<(u16, u16)> {
        self.array().map(|[a, b, c, d]| (u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d])))
    }

    #[inline(always)]
    fn counted<const N: usize>(&mut self) -> Option<&'a [[u8; N]]> {
        let length = usize::from(self.u8()?) * N;
        Some(self.0.split_off(..length)?.as_chunks().0)
    }

    #[inline(always)]
    fn explicit(&mut self) -> Option<&'a [u8]> {
        let length: usize = self.u8()?.checked_sub(1)?.into();
        self.0.split_off(..length)
    }

    /// Steps over what follows an octet, while FX is set.
    #[inline(always)]
    fn skip_extents(&mut self, mut octet: u8) -> Option<()> {
        while octet & 1 != 0 {
            octet = self.u8()?;
        }
        Some(())
    }

    /// Steps over presence octets that must be empty.
    #[inline(always)]
    fn skip_padding(&mut self, mut octet: u8) -> Option<()> {
        while octet & 1 != 0 {
            octet = self.u8().filter(|octet| *octet <= 1)?;
        }
        Some(())
    }

    #[inline(always)]
    fn presence(&mut self) -> Option<u8> {
        let octet = self.u8()?;
        self.skip_padding(octet).map(|()| octet)
    }

    #[inline(always)]
    fn fspec(&mut self) -> Option<[u8; 4]> {
        let mut fspec: [u8; 4] = [0; 4];
        for octet in &mut fspec {
            *octet = self.u8()?;
            if *octet & 1 == 0 {
                break;
            }
        }
        self.skip_padding(fspec[3]).map(|()| fspec)
    }
}

#[inline(always)]
fn bit(word: impl Into<u16>, index: u32) -> bool {
    word.into() >> index & 1 != 0
}

#[inline(always)]
fn reply(word: u16) -> Reply {
    Reply { not_validated: bit(word, 15), garbled: bit(word, 14), smoothed: bit(word, 13), code: word & 0xFFF }
}

/// The value if its presence bit is set; leaves the function if it cannot be read.
macro_rules! when {
    ($octet:expr, $bit:expr, $value:expr) => {
        if bit($octet, $bit) { Some($value?) } else { None }
    };
}

/// Decodes one record over `plot`, and returns what follows it.
pub fn decode<'a>(bytes: &'a [u8], plot: &mut Plot) -> Option<&'a [u8]> {
    let mut at = Cursor(bytes);
    let [first, second, third, fourth] = at.fspec()?;

    plot.source = when!(first, 7, at.array().map(|[sac, sic]| (sac, sic)));
    plot.time = when!(first, 6, at.u24());
    (plot.descriptor, plot.descriptor_extent) = (None, None);
    if bit(first, 5) {
        let o = at.u8()?;
        plot.descriptor = Some(Descriptor {
            detection: o >> 5,
            simulated: bit(o, 4),
            chain_2: bit(o, 3),
            spi: bit(o, 2),
            monitor: bit(o, 1),
        });
        if bit(o, 0) {
            let o = at.u8()?;
            plot.descriptor_extent = Some(DescriptorExtent {
                test: bit(o, 7),
                extended_range: bit(o, 6),
                x_pulse: bit(o, 5),
                emergency: bit(o, 4),
                military: bit(o, 3),
                mode_4: o >> 1 & 3,
            });
            at.skip_extents(o)?;
        }
    }
    plot.polar = when!(first, 4, at.pair());
    plot.mode_3a = when!(first, 3, at.u16().map(reply));
    plot.level = when!(first, 2, at.u16().map(|w| (bit(w, 15), bit(w, 14), (w << 2) as i16 >> 2)));
    plot.characteristics = [None; 7];
    if bit(first, 1) {
        let sent = at.presence()?;
        for index in 0..7 {
            plot.characteristics[index] = when!(sent, 7 - index as u32, at.u8());
        }
    }

    plot.address = when!(second, 7, at.u24());
    plot.identity = when!(second, 6, at.array().map(|[a, b, c, d, e, f]| u64::from_be_bytes([0, 0, a, b, c, d, e, f])));
    plot.registers.clear();
    if bit(second, 5) {
        plot.registers.extend(at.counted::<8>()?.iter().map(|&[data @ .., number]| (data, number >> 4, number & 15)));
    }
    plot.track_number = when!(second, 4, at.u16().map(|w| w & 0xFFF));
    plot.cartesian = when!(second, 3, at.pair().map(|(x, y)| (x as i16, y as i16)));
    plot.velocity = when!(second, 2, at.pair());
    (plot.status, plot.status_extent) = (None, None);
    if bit(second, 1) {
        let o = at.u8()?;
        plot.status = Some(Status {
            tentative: bit(o, 7),
            sensors: o >> 5 & 3,
            doubtful: bit(o, 4),
            turning: bit(o, 3),
            trend: o >> 1 & 3,
        });
        if bit(o, 0) {
            let o = at.u8()?;
            plot.status_extent = Some([bit(o, 7), bit(o, 6), bit(o, 5), bit(o, 4)]);
            at.skip_extents(o)?;
        }
    }

    plot.quality = when!(third, 7, at.array());
    plot.warnings.clear();
    let mut more = bit(third, 6);
    while more {
        let o = at.u8()?;
        plot.warnings.push(o >> 1);
        more = bit(o, 0);
    }
    plot.mode_3a_confidence = when!(third, 5, at.u16().map(|w| w & 0xFFF));
    plot.mode_c = when!(third, 4, at.pair().map(|(w, quality)| (bit(w, 15), bit(w, 14), w & 0xFFF, quality & 0xFFF)));
    plot.height = when!(third, 3, at.u16().map(|w| (w << 2) as i16 >> 2));
    plot.doppler = None;
    plot.raw_doppler.clear();
    if bit(third, 2) {
        let sent = at.presence().filter(|sent| sent & 0x3E == 0)?;
        plot.doppler = when!(sent, 7, at.u16().map(|w| (bit(w, 15), (w << 6) as i16 >> 6)));
        if bit(sent, 6) {
            plot.raw_doppler.extend(
                at.counted::<6>()?.iter().map(|&[a, b, c, d, e, f]| [[a, b], [c, d], [e, f]].map(u16::from_be_bytes)),
            );
        }
    }
    plot.transponder = when!(
        third,
        1,
        at.array().map(|[a, b]| Transponder {
            communications: a >> 5,
            status: a >> 2 & 7,
            ii_only: bit(a, 1),
            specific_services: bit(b, 7),
            fine_altitude: bit(b, 6),
            identification: bit(b, 5),
            b1a: bit(b, 4),
            b1b: b & 15,
        })
    );

    plot.advisory = when!(fourth, 7, at.array());
    plot.mode_1 = when!(fourth, 6, at.u8().map(|o| Reply { code: u16::from(o & 31), ..reply(u16::from(o) << 8) }));
    plot.mode_2 = when!(fourth, 5, at.u16().map(reply));
    plot.mode_1_confidence = when!(fourth, 4, at.u8().map(|o| o & 31));
    plot.mode_2_confidence = when!(fourth, 3, at.u16().map(|w| w & 0xFFF));
    for (index, contents) in [(2, &mut plot.special), (1, &mut plot.reserved)] {
        contents.clear();
        if bit(fourth, index) {
            contents.extend_from_slice(at.explicit()?);
        }
    }
    Some(at.0)
}

/// Finds the end of one record, and returns what follows it.
#[inline]
pub fn walk(bytes: &[u8]) -> Option<&[u8]> {
    let mut at = Cursor(bytes);
    let [first, second, third, fourth] = at.fspec()?;
    let size = |octet: u8, index: u32, octets: usize| usize::from(bit(octet, index)) * octets;

    at.0.split_off(..size(first, 7, 2) + size(first, 6, 3))?;
    at.skip_extents(bit(first, 5).into())?;
    at.0.split_off(..size(first, 4, 4) + size(first, 3, 2) + size(first, 2, 2))?;
    let subfields: usize = if bit(first, 1) { (at.presence()? >> 1).count_ones() as usize } else { 0 };
    at.0.split_off(..subfields + size(second, 7, 3) + size(second, 6, 6))?;
    if bit(second, 5) {
        at.counted::<8>()?;
    }
    at.0.split_off(..size(second, 4, 2) + size(second, 3, 4) + size(second, 2, 4))?;
    at.skip_extents(bit(second, 1).into())?;
    if third == 0 {
        return Some(at.0);
    }
    at.0.split_off(..size(third, 7, 4))?;
    at.skip_extents(bit(third, 6).into())?;
    at.0.split_off(..size(third, 5, 2) + size(third, 4, 4) + size(third, 3, 2))?;
    if bit(third, 2) {
        let sent = at.presence().filter(|sent| sent & 0x3E == 0)?;
        at.0.split_off(..size(sent, 7, 2))?;
        if bit(sent, 6) {
            at.counted::<6>()?;
        }
    }
    at.0.split_off(..size(third, 1, 2))?;
    if fourth == 0 {
        return Some(at.0);
    }
    at.0.split_off(
        ..size(fourth, 7, 7) + size(fourth, 6, 1) + size(fourth, 5, 2) + size(fourth, 4, 1) + size(fourth, 3, 2),
    )?;
    for index in [2, 1] {
        if bit(fourth, index) {
            at.explicit()?;
        }
    }
    Some(at.0)
}
