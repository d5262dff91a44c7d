# From section 5.3.2 of the text of 1.1.
- base: { "010": { SAC: 1, SIC: 2 }, "000": 1 }
  cases:
    - { error: source-required, field: "010", broken: { "010": ~ }, cites: CAT002 1.1 §5.3.2.2 }
    - { error: message-type-required, field: "000", broken: { "000": ~ } }
    - { warning: time-within-day, field: "030", broken: { "030": 86400 }, kept: { "030": 86399.9921875 } }
    - { error: configuration-not-zero, field: "050", broken: { "050": [0] }, kept: { "050": [0, 1] } }
    - { error: processing-mode-not-zero, field: "060", broken: { "060": [0] }, kept: { "060": [1] } }
    - { error: no-zero-warning, field: "080", broken: { "080": [0] }, kept: { "080": [64] } }

- base: { "010": { SAC: 1, SIC: 2 }, "000": 2, "020": 11.25 }
  cases:
    - { error: rotation-period-at-north, field: "041", broken: { "041": 4 }, kept: { "020": 0, "041": 4 } }
    - error: plot-counts-at-north
      field: "070"
      broken: { "070": &counts [{ A: 0, IDENT: 2, COUNTER: 90 }] }
      kept: { "020": 0, "070": *counts }
    - error: collimation-error-at-north
      field: "090"
      broken: { "090": &offset { RE: 0.5, AE: 0 } }
      kept: { "020": 0, "090": *offset }

- base: { "010": { SAC: 1, SIC: 2 } }
  table:
    id: items-by-type
    samples:
      "020": 0
      "030": 100
      "041": 4
      "050": [1]
      "060": [1]
      "070": *counts
      "080": [64]
      "090": *offset
      "100": { RS: 1, RE: 2, TS: 0, TE: 90 }
    columns:
      - { kind: { "000": 1 }, may: 030 041 050 060 070 080 090 100 }
      - { kind: { "000": 2 }, must: "020", may: 030 041 050 060 070 080 090 100 }
      - { kind: { "000": 3 }, may: 030 050 060 080 100 }
      - { kind: { "000": 8 }, must: "100", may: "030" }
      - { kind: { "000": 9 }, may: 030 100 }
