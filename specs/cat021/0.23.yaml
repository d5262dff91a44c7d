category: 21
edition: "0.23"
date: 2003-11-01
basis: [asterix-specs]
title: ADS-B Target Reports
doc: The position, motion, identity and intent that aircraft and vehicles broadcast, as a ground station received them.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "030"
  icao24: "080"
  callsign: "170"
  latitude: 130/LAT
  longitude: 130/LON
  altitude: "145"
  geoaltitude: "140"
  groundspeed: 160/GS
  track: 160/TA
  vertical_rate: ["155", "157"]
  onground: 040/GBS
  selected_mcp: [{ from: 146/ALT, when: 146/SAS == 1 and 146/SRC == mcp_altitude }, 148/ALT]
  IAS: 150/AS/indicated
  TAS: "151"
  Mach: 150/AS/mach
  heading: "152"
  roll: "230"

items:
  "010": { use: data_source, title: Data Source Identification }
  "020": { use: basic_emitter_category, name: emitter_category }
  "030": { use: time_of_day, doc: "When the target was at the reported position, since midnight UTC." }
  "032":
    name: time_accuracy
    title: Time of Day Accuracy
    doc: The most by which the time of day may be off.
    bits: 8
    lsb: 1/256
    unit: s
  "040":
    name: descriptor
    title: Target Report Descriptor
    doc: What kind of target, address and altitude the report is about.
    fixed:
      - { id: DCR, name: differential_correction, doc: The position is differentially corrected., flag: true }
      - { id: GBS, name: on_ground, doc: The target's ground bit is set., flag: true }
      - { id: SIM, name: simulated, flag: true }
      - { id: TST, name: test_target, flag: true }
      - { id: RAB, name: field_monitor, doc: The report is of a fixed transponder that serves to check the station., flag: true }
      - id: SAA
        name: selected_altitude_supported
        doc: The equipment on board can send a selected altitude. Editions 2.x give this bit the opposite sense.
        flag: true
        correction: >-
          1 means capable, as other decoders of editions 0.x read it. asterix-specs gives these editions the sense
          of 2.x. The number is the same.
      - { id: SPI, name: spi, doc: The crew has pressed IDENT., flag: true }
      - { spare: 1 }
      - { id: ATP, name: address_kind, bits: 3, values: { 0: non_unique, 1: icao, 2: surface_vehicle, 3: anonymous } }
      - { id: ARC, name: altitude_resolution, bits: 2, values: { 0: unknown, 1: feet_25, 2: feet_100 } }
      - { spare: 3 }
  "080": { use: aircraft_address, title: Target Address, doc: The 24-bit address of the aircraft or vehicle. The descriptor says what kind it is. }
  "090":
    name: figure_of_merit
    title: Figure of Merit
    doc: The state of the equipment on board and the quality of its position.
    fixed:
      - { id: AC, use: equipment_state, name: acas, doc: The collision avoidance system. }
      - { id: MN, use: equipment_state, name: multiple_navigation_aids, doc: Operational when more than one navigation aid is working. }
      - { id: DC, use: differential_correction }
      - { spare: 6 }
      - id: PA
        name: position_accuracy
        doc: The navigation uncertainty category for position (NUCp).
        correction: Unsigned, since the categories run from 0 to 9. asterix-specs reads it as signed, which turns 8 and 9 into -8 and -7.
        before: { accuracy-sign: { signed: true } }
        bits: 4
        lsb: 1
  "095":
    name: velocity_accuracy
    title: Velocity Accuracy
    doc: The navigation uncertainty category for velocity (NUCr) of the worst component.
    bits: 8
  "110":
    name: trajectory_intent
    title: Trajectory Intent
    doc: The path that the aircraft plans to fly, in space and time.
    compound:
      - { id: TIS, use: trajectory_intent_status, name: status }
      - { id: TID, use: trajectory_points, name: points }
  "130": { use: reported_wgs84_position, name: wgs84_position }
  "140": { use: geometric_altitude, min: -1500, below: 150000 }
  "145":
    name: flight_level
    title: Flight Level
    doc: Pressure altitude, without QNH correction.
    bits: 16
    signed: true
    lsb: 1/4
    unit: FL
    min: -15
    below: 1500
  "146": { use: selected_altitude, title: Intermediate State Selected Altitude }
  "148": { use: final_selected_altitude }
  "150":
    name: airspeed
    title: Air Speed
    doc: Indicated airspeed or Mach number.
    fixed:
      - { id: IM, name: is_mach, flag: true }
      - id: AS
        name: speed
        bits: 15
        depends_on: [IM]
        cases:
          - { when: 0, name: indicated, lsb: 2^-14, unit: NM/s }
          - { when: 1, name: mach, lsb: 0.001, unit: Mach }
  "151":
    name: true_airspeed
    title: True Airspeed
    doc: Speed relative to the surrounding air.
    bits: 16
    lsb: 1
    unit: kt
  "152":
    name: magnetic_heading
    title: Magnetic Heading
    doc: Where the nose points, clockwise from magnetic north.
    bits: 16
    lsb: 360/2^16
    unit: deg
  "155":
    use: vertical_rate
    name: barometric_vertical_rate
    title: Barometric Vertical Rate
    doc: How fast the pressure altitude changes. Negative in a descent.
  "157":
    use: vertical_rate
    name: geometric_vertical_rate
    title: Geometric Vertical Rate
    doc: How fast the geometric altitude changes. Negative in a descent.
  "160":
    name: polar_velocity
    title: Ground Vector
    doc: Speed and direction over the ground.
    fixed:
      - { id: GS, name: ground_speed, bits: 16, signed: true, lsb: 2^-14, unit: NM/s, min: 0, below: 2 }
      - { id: TA, name: track_angle, doc: Clockwise from true north., bits: 16, lsb: 360/2^16, unit: deg }
  "165":
    name: turn
    title: Rate of Turn
    doc: Which way the target is turning, and how fast.
    extended:
      - - { id: TI, use: turn_indicator, name: direction }
        - { spare: 5 }
      - - { id: ROT, name: rate, doc: Negative in a left turn., bits: 7, signed: true, lsb: 1/4, unit: deg/s, max: 15, special: { 60: or_more } }
  "170": { use: aircraft_id, title: Target Identification, doc: The callsign or registration that the aircraft or vehicle broadcasts. }
  "200":
    name: emergency
    title: Target Status
    doc: The emergency that the target declares, if any.
    bits: 8
    values:
      0: { name: none, doc: Also sent when the target reports nothing. }
      1: general
      2: medical
      3: minimum_fuel
      4: no_communications
      5: unlawful_interference
  "210":
    name: link_technology
    title: Link Technology Indicator
    doc: The data links over which the report came.
    fixed:
      - { spare: 3 }
      - { id: DTI, name: has_traffic_display, doc: The cockpit is known to have a traffic display (CDTI)., flag: true }
      - { id: MDS, name: extended_squitter, flag: true }
      - { id: UAT, name: uat, flag: true }
      - { id: VDL, name: vdl_mode_4, flag: true }
      - { id: OTR, name: other, flag: true }
  "220":
    name: weather
    title: Met Information
    doc: The weather as the aircraft measures it.
    compound:
      - { id: WS, name: wind_speed, bits: 16, lsb: 1, unit: kt, min: 0, max: 300 }
      - { id: WD, name: wind_direction, bits: 16, lsb: 1, unit: deg, min: 1, max: 360 }
      - { id: TMP, name: temperature, bits: 16, signed: true, lsb: 1/4, unit: degC, min: -100, max: 100 }
      - { id: TRB, name: turbulence, doc: An index from 0 to 15., bits: 8, min: 0, max: 15 }
  "230":
    name: roll_angle
    title: Roll Angle
    doc: The aircraft's bank, negative with the left wing down.
    bits: 16
    signed: true
    lsb: 0.01
    unit: deg
    min: -180
    max: 180
  RE: { use: reserved_expansion }
  SP: { use: special_purpose }
uap: [
  "010", "040", "030", "130", "080", "140", "090",
  "210", "230", "145", "150", "151", "152", "155",
  "157", "160", "165", "170", "095", "032", "200",
  "020", "220", "146", "148", "110", unused, unused,
  unused, unused, unused, unused, unused, RE, SP,
]
