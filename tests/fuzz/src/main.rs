//! Fuzz targets. `tests/fuzz/run` builds and runs them; `FUZZ_TARGET` names the one to use.

#![cfg_attr(feature = "libfuzzer", no_main)]

mod blocks;
mod text;

use std::sync::LazyLock;

use asterix_io::Format;
use asterix_reflect::Specs;

static SPECS: LazyLock<Specs> = LazyLock::new(Specs::bundled);
static TARGET: LazyLock<String> = LazyLock::new(|| std::env::var("FUZZ_TARGET").expect("FUZZ_TARGET names a target"));

fn run(data: &[u8]) {
    match TARGET.as_str() {
        "generated" => blocks::generated(data),
        "interpreted" => blocks::interpreted(data),
        "auto" => blocks::framing(None, data),
        "raw" => blocks::framing(Format::Raw, data),
        "hex" => blocks::framing(Format::Hex, data),
        "pcap" => blocks::framing(Format::Pcap, data),
        "final" => blocks::framing(Format::Final, data),
        "rff" => blocks::framing(Format::Rff, data),
        "oradis" => blocks::framing(Format::Oradis, data),
        // Without the header, nearly every input would end inside it.
        "gps" => blocks::framing(Format::Gps, &[&[0; 2200], data].concat()),
        "json" => text::json(data),
        "where" => text::filter(data),
        "spec" => text::spec(data),
        other => panic!("there is no target `{other}`"),
    }
}

#[cfg(feature = "libfuzzer")]
libfuzzer_sys::fuzz_target!(|data: &[u8]| run(data));

#[cfg(not(feature = "libfuzzer"))]
fn main() -> std::io::Result<()> {
    std::env::args_os().skip(1).try_for_each(|path| std::fs::read(path).map(|data| run(&data)))
}
