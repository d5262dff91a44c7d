category: 34
edition: "1.28"
date: 2021-03-02
basis: [asterix-specs, change record of 1.29]
extends: "1.27"

changes:
  - { set: "000", values: { 5: solar_storm } }
  - set: 070/entry/TYP
    values:
      17: { name: reinterrogations, doc: Counted per sector. }
      18: { name: wrong_replies, doc: "Swapped registers and wrong downlink formats, counted per sector." }
      19: { name: mode_ac_fruit, doc: "Mode A/C replies meant for other interrogators, counted per sector." }
      20: { name: mode_s_fruit, doc: "Mode S replies meant for other interrogators, counted per sector." }
  - set: rules/items-by-type
    section: 1.29 §5.2.1
    types: [1, 2, 3, 4, 5]
    table:
      "010": M M M M M
      "020": X M X X X
      "030": m m O O O
      "041": O X X X X
      "050": O O X X X
      "060": O O X X X
      "070": O O X X X
      "090": O O X X X
      "100": X X O M M
      "110": X X M X X
      "120": O X X X X
