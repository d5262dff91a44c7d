category: 205
edition: "1.0"
date: 2020-03-17
basis: [asterix-specs]
title: Radio Direction Finder Reports
doc: Bearings and positions of radio transmissions, as direction finders locate them.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "030"

items:
  "000":
    name: message_type
    title: Message Type
    doc: What the record reports.
    bits: 8
    values:
      1: position
      2: bearing
      3: { name: conflicting_position, doc: The position of a transmission that overlaps another. }
      4: detection_end
      5: sensor_data

  "010": { use: data_source }
  "015": { use: service_id }
  "030": { use: time_of_day }

  "040":
    name: report_number
    title: Report Number
    doc: A wrapping counter that advances with each new or changed position or bearing.
    bits: 8

  "050":
    use: track_wgs84_position
    name: wgs84_position
    title: Position in WGS-84 Coordinates
    doc: The transmitter's estimated position or, in a bearing report, the sensor's.
  "060":
    use: wide_cartesian_position
    name: cartesian_position
    title: Position in Cartesian Coordinates
    doc: The transmitter's estimated position or, in a bearing report, the sensor's, from the system's reference point.
  "070":
    name: local_bearing
    title: Local Bearing
    doc: Direction of the transmission from the WGS-84 position, clockwise from true north.
    bits: 16
    lsb: 0.01
    unit: deg
    min: 0
    max: 360

  "080":
    name: system_bearing
    title: System Bearing
    doc: Direction of the transmission from the Cartesian position, clockwise from north in the system's plane.
    bits: 16
    lsb: 0.01
    unit: deg
    min: 0
    max: 360

  "090":
    name: channel_name
    title: Radio Channel Name
    doc: The radio channel as text, such as 121.100, which need not be its exact frequency.
    bits: 56
    as: ascii

  "100":
    name: measurement_quality
    title: Quality of Measurement
    doc: How good the measurement is, in a form that the application defines.
    bits: 8

  "110":
    name: uncertainty
    title: Estimated Uncertainty
    doc: Radius of the circle around the position in which the transmitter should lie.
    bits: 8
    lsb: 100
    unit: m
    min: 0
    max: 25500

  "120":
    name: contributing_sensors
    title: Contributing Sensors
    doc: The direction finders that heard the transmission.
    repetitive: { name: sensor_id, bits: 8 }

  "130":
    use: track_wgs84_position
    name: conflicting_wgs84_position
    title: Conflicting Transmitter Position in WGS-84 Coordinates
    doc: Where a second transmitter is that was on the same frequency at the same time.
  "140":
    use: wide_cartesian_position
    name: conflicting_cartesian_position
    title: Conflicting Transmitter Position in Cartesian Coordinates
    doc: Where the second transmitter is, from the system's reference point.
  "150":
    name: conflicting_uncertainty
    title: Conflicting Transmitter Estimated Uncertainty
    doc: Radius of the circle around its position in which the second transmitter should lie.
    bits: 8
    lsb: 100
    unit: m
    min: 0
    max: 25500

  "160":
    name: track_number
    title: Track Number
    doc: The track that is at the transmitter's position.
    bits: 16

  "170":
    name: sensor_id
    title: Sensor Identification
    doc: Names the direction finder where it has no SAC and SIC of its own.
    bits: 8

  "180":
    name: signal_level
    title: Signal Level
    doc: Strength of the signal at the sensor.
    bits: 16
    signed: true
    lsb: 0.01
    unit: dBuV

  "190":
    name: signal_quality
    title: Signal Quality
    doc: The sensor's rating of the signal, from 0 for the worst to 255 for the best.
    bits: 8

  "200":
    name: signal_elevation
    title: Signal Elevation
    doc: The angle above the horizon from which the signal arrives.
    bits: 16
    signed: true
    lsb: 0.01
    unit: deg
    min: -90
    max: 90

  SP: { use: special_purpose }

uap:
  ["010", "015", "000", "030", "040", "090", "050",
   "060", "070", "080", "100", "110", "120", "130",
   "140", "150", "160", "170", "180", "190", "200",
   SP]

rules:
  - id: one-record-per-block
    section: Part 1 2.4 §4.3.2.5
    text: In a category created after 2014, a data block holds a single record.
    one_record_per_block: report
