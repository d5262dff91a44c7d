category: 4
edition: "1.13"
date: 2024-06-04
basis: [asterix-specs]
extends: "1.12"
changes:
  - set: "000"
    values:
      45: { name: non_transgression_zone, doc: In the zone between parallel approaches (NTZ). }
  - { set: "045", title: Area and Alert Status, doc: The state of the alert and of the area that it concerns. }
  - replace: 045/#1
    with:
      - id: AREA
        name: area
        title: Area Status
        fixed:
          - { id: EP, name: populated, doc: The sender filled in the value., flag: true }
          - { id: VAL, name: value, valid_when: { EP: 1 }, bits: 3, values: { 0: inactive, 1: active, 2: pre_active } }
  - append: "060"
    with:
      - - { id: NTZ, name: non_transgression_zone, flag: true }
        - { spare: 6 }
  - append: 120/CC/CPC
    with:
      - when: [[45, 1]]
        name: zone_filters
        doc: The filters that a non-transgression zone alert set off.
        fixed:
          - { id: LFP, name: linear_prediction, flag: true }
          - { spare: 1 }
          - { id: MSM, name: mode_s_manoeuvre, flag: true }
rules:
  - id: items-by-type
    by: "000"
    types: [
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16,
      17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32,
      33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 97, 98, 99,
    ]
    table:
      #      1-8              9-16             17-24            25-32            33-40            41-45, 97-99
      "010": M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M
      "015": O O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O O
      "020": M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M
      "030": X M M M M M M M  M M M M M M M M  O X M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M
      "035": X X X X X X M X  M X M M M M O X  O X M X X X M X  X X X X O O M O  M M M X O M X X  X X X O X X X X
      "040": X M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M
      "045": X O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O O
      "060": M X X X X X X X  X X X X X X X X  X X X X X X X X  X X X X X X X X  X X X X X X X X  X X X X X X X X
      "070": X X X O O X O X  O X O O O O O X  X O O X X O O X  X X X X O O O O  O O M X X X X X  X X X X O O O O
      "074": X M X X X X X X  X X X X X X X X  X X X X X X X X  X X O X O X X X  X X X X X X X X  X X X X X X X X
      "075": X X M X X X X M  X X X X X X X X  X X X X X X X X  X X X X O X X X  X X X X X X X X  X X X X X X X X
      "076": X X X X X O X O  X X X X X X X X  X X X X X X X O  X O O O O X X X  X X X X X X X X  X X X X X X X X
      "100": X X X X M X X O  M M M M M M M M  X X X O O M M O  O O O O O O O O  O O O O O O O O  O M M M O O O O
      "110": X O O O O O O O  O O O O O O O O  X X O O O O O O  O O O O O O O O  X X X X X O O O  O O O O O O O O
      "120": X X X M M X M X  M M M M M O O O  X X O M O M M O  O O O X O O O O  M M O X X M M M  M O X X M O O O
      "170": X O O O O O O O  O O O O O O O O  X M O O O O O O  O O O O O O O O  M M M M M O O O  O O O O O O O O
      "171": X X X X X X O X  O X O O O O O X  X O O X X X O X  X X X X O O O O  M M M X M O X X  X X X X X X X X
      RE:    O O O O O O O O  O O O O O O O O  O M O O O O O O  O O O O O O O O  O O M O O O O O  O O O O O M O O
