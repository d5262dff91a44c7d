# Both definitions say 7.0, but jASTERIX's manages a service of CAT062 and CAT063, and CroatiaControl's one of CAT030 and
# CAT031. A record does not show which it is, so the bits whose meaning differs between the two have no names here.
category: 252
edition: "7.0"
basis: [jASTERIX, CroatiaControl]
title: Connection and Service Messages
doc: How a user connects to an ARTAS server and orders tracks from it, and what the server answers.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "020"

items:
  "010": { use: data_source, title: Server Identification Tag }
  "015": { name: user_number, title: User Number, doc: The number under which the server knows the user., bits: 16 }
  "020": { use: time_of_day, title: Time of Message, doc: When the sender wrote the message. }

  "035":
    name: message_type
    title: Type of Message
    doc: What the record is for. Only CroatiaControl lists the codes.
    fixed:
      - id: FAMILY
        name: family
        doc: Selects the UAP for the rest of the record.
        bits: 4
        values: { 1: connection, 2: track_service, 3: server, 4: sensor_service }
      - id: NATURE
        name: nature
        bits: 4
        depends_on: [FAMILY]
        cases:
          - { when: 1, name: connection, values: { 1: connect, 2: disconnect, 3: report } }
          - when: 2
            name: track_service
            values:
              1: define_background
              2: define_synchronised_complementary
              3: define_independent_complementary
              4: { name: stop_sending, doc: Takes tracks or items out of a service. }
              5: { name: start_sending, doc: Adds tracks or items to a service. }
              6: interrupt
              7: restart
              8: end
          - { when: 3, name: server, values: { 1: status, 2: track_service_report, 3: sensor_service_report } }
          - { when: 4, name: sensor_service, values: { 1: define, 2: interrupt, 3: restart, 4: end } }

  # Connections

  "040": { name: access_key, title: Access Key, doc: The user's password., bits: 64, as: ascii }

  "045":
    name: role_and_version
    title: Role and Version
    doc: What the system is used for, and which version of the interface it speaks.
    fixed:
      - { id: ROLE, name: role, bits: 2, values: { 0: undefined, 1: development, 2: evaluation, 3: operational } }
      - { id: VERSION, name: version, bits: 6 }

  "050":
    name: connection_options
    title: Default Connection Options
    doc: Which settings the request gives, and which it leaves to the server.
    correction: FPP is bit 4, as jASTERIX has it. CroatiaControl gives it bit 6, which is UPP's.
    fixed:
      - id: UDI
        name: domain
        doc: Where the user's domain of interest comes from.
        bits: 2
        values: { 0: database, 1: unit, 2: request }
      - { id: UPP, name: has_upper_limit, flag: true }
      - { id: LOW, name: has_lower_limit, flag: true }
      - { id: FPP, name: has_flight_plan_source, flag: true }
      - { spare: 3 }

  "060":
    name: area
    title: Geographical Area
    doc: The corners of a polygon.
    repetitive:
      name: corner
      fixed:
        - { id: NS, name: south, flag: true }
        - { id: LATD, name: latitude_degrees, bits: 7, max: 90 }
        - { spare: 2 }
        - { id: LATM, name: latitude_minutes, bits: 6, max: 59 }
        - { spare: 2 }
        - { id: LATS, name: latitude_seconds, bits: 6, max: 59 }
        - { id: LOND, name: longitude_degrees, bits: 8, max: 180 }
        - { id: EW, name: west, flag: true }
        - { spare: 1 }
        - { id: LONM, name: longitude_minutes, bits: 6, max: 59 }
        - { spare: 2 }
        - { id: LONS, name: longitude_seconds, bits: 6, max: 59 }

  "070":
    name: lower_limit
    title: Lower Limit
    doc: The floor of the domain of interest.
    fixed: &limit
      - { spare: 2 }
      - { id: FL, name: level, bits: 14, signed: true, lsb: 1/4, unit: FL, min: -15, max: 1500 }

  "080": { name: upper_limit, title: Upper Limit, doc: The ceiling of the domain of interest., fixed: *limit }
  "090": { use: data_source, name: flight_plan_source, title: Preferred FPPS Identification Tag, doc: The system whose flight plans the user prefers. }

  "100":
    name: connection_reports
    title: Connection Related Report
    doc: What the server says about a connection. Only CroatiaControl lists the codes.
    repetitive:
      name: connection_report
      fixed:
        - id: NATURE
          name: nature
          bits: 3
          values: { 0: connected, 1: status, 2: connection_refused, 3: bad_defaults, 4: disconnected, 5: disconnection_refused }
        - id: CODE
          name: reason
          bits: 5
          values: {
            0: ended_by_user, 1: ended_by_overload, 2: ended_by_operator, 3: ended_by_contingency, 4: too_many_users,
            5: bad_connection_id, 6: bad_point, 7: bad_limits, 8: crossing_lines, 9: point_outside_domain,
            10: too_few_points, 11: too_many_points, 12: bad_scaling_factor, 13: value_and_default_given,
            14: syntax_error, 15: bad_role, 16: bad_version, 17: bad_access_key, 18: bad_maximum_limits,
            19: bad_service_id, 20: level_outside_domain, 21: barred_by_operator, 22: ended_for_lack_of_services,
            23: bad_default_options, 24: not_connected, 25: crossing_lines_in_maximum, 26: default_domain_too_large,
            27: unit_domain_too_large, 28: already_connected,
          }

  "340":
    name: scaling_factor
    title: Scaling Factor
    doc: The LSB in which the user wants Cartesian positions.
    fixed:
      - { id: SF, name: position_step, bits: 1, values: { 0: { name: fine, doc: 1/64 NM. }, 1: { name: coarse, doc: 1/32 NM. } } }
      - { spare: 7 }

  # Services

  "110":
    name: services
    title: Service Identification
    doc: The service that the message is about.
    extended:
      - - { spare: 5 }
        - { id: BS, name: background, flag: true }
        - { id: C1, name: complementary_1, flag: true }
      - - { id: C2, name: complementary_2, flag: true }
        - { id: C3, name: complementary_3, flag: true }
        - { id: C4, name: complementary_4, flag: true }
        - { id: C5, name: complementary_5, flag: true }
        - { spare: 3 }

  "330":
    name: service_reports
    title: Service Related Report
    doc: What the server says about a service. Only CroatiaControl lists the codes.
    repetitive:
      name: service_report
      fixed:
        - id: NATURE
          name: nature
          doc: What the report answers.
          bits: 5
          values: {
            0: server_status, 1: initial_request, 2: stop_sending, 3: start_sending, 4: interrupt, 5: restart, 6: end,
            7: bad_defaults, 8: synchronisation,
          }
        - id: CODE
          name: code
          doc: In a synchronisation report it stays a plain number.
          correction: >-
            CroatiaControl names the code whatever the nature. By its list, the routine synchronisation report of a real
            server would complain of a wrong service identification.
          bits: 11
          depends_on: [NATURE]
          cases:
            - when: [0, 1, 2, 3, 4, 5, 6, 7]
              name: reason
              values: {
                1: degraded, 2: degradation_ended, 3: main_radar_out_of_service, 4: interrupted_by_operator,
                5: interrupted_by_contingency, 6: ready_to_restart, 7: accepted, 8: overloaded, 9: too_many_services,
                10: service_id_in_use, 11: bad_service_id, 12: bad_point, 13: bad_limits, 14: crossing_lines,
                15: point_outside_domain, 16: too_few_points, 17: too_many_points, 18: too_many_callsigns,
                19: bad_callsign, 20: too_many_track_numbers, 21: bad_track_number, 22: too_many_addresses,
                23: too_many_aircraft_ids, 24: bad_aircraft_id, 25: too_many_code_families, 26: too_many_departures,
                27: bad_departure, 28: too_many_destinations, 29: bad_destination, 30: too_many_aircraft_types,
                31: bad_aircraft_type, 32: bad_control_position, 33: bad_categories, 34: periodic_and_aperiodic,
                35: update_period_too_short, 36: update_period_too_long, 37: scan_period_too_short,
                38: scan_period_too_long, 39: delay_too_long, 40: flow_too_low, 41: flow_too_high,
                42: unknown_main_radar, 43: no_background_service, 44: several_background_services, 45: syntax_error,
                46: too_many_synchronised_services, 47: main_radar_outside_domain, 48: no_such_service,
                49: area_and_other_selectors, 50: too_many_exclusion_areas, 51: too_many_exclusion_layers,
                52: area_already_excluded, 53: too_many_subdomains, 54: too_many_subdomain_layers,
                55: already_interrupted, 56: already_active, 58: ended_by_operator, 59: main_radar_failed,
                60: bad_trigger_events, 61: bad_item_selector, 62: item_and_track_selectors, 63: bad_limits_in_update,
                64: crossing_lines_in_update, 65: update_no_longer_possible, 66: no_initial_service,
                67: background_interrupted, 68: no_complementary_service, 69: bad_background_state,
                70: bad_background_type, 71: bad_connection_number, 72: bad_service_type, 73: not_connected,
                74: restarted_by_operator, 75: refresh_period_too_short, 76: batch_period_too_short,
                77: update_period_below_scan_period, 78: main_radar_operational, 79: main_radar_degraded,
                80: adjacent_unit_lost, 81: continuity_restored, 82: synchronised_area_too_large,
                83: synchronised_on_backup, 84: synchronised_on_main, 85: all_radars_failed, 86: unknown_backup_radar,
                87: bad_synchronisation, 88: unknown_sensor, 89: bad_refresh_period, 90: bad_time_bias_threshold,
                91: bad_ssr_range_bias_threshold, 92: bad_ssr_range_gain_threshold, 93: bad_psr_range_bias_threshold,
                94: bad_psr_range_gain_threshold, 95: too_many_sensors, 96: no_sensor_service,
              }

  # Which tracks to send, and what of them

  "120": { name: callsigns, title: Callsign Selector, repetitive: { use: flight_plan_callsign, name: callsign } }

  "130":
    name: track_numbers
    title: Track Number Selector
    repetitive: { use: track_number, doc: The number of a track that the server sends. }

  "135": { name: addresses, title: Aircraft Address Selector, repetitive: { use: aircraft_address } }
  "137": { name: aircraft_ids, title: Target Identification Selector, repetitive: { use: aircraft_id } }

  "140":
    name: code_families
    title: Code Family Selector
    doc: Squawks, in which any digit may be a wildcard.
    repetitive:
      name: code_family
      fixed:
        - { id: W1, name: any_first_digit, flag: true }
        - { id: W2, name: any_second_digit, flag: true }
        - { id: W3, name: any_third_digit, flag: true }
        - { id: W4, name: any_fourth_digit, flag: true }
        - { id: MODE3A, name: code, bits: 12, as: octal }

  "150": { name: departures, title: Departure Airport Selector, repetitive: { use: aerodrome } }
  "160": { name: destinations, title: Destination Airport Selector, repetitive: { use: aerodrome } }
  "170": { name: aircraft_types, title: Aircraft Type Selector, repetitive: { use: aircraft_type } }
  "190": { use: control_position, title: Current Control Position Selector, doc: Selects the flights that this position controls. }

  "200":
    name: categories
    title: Track/Flight Categories Selector
    doc: The kinds of track and flight to send. The last four flags are spare bits in a service of CAT030.
    fixed:
      - { id: TYP, name: origin, bits: 2, values: { 0: live, 1: simulated, 2: both } }
      - { id: DETECT, name: detection_mask, doc: Selects by the kinds of sensor that saw the target lately., bits: 5 }
      - { id: VALTI, name: altitude, bits: 2, values: { 0: any, 1: barometric, 2: assumed } }
      - { id: STCOR, name: flight_plan, bits: 2, values: { 0: any, 1: correlated, 2: not_correlated } }
      - { id: TNT, name: no_tentative, flag: true }
      - { id: SPI, name: no_spi, flag: true }
      - { id: ME, name: no_military_emergency, flag: true }
      - { id: TRAF, name: traffic, bits: 2, values: { 0: any, 1: general, 2: operational } }
      - id: FCAT
        name: flight_rules_mask
        doc: "IFR, VFR and controlled VFR, highest bit first. By jASTERIX a set bit selects, and by CroatiaControl a clear one."
        bits: 3
      - { id: NVD, name: no_vdl_mode_4, flag: true }
      - { id: NUA, name: no_uat, flag: true }
      - { id: NES, name: no_extended_squitter, flag: true }
      - { id: SBL, name: send_blunders, flag: true }
      - { spare: 9 }

  "210":
    name: item_masks
    title: Item Selector
    doc: A bit for each item or subfield that track messages are to hold. Which bit is which depends on the category served.
    fx: true
    repetitive: { name: item_mask, bits: 15 }

  # When to send them

  "220":
    name: cycle
    title: Cyclical Update Characteristics
    doc: The timing of a periodic service, which sends its area in batches.
    correction: >-
      The delay is in bits 14 to 9, as CroatiaControl has it. jASTERIX gives it the bits of the flow. The two periods
      count batches, as jASTERIX has it, where CroatiaControl has seconds.
    fixed:
      - { spare: 1 }
      - { id: MSD, name: scan_order, bits: 1, values: { 0: by_column, 1: by_row } }
      - { id: SCAN, name: scan_batches, doc: How many batch periods one pass over the area takes., bits: 6 }
      - { id: BATCH, name: batch_period, bits: 4, lsb: 0.1, unit: s }
      - { id: UPDATE, name: update_batches, doc: How many batch periods lie between the starts of two passes., bits: 12 }
      - { spare: 2 }
      - { id: DELAY, name: extra_delay, doc: How much further ahead tracks are extrapolated., bits: 6, lsb: 0.1, unit: s }
      - { spare: 1 }
      - { id: MAXFLOW, name: max_flow, doc: "The most that the user can take, in kilobytes a second.", bits: 7 }

  "230":
    name: radar_synchronisation
    title: Radar Synchronisation Characteristics
    doc: The radar whose antenna paces the service, and its stand-in.
    extended:
      - - { id: MSAC, name: main_sac, bits: 8 }
        - { id: MSIC, name: main_sic, bits: 8 }
        - { id: NOP, name: send_without_plot, doc: A track is sent even if the radar missed it., flag: true }
        - { spare: 6 }
      - - { id: BSAC, name: backup_sac, bits: 8 }
        - { id: BSIC, name: backup_sic, bits: 8 }
        - { spare: 7 }

  "240":
    name: trigger_events
    title: Discrete Parameters Flags
    doc: The events on which an aperiodic service sends a track.
    extended:
      - - { id: TLF, name: track_life, doc: "The track begins, ends or misses an update.", flag: true }
        - { id: TNB, name: track_number, flag: true }
        - { id: TQY, name: track_quality, flag: true }
        - { id: PLN, name: flight_plan, flag: true }
        - { id: M3A, name: mode_3a, flag: true }
        - { id: MO2, name: mode_2, flag: true }
        - { id: COR, name: correlation, doc: The track gains or loses a flight plan., flag: true }
        - { id: SPE, name: emergency_squawk, flag: true }
        - { id: MOF, name: mode_of_flight, flag: true }
        - { id: ETU, name: every_update, doc: A spare bit in a service of CAT030., flag: true }
        - { spare: 5 }

  # An aperiodic service sends a track when a value has changed by more than these. jASTERIX reads most of them as
  # signed, though the maxima that it states need all the bits.
  "250": { name: probability_threshold, title: MOF Probability Criterion, bits: 8, lsb: 1/4, unit: percent }
  "255": { name: vertical_rate_threshold, title: Rate of Climb/Descent Criterion, bits: 16, lsb: 375/64, unit: ft/min }
  "260": { name: position_threshold, title: Position Criterion, bits: 8, lsb: 1/64, unit: NM }
  "265": { name: turn_rate_threshold, title: Rate of Turn Criterion, bits: 8, lsb: 1/4, unit: deg/s }
  "270": { name: heading_threshold, title: Heading Criterion, bits: 8, lsb: 360/2^14, unit: deg }
  "280": { name: speed_threshold, title: Speed Module Criterion, bits: 8, lsb: 1, unit: kt }
  "290": { name: altitude_threshold, title: Altitude Criterion, bits: 8, lsb: 25, unit: ft }
  "300": { name: sigma_threshold, title: Factor K, doc: A threshold for any part of the state in standard deviations., bits: 8, lsb: 1/8 }
  "310": { name: refresh_period, title: Refreshment Period, doc: How often a track is sent though nothing changed., bits: 8, lsb: 1, unit: s }
  "320": { name: minimum_period, title: Minimal Period, doc: The least time between two reports of a track., bits: 8, lsb: 1, unit: s }

  # Sensor information services

  "350": { name: sensors, title: Sensor Selector, doc: The sensors to report on., repetitive: { use: data_source, name: sensor } }

  "360":
    name: sensor_item_mask
    title: Sensor Item Selector
    doc: A bit for each item that sensor messages are to hold. Which bit is which depends on the category served.
    bits: 16

  "370": { name: sensor_update_period, title: Periodical Characteristics of Sensor Information Service, bits: 16, lsb: 1, unit: s, min: 4, max: 3600 }
  "400": { name: sensor_refresh_period, title: Refreshment Period of Sensor Information Service, bits: 16, lsb: 1, unit: s, min: 4, max: 3600 }

  "410":
    name: sensor_trigger_events
    title: Discrete Parameters of Sensor Information Service
    doc: The events on which an aperiodic service reports on a sensor.
    fixed:
      - { id: SSC, name: status_change, flag: true }
      - { spare: 7 }

  # An aperiodic service reports on a sensor when a bias or a gain has changed by more than these.
  "420":
    name: time_bias_threshold
    title: Time Stamping Criterion of Sensor Information Service
    fixed:
      - { spare: 2 }
      - { id: BIAS, name: bias, bits: 14, lsb: 1, unit: ms, max: 10000 }

  "430":
    name: ssr_range_bias_threshold
    title: SSR Range Bias Criterion of Sensor Information Service
    fixed: &range_bias
      - { spare: 5 }
      - { id: BIAS, name: bias, bits: 11, lsb: 1/128, unit: NM, max: 10.8 }

  "440":
    name: ssr_range_gain_threshold
    title: SSR Range Gain Criterion of Sensor Information Service
    fixed: &range_gain
      - { spare: 4 }
      - { id: GAIN, name: gain, bits: 20, lsb: 1/10^6, max: 1 }

  "450": { name: ssr_azimuth_bias_threshold, title: SSR Azimuth Bias Criterion of Sensor Information Service, bits: 16, lsb: 360/2^16, unit: deg }
  "460": { name: psr_range_bias_threshold, title: PR Range Bias Criterion of Sensor Information Service, fixed: *range_bias }
  "470": { name: psr_range_gain_threshold, title: PR Range Gain Criterion of Sensor Information Service, fixed: *range_gain }
  "480": { name: psr_azimuth_bias_threshold, title: PR Azimuth Bias Criterion of Sensor Information Service, bits: 16, lsb: 360/2^16, unit: deg }

  RE: { use: reserved_expansion, doc: Further items. Only jASTERIX has it. }

uaps:
  depends_on: 035/FAMILY
  cases:
    - when: 1
      name: connection
      uap:
        ["010", "015", "020", "035", "100", "040", "045",
         "050", "060", "070", "080", "090", "340", RE]
    # jASTERIX has an RE field here too, but its list lacks an FX before it, so the FRN is not known.
    - when: [2, 3, 4]
      name: service
      uap:
        ["010", "015", "020", "035", "110", "330", "210",
         "220", "200", "130", "140", "120", "150", "160",
         "060", "170", "190", "230", "320", "310", "240",
         "270", "280", "290", "260", "250", "300", "255",
         "265", "070", "080", "135", "137", "350", "360",
         "370", "400", "410", "420", "430", "440", "450",
         "460", "470", "480"]
