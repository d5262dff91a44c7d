//! Fuzz targets. `tests/fuzz/run` builds and runs them; `FUZZ_TARGET` names the one to use.

#![cfg_attr(feature = "libfuzzer", no_main)]

mod blocks;
mod input;
mod text;

use std::sync::LazyLock;

use asterix_reflect::Specs;

static SPECS: LazyLock<Specs> = LazyLock::new(Specs::bundled);
static TARGET: LazyLock<String> = LazyLock::new(|| std::env::var("FUZZ_TARGET").expect("FUZZ_TARGET names a target"));

fn run(data: &[u8]) {
    match TARGET.as_str() {
        "generated" => blocks::generated(data),
        "interpreted" => blocks::interpreted(data),
        "json" => text::json(data),
        "where" => text::filter(data),
        "spec" => text::spec(data),
        other => assert!(input::run(other, data), "there is no target `{other}`"),
    }
}

#[cfg(feature = "libfuzzer")]
libfuzzer_sys::fuzz_target!(|data: &[u8]| run(data));

#[cfg(not(feature = "libfuzzer"))]
fn main() -> std::io::Result<()> {
    std::env::args_os().skip(1).try_for_each(|path| std::fs::read(path).map(|data| run(&data)))
}
