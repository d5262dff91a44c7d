# CAT062, by the texts of editions 1.15, 1.18 and 1.21. Edition 0.17 has no rules.
- editions: "1.12.."
  base: &track
    "010": { SAC: 1, SIC: 2 }
    "040": 7
    "070": 100
    "080": { MON: 0, SPI: 0, MRH: 0, SRC: 0, CNF: 0 }
  cases:
    - { error: source-required, field: "010", broken: { "010": ~ } }
    - { error: track-number-required, field: "040", broken: { "040": ~ } }
    - { error: time-required, field: "070", broken: { "070": ~ } }
    - { error: track-status-required, field: "080", broken: { "080": ~ } }
    - { warning: time-within-day, field: "070", broken: { "070": 86400 }, kept: { "070": 86399.9921875 } }
    - { warning: no-target-id, field: "245", broken: { "245": { STI: 0, CHR: DLH65A } }, kept: { "380": { ID: DLH65A } } }
    - warning: mode-5-codes-sent
      field: 110/SUM
      broken: { "110": { SUM: &mode_1 { M5: 1, ID: 1, DA: 1, M1: 1, M2: 0, M3: 0, MC: 0, X: 0 } } }
      kept: { "110": { SUM: *mode_1, EM1: { EM1: "1234" } } }
    - warning: mode-5-codes-sent
      field: 110/SUM
      broken: { "110": &mode_2 { SUM: { M5: 1, ID: 1, DA: 1, M1: 0, M2: 1, M3: 0, MC: 0, X: 0 } } }
      kept: { "110": *mode_2, "120": { MODE2: "1234" } }
    - warning: mode-5-codes-sent
      field: 110/SUM
      broken: { "110": &mode_c { SUM: { M5: 1, ID: 1, DA: 1, M1: 0, M2: 0, M3: 0, MC: 1, X: 0 } } }
      kept: { "110": *mode_c, "135": { QNH: 0, CTB: 100 } }
    - { error: callsign-characters, field: 390/CS, broken: { "390": { CS: " DLH65A" } }, kept: { "390": { CS: DLH65A } } }
    - { error: callsign-characters, field: 390/CS, broken: { "390": { CS: dlh65a } } }
    - { error: aircraft-type-characters, field: 390/TAC, broken: { "390": { TAC: A-10 } }, kept: { "390": { TAC: A10 } } }
    - { warning: wake-category-letter, field: 390/WTC, broken: { "390": { WTC: S } }, kept: { "390": { WTC: J } } }
    - { error: departure-characters, field: 390/DEP, broken: { "390": { DEP: FRA } }, kept: { "390": { DEP: EDDF } } }
    - { error: destination-characters, field: 390/DST, broken: { "390": { DST: ED01 } }, kept: { "390": { DST: EDDF } } }
    - { error: stand-characters, field: 390/AST, broken: { "390": { AST: "A 12" } }, kept: { "390": { AST: A12 } } }
    - { error: departure-route-characters, field: 390/STD, broken: { "390": { STD: "OBOK 1F" } }, kept: { "390": { STD: Obok1F } } }
    - { error: arrival-route-characters, field: 390/STA, broken: { "390": { STA: " KERAX3" } }, kept: { "390": { STA: KERAX3 } } }
    - error: pre-emergency-callsign-characters
      field: 390/PEC
      broken: { "390": { PEM: &before { VA: 1, MODE3A: "1234" }, PEC: "DLH 65" } }
      kept: { "390": { PEM: *before, PEC: DLH65 } }
    - { warning: pre-emergency-callsign-with-code, field: 390/PEC, broken: { "390": { PEC: DLH65 } } }

- editions: "1.12..1.16"
  base: *track
  cases:
    - warning: pre-emergency-code-in-emergency
      field: 390/PEM
      broken: { "060": { CH: 0, MODE3A: "7000" }, "390": { PEM: *before } }
      kept: { "060": { CH: 0, MODE3A: "7700" }, "390": { PEM: *before } }
      cites: CAT062 1.15 §5.2.25
    - warning: mode-5-codes-sent
      field: 110/SUM
      broken: { "110": &mode_3a { SUM: { M5: 1, ID: 1, DA: 1, M1: 0, M2: 0, M3: 1, MC: 0, X: 0 } } }
      kept: { "110": *mode_3a, "060": { CH: 0, MODE3A: "7000" } }

- editions: "1.17.."
  base: *track
  cases:
    - warning: pre-emergency-code-in-emergency
      field: 390/PEM
      broken: { "060": { V: 0, G: 0, CH: 0, MODE3A: "7000" }, "390": { PEM: *before } }
      kept: { "060": { V: 0, G: 0, CH: 0, MODE3A: "7500" }, "390": { PEM: *before } }

- editions: "1.12..1.19"
  base: *track
  cases:
    - warning: register-has-own-subfield
      field: 380/MB
      broken: { "380": { MB: ["1000000000000010", "2010C236D4182020"] } }
      kept: { "380": { MB: ["1000000000000010", "0000000000000021"] } }

- editions: "1.20.."
  base: *track
  cases:
    - warning: register-has-own-subfield
      field: 380/BDSDATA
      broken: { "380": { BDSDATA: ["3080000000000030"] } }
      kept: { "380": { BDSDATA: ["1000000000000010", "0000000000000031"] } }

# The notes on MRH came with edition 1.18.
- editions: "1.12..1.17"
  base: *track
  cases:
    - { kept: { "130": 1000 } }

- editions: "1.18.."
  base: *track
  cases:
    - warning: reliable-barometric-altitude-sent
      field: "135"
      broken: { "130": 1000 }
      kept: { "130": 1000, "135": &level { QNH: 0, CTB: 10 } }
    - warning: reliable-geometric-altitude-sent
      field: "130"
      broken: { 080/MRH: 1, "135": *level }
      kept: { 080/MRH: 1, "130": 1000, "135": *level }

- editions: "1.21"
  refs: "1.3.."
  base:
    "010": { SAC: 1, SIC: 2 }
    "040": 7
    "070": 100
    "080": { MON: 0, SPI: 0, MRH: 0, SRC: 0, CNF: 0 }
    "380": { SAB: { AC: 0, MN: 0, DC: 0, GBS: 0, STAT: 3 } }
    RE: { V3: { PS3: { EP: 1, VAL: 3 } } }
  cases:
    - { error: version-3-emergency-mapped, field: 380/SAB/STAT, broken: { "380": ~ }, cites: CAT062 1.21 §5.2.24 }
    - { error: version-3-emergency-mapped, field: 380/SAB/STAT, broken: { 380/SAB/STAT: 0 }, kept: { 380/SAB/STAT: 0, RE/V3/PS3/EP: 0 } }
    - { error: version-3-emergency-mapped, field: 380/SAB/STAT, broken: { RE/V3/PS3/VAL: 2, 380/SAB/STAT: 2 }, kept: { RE/V3/PS3/VAL: 2, 380/SAB/STAT: 4 } }
    - { error: version-3-emergency-mapped, field: 380/SAB/STAT, broken: { RE/V3/PS3/VAL: 6, 380/SAB/STAT: 6 }, kept: { RE/V3/PS3/VAL: 7, 380/SAB/STAT: 1 } }

- editions: "1.21"
  base: *track
  cases:
    - error: special-code-text-characters
      field: RE/MOI/SCT
      broken: { RE: { MOI: { SCT: " HEMS" } } }
      kept: { RE: { MOI: { SCT: Hems1 } } }
    - error: extended-coasting-is-coasting
      field: 080/CST
      broken:
        RE: &coasting
          STS:
            { FDR: 0, LNAV: &none { EP: 0, VAL: 0 }, ATP: *none, DAD: *none, DUP: *none, CSX: { EP: 1, VAL: 1 } }
      kept:
        RE: *coasting
        "080":
          { MON: 0, SPI: 0, MRH: 0, SRC: 0, CNF: 0, SIM: 0, TSE: 0, TSB: 0, FPC: 0, AFF: 0, STP: 0, KOS: 0,
            AMA: 0, MD4: 0, ME: 0, MI: 0, MD5: 0, CST: 1, PSR: 0, SSR: 0, MDS: 0, ADS: 0, SUC: 0, AAC: 0 }
      cites: CAT062 REF 1.4, STS
    - error: register-ages-with-several-registers
      field: RE/MOI/ABDS
      broken: { RE: &ages { MOI: { ABDS: [{ BDS1: 1, BDS2: 0, ABDS: 2 }] } }, "295": { MB: 2 }, "380": { BDSDATA: ["1000000000000010"] } }
      kept: { RE: *ages, "295": { MB: 2 }, "380": &registers { BDSDATA: ["1000000000000010", "0100000000000017"] } }
    - { error: register-ages-with-several-registers, field: RE/MOI/ABDS, broken: { RE: *ages, "380": *registers } }
    - error: second-barometric-altitude-with-first
      field: RE/MOI/CTBA
      broken: { RE: &corrected { MOI: { CTBA: { QNH: 1, CTBA: 35000 } } } }
      kept: { RE: *corrected, "135": *level }
    - error: velocity-fraction-with-velocity
      field: RE/MOI/FPVHR
      broken: { RE: &fraction { MOI: { FPVHR: { DVX: 0.0625, DVY: 0 } } } }
      kept: { RE: *fraction, "185": { VX: 1, VY: 0 } }
    - error: expired-mode-3a-alone
      field: RE/MTI/EXM3A
      broken: { RE: &old_code { MTI: { EXM3A: { EXM3A: "1234" } } }, "060": { V: 0, G: 0, CH: 0, MODE3A: "7000" } }
      kept: { RE: *old_code }
    - error: expired-address-alone
      field: RE/MTI/EXADDR
      broken: { RE: &old_address { MTI: { EXADDR: 3C660C } }, "380": { ADR: 3C660C } }
      kept: { RE: *old_address, "380": { ID: DLH65A } }
    - error: expired-aircraft-id-alone
      field: RE/MTI/EXTID
      broken: { RE: &old_id { MTI: { EXTID: DLH65A } }, "380": { ID: DLH65A } }
      kept: { RE: *old_id, "380": { ADR: 3C660C } }
