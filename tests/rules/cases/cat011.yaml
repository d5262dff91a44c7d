# CAT011, by the text of edition 1.3.

- base: &least { "000": 1, "010": { SAC: 0, SIC: 2 } }
  cases:
    - { error: sac-zero, field: 010/SAC, broken: { "010": { SAC: 1, SIC: 0 } } }
    - { warning: time-within-day, field: "140", broken: { "140": 86400 }, kept: { "140": 86399.9921875 } }
    - warning: alert-with-tracks
      field: "600"
      broken: { "605": [{ FTN: 7 }] }
      kept: { "605": [{ FTN: 7 }], "600": { ACK: 0, SVR: 1, AT: 1, AN: 1 } }
    - error: at-most-sixteen-banks
      field: "610"
      broken:
        "610": [&b { BKN: 0, I1: 0, I2: 0, I3: 0, I4: 0, I5: 0, I6: 0, I7: 0, I8: 0, I9: 0, I10: 0, I11: 0, I12: 0 },
          *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b]
      kept: { "610": [*b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b, *b] }
    - { error: reported-type-characters, field: "380/ACT", broken: { "380/ACT": "a320" }, kept: { "380/ACT": "A320" } }
    - { error: reported-type-characters, field: "380/ACT", broken: { "380/ACT": " A32" } }
    - { error: callsign-characters, field: "390/CSN", broken: { "390/CSN": "dlh65a" }, kept: { "390/CSN": "DLH65A" } }
    - { error: callsign-characters, field: "390/CSN", broken: { "390/CSN": " DLH" } }
    - { error: callsign-characters, field: "390/CSN", broken: { "390/CSN": "DLH 65" } }
    - { error: aircraft-type-characters, field: "390/TOA", broken: { "390/TOA": "B-47" }, kept: { "390/TOA": "C17" } }
    - { error: departure-characters, field: "390/ADEP", broken: { "390/ADEP": "eddf" }, kept: { "390/ADEP": "EDDF" } }
    - { error: departure-characters, field: "390/ADEP", broken: { "390/ADEP": "EDD" } }
    - { error: departure-characters, field: "390/ADEP", broken: { "390/ADEP": "ED1F" } }
    - { error: destination-characters, field: "390/ADES", broken: { "390/ADES": "egll" }, kept: { "390/ADES": "EGLL" } }
    - { error: destination-characters, field: "390/ADES", broken: { "390/ADES": "EGL" } }
    - { error: runway-characters, field: "390/RWY", broken: { "390/RWY": "25l" }, kept: { "390/RWY": "25L" } }
    - { error: stand-characters, field: "390/AST", broken: { "390/AST": "a12" }, kept: { "390/AST": "A12" } }
    - { error: stand-characters, field: "390/AST", broken: { "390/AST": " A12" } }

- editions: "1.3"
  base: *least
  cases:
    - { error: source-required, field: "010", broken: { "010": ~ } }
    - { error: message-type-required, field: "000", broken: { "000": ~ } }
    - { error: time-with-position, field: "140", broken: { "041": { LAT: 45, LON: 0 } }, kept: { "041": { LAT: 45, LON: 0 }, "140": 100 } }
    - { error: time-with-position, field: "140", broken: { "042": { X: 1, Y: 2 } }, kept: { "042": { X: 1, Y: 2 }, "140": 100 } }
    - { error: time-with-ages, field: "140", broken: { 290/PSR: 1 }, kept: { 290/PSR: 1, "140": 100 } }

# Nothing shows that edition 1.2 had the demands of section 4.4.
- editions: "1.2"
  base: *least
  cases:
    - { kept: { "000": ~, "010": ~, "042": { X: 1, Y: 2 } } }
    - { warning: time-with-ages, field: "140", broken: { 290/PSR: 1 }, kept: { 290/PSR: 1, "140": 100 }, cites: CAT011 1.3 §5.2.18 }
