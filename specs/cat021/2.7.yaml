category: 21
edition: "2.7"
date: 2025-07-02
basis: text
extends: "2.6"
changes:
  - replace: 090/#4/spare
    with:
      - id: SRC
        name: position_integrity_source
        bits: 1
        values:
          0: { name: derived, doc: Worked out from the squitter's type code and NIC supplements. }
          1: { name: transmitted, doc: Sent as such by the aircraft in an HVA or phase overlay message. }
      - { spare: 2 }
  - append: "090"
    with:
      - - { spare: 2 }
        - id: VALSTATE
          name: validation_state
          doc: The outcome of the ground system's own check of the position.
          fixed:
            - { id: EP, name: populated, doc: The sender filled in the value., flag: true }
            - id: VAL
              name: value
              valid_when: { EP: 1 }
              bits: 2
              values:
                0: not_performed
                1: { name: undecided, doc: The check was made and the verdict is left to the receiver. }
                2: passed
                3: failed
        - { id: VD, name: validation_distance_available, flag: true }
        - { id: VQ, name: validation_radius_available, flag: true }
      - - id: VALDISTP1
          name: validation_distance_coarse
          doc: Add the fine part to get the distance from the reported position to the one it was checked against.
          bits: 7
          lsb: 128
          unit: m
          min: 0
          max: 16256
          special: { 127: or_more }
      - - { id: VALDISTP2, name: validation_distance_fine, doc: To be added to the coarse part., bits: 7, lsb: 1, unit: m, min: 0, max: 127 }
      - - id: VALDISTQUALP1
          name: validation_radius_coarse
          doc: Add the fine part to get the 95% error radius of the position used for the check.
          bits: 7
          lsb: 128
          unit: m
          min: 0
          max: 16256
          special: { 127: or_more }
      - - { id: VALDISTQUALP2, name: validation_radius_fine, doc: To be added to the coarse part., bits: 7, lsb: 1, unit: m, min: 0, max: 127 }
  - { set: "250", title: BDS Register Data }
  - { set: rules/selected-altitude-source-from-version-2, when: 210/VN >= 2 and 146/SAS == 1 }
  - { set: rules/no-final-altitude-from-version-2, when: 210/VN >= 2 }
  - { set: rules/advisory-message-type, when: present(260) and 210/VN >= 2 and 210/LTT == extended_squitter }
  - { set: rules/no-unknown-size-from-version-2, when: 210/VN >= 2 }
  - set: rules/register-has-own-item
    text: The callsign of register 0,8 travels in I021/170.
    require: not any(250, bits(250, 57, 64) == 0x08)
rules:
  - id: advisory-has-own-item
    item: "250"
    severity: error
    section: 5.2.38
    text: A broadcast resolution advisory, which is register 6,1 with type 28 and subtype 2, travels in I021/260.
    require: not any(250, bits(250, 57, 64) == 0x61 and bits(250, 1, 5) == 28 and bits(250, 6, 8) == 2)
  - id: no-intent-change-from-version-3
    item: 200/ICF
    severity: error
    section: 5.2.34
    text: From ADS-B version 3, the intent change flag is 0.
    when: 210/VN >= 3
    require: not 200/ICF == 1
  - id: transmitted-integrity-from-version-3
    item: 090/SRC
    severity: error
    section: 5.2.16
    text: Only a target with ADS-B version 3 or later transmits its position integrity category.
    when: 090/SRC == transmitted
    require: not 210/VN < 3
  - id: no-distance-without-validation
    item: 090/VALSTATE
    severity: error
    section: 5.2.16
    text: A position that was not validated has no validation distance or radius.
    when: 090/VALSTATE/EP == 1 and 090/VALSTATE/VAL == not_performed
    require: 090/VD == 0 and 090/VQ == 0
  - id: unavailable-distance-is-zero
    item: 090/VD
    severity: error
    section: 5.2.16
    text: A validation distance that is marked as unavailable is zero.
    when: 090/VALDISTP1 > 0 or 090/VALDISTP2 > 0
    require: 090/VD == 1
  - id: unavailable-radius-is-zero
    item: 090/VQ
    severity: error
    section: 5.2.16
    text: A validation radius that is marked as unavailable is zero.
    when: 090/VALDISTQUALP1 > 0 or 090/VALDISTQUALP2 > 0
    require: 090/VQ == 1
