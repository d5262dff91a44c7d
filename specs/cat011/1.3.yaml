category: 11
edition: "1.3"
date: 2020-05-11
basis: text
title: Transmission of A-SMGCS Data
doc: Fused tracks, flight plans, alerts and holdbar states from an airport's surface movement guidance and control system.

roles:
  target: 000 == target_report
  sac: 010/SAC
  sic: 010/SIC
  seconds: "140"
  track_number: 161/FTN
  icao24: 380/ADR
  callsign: [245/TID, 390/CSN]
  squawk: 060/MOD3A
  latitude: 041/LAT
  longitude: 041/LON
  altitude: ["090", { from: 093/CTBA, when: 093/QNH == 0 }]
  geoaltitude: "092"
  vertical_rate: ["215", 380/MB/BVR, 380/MB/IVR]
  onground:
    # A clear bit may also mean unknown.
    - { value: true, when: 170/GBS == 1 }
    - { value: true, when: "380/COMACAS/STAT in [on_ground, alert_on_ground]" }
    - { value: false, when: "380/COMACAS/STAT in [airborne, alert_airborne]" }
  selected_mcp: 380/MB/MCPALT
  IAS: 380/MB/IAS
  TAS: 380/MB/TAS
  Mach: 380/MB/MACH
  heading: 380/MB/HDG
  roll: 380/MB/ROLL
  x: 042/X
  y: 042/Y
  vx: 202/VX
  vy: 202/VY

items:
  "000":
    name: message_type
    title: Message Type
    doc: What the record is for.
    section: 5.2.1
    bits: 8
    values:
      1: { name: target_report, doc: "A track, with any flight plan data and basic alerts." }
      2: { name: attach_flight_plan, doc: An operator has tied a flight plan to a track. }
      3: { name: detach_flight_plan, doc: An operator has taken a flight plan off a track. }
      4: insert_flight_plan
      5: suppress_flight_plan
      6: modify_flight_plan
      7: holdbar_status

  "010": { use: data_source, doc: "The sending system, whose SAC is zero because the data stays at the airport.", section: 5.2.2 }

  "015": { use: service_id, doc: The number that the A-SMGCS has given to the service that this record belongs to., section: 5.2.3 }

  "041": { use: surface_wgs84_position, name: wgs84_position, section: 5.2.4 }

  "042":
    use: surface_cartesian_position
    name: cartesian_position
    title: Calculated Position in Cartesian Co-ordinates
    doc: Metres east (x) and north (y) of the system's reference point.
    section: 5.2.5

  "060":
    name: mode_3a
    title: Mode-3/A Code in Octal Representation
    doc: The Mode 3/A code of the track.
    section: 5.2.6
    fixed:
      - { spare: 4 }
      - { id: MOD3A, name: code, bits: 12, as: octal }

  "090":
    name: flight_level
    title: Measured Flight Level
    doc: The latest reported level that the tracker believed and used.
    section: 5.2.7
    bits: 16
    signed: true
    lsb: 1/4
    unit: FL
    min: -12
    max: 1500

  "092":
    name: geometric_altitude
    title: Calculated Track Geometric Altitude
    doc: The tracker's height above mean sea level, from the source that the track status names.
    section: 5.2.8
    bits: 16
    signed: true
    lsb: 6.25
    unit: ft
    min: -1500
    max: 150000

  "093":
    name: barometric_altitude
    title: Calculated Track Barometric Altitude
    doc: The tracker's pressure altitude.
    section: 5.2.9
    fixed:
      - { id: QNH, name: qnh_corrected, flag: true }
      - { id: CTBA, name: altitude, bits: 15, signed: true, lsb: 1/4, unit: FL, min: -15, max: 1500 }

  "140":
    use: time_of_day
    title: Time of Track Information
    doc: When the target was at the reported position.
    section: 5.2.10

  "161":
    name: track_number
    title: Track Number
    doc: The number of the fused track.
    section: 5.2.11
    fixed:
      - { spare: 4 }
      - id: FTN
        name: number
        correction: Section 5.2.11 puts the number in bits 12 to 1 and ends it at 4095, as in I011/605. asterix-specs reads 15 bits.
        bits: 12

  "170":
    name: track_status
    title: Track Status
    doc: How the track is kept, and what is known of its target.
    section: 5.2.12
    extended:
      - - { id: MON, name: single_sensor, doc: Only one sensor feeds the track., flag: true }
        - { id: GBS, name: on_ground, doc: The transponder says it is on the ground. Clear also when that is unknown., flag: true }
        - { id: MRH, use: most_reliable_height }
        - { id: SRC, use: height_source }
        - { id: CNF, name: tentative, doc: The track is not confirmed yet., flag: true }
      - - { id: SIM, name: simulated, flag: true }
        - { id: TSE, name: last_report, doc: This user gets no further record of the track., flag: true }
        - { id: TSB, name: first_report, doc: This user has had no earlier record of the track., flag: true }
        - { id: FRIFOE, use: mode_4_result, name: mode_4 }
        - { id: ME, name: military_emergency, doc: As of the latest report from a sensor that can tell., flag: true }
        - { id: MI, name: military_id, doc: As of the latest report from a sensor that can tell., flag: true }
      - - { id: AMA, name: amalgamated, doc: The track was merged from several., flag: true }
        - { id: SPI, name: spi, doc: "Special position identification, as of the latest report from a sensor that can tell.", flag: true }
        - { id: CST, name: coasting, doc: No update has come within the system's time limit., flag: true }
        - { id: FPC, name: flight_plan_correlated, flag: true }
        - { id: AFF, name: adsb_inconsistent, doc: ADS-B disagrees with the other sensors., flag: true }
        - { spare: 2 }
      - - { spare: 1 }
        - { id: PSR, name: psr_stale, doc: No primary radar update has come within the system's time limit., flag: true }
        - { id: SSR, name: ssr_stale, doc: No secondary radar update has come within the system's time limit., flag: true }
        - { id: MDS, name: mode_s_stale, doc: No Mode S update has come within the system's time limit., flag: true }
        - { id: ADS, name: ads_stale, doc: No ADS update has come within the system's time limit., flag: true }
        - { id: SUC, name: special_code, doc: The system lists the track's Mode A code as of special interest., flag: true }
        - { id: AAC, name: code_conflict, doc: Another track has been assigned the same discrete Mode A code., flag: true }

  "202": { use: track_velocity, name: cartesian_velocity, section: 5.2.13 }

  "210": { use: surface_acceleration, name: acceleration, section: 5.2.14 }

  "215": { use: vertical_rate, title: Calculated Rate Of Climb/Descent, section: 5.2.15, min: -204800, max: 204800 }

  "245":
    name: target_id
    title: Target Identification
    doc: The callsign or registration of the aircraft or vehicle.
    section: 5.2.16
    fixed:
      - { id: STI, use: target_id_source, name: source }
      - { spare: 6 }
      - { id: TID, name: aircraft_id, bits: 48, as: icao }

  "270": { use: target_size, section: 5.2.17 }

  "290":
    name: update_ages
    title: System Track Update Ages
    doc: How long before the time of the record each kind of data last fed the track; an age too large to fit is left out.
    section: 5.2.18
    compound:
      - { id: PSR, use: track_data_age, name: psr, special: ~, title: PSR Age }
      - { id: SSR, use: track_data_age, name: ssr, special: ~, title: SSR Age }
      - { id: MDA, use: track_data_age, name: mode_3a, special: ~, title: Mode A Age }
      - { id: MFL, use: track_data_age, name: flight_level, special: ~, title: Measured Flight Level Age }
      - { id: MDS, use: track_data_age, name: mode_s, special: ~, title: Mode S Age }
      - { id: ADS, name: ads, title: ADS Age, bits: 16, lsb: 1/4, unit: s }
      - { id: ADB, use: track_data_age, name: adsb, special: ~, title: ADS-B Age }
      - { id: MD1, use: track_data_age, name: mode_1, special: ~, title: Mode 1 Age }
      - { id: MD2, use: track_data_age, name: mode_2, special: ~, title: Mode 2 Age }
      - { id: LOP, use: track_data_age, name: magnetic_loop, special: ~, title: Loop Age }
      - { id: TRK, use: track_data_age, name: track, special: ~, title: Track Age, doc: Time since the track began. }
      - { id: MUL, use: track_data_age, name: multilateration, special: ~, title: Multilateration Age }

  # Not the shared definition: codes 0 and 16 are the other way round in CAT010 and CAT020.
  "300":
    name: vehicle_fleet
    title: Vehicle Fleet Identification
    doc: The airport service that a ground vehicle belongs to.
    section: 5.2.19
    bits: 8
    values:
      0: follow_me
      1: atc_maintenance
      2: airport_maintenance
      3: fire
      4: bird_scarer
      5: snow_plough
      6: runway_sweeper
      7: emergency
      8: police
      9: bus
      10: tug
      11: grass_cutter
      12: fuel
      13: baggage
      14: catering
      15: aircraft_maintenance
      16: unknown

  "310": { use: preprogrammed_message, section: 5.2.20 }

  "380":
    name: aircraft_data
    title: Mode-S / ADS-B Related Data
    doc: What the target itself has sent by Mode S or ADS-B.
    section: 5.2.21
    compound:
      - id: MB
        name: mode_s_registers
        title: Mode S MB Data
        doc: The transponder registers that were read.
        repetitive: { use: packed_mode_s_register, name: register }
      - { id: ADR, use: aircraft_address }
      - unused
      - id: COMACAS
        name: transponder_status
        title: Communications/ACAS Capability and Flight Status
        doc: What the transponder can do, and its alert, on-ground and emergency state.
        fixed:
          - { id: COM, use: communications }
          - id: STAT
            name: flight_status
            bits: 4
            values:
              0: airborne
              1: on_ground
              2: alert_airborne
              3: alert_on_ground
              4: { name: alert_and_spi, doc: Says nothing of whether the aircraft is airborne. }
              5: { name: spi, doc: Says nothing of whether the aircraft is airborne. }
              6: general_emergency
              7: medical_emergency
              8: minimum_fuel
              9: no_communications
              10: unlawful_interference
          - { spare: 1 }
          - { id: SSC, name: specific_services, doc: The transponder supports Mode S specific services., flag: true }
          - { id: ARC, use: altitude_resolution }
          - { id: AIC, name: aircraft_id_capable, doc: The transponder can report its callsign., flag: true }
          - { id: B1A, name: register_acas_operational, doc: "Bit 16 of register 1,0. Clear when ACAS has failed or is on standby.", flag: true }
          - { id: B1B, name: acas_capability, doc: "Bits 37 to 40 of register 1,0.", bits: 4 }
          - { id: AC, name: acas_operational, flag: true }
          - { id: MN, name: multiple_navigation_aids, doc: More than one navigation aid is working., flag: true }
          - { id: DC, name: no_differential_correction, flag: true }
          - { spare: 5 }
      - unused
      - unused
      - unused
      - { id: ACT, use: aircraft_type, title: Aircraft Derived Aircraft Type }
      - { id: ECAT, use: basic_emitter_category, name: emitter_category }
      - unused
      - id: AVTECH
        name: technologies
        title: Available Technologies
        doc: The data links that the target has; a set bit means that it lacks one.
        fixed:
          - { id: VDL, name: vdl_mode_4_unavailable, flag: true }
          - { id: MDS, name: mode_s_unavailable, flag: true }
          - { id: UAT, name: uat_unavailable, flag: true }
          - { spare: 5 }

  "390":
    name: flight_plan
    title: Flight Plan Related Data
    doc: Details from the flight's plan.
    section: 5.2.22
    compound:
      - { id: FPPSID, use: data_source, name: source, title: FPPS Identification Tag, doc: The flight plan processing system. }
      - { id: CSN, use: flight_plan_callsign, name: callsign }
      - { id: IFPSFLIGHTID, use: ifps_flight_id }
      - { id: FLIGHTCAT, use: flight_category }
      - { id: TOA, use: aircraft_type }
      - { id: WTC, use: wake_turbulence_category }
      - { id: ADEP, use: aerodrome, name: departure, title: Departure Airport }
      - { id: ADES, use: aerodrome, name: destination, title: Destination Airport }
      - { id: RWY, name: runway, title: Runway Designation, doc: "Two digits and a letter, such as 25L.", bits: 24, as: ascii }
      - { id: CFL, use: cleared_flight_level }
      - { id: CCP, use: control_position }
      # TOD and STS are not the shared definitions, because this category has no code 3 in DAY, EMP and AVL.
      - id: TOD
        name: times
        title: Time of Departure
        doc: Planned, predicted and actual times of the flight's milestones.
        repetitive:
          name: flight_time
          fixed:
            - { id: TYP, use: flight_milestone, name: milestone }
            - { id: DAY, name: day, bits: 2, values: { 0: today, 1: yesterday, 2: tomorrow } }
            - { spare: 4 }
            - { id: HOR, name: hours, bits: 5, min: 0, max: 23 }
            - { spare: 2 }
            - { id: MIN, name: minutes, bits: 6, min: 0, max: 59 }
            - { id: AVS, name: seconds_unavailable, flag: true }
            - { spare: 1 }
            - { id: SEC, name: seconds, bits: 6, min: 0, max: 59, valid_when: { AVS: 0 } }
      - { id: AST, use: aircraft_stand, name: stand }
      - id: STS
        name: stand_status
        title: Stand Status
        doc: Whether the stand is occupied, and whether it can be used.
        fixed:
          - { id: EMP, name: occupancy, bits: 2, values: { 0: empty, 1: occupied, 2: unknown } }
          - { id: AVL, name: availability, bits: 2, values: { 0: available, 1: not_available, 2: unknown } }
          - { spare: 4 }

  "430":
    name: flight_phase
    title: Phase of Flight
    doc: How far the flight has come in its arrival or departure.
    section: 5.2.23
    bits: 8
    values:
      0: unknown
      1: on_stand
      2: taxiing_for_departure
      3: taxiing_for_arrival
      4: runway_for_departure
      5: runway_for_arrival
      6: hold_for_departure
      7: hold_for_arrival
      8: push_back
      9: on_finals

  "500":
    name: accuracies
    title: Estimated Accuracies
    doc: Standard deviations of the tracker's estimates.
    section: 5.2.24
    compound:
      - id: APC
        name: cartesian_position
        title: Estimated Accuracy Of Track Position (Cartesian)
        fixed:
          - { id: X, name: x, bits: 8, lsb: 1/4, unit: m }
          - { id: Y, name: y, bits: 8, lsb: 1/4, unit: m }
      - id: APW
        name: wgs84_position
        title: Estimated Accuracy Of Track Position (WGS-84)
        correction: Both parts are unsigned, since a standard deviation is never negative and section 5.2.24 names no sign. asterix-specs reads them as signed.
        fixed:
          - { id: LAT, name: latitude, bits: 16, lsb: 180/2^31, unit: deg }
          - { id: LON, name: longitude, bits: 16, lsb: 180/2^31, unit: deg }
      - id: ATH
        name: height
        title: Estimated Accuracy Of Track Height
        correction: Unsigned, since a standard deviation is never negative and section 5.2.24 names no sign. asterix-specs reads it as signed.
        bits: 16
        lsb: 1/2
        unit: m
      - id: AVC
        name: cartesian_velocity
        title: Estimated Accuracy Of Track Velocity (Cartesian)
        fixed:
          - { id: X, name: vx, bits: 8, lsb: 0.1, unit: m/s }
          - { id: Y, name: vy, bits: 8, lsb: 0.1, unit: m/s }
      - id: ARC
        name: vertical_rate
        title: Estimated Accuracy Of Rate Of Climb/Descent
        correction: Section 5.2.24 gives one unsigned octet. asterix-specs reads two, signed, which shifts all that follows in the record.
        bits: 8
        lsb: 0.1
        unit: m/s
      - id: AAC
        name: acceleration
        title: Estimated Accuracy Of Acceleration (Cartesian)
        fixed:
          - { id: X, name: ax, bits: 8, lsb: 0.01, unit: m/s2 }
          - { id: Y, name: ay, bits: 8, lsb: 0.01, unit: m/s2 }

  "600":
    name: alert
    title: Alert Messages
    doc: An alert about the tracks that I011/605 lists.
    section: 5.2.25
    fixed:
      - { id: ACK, name: not_acknowledged, flag: true }
      - { id: SVR, name: severity, bits: 2, values: { 0: end_of_alert, 1: pre_alarm, 2: severe } }
      - { spare: 5 }
      - { id: AT, name: kind, doc: The standard assigns no codes., bits: 8 }
      - { id: AN, name: number, bits: 8 }

  "605":
    name: tracks_in_alert
    title: Tracks in Alert
    doc: The fused tracks that the alert in I011/600 is about.
    section: 5.2.26
    repetitive:
      name: track
      fixed:
        - { spare: 4 }
        - { id: FTN, name: number, bits: 12 }

  "610":
    name: holdbar_banks
    title: Holdbar Status
    doc: Which holdbar indicators are lit, in banks of twelve.
    section: 5.2.27
    correction: A set bit means that the indicator is on, as section 5.2.27 has it. asterix-specs has the opposite.
    repetitive:
      name: bank
      fixed:
        - { id: BKN, name: number, bits: 4 }
        - { id: I1, name: indicator_1_on, flag: true }
        - { id: I2, name: indicator_2_on, flag: true }
        - { id: I3, name: indicator_3_on, flag: true }
        - { id: I4, name: indicator_4_on, flag: true }
        - { id: I5, name: indicator_5_on, flag: true }
        - { id: I6, name: indicator_6_on, flag: true }
        - { id: I7, name: indicator_7_on, flag: true }
        - { id: I8, name: indicator_8_on, flag: true }
        - { id: I9, name: indicator_9_on, flag: true }
        - { id: I10, name: indicator_10_on, flag: true }
        - { id: I11, name: indicator_11_on, flag: true }
        - { id: I12, name: indicator_12_on, flag: true }

  SP: { use: special_purpose, section: "5.3" }
  RE: { use: reserved_expansion, section: "5.3" }

uap: [
  "010", "000", "015", "140", "041", "042", "202",
  "210", "060", "245", "380", "161", "170", "290",
  "430", "090", "093", "092", "215", "270", "390",
  "300", "310", "500", "600", "605", "610", SP,
  RE,
]

rules:
  - id: source-required
    item: "010"
    severity: error
    section: "4.4"
    text: Every record names its source.
    require: present(010)
  - id: message-type-required
    item: "000"
    severity: error
    section: "4.4"
    text: Every record states its type.
    require: present(000)
  - id: time-with-position
    item: "140"
    severity: error
    section: "4.4"
    text: A position comes with its time.
    when: present(041) or present(042)
    require: present(140)
  - id: time-with-ages
    item: "140"
    severity: error
    section: "4.4"
    text: Update ages come with the time that they count back from.
    when: present(290)
    require: present(140)
  - id: sac-zero
    item: 010/SAC
    severity: error
    section: 5.2.2
    text: The SAC is zero, which marks data that is local to the airport.
    when: present(010)
    require: 010/SAC == 0
  - id: time-within-day
    item: "140"
    severity: warning
    section: 5.2.10
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(140)
    require: 140 < 86400
  - id: alert-with-tracks
    item: "600"
    severity: warning
    section: 5.2.26
    text: A list of tracks in alert means nothing without the alert.
    when: present(605)
    require: present(600)
  - id: at-most-sixteen-banks
    item: "610"
    severity: error
    section: 5.2.27
    text: There are at most sixteen banks of indicators.
    when: present(610)
    require: count(610) <= 16

  # The text allows only letters in the plan's aircraft type and runway, which A320 and 25L belie.
  - id: reported-type-characters
    item: 380/ACT
    severity: error
    section: 5.2.21
    text: The aircraft type holds capitals and digits, from the left, and then spaces.
    when: present(380/ACT)
    require: chars(380/ACT, "A-Z0-9")
  - id: callsign-characters
    item: 390/CSN
    severity: error
    section: 5.2.22
    text: The callsign holds capitals and digits, from the left, and then spaces.
    when: present(390/CSN)
    require: chars(390/CSN, "A-Z0-9")
  - id: aircraft-type-characters
    item: 390/TOA
    severity: error
    section: 5.2.22
    text: The aircraft type holds capitals and digits, from the left, and then spaces.
    when: present(390/TOA)
    require: chars(390/TOA, "A-Z0-9")
  - id: departure-characters
    item: 390/ADEP
    severity: error
    section: 5.2.22
    text: The departure airport is four capitals.
    when: present(390/ADEP)
    require: chars(390/ADEP, "A-Z") and count(390/ADEP) == 4
  - id: destination-characters
    item: 390/ADES
    severity: error
    section: 5.2.22
    text: The destination airport is four capitals.
    when: present(390/ADES)
    require: chars(390/ADES, "A-Z") and count(390/ADES) == 4
  - id: runway-characters
    item: 390/RWY
    severity: error
    section: 5.2.22
    text: Each character of the runway is a capital, a digit or a space.
    when: present(390/RWY)
    require: chars(390/RWY, "A-Z0-9 ")
  - id: stand-characters
    item: 390/AST
    severity: error
    section: 5.2.22
    text: The stand holds capitals and digits, from the left, and then spaces.
    when: present(390/AST)
    require: chars(390/AST, "A-Z0-9")
