//! CAT048, by the texts of editions 1.23 and 1.32.

use serde_json::{Value, json};

use crate::cases::{Cases, patched};

const EDITIONS: &[&str] = &["1.23", "1.27", "1.28", "1.29", "1.30", "1.31", "1.32"];

/// The pulses of a reply, of which Mode 1 has the first five.
const PULSES: [&str; 12] = ["QA4", "QA2", "QA1", "QB2", "QB1", "QB4", "QC4", "QC2", "QC1", "QD4", "QD2", "QD1"];

/// RE fields that hold an extended range of 300 NM, and an extended Mode 4 report.
const EXTENDED_RANGE: &str = "08012C00";
const EXTENDED_MODE_4: &str = "2006";

fn descriptor(detection: u8) -> Value {
    json!({"TYP": detection, "SIM": 0, "RDP": 0, "SPI": 0, "RAB": 0})
}

fn long_descriptor(extended_range: u8, mode_4: u8) -> Value {
    patched(&descriptor(2), &json!({"TST": 0, "ERR": extended_range, "XPP": 0, "ME": 0, "MI": 0, "FOEFRI": mode_4}))
}

fn track_status(last_report: u8) -> Value {
    json!({"CNF": 0, "RAD": 0, "DOU": 0, "MAH": 0, "CDM": 0, "TRE": last_report, "GHO": 0, "SUP": 0, "TCC": 0})
}

fn quality(pulses: &[&str], low: Option<&str>) -> Value {
    pulses.iter().map(|pulse| (*pulse, u8::from(low == Some(pulse)))).collect()
}

fn plot() -> Value {
    json!({"010": {"SAC": 1, "SIC": 2}, "020": descriptor(2), "040": {"RHO": 50, "THETA": 90}, "140": 100})
}

fn mode_s_plot() -> Value {
    let status = json!({"COM": 1, "STAT": 0, "SI": 0, "MSSC": 1, "ARC": 1, "AIC": 1, "B1A": 1, "B1B": 5});
    patched(&plot(), &json!({"020": descriptor(5), "220": "3C660C", "230": status}))
}

pub fn cases() -> Cases {
    let mut cases = Cases::new(48, EDITIONS, json!({}));
    for add in [every_record, positions, measurements, identity_codes, altitudes, tracks, mode_s] {
        (cases.editions, cases.base) = (EDITIONS, plot());
        add(&mut cases);
    }
    cases
}

fn every_record(cases: &mut Cases) {
    cases.required("source-required", "010");
    cases.required("descriptor-required", "020");
    cases.warning("time-required", "140", json!({"140": null}), json!({"140": 86400}));
}

fn positions(cases: &mut Cases) {
    for detection in 1..=3 {
        let broken = json!({"020": descriptor(detection), "040": null});
        cases.error("position-when-detected", "040", broken, json!({"020": descriptor(0), "040": null}));
    }
    let miss =
        |last| json!({"020": descriptor(0), "161": {"TRN": 7}, "170": track_status(last), "200": {"GSP": 0, "HDG": 0}});
    cases.warning("no-position-when-cancelled", "040", miss(1), miss(0));
    cases.accept(patched(&miss(1), &json!({"020": descriptor(2)})));

    let far = json!({"020": long_descriptor(1, 0), "040": {"RHO": 65535.0 / 256.0, "THETA": 90}, "RE": EXTENDED_RANGE});
    cases.base = patched(&plot(), &far);
    cases.error("extended-range-item-required", "020/ERR", json!({"RE": null}), json!({}));
    cases.error("extended-range-item-required", "020/ERR", json!({"RE": EXTENDED_MODE_4}), json!({}));
    cases.error("extended-range-bit-required", "020/ERR", json!({"020": long_descriptor(0, 0)}), json!({}));
    cases.error("extended-range-bit-required", "020/ERR", json!({"020": descriptor(2)}), json!({}));
    cases
        .error("position-with-extended-range", "040", json!({"040": null}), json!({}))
        .also(&["position-when-detected"]);
    cases.warning("rho-at-maximum", "040/RHO", json!({"040": {"RHO": 65534.0 / 256.0, "THETA": 90}}), json!({}));
}

fn measurements(cases: &mut Cases) {
    cases.error("no-zero-warning", "030", json!({"030": [3, 0]}), json!({"030": [3, 1]}));

    let (calculated, raw) = (json!({"D": 0, "CAL": 90}), json!([{"DOP": 9, "AMB": 80, "FRQ": 2800}]));
    cases.error(
        "one-doppler-subfield",
        "120",
        json!({"120": {"CAL": calculated, "RDS": raw}}),
        json!({"120": {"RDS": raw}}),
    );
    cases
        .error("one-doppler-subfield", "120", json!({"120": {}}), json!({"120": {"CAL": calculated}}))
        .also(&["empty-compound"]);

    let combined = |characteristics| json!({"020": descriptor(3), "130": characteristics});
    for partial in [json!({"RPD": 0}), json!({"APD": 0})] {
        cases.warning("combined-plot-differences", "130", combined(partial), combined(json!({"RPD": 0, "APD": 0})));
    }
    cases.accept(json!({"130": {"SRR": 9}}));

    cases.editions = &EDITIONS[2..];
    for code in [33, 34] {
        cases.error("anomaly-code-required", "030", json!({"030": [code]}), json!({"030": [code, 15]}));
    }
}

fn identity_codes(cases: &mut Cases) {
    let mode_4 = |result| json!({"020": long_descriptor(0, result), "RE": EXTENDED_MODE_4});
    cases.error("mode-4-reported-once", "020/FOEFRI", mode_4(1), mode_4(0));
    cases.error("mode-4-reported-once", "020/FOEFRI", mode_4(2), mode_4(3));
    cases.accept(json!({"020": long_descriptor(0, 1)}));

    for (mode, item, key, code, confidence, pulses) in [
        ("1", "055", "MODE1", json!(9), "065", &PULSES[..5]),
        ("2", "050", "MODE2", json!("1234"), "060", &PULSES[..]),
        ("3a", "070", "MODE3A", json!("1234"), "080", &PULSES[..]),
    ] {
        let reply = |detection, garbled: u8, smoothed: u8| json!({"020": descriptor(detection), item: {"V": 0, "G": garbled, "L": smoothed, key: code}});
        for detection in [0, 1] {
            let rule = format!("mode-{mode}-smoothed-without-reply");
            cases.error(&rule, &format!("{item}/L"), reply(detection, 0, 0), reply(detection, 0, 1));
        }
        cases.warning(
            &format!("mode-{mode}-smoothed-not-garbled"),
            &format!("{item}/G"),
            reply(2, 1, 1),
            reply(2, 1, 0),
        );
        for pulse in pulses {
            let [broken, kept] = [None, Some(*pulse)].map(|low| json!({confidence: quality(pulses, low)}));
            cases.error(&format!("mode-{mode}-confidence-needs-low-pulse"), confidence, broken, kept);
        }
    }
    // In Mode S the garbled bit marks an attempt at error correction.
    cases.accept(patched(&mode_s_plot(), &json!({"070": {"V": 0, "G": 1, "L": 1, "MODE3A": "1234"}})));
}

fn altitudes(cases: &mut Cases) {
    let level = |level: f64| json!({"V": 0, "G": 0, "FL": level});
    for (outside, inside) in [(-12.25, -12.0), (1267.25, 1267.0)] {
        cases.error("flight-level-range", "090/FL", json!({"090": level(outside)}), json!({"090": level(inside)}));
    }

    let mode_c =
        |not_validated: u8, low| patched(&quality(&PULSES, low), &json!({"V": not_validated, "G": 0, "MODEC": 9}));
    let [broken, kept] = [0, 1].map(|not_validated| json!({"090": level(90.0), "100": mode_c(not_validated, None)}));
    cases.error("mode-c-only-when-doubtful", "100", broken, kept);
    let undecodable = |low| json!({"030": [18], "100": mode_c(0, low)});
    cases.warning("undecodable-altitude-warning", "030", json!({"100": mode_c(0, None)}), undecodable(Some("QA1")));

    cases.base = mode_s_plot();
    for pulse in PULSES {
        cases.warning("mode-s-altitude-pulses-high", "100", undecodable(Some(pulse)), undecodable(None));
    }
}

fn tracks(cases: &mut Cases) {
    cases.base =
        patched(&plot(), &json!({"161": {"TRN": 7}, "170": track_status(0), "200": {"GSP": 0.125, "HDG": 90}}));
    cases.required("track-number-required", "161");
    cases.required("track-status-required", "170");
    cases.error("track-velocity-required", "200", json!({"200": null}), json!({"200": null, "170": track_status(1)}));
    let speed = |speed: f64| json!({"200": {"GSP": speed, "HDG": 90}});
    cases.error("ground-speed-range", "200/GSP", speed(2.0 + 1.0 / 16384.0), speed(2.0));
}

fn mode_s(cases: &mut Cases) {
    cases.base = mode_s_plot();
    let register =
        |first: u8, second: u8| json!({"250": [{"MBDATA": "00000000000000", "BDS1": first, "BDS2": second}]});
    cases.warning("register-has-own-item", "250", register(2, 0), register(2, 1));
    cases.warning("register-has-own-item", "250", register(3, 0), register(4, 0));

    let items = [("mode-s-address-required", "220"), ("mode-s-status-required", "230")];
    for (rule, item) in items {
        // Either item shows a Mode S target, even in a scan that had no Mode S reply.
        for detection in [0, 4, 5, 6, 7] {
            let kept = json!({"020": descriptor(detection)});
            cases.error(rule, item, json!({"020": descriptor(detection), item: null}), kept);
        }
    }

    // From edition 1.30 the last report of a track may leave them out.
    cases.base = patched(&mode_s_plot(), &json!({"161": {"TRN": 7}, "170": track_status(1)}));
    cases.editions = &EDITIONS[..4];
    for (rule, item) in items {
        cases.required(rule, item);
    }
    cases.editions = &EDITIONS[4..];
    cases.accept(json!({"220": null, "230": null}));
}

#[test]
fn rules() {
    cases().check();
}
