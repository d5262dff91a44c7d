category: 10
edition: "1.1"
date: 2007-03-01
basis: text
title: Transmission of Monosensor Surface Movement Data
doc: Targets and status from one sensor that watches an airport's surface, such as a surface radar or a multilateration system.

roles:
  target: 000 == target_report
  sac: 010/SAC
  sic: 010/SIC
  seconds: "140"
  track_number: 161/TRK
  icao24: "220"
  callsign: 245/CHR
  squawk: { from: 060/MODE3A, when: 060/V == 0 and 060/G == 0 }
  latitude: 041/LAT
  longitude: 041/LON
  altitude: { from: 090/FL, when: 090/V == 0 and 090/G == 0 }
  groundspeed: 200/GSP
  track: 200/TRA
  vertical_rate: [250/BVR, 250/IVR]
  # A sensor that hears no ground bit leaves it clear.
  onground: { from: 020/GBS, when: "020/GBS == 1 or 020/TYP in [mode_s_multilateration, adsb]" }
  range: 040/RHO
  azimuth: 040/TH
  selected_mcp: 250/MCPALT
  IAS: 250/IAS
  TAS: 250/TAS
  Mach: 250/MACH
  heading: 250/HDG
  roll: 250/ROLL
  x: 042/X
  y: 042/Y
  vx: 202/VX
  vy: 202/VY

items:
  "000":
    name: message_type
    title: Message Type
    doc: What the record reports, which decides the items that it may carry.
    section: 5.2.1
    bits: 8
    values: { 1: target_report, 2: start_of_update_cycle, 3: periodic_status, 4: event_status }
  "010": { use: data_source, section: 5.2.2 }
  "020":
    name: descriptor
    title: Target Report Descriptor
    doc: How the target was detected and what kind of target it is.
    section: 5.2.3
    extended:
      - - id: TYP
          name: detection
          bits: 3
          values:
            0: ssr_multilateration
            1: mode_s_multilateration
            2: adsb
            3: psr
            4: magnetic_loop
            5: hf_multilateration
            7: other
        - { id: DCR, name: differential_correction, doc: The ADS-B position is differentially corrected., flag: true }
        - { id: CHN, use: processing_chain, name: chain, title: Processing Chain }
        - { id: GBS, name: on_ground, doc: The transponder's ground bit is set., flag: true }
        - { id: CRT, name: corrupted_replies, doc: Multilateration used damaged replies., flag: true }
      - - { id: SIM, name: simulated, flag: true }
        - { id: TST, name: test_target, flag: true }
        - { id: RAB, name: field_monitor, doc: The report is of a fixed transponder that serves to check the sensor., flag: true }
        - { id: LOP, name: loop_event, doc: What a magnetic loop sensed., bits: 2, values: { 0: undetermined, 1: start, 2: finish } }
        - { id: TOT, name: target_kind, bits: 2, values: { 0: undetermined, 1: aircraft, 2: ground_vehicle, 3: helicopter } }
      - - { id: SPI, name: spi, doc: The crew has pressed IDENT., flag: true }
        - { spare: 6 }
  "040":
    name: measured_position
    title: Measured Position in Polar Co-ordinates
    doc: Range and azimuth from the sensor.
    section: 5.2.4
    fixed:
      - { id: RHO, name: rho, doc: Range., bits: 16, lsb: 1, unit: m, max: 65536 }
      - { id: TH, name: theta, doc: Azimuth., bits: 16, lsb: 360/2^16, unit: deg }
  "041": { use: surface_wgs84_position, name: wgs84_position, section: 5.2.5 }
  "042": { use: surface_cartesian_position, name: cartesian_position, section: 5.2.6 }
  "060": { use: mode_3a, section: 5.2.7 }
  "090": { use: flight_level, section: 5.2.8 }
  "091": { use: measured_height, section: 5.2.9 }
  "131":
    name: psr_amplitude
    title: Amplitude of Primary Plot
    doc: Strength of the echo on the radar's own scale, where 0 is the weakest that it can detect.
    section: 5.2.10
    bits: 8
  "140": { use: time_of_day, section: 5.2.11 }
  "161":
    name: track_number
    title: Track Number
    doc: Tells the sensor's current tracks apart.
    section: 5.2.12
    fixed:
      - { spare: 4 }
      - { id: TRK, name: number, bits: 12 }
  "170":
    name: track_status
    title: Track Status
    doc: The state of the track and how far it can be trusted.
    section: 5.2.13
    extended:
      - - { id: CNF, name: tentative, doc: The track is not confirmed yet., flag: true }
        - { id: TRE, name: last_report, doc: The track ends with this report., flag: true }
        - id: CST
          name: coasting
          doc: "Why the position was extrapolated, if it was."
          bits: 2
          values:
            0: none
            1: { name: not_scanned, doc: The sensor did not look at this sector in this period. }
            2: { name: masked_area, doc: The target is where the sensor is known not to see. }
            3: { name: missed_detection, doc: A detection was expected but did not come. }
        - { id: MAH, name: horizontal_manoeuvre, flag: true }
        - id: TCC
          name: tracking_plane
          doc: The plane of the calculated position and velocity.
          bits: 1
          values:
            0: { name: sensor_plane, doc: Slant range is used as if it were ground range. }
            1: { name: tangent_plane, doc: Positions are corrected for slant and projected onto a plane that touches the earth at the sensor. }
        - { id: STH, name: smoothed, doc: The position is the tracker's and not the measured one., flag: true }
      - - { id: TOM, name: movement, bits: 2, values: { 0: unknown, 1: taking_off, 2: landing, 3: other } }
        - id: DOU
          name: doubt
          doc: Why the track may be unreliable.
          bits: 3
          values:
            0: none
            1: { name: correlation, doc: The plot may belong to another track. }
            2: correlation_in_clutter
            3: accuracy_loss
            4: accuracy_loss_in_clutter
            5: unstable_track
            6: previously_coasted
        - id: MRS
          name: merge_or_split
          bits: 2
          values: { 0: undetermined, 1: merged_with_plot, 2: merged_without_plot, 3: split }
      - - { id: GHO, name: ghost, doc: The track may follow no real target., flag: true }
        - { spare: 6 }
  "200":
    name: polar_velocity
    title: Calculated Track Velocity in Polar Co-ordinates
    doc: The tracker's speed and direction over the ground.
    section: 5.2.14
    fixed:
      - { id: GSP, name: ground_speed, bits: 16, lsb: 2^-14, unit: NM/s, max: 2 }
      - { id: TRA, name: track_angle, bits: 16, lsb: 360/2^16, unit: deg }
  "202":
    use: track_velocity
    name: cartesian_velocity
    section: 5.2.15
    correction: >-
      The LSB is 1/4 m/s, where asterix-specs has 1/16. The smaller step cannot span the stated range, and in real
      recordings it gives a quarter of the speed in I010/200.
  "210":
    use: surface_acceleration
    name: acceleration
    section: 5.2.16
    correction: The LSB is 1/4 m/s², where asterix-specs has 1/16. The smaller step cannot span the stated range of ±31 m/s².
  "220": { use: aircraft_address, title: Target Address, doc: The 24-bit address of the aircraft or vehicle., section: 5.2.17 }
  "245":
    name: target_id
    title: Target Identification
    doc: The callsign or registration of the aircraft or vehicle, and where it comes from.
    section: 5.2.19
    fixed:
      - { id: STI, use: target_id_source, name: source }
      - { spare: 6 }
      - { id: CHR, use: aircraft_id, doc: The callsign or registration. }
  # The text gives this item no number of its own: its heading, after 5.2.19, reads 1.1.1.
  "250":
    name: mode_s_registers
    title: Mode S MB Data
    doc: Registers read from the transponder.
    repetitive: { use: mode_s_register }
  "270": { use: target_size, section: 5.2.20 }
  "280":
    name: presences
    title: Presence
    doc: The single detections that make up the plot, as offsets from its centre.
    section: 5.2.21
    repetitive:
      name: presence
      fixed:
        - { id: DRHO, name: rho_offset, doc: Difference in range., bits: 8, signed: true, lsb: 1, unit: m, min: -127, max: 127 }
        - { id: DTHETA, name: theta_offset, doc: Difference in azimuth., bits: 8, signed: true, lsb: 0.15, unit: deg, min: -19.05, max: 19.05 }
  "300": { use: vehicle_fleet, section: 5.2.22 }
  "310": { use: preprogrammed_message, section: 5.2.23 }
  "500":
    name: position_accuracy
    title: Standard Deviation of Position
    doc: How uncertain the Cartesian position is.
    section: 5.2.24
    fixed:
      - { id: DEVX, name: sigma_x, doc: Standard deviation of x., bits: 8, lsb: 1/4, unit: m }
      - { id: DEVY, name: sigma_y, doc: Standard deviation of y., bits: 8, lsb: 1/4, unit: m }
      - id: COVXY
        name: covariance_xy
        bits: 16
        signed: true
        lsb: 1/4
        unit: m2
        correction: The unit is m², where asterix-specs has m, since a covariance of two lengths is an area. The number is the same.
  "550":
    name: system_status
    title: System Status
    doc: The health of the sensor.
    section: 5.2.25
    fixed:
      - { id: NOGO, use: release_status }
      - { id: OVL, name: overloaded, flag: true }
      - { id: TSV, name: time_source_invalid, flag: true }
      - { id: DIV, name: diversity_degraded, doc: Also clear for a radar that has no diversity., flag: true }
      - { id: TTF, name: test_target_failed, flag: true }
      - { spare: 2 }
  RE: { use: reserved_expansion }
  SP: { use: special_purpose }
uap: [
  "010", "000", "020", "140", "041", "040", "042",
  "200", "202", "161", "170", "060", "220", "245",
  "250", "300", "090", "091", "270", "550", "310",
  "500", "280", "131", "210", unused, SP, RE,
]
rules:
  - id: items-by-type
    section: 5.2.1
    by: "000"
    types: [1, 2, 3, 4]
    table:
      "010": M M M M
      "020": M X X X
      "040": O X X X
      "041": O X X X
      "042": O X X X
      "060": O X X X
      "090": O X X X
      "091": O X X X
      "131": O X X X
      "140": M M M M
      "161": O X X X
      "170": O X X X
      "200": O X X X
      "202": O X X X
      "210": O X X X
      "220": O X X X
      "245": O X X X
      "250": O X X X
      "270": O X X X
      "280": O X X X
      "300": O X X X
      "310": O X X X
      "500": O X X X
      "550": X O M M
  # The table cannot ask for this item, since it applies only once the type is known.
  - id: message-type-required
    item: "000"
    severity: error
    section: 5.2.1
    text: Every message states its type.
    require: present(000)
  - id: sac-zero
    item: "010/SAC"
    severity: error
    section: 5.2.2
    text: The SAC is zero, which marks data that is local to the airport.
    when: present(010)
    require: 010/SAC == 0
  - id: time-within-day
    item: "140"
    severity: warning
    section: 5.2.11
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(140)
    require: 140 < 86400
  - id: mode-3a-smoothed-not-garbled
    item: "060/G"
    severity: warning
    section: 5.2.7
    text: A smoothed Mode 3/A code is not marked as garbled, except in Mode S.
    when: 060/L == 1 and 020/TYP != mode_s_multilateration and not present(220)
    require: 060/G == 0
  - id: flight-level-range
    item: "090/FL"
    severity: error
    section: 5.2.8
    text: The flight level is one that an altitude reply can express, from -12 to 1267.
    when: present(090)
    require: 090/FL >= -12 and 090/FL <= 1267
  - id: register-has-own-item
    item: "250"
    severity: warning
    text: Register 2,0 travels in item 245.
    require: not any(250, 250/BDS1 == 2 and 250/BDS2 == 0)
