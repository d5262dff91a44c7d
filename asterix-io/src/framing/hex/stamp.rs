//! A time stamp before the data, as logs and capture tools print it.

use std::time::Duration;

use jiff::Timestamp;

use crate::Time;

/// The stamp that opens `line`, and where the rest begins. A date and time with no zone is taken as UTC.
pub fn split(line: &str) -> Option<(Time, usize)> {
    let text = line.trim_start_matches([' ', '\t', '[', '(', '"', '\'']);
    let (time, rest) = dated(text).or_else(|| of_day(text)).or_else(|| since_1970(text))?;
    // Without this, it is the start of hex with colons or of a long run of digits.
    let is_closed = rest.starts_with([' ', '\t', ']', ')', '"', '\'', ',', ';', '|']) || rest.starts_with(": ");
    let rest =
        rest.trim_start_matches([']', ')', '"', '\'']).trim_start_matches([' ', '\t', ',', ';', ':', '|', '>', '-']);
    is_closed.then_some((time, line.len() - rest.len()))
}

/// What follows `pattern` in `text`, where `0` stands for any digit and `-` for that or a slash.
fn after<'a>(text: &'a str, pattern: &str) -> Option<&'a str> {
    let fits = |(wanted, found): (u8, u8)| match wanted {
        b'0' => found.is_ascii_digit(),
        b'-' => matches!(found, b'-' | b'/'),
        _ => wanted == found,
    };
    text.get(pattern.len()..).filter(|_| pattern.bytes().zip(text.bytes()).all(fits))
}

/// A fraction of a second, which may be absent.
fn fraction(text: &str) -> (Duration, &str) {
    let digits = text.bytes().skip(1).take_while(u8::is_ascii_digit).count();
    // After a comma, digits may as well be the data. Loggers that use one write milliseconds and then a space.
    if !(text.starts_with('.') && digits > 0 || after(text, ",000 ").is_some()) {
        return (Duration::ZERO, text);
    }
    let nanos =
        text[1..=digits].bytes().chain([b'0'; 9]).take(9).fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0'));
    (Duration::from_nanos(nanos), &text[digits + 1..])
}

fn of_day(text: &str) -> Option<(Time, &str)> {
    let (fraction, rest) = fraction(after(text, "00:00:00")?);
    let field = |at: usize, limit: u64| text[at..at + 2].parse::<u64>().ok().filter(|value| *value <= limit);
    let seconds = field(0, 23)? * 3600 + field(3, 59)? * 60 + field(6, 60)?;
    Some((Time::OfDay { day: 0, since_midnight: Duration::from_secs(seconds) + fraction }, rest))
}

fn dated(text: &str) -> Option<(Time, &str)> {
    let clock = after(text, "0000-00-00")?.strip_prefix(['T', ' '])?;
    let (fraction, rest) = fraction(after(clock, "00:00:00")?);
    let signed = rest.trim_start_matches(' ').strip_prefix('+').or_else(|| rest.strip_prefix('-'));
    let (zone, rest) = match signed.and_then(|zone| after(zone, "00:00").or(after(zone, "0000")).or(after(zone, "00")))
    {
        Some(after_zone) => (rest[..rest.len() - after_zone.len()].trim_start(), after_zone),
        None => ("Z", rest.strip_prefix('Z').or(rest.strip_prefix(" UTC")).unwrap_or(rest)),
    };
    let stamp: Timestamp = format!("{}T{}{zone}", text[..10].replace('/', "-"), &clock[..8]).parse().ok()?;
    Some((Time::Unix(Duration::from_secs(stamp.as_second().try_into().ok()?) + fraction), rest))
}

/// Ten digits of seconds, or thirteen of milliseconds.
fn since_1970(text: &str) -> Option<(Time, &str)> {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    let (whole, (fraction, rest)) = match digits.len() {
        10 => (Duration::from_secs(digits.parse().ok()?), fraction(rest)),
        13 => (Duration::from_millis(digits.parse().ok()?), (Duration::ZERO, rest)),
        _ => return None,
    };
    Some((Time::Unix(whole + fraction), rest))
}
