category: 8
edition: "1.2"
date: 2014-08-24
basis: [asterix-specs]
title: Monoradar Derived Weather Information
doc: Precipitation seen by one radar, as vectors or contours. Distances are raw counts whose scale comes with the start of each picture.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "090"

items:
  "000":
    name: message_type
    title: Message Type
    doc: Which part of a weather picture the record holds.
    bits: 8
    values:
      1: polar_vector
      2: { name: cartesian_vector, doc: Given by a start point and a length. }
      3: contour
      4: { name: end_point_vector, doc: Given by a start point and an end point. }
      254: start_of_picture
      255: end_of_picture

  "010": { use: data_source }

  "020":
    name: vector_qualifier
    title: Vector Qualifier
    doc: What the record's vectors have in common.
    extended:
      - - { id: ORG, use: coordinate_system, name: coordinates }
        - { id: I, name: intensity, doc: Level of precipitation., bits: 3 }
        - { id: S, use: shading_orientation, name: orientation }
      - - { spare: 5 }
        - { id: TST, name: test_vector, flag: true }
        - { id: ER, name: error, doc: The radar met an error., flag: true }

  "034":
    name: polar_vectors
    title: Sequence of Polar Vectors in SPF Notation
    doc: Radial stretches of precipitation, with ranges scaled by the picture's scaling factor.
    repetitive:
      name: polar_vector
      fixed:
        - { id: STR, name: start_range, doc: A raw count. Take its scale from the standard or the sender., bits: 8 }
        - { id: ENDR, name: end_range, doc: A raw count. Take its scale from the standard or the sender., bits: 8 }
        - { id: AZ, name: azimuth, bits: 16, lsb: 360/2^16, unit: deg }

  "036":
    name: cartesian_vectors
    title: Sequence of Cartesian Vectors in SPF Notation
    doc: Stretches of precipitation by start and length, in units of 2^(f-6) NM for the picture's scaling factor f.
    repetitive:
      name: cartesian_vector
      fixed:
        - { id: X, name: x, bits: 8, signed: true }
        - { id: Y, name: y, bits: 8, signed: true }
        - { id: LENGTH, name: length, bits: 8 }

  "038":
    name: end_point_vectors
    title: Sequence of Weather Vectors in SPF Notation
    doc: Stretches of precipitation by start and end, in units of 2^(f-6) NM for the picture's scaling factor f.
    repetitive:
      name: end_point_vector
      fixed:
        - { id: X1, name: start_x, bits: 8, signed: true }
        - { id: Y1, name: start_y, bits: 8, signed: true }
        - { id: X2, name: end_x, bits: 8, signed: true }
        - { id: Y2, name: end_y, bits: 8, signed: true }

  "040":
    name: contour
    title: Contour Identifier
    doc: The contour that the record's points belong to.
    fixed:
      - { id: ORG, use: coordinate_system, name: coordinates }
      - { id: I, name: intensity, doc: Level of precipitation., bits: 3 }
      - { spare: 2 }
      - id: FSTLST
        name: part
        doc: Where this record falls among those of the contour.
        bits: 2
        values: { 0: middle, 1: last, 2: first, 3: whole }
      - { id: CSN, name: serial_number, doc: Unique within one update cycle., bits: 8 }

  "050":
    name: contour_points
    title: Sequence of Contour Points in SPF Notation
    doc: Points along the contour, in units of 2^(f-6) NM for the picture's scaling factor f.
    repetitive:
      name: contour_point
      fixed:
        - { id: X1, name: x, bits: 8, signed: true }
        - { id: Y1, name: y, bits: 8, signed: true }

  "090": { use: time_of_day }
  "100": { use: weather_processing_status, name: processing_status }
  "110": { use: station_configuration }

  "120":
    name: picture_size
    title: Total Number of Items Constituting One Weather Picture
    doc: How many vectors or contour points the finished picture holds.
    bits: 16

  SP: { use: special_purpose }

uap: ["010", "000", "020", "036", "034", "040", "050", "090", "100", "110", "120", "038", SP, RFS]
