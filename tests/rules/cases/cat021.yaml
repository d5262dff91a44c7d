# CAT021, by the texts of editions 2.1, 2.4 and 2.7 and of REF 1.5. Editions 0.x have no rules.
- editions: "1.8.."
  base: &report
    "010": { SAC: 1, SIC: 2 }
    "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0 }
    "080": 3C660C
    "090": { NUCRNACV: 1, NUCPNIC: 7 }
  cases:
    - { error: source-required, field: "010", broken: { "010": ~ } }
    - { error: descriptor-required, field: "040", broken: { "040": ~ } }
    - { error: address-required, field: "080", broken: { "080": ~ } }
    - { error: quality-required, field: "090", broken: { "090": ~ }, kept: { "090": { NUCRNACV: 0, NUCPNIC: 0 } } }
    - { error: geometric-height-range, field: "140", broken: { "140": 150006.25 }, kept: { "140": 150000 } }
    - { error: geometric-height-range, field: "140", broken: { "140": 204787.5 }, kept: { "140": 204793.75 } }
    - error: descriptor-extent-not-empty
      field: "040"
      broken: { "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0, DCR: 0, GBS: 0, SIM: 0, TST: 0, SAA: 0, CL: 0 } }
      kept: { "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0, DCR: 0, GBS: 1, SIM: 0, TST: 0, SAA: 0, CL: 0 } }
    - error: quality-extent-not-empty
      field: "090"
      broken: { "090": { NUCRNACV: 1, NUCPNIC: 7, NICBARO: 0, SIL: 0, NACP: 0 } }
      kept: { "090": { NUCRNACV: 0, NUCPNIC: 0, NICBARO: 0, SIL: 0, NACP: 8 } }
    - { error: position-time-required, field: "071", broken: { "130": &place { LAT: 45, LON: 0 } }, kept: { "130": *place, "071": 5 } }
    - { error: position-time-required, field: "071", broken: { "131": *place, "077": 5 }, kept: { "131": *place, "073": 5 } }
    - { error: velocity-time-required, field: "072", broken: { "160": &motion { RE: 0, GS: 0.125, TA: 90 } }, kept: { "160": *motion, "072": 5 } }
    - { kept: { "160": *motion, "075": 5 } }
    - { error: precise-position-time-with-coarse, field: "074", broken: { "074": &half { FSI: 0, TOMRP: 0.5 }, "071": 5 }, kept: { "074": *half, "073": 5 } }
    - { error: precise-velocity-time-with-coarse, field: "076", broken: { "076": *half, "072": 5 }, kept: { "076": *half, "075": 5 } }
    - { warning: position-time-within-day, field: "071", broken: { "071": 86400 }, kept: { "071": 86399 } }
    - { warning: velocity-time-within-day, field: "072", broken: { "072": 86400 }, kept: { "072": 86399 } }
    - { warning: position-reception-time-within-day, field: "073", broken: { "073": 86400 }, kept: { "073": 86399 } }
    - { warning: velocity-reception-time-within-day, field: "075", broken: { "075": 86400 }, kept: { "075": 86399 } }
    - { warning: transmission-time-within-day, field: "077", broken: { "077": 86400 }, kept: { "077": 86399 } }
    - warning: no-turn-rate-by-squitter
      field: "165"
      broken: { "165": { TAR: 1 }, "210": &version_1 { VNS: 0, VN: 1, LTT: 2 } }
      kept: { "165": { TAR: 1 }, "210": { VNS: 0, VN: 1, LTT: 3 } }

- editions: "1.8..2.6"
  base: *report
  cases:
    - { warning: register-has-own-item, field: "250", broken: { "250": ["2010C236D4182020"] }, kept: { "250": ["1000000000000010", "0000000000000021"] } }
    - { warning: register-has-own-item, field: "250", broken: { "250": ["3080000000000030"] } }

- editions: "1.8"
  base: *report
  cases:
    - error: operational-status-not-empty
      field: "008"
      broken: { "008": { RA: 0, TC: 0, TS: 0, ARV: 0, CDTIA: 0, NOTTCAS: 0 } }
      kept: { "008": { RA: 0, TC: 0, TS: 0, ARV: 0, CDTIA: 0, NOTTCAS: 1 } }
    - warning: advisory-sent-while-active
      field: "260"
      broken: { "008": &early_alert { RA: 1, TC: 0, TS: 0, ARV: 0, CDTIA: 0, NOTTCAS: 0 } }
      kept: { "008": *early_alert, "260": E2800000000000 }
    - warning: failed-check-is-suspect
      field: 040/CL
      broken: { "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0, DCR: 0, GBS: 0, SIM: 0, TST: 0, SAA: 0, CL: 0, EC7: 0, EC6: 0, IPC: 0, NOGO: 0, CPR: 1, LDPJ: 0, RCF: 0 } }
      kept: { "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0, DCR: 0, GBS: 0, SIM: 0, TST: 0, SAA: 0, CL: 1, EC7: 0, EC6: 0, IPC: 0, NOGO: 0, CPR: 1, LDPJ: 0, RCF: 0 } }

- editions: "2.1.."
  base:
    "010": { SAC: 1, SIC: 2 }
    "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0 }
    "080": 3C660C
    "090": { NUCRNACV: 1, NUCPNIC: 7 }
    "008": { RA: 0, TC: 0, TS: 0, ARV: 0, CDTIA: 0, NOTTCAS: 0, SA: 1 }
    "210": { VNS: 0, VN: 2, LTT: 2 }
  cases:
    - { error: operational-status-not-empty, field: "008", broken: { 008/SA: 0 } }
    - warning: advisory-sent-while-active
      field: "260"
      broken: { 008/RA: 1 }
      kept: { 008/RA: 1, "260": { TYP: 28, STYP: 2, ARA: 8192, RAC: 0, RAT: 0, MTE: 0, TTI: 0, TID: 0 } }
    - error: advisory-message-type
      field: "260"
      broken: { "260": &register_30 { TYP: 6, STYP: 0, ARA: 8192, RAC: 0, RAT: 0, MTE: 0, TTI: 0, TID: 0 } }
      kept: { "260": *register_30, 210/LTT: 1 }
    - warning: selected-altitude-source-from-version-2
      field: 146/S
      broken: { "146": &holding { SAS: 1, S: 1, ALT: 5000 } }
      kept: { "146": *holding, 210/VN: 1 }
    - { kept: { "146": { SAS: 1, S: 2, ALT: 5000 } } }
    - { error: no-final-altitude-from-version-2, field: "148", broken: { "148": &cleared { MV: 0, AH: 0, AM: 0, ALT: 5000 } }, kept: { "148": *cleared, 210/VN: 1 } }
    - warning: no-unknown-size-from-version-2
      field: 271/LW
      broken: { "271": &no_size { POA: 0, CDTIS: 0, B2LOW: 0, RAS: 0, IDENT: 0, LW: 0 } }
      kept: { "271": *no_size, 210/VN: 1 }

- editions: "2.1..2.2"
  base:
    "010": { SAC: 1, SIC: 2 }
    "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0, DCR: 0, GBS: 0, SIM: 0, TST: 0, SAA: 0, CL: 0, IPC: 0, NOGO: 1, CPR: 0, LDPJ: 0, RCF: 0 }
    "080": 3C660C
    "090": { NUCRNACV: 1, NUCPNIC: 7 }
  cases:
    - { warning: failed-check-is-suspect, field: 040/CL, broken: { 040/IPC: 1 }, kept: { 040/IPC: 1, 040/CL: 1 }, cites: CAT021 2.1 §5.2.6 }
    - { error: descriptor-extent-not-empty, field: "040", broken: { 040/NOGO: 0, 040/GBS: 1 } }

- editions: "2.3.."
  base:
    "010": { SAC: 1, SIC: 2 }
    "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0, DCR: 0, GBS: 0, SIM: 0, TST: 0, SAA: 0, CL: 0, LLC: 0, IPC: 0, NOGO: 1, CPR: 0, LDPJ: 0, RCF: 0 }
    "080": 3C660C
    "090": { NUCRNACV: 1, NUCPNIC: 7 }
  cases:
    - { warning: failed-check-is-suspect, field: 040/CL, broken: { 040/LLC: 1 }, kept: { 040/LLC: 1, 040/CL: 1 } }
    - { warning: failed-check-is-suspect, field: 040/CL, broken: { 040/LDPJ: 1 } }
    - { warning: failed-check-is-suspect, field: 040/CL, broken: { 040/RCF: 1, 040/CL: 2 } }

# The RE field, by itself and against the record.
- editions: "2.1.."
  refs: "1.4.."
  base: *report
  cases:
    - error: x-pulse-in-pin-report
      field: RE/MES/XP
      broken: { RE: { MES: { XP: { XP: 1, X5: 0, XC: 0, X3: 0, X2: 0, X1: 0 } } } }
      kept: { RE: { MES: { XP: { XP: 1, X5: 1, XC: 0, X3: 0, X2: 0, X1: 0 } } } }
      cites: CAT021 REF 1.5 §2.10

- editions: "2.6.."
  base:
    "010": { SAC: 1, SIC: 2 }
    "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0 }
    "080": 3C660C
    "090": { NUCRNACV: 1, NUCPNIC: 7 }
    "200": { ICF: 0, LNAV: 1, ME: 0, PS: 0, SS: 0 }
    "210": { VNS: 0, VN: 3, LTT: 2 }
    RE:
      NAV: { AP: 0, VN: 0, AH: 0, AM: 0, MFM: { EP: 1, VAL: 0 } }
      STA: { ES: 0, UAT: 0, RCE: { EP: 0, VAL: 0 }, RRL: { EP: 0, VAL: 0 }, PS3: { EP: 1, VAL: 0 }, TPW: { EP: 0, VAL: 0 } }
  cases:
    - { error: no-modes-unless-reported, field: RE/NAV, broken: { RE/NAV/AH: 1 }, kept: { RE/NAV/AH: 1, RE/NAV/MFM/VAL: 1 }, cites: CAT021 REF 1.5 §2.5 }
    - { error: lateral-navigation-off-without-modes, field: 200/LNAV, broken: { 200/LNAV: 0 }, kept: { 200/LNAV: 0, RE/NAV/MFM/EP: 0 } }
    - { error: version-3-emergency-mapped, field: 200/PS, broken: { RE/STA/PS3/VAL: 5 }, kept: { RE/STA/PS3/VAL: 5, 200/PS: 5 } }
    - { error: version-3-emergency-mapped, field: 200/PS, broken: { RE/STA/PS3/VAL: 2, 200/PS: 2 }, kept: { RE/STA/PS3/VAL: 2, 200/PS: 4 } }
    - { error: version-3-emergency-mapped, field: 200/PS, broken: { RE/STA/PS3/VAL: 6, 200/PS: 6 }, kept: { RE/STA/PS3/VAL: 6, 200/PS: 1 } }
    - { error: version-3-emergency-from-version-3, field: RE/STA/PS3, broken: { 210/VN: 2 }, kept: { 210/VN: 2, RE/STA/PS3/EP: 0 } }
    - { warning: version-3-status-from-version-3, field: RE/STA, broken: { 210/VN: 2, RE/STA/PS3/EP: 0, RE/STA/TPW/EP: 1 }, kept: { RE/STA/TPW/EP: 1 } }

- editions: "2.7"
  base:
    "010": { SAC: 1, SIC: 2 }
    "040": { ATP: 0, ARC: 0, RC: 0, RAB: 0 }
    "080": 3C660C
    "090":
      { NUCRNACV: 1, NUCPNIC: 7, NICBARO: 1, SIL: 3, NACP: 9, SILS: 0, SDA: 2, GVA: 2, PIC: 10, SRC: 0,
        VALSTATE: { EP: 1, VAL: 2 }, VD: 1, VQ: 1, VALDISTP1: 128, VALDISTP2: 5, VALDISTQUALP1: 0, VALDISTQUALP2: 40 }
    "200": { ICF: 0, LNAV: 1, ME: 0, PS: 0, SS: 0 }
    "210": { VNS: 0, VN: 3, LTT: 2 }
  cases:
    - { warning: register-has-own-item, field: "250", broken: { "250": ["2010C236D4182008"] }, kept: { "250": ["2010C236D4182020"] } }
    - { error: advisory-has-own-item, field: "250", broken: { "250": ["E280000000000061"] }, kept: { "250": ["E100000000000061", "E280000000000062"] } }
    - { error: no-intent-change-from-version-3, field: 200/ICF, broken: { 200/ICF: 1 }, kept: { 200/ICF: 1, 210/VN: 2 }, cites: CAT021 2.7 §5.2.34 }
    - { error: no-final-altitude-from-version-2, field: "148", broken: { "148": *cleared } }
    - { error: transmitted-integrity-from-version-3, field: 090/SRC, broken: { 090/SRC: 1, 210/VN: 2 }, kept: { 090/SRC: 1 } }
    - { error: no-distance-without-validation, field: 090/VALSTATE, broken: { 090/VALSTATE/VAL: 0 }, kept: { 090/VALSTATE/VAL: 0, 090/VALSTATE/EP: 0 } }
    - { error: unavailable-distance-is-zero, field: 090/VD, broken: { 090/VD: 0 }, kept: { 090/VD: 0, 090/VALDISTP1: 0, 090/VALDISTP2: 0 } }
    - { error: unavailable-radius-is-zero, field: 090/VQ, broken: { 090/VQ: 0 } }
    - { error: quality-extent-not-empty, field: "090", broken: { 090/VALDISTQUALP1: 128, 090/VALDISTQUALP2: 0 } }
