category: 32
edition: "1.0"
date: 2017-08-04
basis: text
title: Miniplan Reports to an SDPS
doc: Short flight plans, tied to tracks, that a flight plan processing system (FPPS) or another tracker sends to a tracker (SDPS).

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "020"

items:
  "010":
    use: data_source
    name: server
    title: Server Identification Tag
    doc: The tracker, which is the receiver of a message from an FPPS and the sender of one from an SDPS.
    section: 5.2.1

  "015":
    name: user_number
    title: User Number
    doc: The number under which the sending FPPS, or the receiving SDPS, is registered with the server.
    section: 5.2.2
    bits: 16

  "018":
    use: data_source
    title: Data Source Identification Tag
    doc: The FPPS where the plan first came from.
    section: 5.2.3

  "020":
    use: time_of_day
    title: Time of ASTERIX Report Generation
    doc: When the report was put together, which may be before it was sent.
    section: 5.2.5

  "035":
    name: message_type
    title: Type of Message
    doc: What the receiver is asked to do with the plan.
    section: 5.2.6
    fixed:
      - id: FAMILY
        name: family
        doc: The group of messages.
        bits: 4
        values:
          1: { name: flight_plan, doc: Information from a flight plan processing system. }
      - id: NATURE
        name: nature
        doc: The message within its family. The names hold for the flight plan family.
        bits: 4
        values:
          1: { name: initial_correlation, doc: Ties a plan to a track. }
          2: update
          3: end_of_correlation
          4: cancellation
          5: retained

  "040":
    name: track_number
    title: Track Number
    doc: The track that the plan belongs to, in a message from an FPPS.
    section: 5.2.7
    bits: 16

  "050":
    name: composed_track_numbers
    title: Composed Track Number
    doc: The track's number in each co-operating tracker, the master first, in a message from an SDPS.
    section: 5.2.8
    correction: Three-octet parts repeat for as long as FX is set, as section 5.2.8 of edition 1.0 has it. asterix-specs stops at the first part and so loses the slave track numbers.
    fx: true
    repetitive:
      name: unit_track
      fixed:
        - { id: SUI, name: unit, doc: The tracker., bits: 8 }
        - { id: STN, name: track_number, doc: The number that this tracker uses., bits: 15 }

  "060": { use: mode_3a_code, name: mode_3a, title: Track Mode 3/A, doc: The Mode 3/A code of the track., section: 5.2.9 }

  "400": { use: flight_plan_callsign, name: callsign, section: 5.2.10 }

  "410":
    name: plan_number
    title: Plan Number
    doc: The key of the flight plan within its FPPS.
    section: 5.2.11
    bits: 16

  "420":
    name: flight_category
    title: Flight Category
    doc: The kind of traffic, its flight rules, and a sub-category that each system defines for itself.
    section: 5.2.12
    fixed:
      - { id: GATOAT, use: air_traffic_kind, name: traffic }
      - { id: FR1FR2, use: flight_rules }
      - { id: SP3, name: subcategory_3, doc: Highest bit of the sub-category., flag: true }
      - { id: SP2, name: subcategory_2, doc: Middle bit of the sub-category., flag: true }
      - { id: SP1, name: subcategory_1, doc: Lowest bit of the sub-category., flag: true }
      - { spare: 1 }

  "430": { use: aircraft_type, section: 5.2.13 }
  "435": { use: wake_turbulence_category, section: 5.2.14 }
  "440": { use: aerodrome, name: departure, title: Departure Aerodrome, section: 5.2.15 }
  "450": { use: aerodrome, name: destination, title: Destination Aerodrome, section: 5.2.16 }

  "460":
    name: allocated_codes
    title: Allocated SSR Codes
    doc: The Mode 3/A codes that the flight is to use, one after the other.
    section: 5.2.17
    repetitive:
      name: allocated_code
      doc: A code as its four octal digits, from the left.
      fixed:
        - { spare: 4 }
        - { id: OCT1, name: digit_1, bits: 3 }
        - { id: OCT2, name: digit_2, bits: 3 }
        - { id: OCT3, name: digit_3, bits: 3 }
        - { id: OCT4, name: digit_4, bits: 3 }

  "480": { use: cleared_flight_level, section: 5.2.18 }

  "490": { use: controller_position, name: control_position, title: Current Control Position, section: 5.2.19 }

  "500":
    name: supplementary_data
    title: Supplementary Flight Data
    doc: Further details of the flight that ground systems know.
    section: 5.2.20
    compound:
      - { id: IFI, use: ifps_flight_id }
      - id: RVP
        name: rvsm_and_priority
        title: RVSM & Flight Priority
        doc: The flight's RVSM approval and its priority.
        fixed:
          - { spare: 5 }
          - { id: RVSM, use: rvsm_approval, name: rvsm }
          - { id: HPR, name: high_priority, flag: true }
      - { id: RDS, use: runway_designation, name: runway }
      - { id: TOD, use: flight_times, name: times }
      - { id: AST, use: aircraft_stand, name: stand }
      - { id: STS, use: stand_status }
      - { id: SID, use: standard_departure }
      - { id: STAR, use: standard_arrival }

  RE: { use: reserved_expansion, section: "5.3" }

uap: [
  "010", "015", "018", "035", "020", "040", "050",
  "060", "400", "410", "420", "440", "450", "480",
  "490", "430", "435", "460", "500", unused, RE,
]

rules:
  - id: server-required
    item: "010"
    severity: error
    section: 5.2.1
    text: Every record names the server.
    require: present(010)
  - id: source-expected
    item: "018"
    severity: warning
    section: 5.2.6
    text: Every record names the FPPS that the plan came from, although section 5.2.3 lets a sender leave it out.
    require: present(018)
  - id: time-required
    item: "020"
    severity: error
    section: 5.2.5
    text: Every record carries the time at which it was made.
    require: present(020)
  - id: time-within-day
    item: "020"
    severity: warning
    section: 5.2.5
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(020)
    require: 020 < 86400
  - id: message-type-required
    item: "035"
    severity: error
    section: 5.2.6
    text: Every record states its type.
    require: present(035)

  # A record does not say whether an FPPS or an SDPS sent it, but either sends exactly one of the two items.
  - id: track-number-required
    item: "040"
    severity: error
    section: 5.2.7
    text: A record names its track, in I032/040 from an FPPS or in I032/050 from an SDPS.
    require: present(040) or present(050)
  - id: one-track-number
    item: "050"
    severity: error
    section: 5.2.6
    text: I032/040 and I032/050 are never sent together.
    require: not (present(040) and present(050))

  # Section 5.2.10 wants I032/400 in every record. The table is the more specific, so it holds.
  - id: items-by-type
    section: 5.2.6
    when: 035/FAMILY == flight_plan
    by: 035/NATURE
    types: [1, 2, 3, 4, 5]
    table:
      "015": O O O O O
      "060": O O X X X
      "400": O O X X X
      "410": O O X X X
      "420": O O X X X
      "430": O O X X X
      "435": O O X X X
      "440": O O X X X
      "450": O O X X X
      "460": O O X X X
      "480": O O X X X
      "490": O O X X X
      "500": O O X X X

  - id: one-to-five-codes
    item: "460"
    severity: error
    section: "5.3"
    text: The list holds one to five codes.
    when: present(460)
    require: count(460) >= 1 and count(460) <= 5

  # The text allows only letters in aircraft types and runways, which A320 and 25L belie.
  - id: callsign-characters
    item: "400"
    severity: error
    section: 5.2.10
    text: The callsign holds capitals and digits, from the left, and then spaces.
    when: present(400)
    require: chars(400, "A-Z0-9")
  - id: aircraft-type-characters
    item: "430"
    severity: error
    section: 5.2.13
    text: The aircraft type holds capitals and digits, from the left, and then spaces.
    when: present(430)
    require: chars(430, "A-Z0-9")
  - id: departure-characters
    item: "440"
    severity: error
    section: 5.2.15
    text: The departure aerodrome is four capitals.
    when: present(440)
    require: chars(440, "A-Z") and count(440) == 4
  - id: destination-characters
    item: "450"
    severity: error
    section: 5.2.16
    text: The destination aerodrome is four capitals.
    when: present(450)
    require: chars(450, "A-Z") and count(450) == 4
  - id: runway-characters
    item: 500/RDS
    severity: error
    section: 5.2.20
    text: Each character of the runway is a capital, a digit or a space.
    when: present(500/RDS)
    require: chars(500/RDS/NU1, "A-Z0-9") and chars(500/RDS/NU2, "A-Z0-9") and chars(500/RDS/LTR, "A-Z0-9")
  - id: stand-characters
    item: 500/AST
    severity: error
    section: 5.2.20
    text: The stand holds capitals and digits, from the left, and then spaces.
    when: present(500/AST)
    require: chars(500/AST, "A-Z0-9")
  - id: sid-characters
    item: 500/SID
    severity: error
    section: 5.2.20
    text: The standard departure holds letters and digits, from the left, and then spaces.
    when: present(500/SID)
    require: chars(500/SID, "A-Za-z0-9")
  - id: star-characters
    item: 500/STAR
    severity: error
    section: 5.2.20
    text: The standard arrival holds letters and digits, from the left, and then spaces.
    when: present(500/STAR)
    require: chars(500/STAR, "A-Za-z0-9")
