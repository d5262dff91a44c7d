category: 62
edition: "1.19"
date: 2020-11-04
basis: [asterix-specs, change record of 1.21]
extends: "1.18"
changes:
  - { set: 340/HEIGHT, signed: true, correction: ~ }
  - { set: 390/CFL, below: 1500 }
