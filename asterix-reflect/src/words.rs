//! Text that is safe to show, and counts in words.

use std::borrow::Cow;

use asterix_runtime::Ascii;
use asterix_runtime::support::trim_padding;

/// Text with each control character, C1 included, written as `\xNN`. Names and messages can hold text from the data,
/// and a terminal would obey it.
///
/// ```
/// assert_eq!(asterix_reflect::printable("a\x1b[2Jb"), r"a\x1B[2Jb");
/// ```
pub fn printable(text: &str) -> Cow<'_, str> {
    escape_controls(text, "\\x")
}

/// The same for one line of JSON, whose strings may hold DEL and the C1 controls.
pub fn printable_json(json: &str) -> Cow<'_, str> {
    escape_controls(json, "\\u00")
}

fn escape_controls<'a>(text: &'a str, prefix: &str) -> Cow<'a, str> {
    if !text.contains(char::is_control) {
        return text.into();
    }
    let shown = |c: char| if c.is_control() { format!("{prefix}{:02X}", u32::from(c)) } else { c.into() };
    text.chars().map(shown).collect::<String>().into()
}

/// A count with its noun, such as `1 block` or `2 blocks`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Senders by their SAC and SIC, in a sentence.
pub(crate) fn named(senders: &[Option<(u8, u8)>]) -> String {
    const MOST_NAMED: usize = 40;
    let name = |sender: &Option<(u8, u8)>| sender.map_or("(not sent)".to_owned(), |(sac, sic)| format!("{sac}/{sic}"));
    let mut names: Vec<String> = senders.iter().take(MOST_NAMED).map(name).collect();
    names.extend((senders.len() > MOST_NAMED).then(|| format!("{} more", senders.len() - MOST_NAMED)));
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { format!("SAC/SIC {last}") } else { format!("SAC/SIC {} and {last}", names.join(", ")) }
}

/// The start of a sentence about so many reports.
pub(crate) fn have(reports: u64) -> String {
    if reports == 1 { "1 report has".to_owned() } else { format!("{reports} reports have") }
}

/// The characters as they were sent, without padding. `Display` would escape the controls among them.
pub fn latin1<const N: usize>(text: &Ascii<N>) -> impl Iterator<Item = char> {
    trim_padding(&text.0).iter().copied().map(char::from)
}
