category: 251
edition: "1.0"
title: Items That No Public Category Has
items:
  "001":
    name: unaligned
    fixed:
      - { id: F, name: first, flag: true }
      - { id: TXT, name: text, bits: 16, as: ascii }
      - { id: HEX, name: key, bits: 16, as: hex }
      - { id: CS, name: letters, bits: 12, as: icao }
      - { id: OCT, name: digits, bits: 6, as: octal }
      - { id: ADR, name: address, bits: 24, as: address }
      - { id: BIG, name: wide, bits: 48, signed: true }
      - { spare: 5 }
  "002":
    name: hollow
    extended:
      - [{ id: A, bits: 7 }]
      - [{ spare: 7 }]
      - [{ id: B, bits: 7 }]
  "003":
    name: lone
    last_fx: false
    extended:
      - [{ id: A, bits: 8 }]
  "004":
    name: sounding
    fixed:
      - { id: K, name: is_tilt, flag: true }
      - id: V
        name: reading
        bits: 7
        depends_on: [K]
        cases:
          - { when: 0, name: depth, lsb: 1/2, unit: m, max: 50 }
          - { when: 1, name: tilt, signed: true, min: -10, max: 10 }
  "005": { use: time_of_day }
  "006":
    name: parcel
    length_octet: true
    compound:
      - { id: A, bits: 8 }
      - { id: L, name: loads, repetitive: { name: load, bits: 8 } }
uap: ["001", "002", "003", "004", "005", "006"]
