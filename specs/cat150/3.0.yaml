category: 150
edition: "3.0"
date: 2004-08-20
basis: [asterix-specs]
title: MADAP Plan Server - Flight Data Message
doc: Flight plans, their correlation with tracks, and conflict alerts from the Maastricht MADAP system.

items:
  "010":
    name: destination
    title: Destination ID
    doc: The centre that the message is for, normally all of them.
    fixed:
      - { id: CEN, name: centre, bits: 8 }
      - { id: POS, name: workstation, doc: Can be ignored., bits: 8 }

  "020":
    name: source
    title: Source ID
    doc: The centre that the flight plan comes from.
    fixed:
      - { id: CEN, name: centre, bits: 8 }
      - { id: POS, name: workstation, doc: Can be ignored., bits: 8 }

  "030":
    name: message_type
    title: Message Type
    doc: Why the message was sent.
    bits: 8
    values:
      1: plan_created
      2: plan_modified
      3: plan_repeated
      4: plan_deleted_manually
      5: plan_deleted_automatically
      6: outside_extraction_area
      251: short_term_conflict_alert
      252: correlations
      253: decorrelations
      254: background_loop_start
      255: background_loop_end

  "040":
    name: plan_number
    title: Plan Reference Number
    doc: The system's number for the flight plan.
    bits: 16

  "050":
    name: callsign
    title: Callsign
    doc: The callsign in the flight plan.
    bits: 56
    as: ascii

  "060":
    name: present_mode_3a
    title: Present Mode 3A
    doc: "The assigned code as text: four octal digits, ending in 00 for a family of codes, or zzzz for none."
    bits: 32
    as: ascii

  "070":
    name: next_mode_3a
    title: Next Mode 3A
    doc: The code to be assigned next, written like the present one.
    bits: 32
    as: ascii

  "080":
    name: departure_aerodrome
    title: Departure Aerodrome
    doc: The ICAO location indicator of the origin, or zzzz if it has none.
    bits: 32
    as: ascii

  "090":
    name: destination_aerodrome
    title: Destination Aerodrome
    doc: The ICAO location indicator of the destination, or zzzz if it has none.
    bits: 32
    as: ascii

  "100":
    name: flight_type
    title: Type Flags
    doc: The kind of traffic and the kind of plan.
    fixed:
      - { id: GAT, name: general_air_traffic, flag: true }
      - { id: OAT, name: operational_air_traffic, flag: true }
      - { spare: 3 }
      - { id: CPL, name: complete_plan, flag: true }
      - { id: SPN, name: short_plan, flag: true }
      - { spare: 1 }

  "110":
    name: flight_status
    title: Status Flags
    doc: Whether the flight is holding, and its standing for reduced vertical separation (RVSM).
    fixed:
      - { spare: 1 }
      - { id: HLD, name: holding, doc: "While set, the route times are three hours later.", flag: true }
      - { id: RVQ, name: rvsm_equipped, flag: true }
      - { id: RVC, name: rvsm_capable, flag: true }
      - { id: RVX, name: rvsm_exempt, flag: true }
      - { spare: 3 }

  "120":
    name: aircraft
    title: Aircraft Type
    doc: The number and type of the aircraft in the flight.
    fixed:
      - { id: NOA, name: count, doc: "Two digits, as text.", bits: 16, as: ascii }
      - { id: TOA, name: type_designator, bits: 32, as: ascii }
      - { id: WT, name: wake_turbulence, doc: The letter of the wake turbulence category., bits: 8, as: ascii }

  "130":
    name: cleared_flight_level
    title: Cleared Flight Level
    doc: The level planned in the controlling sector, as text in hundreds of feet.
    bits: 24
    as: ascii

  "140":
    name: route_points
    title: Route Points, Description
    doc: The points of the route, in the order that the other route lists share.
    repetitive:
      name: route_point
      fixed:
        - id: T
          name: kind
          doc: How the description is to be read.
          bits: 8
          values:
            1: point
            2: { name: bearing_and_distance, doc: Relative to a point. }
            3: short_lat_lon
            4: long_lat_lon
            5: cartesian
            6: georef
            14: airport
        - { id: E, name: description, bits: 88, as: ascii }

  "150":
    name: route_cartesian_positions
    title: Route Points, Coordinates
    doc: Each route point as an offset from 51 degrees north, 8 degrees east.
    repetitive:
      name: cartesian_position
      fixed:
        - { id: X, name: x, bits: 16, signed: true, lsb: 1/64, unit: NM }
        - { id: Y, name: y, bits: 16, signed: true, lsb: 1/64, unit: NM }

  "151":
    name: route_wgs84_positions
    title: Route Points, Geographic Position
    doc: The latitude and longitude of each route point.
    repetitive: { use: reported_wgs84_position, name: wgs84_position }

  "160":
    name: route_times
    title: Route Points, Time
    doc: The estimated time over each route point, as text on a 24-hour clock.
    repetitive:
      name: route_time
      fixed:
        - { id: HH, name: hours, bits: 16, as: ascii }
        - { id: MM, name: minutes, bits: 16, as: ascii }

  "170":
    name: route_planned_levels
    title: Route Points, Flight Level
    doc: The planned level at each route point, as text in hundreds of feet.
    repetitive: { name: planned_level, bits: 24, as: ascii }

  "171":
    name: route_requested_levels
    title: Route Points, Requested Flight Level
    doc: The requested level at each route point, as text in hundreds of feet.
    repetitive: { name: requested_level, bits: 24, as: ascii }

  "180":
    name: route_speeds
    title: Route Points, Speed
    doc: The filed true airspeed at each route point, as text in knots.
    repetitive: { name: route_speed, bits: 32, as: ascii }

  "190":
    name: controller_id
    title: Controller ID
    doc: The control position responsible for the flight, aligned to the right.
    bits: 16
    as: ascii

  "200":
    name: other_information
    title: Field 18
    doc: The free text of field 18 of the ICAO flight plan.
    repetitive: { name: character, bits: 8, as: ascii }

  "210":
    name: track_number
    title: Correlated Track Number
    doc: The track that is correlated with the plan.
    bits: 16

  "220":
    name: plan_capacity
    title: Maximum Plan Count
    doc: How many plans can be active at once.
    bits: 16

  "230":
    name: plans_sent
    title: Number of Plans
    doc: How many plans the last update cycle carried.
    bits: 16

  "240":
    name: correlations
    title: Newly Correlated Plans
    doc: Plans that have just been matched with tracks.
    repetitive:
      name: correlation
      fixed:
        - { id: PLAN, name: plan_number, bits: 16 }
        - { id: TRACK, name: track_number, bits: 16 }

  "250":
    name: decorrelated_plans
    title: Newly De-correlated Plans
    doc: Plans that have just lost their tracks.
    repetitive: { name: plan_number, bits: 16 }

  "251":
    name: conflicts
    title: Tracks in Conflict
    doc: Pairs of tracks that are in conflict.
    repetitive:
      name: conflict
      fixed:
        - { id: TRACK1, name: first_track, bits: 16 }
        - { id: TRACK2, name: second_track, bits: 16 }

uap:
  ["010", "020", "030", "040", "050", "060", "070",
   "080", "090", "100", "110", "120", "130", "140",
   "150", "160", "170", "180", "190", "200", "210",
   "220", "230", "240", "250", "251", "171", "151"]
