# From the text of 1.4: sections 5.3.2 and 5.4.2, and the notes of the items.
- base:
    "010": { SAC: 1, SIC: 2 }
    "020": { TYP: 0, SIM: 0, SSRPSR: 2, ANT: 0, SPI: 0, RAB: 0 }
    "040": { RHO: 10, THETA: 90 }
  cases:
    - { warning: source-required, field: "010", broken: { "010": ~ } }
    - { error: descriptor-required, field: "020", broken: { "020": ~, "040": ~ } }
    - { error: plot-position-required, field: "040", broken: { "040": ~ }, cites: CAT001 1.4 §5.3.2.3 }
    - warning: flight-level-range
      field: 090/HGT
      broken: { "090": { V: 0, G: 0, HGT: 1267.75 } }
      kept: { "090": { V: 0, G: 0, HGT: 1267.5 } }
    - { error: no-zero-warning, field: "030", broken: { "030": [0] }, kept: { "030": [1] } }
    - error: mode-2-confidence-needs-low-pulse
      field: "060"
      broken: { "060": &sure { QA4: 0, QA2: 0, QA1: 0, QB4: 0, QB2: 0, QB1: 0, QC4: 0, QC2: 0, QC1: 0, QD4: 0, QD2: 0, QD1: 0 } }
      kept: { "060": &unsure { QA4: 0, QA2: 0, QA1: 0, QB4: 0, QB2: 0, QB1: 0, QC4: 0, QC2: 0, QC1: 0, QD4: 0, QD2: 0, QD1: 1 } }
    - { error: mode-3a-confidence-needs-low-pulse, field: "080", broken: { "080": *sure }, kept: { "080": *unsure } }
    - error: mode-c-confidence-needs-low-pulse
      field: "100"
      broken:
        "100": { V: 1, G: 1, MODEC: 2312, QC1: 0, QA1: 0, QC2: 0, QA2: 0, QC4: 0, QA4: 0, QB1: 0, QD1: 0, QB2: 0, QD2: 0, QB4: 0, QD4: 0 }
      kept:
        "100": { V: 0, G: 0, MODEC: 2312, QC1: 0, QA1: 0, QC2: 0, QA2: 0, QC4: 0, QA4: 0, QB1: 0, QD1: 0, QB2: 0, QD2: 0, QB4: 0, QD4: 1 }
    - { error: characteristics-not-zero, field: "130", broken: { "130": [0, 0] }, kept: { "130": [0, 5] } }
    - error: x-pulses-not-zero
      field: "150"
      broken: { "150": { XA: 0, XC: 0, X2: 0 } }
      kept: { "150": { XA: 0, XC: 0, X2: 1 } }

- base:
    "010": { SAC: 1, SIC: 2 }
    "020": { TYP: 1, SIM: 0, SSRPSR: 2, ANT: 0, SPI: 0, RAB: 0 }
    "161": 7
    "042": { X: 10, Y: 0 }
  cases:
    - { error: track-number-required, field: "161", broken: { "161": ~ } }
    - error: track-position-required
      field: "040"
      broken: { "042": ~ }
      kept: { "042": ~, "040": { RHO: 10, THETA: 90 } }
    - { kept: { "042": ~, "170": { CON: 0, RAD: 0, MAN: 0, DOU: 0, RDPC: 0, GHO: 0, TRE: 1 } } }
    - error: ground-speed-range
      field: 200/GSP
      broken: { "200": { GSP: 2.125, HDG: 0 } }
      kept: { "200": { GSP: 2, HDG: 0 } }
    - warning: mode-2-smoothed-unmarked
      field: 050/L
      broken: { "050": { V: 0, G: 1, L: 1, MODE2: "0123" } }
      kept: { "050": { V: 1, G: 1, L: 0, MODE2: "0123" } }
    - warning: mode-3a-smoothed-unmarked
      field: 070/L
      broken: { "070": { V: 1, G: 0, L: 1, MODE3A: "1000" } }
      kept: { "070": { V: 0, G: 0, L: 1, MODE3A: "1000" } }
    - error: track-status-not-zero
      field: "170"
      broken: { "170": { CON: 0, RAD: 0, MAN: 0, DOU: 0, RDPC: 0, GHO: 0 } }
      kept: { "170": { CON: 0, RAD: 1, MAN: 0, DOU: 0, RDPC: 0, GHO: 0 } }
    - { error: track-quality-not-zero, field: "210", broken: { "210": [0] }, kept: { "210": [7] } }
