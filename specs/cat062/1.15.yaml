category: 62
edition: "1.15"
date: 2011-09-01
basis: text
extends: "1.16"
changes:
  - { set: 340/HEIGHT, before: ~ }
  - { remove: 080/#6 }
  - { remove: 080/PFT }
  - { replace: 080/FPLT, with: [{ spare: 2 }] }
  # Restated so that the correction of 1.16 lapses: no JSON of this edition ever had an unsigned height.
  - { set: 340/HEIGHT, signed: true }
