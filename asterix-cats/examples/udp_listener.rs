//! Listens to a radar's mixed CAT034 and CAT048 feed, and prints north crossings and plots.
//!
//! `udp_listener 127.0.0.1:8600`

use std::error::Error;
use std::io::{self, Write};
use std::net::UdpSocket;

use asterix_cats::cat034::v1_29::MessageType;
use asterix_cats::{AnyRecord, Decoded, Decoder, Edition};

fn main() -> Result<(), Box<dyn Error>> {
    let socket = UdpSocket::bind(std::env::args().nth(1).ok_or("usage: udp_listener ADDRESS:PORT")?)?;
    let decoder = Decoder::new([Edition::Cat034V1_29, Edition::Cat048V1_23]);
    loop {
        print_datagram(&socket, &decoder, &mut io::stdout())?;
    }
}

fn print_datagram(socket: &UdpSocket, decoder: &Decoder, out: &mut impl Write) -> io::Result<()> {
    let mut datagram = [0; 65_536];
    let length = socket.recv(&mut datagram)?;
    for item in decoder.decode(&datagram[..length]) {
        match item {
            Ok(Decoded::Record(AnyRecord::Cat034V1_29(message)))
                if message.message_type == Some(MessageType::NorthMarker) =>
            {
                writeln!(out, "north")?;
            }
            Ok(Decoded::Record(AnyRecord::Cat048V1_23(plot))) => {
                if let Some(position) = plot.measured_position {
                    writeln!(out, "plot at {:.1}, {:.1}", position.rho, position.theta)?;
                }
            }
            Ok(_) => {}
            Err(error) => writeln!(out, "error: {error}")?,
        }
    }
    Ok(())
}

#[test]
fn a_damaged_block_costs_only_itself() {
    let socket = UdpSocket::bind("127.0.0.1:0").unwrap();
    let north = [34, 0, 7, 0xC0, 0, 1, 1];
    let cut_short = [48, 0, 6, 0x10, 0x0A, 0x80];
    let plot = [48, 0, 8, 0x10, 0x0A, 0x80, 0x40, 0x00];
    socket.send_to(&[&north[..], &cut_short, &plot].concat(), socket.local_addr().unwrap()).unwrap();

    let mut out = Vec::new();
    print_datagram(&socket, &Decoder::new([Edition::Cat034V1_29, Edition::Cat048V1_23]), &mut out).unwrap();
    assert_eq!(
        String::from_utf8(out).unwrap(),
        "north\nerror: CAT048 1.23, I048/040 at byte 11: cut short: 4 octets needed, 2 left\nplot at 10.5 NM, 90.0°\n"
    );
}
