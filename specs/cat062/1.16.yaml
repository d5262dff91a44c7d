category: 62
edition: "1.16"
date: 2012-03-01
basis: [asterix-specs, change record of 1.18]
title: SDPS Track Messages
doc: System tracks, which a tracker builds from many sensors, with what the aircraft and its flight plan add.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "070"
  track_number: "040"
  icao24: 380/ADR
  callsign: [380/ID, { from: 245/CHR, when: 245/STI != invalid }, 390/CS]
  squawk: 060/MODE3A
  latitude: 105/LAT
  longitude: 105/LON
  altitude: ["136", { from: 135/CTB, when: 135/QNH == 0 }]
  geoaltitude: ["130", 380/GAL]
  # The tracker's own velocity comes before the aircraft's.
  groundspeed: { from: 380/GS, when: not present(185) }
  track: { from: 380/TAN, when: not present(185) }
  onground:
    - { value: true, when: "380/COM/STAT in [on_ground, alert_on_ground]" }
    - { value: false, when: "380/COM/STAT in [airborne, alert_airborne]" }
    # A clear bit may also mean unknown.
    - { value: true, when: 380/SAB/GBS == 1 }
  vertical_rate: ["220", 380/BVR, 380/GVR, 380/MB/BVR, 380/MB/IVR]
  selected_mcp:
    - { from: 380/SAL/ALT, when: 380/SAL/SAS == 1 and 380/SAL/SRC == mcp_altitude }
    - 380/FSS/ALT
    - 380/MB/MCPALT
  IAS: [380/IAR, 380/IAS/IAS/indicated, 380/MB/IAS]
  TAS: [380/TAS, 380/MB/TAS]
  Mach: [380/MAC, 380/IAS/IAS/mach, 380/MB/MACH]
  heading: [380/MHG, 380/MB/HDG]
  roll: [380/RAN, 380/MB/ROLL]
  x: 100/X
  y: 100/Y
  vx: 185/VX
  vy: 185/VY

items:
  "010": { use: data_source, section: 1.15 §5.2.1 }
  "015": { use: service_id, section: 1.15 §5.2.2 }
  "040":
    name: track_number
    title: Track Number
    section: 1.15 §5.2.3
    doc: The number by which the tracker knows this track.
    bits: 16
  "060":
    name: mode_3a
    title: Track Mode 3/A Code
    section: 1.15 §5.2.4
    doc: The squawk that the tracker holds for the track.
    fixed:
      - { spare: 2 }
      - { id: CH, name: changed, flag: true }
      - { spare: 1 }
      - { id: MODE3A, name: code, bits: 12, as: octal }
  "070": { use: time_of_day, section: 1.15 §5.2.5, title: Time of Track Information, doc: "When the track's position and velocity apply, since midnight UTC." }
  "080":
    name: track_status
    title: Track Status
    section: 1.15 §5.2.6
    doc: Where the track is in its life, what feeds it, and what is unusual about it.
    extended:
      - - { id: MON, name: single_sensor, doc: Only one sensor feeds the track., flag: true }
        - { id: SPI, name: spi, doc: The latest report that could carry the ident pulse had it., flag: true }
        - { id: MRH, use: most_reliable_height }
        - { id: SRC, use: height_source }
        - { id: CNF, name: tentative, doc: The track is not confirmed yet., flag: true }
      - - { id: SIM, name: simulated, flag: true }
        - { id: TSE, name: last_report, doc: This user gets no more records of the track., flag: true }
        - { id: TSB, name: first_report, doc: This user has had no earlier record of the track., flag: true }
        - { id: FPC, name: flight_plan_correlated, flag: true }
        - { id: AFF, name: adsb_inconsistent, doc: ADS-B disagrees with the other sensors., flag: true }
        - { id: STP, name: slave_track_promotion, flag: true }
        - { id: KOS, name: service_kind, bits: 1, values: { 0: complementary, 1: background } }
      - - { id: AMA, name: amalgamated, doc: Merged from the tracks of co-operating trackers., flag: true }
        - { id: MD4, use: mode_4_result, name: mode_4 }
        - { id: ME, name: military_emergency, doc: As of the latest report that could carry it., flag: true }
        - { id: MI, name: military_id, doc: As of the latest report that could carry it., flag: true }
        - id: MD5
          name: mode_5
          doc: The outcome of a military Mode 5 interrogation.
          bits: 2
          values: { 0: not_interrogated, 1: friendly, 2: unknown, 3: no_reply }
      - - { id: CST, name: coasting, doc: No sensor has updated the track within the tracker's time limit., flag: true }
        - { id: PSR, name: psr_stale, doc: No recent update from primary radar., flag: true }
        - { id: SSR, name: ssr_stale, doc: No recent update from secondary radar., flag: true }
        - { id: MDS, name: mode_s_stale, doc: No recent update from Mode S., flag: true }
        - { id: ADS, name: adsb_stale, doc: No recent update from ADS-B., flag: true }
        - { id: SUC, name: special_code, doc: The squawk is on the tracker's list of codes to highlight., flag: true }
        - { id: AAC, name: code_conflict, doc: Another track has been given the same discrete squawk., flag: true }
      - - id: SDS
          name: surveillance
          doc: Whether the track rests on sensors that need the aircraft's equipment.
          bits: 2
          values: { 0: combined, 1: cooperative_only, 2: non_cooperative_only }
        - id: EMS
          name: emergency
          doc: From any source, the squawk included.
          bits: 3
          values:
            0: none
            1: general
            2: medical
            3: minimum_fuel
            4: no_communications
            5: unlawful_interference
            6: downed_aircraft
            7: undefined
        - { id: PFT, name: possibly_false, doc: The target may be spoofed or otherwise not real., flag: true }
        - { id: FPLT, name: from_flight_plan, doc: Flight plan data stands in for missing surveillance., flag: true }
      - - { id: DUPT, name: duplicate_mode_3a, doc: Several targets squawk the flight plan's code., flag: true }
        - { id: DUPF, name: duplicate_flight_plan, doc: Several flight plans match the target., flag: true }
        - { id: DUPM, name: duplicate_manual_correlation, doc: Paired with a flight plan by hand while another one also matches., flag: true }
        - { spare: 4 }
  "100":
    name: cartesian_position
    title: Calculated Track Position (Cartesian)
    section: 1.15 §5.2.7
    doc: Position on the system plane, relative to the tracker's reference point.
    fixed:
      - { id: X, name: x, doc: Positive to the east., bits: 24, signed: true, lsb: 1/2, unit: m }
      - { id: Y, name: y, doc: Positive to the north., bits: 24, signed: true, lsb: 1/2, unit: m }
  "105": { use: track_wgs84_position, section: 1.15 §5.2.8, name: wgs84_position, title: Calculated Position in WGS-84 Co-ordinates }
  "110":
    name: mode_5
    title: Mode 5 Data Reports and Extended Mode 1 Code
    section: 1.15 §5.2.9
    doc: What the target told a military Mode 5 interrogator.
    compound:
      - id: SUM
        name: summary
        title: Mode 5 Summary
        fixed:
          - { id: M5, name: interrogated, flag: true }
          - { id: ID, name: authenticated_id, doc: An ID reply passed authentication., flag: true }
          - { id: DA, name: authenticated_data, doc: A data reply or report passed authentication., flag: true }
          - { id: M1, name: gave_mode_1, doc: The extended Mode 1 code of this item came from Mode 5., flag: true }
          - { id: M2, name: gave_mode_2, doc: I062/120 came from Mode 5., flag: true }
          - { id: M3, name: gave_mode_3a, doc: I062/060 came from Mode 5., flag: true }
          - { id: MC, name: gave_mode_c, doc: I062/135 came from Mode 5., flag: true }
          - { id: X, name: x_pulse, doc: An authenticated data reply or report had the X pulse., flag: true }
      - { id: PMN, use: mode_5_identity, name: identity }
      - { id: POS, use: reported_wgs84_position, name: wgs84_position, title: Mode 5 Reported Position, doc: The position that the transponder reported. }
      - { id: GA, use: mode_5_altitude, name: geometric_altitude }
      - id: EM1
        name: extended_mode_1
        title: Extended Mode 1 Code in Octal Representation
        fixed:
          - { spare: 4 }
          - { id: EM1, name: code, bits: 12, as: octal }
      - id: TOS
        name: time_offset
        title: Time Offset for POS and GA
        doc: Add this to the record's time to get that of the position and altitude. Zero when absent.
        bits: 8
        signed: true
        lsb: 1/128
        unit: s
      - { id: XP, use: mode_5_x_pulses, name: x_pulses }
  "120":
    name: mode_2
    title: Track Mode 2 Code
    section: 1.15 §5.2.10
    doc: The military unit code that the tracker holds for the track.
    fixed:
      - { spare: 4 }
      - { id: MODE2, name: code, bits: 12, as: octal }
  "130": { use: geometric_altitude, section: 1.15 §5.2.11, title: Calculated Track Geometric Altitude }
  "135":
    name: barometric_altitude
    title: Calculated Track Barometric Altitude
    section: 1.15 §5.2.12
    doc: The tracker's estimate of the pressure altitude.
    fixed:
      - { id: QNH, name: qnh_corrected, doc: Adjusted to the local pressure at sea level., flag: true }
      - { id: CTB, name: altitude, bits: 15, signed: true, lsb: 1/4, unit: FL, min: -15, max: 1500 }
  "136":
    name: flight_level
    title: Measured Flight Level
    section: 1.15 §5.2.13
    doc: The latest level from a sensor that the tracker accepted, unsmoothed.
    bits: 16
    signed: true
    lsb: 1/4
    unit: FL
    min: -15
    max: 1500
  "185": { use: track_velocity, section: 1.15 §5.2.14, name: cartesian_velocity, doc: "Velocity over the ground, with the y axis pointing to true north at the target." }
  "200":
    name: movement
    title: Mode of Movement
    section: 1.15 §5.2.15
    doc: Whether the target is turning, changing speed or changing level.
    fixed:
      - { id: TRANS, name: turn, bits: 2, values: { 0: straight, 1: right, 2: left, 3: undetermined } }
      - { id: LONG, name: speed_trend, bits: 2, values: { 0: constant, 1: increasing, 2: decreasing, 3: undetermined } }
      - { id: VERT, name: vertical_trend, bits: 2, values: { 0: level, 1: climbing, 2: descending, 3: undetermined } }
      - { id: ADF, name: altitude_discrepancy, doc: Radar disagrees with another kind of sensor about the altitude., flag: true }
      - { spare: 1 }
  "210":
    name: acceleration
    title: Calculated Acceleration (Cartesian)
    section: 1.15 §5.2.16
    doc: Horizontal acceleration.
    fixed:
      - { id: AX, name: ax, doc: Positive to the east., bits: 8, signed: true, lsb: 1/4, unit: m/s2, special: { 127: or_more } }
      - { id: AY, name: ay, doc: Positive to the north., bits: 8, signed: true, lsb: 1/4, unit: m/s2, special: { 127: or_more } }
  "220": { use: vertical_rate, section: 1.15 §5.2.17, title: Calculated Rate of Climb/Descent, doc: "The tracker's vertical speed, positive in a climb." }
  "245":
    name: target_id
    title: Target Identification
    section: 1.15 §5.2.18
    doc: A callsign or registration, which senders should put in I062/380 or I062/390 instead.
    fixed:
      - id: STI
        name: source
        bits: 2
        values: { 0: downlinked, 1: callsign_not_downlinked, 2: registration_not_downlinked, 3: invalid }
      - { spare: 6 }
      - { id: CHR, name: aircraft_id, bits: 48, as: icao }
  "270": { use: target_size, section: 1.15 §5.2.19 }
  "290":
    name: update_ages
    title: System Track Update Ages
    section: 1.15 §5.2.20
    doc: How long before the record's time each kind of sensor last updated the track.
    compound:
      - { id: TRK, use: track_data_age, name: track, doc: Time since the track began. }
      - { id: PSR, use: track_data_age, name: psr, doc: Primary radar. }
      - { id: SSR, use: track_data_age, name: ssr, doc: Secondary radar. }
      - { id: MDS, use: track_data_age, name: mode_s, doc: Mode S radar. }
      - { id: ADS, name: ads_c, doc: ADS-C., bits: 16, lsb: 1/4, unit: s, max: 16383.75, special: { 65535: or_more } }
      - { id: ES, use: track_data_age, name: extended_squitter, doc: ADS-B on 1090 MHz. }
      - { id: VDL, use: track_data_age, name: vdl_mode_4, doc: ADS-B over VHF data link. }
      - { id: UAT, use: track_data_age, name: uat, doc: ADS-B over a universal access transceiver. }
      - { id: LOP, use: track_data_age, name: magnetic_loop, doc: A detector loop in the ground. }
      - { id: MLT, use: track_data_age, name: multilateration, doc: Multilateration. }
  "295":
    name: data_ages
    title: Track Data Ages
    section: 1.15 §5.2.21
    doc: How long ago each value of the record was measured.
    compound:
      - { id: MFL, use: track_data_age, name: flight_level, doc: Age of I062/136. }
      - { id: MD1, use: track_data_age, name: mode_1, doc: Age of I062/110/EM1. }
      - { id: MD2, use: track_data_age, name: mode_2, doc: Age of I062/120. }
      - { id: MDA, use: track_data_age, name: mode_3a, doc: Age of I062/060. }
      - { id: MD4, use: track_data_age, name: mode_4, doc: Age of I062/080/MD4. }
      - { id: MD5, use: track_data_age, name: mode_5, doc: Age of I062/110. }
      - { id: MHG, use: track_data_age, name: magnetic_heading, doc: Age of I062/380/MHG. }
      - { id: IAS, use: track_data_age, name: airspeed, doc: Age of I062/380/IAS. }
      - { id: TAS, use: track_data_age, name: true_airspeed, doc: Age of I062/380/TAS. }
      - { id: SAL, use: track_data_age, name: selected_altitude, doc: Age of I062/380/SAL. }
      - { id: FSS, use: track_data_age, name: final_selected_altitude, doc: Age of I062/380/FSS. }
      - { id: TID, use: track_data_age, name: trajectory_intent, doc: Age of I062/380/TID. }
      - { id: COM, use: track_data_age, name: transponder_status, doc: Age of I062/380/COM. }
      - { id: SAB, use: track_data_age, name: adsb_status, doc: Age of I062/380/SAB. }
      - { id: ACS, use: track_data_age, name: acas_advisory, doc: Age of I062/380/ACS. }
      - { id: BVR, use: track_data_age, name: barometric_vertical_rate, doc: Age of I062/380/BVR. }
      - { id: GVR, use: track_data_age, name: geometric_vertical_rate, doc: Age of I062/380/GVR. }
      - { id: RAN, use: track_data_age, name: roll_angle, doc: Age of I062/380/RAN. }
      - { id: TAR, use: track_data_age, name: track_angle_rate, doc: Age of I062/380/TAR. }
      - { id: TAN, use: track_data_age, name: track_angle, doc: Age of I062/380/TAN. }
      - { id: GSP, use: track_data_age, name: ground_speed, doc: Age of I062/380/GS. }
      - { id: VUN, use: track_data_age, name: velocity_uncertainty, doc: Age of I062/380/VUN. }
      - { id: MET, use: track_data_age, name: weather, doc: Age of I062/380/MET. }
      - { id: EMC, use: track_data_age, name: emitter_category, doc: Age of I062/380/EMC. }
      - { id: POS, use: track_data_age, name: wgs84_position, doc: Age of I062/380/POS. }
      - { id: GAL, use: track_data_age, name: geometric_altitude, doc: Age of I062/380/GAL. }
      - { id: PUN, use: track_data_age, name: position_uncertainty, doc: Age of I062/380/PUN. }
      - { id: MB, use: track_data_age, name: mode_s_registers, doc: Age of the registers in I062/380. }
      - { id: IAR, use: track_data_age, name: indicated_airspeed, doc: Age of I062/380/IAR. }
      - { id: MAC, use: track_data_age, name: mach, doc: Age of I062/380/MAC. }
      - { id: BPS, use: track_data_age, name: pressure_setting, doc: Age of I062/380/BPS. }
  "300": { use: vehicle_fleet, section: 1.15 §5.2.22 }
  "340":
    name: last_measurement
    title: Measured Information
    section: 1.15 §5.2.23
    doc: The latest sensor report that updated the track.
    compound:
      - { id: SID, use: data_source, name: sensor, title: Sensor Identification, doc: The sensor that made the report. }
      - { id: POS, use: measured_position, title: Measured Position, doc: "Range and azimuth from the sensor, with its biases removed." }
      - id: HEIGHT
        name: height
        title: Measured 3-D Height
        doc: Above whichever level the sensor refers to.
        correction: Two's complement, which edition 1.19 states as a clarification. asterix-specs reads it as unsigned before that edition.
        before: { height-sign: { signed: false } }
        bits: 16
        signed: true
        lsb: 25
        unit: ft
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
    name: aircraft_data
    title: Aircraft Derived Data
    section: 1.15 §5.2.24
    doc: What the aircraft says about itself, through Mode S or ADS-B.
    compound:
      - { id: ADR, use: aircraft_address, title: Target Address }
      - { id: ID, use: aircraft_id, title: Target Identification }
      - { id: MHG, name: magnetic_heading, title: Magnetic Heading, doc: Clockwise from magnetic north., bits: 16, lsb: 360/2^16, unit: deg }
      - id: IAS
        name: airspeed
        title: Indicated Airspeed / Mach Number
        doc: The older form, which holds only one of the two; IAR and MAC replace it.
        fixed:
          - { id: IM, name: is_mach, flag: true }
          - id: IAS
            name: speed
            bits: 15
            depends_on: [IM]
            cases:
              - { when: 0, name: indicated, lsb: 2^-14, unit: NM/s }
              - { when: 1, name: mach, lsb: 0.001, unit: Mach }
      - { id: TAS, name: true_airspeed, title: True Airspeed, bits: 16, lsb: 1, unit: kt, min: 0, max: 2046 }
      - id: SAL
        name: selected_altitude
        title: Selected Altitude
        doc: The altitude that the aircraft is flying to or holding, and where that value comes from.
        fixed:
          - { id: SAS, name: source_available, flag: true }
          - { id: SRC, use: selected_altitude_source, name: source, valid_when: { SAS: 1 } }
          - { id: ALT, name: altitude, bits: 13, signed: true, lsb: 25, unit: ft, min: -1300, max: 100000 }
      - id: FSS
        name: final_selected_altitude
        title: Final State Selected Altitude
        doc: The altitude set on the autopilot panel, normally the cleared one, and the vertical modes that are active.
        fixed:
          - { id: MV, name: managed_vertical, flag: true }
          - { id: AH, name: altitude_hold, flag: true }
          - { id: AM, name: approach, flag: true }
          - { id: ALT, name: altitude, bits: 13, signed: true, lsb: 25, unit: ft, min: -1300, max: 100000 }
      - { id: TIS, use: trajectory_intent_status }
      - { id: TID, use: trajectory_points }
      - id: COM
        name: transponder_status
        title: Communications/ACAS Capability and Flight Status
        doc: What the Mode S transponder can do, and its alert and on-ground state.
        fixed:
          - { id: COM, use: communications }
          - id: STAT
            name: flight_status
            bits: 3
            values:
              0: airborne
              1: on_ground
              2: alert_airborne
              3: alert_on_ground
              4: { name: alert_and_spi, doc: Says nothing of whether the aircraft is airborne. }
              5: { name: spi, doc: Says nothing of whether the aircraft is airborne. }
          - { spare: 2 }
          - { id: SSC, name: specific_services, doc: The transponder supports Mode S specific services., flag: true }
          - { id: ARC, use: altitude_resolution }
          - { id: AIC, name: aircraft_id_capable, doc: The transponder can report its callsign., flag: true }
          - { id: B1A, name: acas_operational, doc: "Bit 16 of register 1,0. Clear when ACAS has failed or is on standby.", flag: true }
          - { id: B1B, name: acas_capability, doc: "Bits 37 to 40 of register 1,0.", bits: 4 }
      - id: SAB
        name: adsb_status
        title: Status Reported by ADS-B
        fixed:
          - { id: AC, use: equipment_state, name: acas, doc: The collision avoidance system. }
          - { id: MN, use: equipment_state, name: multiple_navigation_aids, doc: Operational when more than one navigation aid is working. }
          - { id: DC, use: differential_correction }
          - { id: GBS, name: on_ground, doc: The transponder's ground bit; also clear when it is not known., flag: true }
          - { spare: 6 }
          - id: STAT
            name: emergency
            bits: 3
            values:
              0: none
              1: general
              2: medical
              3: minimum_fuel
              4: no_communications
              5: unlawful_interference
              6: downed_aircraft
              7: unknown
      - { id: ACS, use: acas_advisory }
      - { id: BVR, use: vertical_rate, name: barometric_vertical_rate, title: Barometric Vertical Rate }
      - { id: GVR, use: vertical_rate, name: geometric_vertical_rate, title: Geometric Vertical Rate }
      - { id: RAN, name: roll_angle, title: Roll Angle, bits: 16, signed: true, lsb: 0.01, unit: deg, min: -180, max: 180 }
      - id: TAR
        name: track_angle_rate
        title: Track Angle Rate
        fixed:
          - { id: TI, use: turn_indicator, name: direction }
          - { spare: 6 }
          - { id: ROT, name: rate, doc: Positive to the right., bits: 7, signed: true, lsb: 1/4, unit: deg/s, min: -15, max: 15, special: { 60: or_more } }
          - { spare: 1 }
      - { id: TAN, name: track_angle, title: Track Angle, doc: The direction of motion over the ground., bits: 16, lsb: 360/2^16, unit: deg }
      - { id: GS, name: ground_speed, title: Ground Speed, bits: 16, signed: true, lsb: 2^-14, unit: NM/s, min: -2, below: 2 }
      - { id: VUN, name: velocity_uncertainty, title: Velocity Uncertainty, doc: The category of the worst velocity component., bits: 8 }
      - id: MET
        name: weather
        title: Meteorological Data
        doc: The air around the aircraft; each value counts only while its flag is set.
        fixed:
          - { id: WS, name: wind_speed_valid, flag: true }
          - { id: WD, name: wind_direction_valid, flag: true }
          - { id: TMP, name: temperature_valid, flag: true }
          - { id: TRB, name: turbulence_valid, flag: true }
          - { spare: 4 }
          - { id: WSD, name: wind_speed, bits: 16, lsb: 1, unit: kt, min: 0, max: 300, valid_when: { WS: 1 } }
          - { id: WDD, name: wind_direction, bits: 16, lsb: 1, unit: deg, min: 1, max: 360, valid_when: { WD: 1 } }
          - { id: TMPD, name: temperature, bits: 16, signed: true, lsb: 1/4, unit: degC, min: -100, max: 100, valid_when: { TMP: 1 } }
          - { id: TRBD, name: turbulence, bits: 8, min: 0, max: 15, valid_when: { TRB: 1 } }
      - { id: EMC, use: basic_emitter_category, name: emitter_category }
      - { id: POS, use: reported_wgs84_position, name: wgs84_position, title: Position }
      - { id: GAL, use: geometric_altitude, doc: The geometric altitude that the aircraft reports. }
      - id: PUN
        name: position_uncertainty
        title: Position Uncertainty
        fixed:
          - { spare: 4 }
          - { id: PUN, name: category, bits: 4 }
      - id: MB
        name: mode_s_registers
        title: Mode S MB Data
        doc: Transponder registers whose contents have no subfield of their own.
        repetitive: { use: packed_mode_s_register, name: register }
      - { id: IAR, name: indicated_airspeed, title: Indicated Airspeed, bits: 16, lsb: 1, unit: kt, min: 0, max: 1100 }
      - { id: MAC, name: mach, title: Mach Number, bits: 16, lsb: 0.008, unit: Mach, min: 0, max: 4.096 }
      - id: BPS
        name: pressure_setting
        title: Barometric Pressure Setting
        doc: The altimeter setting on board.
        fixed:
          - { spare: 4 }
          - { id: BPS, name: pressure_above_800, doc: Add 800 mb to get the setting., bits: 12, lsb: 0.1, unit: mb, min: 0, max: 409.5 }
  "390":
    name: flight_plan
    title: Flight Plan Related Data
    section: 1.15 §5.2.25
    doc: What ground systems know about the flight that the track is paired with.
    compound:
      - { id: TAG, use: data_source, name: source, title: FPPS Identification Tag, doc: The flight plan system that supplied the data. }
      - { id: CS, use: flight_plan_callsign, name: callsign }
      - { id: IFI, use: ifps_flight_id }
      - { id: FCT, use: flight_category }
      - { id: TAC, use: aircraft_type }
      - { id: WTC, name: wake_turbulence_category, title: Wake Turbulence Category, doc: "L (light), M (medium), H (heavy) or J (super).", bits: 8, as: ascii }
      - { id: DEP, use: aerodrome, name: departure, title: Departure Airport }
      - { id: DST, use: aerodrome, name: destination, title: Destination Airport }
      - { id: RDS, use: runway_designation, name: runway }
      - { id: CFL, use: cleared_flight_level }
      - { id: CTL, use: control_position }
      - { id: TOD, use: flight_times, name: times }
      - { id: AST, use: aircraft_stand, name: stand }
      - { id: STS, use: stand_status }
      - { id: STD, use: standard_departure }
      - { id: STA, use: standard_arrival }
      - id: PEM
        name: pre_emergency_mode_3a
        title: Pre-Emergency Mode 3/A
        doc: The squawk from before the aircraft switched to an emergency code.
        fixed:
          - { spare: 3 }
          - { id: VA, name: valid, flag: true }
          - { id: MODE3A, name: code, bits: 12, as: octal, valid_when: { VA: 1 } }
      - { id: PEC, use: flight_plan_callsign, name: pre_emergency_callsign, title: Pre-Emergency Callsign, doc: The callsign from before the aircraft switched to an emergency code. }
  "500":
    name: accuracies
    title: Estimated Accuracies
    section: 1.15 §5.2.26
    doc: Standard deviations of the tracker's estimates.
    compound:
      - id: APC
        name: cartesian_position
        title: Estimated Accuracy of Track Position (Cartesian)
        fixed:
          - { id: X, name: x, bits: 16, lsb: 1/2, unit: m, special: { 65535: or_more } }
          - { id: Y, name: y, bits: 16, lsb: 1/2, unit: m, special: { 65535: or_more } }
      - id: COV
        name: xy_covariance
        title: XY Covariance Component
        doc: The square root of the covariance's magnitude, with the covariance's sign.
        bits: 16
        signed: true
        lsb: 1/2
        unit: m
      - id: APW
        name: wgs84_position
        title: Estimated Accuracy of Track Position (WGS-84)
        fixed:
          - { id: LAT, name: latitude, bits: 16, lsb: 180/2^25, unit: deg, special: { 65535: or_more } }
          - { id: LON, name: longitude, bits: 16, lsb: 180/2^25, unit: deg, special: { 65535: or_more } }
      - { id: AGA, name: geometric_altitude, title: Estimated Accuracy of Calculated Track Geometric Altitude, bits: 8, lsb: 6.25, unit: ft, special: { 255: or_more } }
      - { id: ABA, name: barometric_altitude, title: Estimated Accuracy of Calculated Track Barometric Altitude, bits: 8, lsb: 1/4, unit: FL, special: { 255: or_more } }
      - id: ATV
        name: cartesian_velocity
        title: Estimated Accuracy of Track Velocity (Cartesian)
        fixed:
          - { id: X, name: vx, bits: 8, lsb: 1/4, unit: m/s, special: { 255: or_more } }
          - { id: Y, name: vy, bits: 8, lsb: 1/4, unit: m/s, special: { 255: or_more } }
      - id: AA
        name: acceleration
        title: Estimated Accuracy of Acceleration (Cartesian)
        fixed:
          - { id: X, name: ax, bits: 8, lsb: 1/4, unit: m/s2, special: { 255: or_more } }
          - { id: Y, name: ay, bits: 8, lsb: 1/4, unit: m/s2, special: { 255: or_more } }
      - { id: ARC, name: vertical_rate, title: Estimated Accuracy of Rate of Climb/Descent, bits: 8, lsb: 6.25, unit: ft/min, special: { 255: or_more } }
  "510":
    name: composed_track_numbers
    title: Composed Track Number
    section: 1.15 §5.2.27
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
  "010", unused, "015", "070", "105", "100", "185",
  "210", "060", "245", "380", "040", "080", "290",
  "200", "295", "136", "130", "135", "220", "390",
  "270", "300", "110", "120", "510", "500", "340",
  unused, unused, unused, unused, unused, RE, SP,
]
rules:
  - id: source-required
    item: "010"
    severity: error
    section: 1.15 §5.2.1
    text: Every record names its tracker.
    require: present(010)
  - id: track-number-required
    item: "040"
    severity: error
    section: 1.15 §5.2.3
    text: Every record has a track number.
    require: present(040)
  - id: time-required
    item: "070"
    severity: error
    section: 1.15 §5.2.5
    text: Every record has a time.
    require: present(070)
  - id: time-within-day
    item: "070"
    severity: warning
    section: 1.15 §5.2.5
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(070)
    require: 070 < 86400
  - id: track-status-required
    item: "080"
    severity: error
    section: 1.15 §5.2.6
    text: Every record has a track status.
    require: present(080)
  # A note forbids the item, while its encoding rule calls it optional.
  - id: no-target-id
    item: "245"
    severity: warning
    section: 1.15 §5.2.18
    text: A callsign travels in I062/380 or I062/390.
    require: not present(245)
  # Section 4.4 of 1.15 asks for I062/015 in every record. The item's own rule does not, and 1.18 calls that a mistake.
  - id: mode-5-codes-sent
    item: 110/SUM
    severity: warning
    section: 1.15 §5.2.9
    text: A code or altitude that is marked as coming from Mode 5 is in the record.
    require: >-
      (not 110/SUM/M1 == 1 or present(110/EM1)) and (not 110/SUM/M2 == 1 or present(120))
      and (not 110/SUM/M3 == 1 or present(060)) and (not 110/SUM/MC == 1 or present(135))
  - id: register-has-own-subfield
    item: 380/MB
    severity: warning
    section: 1.15 §5.2.24
    text: Registers 2,0 and 3,0 travel in the subfields ID and ACS.
    require: not any(380/MB, bits(380/MB, 57, 64) in [0x20, 0x30])
  - id: callsign-characters
    item: 390/CS
    severity: error
    section: 1.15 §5.2.25
    text: A callsign is capitals and digits, with spaces only after them.
    when: present(390/CS)
    require: chars(390/CS, "A-Z0-9")
  # The text of 1.15 allows only letters, which no "A320" could meet; later ones add the digits.
  - id: aircraft-type-characters
    item: 390/TAC
    severity: error
    section: 1.15 §5.2.25
    text: An aircraft type is capitals and digits, with spaces only after them.
    when: present(390/TAC)
    require: chars(390/TAC, "A-Z0-9")
  - id: wake-category-letter
    item: 390/WTC
    severity: warning
    section: 1.15 §5.2.25
    text: The wake turbulence category is L, M, H or J.
    when: present(390/WTC)
    require: 390/WTC in ["L", "M", "H", "J"]
  - id: departure-characters
    item: 390/DEP
    severity: error
    section: 1.15 §5.2.25
    text: An airport is four capital letters.
    when: present(390/DEP)
    require: chars(390/DEP, "A-Z") and count(390/DEP) == 4
  - id: destination-characters
    item: 390/DST
    severity: error
    section: 1.15 §5.2.25
    text: An airport is four capital letters.
    when: present(390/DST)
    require: chars(390/DST, "A-Z") and count(390/DST) == 4
  - id: stand-characters
    item: 390/AST
    severity: error
    section: 1.15 §5.2.25
    text: A stand is capitals and digits, with spaces only after them.
    when: present(390/AST)
    require: chars(390/AST, "A-Z0-9")
  - id: departure-route-characters
    item: 390/STD
    severity: error
    section: 1.15 §5.2.25
    text: A route is letters and digits, with spaces only after them.
    when: present(390/STD)
    require: chars(390/STD, "A-Za-z0-9")
  - id: arrival-route-characters
    item: 390/STA
    severity: error
    section: 1.15 §5.2.25
    text: A route is letters and digits, with spaces only after them.
    when: present(390/STA)
    require: chars(390/STA, "A-Za-z0-9")
  - id: pre-emergency-callsign-characters
    item: 390/PEC
    severity: error
    section: 1.15 §5.2.25
    text: A callsign is capitals and digits, with spaces only after them.
    when: present(390/PEC)
    require: chars(390/PEC, "A-Z0-9")
  - id: pre-emergency-callsign-with-code
    item: 390/PEC
    severity: warning
    section: 1.15 §5.2.25
    text: The callsign from before an emergency comes with the squawk from before it.
    when: present(390/PEC)
    require: present(390/PEM)
  - id: pre-emergency-code-in-emergency
    item: 390/PEM
    severity: warning
    section: 1.15 §5.2.25
    text: The squawk from before an emergency is sent only while the track has an emergency code.
    when: present(390/PEM)
    require: not present(060) or 060/MODE3A in ["7500", "7600", "7700"]
