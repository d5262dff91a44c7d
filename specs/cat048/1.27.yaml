category: 48
edition: "1.27"
date: 2020-06-18
basis: [asterix-specs, change record of 1.32]
extends: "1.23"
changes:
  - { set: "030", title: Warning/Error Conditions and Target Classification }
  - set: 030/entry
    values:
      24: helicopter
      25: { name: surveillance_retry_limit, doc: The radar used up its re-interrogations for surveillance data. }
      26: { name: register_retry_limit, doc: The radar used up its re-interrogations for reading registers. }
      27: { name: register_overlay_mismatch, doc: The message does not agree with the register number overlaid on it. }
      28: { name: possible_register_swap, doc: "The reply seemed to hold another register than the one asked for, and was dropped." }
      29: { name: in_zenithal_gap, doc: The track was updated in the cone of silence above the radar. }
      30: mode_s_track_reacquired
      31: { name: duplicate_mode_5_pair, doc: Two targets have the same Mode 5 national origin and PIN. }
  - set: "140"
    correction: Exactly 24 hours is in range, as the texts of 1.23 and 1.32 both say; asterix-specs leaves it out.

# The V bits are left out: the text wants them equal, and the REF gives its own the opposite sense.
rules:
  - id: mode-1-agrees-with-md5
    item: "055"
    severity: error
    section: 1.31 §5.2.7
    text: The Mode 1 code and its G and L bits are those of the extended code in MD5.
    when: present(055) and present(RE/MD5/EM1)
    require: >-
      055/G == RE/MD5/EM1/G and 055/L == RE/MD5/EM1/L
      and bits(055/MODE1, 1, 3) == bits(RE/MD5/EM1/EM1, 1, 3) and bits(055/MODE1, 4, 5) == bits(RE/MD5/EM1/EM1, 5, 6)
  - id: mode-1-agrees-with-m5n
    item: "055"
    severity: error
    section: 1.31 §5.2.7
    text: The Mode 1 code and its G and L bits are those of the extended code in M5N.
    when: present(055) and present(RE/M5N/EM1)
    require: >-
      055/G == RE/M5N/EM1/G and 055/L == RE/M5N/EM1/L
      and bits(055/MODE1, 1, 3) == bits(RE/M5N/EM1/EM1, 1, 3) and bits(055/MODE1, 4, 5) == bits(RE/M5N/EM1/EM1, 5, 6)
