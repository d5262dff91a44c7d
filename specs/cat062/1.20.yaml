category: 62
edition: "1.20"
date: 2023-02-13
basis: [asterix-specs, change record of 1.21]
extends: "1.19"
changes:
  - replace: 080/#6/spare
    with:
      - { id: MLAT, name: multilateration_stale, doc: No recent update from multilateration., flag: true }
  - { set: 380/MB, id: BDSDATA, title: BDS Register Data }
  - { set: rules/register-has-own-subfield, item: 380/BDSDATA, require: "not any(380/BDSDATA, bits(380/BDSDATA, 57, 64) in [0x20, 0x30])" }
