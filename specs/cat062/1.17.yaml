category: 62
edition: "1.17"
date: 2014-12-01
basis: [asterix-specs, change record of 1.18]
extends: "1.16"

roles:
  squawk: { from: 060/MODE3A, when: 060/V == 0 and 060/G == 0 }

changes:
  - replace: 060/#1
    with:
      - { id: V, name: not_validated, flag: true }
      - { id: G, name: garbled, flag: true }
