# From the texts of 1.9 and of REF 1.2.
- base: &report
    "010": { SAC: 1, SIC: 2 }
    "020": { SSR: 1, MS: 0, HF: 0, VDL4: 0, UAT: 0, DME: 0, OT: 0 }
    "140": 100
    "041": { LAT: 45, LON: 0 }
  cases:
    - { error: source-required, field: "010", broken: { "010": ~ }, cites: CAT020 1.9 §5.2.1 }
    - { error: descriptor-required, field: "020", broken: { "020": ~ } }
    - { warning: time-required, field: "140", broken: { "140": ~ } }
    - { warning: time-within-day, field: "140", broken: { "140": 86400 }, kept: { "140": 86399.9921875 } }
    - { warning: position-required, field: "041", broken: { "041": ~ }, kept: { "041": ~, "042": { X: 1, Y: 2 } } }
    - { error: no-zero-warning, field: "030", broken: { "030": [1, 0] }, kept: { "030": [1] }, also: [unlisted-code] }
    - error: flight-level-range
      field: 090/FL
      broken: { "090": { V: 0, G: 0, FL: 1267.25 } }
      kept: { "090": &level { V: 0, G: 0, FL: 1267 } }
    - error: mode-c-only-when-doubtful
      field: "100"
      broken:
        "090": *level
        "100": &validated { V: 0, G: 0, MODEC: 2312, QC1: 0, QA1: 0, QC2: 0, QA2: 0, QC4: 0, QA4: 0, QB1: 0, QD1: 0, QB2: 0, QD2: 0, QB4: 0, QD4: 0 }
      kept:
        "090": *level
        "100": { V: 1, G: 0, MODEC: 2312, QC1: 0, QA1: 0, QC2: 0, QA2: 0, QC4: 0, QA4: 0, QB1: 0, QD1: 0, QB2: 0, QD2: 0, QB4: 0, QD4: 0 }
    - { warning: undecodable-altitude-warning, field: "030", broken: { "100": *validated }, kept: { "100": *validated, "030": [18] } }
    - { error: mode-s-status-required, field: "230", broken: { 020/MS: 1 }, kept: { 020/UAT: 1, "220": "ABCDEF" } }
    - warning: no-correlation-without-dop
      field: 500/DOP/XY
      broken: { "500": { DOP: { X: 0, Y: 1, XY: 0.25 } } }
      kept: { "500": { DOP: { X: 0, Y: 1, XY: 0 } } }
    - error: no-correlation-without-deviation
      field: 500/SDP/XY
      broken: { "500": { SDP: { X: 1, Y: 0, XY: -0.25 } } }
      kept: { "500": { SDP: { X: 1, Y: 1, XY: -0.25 } } }

# The key of a register's contents changes in 1.10 and again in 1.11.
- editions: "1.8..1.9"
  base: *report
  cases:
    - warning: register-has-own-item
      field: "250"
      broken:
        "230": &status0 { COM: 1, STAT: 0, MSSC: 0, ARC: 1, AIC: 0, B1A: 0, B1B: 0 }
        "250": [{ MBDATA: "00000000000000", BDS1: 4, BDS2: 0 }, { MBDATA: "00000000000000", BDS1: 2, BDS2: 0 }]
      kept:
        020/MS: 1
        "230": *status0
        "250": [{ MBDATA: "00000000000000", BDS1: 4, BDS2: 0 }, { MBDATA: "00000000000000", BDS1: 3, BDS2: 1 }]

- editions: "1.10"
  base: *report
  cases:
    - warning: register-has-own-item
      field: "250"
      broken:
        "230": &status1 { COM: 1, STAT: 0, MSSC: 0, ARC: 1, AIC: 0, B1A: 0, B1B: 0 }
        "250": [{ BDSREGISTER: "00000000000000", BDS1: 4, BDS2: 0 }, { BDSREGISTER: "00000000000000", BDS1: 3, BDS2: 0 }]
      kept:
        020/MS: 1
        "230": *status1
        "250": [{ BDSREGISTER: "00000000000000", BDS1: 4, BDS2: 0 }, { BDSREGISTER: "00000000000000", BDS1: 3, BDS2: 1 }]

- editions: "1.11.."
  base: *report
  cases:
    - warning: register-has-own-item
      field: "250"
      broken:
        "230": &status2 { COM: 1, STAT: 0, CASEVN: 0, MSSC: 0, ARC: 1, AIC: 0, B1A: 0, B1B: 0 }
        "250": [{ BDSDATA: "00000000000000", BDS1: 4, BDS2: 0 }, { BDSDATA: "00000000000000", BDS1: 2, BDS2: 0 }]
      kept:
        020/MS: 1
        "230": *status2
        "250": [{ BDSDATA: "00000000000000", BDS1: 4, BDS2: 0 }, { BDSDATA: "00000000000000", BDS1: 3, BDS2: 1 }]

- refs: "1.2.."
  base: *report
  cases:
    - { error: transmission-time-with-ages, field: RE/TRT, broken: { "220": "ABCDEF", RE: { DA: { TA: 1 } } }, kept: { "220": "ABCDEF", RE: { TRT: 101, DA: { TA: 1 } } } }
    - { warning: transmission-time-within-day, field: RE/TRT, broken: { RE: { TRT: 86400 } }, kept: { RE: { TRT: 86399.9921875 } } }
    - warning: speed-at-maximum
      field: RE/GVV/GS
      broken: { RE: { GVV: { RE: 1, GS: 0.125, TA: 0 } } }
      kept: { RE: { GVV: { RE: 1, GS: 1.99993896484375, TA: 0 } } }
    - warning: age-only-with-item
      field: RE/DA
      broken: { RE: { TRT: 101, DA: { FL: 1 } } }
      kept: { "090": *level, RE: { TRT: 101, DA: { FL: 1 } } }
    - { warning: age-only-with-item, field: RE/DA, broken: { RE: { TRT: 101, DA: { GH: 1 } } }, kept: { "110": 25, RE: { TRT: 101, DA: { GH: 1 } } } }
