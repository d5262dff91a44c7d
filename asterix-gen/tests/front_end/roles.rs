//! Roles as a spec's author meets them. Their values are tested where they are evaluated.

use asterix_gen::internals::model::{Catalogue, Edition, Place, Role, SourceValue, Takes};
use asterix_gen::internals::{Code, Sources, bundled_categories, describe};

use crate::support::{BASE, compile, compile_with_bundled, refused};

fn with_roles(roles: &str) -> String {
    format!("{BASE}roles: {{ {roles} }}\n")
}

fn sources<'a>(edition: &'a Edition, role: &str) -> Vec<&'a str> {
    let own = edition.roles.sources.iter().filter(|source| source.role.name == role);
    own.map(|source| source.text.as_str()).collect()
}

fn own(catalogue: &Catalogue) -> &Edition {
    catalogue.editions.iter().rfind(|edition| !edition.header.bundled).unwrap()
}

fn vendor(text: &str) -> Catalogue {
    compile_with_bundled(&[format!("category: 48\nedition: acme\nextends: \"1.23\"\n{text}")]).unwrap()
}

/// Mistakes that give [`Code::BadRole`], and the words that help.
pub fn mistakes() -> Vec<(Vec<String>, &'static str)> {
    [
        ("rnage: 040", "did you mean `range`?"),
        ("address: 040", "did you mean `icao24`?"),
        ("ias: 150/V/metric", "did you mean `IAS`?"),
        ("range: 041", "there is no `041` on the path `041`"),
        ("groundspeed: 040", "one of these units: m/s, NM/s, kt, ft/min"),
        ("range: 130/TMP", "one of these units: m, km, NM, ft, FL"),
        ("sac: 010", "end the path with one of: SAC, SIC"),
        ("groundspeed: 150/V", "end the path with one of: metric"),
        ("sic: 130/WAV/H", "an unsigned integer of up to 8 bits"),
        ("callsign: 040", "up to eight characters"),
        ("onground: 020/TYP", "a flag, or"),
        ("range: { from: 040, when: any_set(020) }", "a role cannot have this condition"),
        ("range: { from: 040, when: 150/V == 1 }", "a role cannot have this condition"),
    ]
    .map(|(roles, words)| (vec![with_roles(roles)], words))
    .into()
}

#[test]
fn a_source_of_the_wrong_form_is_refused() {
    refused(&[with_roles("range: { when: present(040) }")], &[Code::MissingKey]);
    refused(&[with_roles("range: { from: 040, value: true }")], &[Code::Conflict]);
    refused(&[with_roles("range: { form: 040 }")], &[Code::UnknownKey]);
    refused(&[with_roles("onground: { value: maybe }")], &[Code::BadValue]);
    refused(&[with_roles("range: []")], &[Code::BadValue]);
    refused(&[with_roles("target: 020/TYP == sunk")], &[Code::BadRule]);
    refused(&[with_roles("range: 040").replace("lsb: 1/256", "lsb: fine")], &[Code::BadValue]);
}

#[test]
fn units_convert_by_a_fraction_in_lowest_terms() {
    let catalogue = compile(&[with_roles("range: 040, x: 040, groundspeed: 150/V/metric, altitude: 040")]).unwrap();
    let values: Vec<SourceValue> = own(&catalogue).roles.sources.iter().map(|source| source.value).collect();
    let range = Place { holder: 0, offset: 0, bits: 16, signed: false, stride: 0 };
    let speed = Place { holder: 1, offset: 1, bits: 7, ..range };
    let wanted = [
        // 1852 / 256 / 0.3048
        SourceValue::Number(range, 289_375.0, 12_192.0),
        SourceValue::Number(speed, 900.0, 463.0),
        SourceValue::Number(range, 1.0, 256.0),
        SourceValue::Number(range, 463.0, 64.0),
        SourceValue::Constant(true),
    ];
    assert_eq!(values, wanted);
}

#[test]
fn records_are_target_reports_if_a_role_describes_one() {
    let targets = |roles: &str| sources(own(&compile(&[with_roles(roles)]).unwrap()), "target").concat();
    assert_eq!(targets("sac: 010/SAC, site_height: 040"), "");
    assert_eq!(targets("range: 040"), "every record");
    assert_eq!(targets("range: 040, target: 020/TYP == periodic"), "a record when 020/TYP == periodic");
}

#[test]
fn a_later_edition_inherits_role_by_role() {
    let base = with_roles("sac: 010/SAC, sic: 010/SIC, range: 040");
    let later = |text: &str| [base.clone(), format!("category: 250\nedition: \"1.1\"\nextends: \"1.0\"\n{text}")];
    let catalogue = compile(&later("roles: { sic: 010/SAC, range: ~ }")).unwrap();
    let roles = ["sac", "sic", "range"].map(|role| sources(own(&catalogue), role).concat());
    assert_eq!(roles, ["010/SAC", "010/SAC", ""]);
    assert!(own(&compile(&later("roles: ~")).unwrap()).roles.sources.is_empty());
    refused(&later("changes: [{ set: 040, unit: s }]"), &[Code::BadRole]);
}

#[test]
fn a_bundled_role_lapses_where_a_user_removes_or_replaces_its_field() {
    let catalogue = vendor(
        "items: { 220: { name: serial_number, bits: 24 } }\n\
         changes: [{ remove: 200 }, { replace: 090/G, with: [{ spare: 1 }] },\n\
         { replace: 040/THETA, with: [{ id: THETA, name: elevation, bits: 16, lsb: 0.001, unit: deg }] }]",
    );
    for role in ["icao24", "altitude", "azimuth"] {
        assert_eq!(sources(own(&catalogue), role), [""; 0], "{role}");
    }
    assert_eq!(sources(own(&catalogue), "groundspeed"), ["250/GS"]);
    assert_eq!(sources(own(&catalogue), "range").len(), 1);
}

#[test]
fn a_field_that_a_user_edits_or_maps_anew_has_its_role() {
    let catalogue = vendor(
        "items: { 220: { name: address, bits: 24 } }\nroles: { icao24: 220 }\n\
         changes: [{ set: 040/RHO, name: distance, lsb: 1/128 }]",
    );
    assert_eq!(sources(own(&catalogue), "icao24"), ["220"]);
    let range = own(&catalogue).roles.sources.iter().find(|source| source.role.name == "range").unwrap();
    assert!(matches!(range.value, SourceValue::Number(_, 1.0, 128.0)), "{range:?}");
}

#[test]
fn the_contents_of_a_field_get_their_roles_in_their_own_file() {
    let text = "category: 48\nedition: acme\nextends: \"1.23\"\nroles: { range: RE/ERR }";
    let mistake = compile_with_bundled(&[text]).unwrap_err().to_string();
    assert!(mistake.contains("give the role in the file of the REF edition"), "{mistake}");
    let catalogue = vendor("");
    assert_eq!(own(&catalogue).default_layouts[0].roles.sources[0].path, "RE/ERR");
}

#[test]
fn the_page_names_every_role_and_its_example_is_shown() {
    let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/specs/roles.md")).unwrap();
    for role in Role::ALL {
        assert!(page.contains(&format!("`{}`", role.name)), "{}", role.name);
    }
    let catalogue = compile_with_bundled(&[page.split("```").nth(1).unwrap().trim_start_matches("yaml")]).unwrap();
    let subject = describe::select(&catalogue, "250").unwrap();
    let shown = describe::show(subject, None).unwrap();
    assert!(shown.contains("\nlatitude   deg   131/LAT\n                 else 130/LAT\n"), "{shown}");
    assert!(describe::show(subject, Some("250")).unwrap().contains("\nRoles\n  IAS  250/IAS\n"));
}

#[test]
fn every_bundled_edition_is_mapped() {
    let mut sources_of_all = Sources::new();
    sources_of_all.add_bundled(&bundled_categories());
    for edition in sources_of_all.compile().unwrap().editions {
        let has = |role: &str| !sources(&edition, role).is_empty();
        let (category, label) = (edition.header.category, &edition.header.label);
        assert!(category == 150 || has("sac") && has("sic") && (has("seconds") || has("truncated_seconds")), "{label}");
        assert!(has("target") || ![1, 10, 11, 15, 20, 21, 48, 62].contains(&category), "{label}");
        assert!(!has("target") || has("latitude") || has("range") || has("x"), "{label}");
        assert_eq!(has("site_latitude"), [19, 34].contains(&category), "{label}");
    }
    assert_eq!(Role::ALL.last().map(|role| role.takes), Some(Takes::Condition));
}
