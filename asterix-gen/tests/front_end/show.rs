//! Listings of a catalogue, an edition and an item.

use asterix_gen::internals::describe::{self, Subject};
use asterix_gen::internals::model::Catalogue;
use asterix_gen::internals::{Sources, bundled_categories};

use crate::support::{changed, compile, item};

fn buoys() -> Catalogue {
    let mut files = changed("{ set: 040, title: Range, doc: From the shore., section: 5.2.4, correction: Not in km. }");
    files.push("{ category: 250, ref: 1.0, compound: [unused, { id: LMP, title: Lamp, bits: 8 }] }".to_owned());
    files.push("{ category: 250, sp: acme, fixed: [{ id: KEY, bits: 5 }, { spare: 3 }] }".to_owned());
    compile(&files).unwrap()
}

fn show(catalogue: &Catalogue, name: &str, path: Option<&str>) -> Result<String, String> {
    describe::show(describe::select(catalogue, name)?, path)
}

#[test]
fn overviews() {
    let catalogue = buoys();
    let texts = ["250", "250=ref", "250=sp-acme"].map(|name| show(&catalogue, name, None).unwrap());
    insta::assert_snapshot!(describe::list(&catalogue) + "\n" + &texts.join("\n"));
}

#[test]
fn items() {
    let catalogue = buoys();
    let texts = ["020", "040", "130", "150/V"].map(|path| show(&catalogue, "250", Some(path)).unwrap());
    insta::assert_snapshot!(texts.join("\n"));
}

#[test]
fn names_are_taken_as_people_type_them() {
    let catalogue = buoys();
    for (name, path) in [("CAT250", "40"), ("250=1.1", "I250/040"), ("250", "range")] {
        assert!(show(&catalogue, name, Some(path)).unwrap().starts_with("I250/040 Range (CAT250 1.1)"));
    }
    for (name, path, words) in [
        ("buoys", None, "names no category"),
        ("251", None, "no spec describes CAT251"),
        ("250=1.2", None, "it has 1.0, 1.1, ref-1.0, sp-acme. The nearest is 1.1"),
        ("250=ref-1.7", None, "The nearest is ref-1.0"),
        ("250", Some("130/TEMP"), "did you mean `TMP`?"),
        ("250", Some(""), "has no ``"),
    ] {
        let error = show(&catalogue, name, path).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn every_bundled_item_is_shown_with_all_its_fields() {
    let mut sources = Sources::new();
    sources.add_bundled(&bundled_categories());
    let catalogue = sources.compile().unwrap();
    for subject in Subject::all(&catalogue) {
        for item in subject.items() {
            let text = describe::show(subject, Some(&item.id)).unwrap();
            let mut fields = vec![item];
            while let Some(field) = fields.pop() {
                assert!(text.contains(&format!("{}: ", field.name)), "{} is not in:\n{text}", field.name);
                fields.extend(field.children());
            }
        }
    }
}

#[test]
fn angles_have_their_lsb_as_standards_write_it() {
    for lsb in ["360/2^16", "360/2^7", "180/2^23", "180/2^31", "0.1"] {
        let catalogue = compile(&[item(&format!("{{ bits: 32, lsb: {lsb}, unit: deg }}"))]).unwrap();
        assert_eq!(describe::wire_form(&catalogue.editions[0].items[0]), format!("32 bits, LSB {lsb} deg"));
    }
}

#[test]
fn the_nearest_edition_has_the_same_first_number() {
    let nearest = |wanted| describe::nearest_edition(wanted, ["0.26", "1.9", "1.21", "1.23", "acme"]);
    assert_eq!(["1.14", "1.20", "1.22", "1.40", "0.1"].map(nearest), ["1.9", "1.21", "1.23", "1.23", "0.26"].map(Some));
    assert_eq!(["2.0", "acm", "1", ""].map(nearest), [None; 4]);
}
