category: 16
edition: "1.0"
date: 2019-07-15
basis: [asterix-specs]
title: Independent Non-Cooperative Surveillance System Configuration Reports
doc: The transmitters and receivers of a sensor that sends CAT015 reports.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "140"

items:
  "000":
    name: message_type
    title: Message Type
    doc: Which part of the configuration the record holds.
    bits: 8
    values: { 1: system_configuration, 2: transmitter_receiver_configuration }

  "010": { use: data_source }
  "015": { use: service_id }
  "140": { use: time_of_day }

  "200":
    name: report_period
    title: System Configuration Reporting Period
    doc: The time between configuration messages while nothing changes.
    bits: 8
    lsb: 1
    unit: s
    above: 1

  "300":
    name: pairs
    title: Pair Identification
    doc: The pairs of transmitter and receiver that CAT015 measurements refer to.
    repetitive:
      name: pair
      fixed:
        - { id: PID, name: pair_id, bits: 16 }
        - { id: TID, name: transmitter_id, bits: 16 }
        - { id: RID, name: receiver_id, bits: 16 }

  "400":
    use: surface_wgs84_position
    name: reference_position
    title: Position of the System Reference Point
    doc: The system's reference point in WGS-84.
  "405":
    name: reference_height
    title: Height of System Reference Point
    doc: Height of the system's reference point above mean sea level.
    bits: 16
    signed: true
    lsb: 1/4
    unit: m
    above: -8192
    below: 8192

  "410":
    name: transmitters
    title: Transmitter Properties
    doc: The position and timing of each transmitter channel.
    repetitive:
      name: transmitter
      fixed:
        - { id: TID, name: id, doc: Unique within the data source., bits: 16 }
        - { id: LAT, name: latitude, doc: Positive north of the equator., bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -90, max: 90 }
        - { id: LON, name: longitude, doc: Positive east of Greenwich., bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -180, below: 180 }
        - { id: ALT, name: altitude, doc: Above the WGS-84 ellipsoid., bits: 16, signed: true, lsb: 1/4, unit: m, above: -8192, below: 8192 }
        - { id: TTO, name: time_offset, doc: Relative to the reference transmitter of a single-frequency network., bits: 32, signed: true, lsb: 2, unit: ns }
        - { spare: 4 }
        - { id: ATO, name: time_offset_accuracy, doc: Standard deviation of the time offset., bits: 20, lsb: 1, unit: ns }
        - { id: PCI, name: parallel_index, doc: "In a single-frequency network, the index of the reference transmitter.", bits: 16 }

  "420":
    name: receivers
    title: Receiver Properties
    doc: The position of each receiver.
    repetitive:
      name: receiver
      fixed:
        - { id: RID, name: id, doc: Unique within the data source., bits: 16 }
        - { id: LAT, name: latitude, doc: Positive north of the equator., bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -90, max: 90 }
        - { id: LON, name: longitude, doc: Positive east of Greenwich., bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -180, below: 180 }
        - { id: ALT, name: altitude, doc: Above the WGS-84 ellipsoid., bits: 16, signed: true, lsb: 1/4, unit: m, above: -8192, below: 8192 }

  SP: { use: special_purpose }

uap: ["010", "015", "000", "140", "200", "300", "400", "405", "410", "420", SP]

rules:
  - id: one-record-per-block
    section: Part 1 2.4 §4.3.2.5
    text: In a category created after 2014, a data block holds a single record.
    one_record_per_block: report
