category: 62
ref: "1.4"
date: 2025-06-05
basis: [asterix-specs, jASTERIX]
extends: "1.3"
# The eighth item, GEN62, is kept for later editions and has no subfields yet. An RE field that sends it stays bytes.
changes:
  - replace: STS/#1/spare
    with:
      - id: ATP
        name: address_kind
        title: 24-Bit Address Type
        doc: What kind of address I062/380/ADR is.
        fixed:
          - &populated { id: EP, name: populated, doc: The sender filled in the value., flag: true }
          - { id: VAL, name: value, valid_when: { EP: 1 }, bits: 3, values: { 0: icao, 1: non_icao, 2: surface_vehicle, 3: anonymous, 4: fixed_beacon } }
  - append: STS
    with:
      - - { id: DAD, use: populated_flag, name: duplicate_address, title: Service Wide Duplicate Address, doc: Another track of this service has the same address of the same kind. }
        - id: DUP
          name: duplicate_address_condition
          title: Duplicate Address Condition
          doc: How far a sensor could tell apart targets that share the address.
          fixed:
            - *populated
            - { id: VAL, name: value, valid_when: { EP: 1 }, bits: 2, values: { 0: resolved, 1: partly_resolved, 2: not_resolved } }
        - { id: CSX, use: populated_flag, name: extended_coasting, title: Extended Coasting Status, doc: The track is kept beyond the normal time for coasting. }
      - - { id: TLI, use: populated_flag, name: below_transition_level, title: Transition Level Indication, doc: Clear at the transition level itself. }
        - { id: TAI, use: populated_flag, name: below_transition_altitude, title: Transition Altitude Indication, doc: Set at the transition altitude itself. }
        - { spare: 3 }
  - append: /
    with:
      - id: MOI
        name: operational
        title: Miscellaneous Operational Items
        doc: Further data for the users of a track.
        correction: &length It starts with a length octet, as in jASTERIX. asterix-specs has none.
        length_octet: true
        compound:
          - { id: ATAD, use: track_data_age, name: address_age, doc: Age of I062/380/ADR or of MTI/EXADDR. }
          - { id: ATID, use: track_data_age, name: aircraft_id_age, doc: Age of I062/380/ID or of MTI/EXTID. }
          - { id: ADTNH, use: track_data_age, name: true_heading_age, doc: Age of DTNH. }
          - { id: ADMNH, use: track_data_age, name: magnetic_heading_age, doc: Age of DMNH. }
          - { id: ADTNT, use: track_data_age, name: true_track_age, doc: Age of DTNT. }
          - { id: ADMNT, use: track_data_age, name: magnetic_track_age, doc: Age of DMNT. }
          - { id: ASEPMIN, use: track_data_age, name: separation_minimum_age, doc: Age of SCSM. }
          - { id: AM5I, use: track_data_age, name: mode_5_interrogation_age, doc: Time since the last Mode 5 interrogation. }
          - { id: AM5L2S, use: track_data_age, name: mode_5_squitter_age, doc: Time since the last Mode 5 level 2 squitter. }
          - id: ABDS
            name: register_ages
            title: BDS Register Data Age
            doc: The age of each register, when I062/380 holds several.
            repetitive:
              name: register_age
              fixed:
                - { id: BDS1, name: bds1, doc: First hex digit of the register number., bits: 4 }
                - { id: BDS2, name: bds2, doc: Second hex digit of the register number., bits: 4 }
                - { id: ABDS, use: track_data_age, name: age }
          - id: MPID
            name: movement_plan_id
            title: Movement Plan ID
            doc: "Names the plan of a flight, a tow or a vehicle, one character an entry."
            repetitive: { name: character, bits: 8, as: ascii }
          - id: LS
            name: leading_source
            title: Leading Source
            doc: The sensor or tracker whose reports trigger the records of this track.
            fixed:
              - { id: LSSAC, name: sac, title: System Area Code, bits: 8 }
              - { id: LSSIC, name: sic, title: System Identification Code, bits: 8 }
              - id: LSSID
                name: service_id
                title: Service Identification
                fixed: &service [*populated, { id: VAL, name: value, valid_when: { EP: 1 }, bits: 8 }]
              - { spare: 7 }
          - id: LSQI
            name: leading_source_quality
            title: Leading Source Quality Indication
            doc: The product of the leading source's errors in x and y and its scan time, in m²·s. Less is better.
            bits: 32
          - id: DTNH
            name: true_heading
            title: Downlinked True North Heading
            fixed: [{ spare: 3 }, { id: DTNH, name: angle, bits: 13, lsb: 360/2^13, unit: deg }]
          - id: DMNH
            name: magnetic_heading
            title: Downlinked Magnetic North Heading
            fixed: [{ spare: 3 }, { id: DMNH, name: angle, bits: 13, lsb: 360/2^13, unit: deg }]
          - id: DTNT
            name: true_track
            title: Downlinked True North Track Angle
            fixed: [{ spare: 3 }, { id: DTNT, name: angle, bits: 13, lsb: 360/2^13, unit: deg }]
          - id: DMNT
            name: magnetic_track
            title: Downlinked Magnetic North Track Angle
            fixed: [{ spare: 3 }, { id: DMNT, name: angle, bits: 13, lsb: 360/2^13, unit: deg }]
          - { id: TBP, name: tracker_pressure, title: Tracker Barometric Pressure, doc: "What the tracker assumes for this track, and not the setting on board.", bits: 16, lsb: 0.05, unit: hPa }
          - { id: ALTQCMFL, name: measured_altitude, title: Altitude from QNH Corrected Measured Flight Level, doc: I062/136 adjusted to the local pressure at sea level., bits: 16, signed: true, lsb: 25, unit: ft }
          - id: CTBA
            name: barometric_altitude
            title: Calculated Track Barometric Altitude
            doc: "The form, with or without QNH correction, that I062/135 does not hold."
            fixed:
              - { id: QNH, name: qnh_corrected, doc: Adjusted to the local pressure at sea level., flag: true }
              - id: CTBA
                name: altitude
                correction: The range is that of I062/135. asterix-specs ends it at 15,000 ft, which is below any cruising level.
                bits: 15
                signed: true
                lsb: 25
                unit: ft
                min: -1500
                max: 150000
          - id: INPS
            name: inputs
            title: Input to SDPS with Service ID and Local Track Number
            doc: The sensors and trackers that feed the track, and the technologies behind each.
            repetitive:
              name: input
              fixed:
                - { id: SAC, name: sac, title: System Area Code, bits: 8 }
                - { id: SIC, name: sic, title: System Identification Code, bits: 8 }
                - { id: SID, name: service_id, title: Service Identification, fixed: *service }
                - { id: TIDN, name: number_kind, bits: 3, values: { 0: not_available, 1: local_track_number, 2: address_extension } }
                - id: IDN
                  name: number
                  doc: A local track number, or an address type and extension number. Neither definition says which bits each of those two has.
                  bits: 16
                - id: AINP
                  name: age
                  title: Age of Input
                  doc: Time since the source worked out its data.
                  fixed: [*populated, { id: VAL, use: track_data_age, name: value, valid_when: { EP: 1 } }]
                - { id: SSS, name: tracked, doc: The input is a track and not a measurement., flag: true }
                - { id: INCS, name: non_cooperative, doc: Primary radar or another sensor that needs no equipment on board., flag: true }
                - { id: SSR, name: ssr, flag: true }
                - { id: MDS, name: mode_s, doc: Includes Mode 5 interrogations., flag: true }
                - { id: ADS, name: adsb, doc: Includes Mode 5 level 2 squitters., flag: true }
                - { id: MLT, name: multilateration, flag: true }
                - { spare: 5 }
          - id: FPVHR
            name: velocity_fraction
            title: Fractional Part of Velocity (High Resolution)
            doc: Add this to I062/185 to get a finer velocity.
            fixed:
              - { id: DVX, name: vx, bits: 8, signed: true, lsb: 2^-10, unit: m/s }
              - { id: DVY, name: vy, bits: 8, signed: true, lsb: 2^-10, unit: m/s }
          - { id: SCT, name: special_code_text, title: SUC Correlation Text, doc: What to show the controller when I062/080/SUC is set., bits: 56, as: ascii }
          - { id: SCSM, name: separation_minimum, title: System Calculated Separation Minimum, doc: The least separation that the surveillance of this track allows., bits: 16, lsb: 0.1, unit: NM }
          - id: TCAT
            name: target_category
            title: Target Category
            doc: The kind of target, from any source. What the aircraft itself says is in I062/380/EMC.
            extended:
              - - id: TYP
                  name: kind
                  bits: 4
                  values:
                    0: not_available
                    1: powered_fixed_wing
                    2: rotorcraft
                    3: glider
                    4: lighter_than_air
                    5: { name: ultralight, doc: Includes hang gliders and paragliders. }
                    6: parachutist
                    7: surface_vehicle
                - id: WGT
                  name: weight
                  bits: 4
                  values:
                    0: not_available
                    1: { name: light, doc: "Up to 7,000 kg." }
                    2: { name: medium, doc: "Between 7,000 and 136,000 kg." }
                    3: { name: heavy, doc: "From 136,000 kg." }
                - { id: PLT, name: pilot, bits: 2, values: { 0: not_available, 1: on_board, 2: remote, 3: autonomous } }
                - { spare: 5 }
      - id: MTI
        name: technical
        title: Miscellaneous Technical Items
        doc: Further data for those who tune a tracker, or merge its tracks with others.
        correction: *length
        length_octet: true
        compound:
          - id: DATE
            name: date
            title: Date of Track Information
            doc: The date of I062/070, as the decimal digits YYYYMMDD.
            fixed:
              - { id: Y1, name: year_thousands, bits: 4, max: 9 }
              - { id: Y2, name: year_hundreds, bits: 4, max: 9 }
              - { id: Y3, name: year_tens, bits: 4, max: 9 }
              - { id: Y4, name: year_units, bits: 4, max: 9 }
              - { id: M1, name: month_tens, bits: 4, max: 1 }
              - { id: M2, name: month_units, bits: 4, max: 9 }
              - { id: D1, name: day_tens, bits: 4, max: 3 }
              - { id: D2, name: day_units, bits: 4, max: 9 }
          - { id: TENTU, name: time_to_next_update, title: Time to Expected Next Track Update, doc: Counted from I062/070., bits: 16, lsb: 1/128, unit: s }
          - id: IPMC
            name: projection
            title: Inverse Point Scale Factor and Meridian Convergence
            doc: How the projection onto the system plane stretches and turns a vector at the target.
            fixed:
              - { id: IPNTSCL, name: inverse_scale, doc: A true length divided by its length on the plane., bits: 16, lsb: 2^-15 }
              - { id: MERCVG, name: meridian_convergence, doc: A direction on the plane minus the true one., bits: 16, signed: true, lsb: 180/2^15, unit: deg }
          - id: IMP
            name: model_probabilities
            title: IMM Model Probability
            doc: How likely each motion model of an interacting multiple model (IMM) filter is.
            repetitive:
              name: model_probability
              fixed:
                - &model { id: MID, name: model, doc: The tracker's own number for the model., bits: 8 }
                - { id: MPR, name: probability, bits: 8, lsb: 1/2, unit: percent }
          - id: IST
            name: model_states
            title: IMM State
            doc: The position and motion by each model of the filter.
            repetitive:
              name: model_state
              fixed:
                - *model
                - { id: LAT, name: latitude, doc: North is positive., bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -90, max: 90 }
                - id: LON
                  name: longitude
                  doc: East is positive.
                  correction: Every longitude is in range. asterix-specs repeats the bounds of the latitude.
                  bits: 32
                  signed: true
                  lsb: 180/2^31
                  unit: deg
                - { id: VX, name: vx, bits: 16, signed: true, lsb: 1/4, unit: m/s }
                - { id: VY, name: vy, bits: 16, signed: true, lsb: 1/4, unit: m/s }
                - { id: AX, name: ax, bits: 8, signed: true, lsb: 1/4, unit: m/s2 }
                - { id: AY, name: ay, bits: 8, signed: true, lsb: 1/4, unit: m/s2 }
          - { id: TTT, use: time_of_day, name: termination_time, title: Time of Track Termination, doc: "When the track will end if nothing updates it, since midnight UTC." }
          - id: EXM3A
            name: expired_mode_3a
            title: Expired Mode 3/A Code
            doc: The squawk that has grown too old for I062/060.
            fixed: [{ spare: 4 }, { id: EXM3A, name: code, bits: 12, as: octal }]
          - { id: EXADDR, use: aircraft_address, name: expired_address, title: Expired Target Address, doc: The address that has grown too old for I062/380/ADR. }
          - { id: EXTID, use: aircraft_id, name: expired_aircraft_id, title: Expired Target Identification, doc: The callsign that has grown too old for I062/380/ID. }
rules:
  - id: special-code-text-characters
    item: RE/MOI/SCT
    severity: error
    section: REF 1.4, MOI/SCT
    text: The text is letters and digits, with spaces only after them.
    when: present(RE/MOI/SCT)
    require: chars(RE/MOI/SCT, "A-Za-z0-9")
