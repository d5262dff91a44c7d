# Edition 1.3 is the one written from the standard's text, so this older one is described by its differences.
# They follow asterix-specs, as no text of 1.2 was there to check them against. I011/500 is corrected as in 1.3.
category: 11
edition: "1.2"
date: 2008-05-01
basis: [asterix-specs]
extends: "1.3"

items:
  "161":
    name: track_number
    title: Track Number
    doc: The number of the fused track.
    fixed:
      - { spare: 1 }
      - { id: FTN, name: number, doc: "Edition 1.3 has 12 bits, and the rest spare. By that, take the value modulo 4096.", bits: 15 }

  "610":
    name: holdbar_banks
    title: Holdbar Status
    doc: Which holdbar indicators are dark, in banks of twelve. The sense is in doubt, since in edition 1.3 a set bit means on.
    repetitive:
      name: bank
      fixed:
        - { id: BKN, name: number, bits: 4 }
        - { id: I1, name: indicator_1_off, flag: true }
        - { id: I2, name: indicator_2_off, flag: true }
        - { id: I3, name: indicator_3_off, flag: true }
        - { id: I4, name: indicator_4_off, flag: true }
        - { id: I5, name: indicator_5_off, flag: true }
        - { id: I6, name: indicator_6_off, flag: true }
        - { id: I7, name: indicator_7_off, flag: true }
        - { id: I8, name: indicator_8_off, flag: true }
        - { id: I9, name: indicator_9_off, flag: true }
        - { id: I10, name: indicator_10_off, flag: true }
        - { id: I11, name: indicator_11_off, flag: true }
        - { id: I12, name: indicator_12_off, flag: true }

changes:
  - { remove: "170/#4" }
  - { set: 390/IFPSFLIGHTID/NBR, min: ~, max: ~ }
  - { set: 500/APW/LAT, before: &signed { accuracy-layout: { signed: true } } }
  - { set: 500/APW/LON, before: *signed }
  - { set: 500/ATH, before: *signed }
  - { set: 500/ARC, before: { accuracy-layout: { bits: 16, signed: true } } }

  # These rest on section 4.4 of edition 1.3, of which the layout of 1.2 says nothing.
  - { remove: rules/source-required }
  - { remove: rules/message-type-required }
  - { remove: rules/time-with-position }
  # The ages count back from I011/140 here too, but nothing is known to demand it.
  - { set: rules/time-with-ages, severity: warning, section: 1.3 §5.2.18 }
