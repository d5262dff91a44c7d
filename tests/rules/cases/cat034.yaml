# From the texts of 1.26 and 1.29.
- base: { "010": { SAC: 1, SIC: 2 }, "000": 1, "030": 100 }
  cases:
    - { error: message-type-required, field: "000", broken: { "000": ~ } }
    - { warning: time-within-day, field: "030", broken: { "030": 86400 }, kept: { "030": 86399.9921875 } }
    - { error: message-type-required, field: "000", broken: { "000": ~, "030": 100000 }, also: [time-within-day] }
    - { warning: filter-valid, field: "110", broken: { "000": 3, "110": 0 }, kept: { "000": 3, "110": 1 } }
    - warning: ssr-single-channel
      field: 050/SSR/CHAB
      broken: { "050": { SSR: { ANT: 0, CHAB: 3, OVL: 0, MSC: 0 } } }
      kept: { "050": { PSR: { ANT: 0, CHAB: 3, OVL: 0, MSC: 0 }, SSR: { ANT: 0, CHAB: 2, OVL: 0, MSC: 0 } } }
    - warning: mode-s-single-channel
      field: 050/MDS/CHAB
      broken: { "050": { MDS: { ANT: 0, CHAB: 3, OVLSUR: 0, MSC: 0, SCF: 0, DLF: 0, OVLSCF: 0, OVLDLF: 0 } } }
      kept: { "050": { MDS: { ANT: 0, CHAB: 1, OVLSUR: 0, MSC: 0, SCF: 0, DLF: 0, OVLSCF: 0, OVLDLF: 0 } } }

- table:
    id: items-by-type
    samples: &samples
      "010": { SAC: 1, SIC: 2 }
      "020": 90
      "030": 100
      "041": 4
      "050": { SSR: { ANT: 0, CHAB: 1, OVL: 0, MSC: 0 } }
      "060": { SSR: { REDRAD: 0 } }
      "070": [{ TYP: 1, COUNT: 90 }]
      "090": { RNG: 0.5, AZM: 0 }
      "100": { RHOST: 1, RHOEND: 2, THETAST: 0, THETAEND: 90 }
      "110": 1
      "120": { HGT: 780, LAT: 45, LON: 0 }
    columns:
      - { kind: { "000": 1 }, must: "010", should: "030", may: 041 050 060 070 090 120 }
      - { kind: { "000": 2 }, must: 010 020, should: "030", may: 050 060 070 090 }
      - { kind: { "000": 3 }, must: 010 110, may: 030 100 }
      - { kind: { "000": 4 }, must: 010 100, may: "030" }

- editions: "1.28.."
  table:
    id: items-by-type
    samples: *samples
    columns:
      - { kind: { "000": 5 }, must: 010 100, may: "030" }

- editions: "1.29.."
  table:
    id: items-by-type
    samples: *samples
    columns:
      - { kind: { "000": 6 }, must: 010 100, may: "030" }
      - { kind: { "000": 7 }, must: 010 100, may: "030" }
