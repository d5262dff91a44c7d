//! Flies a few aircraft in circles, and sends their ADS-B reports (CAT021) and tracks (CAT062) every second.
//!
//! `simulator 127.0.0.1:8600`
//!
//! The model works in SI units. Each value names its unit, and the field's own type is inferred.

use std::error::Error;
use std::net::{Ipv4Addr, UdpSocket};
use std::time::{Duration, SystemTime};

use asterix_cats::cat021::v2_7 as adsb;
use asterix_cats::cat062::v1_21 as tracks;
use asterix_cats::common::DataSource;
use asterix_cats::units::{Degrees, Metres, MetresPerSecond, Radians, Seconds};
use asterix_cats::{Address, Callsign, DatagramWriter, EncodeError};

const STATION: DataSource = DataSource { sac: 0, sic: 1 };
const TRACKER: DataSource = DataSource { sac: 0, sic: 2 };
const METRES_A_DEGREE: f64 = 111_195.0;
const RADIANS_A_SECOND: f64 = 0.01;

struct Aircraft {
    number: u16,
    address: Address,
    callsign: Callsign,
    latitude: f64,
    longitude: f64,
    /// In metres.
    altitude: f64,
    /// In metres a second.
    speed: f64,
    /// In radians from north. It grows with every circle flown.
    track: f64,
    /// In seconds.
    flown: f64,
}

fn main() -> Result<(), Box<dyn Error>> {
    let socket = UdpSocket::bind((Ipv4Addr::UNSPECIFIED, 0))?;
    let receiver = std::env::args().nth(1).ok_or("usage: simulator HOST:PORT")?;
    let mut fleet = (1..=40).map(Aircraft::new).collect::<Result<Vec<_>, _>>()?;
    let mut writer = DatagramWriter::new(1400);
    loop {
        report(&fleet, SystemTime::UNIX_EPOCH.elapsed()?.into(), &mut writer)?;
        for datagram in writer.datagrams() {
            socket.send_to(datagram, &receiver)?;
        }
        writer.clear();
        std::thread::sleep(Duration::from_secs(1));
        fleet.iter_mut().for_each(Aircraft::fly_for_a_second);
    }
}

fn report(fleet: &[Aircraft], now: Seconds, writer: &mut DatagramWriter) -> Result<(), EncodeError> {
    fleet.iter().try_for_each(|aircraft| writer.push(&aircraft.adsb_report(now)?))?;
    fleet.iter().try_for_each(|aircraft| writer.push(&aircraft.track(now)?))
}

impl Aircraft {
    fn new(number: u16) -> Result<Self, EncodeError> {
        let step = f64::from(number);
        Ok(Self {
            number,
            address: Address::new(0xF0_0000 + u32::from(number))?,
            callsign: format!("SIM{number:03}").parse()?,
            latitude: 45.0 + step / 50.0,
            longitude: 10.0 - step / 50.0,
            altitude: 304.8 * step,
            speed: 120.0 + 3.0 * step,
            track: step,
            flown: 0.0,
        })
    }

    /// East and north.
    fn velocity(&self) -> (f64, f64) {
        (self.speed * self.track.sin(), self.speed * self.track.cos())
    }

    fn fly_for_a_second(&mut self) {
        let (east, north) = self.velocity();
        self.latitude += north / METRES_A_DEGREE;
        self.longitude += east / METRES_A_DEGREE / self.latitude.to_radians().cos();
        self.track += RADIANS_A_SECOND;
        self.flown += 1.0;
    }

    fn adsb_report(&self, now: Seconds) -> Result<adsb::Record, EncodeError> {
        let mut report = adsb::Record {
            data_source: Some(STATION),
            position_reception_time: Some(now.wrapping()?),
            velocity_reception_time: Some(now.wrapping()?),
            aircraft_address: Some(self.address),
            aircraft_id: Some(self.callsign),
            wgs84_position: Some(adsb::ReportedWgs84Position {
                latitude: Degrees(self.latitude).nearest()?,
                longitude: Degrees(self.longitude).wrapping()?,
            }),
            flight_level: Some(Metres(self.altitude).nearest()?),
            polar_velocity: Some(adsb::PolarVelocity {
                range_exceeded: false,
                ground_speed: MetresPerSecond(self.speed).nearest()?,
                track_angle: Radians(self.track).wrapping()?,
            }),
            quality: Some(Default::default()),
            mops_version: Some(Default::default()),
            ..Default::default()
        };
        report.descriptor.get_or_insert_default().set_simulated(true);
        Ok(report)
    }

    fn track(&self, now: Seconds) -> Result<tracks::Record, EncodeError> {
        let (east, north) = self.velocity();
        let mut track = tracks::Record {
            data_source: Some(TRACKER),
            time_of_day: Some(now.wrapping()?),
            track_number: Some(self.number),
            wgs84_position: Some(tracks::TrackWgs84Position {
                latitude: Degrees(self.latitude).nearest()?,
                longitude: Degrees(self.longitude).wrapping()?,
            }),
            cartesian_velocity: Some(tracks::TrackVelocity {
                vx: MetresPerSecond(east).nearest()?,
                vy: MetresPerSecond(north).nearest()?,
            }),
            flight_level: Some(Metres(self.altitude).nearest()?),
            ..Default::default()
        };
        track.aircraft_data.aircraft_address = Some(self.address);
        track.aircraft_data.aircraft_id = Some(self.callsign);
        track.update_ages.track = Some(Seconds(self.flown).saturating()?);
        track.track_status.get_or_insert_default().set_simulated(true);
        Ok(track)
    }
}

#[test]
fn an_old_track_that_has_circled_to_due_north_is_sent_at_midnight() -> Result<(), Box<dyn Error>> {
    let aircraft = Aircraft { track: 719.998_f64.to_radians(), flown: 3600.0, ..Aircraft::new(35)? };
    let now = Seconds(20_000.0 * 86_400.0 - 0.001);
    let (report, track) = (aircraft.adsb_report(now)?, aircraft.track(now)?);
    assert_eq!(report.polar_velocity.unwrap().track_angle.degrees(), 0.0);
    assert_eq!((track.time_of_day.unwrap().seconds(), track.update_ages.track.unwrap().seconds()), (0.0, 63.75));
    assert_eq!((track.flight_level.unwrap().feet(), track.cartesian_velocity.unwrap().vy.raw()), (35_000.0, 900));
    assert_eq!((report.validate(), track.validate()), (vec![], vec![]));
    Ok(())
}

#[test]
fn a_fleet_fills_several_datagrams_and_none_is_too_large() -> Result<(), Box<dyn Error>> {
    use asterix_cats::{Decoder, Edition};

    let mut writer = DatagramWriter::new(1400);
    report(&(1..=40).map(Aircraft::new).collect::<Result<Vec<_>, _>>()?, Seconds(0.0), &mut writer)?;
    assert!(writer.datagrams().len() > 1 && writer.datagrams().all(|datagram| datagram.len() <= 1400));
    let decoder = Decoder::new([Edition::Cat021V2_7, Edition::Cat062V1_21]);
    assert_eq!(writer.datagrams().flat_map(|datagram| decoder.decode(datagram)).flatten().count(), 80);
    Ok(())
}
