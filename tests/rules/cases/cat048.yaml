# CAT048, by the texts of editions 1.16, 1.23, 1.31 and 1.32, and of REF edition 1.9.

- base: &plot
    "010": { SAC: 1, SIC: 2 }
    "020": &descriptor { TYP: 2, SIM: 0, RDP: 0, SPI: 0, RAB: 0 }
    "040": { RHO: 50, THETA: 90 }
    "140": 100
  cases:
    - { error: source-required, field: "010", broken: { "010": ~ } }
    - { error: descriptor-required, field: "020", broken: { "020": ~ } }
    - { warning: time-required, field: "140", broken: { "140": ~ }, kept: { "140": 86400 } }
    - { error: position-when-detected, field: "040", broken: { 020/TYP: 1, "040": ~ }, kept: { 020/TYP: 0, "040": ~ } }
    - { error: position-when-detected, field: "040", broken: { 020/TYP: 3, "040": ~ } }
    - { error: no-zero-warning, field: "030", broken: { "030": [3, 0] }, kept: { "030": [3, 1] } }
    - error: one-doppler-subfield
      field: "120"
      broken: { 120/CAL: { D: 0, CAL: 90 }, 120/RDS: [{ DOP: 9, AMB: 80, FRQ: 2800 }] }
      kept: { 120/RDS: [{ DOP: 9, AMB: 80, FRQ: 2800 }] }
    - { error: one-doppler-subfield, field: "120", broken: { "120": {} }, also: [empty-compound], kept: { 120/CAL: { D: 0, CAL: 90 } } }
    - { warning: combined-plot-differences, field: "130", broken: { 020/TYP: 3, 130/RPD: 0 }, kept: { 020/TYP: 3, 130/RPD: 0, 130/APD: 0 } }
    - { warning: combined-plot-differences, field: "130", broken: { 020/TYP: 3, 130/APD: 0 }, kept: { 130/SRR: 9 } }

- editions: "1.28.."
  base: *plot
  cases:
    - { error: anomaly-code-required, field: "030", broken: { "030": [33] }, kept: { "030": [33, 15] } }
    - { error: anomaly-code-required, field: "030", broken: { "030": [34] }, kept: { "030": [34, 15] } }

# What findings cite
- { editions: "1.15..1.16", base: *plot, cases: [{ error: source-required, field: "010", broken: { "010": ~ }, cites: CAT048 1.16 §5.2.1 }] }
- { editions: "1.21..1.30", base: *plot, cases: [{ error: source-required, field: "010", broken: { "010": ~ }, cites: CAT048 1.23 §5.2.1 }] }
- { editions: "1.28..1.31", base: *plot, cases: [{ error: anomaly-code-required, field: "030", broken: { "030": [33] }, cites: CAT048 1.31 §5.2.3 }] }
- { editions: "1.27", base: *plot, cases: [{ warning: unlisted-code, field: "030", broken: { "030": [32] }, cites: "CAT048 1.27, I048/030" }] }

# Identity codes

- base: { <<: *plot, "055": { V: 0, G: 0, L: 1, MODE1: 9 }, "065": { QA4: 1, QA2: 0, QA1: 0, QB2: 0, QB1: 0 } }
  cases:
    - { error: mode-1-smoothed-without-reply, field: 055/L, broken: { 020/TYP: 0, 055/L: 0 }, kept: { 020/TYP: 0 } }
    - { error: mode-1-smoothed-without-reply, field: 055/L, broken: { 020/TYP: 1, 055/L: 0 }, kept: { 020/TYP: 1 } }
    - { warning: mode-1-smoothed-not-garbled, field: 055/G, broken: { 055/G: 1 }, kept: { 055/G: 1, 055/L: 0 } }
    - { error: mode-1-confidence-needs-low-pulse, field: "065", broken: { 065/QA4: 0 }, kept: { 065/QA4: 0, 065/QB1: 1 } }

- base: { <<: *plot, "050": { V: 0, G: 0, L: 1, MODE2: "1234" }, "060": { QA4: 1, QA2: 0, QA1: 0, QB2: 0, QB1: 0, QB4: 0, QC4: 0, QC2: 0, QC1: 0, QD4: 0, QD2: 0, QD1: 0 } }
  cases:
    - { error: mode-2-smoothed-without-reply, field: 050/L, broken: { 020/TYP: 0, 050/L: 0 }, kept: { 020/TYP: 0 } }
    - { error: mode-2-smoothed-without-reply, field: 050/L, broken: { 020/TYP: 1, 050/L: 0 }, kept: { 020/TYP: 1 } }
    - { warning: mode-2-smoothed-not-garbled, field: 050/G, broken: { 050/G: 1 }, kept: { 050/G: 1, 050/L: 0 } }
    - { error: mode-2-confidence-needs-low-pulse, field: "060", broken: { 060/QA4: 0 }, kept: { 060/QA4: 0, 060/QB1: 1 } }

- base: { <<: *plot, "070": { V: 0, G: 0, L: 1, MODE3A: "1234" }, "080": { QA4: 1, QA2: 0, QA1: 0, QB2: 0, QB1: 0, QB4: 0, QC4: 0, QC2: 0, QC1: 0, QD4: 0, QD2: 0, QD1: 0 } }
  cases:
    - { error: mode-3a-smoothed-without-reply, field: 070/L, broken: { 020/TYP: 0, 070/L: 0 }, kept: { 020/TYP: 0 } }
    - { error: mode-3a-smoothed-without-reply, field: 070/L, broken: { 020/TYP: 1, 070/L: 0 }, kept: { 020/TYP: 1 } }
    - { warning: mode-3a-smoothed-not-garbled, field: 070/G, broken: { 070/G: 1 }, kept: { 070/G: 1, 070/L: 0 } }
    - { error: mode-3a-confidence-needs-low-pulse, field: "080", broken: { 080/QA4: 0 }, kept: { 080/QA4: 0, 080/QB1: 1 } }

# Altitude
- base:
    <<: *plot
    "090": { V: 0, G: 0, FL: 90 }
    "100": &mode_c { V: 1, G: 0, MODEC: 9, QA4: 0, QA2: 0, QA1: 0, QB2: 0, QB1: 0, QB4: 0, QC4: 0, QC2: 0, QC1: 0, QD4: 0, QD2: 0, QD1: 0 }
  cases:
    - { error: flight-level-range, field: 090/FL, broken: { 090/FL: -12.25 }, kept: { 090/FL: -12 } }
    - { error: flight-level-range, field: 090/FL, broken: { 090/FL: 1267.25 }, kept: { 090/FL: 1267 } }
    - { error: mode-c-only-when-doubtful, field: "100", broken: { 100/V: 0 } }
    - { warning: undecodable-altitude-warning, field: "030", broken: { 100/V: 0, "090": ~ }, kept: { 100/V: 0, 100/QA1: 1, "090": ~, "030": [18] } }

# Tracks
- base: &track
    <<: *plot
    "161": { TRN: 7 }
    "170": { CNF: 0, RAD: 0, DOU: 0, MAH: 0, CDM: 0, TRE: 0, GHO: 0, SUP: 0, TCC: 0 }
    "200": { GSP: 0.125, HDG: 90 }
  cases:
    - { error: track-number-required, field: "161", broken: { "161": ~ } }
    - { error: track-status-required, field: "170", broken: { "170": ~ } }
    - { error: track-velocity-required, field: "200", broken: { "200": ~ }, kept: { "200": ~, 170/TRE: 1 } }
    - { error: ground-speed-range, field: 200/GSP, broken: { 200/GSP: 2.00006103515625 }, kept: { 200/GSP: 2 } }
    - { warning: no-position-when-cancelled, field: "040", broken: { 020/TYP: 0, 170/TRE: 1 }, kept: { 020/TYP: 0 } }

# Mode S. Edition 1.15 has no SI bit.
- editions: "1.15"
  base: { <<: *track, 020/TYP: 5, "220": 3C660C, "230": &old_status { COM: 1, STAT: 0, MSSC: 1, ARC: 1, AIC: 1, B1A: 1, B1B: 5 } }
  cases: &mode_s
    - { error: mode-s-address-required, field: "220", broken: { "220": ~ } }
    - { error: mode-s-status-required, field: "230", broken: { "230": ~ } }
    - { error: mode-s-address-required, field: "220", broken: { 020/TYP: 4, "220": ~, "230": ~ }, also: [mode-s-status-required] }
    # Either item shows a Mode S target, even in a scan that had no Mode S reply.
    - { error: mode-s-address-required, field: "220", broken: { 020/TYP: 0, "220": ~ }, kept: { 020/TYP: 0 } }
    - { error: mode-s-status-required, field: "230", broken: { 020/TYP: 0, "230": ~ } }
    # The garbled bit marks an attempt at error correction, also in a track that is coasting.
    - { kept: { "070": { V: 0, G: 1, L: 1, MODE3A: "1234" } } }
    - { kept: { "070": { V: 0, G: 1, L: 1, MODE3A: "1234" }, 020/TYP: 0 } }
    - warning: register-has-own-item
      field: "250"
      broken: { "250": [{ MBDATA: &data "00000000000000", BDS1: 2, BDS2: 0 }, { MBDATA: *data, BDS1: 4, BDS2: 4 }] }
      kept: { "250": [{ MBDATA: *data, BDS1: 2, BDS2: 1 }, { MBDATA: *data, BDS1: 4, BDS2: 0 }] }
    - { warning: register-has-own-item, field: "250", broken: { "250": [{ MBDATA: *data, BDS1: 3, BDS2: 0 }] } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QA4: 1 }, kept: { "030": [18], "100": *mode_c } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QA2: 1 } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QA1: 1 } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QB2: 1 } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QB1: 1 } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QB4: 1 } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QC4: 1 } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QC2: 1 } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QC1: 1 } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QD4: 1 } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QD2: 1 } }
    - { warning: mode-s-altitude-pulses-high, field: "100", broken: { "030": [18], "100": *mode_c, 100/QD1: 1 } }
- editions: "1.16.."
  base: &mode_s_track { <<: *track, 020/TYP: 5, "220": 3C660C, "230": { <<: *old_status, SI: 0 } }
  cases: *mode_s

# From edition 1.30 the last report of a track may leave out the address and the status.
- editions: "1.16..1.29"
  base: { <<: *mode_s_track, 170/TRE: 1 }
  cases:
    - { error: mode-s-address-required, field: "220", broken: { "220": ~ } }
    - { error: mode-s-status-required, field: "230", broken: { "230": ~ } }
- editions: "1.30.."
  base: { <<: *mode_s_track, 170/TRE: 1 }
  cases: [{ kept: { "220": ~, "230": ~ } }]

# The first extent of the descriptor, and the RE field
- editions: "1.23.."
  refs: "1.9.."
  base: &long { <<: *plot, "020": { <<: *descriptor, TST: 0, XPP: 0, ME: 0, MI: 0, FOEFRI: 0, ERR: 0 } }
  cases: &mode_4
    - { error: mode-4-reported-once, field: 020/FOEFRI, broken: { 020/FOEFRI: 1, RE: "2006" }, kept: { RE: "2006" } }
    - { error: mode-4-reported-once, field: 020/FOEFRI, broken: { 020/FOEFRI: 2, RE: "2006" }, kept: { 020/FOEFRI: 3, RE: "2006" } }
    - { kept: { 020/FOEFRI: 1 } }
- editions: "1.21"
  base: &without_err { <<: *long, 020/ERR: ~ }
  cases: *mode_4
- editions: "1.21"
  base: *without_err
  cases:
    - { error: x-pulse-bit-required, field: 020/XPP, broken: { RE: "800204" }, kept: { RE: "800204", 020/XPP: 1 } }

- editions: "1.23.."
  refs: "1.9.."
  base: { <<: *long, 020/ERR: 1, 040/RHO: 255.99609375, RE: { ERR: 300 } }
  cases:
    - { error: extended-range-item-required, field: 020/ERR, broken: { RE: ~ } }
    - { error: extended-range-item-required, field: 020/ERR, broken: { RE: "2006" } }
    - { error: extended-range-bit-required, field: 020/ERR, broken: { 020/ERR: 0 } }
    - { error: extended-range-bit-required, field: 020/ERR, broken: { "020": *descriptor } }
    - { error: position-with-extended-range, field: "040", broken: { "040": ~ }, also: [position-when-detected] }
    - { warning: rho-at-maximum, field: 040/RHO, broken: { 040/RHO: 255.9921875 } }
    - { error: range, field: RE/ERR, broken: { RE/ERR: 100 }, kept: { RE/ERR: 256.00390625 } }

- refs: "1.9.."
  editions: "1.23.."
  base: { <<: *long, 020/XPP: 1, RE: { MD5: { SUM: &summary { M5: 1, ID: 1, DA: 1, M1: 0, M2: 0, M3: 0, MC: 0 }, XP: &no_x_pulse { XP: 0, X5: 0, XC: 0, X3: 0, X2: 0, X1: 0 }, GA: { RES: 1, GA: 1000 } } } }
  cases:
    - { warning: md5-summary-expected, field: RE/MD5/SUM, broken: { RE/MD5/SUM: ~ }, kept: { RE/MD5/SUM: ~, RE/MD5/GA: ~ }, cites: CAT048 REF 1.9 §2.3 }
    - { error: md5-pin-x-pulse, field: RE/MD5/XP, broken: { RE/MD5/XP/XP: 1 }, kept: { RE/MD5/XP/XP: 1, RE/MD5/XP/X5: 1 } }
    - { error: md5-x-pulse-source, field: RE/MD5/XP, broken: { RE/MD5/XP/X5: 1 }, kept: { RE/MD5/XP/X5: 1, RE/MD5/XP/X2: 1 } }
    - { kept: { RE/MD5/XP/X5: 1, RE/MD5/XP/X3: 1 } }
    - { error: x-pulse-bit-required, field: 020/XPP, broken: { 020/XPP: 0, RE/MD5/XP/X3: 1 }, kept: { 020/XPP: 0, RE/MD5/XP/XC: 1 } }

# Code 53 is 101 and 11; the extended code's B4 pulse and last two digits are free.
- editions: "1.27.."
  base: { <<: *plot, "055": { V: 0, G: 0, L: 0, MODE1: 23 }, RE: { MD5: { EM1: { V: 1, G: 0, L: 0, EM1: "5300" } } } }
  cases:
    - { error: mode-1-agrees-with-md5, field: "055", broken: { RE/MD5/EM1/EM1: "4300" }, kept: { RE/MD5/EM1/EM1: "5777" } }
    - { error: mode-1-agrees-with-md5, field: "055", broken: { RE/MD5/EM1/EM1: "5200" }, kept: { RE/MD5/EM1/V: 0 } }
    - { error: mode-1-agrees-with-md5, field: "055", broken: { 055/G: 1 }, kept: { 055/G: 1, RE/MD5/EM1/G: 1 } }
    - { error: mode-1-agrees-with-md5, field: "055", broken: { 055/L: 1 }, kept: { "055": ~ } }

- refs: "1.9.."
  editions: "1.23.."
  base: { <<: *long, 020/XPP: 1, RE: { M5N: { SUM: *summary, XP: *no_x_pulse, GA: { RES: 1, GA: 1000 } } } }
  cases:
    - { warning: m5n-summary-expected, field: RE/M5N/SUM, broken: { RE/M5N/SUM: ~ }, kept: { RE/M5N/SUM: ~, RE/M5N/GA: ~ }, cites: CAT048 REF 1.9 §2.4 }
    - { error: m5n-pin-x-pulse, field: RE/M5N/XP, broken: { RE/M5N/XP/XP: 1 }, kept: { RE/M5N/XP/XP: 1, RE/M5N/XP/X5: 1 } }
    - { error: m5n-x-pulse-source, field: RE/M5N/XP, broken: { RE/M5N/XP/X5: 1 }, kept: { RE/M5N/XP/X5: 1, RE/M5N/XP/X2: 1 } }
    - { kept: { RE/M5N/XP/X5: 1, RE/M5N/XP/X3: 1 } }
    - { error: x-pulse-bit-required, field: 020/XPP, broken: { 020/XPP: 0, RE/M5N/XP/X3: 1 }, kept: { 020/XPP: 0, RE/M5N/XP/XC: 1 } }

# Code 53 is 101 and 11; the extended code's B4 pulse and last two digits are free.
- editions: "1.27.."
  base: { <<: *plot, "055": { V: 0, G: 0, L: 0, MODE1: 23 }, RE: { M5N: { EM1: { V: 1, G: 0, L: 0, EM1: "5300" } } } }
  cases:
    - { error: mode-1-agrees-with-m5n, field: "055", broken: { RE/M5N/EM1/EM1: "4300" }, kept: { RE/M5N/EM1/EM1: "5777" } }
    - { error: mode-1-agrees-with-m5n, field: "055", broken: { RE/M5N/EM1/EM1: "5200" }, kept: { RE/M5N/EM1/V: 0 } }
    - { error: mode-1-agrees-with-m5n, field: "055", broken: { 055/G: 1 }, kept: { 055/G: 1, RE/M5N/EM1/G: 1 } }
    - { error: mode-1-agrees-with-m5n, field: "055", broken: { 055/L: 1 }, kept: { "055": ~ } }

# Later REF editions, by their published notes
- refs: "1.11.."
  base:
    <<: *plot
    RE/RTC/PTL: &link { SCN: 1, RC: 0, AC: 0, SSR: 1, PSR: 0, PLOTNR: 7 }
    RE/RTC/TC: { TCOUNT1: 1, TCODE1: 3, TCOUNT2: 1, TCODE2: "0001", TCOUNT3: 1, TCODE3: "1000" }
  cases:
    - { error: plot-number-needs-cluster, field: RE/RTC/PTL/PLOTNR, broken: { RE/RTC/PTL/SCN: 0 }, kept: { RE/RTC/PTL/SCN: 0, RE/RTC/PTL/PLOTNR: 0 } }
    - { error: transient-code-needs-scans, field: RE/RTC/TC, broken: { RE/RTC/TC/TCOUNT1: 0 }, kept: { RE/RTC/TC/TCOUNT1: 0, RE/RTC/TC/TCODE1: 0 } }
    - { error: transient-code-needs-scans, field: RE/RTC/TC, broken: { RE/RTC/TC/TCOUNT2: 0 }, kept: { RE/RTC/TC/TCOUNT2: 0, RE/RTC/TC/TCODE2: "0000" } }
    - { error: transient-code-needs-scans, field: RE/RTC/TC, broken: { RE/RTC/TC/TCOUNT3: 0 } }

- refs: "1.12.."
  base: { <<: *plot, RE/GEN48/ALTFL: { V: 0, G: 0, ALTFL: -12 } }
  cases:
    - { error: alternative-flight-level-range, field: RE/GEN48/ALTFL/ALTFL, broken: { RE/GEN48/ALTFL/ALTFL: -12.25 } }
    - { error: alternative-flight-level-range, field: RE/GEN48/ALTFL/ALTFL, broken: { RE/GEN48/ALTFL/ALTFL: 1267.25 }, kept: { RE/GEN48/ALTFL/ALTFL: 1267 } }

- editions: "1.31.."
  base: &external
    <<: *long
    020/ADSB: { EP: 1, VAL: 1 }
    020/SCN: { EP: 1, VAL: 1 }
    020/PAI: { EP: 0, VAL: 0 }
    RE/RTC: { PTL: *link, ATL: [9] }
  cases:
    - { error: cluster-bit-required, field: 020/SCN/VAL, broken: { 020/SCN/VAL: 0 }, kept: { 020/SCN: { EP: 0, VAL: 0 } }, cites: "CAT048 REF 1.11, RTC/PTL" }
    - { error: adsb-bit-required, field: 020/ADSB/VAL, broken: { 020/ADSB/VAL: 0 }, kept: { 020/ADSB: { EP: 0, VAL: 0 } } }

- editions: "1.32"
  base: { <<: *external, 020/ACASXV: { EP: 1, VAL: 2 }, 020/POXPR: { EP: 0, VAL: 0 } }
  cases:
    - { warning: unlisted-code, field: 020/ACASXV/VAL, broken: { 020/ACASXV/VAL: 3 }, cites: CAT048 1.32 §5.2.2 }
