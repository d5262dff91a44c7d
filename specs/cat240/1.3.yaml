category: 240
edition: "1.3"
date: 2015-05-13
basis: [asterix-specs]
title: Radar Video Transmission
doc: Raw radar video, as runs of amplitude cells along a radial.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "140"

items:
  "000":
    name: message_type
    title: Message Type
    doc: Whether the record describes the stream or carries video.
    bits: 8
    values: { 1: video_summary, 2: video }

  "010": { use: data_source }

  "020":
    name: sequence_number
    title: Video Record Header
    doc: Counts video messages, so that a receiver can notice a loss.
    bits: 32

  "030":
    name: summary
    title: Video Summary
    doc: Free text about the stream.
    repetitive: { name: character, bits: 8, as: ascii }

  "040":
    name: header_nano
    title: Video Header Nano
    doc: Where the cells lie, with their duration in nanoseconds.
    fixed:
      - { id: STARTAZ, name: start_azimuth, bits: 16, lsb: 360/2^16, unit: deg, min: 0, below: 360 }
      - { id: ENDAZ, name: end_azimuth, bits: 16, lsb: 360/2^16, unit: deg, min: 0, below: 360 }
      - { id: STARTRG, name: start_range, doc: "Distance to the first cell, counted in cells.", bits: 32 }
      - id: CELLDUR
        name: cell_duration
        doc: "Round-trip time across one cell: its length is this times half the speed of light."
        bits: 32
        lsb: 1
        unit: ns

  "041":
    name: header_femto
    title: Video Header Femto
    doc: Where the cells lie, with their duration in femtoseconds.
    fixed:
      - { id: STARTAZ, name: start_azimuth, bits: 16, lsb: 360/2^16, unit: deg, min: 0, below: 360 }
      - { id: ENDAZ, name: end_azimuth, bits: 16, lsb: 360/2^16, unit: deg, min: 0, below: 360 }
      - { id: STARTRG, name: start_range, doc: "Distance to the first cell, counted in cells.", bits: 32 }
      - id: CELLDUR
        name: cell_duration
        doc: "Round-trip time across one cell: its length is this times half the speed of light."
        bits: 32
        lsb: 1
        unit: fs

  "048":
    name: cell_format
    title: Video Cells Resolution & Data Compression Indicator
    doc: How the cells' amplitudes are coded.
    fixed:
      - { id: C, name: compressed, doc: The sender and the receiver agree the method between themselves., flag: true }
      - { spare: 7 }
      - id: RES
        name: resolution
        doc: The width of one cell.
        bits: 8
        values: { 1: one_bit, 2: two_bits, 3: four_bits, 4: eight_bits, 5: sixteen_bits, 6: thirty_two_bits }

  "049":
    name: counts
    title: Video Octets & Video Cells Counters
    doc: How much of the video blocks is data rather than filling.
    fixed:
      - { id: NBVB, name: valid_octets, bits: 16 }
      - { id: NBCELLS, name: valid_cells, bits: 24 }

  "050":
    name: small_blocks
    title: Video Block Low Data Volume
    doc: The cells, nearest first, in blocks of 4 octets.
    repetitive: { name: small_block, bits: 32, as: hex }

  "051":
    name: medium_blocks
    title: Video Block Medium Data Volume
    doc: The cells, nearest first, in blocks of 64 octets.
    repetitive: { name: medium_block, bits: 512, as: hex }

  "052":
    name: large_blocks
    title: Video Block High Data Volume
    doc: The cells, nearest first, in blocks of 256 octets.
    repetitive: { name: large_block, bits: 2048, as: hex }

  "140": { use: time_of_day }
  RE: { use: reserved_expansion }
  SP: { use: special_purpose }

uap: ["010", "000", "020", "030", "040", "041", "048", "049", "050", "051", "052", "140", RE, SP]

rules:
  - id: items-by-type
    by: "000"
    types: [1, 2]
    table:
      "010": M M
      "020": X M
      "030": M X
      "040": X O
      "041": X O
      "048": X M
      "049": X M
      "050": X O
      "051": X O
      "052": X O
      "140": O O
  - id: message-type-required
    item: "000"
    severity: error
    text: Every record says which type of message it is.
    require: present(000)
  - id: header-required
    item: "040"
    severity: error
    text: A video message carries the nanosecond or the femtosecond header.
    when: 000 == video
    require: present(040) or present(041)
  - id: cells-required
    item: "050"
    severity: error
    text: A video message carries its cells in small, medium or large blocks.
    when: 000 == video
    require: present(050) or present(051) or present(052)
