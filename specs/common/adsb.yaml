# Data that aircraft broadcast, as CAT021 carries it and trackers pass it on.
definitions:
  trajectory_intent_status:
    title: Trajectory Intent Status
    doc: Whether the aircraft's intended trajectory is there and can be trusted.
    extended:
      - - { id: NAV, name: unavailable, flag: true }
        - { id: NVB, name: invalid, flag: true }
        - { spare: 5 }

  trajectory_points:
    title: Trajectory Intent Data
    doc: The points ahead at which the aircraft means to change its path.
    repetitive:
      name: trajectory_point
      fixed:
        - { id: TCA, name: number_unavailable, flag: true }
        - { id: NC, name: non_compliant, doc: The aircraft will not follow this part of the path., flag: true }
        - { id: TCPN, name: number, doc: The point's place in the sequence. The first is 0., bits: 6, valid_when: { TCA: 0 } }
        - { id: ALT, name: altitude, bits: 16, signed: true, lsb: 10, unit: ft, min: -1500, max: 150000 }
        - { id: LAT, name: latitude, doc: North is positive., bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
        - { id: LON, name: longitude, doc: East is positive., bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -180, below: 180 }
        - id: PT
          name: kind
          doc: Codes 1 to 6 change the lateral path, and 7 to 11 the vertical one.
          bits: 4
          values:
            0: unknown
            1: fly_by_waypoint
            2: fly_over_waypoint
            3: hold_pattern
            4: procedure_hold
            5: procedure_turn
            6: radius_to_fix_leg
            7: top_of_climb
            8: top_of_descent
            9: start_of_level
            10: crossover_altitude
            11: transition_altitude
        - { id: TD, name: turn_direction, bits: 2, values: { 0: not_available, 1: right, 2: left, 3: no_turn } }
        - { id: TRA, name: turn_radius_available, flag: true }
        - { id: TOA, name: time_unavailable, doc: As the bit's code table and CAT062 have it. A note of CAT021 says the opposite., flag: true }
        - { id: TOV, name: time_over_point, doc: When the aircraft expects to reach the point., bits: 24, lsb: 1, unit: s, as: time_of_day, valid_when: { TOA: 0 } }
        - { id: TTR, name: turn_radius, bits: 16, lsb: 0.01, unit: NM, min: 0, max: 655.35, valid_when: { TRA: 1 } }

  selected_altitude:
    title: Selected Altitude
    doc: The altitude that the aircraft is flying to or holding, and where that value comes from.
    fixed:
      - { id: SAS, name: source_available, flag: true }
      - { id: SRC, use: selected_altitude_source, name: source }
      - { id: ALT, name: altitude, bits: 13, signed: true, lsb: 25, unit: ft, min: -1300, below: 100000 }

  selected_altitude_source:
    doc: Where a selected altitude comes from.
    bits: 2
    values:
      0: unknown
      1: { name: aircraft_altitude, doc: The altitude being held. }
      2: { name: mcp_altitude, doc: Set on the autopilot panel (MCP or FCU). }
      3: { name: fms_altitude, doc: Selected in the flight management system. }

  final_selected_altitude:
    title: Final State Selected Altitude
    doc: The altitude set on the autopilot panel, normally the cleared one, and the vertical modes known to be active.
    fixed:
      - { id: MV, name: managed_vertical, flag: true }
      - { id: AH, name: altitude_hold, flag: true }
      - { id: AM, name: approach, flag: true }
      - { id: ALT, name: altitude, bits: 13, signed: true, lsb: 25, unit: ft, min: -1300, max: 100000 }

  basic_emitter_category:
    title: Emitter Category
    doc: The kind of aircraft, vehicle or obstacle, with three weight classes.
    bits: 8
    values:
      1: { name: light_aircraft, doc: "Up to 7,000 kg." }
      3: { name: medium_aircraft, doc: "Between 7,000 and 136,000 kg." }
      5: { name: heavy_aircraft, doc: "From 136,000 kg." }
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

  precise_wgs84_position:
    title: Position in WGS-84 Co-ordinates
    doc: Latitude and longitude in steps of about 2 cm.
    fixed:
      - { id: LAT, name: latitude, doc: North is positive., bits: 32, signed: true, lsb: 180/2^30, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, doc: East is positive., bits: 32, signed: true, lsb: 180/2^30, unit: deg, min: -180, below: 180 }

  precise_reception_time:
    title: Time of Message Reception, High Precision
    doc: The fraction of a second at which a squitter arrived. Another item gives the whole seconds.
    fixed:
      - id: FSI
        name: whole_seconds
        doc: How to get the whole seconds from those of the coarser item.
        bits: 2
        values: { 0: same, 1: plus_one, 2: minus_one }
      - { id: TOMRP, name: fraction, bits: 30, lsb: 2^-30, unit: s }

  north_reference:
    doc: The north from which a direction is measured.
    bits: 1
    values: { 0: true_north, 1: magnetic_north }

  equipment_state:
    doc: Whether a system on board is working.
    bits: 2
    values: { 0: unknown, 1: not_operational, 2: operational, 3: invalid }

  differential_correction:
    doc: Whether the aircraft's position is differentially corrected.
    bits: 2
    values: { 0: unknown, 1: applied, 2: not_applied, 3: invalid }

  turn_indicator:
    doc: Which way the aircraft is turning.
    bits: 2
    values: { 0: not_available, 1: left, 2: right, 3: straight }

  adsb_data_age:
    doc: Time since the data was last received.
    bits: 8
    lsb: 0.1
    unit: s
    max: 25.5
    special: { 255: or_more }

  # The definitions below are sent by version 3 ADS-B equipment.
  reduced_capability:
    title: Reduced Capability Equipment
    doc: Whether the transmitter meets only a reduced set of requirements.
    fixed:
      - &populated { id: EP, name: populated, doc: The sender filled in the value., flag: true }
      - id: VAL
        name: value
        valid_when: { EP: 1 }
        bits: 2
        values: { 0: not_reduced, 1: { name: tabs, doc: A Traffic Awareness Beacon System. }, 3: other }

  transmit_power:
    title: Transmit Power
    doc: The least power at the antenna port, rounded down to a class.
    fixed:
      - *populated
      - { id: VAL, name: value, valid_when: { EP: 1 }, bits: 2, values: { 0: unknown_or_low, 1: watts_70, 2: watts_125, 3: watts_200 } }

  transponder_side:
    title: Transponder Side Indication
    doc: Which of the aircraft's transponders is in use.
    fixed:
      - *populated
      - id: VAL
        name: value
        valid_when: { EP: 1 }
        bits: 2
        values:
          0: unknown
          1: { name: first, doc: "On the left, or the only one." }
          2: { name: second, doc: On the right. }
          3: { name: third, doc: A backup. }

  detect_and_avoid:
    title: Detect and Avoid Capabilities
    doc: Support for remain-well-clear alerts (RWC), resolution advisories (RA) and operational coordination messages (OCM).
    fixed:
      - *populated
      - { id: VAL, name: value, valid_when: { EP: 1 }, bits: 2, values: { 0: no_rwc, 1: rwc_ra_ocm, 2: rwc_ocm, 3: invalid } }

  avoidance_sense:
    title: Sense Vertical and Horizontal
    doc: The directions in which the collision avoidance system can advise a manoeuvre.
    fixed:
      - *populated
      - id: VAL
        name: value
        valid_when: { EP: 1 }
        bits: 2
        values:
          0: vertical
          1: horizontal
          2: blended
          3: { name: either_per_intruder, doc: "Vertical or horizontal for each intruder, never both." }

  avoidance_capability:
    title: CAS Type and Capability
    doc: The kind of collision avoidance system (CAS) on board, and how it coordinates with others.
    fixed:
      - *populated
      - id: VAL
        name: value
        valid_when: { EP: 1 }
        bits: 3
        values:
          0: tcas_ii_or_none
          1: { name: active, doc: An active system other than TCAS II. }
          2: { name: active_sends_ocm, doc: The same but able to send operational coordination messages. }
          3: active_junior
          4: { name: passive_receives_1030, doc: Passive and able to receive TCAS resolution messages on 1030 MHz. }
          5: { name: passive_receives_ocm, doc: Passive and able to receive operational coordination messages only. }

  version_3_emergency:
    doc: The emergency that the aircraft declares.
    bits: 3
    values:
      0: { name: none, doc: Also sent when the aircraft reports nothing. }
      1: general
      2: { name: lost_link, doc: An unmanned aircraft has lost its control link. }
      3: minimum_fuel
      4: no_communications
      5: unlawful_interference
      6: { name: automatic_distress, doc: Declared by the aircraft's systems. }
      7: { name: manual_distress, doc: Declared by the crew. }
