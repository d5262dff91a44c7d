category: 20
edition: "1.11"
date: 2025-07-02
basis: [asterix-specs]
extends: "1.10"
changes:
  - replace: 230/spare
    with:
      - id: CASEVN
        name: acas_x_version
        doc: The ACAS X variant on board. Zero unless the two low bits of the ACAS capability are set.
        bits: 2
        values: { 0: not_extended, 1: xa_version_1, 2: xu_version_1 }
  - { set: 250/entry/BDSREGISTER, id: BDSDATA }
