category: 48
edition: "1.29"
date: 2021-08-10
basis: [asterix-specs, change record of 1.32]
extends: "1.28"
changes:
  - { set: "250", title: BDS Register Data }
