category: 21
ref: "1.4"
date: 2018-03-08
basis: [asterix-specs, change record of REF 1.5]
title: ADS-B Target Reports Expansion
doc: Autopilot settings, surface motion, equipment status and military data that the CAT021 record has no items for.

roles:
  groundspeed: RE/SGV/GSS
  track: { from: RE/SGV/HGT, when: RE/SGV/HTS == 1 and RE/SGV/HTT == ground_track and RE/SGV/HRD == true_north }
  heading: { from: RE/SGV/HGT, when: RE/SGV/HTS == 1 and RE/SGV/HTT == heading and RE/SGV/HRD == magnetic_north }

compound:
  - id: BPS
    name: pressure_setting
    title: Barometric Pressure Setting
    section: REF 1.5 §2.3
    doc: The altimeter setting in the cockpit.
    fixed:
      - { spare: 4 }
      - { id: BPS, name: pressure_above_800, doc: The setting minus 800 hPa., bits: 12, lsb: 0.1, unit: hPa, min: 0, max: 409.5, special: { 0: or_less, 4095: or_more } }
  - id: SH
    name: selected_heading
    title: Selected Heading
    section: REF 1.5 §2.4
    doc: The heading set on the autopilot panel, which the aircraft does not follow in every mode.
    fixed:
      - { spare: 4 }
      - { id: HDR, use: north_reference, name: reference }
      - { id: STAT, name: valid, flag: true }
      - { id: SH, name: heading, bits: 10, lsb: 45/64, unit: deg, valid_when: { STAT: 1 } }
  - id: NAV
    name: navigation_mode
    title: Navigation Mode
    section: REF 1.5 §2.5
    doc: The autopilot modes that are engaged. Lateral navigation is in I021/200.
    fixed:
      - { id: AP, name: autopilot, flag: true }
      - { id: VN, name: vertical_navigation, flag: true }
      - { id: AH, name: altitude_hold, flag: true }
      - { id: AM, name: approach, flag: true }
      - { spare: 4 }
  - id: GAO
    name: gps_antenna_offset
    title: GPS Antenna Offset
    section: REF 1.5 §2.6
    doc: Where the GPS antenna sits on the airframe, coded as in bits 33 to 40 of register 6,5.
    bits: 8
  - id: SGV
    name: surface_velocity
    title: Surface Ground Vector
    section: REF 1.5 §2.7
    doc: Speed and direction of a target on the ground.
    extended:
      - - { id: STP, name: stopped, flag: true }
        - { id: HTS, name: direction_valid, flag: true }
        - { id: HTT, name: direction_kind, bits: 1, values: { 0: heading, 1: ground_track } }
        - { id: HRD, use: north_reference, name: reference }
        - { id: GSS, name: ground_speed, bits: 11, lsb: 1/8, unit: kt }
      - - { id: HGT, name: direction, doc: "The heading or the ground track, as the direction kind says.", bits: 7, lsb: 45/16, unit: deg }
  - id: STA
    name: aircraft_status
    title: Aircraft Status
    section: REF 1.5 §2.8
    doc: The capabilities and state of the equipment on board.
    extended:
      - - { id: ES, name: receives_extended_squitter, doc: The target has ADS-B In on 1090 MHz., flag: true }
        - { id: UAT, name: receives_uat, doc: The target has ADS-B In on UAT., flag: true }
        - { spare: 5 }
  - id: TNH
    name: true_heading
    title: True North Heading
    section: REF 1.5 §2.9
    doc: Where the nose points, clockwise from true north.
    bits: 16
    lsb: 360/2^16
    unit: deg
  - id: MES
    name: military_squitter
    title: Military Extended Squitter
    section: REF 1.5 §2.10
    doc: What a military aircraft broadcasts in Mode 5 level 2.
    compound:
      - id: SUM
        name: summary
        title: Mode 5 Summary
        doc: Which Mode 5 replies were authenticated, and which data came from them.
        fixed:
          - { id: M5, name: interrogated, flag: true }
          - { id: ID, name: authenticated_id, doc: An authenticated ID reply or report arrived., flag: true }
          - { id: DA, name: authenticated_data, doc: An authenticated reply or report of another kind than ID arrived., flag: true }
          - { id: M1, name: gave_mode_1, flag: true }
          - { id: M2, name: gave_mode_2, flag: true }
          - { id: M3, name: gave_mode_3a, doc: Refers to I021/070., flag: true }
          - { id: MC, name: gave_flight_level, doc: Refers to I021/145., flag: true }
          - { id: PO, name: gave_position, doc: Clear when the position comes from ADS-B., flag: true }
      - id: PNO
        name: identity
        title: Mode 5 PIN / National Origin
        doc: Identifies the platform and its country.
        fixed:
          - { spare: 2 }
          - { id: PIN, name: pin, doc: Platform identification number., bits: 14 }
          - { spare: 5 }
          - { id: "NO", name: national_origin, bits: 11 }
      - id: EM1
        name: extended_mode_1
        title: Extended Mode 1 Code in Octal Representation
        doc: The four-digit military mission code.
        fixed:
          - { id: V, name: not_validated, flag: true }
          - { spare: 1 }
          - { id: L, name: smoothed, doc: The code comes from the tracker and not from the latest report., flag: true }
          - { spare: 1 }
          - { id: EM1, name: code, bits: 12, as: octal }
      - { id: XP, use: mode_5_x_pulses_with_pin, name: x_pulses }
      - { id: FOM, use: mode_5_figure_of_merit, name: figure_of_merit }
      - id: M2
        name: mode_2
        title: Mode 2 Code in Octal Representation
        doc: The military unit code.
        fixed:
          - { id: V, name: not_validated, flag: true }
          - { spare: 1 }
          - { id: L, name: smoothed, doc: The code comes from the tracker and not from the latest report., flag: true }
          - { spare: 1 }
          - { id: MODE2, name: code, bits: 12, as: octal }
rules:
  - id: x-pulse-in-pin-report
    item: RE/MES/XP
    severity: error
    section: REF 1.5 §2.10
    text: An X pulse in a Mode 5 PIN report also sets X5.
    when: RE/MES/XP/XP == 1
    require: RE/MES/XP/X5 == 1
