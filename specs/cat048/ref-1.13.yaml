category: 48
ref: "1.13"
date: 2024-12-01
basis: [asterix-specs]
extends: "1.12"
changes:
  - append: GEN48
    with:
      - id: RCSDB
        name: log_cross_section
        title: Radar Cross Section
        doc: The target's radar cross section, in decibels.
        fixed:
          - { spare: 2 }
          - { id: RCSDB, name: level, bits: 14, signed: true, lsb: 0.01, unit: dBm2, min: -60, max: 30 }
      - id: RCSM
        name: cross_section
        title: Radar Cross Section
        doc: The target's radar cross section, in square metres.
        fixed:
          - { spare: 2 }
          - { id: RCSM, name: area, bits: 30, lsb: 1/10^6, unit: m2, min: 1/10^6, max: 1000 }
