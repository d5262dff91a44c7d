category: 62
edition: "1.21"
date: 2025-06-05
basis: text
extends: "1.20"
changes:
  - append: "080"
    with:
      - - { id: M5I, name: mode_5_stale, doc: No recent update from a Mode 5 interrogation., flag: true }
        - { spare: 6 }
  - set: 390/CFL
    below: ~
    max: 1500
    correction: The standard's range includes FL 1500, which other published layouts leave out.
rules:
  - id: version-3-emergency-mapped
    item: 380/SAB/STAT
    severity: error
    section: 5.2.24
    text: A version 3 emergency is also sent as the nearest older code, which is 4 for a lost link and 1 for distress.
    when: RE/V3/PS3/EP == 1
    require: >-
      RE/V3/PS3/VAL in [0, 1, 3, 4, 5] and 380/SAB/STAT == RE/V3/PS3/VAL
      or RE/V3/PS3/VAL == 2 and 380/SAB/STAT == 4 or RE/V3/PS3/VAL in [6, 7] and 380/SAB/STAT == 1
