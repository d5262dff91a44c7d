# A draft that trackers of its time still send. Its UAP and most of its items differ from those of editions 1.x,
# so neither can be read as the other.
#
# CroatiaControl's definition rounds its scales and marks few signs. The scales here are the binary fractions that
# round to its figures, and a field is signed where its range or its meaning goes below zero.
# A field that is the same in editions 1.x shares its Rust type with them, and so has their `special` values.
category: 62
edition: "0.17"
date: 2000-11-01
basis: [CroatiaControl]
title: SDPS Track Messages
doc: >-
  System tracks, which a tracker builds from many sensors, with what the aircraft and its flight plan add. The one
  definition of this edition marks few signs, so confirm those with the sender.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "070"
  track_number: 040/TRNUM
  icao24: 380/ADR
  callsign: [380/ID, 390/CS]
  squawk: 060/MODE3A
  latitude: 105/LAT
  longitude: 105/LON
  altitude: ["136", { from: 135/CTB, when: 135/QNH == 0 }]
  geoaltitude: "130"
  groundspeed: [180/GSP, 380/MB/GS]
  track: [180/HDG, 380/MB/TRK]
  vertical_rate: ["220", 380/MB/BVR, 380/MB/IVR]
  onground:
    - { value: true, when: "380/COM/STAT in [on_ground, alert_on_ground]" }
    - { value: false, when: "380/COM/STAT in [airborne, alert_airborne]" }
  selected_mcp: 380/MB/MCPALT
  IAS: 380/MB/IAS
  TAS: 380/MB/TAS
  Mach: 380/MB/MACH
  heading: 380/MB/HDG
  roll: 380/MB/ROLL
  x: 100/X
  y: 100/Y

items:
  "010": { use: data_source }
  "015": { use: service_id }
  "040":
    name: track_number
    title: Track Number
    doc: The number by which the tracker knows this track.
    fixed:
      - { spare: 1 }
      - { id: TRNUM, name: number, bits: 15 }
  "060": { use: mode_3a_code, name: mode_3a, title: Track Mode 3/A Code, doc: The squawk that the tracker holds for the track. }
  "070": { use: time_of_day, title: Time of Track Information, doc: "When the track's position and velocity apply, since midnight UTC." }
  "080":
    name: track_status
    title: Track Status
    doc: Where the track is in its life, what feeds it, and what is unusual about it.
    extended:
      - - { id: MON, name: single_sensor, doc: Only one sensor feeds the track., flag: true }
        - { id: SPI, name: spi, doc: The latest report that could carry the ident pulse had it., flag: true }
        - { id: MRH, use: most_reliable_height }
        - id: SRC
          name: height_source
          doc: Where the geometric altitude comes from.
          bits: 3
          values: { 0: none, 1: gnss, 2: radar_3d, 3: triangulation, 4: coverage, 5: speed_lookup_table, 6: default_height, 7: other }
        - { id: CNF, name: tentative, doc: The track is not confirmed yet., flag: true }
      - - { id: SIM, name: simulated, flag: true }
        - { id: TSE, name: last_report, doc: This user gets no more records of the track., flag: true }
        - { id: TSB, name: first_report, doc: This user has had no earlier record of the track., flag: true }
        - { id: FPC, name: flight_plan_correlated, flag: true }
        - { spare: 3 }
      - - { id: AMA, name: amalgamated, doc: Merged from the tracks of co-operating trackers., flag: true }
        - { id: MD4, use: mode_4_result, name: mode_4 }
        - { id: ME, name: military_emergency, doc: As of the latest report that could carry it., flag: true }
        - { id: MI, name: military_id, doc: As of the latest report that could carry it., flag: true }
        - { spare: 2 }
      - - { id: CST, name: coasting, doc: No sensor has updated the track within the tracker's time limit., flag: true }
        - { id: PSR, name: psr_stale, doc: No recent update from primary radar., flag: true }
        - { id: SSR, name: ssr_stale, doc: No recent update from secondary radar., flag: true }
        - { id: MDS, name: mode_s_stale, doc: No recent update from Mode S., flag: true }
        - { id: ADS, name: adsb_stale, doc: No recent update from ADS-B., flag: true }
        - { id: SUC, name: special_code, doc: The squawk is on the tracker's list of codes to highlight., flag: true }
        - { id: AAC, name: code_conflict, doc: Another track has been given the same discrete squawk., flag: true }
  "100":
    name: cartesian_position
    title: Calculated Track Position (Cartesian)
    doc: Position on the system plane, relative to the tracker's reference point.
    fixed:
      - { id: X, name: x, doc: Positive to the east., bits: 16, signed: true, lsb: 1/64, unit: NM }
      - { id: Y, name: y, doc: Positive to the north., bits: 16, signed: true, lsb: 1/64, unit: NM }
  "105": { use: reported_wgs84_position, name: wgs84_position, title: Calculated Position in WGS-84 Co-ordinates }
  "110":
    name: mode_1
    title: Track Mode 1 Code
    doc: The military mission code that the tracker holds for the track.
    fixed:
      - { spare: 3 }
      - { id: MODE1, name: code, bits: 5 }
  "120":
    name: mode_2
    title: Track Mode 2 Code
    doc: The military unit code that the tracker holds for the track.
    fixed:
      - { spare: 4 }
      - { id: MODE2, name: code, bits: 12, as: octal }
  "130": { use: geometric_altitude, title: Calculated Track Geometric Altitude, doc: "Above mean sea level, where editions 1.x refer to the ellipsoid." }
  "135":
    name: barometric_altitude
    title: Calculated Track Barometric Altitude
    doc: The tracker's estimate of the pressure altitude.
    fixed:
      - { id: QNH, name: qnh_corrected, doc: Adjusted to the local pressure at sea level., flag: true }
      - { id: CTB, name: altitude, bits: 15, signed: true, lsb: 1/4, unit: FL, min: -15, max: 1500 }
  "136":
    name: flight_level
    title: Measured Flight Level
    doc: The latest level from a sensor that the tracker accepted, unsmoothed.
    bits: 16
    signed: true
    lsb: 1/4
    unit: FL
    min: -12
    max: 1270
  "180":
    name: polar_velocity
    title: Calculated Track Velocity (Polar)
    doc: Speed and direction over the ground.
    fixed:
      - { id: GSP, name: ground_speed, bits: 16, lsb: 2^-14, unit: NM/s, max: 2 }
      - { id: HDG, name: heading, doc: "The direction of motion, clockwise from north.", bits: 16, lsb: 360/2^16, unit: deg }
  "200":
    name: movement
    title: Mode of Flight
    doc: Whether the target is turning, changing speed or changing level.
    fixed:
      - { id: TRANS, name: turn, bits: 2, values: { 0: straight, 1: right, 2: left, 3: undetermined } }
      - { id: LONG, name: speed_trend, bits: 2, values: { 0: constant, 1: increasing, 2: decreasing, 3: undetermined } }
      - { id: VERT, name: vertical_trend, bits: 2, values: { 0: level, 1: climbing, 2: descending, 3: undetermined } }
      - { spare: 2 }
  "210":
    name: longitudinal_acceleration
    title: Calculated Longitudinal Acceleration
    doc: How fast the ground speed changes, in steps of 2^-22 NM/s².
    bits: 16
    signed: true
    lsb: 1852/2^22
    unit: m/s2
  "220": { use: vertical_rate, title: Calculated Rate of Climb/Descent, doc: "The tracker's vertical speed, positive in a climb." }
  "240":
    name: turn_rate
    title: Calculated Rate of Turn
    doc: Positive to the right.
    bits: 8
    signed: true
    lsb: 1/4
    unit: deg/s
  "290":
    name: update_ages
    title: System Track Update Ages
    doc: How long before the record's time each sensor or code last updated the track. An age too great for its subfield is left out.
    compound:
      - { id: PSR, use: track_data_age, name: psr, doc: Primary radar. }
      - { id: SSR, use: track_data_age, name: ssr, doc: Secondary radar. }
      - { id: MDA, use: track_data_age, name: mode_3a, doc: Age of I062/060. }
      - { id: MFL, use: track_data_age, name: flight_level, doc: Age of I062/136. }
      - { id: MDS, use: track_data_age, name: mode_s, doc: Mode S radar. }
      - { id: ADS, name: ads_c, doc: ADS-C., bits: 16, lsb: 1/4, unit: s, max: 16383.75, special: { 65535: or_more } }
      - { id: ADB, use: track_data_age, name: adsb, doc: ADS-B. }
      - { id: MD1, use: track_data_age, name: mode_1, doc: Age of I062/110. }
      - { id: MD2, use: track_data_age, name: mode_2, doc: Age of I062/120. }
  "340":
    name: last_measurement
    title: Measured Information
    doc: The latest sensor report that updated the track.
    compound:
      - { id: SID, use: data_source, name: sensor, title: Sensor Identification, doc: The sensor that made the report. }
      - { id: POS, use: measured_position, title: Measured Position, doc: Range and azimuth from the sensor. }
      - { id: HEIGHT, name: height, title: Measured 3-D Height, doc: Above whichever level the sensor refers to., bits: 16, signed: true, lsb: 25, unit: ft }
      - id: MDC
        name: mode_c
        title: Last Measured Mode C Code
        fixed:
          - { id: V, name: not_validated, flag: true }
          - { id: G, name: garbled, flag: true }
          - { id: LMC, name: level, bits: 14, signed: true, lsb: 1/4, unit: FL, min: -12, max: 1270 }
      - { id: MDA, use: mode_3a, title: Last Measured Mode 3/A Code }
      - id: TYP
        name: descriptor
        title: Report Type
        fixed:
          - { id: TYP, use: radar_detection, name: detection }
          - { id: SIM, name: simulated, flag: true }
          - { id: RAB, name: field_monitor, doc: The reply came from a fixed test transponder., flag: true }
          - { id: TST, name: test_target, flag: true }
          - { spare: 2 }
  "380":
    name: mode_s_data
    title: Mode S Related Data
    doc: What the aircraft says about itself through Mode S.
    compound:
      - id: MB
        name: mode_s_registers
        title: Mode S MB Data
        doc: Transponder registers.
        correction: A list, as in later editions. CroatiaControl's definition has the count, and then always one register.
        repetitive: { use: packed_mode_s_register, name: register }
      - { id: ADR, use: aircraft_address }
      - { id: ID, use: aircraft_id }
      - id: COM
        name: transponder_status
        title: Communications/ACAS Capability and Flight Status
        doc: What the Mode S transponder can do, and its alert and on-ground state.
        fixed:
          - { id: COM, use: communications }
          - { id: STAT, use: flight_status, values: { 0: airborne, 1: on_ground, 2: alert_airborne, 3: alert_on_ground, 4: alert_and_spi, 5: spi } }
          - { spare: 2 }
          - { id: SSC, name: specific_services, doc: The transponder supports Mode S specific services., flag: true }
          - { id: ARC, use: altitude_resolution }
          - { id: AIC, name: aircraft_id_capable, doc: The transponder can report its callsign., flag: true }
          - { id: B1A, name: acas_operational, doc: "Bit 16 of register 1,0. Clear when ACAS has failed or is on standby.", flag: true }
          - { id: B1B, name: acas_capability, doc: "Bits 37 to 40 of register 1,0.", bits: 4 }
      - { id: ACS, use: acas_advisory }
  "390":
    name: flight_plan
    title: Flight Plan Related Data
    doc: What ground systems know about the flight that the track is paired with.
    compound:
      - { id: TAG, use: data_source, name: source, title: FPPS Identification Tag, doc: The flight plan system that supplied the data. }
      - { id: CS, use: flight_plan_callsign, name: callsign }
      - { id: IFI, use: ifps_flight_id }
      - { id: FCT, use: flight_category }
      - { id: TAC, use: aircraft_type }
      - { id: WTC, name: wake_turbulence_category, title: Wake Turbulence Category, doc: The letter of the aircraft's wake class., bits: 8, as: ascii }
      - { id: DEP, use: aerodrome, name: departure, title: Departure Airport }
      - { id: DST, use: aerodrome, name: destination, title: Destination Airport }
      - { id: RDS, use: runway_designation, name: runway }
      - { id: CFL, use: cleared_flight_level }
      - { id: CTL, use: control_position }
      - { id: TOD, use: flight_times, name: times }
      - { id: AST, use: aircraft_stand, name: stand }
      - { id: STS, use: stand_status }
  "500":
    name: accuracies
    title: Estimated Accuracies
    doc: Standard deviations of the tracker's estimates.
    correction: FRN 20. The UAP of CroatiaControl's definition has an item 050 there, which it never defines, and no item 500.
    compound:
      - id: APC
        name: cartesian_position
        title: Estimated Accuracy of Track Position (Cartesian)
        fixed:
          - { id: X, name: x, bits: 8, lsb: 1/64, unit: NM }
          - { id: Y, name: y, bits: 8, lsb: 1/64, unit: NM }
      - id: APW
        name: wgs84_position
        title: Estimated Accuracy of Track Position (WGS-84)
        fixed:
          - { id: LAT, name: latitude, bits: 16, lsb: 180/2^23, unit: deg }
          - { id: LON, name: longitude, bits: 16, lsb: 180/2^23, unit: deg }
      - { id: ATA, name: geometric_altitude, title: Estimated Accuracy of Track Altitude, bits: 16, lsb: 6.25, unit: ft }
      - { id: ATF, name: flight_level, title: Estimated Accuracy of Track Flight Level, bits: 8, lsb: 1/4, unit: FL }
      - id: ATV
        name: polar_velocity
        title: Estimated Accuracy of Track Velocity (Polar)
        fixed:
          - { id: GSP, name: ground_speed, bits: 8, lsb: 2^-14, unit: NM/s }
          - { id: HDG, name: heading, bits: 16, lsb: 360/2^16, unit: deg }
      - { id: ART, name: turn_rate, title: Estimated Accuracy of Rate of Turn, bits: 8, lsb: 1/4, unit: deg/s }
      - { id: ALA, name: longitudinal_acceleration, title: Estimated Accuracy of Longitudinal Acceleration, bits: 16, lsb: 1852/2^22, unit: m/s2 }
      - { id: ARC, name: vertical_rate, title: Estimated Accuracy of Rate of Climb/Descent, bits: 8, lsb: 6.25, unit: ft/min, special: { 255: or_more } }
  "510":
    name: composed_track_numbers
    title: Composed Track Number
    doc: The track's number in each co-operating tracker, starting with the master, which does the merging.
    fx: true
    repetitive:
      name: unit_track
      fixed:
        - { id: IDENT, name: unit, doc: Identifies the tracker., bits: 8 }
        - { id: TRACK, name: track_number, bits: 15 }
  RE: { use: reserved_expansion }
  SP: { use: special_purpose }
uap: [
  "010", "015", "070", "040", "105", "100", "060",
  "130", "135", "136", "180", "200", "220", "240",
  "210", "080", "290", "340", "380", "500", "390",
  "110", "120", "510", unused, unused, RE, SP,
]
