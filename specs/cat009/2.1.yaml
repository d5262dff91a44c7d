category: 9
edition: "2.1"
date: 2014-10-22
basis: [asterix-specs]
title: Composite Weather Reports
doc: Precipitation merged from several radars, as vectors. Distances are raw counts whose scale comes with the start of each picture.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "070"

items:
  "000":
    name: message_type
    title: Message Type
    doc: Which part of a weather picture the record holds.
    bits: 8
    values: { 2: cartesian_vector, 253: intermediate_update_step, 254: start_of_picture, 255: end_of_picture }

  "010": { use: data_source }

  "020":
    name: vector_qualifier
    title: Vector Qualifier
    doc: What the record's vectors have in common.
    extended:
      - - { id: ORG, use: coordinate_system, name: coordinates }
        - { id: I, name: intensity, doc: Level of precipitation., bits: 3 }
        - { id: S, use: shading_orientation, name: orientation }

  "030":
    name: cartesian_vectors
    title: Sequence of Cartesian Vectors
    doc: Stretches of precipitation by start and length, in units of 2^(f-6) NM for the picture's scaling factor f.
    repetitive:
      name: cartesian_vector
      fixed:
        - { id: X, name: x, bits: 16, signed: true }
        - { id: Y, name: y, bits: 16, signed: true }
        - { id: L, name: length, bits: 16 }

  "060":
    name: synchronisation
    title: Synchronisation/Control Signal
    doc: How far the update of the picture has come.
    extended:
      - - { id: SN, name: step_number, bits: 6 }
        - { spare: 1 }

  "070": { use: time_of_day }
  "080": { use: weather_processing_status, name: processing_status }

  "090":
    name: radars
    title: Radar Configuration and Status
    doc: The state of each radar that is in operation.
    repetitive:
      name: radar
      fixed:
        - { id: SAC, name: sac, doc: System Area Code of the radar., bits: 8 }
        - { id: SIC, name: sic, doc: System Identification Code of the radar., bits: 8 }
        - { spare: 3 }
        - { id: CP, name: circular_polarization, flag: true }
        - { id: WO, name: weather_channel_overloaded, flag: true }
        - { id: R, name: reduction_step, doc: The step of load shedding that the radar applies., bits: 3 }

  "100":
    name: picture_size
    title: Vector Count
    doc: How many vectors the finished picture holds.
    bits: 16

uap: ["010", "000", "020", "030", "060", "070", "080", "090", "100"]
