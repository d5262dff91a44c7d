category: 21
ref: "1.5"
date: 2021-12-22
basis: text
extends: "1.4"
changes:
  - replace: NAV/spare
    with:
      - { id: MFM, use: populated_flag, name: modes_reported, doc: "The aircraft filled in these mode flags, and LNAV in I021/200." }
      - { spare: 2 }
  - replace: STA/#1/spare
    with:
      - { id: RCE, use: reduced_capability }
      - { id: RRL, use: populated_flag, name: reply_rate_limited, doc: The transponder is holding back replies. }
  - append: STA
    with:
      - - id: PS3
          name: emergency
          title: Priority Status for Version 3 ADS-B Systems
          doc: The emergency that a version 3 target declares. I021/200 holds the nearest older code.
          fixed:
            - &populated { id: EP, name: populated, doc: The sender filled in the value., flag: true }
            - { id: VAL, use: version_3_emergency, name: value, valid_when: { EP: 1 } }
        - { id: TPW, use: transmit_power }
      - - { id: TSI, use: transponder_side }
        - { id: MUO, use: populated_flag, name: unmanned, doc: The aircraft is flown with no pilot on board. }
        - { id: RWC, use: populated_flag, name: well_clear_alert, doc: A corrective remain-well-clear alert is active. }
      - - { id: DAA, use: detect_and_avoid }
        - id: DF17CA
          name: transponder_capability
          title: Transponder Capability
          doc: The CA field of the target's DF17 squitters, unchanged.
          fixed:
            - *populated
            - { id: VAL, name: value, bits: 3, valid_when: { EP: 1 } }
      - - { id: SVH, use: avoidance_sense }
        - { id: CATC, use: avoidance_capability }
      - - id: TAO
          name: antenna_offset
          title: Transponder Antenna Offset
          doc: How far behind the nose the transponder's antenna sits.
          fixed:
            - *populated
            - id: VAL
              name: value
              doc: Each class starts just above the one before it.
              valid_when: { EP: 1 }
              bits: 5
              values:
                0: no_data
                1: up_to_1_metre
                2: up_to_2_metres
                3: up_to_4_metres
                4: up_to_6_metres
                5: up_to_8_metres
                6: up_to_10_metres
                7: up_to_12_metres
                8: up_to_14_metres
                9: up_to_16_metres
                10: up_to_18_metres
                11: up_to_20_metres
                12: up_to_22_metres
                13: up_to_24_metres
                14: up_to_26_metres
                15: up_to_28_metres
                16: up_to_30_metres
                17: up_to_32_metres
                18: up_to_34_metres
                19: up_to_36_metres
                20: up_to_38_metres
                21: up_to_40_metres
                22: up_to_42_metres
                23: up_to_44_metres
                24: up_to_46_metres
                25: up_to_48_metres
                26: up_to_50_metres
                27: up_to_52_metres
                28: up_to_54_metres
                29: up_to_56_metres
                30: up_to_58_metres
                31: over_58_metres
            - { spare: 1 }
rules:
  - id: no-modes-unless-reported
    item: RE/NAV
    severity: error
    section: 2.5
    text: The mode flags are 0 while the aircraft does not fill them in.
    when: RE/NAV/MFM/EP == 1 and RE/NAV/MFM/VAL == 0
    require: RE/NAV/AP == 0 and RE/NAV/VN == 0 and RE/NAV/AH == 0 and RE/NAV/AM == 0
