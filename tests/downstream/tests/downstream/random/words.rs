//! Names and prose chosen to break generated code.

/// Keywords, what generated code and the prelude name, and the methods that lints and traits know.
pub const NAMES: &str = "
    as async await box break const crate dyn else enum extern false fn for gen if impl in let loop macro macro_rules
    match mod move mut pub raw ref return safe self Self static struct super trait true try type union unsafe use where
    yield 3DH 0 1_2 1e5 0x10 007 NO null a_b_c x y T F R N
    Option Some None Result Ok Err Vec Box String Default From Into Clone Copy Debug Eq PartialEq Hash Ord Sized Send
    Drop Iterator Fn Error Value Format Item Output Range Display Serialize Deserialize
    Record RecordView RandomField Uap Expansion SpecialPurpose Unlisted Extent1 Extent2 List Bytes Packed Padding
    u8 u16 u32 u64 i8 i16 i32 i64 i128 usize f64 bool str char core std alloc rt serde common definitions
    asterix_runtime cat200 v1_0 clippy rustdoc derive doc inline allow test main
    as_bytes item_bytes item_range to_record locate padding random_fields spare unknown_extents extent1 extent2
    clear slots is_sent is_some sent holding read write skip pack unpack decode encode encode_block validate category
    read_sp write_sp read_re uap selector selectors selector1 select to_raw from_raw raw_from_input from_input to_value to_visitor key visitor
    from_bytes to_bytes code from_code name nearest first_part walk FIELD UNIT SCALE MIN MAX RULES
    value values bits octets object record reader walker out input fields parts more ends case item frn id
    clone clone_from default drop eq ne cmp hash fmt into from try_into map get new len is_empty next iter into_iter
    to_string to_owned as_ref borrow deref add not neg from_str type_id";

/// Names that are, or nearly are, the same in Rust.
pub const TWINS: &[&str] = &[
    "level_1 level1 Level1 LEVEL_1 level__1",
    "a_b ab aB AB a__b a_b_",
    "l_1_5 l_15 l1_5 l15",
    "type type_ Type TYPE",
    "3dh 3DH n3dh 3_dh",
    "record record_value RecordValue Record",
    "self self_value self_ unlisted unlisted_value",
    "speed raw_speed set_speed Speed",
    "extent1 extent_1 extent1_value extent01",
];

/// Markdown, HTML, Rust comments and characters that the compiler refuses.
#[rustfmt::skip]
pub const PROSE: &[&str] = &[
    "[Missing]", "[`Missing`]", "[a](b)", "[a]: b", "![a](b)", "[^1]", "[", "]", "x[0]", "<b>", "</div>", "<!--", "<T>",
    "<script>", "&amp;", "```", "```rust\npanic!()\n```", "~~~\npanic!()\n~~~", "\n\n    panic!()\n\n", "\tpanic!()", "`",
    "http://example.com", "<https://example.com>", "www.example.com", "\\", "\\n", "\\u{0}", "\"", "'", "\"#", "*/", "/*",
    "//", "/", "!", "{}", "{0", "#", "# Safety", "- ", "+ ", "* ", "1. ", "2) ", "> ", "---", "===", "| a | b |", "$x$",
    "_a_", "\u{202e}", "\u{2066}", "\u{200f}", "\u{200b}", "\u{feff}", "\u{2028}", "\u{a0}", "\0", "\u{1b}[2J", "\r",
    "\r\n", "\n", "    ", "é", "中", "🛩", "plain words", "fn main() {}", "",
];
