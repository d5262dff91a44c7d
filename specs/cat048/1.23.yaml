category: 48
edition: "1.23"
date: 2017-07-31
basis: text
title: Monoradar Target Reports
doc: Plots and tracks from one primary, secondary or Mode S radar.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "140"
  track_number: 161/TRN
  icao24: "220"
  callsign: "240"
  squawk: { from: 070/MODE3A, when: 070/V == 0 and 070/G == 0 }
  altitude: { from: 090/FL, when: 090/V == 0 and 090/G == 0 }
  geoaltitude: 110/3DH
  groundspeed: [200/GSP, 250/GS]
  track: [200/HDG, 250/TRK]
  vertical_rate: [250/BVR, 250/IVR]
  onground:
    - { value: true, when: "230/STAT in [on_ground, alert_on_ground]" }
    - { value: false, when: "230/STAT in [airborne, alert_airborne]" }
  # Beyond 256 NM this field stays at its limit, and the RE field has the range.
  range: { from: 040/RHO, when: not 020/ERR == 1 }
  azimuth: 040/THETA
  selected_mcp: 250/MCPALT
  IAS: 250/IAS
  TAS: 250/TAS
  Mach: 250/MACH
  heading: 250/HDG
  roll: 250/ROLL
  x: 042/X
  y: 042/Y

items:
  "010": { use: data_source, section: 5.2.1 }
  "020":
    name: descriptor
    title: Target Report Descriptor
    doc: How the target was detected, and what kind of target it is.
    section: 5.2.2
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
  "030":
    name: warnings
    title: Warning/Error Conditions
    doc: What the radar found doubtful or notable about the report.
    section: 5.2.3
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
  "040": { use: measured_position, section: 5.2.4 }
  "042": { use: radar_cartesian_position, name: cartesian_position, section: 5.2.5 }
  "050": { use: mode_2, section: 5.2.6 }
  "055": { use: mode_1, section: 5.2.7 }
  "060": { use: code_confidence, name: mode_2_confidence, title: Mode-2 Code Confidence Indicator, section: 5.2.8 }
  "065": { use: mode_1_confidence, section: 5.2.9 }
  "070": { use: mode_3a, section: 5.2.10 }
  "080": { use: code_confidence, name: mode_3a_confidence, title: Mode-3/A Code Confidence Indicator, section: 5.2.11 }
  "090":
    use: flight_level
    section: 5.2.12
    correction: >-
      The level is two's complement, where asterix-specs has it unsigned before edition 1.32. That edition
      spells out the sign, the ICAO range starts below zero, and real radars send negative levels.
  "100": { use: mode_c, section: 5.2.13 }
  "110": { use: radar_height, section: 5.2.14 }
  "120": { use: radial_doppler_speed, section: 5.2.15 }
  "130": { use: plot_characteristics, section: 5.2.16 }
  "140": { use: time_of_day, max: 86400, section: 5.2.17 }
  "161": { use: track_number, section: 5.2.18 }
  "170": { use: radar_track_status, name: track_status, section: 5.2.19 }
  "200": { use: polar_velocity, section: 5.2.20 }
  "210": { use: radar_track_quality, name: track_quality, section: 5.2.21 }
  "220": { use: aircraft_address, section: 5.2.22 }
  "230": { use: transponder_status, section: 5.2.23 }
  "240": { use: aircraft_id, section: 5.2.24 }
  "250":
    name: mode_s_registers
    title: Mode S MB Data
    doc: The transponder registers read in this scan; a Comm-B broadcast has the number 0,0.
    section: 5.2.25
    repetitive: { use: mode_s_register }
  "260": { use: acas_advisory, section: 5.2.26 }
  SP: { use: special_purpose, section: 5.3.1 }
  RE: { use: reserved_expansion, section: 5.3.1 }

uap: [
  "010", "140", "020", "040", "070", "090", "130",
  "220", "240", "250", "161", "042", "200", "170",
  "210", "030", "080", "100", "110", "120", "230",
  "260", "055", "050", "065", "060", SP, RE,
  ]

rules:
  - id: source-required
    item: "010"
    severity: error
    section: 5.2.1
    text: Every record names its radar.
    require: present(010)
  - id: descriptor-required
    item: "020"
    severity: error
    section: 5.2.2
    text: Every record has a descriptor.
    require: present(020)
  - id: time-required
    item: "140"
    severity: warning
    section: 5.2.17
    text: Every record has a time, unless all of the radar's clocks have failed.
    require: present(140)

  # Position. In the RE field, presence bit 5 announces the ERR item.
  - id: position-when-detected
    item: "040"
    severity: error
    section: 5.2.4
    text: A detection comes with its measured position.
    when: 020/TYP != none
    require: present(040)
  - id: no-position-when-cancelled
    item: "040"
    severity: warning
    section: 5.2.4
    text: A report that ends a track without a detection has no extrapolated position.
    when: 020/TYP == none and 170/TRE == 1
    require: not present(040)
  - id: extended-range-item-required
    item: "020/ERR"
    severity: error
    section: 5.2.2
    text: When the ERR bit is set, the RE field holds the extended range.
    when: 020/ERR == 1
    require: bit(RE, 5)
  - id: extended-range-bit-required
    item: "020/ERR"
    severity: error
    section: 5.2.2
    text: The RE field holds an extended range only when the ERR bit is set.
    when: bit(RE, 5)
    require: 020/ERR == 1
  - id: position-with-extended-range
    item: "040"
    severity: error
    section: 5.2.4
    text: An extended range is sent as well as the measured position, never in its place.
    when: bit(RE, 5)
    require: present(040)
  - id: rho-at-maximum
    item: "040/RHO"
    severity: warning
    section: 5.2.4
    text: Beside an extended range, RHO should have all its bits set.
    when: bit(RE, 5) and present(040)
    require: 040/RHO > 255.995

  # Warnings and plot measurements
  - id: no-zero-warning
    item: "030"
    severity: error
    section: 5.2.3
    text: Code 0 is never sent.
    require: not 030 == 0
  - id: one-doppler-subfield
    item: "120"
    severity: error
    section: 5.2.15
    text: The Doppler speed is either calculated or raw.
    when: present(120)
    require: count(120) == 1
  - id: combined-plot-differences
    item: "130"
    severity: warning
    section: 5.2.16
    text: The characteristics of a combined plot should include the PSR-SSR differences in range and azimuth.
    when: present(130) and 020/TYP in [3, 6, 7]
    require: present(130/RPD) and present(130/APD)

  # Identity codes. In the RE field, presence bit 3 announces the M4E item.
  - id: mode-4-reported-once
    item: "020/FOEFRI"
    severity: error
    section: 5.2.2
    text: Beside an extended Mode 4 report, FOE/FRI is zero or says that there was no reply.
    when: bit(RE, 3)
    require: not 020/FOEFRI in [1, 2]
  - id: mode-1-smoothed-without-reply
    item: "055/L"
    severity: error
    section: 5.2.7
    text: With no transponder reply in this scan, a Mode 1 code is marked as smoothed.
    when: present(055) and 020/TYP in [0, 1]
    require: 055/L == 1
  - id: mode-1-smoothed-not-garbled
    item: "055/G"
    severity: warning
    section: 5.2.7
    text: A smoothed Mode 1 code is not marked as garbled.
    when: 055/L == 1
    require: 055/G == 0
  - id: mode-1-confidence-needs-low-pulse
    item: "065"
    severity: error
    section: 5.2.9
    text: Mode 1 confidence is sent only when a pulse is of low quality.
    when: present(065)
    require: any_set(065)
  - id: mode-2-smoothed-without-reply
    item: "050/L"
    severity: error
    section: 5.2.6
    text: With no transponder reply in this scan, a Mode 2 code is marked as smoothed.
    when: present(050) and 020/TYP in [0, 1]
    require: 050/L == 1
  - id: mode-2-smoothed-not-garbled
    item: "050/G"
    severity: warning
    section: 5.2.6
    text: A smoothed Mode 2 code is not marked as garbled.
    when: 050/L == 1
    require: 050/G == 0
  - id: mode-2-confidence-needs-low-pulse
    item: "060"
    severity: error
    section: 5.2.8
    text: Mode 2 confidence is sent only when a pulse is of low quality.
    when: present(060)
    require: any_set(060)
  - id: mode-3a-smoothed-without-reply
    item: "070/L"
    severity: error
    section: 5.2.10
    text: With no transponder reply in this scan, a Mode 3/A code is marked as smoothed.
    when: present(070) and 020/TYP in [0, 1]
    require: 070/L == 1
  - id: mode-3a-smoothed-not-garbled
    item: "070/G"
    severity: warning
    section: 5.2.10
    text: A smoothed Mode 3/A code is not marked as garbled, except in Mode S.
    # A coasted Mode S track has no Mode S detection, so its items must tell.
    when: >-
      070/L == 1 and 020/TYP < 4
      and not (present(220) or present(230) or present(240) or present(250) or present(260))
    require: 070/G == 0
  - id: mode-3a-confidence-needs-low-pulse
    item: "080"
    severity: error
    section: 5.2.11
    text: Mode 3/A confidence is sent only when a pulse is of low quality.
    when: present(080)
    require: any_set(080)

  # Altitude
  - id: flight-level-range
    item: "090/FL"
    severity: error
    section: 5.2.12
    text: The flight level is one that an altitude reply can express, from -12 to 1267.
    when: present(090)
    require: 090/FL >= -12 and 090/FL <= 1267
  - id: mode-c-only-when-doubtful
    item: "100"
    severity: error
    section: 5.2.13
    text: The raw Mode C code is sent only when it was not validated or could not be decoded.
    when: 100/V == 0 and 090/V == 0
    require: 030 == undecodable_altitude
  - id: undecodable-altitude-warning
    item: "030"
    severity: warning
    section: 5.2.12
    text: A validated Mode C code that gave no flight level should be reported with code 18.
    when: 100/V == 0 and not present(090)
    require: 030 == undecodable_altitude
  - id: mode-s-altitude-pulses-high
    item: "100"
    severity: warning
    section: 5.2.13
    text: An undecodable altitude from a Mode S reply has no low-quality pulse.
    when: present(100) and 020/TYP >= 4 and 030 == undecodable_altitude
    require: >-
      not (100/QC1 == 1 or 100/QA1 == 1 or 100/QC2 == 1 or 100/QA2 == 1 or 100/QC4 == 1 or 100/QA4 == 1
      or 100/QB1 == 1 or 100/QD1 == 1 or 100/QB2 == 1 or 100/QD2 == 1 or 100/QB4 == 1 or 100/QD4 == 1)

  # Tracks. Any item that only a tracker makes shows that the radar sends tracks.
  - id: track-number-required
    item: "161"
    severity: error
    section: 5.2.18
    text: A track has a track number.
    when: present(170) or present(200) or present(210)
    require: present(161)
  - id: track-status-required
    item: "170"
    severity: error
    section: 5.2.19
    text: A track has a track status.
    when: present(161) or present(200) or present(210)
    require: present(170)
  - id: track-velocity-required
    item: "200"
    severity: error
    section: 5.2.20
    text: A track has a velocity, except in its last report.
    when: (present(161) or present(170) or present(210)) and not 170/TRE == 1
    require: present(200)
  - id: ground-speed-range
    item: "200/GSP"
    severity: error
    section: 5.2.20
    text: The ground speed is at most 2 NM/s.
    when: present(200)
    require: 200/GSP <= 2

  # Mode S. A Mode S detection, or any item that only Mode S yields, shows a Mode S target.
  - id: mode-s-address-required
    item: "220"
    severity: error
    section: 5.2.22
    text: A report of a Mode S target has its address.
    when: 020/TYP >= 4 or present(230) or present(240) or present(250) or present(260)
    require: present(220)
  - id: mode-s-status-required
    item: "230"
    severity: error
    section: 5.2.23
    text: A report of a Mode S target has its capability and flight status.
    when: 020/TYP >= 4 or present(220) or present(240) or present(250) or present(260)
    require: present(230)
  - id: register-has-own-item
    item: "250"
    severity: warning
    section: 5.2.25
    text: Registers 2,0 and 3,0 travel in items 240 and 260.
    require: not any(250, 250/BDS1 in [2, 3] and 250/BDS2 == 0)

  # The X1 and XC bits have no meaning.
  - id: x-pulse-bit-required
    item: 020/XPP
    severity: error
    section: 5.2.2
    text: An X pulse that the RE field reports also sets the XPP bit.
    when: >-
      RE/MD5/XP/XP == 1 or RE/MD5/XP/X5 == 1 or RE/MD5/XP/X3 == 1 or RE/MD5/XP/X2 == 1
      or RE/M5N/XP/XP == 1 or RE/M5N/XP/X5 == 1 or RE/M5N/XP/X3 == 1 or RE/M5N/XP/X2 == 1
    require: 020/XPP == 1
