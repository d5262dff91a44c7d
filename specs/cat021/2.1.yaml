category: 21
edition: "2.1"
date: 2011-05-01
basis: text
extends: "0.26"

roles:
  sac: 010/SAC
  sic: 010/SIC
  # The time of the position comes first, then that of the velocity, then that of sending.
  seconds: ["071", "073", "072", "075", "077"]
  track_number: 161/TRNUM
  icao24: "080"
  callsign: "170"
  squawk: 070/MODE3A
  latitude:
    - { from: 131/LAT, when: &no_check_failed not (040/CPR == 1 or 040/RCF == 1 or 040/IPC == 1) }
    - { from: 130/LAT, when: *no_check_failed }
  longitude:
    - { from: 131/LON, when: *no_check_failed }
    - { from: 130/LON, when: *no_check_failed }
  altitude: "145"
  geoaltitude: "140"
  groundspeed: [{ from: 160/GS, when: 160/RE == 0 }, 250/GS]
  track: [160/TA, 250/TRK]
  vertical_rate:
    - { from: 155/BVR, when: 155/RE == 0 }
    - { from: 157/GVR, when: 157/RE == 0 }
    - 250/BVR
    - 250/IVR
  # An extent is left out when all its bits are clear.
  onground: [040/GBS, { value: false, when: present(040) }]
  selected_mcp:
    - { from: 146/ALT, when: 146/SAS == 1 and 146/S == mcp_altitude }
    - 148/ALT
    - 250/MCPALT
  IAS: [150/AS/indicated, 250/IAS]
  TAS: [{ from: 151/TAS, when: 151/RE == 0 }, 250/TAS]
  Mach: [150/AS/mach, 250/MACH]
  heading: ["152", 250/HDG]
  roll: ["230", 250/ROLL]

# A new UAP and mostly new items: records of editions 0.x and 2.x cannot be read as each other.
items:
  "008":
    name: operational_status
    title: Aircraft Operational Status
    section: 5.2.1
    doc: What the aircraft's equipment can do in flight, and whether a collision avoidance advisory is in force.
    fixed:
      - { id: RA, name: acas_advisory_active, doc: A resolution advisory is in force., flag: true }
      - id: TC
        name: trajectory_change_support
        doc: The trajectory change reports that the aircraft can send.
        bits: 2
        values: { 0: none, 1: { name: single, doc: Only the first change ahead (TC+0). }, 2: multiple }
      - { id: TS, name: target_state_capable, doc: The aircraft can send target state reports., flag: true }
      - { id: ARV, name: air_velocity_capable, doc: The aircraft can report its velocity relative to the air., flag: true }
      - { id: CDTIA, name: traffic_display_operational, doc: The cockpit display of airborne traffic (CDTI) works., flag: true }
      - { id: NOTTCAS, name: acas_not_operational, flag: true }
      - { id: SA, name: single_antenna, doc: Clear with antenna diversity., flag: true }
  "015": { use: service_id, section: 5.2.3, doc: "The ground station's number for the service that the report belongs to, as in I023/015." }
  "016":
    name: report_period
    title: Service Management
    section: 5.2.4
    doc: Time between two reports of a target in this service, as in I023/101.
    bits: 8
    lsb: 1/2
    unit: s
    special: { 0: { name: data_driven, doc: A report is sent whenever new data arrives. }, 255: or_more }
  "020":
    name: emitter_category
    title: Emitter Category
    section: 5.2.5
    doc: The kind of aircraft, vehicle or obstacle.
    bits: 8
    values:
      0: unknown
      1: { name: light_aircraft, doc: "Up to 15,500 lb." }
      2: { name: small_aircraft, doc: "Between 15,500 and 75,000 lb." }
      3: { name: medium_aircraft, doc: "Between 75,000 and 300,000 lb." }
      4: { name: high_vortex_large, doc: A large aircraft with an unusually strong wake. }
      5: { name: heavy_aircraft, doc: "From 300,000 lb." }
      6: { name: high_performance, doc: Can pull 5 g and cruises above 400 kt. }
      10: rotorcraft
      11: glider
      12: lighter_than_air
      13: unmanned_aircraft
      14: space_vehicle
      15: { name: ultralight, doc: Includes hang gliders and paragliders. }
      16: parachutist
      20: surface_emergency_vehicle
      21: surface_service_vehicle
      22: { name: fixed_obstruction, doc: Standing on the ground or tethered to it. }
      23: cluster_obstacle
      24: line_obstacle
  "040":
    name: descriptor
    title: Target Report Descriptor
    section: 5.2.6
    doc: What kind of target and address the report is about, and which of the ground station's checks it failed.
    extended:
      - - { id: ATP, name: address_kind, bits: 3, values: { 0: icao, 1: duplicate, 2: surface_vehicle, 3: anonymous } }
        - { id: ARC, name: altitude_resolution, bits: 2, values: { 0: feet_25, 1: feet_100, 2: unknown, 3: invalid } }
        - { id: RC, name: cpr_validation_pending, doc: "The position is within a believable range, but its decoding is not confirmed yet.", flag: true }
        - { id: RAB, name: field_monitor, doc: The report is of a fixed transponder that serves to check the station., flag: true }
      - - { id: DCR, name: differential_correction, doc: The position is differentially corrected., flag: true }
        - { id: GBS, name: on_ground, doc: The target's ground bit is set., flag: true }
        - { id: SIM, name: simulated, flag: true }
        - { id: TST, name: test_target, flag: true }
        - { id: SAA, name: selected_altitude_unsupported, doc: The equipment on board cannot send a selected altitude., flag: true }
        - { id: CL, name: confidence, doc: The flags of the next part say why a report is suspect., bits: 2, values: { 0: valid, 1: suspect, 2: unknown } }
      - - { spare: 2 }
        - { id: IPC, name: position_check_failed, doc: An independent measurement disagrees with the position. Also clear when there is no such check., flag: true }
        - { id: NOGO, name: no_go, doc: "The station's data is not fit for operational use, as in I023/100.", flag: true }
        - { id: CPR, name: cpr_validation_failed, doc: The decoding of the compact position report (CPR) could not be confirmed., flag: true }
        - { id: LDPJ, name: position_jump, doc: The locally decoded position jumped., flag: true }
        - { id: RCF, name: range_check_failed, doc: The position is too far from the station to be believed., flag: true }
  "070": { use: mode_3a_code, section: 5.2.7, name: mode_3a, title: Mode 3/A Code in Octal Representation, doc: The squawk that the target broadcasts. }
  "071":
    use: time_of_day
    name: position_time
    title: Time of Applicability for Position
    section: 5.2.8
    doc: When the target was at the reported position, since midnight UTC.
  "072":
    use: time_of_day
    name: velocity_time
    title: Time of Applicability for Velocity
    section: 5.2.9
    doc: When the target had the reported velocity, since midnight UTC.
  "073":
    use: time_of_day
    name: position_reception_time
    title: Time of Message Reception for Position
    section: 5.2.10
    doc: When the station received the position, since midnight UTC.
  "074":
    use: precise_reception_time
    name: precise_position_reception_time
    title: Time of Message Reception of Position-High Precision
    section: 5.2.11
    doc: Refines I021/073 to about a nanosecond.
  "075":
    use: time_of_day
    name: velocity_reception_time
    title: Time of Message Reception for Velocity
    section: 5.2.12
    doc: When the station received the velocity, since midnight UTC.
  "076":
    use: precise_reception_time
    name: precise_velocity_reception_time
    title: Time of Message Reception of Velocity-High Precision
    section: 5.2.13
    doc: Refines I021/075 to about a nanosecond.
  "077":
    use: time_of_day
    name: transmission_time
    title: Time of ASTERIX Report Transmission
    section: 5.2.14
    doc: When the station sent this record, since midnight UTC.
  "090":
    name: quality
    title: Quality Indicators
    section: 5.2.16
    doc: The accuracy and integrity that the target claims, mostly on the scales of its ADS-B version (I021/210).
    extended:
      - - { id: NUCRNACV, name: velocity_quality, doc: "The uncertainty category NUCr in version 0, the accuracy category NACv later.", bits: 3 }
        - { id: NUCPNIC, name: position_quality, doc: "The uncertainty category NUCp in version 0, the integrity category NIC later.", bits: 4 }
      - - { id: NICBARO, name: altitude_integrity, doc: Navigation integrity category of the pressure altitude (NICbaro)., bits: 1 }
        - { id: SIL, name: integrity_level, doc: "SIL: the surveillance integrity level in version 1, the source integrity level later.", bits: 2 }
        - { id: NACP, name: position_accuracy, doc: Navigation accuracy category of the position (NACp)., bits: 4 }
      - - { spare: 2 }
        - { id: SILS, name: integrity_basis, doc: What the probability behind the SIL refers to., bits: 1, values: { 0: per_flight_hour, 1: per_sample } }
        - { id: SDA, name: design_assurance, doc: System design assurance level of the horizontal position., bits: 2 }
        - { id: GVA, name: geometric_altitude_accuracy, doc: Accuracy category of the geometric altitude., bits: 2 }
      - - { id: PIC, name: position_integrity, doc: "The category (PIC) of the containment radius, on one scale for all versions.", bits: 4 }
        - { spare: 3 }
  "130": { use: reported_wgs84_position, section: 5.2.18, name: wgs84_position }
  "131": { use: precise_wgs84_position, section: 5.2.19, title: High-Resolution Position in WGS-84 Co-ordinates }
  "132":
    name: amplitude
    title: Message Amplitude
    section: 5.2.20
    doc: Strength of the latest squitter at the ground station.
    bits: 8
    signed: true
    lsb: 1
    unit: dBm
  "140":
    use: geometric_altitude
    title: Geometric Height
    section: 5.2.21
    doc: Height above the WGS-84 ellipsoid.
    special: { 32767: { name: greater_than, doc: The aircraft is higher than it can report. } }
    max: ~
  "146":
    name: selected_altitude
    title: Selected Altitude
    section: 5.2.23
    doc: The altitude set on the autopilot panel or in the flight management system.
    fixed:
      - { id: SAS, name: source_available, flag: true }
      - { id: S, use: selected_altitude_source, name: source, valid_when: { SAS: 1 } }
      - { id: ALT, name: altitude, bits: 13, signed: true, lsb: 25, unit: ft, min: -1300, max: 100000 }
  "151":
    name: true_airspeed
    title: True Airspeed
    section: 5.2.26
    doc: Speed relative to the surrounding air.
    fixed:
      - &range_exceeded { id: RE, name: range_exceeded, doc: The real value is beyond this one and more than the avionics can send., flag: true }
      - { id: TAS, name: speed, bits: 15, lsb: 1, unit: kt }
  "155":
    name: barometric_vertical_rate
    title: Barometric Vertical Rate
    section: 5.2.28
    doc: How fast the pressure altitude changes.
    fixed:
      - *range_exceeded
      - { id: BVR, name: rate, doc: Negative in a descent., bits: 15, signed: true, lsb: 25/4, unit: ft/min }
  "157":
    name: geometric_vertical_rate
    title: Geometric Vertical Rate
    section: 5.2.29
    doc: How fast the geometric altitude changes.
    fixed:
      - *range_exceeded
      - { id: GVR, name: rate, doc: Negative in a descent., bits: 15, signed: true, lsb: 25/4, unit: ft/min }
  "160":
    name: polar_velocity
    title: Airborne Ground Vector
    section: 5.2.30
    doc: Speed and direction over the ground in flight. On the surface they are in SGV of the Reserved Expansion Field.
    fixed:
      - *range_exceeded
      - { id: GS, name: ground_speed, bits: 15, lsb: 2^-14, unit: NM/s, min: 0, below: 2 }
      - { id: TA, name: track_angle, doc: Clockwise from true north., bits: 16, lsb: 360/2^16, unit: deg }
  "161":
    name: track_number
    title: Track Number
    section: 5.2.31
    doc: Tells the station's current tracks apart.
    fixed:
      - { spare: 4 }
      - { id: TRNUM, name: number, bits: 12 }
  "165":
    name: track_angle_rate
    title: Track Angle Rate
    section: 5.2.32
    doc: How fast the target is turning.
    fixed:
      - { spare: 6 }
      - { id: TAR, name: rate, doc: Negative in a left turn., bits: 10, signed: true, lsb: 1/32, unit: deg/s, min: -16, max: 16, special: { 511: or_more } }
  "200":
    name: target_status
    title: Target Status
    section: 5.2.34
    doc: The target's emergency and alert state, and its lateral navigation mode.
    fixed:
      - { id: ICF, name: intent_changed, doc: "Register 4,0, 4,1 or 4,2 holds something new.", flag: true }
      - { id: LNAV, name: lateral_navigation_off, doc: LNAV is not engaged or not reported. The squitter has the opposite polarity., flag: true }
      - { spare: 1 }
      - id: PS
        name: emergency
        doc: The emergency that the target declares, if any.
        bits: 3
        values:
          0: { name: none, doc: Also sent when the target reports nothing. }
          1: general
          2: medical
          3: minimum_fuel
          4: no_communications
          5: unlawful_interference
          6: downed_aircraft
      - id: SS
        name: surveillance_status
        bits: 2
        values:
          0: none
          1: { name: permanent_alert, doc: An emergency. }
          2: { name: temporary_alert, doc: The squawk has changed to one that is not an emergency code. }
          3: { name: spi, doc: The crew has pressed IDENT. }
  "210":
    name: mops_version
    title: MOPS Version
    section: 5.2.35
    doc: The data link, and the version of its standard (MOPS), that the target uses.
    fixed:
      - { spare: 1 }
      - { id: VNS, name: unsupported, doc: The station does not know this version and decoded it as an older one., flag: true }
      - id: VN
        name: version
        bits: 3
        values:
          0: { name: do_260, doc: "Version 0, also published as ED-102." }
          1: { name: do_260a, doc: Version 1. }
          2: { name: do_260b, doc: "Version 2, also published as ED-102A." }
      - { id: LTT, name: link_technology, bits: 3, values: { 0: other, 1: uat, 2: extended_squitter, 3: vdl_mode_4 } }
  "250":
    name: mode_s_registers
    title: Mode S MB Data
    section: 5.2.38
    doc: Registers read from the transponder.
    repetitive: { use: packed_mode_s_register, name: mode_s_register }
  "260":
    name: acas_advisory
    title: ACAS Resolution Advisory Report
    section: 5.2.39
    doc: The collision avoidance advisory that the aircraft broadcasts, coded as in ICAO Annex 10.
    fixed:
      - { id: TYP, name: message_type, doc: 28 for a version 2 extended squitter., bits: 5 }
      - { id: STYP, name: message_subtype, doc: 2 for a version 2 extended squitter., bits: 3 }
      - { id: ARA, name: active_advisories, doc: Bits that describe the manoeuvre advised., bits: 14 }
      - { id: RAC, name: advisory_complements, doc: Bits for the manoeuvres that other aircraft have ruled out., bits: 4 }
      - { id: RAT, name: terminated, doc: The advisory has just ended., flag: true }
      - { id: MTE, name: multiple_threats, flag: true }
      - { id: TTI, name: threat_id_kind, doc: "What identifies the threat: 0 nothing, 1 its address, 2 its altitude, range and bearing.", bits: 2 }
      - { id: TID, name: threat_id, bits: 26 }
  "271":
    name: surface_capabilities
    title: Surface Capabilities and Characteristics
    section: 5.2.40
    doc: What the aircraft's equipment can do on the ground, and the aircraft's size.
    last_fx: false
    extended:
      - - { spare: 2 }
        - { id: POA, name: position_offset_applied, doc: The position is that of the ADS-B reference point and not of the antenna., flag: true }
        - { id: CDTIS, name: traffic_display_operational, doc: The cockpit display of surface traffic (CDTI) works., flag: true }
        - { id: B2LOW, name: low_power, doc: A class B2 transmitter of less than 70 W., flag: true }
        - { id: RAS, name: receiving_atc_services, flag: true }
        - { id: IDENT, name: ident, doc: The IDENT switch is on., flag: true }
      - - { spare: 4 }
        - { id: LW, name: size_code, doc: The length and width class of the aircraft's ADS-B version., bits: 4 }
  "295":
    name: data_ages
    title: Data Ages
    section: 5.2.41
    doc: How old the data in other items is.
    compound:
      - { id: AOS, use: adsb_data_age, name: operational_status, title: Age of I021/008 }
      - { id: TRD, use: adsb_data_age, name: descriptor, title: Age of I021/040 }
      - { id: M3A, use: adsb_data_age, name: mode_3a, title: Age of I021/070 }
      - { id: QI, use: adsb_data_age, name: quality, title: Age of I021/090 }
      - { id: TI1, use: adsb_data_age, name: trajectory_intent, title: Age of I021/110 }
      - { id: MAM, use: adsb_data_age, name: amplitude, title: Age of I021/132 }
      - { id: GH, use: adsb_data_age, name: geometric_altitude, title: Age of I021/140 }
      - { id: FL, use: adsb_data_age, name: flight_level, title: Age of I021/145 }
      - { id: ISA, use: adsb_data_age, name: selected_altitude, title: Age of I021/146 }
      - { id: FSA, use: adsb_data_age, name: final_selected_altitude, title: Age of I021/148 }
      - { id: AS, use: adsb_data_age, name: airspeed, title: Age of I021/150 }
      - { id: TAS, use: adsb_data_age, name: true_airspeed, title: Age of I021/151 }
      - { id: MH, use: adsb_data_age, name: magnetic_heading, title: Age of I021/152 }
      - { id: BVR, use: adsb_data_age, name: barometric_vertical_rate, title: Age of I021/155 }
      - { id: GVR, use: adsb_data_age, name: geometric_vertical_rate, title: Age of I021/157 }
      - { id: GV, use: adsb_data_age, name: polar_velocity, title: Age of I021/160 }
      - { id: TAR, use: adsb_data_age, name: track_angle_rate, title: Age of I021/165 }
      - { id: TI2, use: adsb_data_age, name: aircraft_id, title: Age of I021/170 }
      - { id: TS, use: adsb_data_age, name: target_status, title: Age of I021/200 }
      - { id: MET, use: adsb_data_age, name: weather, title: Age of I021/220 }
      - { id: ROA, use: adsb_data_age, name: roll_angle, title: Age of I021/230 }
      - { id: ARA, use: adsb_data_age, name: acas_advisory, title: Age of I021/260 }
      - { id: SCC, use: adsb_data_age, name: surface_capabilities, title: Age of I021/271 }
  "400":
    name: receiver_id
    title: Receiver ID
    section: 5.2.42
    doc: Which ground station of a distributed system received the target.
    bits: 8
uap: [
  "010", "040", "161", "015", "071", "130", "131",
  "072", "150", "151", "080", "073", "074", "075",
  "076", "140", "090", "210", "070", "230", "145",
  "152", "200", "155", "157", "160", "165", "077",
  "170", "020", "220", "146", "148", "110", "016",
  "008", "271", "132", "250", "260", "400", "295",
  unused, unused, unused, unused, unused, RE, SP,
]
changes:
  - { remove: "030" }
  - { remove: "032" }
  - { remove: "095" }
  - { set: "010", section: 5.2.2 }
  - { set: "080", section: 5.2.15 }
  - { set: "110", section: 5.2.17 }
  - { set: "145", section: 5.2.22, max: 1500 }
  - { set: "148", section: 5.2.24 }
  - { set: "150", section: 5.2.25 }
  - { set: "152", section: 5.2.27 }
  - { set: "170", section: 5.2.33 }
  - { set: "220", section: 5.2.36 }
  - { set: "230", section: 5.2.37 }
rules:
  # A range cannot make room for the marker, so this rule holds the upper bound.
  - id: geometric-height-range
    item: "140"
    severity: error
    section: 5.2.21
    text: The height is at most 150,000 ft, or is the marker for a height too great to report.
    when: 140 > 150000
    require: 140 == 204793.75
  - id: source-required
    item: "010"
    severity: error
    section: 5.2.2
    text: Every record names its ground station.
    require: present(010)
  - id: descriptor-required
    item: "040"
    severity: error
    section: 5.2.6
    text: Every record has a descriptor.
    require: present(040)
  - id: address-required
    item: "080"
    severity: error
    section: 5.2.15
    text: Every record has an address.
    require: present(080)
  - id: quality-required
    item: "090"
    severity: error
    section: 5.2.16
    text: Every record has quality indicators.
    require: present(090)
  - id: operational-status-not-empty
    item: "008"
    severity: error
    section: 5.2.1
    text: The operational status is left out when all its bits are zero.
    when: present(008)
    require: any_set(008)
  - id: descriptor-extent-not-empty
    item: "040"
    severity: error
    section: 5.2.6
    text: An extent whose bits are all zero is left out.
    require: not empty_extent(040)
  - id: quality-extent-not-empty
    item: "090"
    severity: error
    section: 5.2.16
    text: An extent whose bits are all zero is left out.
    require: not empty_extent(090)
  - id: failed-check-is-suspect
    item: 040/CL
    severity: warning
    section: 5.2.6
    text: A failed check is the reason why a report is marked as suspect.
    when: 040/IPC == 1 or 040/CPR == 1 or 040/LDPJ == 1 or 040/RCF == 1
    require: 040/CL == suspect
  - id: position-time-required
    item: "071"
    severity: error
    section: 5.2.8
    text: A position comes with the time at which it applied, or at which it was received.
    when: present(130) or present(131)
    require: present(071) or present(073)
  # Airspeeds and vertical rates are left out: the text does not say whether they count as a velocity.
  - id: velocity-time-required
    item: "072"
    severity: error
    section: 5.2.9
    text: A velocity comes with the time at which it applied, or at which it was received.
    when: present(160)
    require: present(072) or present(075)
  - id: precise-position-time-with-coarse
    item: "074"
    severity: error
    section: 5.2.11
    text: The fraction of a second comes with the time that it refines, I021/073.
    when: present(074)
    require: present(073)
  - id: precise-velocity-time-with-coarse
    item: "076"
    severity: error
    section: 5.2.13
    text: The fraction of a second comes with the time that it refines, I021/075.
    when: present(076)
    require: present(075)
  - id: position-time-within-day
    item: "071"
    severity: warning
    section: 5.2.8
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(071)
    require: 071 < 86400
  - id: velocity-time-within-day
    item: "072"
    severity: warning
    section: 5.2.9
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(072)
    require: 072 < 86400
  - id: position-reception-time-within-day
    item: "073"
    severity: warning
    section: 5.2.10
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(073)
    require: 073 < 86400
  - id: velocity-reception-time-within-day
    item: "075"
    severity: warning
    section: 5.2.12
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(075)
    require: 075 < 86400
  - id: transmission-time-within-day
    item: "077"
    severity: warning
    section: 5.2.14
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(077)
    require: 077 < 86400
  - id: selected-altitude-source-from-version-2
    item: 146/S
    severity: warning
    section: 5.2.23
    text: From ADS-B version 2, a selected altitude comes from the autopilot panel or the flight management system.
    when: 210/VN == 2 and 146/SAS == 1
    require: 146/S in [mcp_altitude, fms_altitude]
  - id: no-final-altitude-from-version-2
    item: "148"
    severity: error
    section: 5.2.24
    text: From ADS-B version 2, the selected altitude travels in I021/146.
    when: 210/VN == 2
    require: not present(148)
  - id: no-turn-rate-by-squitter
    item: "165"
    severity: warning
    section: 5.2.32
    text: The extended squitter carries no track angle rate.
    when: 210/LTT == extended_squitter
    require: not present(165)
  - id: register-has-own-item
    item: "250"
    severity: warning
    section: 5.2.38
    text: The callsign travels in I021/170, and a resolution advisory in I021/260.
    require: not any(250, bits(250, 57, 64) in [0x20, 0x30])
  # A warning: the station may have heard the flag, and not the advisory.
  - id: advisory-sent-while-active
    item: "260"
    severity: warning
    section: 5.2.39
    text: An advisory that is in force is reported.
    when: 008/RA == 1
    require: present(260)
  - id: advisory-message-type
    item: "260"
    severity: error
    section: 5.2.39
    text: From ADS-B version 2, an advisory sent by extended squitter has type 28 and subtype 2.
    when: present(260) and 210/VN == 2 and 210/LTT == extended_squitter
    require: 260/TYP == 28 and 260/STYP == 2
  - id: no-unknown-size-from-version-2
    item: 271/LW
    severity: warning
    section: 5.2.40
    text: From ADS-B version 2, size code 0 means that the size is unknown, and its extent is left out.
    when: 210/VN == 2
    require: not 271/LW == 0
