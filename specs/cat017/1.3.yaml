category: 17
edition: "1.3"
date: 2009-01-01
basis: [asterix-specs]
title: Mode S Surveillance Coordination Function Messages
doc: Messages by which the Mode S radars of a cluster share tracks and agree their roles.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "140"

items:
  "000":
    name: message_type
    title: Message Type
    doc: What the sending node tells or asks.
    bits: 8
    values:
      0: network_information
      10: track_data
      20: track_data_request
      21: track_data_stop
      22: cancel_track_data_request
      23: track_data_stop_ack
      30: { name: changeover_segment, doc: "Part of a new-node or change-over message, with more to come." }
      31: { name: changeover_last_segment, doc: The end or the whole of a new-node or change-over message. }
      32: changeover_segment_reply
      33: changeover_last_segment_reply
      110: { name: move_node, doc: Tells a node to take up a new cluster state. }
      111: move_node_ack

  "010": { use: data_source }
  "012": { use: data_source, name: destination, title: Data Destination Identifier, doc: The node that the message is for. }

  "045":
    name: wgs84_position
    title: Calculated Position in WGS-84 Coordinates
    doc: The tracker's position of the aircraft.
    correction: The LSB is 180/2^23 degrees, since only that spans the stated range. asterix-specs has 180/2^25, which ends at 45 degrees.
    fixed:
      - id: LAT
        name: latitude
        doc: Positive north of the equator.
        bits: 24
        signed: true
        lsb: 180/2^23
        unit: deg
        min: -90
        max: 90
        before: &finer { position-scale: { lsb: 180/2^25 } }
      - id: LON
        name: longitude
        doc: Positive east of Greenwich.
        bits: 24
        signed: true
        lsb: 180/2^23
        unit: deg
        min: -180
        below: 180
        before: *finer

  "050":
    name: flight_level
    title: Flight Level in Binary Representation
    doc: The aircraft's pressure altitude, measured or predicted as the track status says.
    fixed:
      - { id: V, name: not_validated, flag: true }
      - { id: G, name: garbled, doc: Also set when error correction was tried., flag: true }
      - id: ALT
        name: level
        doc: >-
          The sign is in doubt: asterix-specs has the field unsigned, as here, but the same field of CAT048 is two's
          complement. By that, take 4096 from a level of 2048 or more.
        bits: 14
        lsb: 1/4
        unit: FL

  "070": { use: mode_3a, title: Mode 3/A Code in Octal Representation }
  "140": { use: time_of_day, below: 86400 }
  "200": { use: polar_velocity, title: Track Velocity in Polar Co-ordinates }

  "210":
    name: aircraft_addresses
    title: Mode S Address List
    doc: A list of Mode S aircraft, which may be empty.
    may_be_empty: true
    repetitive: { use: aircraft_address }

  "220": { use: aircraft_address }

  "221":
    name: duplicate_address_number
    title: Duplicate Address Reference Number (DRN)
    doc: Tells apart aircraft that use the same address.
    bits: 16

  "230":
    name: transponder_capability
    title: Transponder Capability
    doc: What the transponder declared in its all-call reply on acquisition.
    fixed:
      - id: CA
        name: communications
        bits: 3
        values:
          0: surveillance_only
          4: { name: comm_a_b_on_ground, doc: "Comm-A and Comm-B or better, on the ground." }
          5: { name: comm_a_b_airborne, doc: "Comm-A and Comm-B or better, in the air." }
          6: { name: comm_a_b_either, doc: "Comm-A and Comm-B or better, in the air or on the ground." }
          7: { name: request_or_alert, doc: "A downlink request, an alert or SPI is pending." }
      - { id: SI, name: ii_codes_only, doc: The transponder does not support surveillance identifier codes., flag: true }
      - { spare: 4 }

  "240":
    name: track_status
    title: Track Status
    doc: Which of the track's values are predictions.
    fixed:
      - { id: CST, name: coasting, doc: The position was not measured., flag: true }
      - { id: FLT, name: flight_level_predicted, doc: Otherwise it is the last one measured., flag: true }
      - { spare: 6 }

  "350":
    name: cluster_nodes
    title: Cluster Station/Node List
    doc: The nodes that the sender knows to be in the network.
    repetitive: { use: data_source, name: cluster_node }

  "360":
    name: cluster_state
    title: Cluster Controller Command State
    doc: The state that the controller orders, or that a station has taken up.
    bits: 8

  SP: { use: special_purpose }

uap:
  ["010", "012", "000", "350", "220", "221", "140",
   "045", "070", "050", "200", "230", "240", "210",
   "360", unused, unused, unused, unused, unused, SP]
