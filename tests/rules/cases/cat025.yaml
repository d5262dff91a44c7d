# CAT025, by the text of edition 1.3.

- base: { "010": { SAC: 1, SIC: 2 }, "070": 100 }
  table:
    id: items-by-type
    samples:
      "015": 1
      "020": WAM
      "100": &status { NOGO: 0, OPS: 0, SSTAT: 0 }
      "105": [3]
      "120": [{ CID: 1, ERRC: 0, CS: 0 }]
      "140": [{ TYPE: 3, REF: 0, COUNT: 9 }]
      "200": 7
      "600": &position { LAT: 45, LON: 135 }
      "610": 100
    columns:
      - { kind: { "000": { RTYP: 1, RG: 0 } }, must: "015", may: 020 100 105 120 200 600 610 }
      - { kind: { "000": { RTYP: 2, RG: 0 } }, must: "120", may: 200 600 610 }
      - { kind: { "000": { RTYP: 3, RG: 0 } }, must: 015 140, may: 020 200 }

- base: { "000": { RTYP: 1, RG: 0 }, "010": { SAC: 1, SIC: 2 }, "015": 1, "070": 100, "100": *status }
  cases:
    - { error: one-record-per-block, records: 2, cites: CAT025 1.3 §4.5.2 }
    - { error: message-type-required, field: "000", broken: { "000": ~ } }
    - { error: source-required, field: "010", broken: { "010": ~ } }
    - { error: time-required, field: "070", broken: { "070": ~ } }
    - { warning: time-within-day, field: "070", broken: { "070": 86400 }, kept: { "070": 86399.9921875 } }
    - { error: no-zero-error-code, field: "105", broken: { "105": [3, 0] }, kept: { "105": [3, 1] } }
    - { error: height-needs-position, field: "610", broken: { "610": 100 }, kept: { "600": *position, "610": 100 } }
    - { kept: { "600": *position } }

    # Each cell of the table in section 5.2.6
    - { error: overall-state-running, field: 100/SSTAT, broken: { 100/SYSTAT: 0, 100/SESTAT: 0, 100/SSTAT: 1 }, kept: { 100/SYSTAT: 0, 100/SESTAT: 0, 100/SSTAT: 0 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 1, 100/SESTAT: 0, 100/SSTAT: 2 }, kept: { 100/SYSTAT: 1, 100/SESTAT: 0, 100/SSTAT: 1 } }
    - { error: overall-state-degraded, field: 100/SSTAT, broken: { 100/SYSTAT: 2, 100/SESTAT: 0, 100/SSTAT: 3 }, kept: { 100/SYSTAT: 2, 100/SESTAT: 0, 100/SSTAT: 2 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 3, 100/SESTAT: 0, 100/SSTAT: 0 }, kept: { 100/SYSTAT: 3, 100/SESTAT: 0, 100/SSTAT: 1 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 0, 100/SESTAT: 1, 100/SSTAT: 2 }, kept: { 100/SYSTAT: 0, 100/SESTAT: 1, 100/SSTAT: 1 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 1, 100/SESTAT: 1, 100/SSTAT: 3 }, kept: { 100/SYSTAT: 1, 100/SESTAT: 1, 100/SSTAT: 1 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 2, 100/SESTAT: 1, 100/SSTAT: 0 }, kept: { 100/SYSTAT: 2, 100/SESTAT: 1, 100/SSTAT: 1 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 3, 100/SESTAT: 1, 100/SSTAT: 2 }, kept: { 100/SYSTAT: 3, 100/SESTAT: 1, 100/SSTAT: 1 } }
    - { error: overall-state-degraded, field: 100/SSTAT, broken: { 100/SYSTAT: 0, 100/SESTAT: 2, 100/SSTAT: 3 }, kept: { 100/SYSTAT: 0, 100/SESTAT: 2, 100/SSTAT: 2 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 1, 100/SESTAT: 2, 100/SSTAT: 0 }, kept: { 100/SYSTAT: 1, 100/SESTAT: 2, 100/SSTAT: 1 } }
    - { error: overall-state-degraded, field: 100/SSTAT, broken: { 100/SYSTAT: 2, 100/SESTAT: 2, 100/SSTAT: 1 }, kept: { 100/SYSTAT: 2, 100/SESTAT: 2, 100/SSTAT: 2 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 3, 100/SESTAT: 2, 100/SSTAT: 3 }, kept: { 100/SYSTAT: 3, 100/SESTAT: 2, 100/SSTAT: 1 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 0, 100/SESTAT: 3, 100/SSTAT: 0 }, kept: { 100/SYSTAT: 0, 100/SESTAT: 3, 100/SSTAT: 1 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 1, 100/SESTAT: 3, 100/SSTAT: 2 }, kept: { 100/SYSTAT: 1, 100/SESTAT: 3, 100/SSTAT: 1 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 2, 100/SESTAT: 3, 100/SSTAT: 3 }, kept: { 100/SYSTAT: 2, 100/SESTAT: 3, 100/SSTAT: 1 } }
    - { error: overall-state-failed, field: 100/SSTAT, broken: { 100/SYSTAT: 3, 100/SESTAT: 3, 100/SSTAT: 0 }, kept: { 100/SYSTAT: 3, 100/SESTAT: 3, 100/SSTAT: 1 } }
    # Without the second octet there is nothing to derive the state from.
    - { kept: { 100/SSTAT: 1 } }
    - { kept: { 100/SSTAT: 3 } }
