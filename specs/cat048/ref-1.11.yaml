category: 48
ref: "1.11"
date: 2022-12-07
basis: [asterix-specs]
title: Monoradar Target Reports, Reserved Expansion Field
doc: Military replies, long ranges and details of the radar's processing.

roles:
  range: RE/ERR

compound:
  - id: MD5
    name: mode_5
    section: 1.9 §2.3
    title: Mode 5 Reports
    doc: What a Mode 5 transponder replied, with the five-bit national origin used before 2011.
    compound:
      - { id: SUM, use: mode_5_reply_summary, name: summary }
      - id: PMN
        name: identity
        title: PIN/National Origin/Mission Code
        fixed:
          - { spare: 2 }
          - { id: PIN, name: pin, doc: Platform identification number., bits: 14 }
          - { spare: 2 }
          - { id: NAV, name: national_origin_invalid, flag: true }
          - { id: NAT, name: national_origin, bits: 5, valid_when: { NAV: 0 } }
          - { spare: 2 }
          - { id: MIS, name: mission_code, bits: 6 }
      - { id: POS, use: reported_wgs84_position, name: wgs84_position, title: Mode 5 Reported Position, doc: The position that the transponder reported. }
      - { id: GA, use: mode_5_altitude, name: geometric_altitude }
      - { id: EM1, use: extended_mode_1_reply, name: extended_mode_1 }
      - &time_offset
        id: TOS
        name: time_offset
        title: Time Offset for POS and GA
        doc: Add it to the time of day to get the time of the position and altitude.
        correction: Two's complement, as in the text of REF edition 1.9 and in CAT007 and CAT062. asterix-specs reads it as unsigned.
        before: { time-offset-sign: { signed: false } }
        bits: 8
        signed: true
        lsb: 1/128
        unit: s
      - { id: XP, use: mode_5_x_pulses_with_pin, name: x_pulses }

  - id: M5N
    name: mode_5_new_format
    section: 1.9 §2.4
    title: Mode 5 Reports, New Format
    doc: What a Mode 5 transponder replied, with the eleven-bit national origin.
    compound:
      - { id: SUM, use: mode_5_reply_summary, name: summary }
      - id: PMN
        name: identity
        title: PIN/National Origin
        fixed:
          - { spare: 2 }
          - { id: PIN, name: pin, doc: Platform identification number., bits: 14 }
          - { spare: 4 }
          - { id: NOV, name: national_origin_invalid, flag: true }
          - { id: NO, name: national_origin, bits: 11, valid_when: { NOV: 0 } }
      - { id: POS, use: reported_wgs84_position, name: wgs84_position, title: Mode 5 Reported Position, doc: The position that the transponder reported. }
      - { id: GA, use: mode_5_altitude, name: geometric_altitude }
      - { id: EM1, use: extended_mode_1_reply, name: extended_mode_1 }
      - *time_offset
      - { id: XP, use: mode_5_x_pulses_with_pin, name: x_pulses }
      - { id: FOM, use: mode_5_figure_of_merit, name: figure_of_merit }

  - id: M4E
    name: mode_4
    section: 1.9 §2.5
    title: Extended Mode 4 Report
    doc: The outcome of a Mode 4 interrogation, in three degrees of certainty.
    extended:
      - - { spare: 5 }
        - { id: FOEFRI, name: identification, bits: 2, values: { 0: none, 1: possibly_friendly, 2: probably_friendly, 3: friendly } }

  - id: RPC
    name: plot_characteristics
    section: 1.9 §2.6
    title: Radar Plot Characteristics
    doc: More measurements of a primary plot than item 130 holds.
    compound:
      - { id: SCO, name: score, doc: How many echoes made the plot., bits: 8 }
      - { id: SRC, name: signal_to_clutter, bits: 16, lsb: 0.1, unit: dB, min: 0.1, max: 2550 }
      - { id: RW, name: range_width, doc: From the nearest to the farthest part of the echo., bits: 16, lsb: 1/256, unit: NM, max: 256 }
      - { id: AR, name: ambiguous_range, doc: The range that one pulse interval covers., bits: 16, lsb: 1/256, unit: NM, max: 256 }

  - id: ERR
    name: extended_range
    title: Extended Range Report
    doc: The slant range of a target too far away for item 040.
    bits: 24
    lsb: 1/256
    unit: NM
    min: 256
    max: 65535

  - id: RTC
    name: track_characteristics
    title: Radar Track Characteristics
    doc: The inner state of the radar's tracker for this track.
    compound:
      - id: PTL
        name: plot_link
        title: Plot/Track Link
        doc: The plot that updated the track, and what it was made of.
        fixed:
          - { spare: 3 }
          - { id: SCN, name: from_cluster, doc: The plot came over the surveillance cluster network., flag: true }
          - { id: RC, name: has_roll_call, flag: true }
          - { id: AC, name: has_all_call, flag: true }
          - { id: SSR, name: has_ssr, flag: true }
          - { id: PSR, name: has_psr, flag: true }
          - { id: PLOTNR, name: plot_number, bits: 16, valid_when: { SCN: 1 } }
      - id: ATL
        name: adsb_links
        title: ADS-B/Track Link
        doc: The ADS-B reports associated with the track.
        repetitive: { name: report_number, bits: 16 }
      - { id: TRN, name: turn_probability, title: Turn State, doc: How likely it is that the target is turning., bits: 8, lsb: 1, unit: percent, max: 100 }
      - id: NPP
        name: next_position
        title: Next Predicted Position
        doc: >-
          Where the tracker expects the target in the next scan, with a window for manoeuvres (evolution) and one
          for noise. A window that crosses north starts at a greater azimuth than it ends.
        fixed:
          - { id: PREDRHO, name: rho, bits: 16, lsb: 1/128, unit: NM }
          - { id: PREDTHETA, name: theta, bits: 16, lsb: 360/2^16, unit: deg }
          - { id: EVOLRHOSTART, name: evolution_rho_start, bits: 16, lsb: 1/128, unit: NM }
          - { id: EVOLRHOEND, name: evolution_rho_end, bits: 16, lsb: 1/128, unit: NM }
          - { id: EVOLTHETASTART, name: evolution_theta_start, bits: 16, lsb: 360/2^16, unit: deg }
          - { id: EVOLTHETAEND, name: evolution_theta_end, bits: 16, lsb: 360/2^16, unit: deg }
          - { id: NOISERHOSTART, name: noise_rho_start, bits: 16, lsb: 1/128, unit: NM }
          - { id: NOISERHOEND, name: noise_rho_end, bits: 16, lsb: 1/128, unit: NM }
          - { id: NOISETHETASTART, name: noise_theta_start, bits: 16, lsb: 360/2^16, unit: deg }
          - { id: NOISETHETAEND, name: noise_theta_end, bits: 16, lsb: 360/2^16, unit: deg }
          - { id: PREDTIME, name: time_to_detection, doc: Counted from this record's time of day., bits: 16, lsb: 1/128, unit: s }
      - id: DLK
        name: data_link_messages
        title: Data Link Characteristics
        doc: The exchanges with the aircraft that were open in this scan.
        repetitive:
          name: message
          fixed:
            - id: TYPE
              name: protocol
              bits: 4
              values:
                0: mode_a_surveillance
                1: comm_a
                2: ground_initiated_comm_b
                3: air_initiated_comm_b
                4: broadcast_comm_b
                5: comm_c
                6: comm_d
            - { id: ORIGIN, name: origin, bits: 2, values: { 0: previous_scan, 1: current_scan, 2: requested_in_beam } }
            - { id: STATE, name: state, doc: As the beam left the aircraft., bits: 2, values: { 0: in_progress, 1: completed, 2: cancelled } }
      - id: LCK
        name: lockout
        title: Lockout Characteristics
        fixed:
          - { id: LS, name: locked_out, doc: This radar has told the transponder to ignore its all-calls., flag: true }
          - { id: LOCTIM, name: time_left, bits: 15, lsb: 1, unit: ms }
      - id: TC
        name: transient_codes
        title: Transition Code
        doc: Codes in the latest plots that differ from the track's, and for how many scans. A code with no scans is meaningless.
        fixed:
          - { spare: 7 }
          - { id: TCOUNT1, name: mode_1_scans, bits: 4 }
          - { id: TCODE1, name: mode_1_code, bits: 5, digits: [3, 2] }
          - { id: TCOUNT2, name: mode_2_scans, bits: 4 }
          - { id: TCODE2, name: mode_2_code, bits: 12, as: octal }
          - { id: TCOUNT3, name: mode_3a_scans, bits: 4 }
          - { id: TCODE3, name: mode_3a_code, bits: 12, as: octal }
      - id: TLC
        name: life_cycle
        title: Track Life Cycle
        fixed:
          - { id: ACQI, name: acquisition, bits: 2, values: { 0: tentative_one_plot, 1: tentative_several_plots, 2: pre_confirmed, 3: confirmed } }
          - { id: TRKUPDCTR, name: update_count, doc: Starts at 1., bits: 14 }
          - { id: LASTTRKUPD, name: time_since_update, bits: 16, lsb: 1, unit: ms }
      - id: ASI
        name: adjacent_sensors
        title: Adjacent Sensor Information
        doc: The other sensors of the cluster that report the same aircraft address.
        repetitive:
          name: adjacent_sensor
          fixed:
            - { id: SACADJS, name: sac, title: System Area Code, bits: 8 }
            - { id: SICADJS, name: sic, title: System Identification Code, bits: 8 }
            - { id: TIMEOFDAYSCN, name: timestamp, doc: UTC from the cluster network. The field spans only 512 s., bits: 16, lsb: 1/128, unit: s }
            - { id: DATAUSE, name: data_use, doc: Whether the tracker took this sensor's data., bits: 7, values: { 0: used, 1: not_used } }
            - { id: DRNA, name: has_duplicate_reference, flag: true }
            - { id: DRN, name: duplicate_reference, doc: Tells apart aircraft that have the same address., bits: 16, valid_when: { DRNA: 1 } }
      - id: TES
        name: extrapolation_source
        title: Track Extrapolation Source
        bits: 8
        values: { 0: radar_tracker, 1: integrated_adsb, 2: external_adsb, 3: cluster_network }
      - id: IR
        name: identity_request
        title: Identity Requested
        fixed:
          - { id: IR, name: requested, doc: The radar asked for the Mode 3/A code in this scan., flag: true }
          - { id: M3A, name: mode_3a_age, doc: The age of the code in item 070., bits: 7, lsb: 1, unit: s }

  - id: CPC
    name: common_characteristics
    title: Common and Plot Characteristics
    doc: Numbers that tie a report to its plot, replies, scan and day.
    compound:
      - { id: PNB, name: plot_number, bits: 16 }
      - id: RPL
        name: reply_links
        title: Replies/Plot Link
        doc: The replies and echoes that made the plot.
        repetitive:
          name: reply_link
          fixed:
            - { id: TYPE, name: kind, bits: 8, values: { 0: psr_echo, 1: ssr_reply, 2: all_call_reply, 3: roll_call_reply } }
            - { id: REPLYNBR, name: reply_number, bits: 16 }
      - { id: SNB, name: scan_number, doc: "Steps on at north, and goes from 127 back to 1.", bits: 8, min: 1, max: 127 }
      - id: DATE
        name: date
        doc: The UTC date, a decimal digit a field.
        correction: No decimal digit exceeds 9; asterix-specs allows 10.
        fixed:
          - { id: Y1, name: year_thousands, bits: 4, max: 9 }
          - { id: Y2, name: year_hundreds, bits: 4, max: 9 }
          - { id: Y3, name: year_tens, bits: 4, max: 9 }
          - { id: Y4, name: year_units, bits: 4, max: 9 }
          - { id: M1, name: month_tens, bits: 4, max: 1 }
          - { id: M2, name: month_units, bits: 4, max: 9 }
          - { id: D1, name: day_tens, bits: 4, max: 3 }
          - { id: D2, name: day_units, bits: 4, max: 9 }

rules:
  - id: md5-summary-expected
    item: RE/MD5/SUM
    severity: warning
    section: 1.9 §2.3
    text: Mode 5 data comes with its summary, unless the target was not interrogated in Mode 5.
    when: present(RE/MD5/PMN) or present(RE/MD5/POS) or present(RE/MD5/GA)
    require: present(RE/MD5/SUM)
  - id: md5-pin-x-pulse
    item: RE/MD5/XP
    severity: error
    section: 1.9 §2.3
    text: An X pulse in a PIN reply also sets X5.
    when: RE/MD5/XP/XP == 1
    require: RE/MD5/XP/X5 == 1
  - id: md5-x-pulse-source
    item: RE/MD5/XP
    severity: error
    section: 1.9 §2.3
    text: X5 comes with X2, X3 or XP, which tells the kind of reply.
    when: RE/MD5/XP/X5 == 1
    require: RE/MD5/XP/X2 == 1 or RE/MD5/XP/X3 == 1 or RE/MD5/XP/XP == 1
  - id: m5n-summary-expected
    item: RE/M5N/SUM
    severity: warning
    section: 1.9 §2.4
    text: Mode 5 data comes with its summary, unless the target was not interrogated in Mode 5.
    when: present(RE/M5N/PMN) or present(RE/M5N/POS) or present(RE/M5N/GA) or present(RE/M5N/FOM)
    require: present(RE/M5N/SUM)
  - id: m5n-pin-x-pulse
    item: RE/M5N/XP
    severity: error
    section: 1.9 §2.4
    text: An X pulse in a PIN reply also sets X5.
    when: RE/M5N/XP/XP == 1
    require: RE/M5N/XP/X5 == 1
  - id: m5n-x-pulse-source
    item: RE/M5N/XP
    severity: error
    section: 1.9 §2.4
    text: X5 comes with X2, X3 or XP, which tells the kind of reply.
    when: RE/M5N/XP/X5 == 1
    require: RE/M5N/XP/X2 == 1 or RE/M5N/XP/X3 == 1 or RE/M5N/XP/XP == 1

  # These rest on the notes that asterix-specs quotes.
  - id: plot-number-needs-cluster
    item: RE/RTC/PTL/PLOTNR
    severity: error
    section: RTC/PTL
    text: The plot number is zero unless the plot came over the surveillance cluster network.
    when: RE/RTC/PTL/SCN == 0
    require: RE/RTC/PTL/PLOTNR == 0
  - id: transient-code-needs-scans
    item: RE/RTC/TC
    severity: error
    section: RTC/TC
    text: A code that was seen in no scan is zero.
    require: >-
      not (RE/RTC/TC/TCOUNT1 == 0 and RE/RTC/TC/TCODE1 != 0 or RE/RTC/TC/TCOUNT2 == 0 and RE/RTC/TC/TCODE2 != "0000"
      or RE/RTC/TC/TCOUNT3 == 0 and RE/RTC/TC/TCODE3 != "0000")
