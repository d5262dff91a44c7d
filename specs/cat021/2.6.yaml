category: 21
edition: "2.6"
date: 2021-12-21
basis: [asterix-specs, change record of 2.7]
extends: "2.5"
changes:
  - append: "040"
    with:
      - - id: TBC
          name: total_bits_corrected
          doc: Bit errors repaired in all the squitters behind this report.
          fixed: &bit_count
            - { id: EP, name: populated, doc: The sender filled in the value., flag: true }
            - { id: VAL, name: value, bits: 6, valid_when: { EP: 1 } }
      - - id: MBC
          name: max_bits_corrected
          doc: The most bit errors repaired in any one of the squitters behind this report.
          fixed: *bit_count
  - { set: 295/ISA, id: SAL }
# REF 1.5, which came out with this edition, ties its contents to the record.
rules:
  - id: lateral-navigation-off-without-modes
    item: 200/LNAV
    severity: error
    section: REF 1.5 §2.5
    text: LNAV is 1 while the aircraft does not fill in its mode flags.
    when: RE/NAV/MFM/EP == 1 and RE/NAV/MFM/VAL == 0
    require: not 200/LNAV == 0
  - id: version-3-emergency-mapped
    item: 200/PS
    severity: error
    section: REF 1.5 §2.8
    text: A version 3 emergency is also sent as the nearest older code, which is 4 for a lost link and 1 for distress.
    when: RE/STA/PS3/EP == 1 and present(200)
    require: >-
      RE/STA/PS3/VAL in [0, 1, 3, 4, 5] and 200/PS == RE/STA/PS3/VAL
      or RE/STA/PS3/VAL == 2 and 200/PS == 4 or RE/STA/PS3/VAL in [6, 7] and 200/PS == 1
  - id: version-3-emergency-from-version-3
    item: RE/STA/PS3
    severity: error
    section: REF 1.5 §2.8
    text: Only a target with ADS-B version 3 has a version 3 emergency code.
    when: RE/STA/PS3/EP == 1
    require: not 210/VN < 3
  - id: version-3-status-from-version-3
    item: RE/STA
    severity: warning
    section: REF 1.5 §2.8
    text: Only a target with ADS-B version 3 or later sends what the extents of the aircraft status hold.
    when: >-
      RE/STA/TPW/EP == 1 or RE/STA/TSI/EP == 1 or RE/STA/MUO/EP == 1 or RE/STA/RWC/EP == 1 or RE/STA/DAA/EP == 1
      or RE/STA/DF17CA/EP == 1 or RE/STA/SVH/EP == 1 or RE/STA/CATC/EP == 1 or RE/STA/TAO/EP == 1
    require: not 210/VN < 3
