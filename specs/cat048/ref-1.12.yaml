category: 48
ref: "1.12"
date: 2024-07-01
basis: [asterix-specs]
extends: "1.11"
changes:
  - append: /
    with:
      - id: GEN48
        name: generic
        title: Generic Category 048 Data
        doc: Later additions, gathered under the last free presence bit.
        compound:
          - id: ALTM2
            name: alternative_mode_2
            title: Alternative Mode 2 Code
            doc: The Mode 2 code by another means than that of item 050.
            fixed:
              - { id: V, name: not_validated, flag: true }
              - { id: G, name: garbled, flag: true }
              - { id: L, name: smoothed, doc: The code comes from the tracker and not from the latest reply., flag: true }
              - { spare: 1 }
              - { id: ALTM2, name: code, bits: 12, as: octal }
          - id: ALTM3
            name: alternative_mode_3a
            title: Alternative Mode 3/A
            doc: The Mode 3/A code by another means than that of item 070.
            fixed:
              - { id: V, name: not_validated, flag: true }
              - { id: G, name: garbled, flag: true }
              - { id: L, name: smoothed, doc: The code comes from the tracker and not from the latest reply., flag: true }
              - { spare: 1 }
              - { id: ALTM3, name: code, bits: 12, as: octal }
          - id: ALTFL
            name: alternative_flight_level
            title: Alternative Flight Level
            doc: The flight level by another means than that of item 090.
            fixed:
              - { id: V, name: not_validated, flag: true }
              - { id: G, name: garbled, flag: true }
              - id: ALTFL
                name: level
                correction: The unit is the flight level; asterix-specs has the field's mnemonic in its place.
                bits: 14
                signed: true
                lsb: 1/4
                unit: FL
rules:
  - id: alternative-flight-level-range
    item: RE/GEN48/ALTFL/ALTFL
    severity: error
    section: GEN48/ALTFL
    text: The flight level is one that an altitude reply can express, from -12 to 1267.
    require: not (RE/GEN48/ALTFL/ALTFL < -12 or RE/GEN48/ALTFL/ALTFL > 1267)
