# CAT032, by the text of edition 1.0 and the published table of edition 1.2.

- base: &least { "010": &source { SAC: 1, SIC: 2 }, "018": *source, "020": 100, "035": { FAMILY: 1, NATURE: 1 }, "040": 7 }
  cases:
    - { error: server-required, field: "010", broken: { "010": ~ } }
    - { error: time-required, field: "020", broken: { "020": ~ } }
    - { error: message-type-required, field: "035", broken: { "035": ~ } }
    # The table makes this item mandatory, and its own section optional.
    - { warning: source-expected, field: "018", broken: { "018": ~ } }
    - { warning: time-within-day, field: "020", broken: { "020": 86400 }, kept: { "020": 86399.9921875 } }
    - { error: track-number-required, field: "040", broken: { "040": ~ }, kept: { "040": ~, "050": &composed [{ SUI: 1, STN: 7 }, { SUI: 2, STN: 8 }] } }
    - { error: one-track-number, field: "050", broken: { "050": *composed } }
    - error: one-to-five-codes
      field: "460"
      broken: { "460": [&code { OCT1: 1, OCT2: 2, OCT3: 3, OCT4: 4 }, *code, *code, *code, *code, *code] }
      kept: { "460": [*code, *code, *code, *code, *code] }
    - { error: one-to-five-codes, field: "460", broken: { "460": [] }, also: [empty-list], kept: { "460": [*code] } }
    - { error: callsign-characters, field: "400", broken: { "400": " ab c" }, kept: { "400": "DLH65A" } }
    - { error: callsign-characters, field: "400", broken: { "400": "dlh65a" } }
    - { error: callsign-characters, field: "400", broken: { "400": " DLH" } }
    - { error: callsign-characters, field: "400", broken: { "400": "DLH 65" } }
    - { error: aircraft-type-characters, field: "430", broken: { "430": "a320" }, kept: { "430": "C17" } }
    - { error: aircraft-type-characters, field: "430", broken: { "430": " C17" } }
    - { error: departure-characters, field: "440", broken: { "440": "eddf" }, kept: { "440": "EDDF" } }
    - { error: departure-characters, field: "440", broken: { "440": "EDD" } }
    - { error: departure-characters, field: "440", broken: { "440": "ED1F" } }
    - { error: destination-characters, field: "450", broken: { "450": "egll" }, kept: { "450": "EGLL" } }
    - { error: destination-characters, field: "450", broken: { "450": "EGL" } }
    - { error: stand-characters, field: "500/AST", broken: { "500/AST": "a12" }, kept: { "500/AST": "A12" } }
    - { error: stand-characters, field: "500/AST", broken: { "500/AST": " A12" } }
    - { error: sid-characters, field: "500/SID", broken: { "500/SID": " TOBAK" }, kept: { "500/SID": "Tobak7M" } }
    - { error: sid-characters, field: "500/SID", broken: { "500/SID": "TOB-7M" } }
    - { error: star-characters, field: "500/STAR", broken: { "500/STAR": "KER 6A" }, kept: { "500/STAR": "Kerax6A" } }
    - { error: runway-characters, field: 500/RDS, broken: { 500/RDS: { NU1: "2", NU2: "5", LTR: l } }, kept: { 500/RDS: { NU1: "2", NU2: "5", LTR: L } } }
    - { error: runway-characters, field: 500/RDS, broken: { 500/RDS: { NU1: "-", NU2: "5", LTR: "" } }, kept: { 500/RDS: { NU1: "0", NU2: "9", LTR: "" } } }
  table:
    id: items-by-type
    samples: &samples
      "015": 1
      "060": { MODE3A: "1000" }
      "400": DLH65A
      "410": 9
      "420": { GATOAT: 1, FR1FR2: 0, SP3: 0, SP2: 0, SP1: 0 }
      "430": A320
      "435": 77
      "440": EDDF
      "450": EGLL
      "460": [*code]
      "480": 350
      "490": { CEN: 1, POS: 2 }
      "500": { AST: A12 }
      RE: "00"
    columns:
      - { kind: { 035/NATURE: 1 }, may: &plan 015 060 400 410 420 430 435 440 450 460 480 490 500 RE }
      - { kind: { 035/NATURE: 2 }, may: *plan }
      - { kind: { 035/NATURE: 3 }, may: 015 RE }
      - { kind: { 035/NATURE: 4 }, may: 015 RE }
      - { kind: { 035/NATURE: 5 }, may: 015 RE }

- editions: "1.2"
  base: { <<: *least, "035": { FAMILY: 2, NATURE: 2 } }
  cases:
    - { warning: message-type-valid, field: "035", broken: { "035": { FAMILY: 0, NATURE: 1 } } }
    - { warning: message-type-valid, field: "035", broken: { "035": { FAMILY: 1, NATURE: 0 } } }
    - { warning: message-type-valid, field: "035", broken: { "035": { FAMILY: 2, NATURE: 0 } } }
    # The table contradicts itself on the track numbers of the second family.
    - { kept: { "050": *composed } }
  table:
    id: special-code-items
    samples: *samples
    columns:
      - { kind: { 035/NATURE: 1 }, must: 060 RE, may: "015" }
      - { kind: { 035/NATURE: 3 }, must: 060 RE, may: "015" }
