category: 4
edition: "1.12"
date: 2020-10-28
basis: [asterix-specs]
title: Safety Net Messages
doc: Alerts from ground-based safety nets and monitoring aids, and the heartbeat of the server that runs them.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "020"

items:
  "000":
    name: message_type
    title: Message Type
    doc: The function that raised the alert, which decides what else the record holds.
    bits: 8
    values:
      1: { name: alive, doc: The server's heartbeat (AM). }
      2: { name: route_longitudinal_deviation, doc: Ahead of or behind the planned position (RAMLD). }
      3: { name: route_heading_deviation, doc: Heading away from the planned route (RAMHD). }
      4: { name: minimum_safe_altitude, doc: Too close to terrain or obstacles (MSAW). }
      5: { name: area_proximity, doc: In or near a protected area (APW). }
      6: { name: cleared_level_adherence, doc: Away from the cleared level (CLAM). }
      7: { name: short_term_conflict, doc: Two aircraft are about to lose separation (STCA). }
      8: { name: approach_path, doc: Off the final approach path (APM). }
      9: { name: arrival_landing, doc: A runway conflict for an arrival (RIMCAS ALM). }
      10: { name: wrong_runway, doc: Using the wrong runway (RIMCAS WRA). }
      11: { name: opposite_traffic, doc: Runway traffic in the opposite direction (RIMCAS OTA). }
      12: { name: departure, doc: A runway conflict for a departure (RIMCAS RDM). }
      13: { name: runway_crossing, doc: A conflict where a runway meets a runway or taxiway (RIMCAS RCM). }
      14: { name: taxiway_separation, doc: Too close on a taxiway (RIMCAS TSM). }
      15: { name: unauthorised_taxiway_movement, doc: Taxiing in a way that is not allowed (RIMCAS UTMM). }
      16: { name: stop_bar_overrun, doc: Past a stop bar (RIMCAS SBOA). }
      17: { name: end_of_conflict, doc: An earlier alert is over (EOC). }
      18: { name: acas_advisory, doc: An aircraft reports a resolution advisory (ACASRA). }
      19: { name: near_term_conflict, doc: A conflict further ahead than a short-term one (NTCA). }
      20: { name: pressure_setting, doc: The altimeter setting on board is not the expected one (DBPSM). }
      21: { name: speed_adherence, doc: Away from the expected speed (SAM). }
      22: { name: outside_controlled_airspace, doc: Out of controlled airspace (OCAT). }
      23: { name: vertical_conflict, doc: A conflict in the vertical plane (VCD). }
      24: { name: vertical_rate_adherence, doc: Away from the expected rate of climb or descent (VRAM). }
      25: { name: cleared_heading_adherence, doc: Away from the cleared heading (CHAM). }
      26: { name: selected_altitude, doc: The altitude selected on board is not the expected one (DSAM). }
      27: { name: holding_adherence, doc: Not keeping to a hold (HAM). }
      28: { name: vertical_path, doc: Off the vertical path (VPM). }
      29: { name: taxiway_traffic, doc: Conflicting traffic on a taxiway (RIMCAS TTA). }
      30: { name: close_runway, doc: The close-runway alert for arrivals and departures (RIMCAS CRA). }
      31: { name: runway_separation, doc: Arrivals or departures too close to each other (RIMCAS ASM). }
      32: { name: ils_area_violation, doc: Inside an ILS protection area (RIMCAS IAVM). }
      33: { name: final_target_distance, doc: The final spacing marker behind a leading arrival (FTD). }
      34: { name: initial_target_distance, doc: The initial spacing marker behind a leading arrival (ITD). }
      35: { name: wake_indicator_infringement, doc: Past the wake vortex spacing marker (IIA). }
      36: { name: sequence, doc: Out of the planned sequence (SQW). }
      37: { name: catch_up, doc: Closing on the aircraft ahead (CUW). }
      38: { name: conflicting_clearances, doc: Two clearances cannot both be followed safely (CATC). }
      39: { name: no_clearance, doc: Moving without a clearance (NOCLR). }
      40: { name: not_moving, doc: Cleared but standing still (NOMOV). }
      41: { name: no_handover, doc: Crossed the aerodrome boundary without being handed over (NOH). }
      42: { name: wrong_surface_type, doc: On an unsuitable type of runway or taxiway (WRTY). }
      43: { name: stand_occupied, doc: The assigned stand is taken (STOCC). }
      44: { name: ongoing, doc: An alert is still in force (ONGOING). }
      97: { name: lost_track, doc: A track has disappeared (LTW). }
      98: { name: holding_volume_infringement, doc: Intruding on a hold (HVI). }
      99: { name: airspace_infringement, doc: Intruding on an airspace (AIW). }
  "010": { use: data_source }
  "015":
    name: trackers
    title: SDPS Identifier
    doc: The trackers that feed the safety net server.
    repetitive: { use: data_source, name: tracker }
  "020": { use: time_of_day, title: Time of Message }
  "030":
    name: track_number_1
    title: Track Number 1
    doc: The only or first track of the alert; in approach spacing, the follower.
    bits: 16
  "035":
    name: track_number_2
    title: Track Number 2
    doc: The other track of the alert; in approach spacing, the leader.
    bits: 16
  "040":
    name: alert_id
    title: Alert Identifier
    doc: The number that the server gave the alert.
    bits: 16
  "045":
    name: alert_status
    title: Alert Status
    doc: The state that the alert is in.
    fixed:
      - { spare: 4 }
      - { id: STAT, name: state, doc: The standard assigns no codes., bits: 3 }
      - { spare: 1 }
  "060":
    name: function_status
    title: Safety Net Function and System Status
    doc: A flag for each function, set while it is running properly, and three flags for faults of the server.
    extended:
      - - { id: MRVA, name: minimum_vectoring_altitude, flag: true }
        - { id: RAMLD, name: route_longitudinal_deviation, flag: true }
        - { id: RAMHD, name: route_heading_deviation, flag: true }
        - { id: MSAW, name: minimum_safe_altitude, flag: true }
        - { id: APW, name: area_proximity, flag: true }
        - { id: CLAM, name: cleared_level_adherence, flag: true }
        - { id: STCA, name: short_term_conflict, flag: true }
      - - { id: APM, name: approach_path, flag: true }
        - { id: RIMCA, name: runway_incursion, flag: true }
        - { id: ACASRA, name: acas_advisory, flag: true }
        - { id: NTCA, name: near_term_conflict, flag: true }
        - { id: DG, name: degraded, doc: At least one sensor's data is missing., flag: true }
        - { id: OF, name: overflow, doc: There are so many alerts that some may be dropped., flag: true }
        - { id: OL, name: overloaded, doc: There are so many alerts that results may be wrong or unsent., flag: true }
      - - { id: AIW, name: airspace_infringement, flag: true }
        - { id: PAIW, name: predicted_airspace_infringement, flag: true }
        - { id: OCAT, name: outside_controlled_airspace, flag: true }
        - { id: SAM, name: speed_adherence, flag: true }
        - { id: VCD, name: vertical_conflict, flag: true }
        - { id: CHAM, name: cleared_heading_adherence, flag: true }
        - { id: DSAM, name: selected_altitude, flag: true }
      - - { id: DBPSMARR, name: pressure_setting_arrival, flag: true }
        - { id: DBPSMDEP, name: pressure_setting_departure, flag: true }
        - { id: DBPSMTL, name: pressure_setting_transition_level, flag: true }
        - { id: VRAMCRM, name: vertical_rate_crm, doc: The CRM part of vertical rate adherence., flag: true }
        - { id: VRAMVTM, name: vertical_rate_fast, doc: The part of vertical rate adherence that looks for fast rates., flag: true }
        - { id: VRAMVRM, name: vertical_rate_slow, doc: The part of vertical rate adherence that looks for slow rates., flag: true }
        - { id: HAMHD, name: holding_hd, doc: The HD part of holding adherence., flag: true }
      - - { id: HAMRD, name: holding_rd, doc: The RD part of holding adherence., flag: true }
        - { id: HAMVD, name: holding_vd, doc: The VD part of holding adherence., flag: true }
        - { id: HVI, name: holding_volume_infringement, flag: true }
        - { id: LTW, name: lost_track, flag: true }
        - { id: VPM, name: vertical_path, flag: true }
        - { id: TTA, name: taxiway_traffic, flag: true }
        - { id: CRA, name: close_runway, flag: true }
      - - { id: ASM, name: runway_separation, flag: true }
        - { id: IAVM, name: ils_area_violation, flag: true }
        - { id: FTD, name: final_target_distance, flag: true }
        - { id: ITD, name: initial_target_distance, flag: true }
        - { id: IIA, name: wake_indicator_infringement, flag: true }
        - { id: SQW, name: sequence, flag: true }
        - { id: CUW, name: catch_up, flag: true }
      - - { id: CATC, name: conflicting_clearances, flag: true }
        - { id: NOCLR, name: no_clearance, flag: true }
        - { id: NOMOV, name: not_moving, flag: true }
        - { id: NOH, name: no_handover, flag: true }
        - { id: WRTY, name: wrong_surface_type, flag: true }
        - { id: STOCC, name: stand_occupied, flag: true }
        - { id: ONGOING, name: ongoing, flag: true }
  "070":
    name: separation
    title: Conflict Timing and Separation
    doc: How soon the conflict comes, and how close the two parties are and will be.
    compound:
      - { id: TC, use: conflict_interval, name: time_to_conflict, title: Time to Conflict, doc: Time left until the conflict begins. }
      - { id: TCA, use: conflict_interval, name: time_to_closest_approach, title: Time to Closest Approach, doc: Time left until the two are nearest. }
      - { id: CHS, name: current_horizontal, title: Current Horizontal Separation, bits: 24, lsb: 1/2, unit: m }
      - { id: MHS, name: minimum_horizontal, title: Estimated Minimum Horizontal Separation, bits: 16, lsb: 1/2, unit: m }
      - { id: CVS, name: current_vertical, title: Current Vertical Separation, bits: 16, lsb: 25, unit: ft }
      - { id: MVS, name: minimum_vertical, title: Estimated Minimum Vertical Separation, bits: 16, lsb: 25, unit: ft }
  "074":
    name: longitudinal_deviation
    title: Longitudinal Deviation
    doc: Distance along the route from the planned position, positive when ahead.
    bits: 16
    signed: true
    lsb: 32
    unit: m
  "075":
    name: lateral_deviation
    title: Transversal Distance Deviation
    doc: Distance across the route, positive to the right.
    bits: 24
    signed: true
    lsb: 1/2
    unit: m
  "076":
    name: vertical_deviation
    title: Vertical Deviation
    doc: Distance from the planned altitude, positive when above.
    bits: 16
    signed: true
    lsb: 25
    unit: ft
  "100":
    name: area
    title: Area Definition
    doc: The names of the places that the alert concerns.
    compound:
      - { id: AN, name: name, title: Area Name, bits: 48, as: icao }
      - { id: CAN, name: crossing, title: Crossing Area Name, bits: 56, as: ascii }
      - { id: RT1, name: runway_or_taxiway_1, title: Runway/Taxiway Designator 1, doc: "A runway is written with its airport, as in EDDF25C.", bits: 56, as: ascii }
      - { id: RT2, name: runway_or_taxiway_2, title: Runway/Taxiway Designator 2, bits: 56, as: ascii }
      - { id: SB, name: stop_bar, title: Stop Bar Designator, bits: 56, as: ascii }
      - { id: G, name: gate, title: Gate Designator, bits: 56, as: ascii }
  "110":
    name: control_positions
    title: FDPS Sector Control Identification
    doc: The controllers who are responsible for the targets.
    repetitive: { use: controller_position, name: control_position }
  "120":
    name: conflict
    title: Conflict Characteristics
    doc: What kind of conflict it is, how serious and how likely.
    compound:
      - id: CN
        name: nature
        title: Conflict Nature
        extended:
          - - { id: MAS, name: in_military_airspace, flag: true }
            - { id: CAS, name: in_civil_airspace, flag: true }
            - { id: FLD, name: fast_lateral_divergence, doc: The aircraft are now moving apart quickly sideways., flag: true }
            - { id: FVD, name: fast_vertical_divergence, doc: The aircraft are now moving apart quickly in height., flag: true }
            - { id: TYPE, name: major_infringement, doc: Clear for a minor loss of separation., flag: true }
            - { id: CROSS, name: crossed, doc: The aircraft have passed each other when the conflict begins., flag: true }
            - { id: DIV, name: diverging, doc: The aircraft are moving apart when the conflict begins., flag: true }
          - - { id: RRC, name: runway_runway_crossing, flag: true }
            - { id: RTC, name: runway_taxiway_crossing, flag: true }
            - { id: MRVA, name: minimum_vectoring_altitude, doc: An MSAW alert is about the minimum radar vectoring altitude., flag: true }
            - { id: VRAMCRM, name: vertical_rate_crm, doc: A VRAM alert comes from its CRM part., flag: true }
            - { id: VRAMVRM, name: vertical_rate_slow, doc: A VRAM alert is about a slow rate., flag: true }
            - { id: VRAMVTM, name: vertical_rate_fast, doc: A VRAM alert is about a fast rate., flag: true }
            - { id: HAMHD, name: holding_hd, doc: A HAM alert comes from its HD part., flag: true }
          - - { id: HAMRD, name: holding_rd, doc: A HAM alert comes from its RD part., flag: true }
            - { id: HAMVD, name: holding_vd, doc: A HAM alert comes from its VD part., flag: true }
            - { id: DBPSMARR, name: pressure_setting_arrival, doc: A DBPSM alert is about an arrival., flag: true }
            - { id: DBPSMDEP, name: pressure_setting_departure, doc: A DBPSM alert is about a departure., flag: true }
            - { id: DBPSMTL, name: pressure_setting_transition_level, doc: A DBPSM alert is about a flight above the transition level., flag: true }
            - { id: AIW, name: predicted_airspace_infringement, doc: An AIW alert is a prediction., flag: true }
            - { spare: 1 }
      - id: CC
        name: classification
        title: Conflict Classification
        fixed:
          - { id: TID, name: table, doc: "With the message type, selects how the class is read.", bits: 4 }
          - id: CPC
            name: class
            title: Conflict Properties Class
            bits: 3
            depends_on: [/000, TID]
            cases:
              - { when: [[5, 1]], name: area_severity, values: { 0: low, 1: medium, 2: high } }
              - when: [[7, 0]]
                name: infringement
                doc: The size of a short-term conflict, and whether the aircraft have crossed and are moving apart.
                values: { 1: major, 2: minor, 3: major_crossed_diverging, 4: minor_crossed_diverging }
              - when: [[7, 1]]
                name: conflict_filters
                doc: The filters that a short-term conflict set off.
                fixed:
                  - { id: LPF, name: linear_prediction, flag: true }
                  - { id: CPF, name: current_proximity, flag: true }
                  - { id: MHF, name: manoeuvre_hazard, flag: true }
              - when: [[9, 2], [10, 2], [11, 2], [12, 2], [13, 2], [14, 2], [15, 2], [16, 2]]
                name: runway_incursion
                fixed:
                  - { id: RAS, name: stage, bits: 1, values: { 0: one, 1: two } }
                  - { spare: 2 }
              - when: [[15, 1]]
                name: taxiway_movement
                values: { 0: head_on, 1: wrong_direction, 2: wrong_taxiway, 3: speeding }
              - { when: [[24, 1]], name: slow_vertical_rate, values: { 0: climb, 1: descent } }
              - { when: [[24, 2]], name: fast_vertical_rate, values: { 0: climb, 1: descent } }
              - { when: [[26, 1]], name: level_deviation, values: { 0: before_expected_level, 1: past_expected_level } }
              - when: [[27, 1]]
                name: holding_rate
                values: { 0: slow_descent, 1: fast_descent, 2: slow_climb, 3: fast_climb }
              - { when: [[27, 2]], name: holding_level, values: { 0: above, 1: below } }
              - when: [[33, 1], [34, 1]]
                name: spacing_basis
                doc: What sets the spacing, on a single runway or on parallel ones.
                values:
                  0: single_wake_table
                  1: single_radar_minimum
                  2: single_runway_occupancy
                  3: single_manual_gap
                  4: parallel_wake_table
                  5: parallel_radar_minimum
                  6: parallel_runway_occupancy
                  7: parallel_manual_gap
              - when: [[35, 1]]
                name: indicator_alert
                doc: The phase of the alert, or which spacing marker was passed.
                values: { 0: ended, 1: planned, 2: wake_table, 3: radar_minimum, 4: runway_occupancy, 5: manual_gap }
              - when: [[38, 0]]
                name: line_up_versus
                doc: The clearance that conflicts with one to line up.
                values: &runway_clearances { 0: line_up, 1: cross_or_enter, 2: take_off, 3: landing }
              - when: [[38, 1]]
                name: cross_or_enter_versus
                doc: The clearance that conflicts with one to cross or enter.
                values: *runway_clearances
              - when: [[38, 2]]
                name: take_off_versus
                doc: The clearance that conflicts with one to take off.
                values: *runway_clearances
              - when: [[38, 3]]
                name: landing_versus
                doc: The clearance that conflicts with one to land.
                values: *runway_clearances
              - when: [[38, 4]]
                name: push_back_versus
                doc: The clearance that conflicts with one to push back.
                values: { 0: push_back, 1: taxi }
              - when: [[38, 5]]
                name: taxi_versus
                doc: The clearance that conflicts with one to taxi.
                values: { 0: push_back, 1: taxi }
              - when: [[39, 1]]
                name: missing_clearance
                values: { 0: push_back, 1: taxi, 2: line_up, 3: crossing, 4: enter, 5: take_off, 6: landing }
              - when: [[40, 1]]
                name: standstill
                doc: The clearance that was not acted on, or where the aircraft has stopped.
                values:
                  0: cleared_to_push_back
                  1: cleared_to_taxi
                  2: cleared_to_line_up
                  3: cleared_to_cross
                  4: cleared_to_enter
                  5: cleared_to_take_off
                  6: on_runway
                  7: on_taxiway
              - when: [[41, 1]]
                name: handover_fault
                values:
                  0: { name: no_contact, doc: The next unit has not heard from the aircraft. }
                  1: { name: no_transfer, doc: The previous unit has not passed the aircraft on. }
          - { id: CS, name: high_severity, flag: true }
      - { id: CP, name: probability, title: Conflict Probability, bits: 8, lsb: 1/2, unit: percent }
      - { id: CD, use: conflict_interval, name: duration, title: Conflict Duration, doc: Time since the conflict was first declared. }
  "170":
    name: aircraft_1
    title: Aircraft Identification and Characteristics 1
    doc: The only or first aircraft of the alert; in approach spacing, the follower.
    compound:
      - { id: AI1, name: callsign, title: Aircraft Identifier, bits: 56, as: ascii }
      - { id: M31, use: mode_3a_code, name: mode_3a, doc: The aircraft's squawk. }
      - { id: CPW, use: conflict_wgs84_position, name: wgs84_position }
      - { id: CPC, use: conflict_cartesian_position, name: cartesian_position }
      - id: TT1
        use: conflict_interval
        name: time_to_threshold
        title: Time to Runway Threshold
        doc: &time_to_threshold Time left until the aircraft reaches the runway.
        correction: &threshold_sign Two's complement, as the notes of the layout and other definitions have it. asterix-specs reads it as unsigned.
        before: &unsigned { threshold-sign: { signed: false } }
        signed: true
      - { id: DT1, use: threshold_distance, name: distance_to_threshold, doc: "Distance left to the runway; in FTD and ITD messages, the extra gap that the controller entered." }
      - { id: AC1, use: conflict_aircraft_characteristics, name: characteristics }
      - { id: MS1, name: aircraft_id, title: Mode S Identifier, doc: The identification that the aircraft transmits., bits: 48, as: icao }
      - { id: FP1, use: correlated_flight_plan, name: flight_plan }
      - { id: CF1, use: cleared_flight_level }
  "171":
    name: aircraft_2
    title: Aircraft Identification and Characteristics 2
    doc: The other aircraft of the alert; in approach spacing, the leader.
    compound:
      - { id: AI2, name: callsign, title: Aircraft Identifier, bits: 56, as: ascii }
      - { id: M32, use: mode_3a_code, name: mode_3a, doc: The aircraft's squawk. }
      - { id: CPW, use: conflict_wgs84_position, name: wgs84_position }
      - { id: CPL, use: conflict_cartesian_position, name: cartesian_position }
      - id: TT2
        use: conflict_interval
        name: time_to_threshold
        title: Time to Runway Threshold
        doc: *time_to_threshold
        correction: *threshold_sign
        before: *unsigned
        signed: true
      - { id: DT2, use: threshold_distance, name: distance_to_threshold }
      - { id: AC2, use: conflict_aircraft_characteristics, name: characteristics }
      - { id: MS2, name: aircraft_id, title: Mode S Identifier, doc: The identification that the aircraft transmits., bits: 48, as: icao }
      - { id: FP2, use: correlated_flight_plan, name: flight_plan }
      - { id: CF2, use: cleared_flight_level }
  RE: { use: reserved_expansion }
  SP: { use: special_purpose }
uap: [
  "010", "000", "015", "020", "040", "045", "060",
  "030", "170", "120", "070", "076", "074", "075",
  "100", "035", "171", "110", unused, RE, SP,
]
rules:
  # The table cannot ask for this item, since it applies only once the type is known.
  - id: message-type-required
    item: "000"
    severity: error
    text: Every message states its type.
    require: present(000)
  - id: items-by-type
    by: "000"
    types: [
      1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16,
      17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32,
      33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 97, 98, 99,
    ]
    table:
      #      1-8              9-16             17-24            25-32            33-40            41-44, 97-99
      "010": M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M
      "015": O O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O
      "020": M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M
      "030": X M M M M M M M  M M M M M M M M  O X M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M
      "035": X X X X X X M X  M X M M M M O X  O X M X X X M X  X X X X O O M O  M M M X O M X X  X X X O X X X
      "040": X M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M M  M M M M M M M
      "045": X O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O O  O O O O O O O
      "060": M X X X X X X X  X X X X X X X X  X X X X X X X X  X X X X X X X X  X X X X X X X X  X X X X X X X
      "070": X X X O O X O X  O X O O O O O X  X O O X X O O X  X X X X O O O O  O O M X X X X X  X X X X O O O
      "074": X M X X X X X X  X X X X X X X X  X X X X X X X X  X X O X O X X X  X X X X X X X X  X X X X X X X
      "075": X X M X X X X M  X X X X X X X X  X X X X X X X X  X X X X O X X X  X X X X X X X X  X X X X X X X
      "076": X X X X X O X O  X X X X X X X X  X X X X X X X O  X O O O O X X X  X X X X X X X X  X X X X X X X
      "100": X X X X M X X O  M M M M M M M M  X X X O O M M O  O O O O O O O O  O O O O O O O O  O M M M O O O
      "110": X O O O O O O O  O O O O O O O O  X X O O O O O O  O O O O O O O O  X X X X X O O O  O O O O O O O
      "120": X X X M M X M X  M M M M M O O O  X X O M O M M O  O O O X O O O O  M M O X X M M M  M O X X O O O
      "170": X O O O O O O O  O O O O O O O O  X M O O O O O O  O O O O O O O O  M M M M M O O O  O O O O O O O
      "171": X X X X X X O X  O X O O O O O X  X O O X X X O X  X X X X O O O O  M M M X M O X X  X X X X X X X
      RE:    O O O O O O O O  O O O O O O O O  O M O O O O O O  O O O O O O O O  O O M O O O O O  O O O O M O O
