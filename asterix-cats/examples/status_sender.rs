//! Sends a CAT025 status report every second.
//!
//! `status_sender 127.0.0.1:8600`

use std::error::Error;
use std::net::{Ipv4Addr, UdpSocket};
use std::time::{Duration, SystemTime};

use asterix_cats::cat025::v1_3::message_type::Kind;
use asterix_cats::cat025::v1_3::status::OverallState;
use asterix_cats::cat025::v1_3::{DataSource, ErrorCode, MessageType, Record, Status, TimeOfDay};

fn main() -> Result<(), Box<dyn Error>> {
    let socket = UdpSocket::bind((Ipv4Addr::UNSPECIFIED, 0))?;
    socket.connect(std::env::args().nth(1).ok_or("usage: status_sender HOST:PORT")?)?;
    loop {
        let seconds_today = SystemTime::UNIX_EPOCH.elapsed()?.as_secs() % 86_400;
        send_report(&socket, seconds_today as f64, &[])?;
        std::thread::sleep(Duration::from_secs(1));
    }
}

fn send_report(socket: &UdpSocket, seconds_today: f64, faults: &[ErrorCode]) -> Result<(), Box<dyn Error>> {
    let overall_state = if faults.is_empty() { OverallState::Running } else { OverallState::Degraded };
    let report = Record {
        data_source: Some(DataSource { sac: 0, sic: 1 }),
        message_type: Some(MessageType { kind: Kind::ServiceAndSystemStatus, event_driven: false }),
        service_id: Some(7),
        time_of_day: Some(TimeOfDay::from_seconds(seconds_today)?),
        status: Some(Status { overall_state, ..Status::default() }),
        error_codes: faults.into(),
        ..Record::default()
    };
    if let Some(finding) = report.validate().first() {
        return Err(finding.to_string().into());
    }
    socket.send(&report.encode_block_to_vec()?)?;
    Ok(())
}

#[test]
fn a_sound_report_is_sent_and_an_unsound_one_is_not() {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    socket.connect(socket.local_addr().unwrap()).unwrap();
    assert!(send_report(&socket, 2.0, &[ErrorCode::NoError]).unwrap_err().to_string().contains("I025/105"));
    send_report(&socket, 2.0, &[ErrorCode::TimeSourceCoasting]).unwrap();

    let mut datagram = [0; 100];
    let length = socket.recv(&mut datagram).unwrap();
    assert_eq!(datagram[..length], [25, 0, 15, 0xD7, 0x80, 0, 1, 0x02, 7, 0, 1, 0, 0x04, 1, 3]);
}
