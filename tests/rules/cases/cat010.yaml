# From the text of 1.1: table 2 and the notes of the items.
- table:
    id: items-by-type
    samples:
      "010": { SAC: 0, SIC: 2 }
      "020": { TYP: 3, DCR: 0, CHN: 0, GBS: 0, CRT: 0 }
      "040": { RHO: 900, TH: 90 }
      "041": { LAT: 45, LON: 0 }
      "042": { X: 900, Y: 0 }
      "060": { V: 0, G: 0, L: 0, MODE3A: "1000" }
      "090": { V: 0, G: 0, FL: 2 }
      "091": 25
      "131": 80
      "140": 100
      "161": { TRK: 7 }
      "170": { CNF: 0, TRE: 0, CST: 0, MAH: 0, TCC: 0, STH: 0 }
      "200": { GSP: 0, TRA: 90 }
      "202": { VX: 5, VY: 0 }
      "210": { AX: 1, AY: 0 }
      "220": "3C660C"
      "245": { STI: 0, CHR: DLH65A }
      "250": [{ MBDATA: "00000000000000", BDS1: 4, BDS2: 0 }]
      "270": { LENGTH: 40 }
      "280": [{ DRHO: 1, DTHETA: 0 }]
      "300": 3
      "310": { TRB: 0, MSG: 1 }
      "500": { DEVX: 1, DEVY: 1, COVXY: 0 }
      "550": { NOGO: 0, OVL: 0, TSV: 0, DIV: 0, TTF: 0 }
    columns:
      - kind: { "000": 1 }
        must: 010 020 140
        may: 040 041 042 060 090 091 131 161 170 200 202 210 220 245 250 270 280 300 310 500
      - { kind: { "000": 2 }, must: 010 140, may: "550" }
      - { kind: { "000": 3 }, must: 010 140 550 }
      - { kind: { "000": 4 }, must: 010 140 550 }

- base: { "000": 1, "010": { SAC: 0, SIC: 2 }, "020": { TYP: 0, DCR: 0, CHN: 0, GBS: 0, CRT: 0 }, "140": 100 }
  cases:
    - { error: message-type-required, field: "000", broken: { "000": ~ }, cites: CAT010 1.1 §5.2.1 }
    - { error: sac-zero, field: 010/SAC, broken: { 010/SAC: 25 } }
    - { warning: time-within-day, field: "140", broken: { "140": 86400 }, kept: { "140": 86399.9921875 } }
    - warning: mode-3a-smoothed-not-garbled
      field: 060/G
      broken: { "060": &garbled { V: 0, G: 1, L: 1, MODE3A: "1000" } }
      kept: { "060": *garbled, 020/TYP: 1 }
    - error: flight-level-range
      field: 090/FL
      broken: { "090": { V: 0, G: 0, FL: -12.25 } }
      kept: { "090": { V: 0, G: 0, FL: -12 } }
    - warning: register-has-own-item
      field: "250"
      broken: { "250": [{ MBDATA: "205054D4C72820", BDS1: 2, BDS2: 0 }] }
      kept: { "250": [{ MBDATA: "00000000000000", BDS1: 2, BDS2: 1 }, { MBDATA: "00000000000000", BDS1: 3, BDS2: 0 }] }
