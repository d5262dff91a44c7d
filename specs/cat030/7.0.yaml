category: 30
edition: "7.0"
basis: [jASTERIX, CroatiaControl's 6.2]
title: Exchange of Air Situation Pictures
doc: System tracks from an ARTAS server, in the format that came before CAT062.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: ["070", "020"]
  track_number: 040/TRN
  icao24: "382"
  callsign: ["384", "400"]
  squawk: { from: 060/MODE3A, when: 060/V == 0 and 060/G == 0 }
  altitude: [150/FL, { from: 160/FL, when: 160/QNC == 0 }]
  geoaltitude: { from: 130/ALT, when: 130/SRC != assumed }
  groundspeed: 180/GSP
  track: 180/HDG
  vertical_rate: "220"
  onground:
    - { value: true, when: "386/STAT in [on_ground, alert_on_ground]" }
    - { value: false, when: "386/STAT in [airborne, alert_airborne]" }
  x: [100/X/fine, 100/X/coarse]
  y: [100/Y/fine, 100/Y/coarse]
  vx: 181/VX
  vy: 181/VY

items:
  "010": { use: data_source, title: Server Identification Tag }
  "015": { name: user_number, title: User Number, doc: The user that the server sends this track to., bits: 16 }
  "020": { use: time_of_day, name: message_time, title: Time of Message, doc: When the server wrote the message. }

  "030":
    name: services
    title: Service Identification
    doc: The user's services that selected the track.
    extended:
      - - { spare: 5 }
        - { id: BS, name: background, flag: true }
        - { id: C1, name: complementary_1, flag: true }
      - - { id: C2, name: complementary_2, flag: true }
        - { id: C3, name: complementary_3, flag: true }
        - { id: C4, name: complementary_4, flag: true }
        - { id: C5, name: complementary_5, flag: true }
        - { spare: 3 }

  "035":
    name: message_type
    title: Type of Message
    doc: What the record is for.
    fixed:
      - { id: FAMILY, name: family, bits: 4 }
      - id: NATURE
        name: nature
        bits: 4
        values:
          0: track
          1: { name: slave_promotion, doc: Passes only between co-operating ARTAS units. }

  "040":
    name: track_number
    title: Track Number
    doc: Stays the same for the life of the track, whichever unit keeps it.
    fixed:
      - { spare: 3 }
      - { id: STTN, name: numbering_toggle, doc: Flips each time that the numbering starts afresh., flag: true }
      - { id: TRN, name: number, bits: 12 }

  "050":
    name: unit_tracks
    title: ARTAS Track Number
    doc: The track's number in each co-operating unit.
    correction: >-
      The unit has the first 8 bits, as CroatiaControl has it. jASTERIX takes 11, against the range of 0 to 255 that it
      states, and so reads eight times the number.
    fx: true
    repetitive:
      name: unit_track
      fixed:
        - { id: AUI, name: unit, bits: 8 }
        - { spare: 3 }
        - { id: STN, name: track_number, bits: 12 }

  "060":
    name: mode_3a
    title: Track Mode 3/A
    doc: The track's squawk.
    fixed:
      - &not_validated { id: V, name: not_validated, flag: true }
      - &garbled { id: G, name: garbled, flag: true }
      - &changed { id: C, name: changed, doc: The code changed in the last 30 seconds., flag: true }
      - { spare: 1 }
      - { id: MODE3A, name: code, bits: 12, as: octal }

  "070":
    use: time_of_day
    title: Time of Last Update
    doc: The time that the track's state is for. A periodic service extrapolates to it.

  "080":
    name: track_status
    title: ARTAS Track Status
    doc: The state of the track and what it is built from.
    extended:
      - - { id: LIV, name: simulated, doc: A simulated or a test target., flag: true }
        - { id: CNF, name: tentative, doc: The track is not confirmed yet., flag: true }
        - { id: ADD, name: uses_aircraft_data, doc: Data from the aircraft went into the update., flag: true }
        - { id: CST, name: coasting, flag: true }
        - id: TYPE
          name: sensors
          doc: The kinds of radar that see the target, and whether there are several.
          bits: 3
          values:
            0: multi_combined
            1: multi_psr
            2: multi_ssr
            4: mono_combined
            5: mono_psr
            6: mono_ssr
      - - { id: TRM, name: last_report, doc: The track ends with this report., flag: true }
        - { id: CRE, name: first_report, doc: The track begins with this report., flag: true }
        - id: SLR
          name: slant_correction
          doc: The height with which slant range was corrected.
          bits: 2
          values:
            0: mode_c
            1: { name: derived_height, doc: "Triangulated, or inferred from which radars see the target." }
            2: assumed_height
            3: none
        - id: COR
          name: correlation
          doc: How the track is paired with a flight plan.
          bits: 3
          values: { 0: confirmed, 1: type_1, 2: type_2, 3: type_3, 4: type_4, 5: type_5, 6: type_6, 7: none }
      - - { spare: 2 }
        - { id: FOR, name: formation, doc: The track may stand for several aircraft., flag: true }
        - { id: AMA, name: not_amalgamated, flag: true }
        - { id: SPI, name: spi, doc: The latest SSR plot had the ident pulse., flag: true }
        - { id: ME, name: military_emergency, flag: true }
        - { id: TDC, name: transponder_delay_unknown, doc: The delay is not known well enough to correct plots for it., flag: true }
      - - { id: SF, name: position_step, doc: The LSB of items 100 and 110., bits: 1, values: { 0: fine, 1: coarse } }
        - { spare: 6 }

  "090":
    name: track_quality
    title: ARTAS Track Quality
    doc: How good the tracker thinks the track is.
    fixed:
      - { spare: 5 }
      - { id: QUALITY, name: quality, doc: 7 is the best., bits: 3 }

  "100":
    name: cartesian_position
    title: Calculated Track Position (Cartesian)
    doc: >-
      The tracker's position, in the stereographic plane of the ARTAS unit. Without I030/080/SF it is read in steps of
      1/64 NM, so a user who asks for 1/32 NM in I252/340 must ask for item 080 too.
    correction: >-
      I030/080/SF chooses the LSB, as both definitions say. Both decoders take 1/64 NM whatever it is, and so halve the
      position when it is set.
    fixed:
      - id: X
        name: x
        bits: 16
        depends_on: [/080/SF]
        if_absent: 0
        cases: &coordinate
          - { when: 0, name: fine, signed: true, lsb: 1/64, unit: NM }
          - { when: 1, name: coarse, signed: true, lsb: 1/32, unit: NM }
      - { id: Y, name: y, bits: 16, depends_on: [/080/SF], if_absent: 0, cases: *coordinate }

  "110":
    name: position_accuracy
    title: Estimated Accuracy of Track Position (Cartesian)
    doc: Standard deviations of the position. Only jASTERIX gives their scale, which is that of the position.
    fixed:
      - id: X
        name: x
        bits: 16
        depends_on: [/080/SF]
        if_absent: 0
        cases: &deviation
          - { when: 0, name: fine, lsb: 1/64, unit: NM }
          - { when: 1, name: coarse, lsb: 1/32, unit: NM }
      - { id: Y, name: y, bits: 16, depends_on: [/080/SF], if_absent: 0, cases: *deviation }

  "120":
    name: mode_2
    title: Track Mode 2 Code
    doc: The track's military unit code.
    fixed:
      - *not_validated
      - *garbled
      - *changed
      - { spare: 1 }
      - { id: MODE2, name: code, bits: 12, as: octal }

  "130":
    name: altitude
    title: Calculated Track Altitude
    doc: The tracker's altitude, found without the aircraft's altimeter.
    fixed:
      - id: SRC
        name: source
        bits: 2
        values:
          0: radar_3d
          1: triangulation
          2: { name: coverage, doc: Inferred from which radars see the target. }
          3: assumed
      - { id: ALT, name: altitude, bits: 14, signed: true, lsb: 25, unit: ft, min: -1500, max: 150000 }

  "135": { name: sigma_altitude, title: Estimated Accuracy of Track Altitude, doc: Standard deviation of the altitude., bits: 16, lsb: 25, unit: ft }

  "140":
    name: last_mode_c
    title: Last Measured Mode C
    doc: The altitude reply of the latest plot that had one, credible or not.
    fixed:
      - { id: VAL, name: not_validated, flag: true }
      - { id: GC, name: garbled, flag: true }
      - &level { id: FL, name: level, bits: 14, signed: true, lsb: 1/4, unit: FL, min: -12, max: 1270 }

  "150":
    name: measured_flight_level
    title: Measured Track Mode C
    doc: The latest altitude reply that the tracker believed.
    fixed:
      - { spare: 2 }
      - *level

  "160":
    name: flight_level
    title: Calculated Track Flight Level
    doc: The tracker's pressure altitude.
    fixed:
      - { spare: 1 }
      - { id: QNC, name: qnh_corrected, flag: true }
      - { id: FL, name: level, bits: 14, signed: true, lsb: 1/4, unit: FL, min: -15, max: 1500 }

  "165":
    name: sigma_flight_level
    title: Estimated Accuracy of Calculated Track Flight Level
    doc: Standard deviation of the flight level.
    bits: 16
    lsb: 1/4
    unit: FL

  "170":
    name: track_ages
    title: Track Ages
    doc: How long before the time of the track each input came. The largest value also stands for older, and for never.
    fixed:
      - { id: PSR, use: track_data_age, name: psr, doc: Of the latest primary plot. }
      - { id: SSR, use: track_data_age, name: ssr, doc: Of the latest secondary plot. }
      - { id: AMODE, use: track_data_age, name: mode_3a, doc: Of the code in item 060. }
      - { id: CMODE, use: track_data_age, name: mode_c, doc: Of the level in item 150. }

  "180": { use: polar_velocity, title: Calculated Track Velocity (Polar) }

  "181":
    name: cartesian_velocity
    title: Calculated Track Velocity (Cartesian)
    doc: The tracker's velocity over the ground, as two components.
    fixed:
      - { id: VX, name: vx, bits: 16, signed: true, lsb: 2^-14, unit: NM/s }
      - { id: VY, name: vy, bits: 16, signed: true, lsb: 2^-14, unit: NM/s }

  "190":
    name: polar_velocity_accuracy
    title: Estimated Accuracy of Track Velocity (Polar)
    doc: Standard deviations of the speed and the heading.
    fixed:
      - { id: GSP, name: ground_speed, bits: 16, lsb: 2^-14, unit: NM/s }
      - { id: HDG, name: heading, bits: 16, lsb: 360/2^16, unit: deg }

  "191":
    name: cartesian_velocity_accuracy
    title: Estimated Accuracy of Track Velocity (Cartesian)
    doc: Standard deviations of the velocity's components.
    fixed:
      - { id: VX, name: vx, bits: 16, lsb: 2^-14, unit: NM/s }
      - { id: VY, name: vy, bits: 16, lsb: 2^-14, unit: NM/s }

  "200":
    name: mode_of_flight
    title: Mode of Flight
    doc: How the tracker thinks the target is manoeuvring.
    fixed:
      - { id: TRANS, name: turn, bits: 2, values: { 0: straight, 1: right, 2: left, 3: undetermined } }
      - { id: LONGI, name: speed_trend, bits: 2, values: { 0: constant, 1: increasing, 2: decreasing, 3: undetermined } }
      - { id: VERTI, name: vertical_trend, bits: 2, values: { 0: level, 1: climbing, 2: descending, 3: undetermined } }
      - { spare: 2 }

  "210":
    name: mode_of_flight_probabilities
    title: Mode of Flight Probabilities
    doc: How sure the tracker is of each part of item 200.
    fixed:
      - { id: TCPROB, name: turn, bits: 8, lsb: 1/2, unit: percent }
      - { id: LCPROB, name: speed_trend, bits: 8, lsb: 1/2, unit: percent }
      - { id: VCPROB, name: vertical_trend, bits: 8, lsb: 1/2, unit: percent }

  # The LSB of these two is 2^-10 FL/s.
  "220": { name: vertical_rate, title: Calculated Rate of Climb/Descent, doc: Positive in a climb., bits: 16, signed: true, lsb: 375/64, unit: ft/min }
  "230":
    name: sigma_vertical_rate
    title: Estimated Accuracy of Rate of Climb/Descent
    doc: Standard deviation of the vertical rate.
    bits: 16
    lsb: 375/64
    unit: ft/min

  "240": { name: turn_rate, title: Calculated Rate of Turn, doc: Positive in a right turn., bits: 8, signed: true, lsb: 1/4, unit: deg/s }
  "250": { name: sigma_turn_rate, title: Estimated Accuracy of Rate of Turn, doc: Standard deviation of the turn rate., bits: 8, lsb: 1/4, unit: deg/s }

  # The latest plot

  "260": { use: data_source, name: radar, title: Radar Identification Tag, doc: The radar that made the latest plot. }
  "270": { name: local_track_number, title: Local Track Number, doc: The number of the track in that radar's own tracker., bits: 16 }

  "290":
    name: plot_ages
    title: Plot Ages
    doc: How long before the time of the track each reply came. The largest value also stands for older, and for never.
    fixed:
      - { id: AMODE, use: track_data_age, name: mode_3a, doc: Of the code in item 340. }
      - { id: CMODE, use: track_data_age, name: mode_c, doc: Of the level in item 140. }

  "340": { use: mode_3a, name: last_mode_3a, title: Last Measured Mode 3/A, doc: The squawk of the latest plot that had one. }

  "360":
    name: measured_position
    title: Measured Position
    doc: Range and azimuth of the latest plot, from the radar in item 260.
    fixed:
      - { id: RHO, name: rho, bits: 16, lsb: 1/128, unit: NM }
      - { id: THETA, name: theta, bits: 16, lsb: 360/2^16, unit: deg }

  "370": { name: measured_height, title: Measured 3-D Height, doc: The height that a 3D radar gave the latest plot., bits: 16, lsb: 25, unit: ft }

  # Mode S

  "382": { use: aircraft_address }
  "384": { use: aircraft_id }

  "386":
    name: transponder_status
    title: Communications Capability and Flight Status
    doc: What a Mode S transponder can do, and its alert and on-ground state.
    fixed:
      - { id: COM, use: communications }
      - { id: STAT, use: flight_status }
      - { spare: 2 }

  # The flight plan

  "390": { use: data_source, name: flight_plan_source, title: FPPS Identification Tag, doc: The system that the flight plan data comes from. }
  "400": { use: flight_plan_callsign, name: callsign }
  "410": { name: plan_number, title: PLN Number, doc: The flight plan's number in that system., bits: 16 }

  "420":
    name: flight_category
    title: Flight Category
    doc: The kind of traffic and its flight rules.
    fixed:
      - { id: GATOAT, use: air_traffic_kind, name: traffic }
      - { id: FR1FR2, use: flight_rules }
      - { id: SP, name: subcategory, bits: 3 }
      - { spare: 1 }

  "430": { use: aircraft_type }
  "435": { use: wake_turbulence_category, title: Category of Turbulence }
  "440": { use: aerodrome, name: departure, title: Departure Airport }
  "450": { use: aerodrome, name: destination, title: Destination Airport }

  "460":
    name: allocated_codes
    title: Allocated SSR Codes
    doc: The squawks that the flight is given, in turn.
    repetitive: { use: mode_3a_code }

  "480": { use: cleared_flight_level }
  "490": { use: control_position }

  RE: { use: reserved_expansion }
  SP: { use: special_purpose, correction: "FRN 25 is SP, as jASTERIX has it. CroatiaControl's 6.2 has a second RE there." }

uap: [
  "010", "015", "030", "035", "040", "070", "170",
  "100", "180", "181", "060", "150", "130", "160",
  "080", "090", "200", "220", "240", "290", "260",
  "360", "140", "340", SP, "390", "400", "410",
  "440", "450", "435", "430", "460", "480", "420",
  "490", "020", "382", "384", "386", "110", "190",
  "191", "135", "165", "230", "250", "210", "120",
  "050", "270", "370", unused, unused, unused, RE,
]
