category: 34
edition: "1.29"
date: 2021-03-15
basis: text
extends: "1.28"

changes:
  - { set: "000", values: { 6: ssr_jamming_strobe, 7: mode_s_jamming_strobe } }
  - set: rules/items-by-type
    types: [1, 2, 3, 4, 5, 6, 7]
    table:
      "010": M M M M M M M
      "020": X M X X X X X
      "030": m m O O O O O
      "041": O X X X X X X
      "050": O O X X X X X
      "060": O O X X X X X
      "070": O O X X X X X
      "090": O O X X X X X
      "100": X X O M M M M
      "110": X X M X X X X
      "120": O X X X X X X
