//! Generates the codecs for the specs in `specs/`.

fn main() -> Result<(), asterix_gen::Error> {
    asterix_gen::Generator::new("specs").with_serde(true).with_conveniences(true).build()
}
