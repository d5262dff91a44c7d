category: 1
edition: "1.2"
date: 2011-08-01
basis: [asterix-specs, change record of 1.4]
title: Transmission of Monoradar Data Target Reports
doc: Plots and tracks from one primary or secondary radar, in the format that came before CAT048.

roles:
  sac: 010/SAC
  sic: 010/SIC
  truncated_seconds: "141"
  track_number: "161"
  squawk: { from: 070/MODE3A, when: 070/V == 0 and 070/G == 0 }
  altitude: { from: 090/HGT, when: 090/V == 0 and 090/G == 0 }
  groundspeed: 200/GSP
  track: 200/HDG
  range: 040/RHO
  azimuth: 040/THETA
  x: 042/X
  y: 042/Y

items:
  "010": { use: data_source, holds_for_block: true, section: 1.4 §5.2.1 }

  "020":
    name: descriptor
    title: Target Report Descriptor
    doc: What kind of report this is and how the target was detected.
    section: 1.4 §5.2.2
    extended:
      - - { id: TYP, name: kind, doc: Selects the UAP for the rest of the record., bits: 1, values: { 0: plot, 1: track } }
        - { id: SIM, name: simulated, flag: true }
        - id: SSRPSR
          name: detection
          doc: What saw the target in the latest scan.
          bits: 2
          values: { 0: none, 1: single_psr, 2: single_ssr, 3: ssr_and_psr }
        - { id: ANT, use: radar_antenna, name: antenna }
        - { id: SPI, name: spi, doc: The reply carried the special position identification (ident) pulse., flag: true }
        - { id: RAB, name: field_monitor, doc: The report comes from a transponder at a fixed site., flag: true }
      - - { id: TST, name: test_target, flag: true }
        - id: DS1DS2
          name: emergency
          doc: The emergency that the Mode 3/A code signals.
          bits: 2
          values:
            0: none
            1: { name: unlawful_interference, doc: Squawk 7500. }
            2: { name: no_communications, doc: Squawk 7600. }
            3: { name: general, doc: Squawk 7700. }
        - { id: ME, name: military_emergency, flag: true }
        - { id: MI, name: military_id, flag: true }
        - { spare: 2 }

  "030":
    name: warnings
    title: Warning/Error Conditions
    doc: The radar's doubts about this report.
    section: 1.4 §5.2.3
    fx: true
    repetitive:
      name: warning
      doc: Codes from 64 up depend on the application.
      bits: 7
      values:
        0: none
        1: garbled_reply
        2: { name: multipath, doc: A reply that arrived by reflection. }
        3: sidelobe_reply
        4: split_plot
        5: { name: second_time_around, doc: A late reply to the previous interrogation. }
        6: { name: angel, doc: An echo from birds or the atmosphere. }
        7: road_vehicle
        64: doubtful_mode_3a
        65: { name: doubtful_altitude, doc: Mode C failed its credibility check. }
        66: { name: possible_phantom, doc: The monopulse SSR plot may be false. }
        80: fixed_psr_plot
        81: slow_psr_plot
        82: low_quality_psr_plot

  "040":
    name: measured_position
    title: Measured Position in Polar Co-ordinates
    doc: Range and azimuth of the target from the radar.
    section: 1.4 §5.2.4
    fixed:
      - { id: RHO, name: rho, doc: Distance from the radar head., bits: 16, lsb: 1/128, unit: NM, max: 512 }
      - { id: THETA, name: theta, doc: Clockwise from north., bits: 16, lsb: 360/2^16, unit: deg }

  "042":
    name: cartesian_position
    title: Calculated Position in Cartesian Co-ordinates
    doc: "The tracker's position, at the default scale: a site that agrees a scaling factor f must multiply by 2^f."
    section: 1.4 §5.2.5
    fixed:
      - { id: X, name: x, bits: 16, signed: true, lsb: 1/64, unit: NM, min: -512, max: 512 }
      - { id: Y, name: y, bits: 16, signed: true, lsb: 1/64, unit: NM, min: -512, max: 512 }

  "050": { use: mode_2, section: 1.4 §5.2.6 }
  "060": { use: code_confidence, name: mode_2_confidence, title: Mode-2 Code Confidence Indicator, section: 1.4 §5.2.7 }
  "070": { use: mode_3a, section: 1.4 §5.2.8 }
  "080": { use: code_confidence, name: mode_3a_confidence, title: Mode-3/A Code Confidence Indicator, section: 1.4 §5.2.9 }

  "090":
    name: flight_level
    title: Mode-C Code in Binary Representation
    doc: The pressure altitude decoded from the Mode C reply.
    section: 1.4 §5.2.10
    fixed:
      - { id: V, name: not_validated, flag: true }
      - { id: G, name: garbled, flag: true }
      - { id: HGT, name: level, bits: 14, signed: true, lsb: 1/4, unit: FL }

  "100": { use: mode_c, section: 1.4 §5.2.11 }

  "120":
    name: doppler_speed
    title: Measured Radial Doppler Speed
    doc: "Radial speed at the default scale: a site that agrees a scaling factor f other than 6 must multiply by 2^(f-6)."
    section: 1.4 §5.2.12
    bits: 8
    signed: true
    lsb: 1/256
    unit: NM/s

  "130":
    name: plot_characteristics
    title: Radar Plot Characteristics
    doc: Measures of the plot's quality, in a form that the application defines.
    section: 1.4 §5.2.13
    fx: true
    repetitive: { name: characteristic, bits: 7 }

  "131":
    name: received_power
    title: Received Power
    doc: Signal strength in the antenna's sum channel.
    section: 1.4 §5.2.14
    bits: 8
    signed: true
    lsb: 1
    unit: dBm

  "141":
    name: truncated_time_of_day
    title: Truncated Time of Day
    doc: UTC time of day modulo 512 seconds; the CAT002 messages of the same radar give the full time.
    section: 1.4 §5.2.15
    bits: 16
    lsb: 1/128
    unit: s

  "150":
    name: x_pulses
    title: Presence of X-Pulse
    doc: Which replies carried the X pulse.
    section: 1.4 §5.2.16
    fixed:
      - { id: XA, name: mode_3a, flag: true }
      - { spare: 1 }
      - { id: XC, name: mode_c, flag: true }
      - { spare: 2 }
      - { id: X2, name: mode_2, flag: true }
      - { spare: 2 }

  "161":
    name: track_number
    title: Track Plot Number
    doc: The radar's number for this track or plot.
    section: 1.4 §5.2.17
    bits: 16

  "170":
    name: track_status
    title: Track Status
    doc: The state of the track in the radar's tracker.
    section: 1.4 §5.2.18
    extended:
      - - { id: CON, name: tentative, doc: The track is still being initiated., flag: true }
        - { id: RAD, name: sensors, doc: What the track is built from., bits: 1, values: { 0: psr, 1: ssr_or_combined } }
        - { id: MAN, name: manoeuvring, flag: true }
        - { id: DOU, name: doubtful_association, doc: The plot may not belong to this track., flag: true }
        - { id: RDPC, use: processing_chain, name: chain }
        - { spare: 1 }
        - { id: GHO, name: ghost, doc: The target is probably not real., flag: true }
      - - { id: TRE, name: last_report, doc: No more reports will follow for this track., flag: true }
        - { spare: 6 }

  "200": { use: polar_velocity, section: 1.4 §5.2.19 }

  "210":
    name: track_quality
    title: Track Quality
    doc: Measures of the track's quality, in a form that the application defines.
    section: 1.4 §5.2.20
    fx: true
    repetitive: { name: indicator, bits: 7 }

  SP: { use: special_purpose }

uaps:
  depends_on: 020/TYP
  cases:
    - when: 0
      name: plot
      uap:
        ["010", "020", "040", "070", "090", "130", "141",
         "050", "120", "131", "080", "100", "060", "030",
         "150", unused, unused, unused, unused, SP, RFS]
    - when: 1
      name: track
      uap:
        ["010", "020", "161", "040", "042", "200", "070",
         "090", "141", "130", "131", "120", "170", "210",
         "050", "080", "100", "060", "030", SP, RFS,
         "150"]

# Section 5.3.2 is about plots, and 5.4.2 about tracks.
rules:
  - id: source-required
    item: "010"
    severity: warning
    section: 1.4 §5.3.2.1 and 5.4.2.1
    text: Every record should name its radar, and the first of each radar in a block must.
    require: present(010)
  - id: descriptor-required
    item: "020"
    severity: error
    section: 1.4 §5.3.2.2 and 5.4.2.2
    text: Every record has a descriptor.
    require: present(020)
  - id: plot-position-required
    item: "040"
    severity: error
    section: 1.4 §5.3.2.3
    text: A plot has its measured position.
    when: 020/TYP == plot
    require: present(040)

  # Tracks
  - id: track-number-required
    item: "161"
    severity: error
    section: 1.4 §5.4.2.3
    text: A track has a track number.
    when: 020/TYP == track
    require: present(161)
  - id: track-position-required
    item: "040"
    severity: error
    section: 1.4 §5.4.2.4
    text: A track has a measured or a calculated position, except in its last report.
    when: 020/TYP == track and not 170/TRE == 1
    require: present(040) or present(042)
  - id: ground-speed-range
    item: "200/GSP"
    severity: error
    section: 1.4 §5.2.19
    text: The ground speed is at most 2 NM/s.
    when: present(200)
    require: 200/GSP <= 2

  # Transponder codes
  - id: mode-2-smoothed-unmarked
    item: "050/L"
    severity: warning
    section: 1.4 §5.2.6
    text: A smoothed Mode 2 code of a track is marked neither as garbled nor as not validated.
    when: 020/TYP == track and 050/L == 1
    require: 050/V == 0 and 050/G == 0
  - id: mode-3a-smoothed-unmarked
    item: "070/L"
    severity: warning
    section: 1.4 §5.2.8
    text: A smoothed Mode 3/A code of a track is marked neither as garbled nor as not validated.
    when: 020/TYP == track and 070/L == 1
    require: 070/V == 0 and 070/G == 0
  - id: flight-level-range
    item: "090/HGT"
    severity: warning
    section: 1.4 §5.2.10
    text: No altitude reply can express more than 126,750 ft.
    when: present(090)
    require: 090/HGT <= 1267.5

  # Items that are left out while they have nothing to say
  - id: no-zero-warning
    item: "030"
    severity: error
    section: 1.4 §5.3.2.14 and 5.4.2.18
    text: Warnings are sent only when there is one.
    when: present(030)
    require: any_set(030)
  - id: mode-2-confidence-needs-low-pulse
    item: "060"
    severity: error
    section: 1.4 §5.3.2.13 and 5.4.2.17
    text: Mode 2 confidence is sent only when a pulse is of low quality.
    when: present(060)
    require: any_set(060)
  - id: mode-3a-confidence-needs-low-pulse
    item: "080"
    severity: error
    section: 1.4 §5.3.2.11 and 5.4.2.15
    text: Mode 3/A confidence is sent only when a pulse is of low quality.
    when: present(080)
    require: any_set(080)
  - id: mode-c-confidence-needs-low-pulse
    item: "100"
    severity: error
    section: 1.4 §5.3.2.12 and 5.4.2.16
    text: The raw Mode C code is sent only when a pulse is of low quality.
    when: present(100)
    require: >-
      100/QC1 == 1 or 100/QA1 == 1 or 100/QC2 == 1 or 100/QA2 == 1 or 100/QC4 == 1 or 100/QA4 == 1
      or 100/QB1 == 1 or 100/QD1 == 1 or 100/QB2 == 1 or 100/QD2 == 1 or 100/QB4 == 1 or 100/QD4 == 1
  - id: characteristics-not-zero
    item: "130"
    severity: error
    section: 1.4 §5.3.2.6 and 5.4.2.9
    text: Plot characteristics are sent only when one of their bits is set.
    when: present(130)
    require: any_set(130)
  - id: x-pulses-not-zero
    item: "150"
    severity: error
    section: 1.4 §5.3.2.15 and 5.4.2.19
    text: The item is sent only when a reply had an X pulse.
    when: present(150)
    require: any_set(150)
  - id: track-status-not-zero
    item: "170"
    severity: error
    section: 1.4 §5.4.2.12
    text: The track status is sent only when one of its bits is set.
    when: present(170)
    require: any_set(170)
  - id: track-quality-not-zero
    item: "210"
    severity: error
    section: 1.4 §5.4.2.13
    text: The track quality is sent only when one of its bits is set.
    when: present(210)
    require: any_set(210)
