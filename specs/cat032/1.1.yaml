category: 32
edition: "1.1"
date: 2020-12-11
basis: [asterix-specs]
extends: "1.0"

changes:
  - { set: "480", min: 0, max: 1500 }
