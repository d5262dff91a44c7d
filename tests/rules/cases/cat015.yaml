# CAT015, by the text of Part 1.

- base: { "010": { SAC: 1, SIC: 2 } }
  cases:
    - { error: one-record-per-block, records: 2, cites: ASTERIX Part 1 2.4 §4.3.2.5 }
