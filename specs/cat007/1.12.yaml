category: 7
edition: "1.12"
date: 2024-07-01
basis: [asterix-specs]
title: Transmission of Directed Interrogation Messages
doc: Requests that a sensor interrogate a given target or area, and the sensor's answers.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "140"

items:
  "010": { use: data_source }
  "020":
    name: descriptor
    title: Type and Properties of the Target Report and Target Capabilities
    doc: How the target was detected, and what its transponder can do.
    extended:
      - - { id: TYP, use: radar_detection, name: detection }
        - { id: SIM, name: simulated, flag: true }
        - { id: RDP, use: processing_chain, name: chain }
        - { id: SPI, name: spi, title: Special Position Identification, doc: The pilot pressed the ident button., flag: true }
        - { id: RAB, name: field_monitor, doc: The reply came from a fixed transponder and not from an aircraft., flag: true }
      - - { id: TST, name: test_target, flag: true }
        - { id: ERR, name: extended_range, doc: The range is too great for item 040; the Reserved Expansion Field has it., flag: true }
        - { id: XPP, name: x_pulse, doc: A reply in some mode held the X pulse., flag: true }
        - { id: ME, name: military_emergency, flag: true }
        - { id: MI, name: military_id, flag: true }
        - { id: FOEFRI, use: mode_4_result, name: mode_4 }
      - - { id: ADSB, use: populated_flag, name: adsb_available, doc: The site's own ADS-B receiver has data on the target. }
        - { id: SCN, use: populated_flag, name: cluster_available, doc: The surveillance cluster network has data on the target. }
        - { id: PAI, use: populated_flag, name: passive_acquisition_available, doc: The passive acquisition interface has data on the target. }
        - { spare: 1 }
      - - { id: ACASVX, use: acas_x_version }
        - { id: POXPR, use: populated_flag, name: phase_overlay_capable, doc: The transponder can add phase-modulated data to long replies. }
      - - { id: POACT, use: populated_flag, name: phase_overlay_active, doc: Phase overlay was in use for this plot. }
        - { id: DTFXPR, use: populated_flag, name: dataflash_capable, doc: The transponder supports basic dataflash. }
        - { id: DTFACT, use: populated_flag, name: dataflash_active, doc: Basic dataflash was in use for this plot. }
        - { spare: 1 }
      - - { id: IRMXPR, use: populated_flag, name: reply_monitoring_capable, doc: The transponder supports interrogation/reply monitoring. }
        - { id: IRMACT, use: populated_flag, name: reply_monitoring_active, doc: Interrogation/reply monitoring was in use for this plot. }
        - { spare: 3 }
  "025": { use: data_source, name: destination, title: Data Destination Identifier, doc: The system that the message is for. }
  "030":
    name: warnings
    title: Warning/Error Conditions
    doc: What the sensor found doubtful about a report, or wrong with a request.
    fx: true
    repetitive:
      name: warning
      bits: 7
      values:
        0: { name: none, doc: No condition. It is never sent. }
        1: { name: multipath, doc: A reply that arrived by reflection. }
        2: sidelobe_reply
        3: split_plot
        4: { name: second_time_around, doc: A reply to the previous interrogation. }
        5: { name: angel, doc: An echo with no visible cause. }
        6: road_vehicle
        7: fixed_psr_plot
        8: slow_psr_target
        9: low_quality_psr_plot
        10: phantom_ssr_plot
        11: mode_3a_mismatch
        12: { name: abnormal_altitude, doc: The reported altitude does not fit the track. }
        13: in_clutter
        14: { name: zero_doppler_peak, doc: The echo is strongest in the Doppler filter for zero speed. }
        15: transponder_anomaly
        16: duplicate_or_illegal_address
        17: { name: error_corrected, doc: A Mode S reply needed error correction. }
        18: undecodable_altitude
        19: birds
        20: flock_of_birds
        21: { name: mode_1_in_reply, doc: The original reply held a Mode 1 code. }
        22: { name: mode_2_in_reply, doc: The original reply held a Mode 2 code. }
        23: possible_wind_turbine
        24: helicopter
        25: { name: surveillance_retry_limit, doc: The radar used up its re-interrogations for surveillance data. }
        26: { name: register_retry_limit, doc: The radar used up its re-interrogations for reading registers. }
        27: { name: register_overlay_mismatch, doc: The message does not agree with the register number overlaid on it. }
        28: { name: possible_register_swap, doc: "The reply seemed to hold another register than the one asked for, and was dropped." }
        29: { name: in_zenithal_gap, doc: The track was updated in the cone of silence above the radar. }
        30: mode_s_track_reacquired
        31: { name: duplicate_mode_5_pair, doc: Two targets have the same Mode 5 national origin and PIN. }
        32: wrong_downlink_format
        33: { name: wrong_all_call_reply, doc: A Mode S transponder answered an all-call meant only for Mode A/C transponders. }
        34: { name: wrong_si_capability, doc: The transponder misreports its support for SI codes. }
        35: { name: possible_ic_conflict, doc: Another interrogator is probably using the same interrogator code. }
        36: { name: no_ic_conflict, doc: "A conflict of interrogator codes would show here, and none does." }
        37: duplicate_mode_5_pin
        64: { name: ambiguous_window, doc: "Accepted, but the window overlaps that of another request." }
        65: { name: ambiguous_address, doc: "Accepted, but another request names the same aircraft address." }
        66: { name: ambiguous_track_number, doc: "Accepted, but another request names the same track." }
        67: rejected_cannot_process
        68: rejected_too_many_requests
        69: rejected_duplicate
  "040": { use: measured_position }
  "042": { use: radar_cartesian_position, name: cartesian_position }
  "050": { use: mode_2 }
  "055": { use: mode_1 }
  "060": { use: code_confidence, name: mode_2_confidence, title: Mode-2 Code Confidence Indicator }
  "065": { use: mode_1_confidence }
  "070": { use: mode_3a }
  "080": { use: code_confidence, name: mode_3a_confidence, title: Mode-3/A Code Confidence Indicator }
  "085":
    name: mode_5
    title: Mode 5, Extended Mode 1 and X-Pulse
    doc: What a military Mode 5 transponder replied.
    compound:
      - { id: SUM, use: mode_5_reply_summary, name: summary }
      - { id: PMN, use: mode_5_identity, name: identity }
      - { id: POS, use: reported_wgs84_position, name: wgs84_position, title: Mode 5 Reported Position, doc: The position that the transponder reported. }
      - { id: GA, use: mode_5_altitude, name: geometric_altitude }
      - { id: EM1, use: extended_mode_1_reply, name: extended_mode_1 }
      - { id: TOS, name: time_offset, doc: Add it to the time of day to get the time of the position and altitude., bits: 8, signed: true, lsb: 1/128, unit: s }
      - { id: XP, use: mode_5_x_pulses, name: x_pulses }
  "090": { use: flight_level }
  "100": { use: mode_c }
  "110": { use: radar_height }
  "120": { use: radial_doppler_speed }
  "130": { use: plot_characteristics }
  "140": { use: time_of_day, below: 86400 }
  "161":
    name: track_number
    title: Track Number
    doc: Identifies a track among those of one radar.
    fixed:
      - { spare: 4 }
      - { id: TN, name: number, bits: 12 }
  "170": { use: radar_track_status, name: track_status }
  "200": { use: polar_velocity }
  "210": { use: radar_track_quality, name: track_quality }
  "220": { use: aircraft_address }
  "230": { use: transponder_status }
  "240": { use: aircraft_id }
  "250":
    name: mode_s_registers
    title: Mode S MB Data
    doc: The transponder registers read in this scan; a Comm-B broadcast has the number 0,0.
    repetitive: { use: mode_s_register }
  "260": { use: acas_advisory }
  "400":
    name: request
    title: Directed Interrogation Request Number
    doc: Ties a request to all the messages that answer it.
    fixed:
      - { id: PRI, name: high_priority, doc: The request goes before routine surveillance., flag: true }
      - { id: RN, name: number, doc: Chosen by the client. A sensor rejects zero., bits: 15, min: 1 }
  "410":
    name: message_type
    title: Directed Interrogation Message Type
    doc: Which request or answer this is; it also chooses the UAP.
    bits: 8
    values:
      0: acknowledge
      1: reject
      2: { name: interrogation_finished, doc: All the interrogations have been sent. }
      3: { name: interrogation_completed, doc: No more target reports will follow. }
      4: target_report
      5: request_type_a
      6: request_type_b
      7: request_type_c
      8: register_request
  "415":
    name: required_modes
    title: Required Interrogation Modes
    doc: The modes to interrogate in, listed or as a stored pattern.
    compound:
      - unused
      - unused
      - unused
      - unused
      - unused
      - id: RIM
        name: modes
        title: Required Interrogation Modes
        doc: A set flag asks for that kind of interrogation.
        fixed:
          - { spare: 7 }
          - { id: LO, name: lockout_override, doc: Transponders are to reply even if they are locked out., flag: true }
          - id: MSPROB
            name: reply_probability
            doc: The share of Mode S all-calls that a transponder is to answer.
            bits: 3
            values: { 0: always, 1: one_half, 2: one_quarter, 3: one_eighth, 4: one_sixteenth }
          - { id: M5FORMAT, name: mode_5_format, bits: 5 }
          - { id: M4CS, name: mode_4_code, bits: 2, values: { 0: code_a, 1: code_b, 2: chosen_by_sensor } }
          - { id: M5S, name: mode_5_s, doc: "Published with the same label as the next bit, Mode 5 supermode S.", flag: true }
          - { id: SM5S, name: mode_5_supermode_s, flag: true }
          - { id: SM54, name: mode_5_supermode_4, flag: true }
          - { id: SM5C, name: mode_5_supermode_c, flag: true }
          - { id: SM53, name: mode_5_supermode_3a, flag: true }
          - { id: SM52, name: mode_5_supermode_2, flag: true }
          - { id: SM51, name: mode_5_supermode_1, flag: true }
          - { spare: 1 }
          - { id: M5, name: mode_5, flag: true }
          - { id: RCMA, name: roll_call_mode_a, flag: true }
          - { id: RCMC, name: roll_call_mode_c, flag: true }
          - { id: CMC, name: combined_c, flag: true }
          - { id: CM3A, name: combined_3a, flag: true }
          - { id: MS, name: mode_s, flag: true }
          - { id: M4S, name: mode_4_supermode, flag: true }
          - { id: SMC, name: supermode_c, flag: true }
          - { id: SM3A, name: supermode_3a, flag: true }
          - { id: SM2, name: supermode_2, flag: true }
          - { id: SM1, name: supermode_1, flag: true }
          - { id: MCO, name: mode_c_only, flag: true }
          - { id: M3O, name: mode_3a_only, flag: true }
          - { id: MCS, name: mode_c_and_s, flag: true }
          - { id: M3S, name: mode_3a_and_s, flag: true }
          - { id: MD, name: mode_d, flag: true }
          - { id: MC, name: mode_c, flag: true }
          - { id: MB, name: mode_b, flag: true }
          - { id: M4, name: mode_4, flag: true }
          - { id: M3A, name: mode_3a, flag: true }
          - { id: M2, name: mode_2, flag: true }
          - { id: M1, name: mode_1, flag: true }
      - { id: MIPT, name: interlace_pattern, title: MIP Table, doc: The number of a mode interlace pattern that the sensor holds., bits: 8 }
  "420":
    name: polar_window
    title: Directed Interrogation Window
    doc: The area to interrogate, in range and azimuth from the radar head.
    fixed:
      - { id: RS, name: rho_start, bits: 16, lsb: 1/256, unit: NM, below: 256 }
      - { id: RE, name: rho_end, bits: 16, lsb: 1/256, unit: NM, below: 256 }
      - { id: TS, name: theta_start, bits: 16, lsb: 360/2^16, unit: deg }
      - { id: TE, name: theta_end, bits: 16, lsb: 360/2^16, unit: deg }
  "440":
    name: requested_registers
    title: Directed Interrogation BDS Register Request
    doc: The Mode S registers to read, with one attempt each.
    repetitive:
      name: register_number
      fixed:
        - { id: BDS1, name: bds1, doc: First hex digit of the register number., bits: 4 }
        - { id: BDS2, name: bds2, doc: Second hex digit of the register number., bits: 4 }
  "450":
    name: outcome
    title: Directed Interrogation Result
    doc: How much of a request the sensor carried out.
    compound:
      - id: TR
        name: scheduling
        title: Truncation
        fixed:
          - { spare: 4 }
          - { id: N, name: not_executed, flag: true }
          - { id: T, name: truncated, doc: The all-call request was cut short., flag: true }
          - { id: A, name: activated, doc: The request ran at least once., flag: true }
          - { id: C, name: active_throughout, doc: The request ran for as long as it was valid., flag: true }
      - { id: M4, name: mode_4_interrogations, bits: 8 }
      - { id: M5, name: mode_5_interrogations, bits: 8 }
      - id: MS
        name: mode_s_all_calls
        title: Mode S All Call Interrogations
        fixed:
          - { spare: 6 }
          - { id: LO, name: lockout, bits: 2, values: { 0: not_used, 1: used, 2: overridden } }
          - { id: NB, name: count, bits: 8 }
      - { id: MX, name: mark_x_interrogations, bits: 8 }
      - { id: SMS, name: selective_interrogations, title: Selective Mode S Interrogations, bits: 8 }
  SPF: { use: special_purpose }
  REF: { use: reserved_expansion }

uaps:
  depends_on: "410"
  cases:
    - when: [0, 1, 2, 3, 4]
      name: downlink
      uap: [
        "010", "025", "410", "140", "400", "020", "040",
        "070", "090", "130", "220", "240", "250", "161",
        "042", "200", "170", "210", "030", "080", "100",
        "110", "120", "230", "260", "055", "050", "065",
        "060", "450", "085", unused, unused, SPF, REF,
        ]
    - when: [5, 6, 7, 8]
      name: uplink
      uap: [
        "010", "025", "410", "140", "400", "040", "220",
        "161", "042", "200", "415", "420", "440", unused,
        unused, unused, unused, unused, unused, SPF, REF,
        ]
