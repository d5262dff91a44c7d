category: 18
edition: "1.7"
date: 2015-11-08
basis: [asterix-specs]
title: Mode S Datalink Function Messages
doc: Messages between a Mode S interrogator and the ground systems that use its data link.

roles:
  sac: 036/SAC
  sic: 036/SIC
  seconds: "002"

items:
  "000":
    name: message_type
    title: Message Type
    doc: The request, reply or notice that the record carries.
    bits: 8
    values:
      0: associate_request
      1: associate_response
      2: release_request
      3: release_response
      4: abort_request
      5: keep_alive
      16: aircraft_report
      17: aircraft_command
      18: ii_code_change
      32: uplink_packet
      33: cancel_uplink_packet
      34: uplink_packet_ack
      35: downlink_packet
      38: { name: data_xon, doc: Resumes the flow of data. }
      39: { name: data_xoff, doc: Pauses the flow of data. }
      48: uplink_broadcast
      49: cancel_uplink_broadcast
      50: uplink_broadcast_ack
      52: downlink_broadcast
      64: { name: gicb_extraction, doc: Asks for a transponder register by ground-initiated Comm-B. }
      65: cancel_gicb_extraction
      66: gicb_extraction_ack
      67: gicb_response

  "001":
    name: outcome
    title: Result
    doc: What became of a request, and why.
    fixed:
      - id: CAUSE
        name: status
        bits: 4
        values:
          0: accepted
          1: rejected
          2: cancelled
          3: finished
          4: { name: delayed, doc: Held up but still valid. }
          5: in_progress
          6: { name: in_progress_alternate, doc: Published with the same meaning as code 5. }
      - id: DIAG
        name: diagnostic
        bits: 4
        values:
          0: none
          1: aircraft_exit
          2: wrong_aircraft_address
          3: cannot_process
          4: { name: insufficient_capability, doc: The data link capability is too low or has changed. }
          5: invalid_lv_field
          6: duplicate_request_number
          7: unknown_request_number
          8: t3_timer_expired
          9: delivery_timer_expired
          10: { name: uplink_disabled, doc: Stopped by an uplink command. }

  "002": { use: time_of_day }

  "004":
    name: ii_code
    title: II Code
    doc: The interrogator identifier before and after a change.
    fixed:
      - { id: PREVIOUSII, name: previous, doc: Equal to the current code if there was none before., bits: 4 }
      - { id: CURRENTII, name: current, bits: 4 }

  "005": { use: aircraft_address, title: Mode S Address }

  "006":
    name: aircraft_addresses
    title: Mode S Address List
    doc: The Mode S aircraft that the message concerns.
    repetitive: { use: aircraft_address }

  "007":
    name: data_link_command
    title: Aircraft Data Link Command
    doc: Starts or stops the flows of data to and from one aircraft.
    fixed:
      - { id: UM, name: apply_uplink, doc: "Act on the uplink command, which is otherwise ignored.", flag: true }
      - { id: DM, name: apply_downlink, doc: "Act on the downlink command, which is otherwise ignored.", flag: true }
      - { id: UC, name: stop_uplink, doc: "When clear, the command enables the uplink.", flag: true }
      - { id: DC, name: stop_downlink, doc: "When clear, the command enables the downlink.", flag: true }
      - { spare: 4 }

  "008":
    name: data_link_status
    title: Aircraft Data Link Status
    doc: Whether the interrogator may exchange frames with the aircraft.
    extended:
      - - { id: UDS, name: uplink_disabled_by_default, flag: true }
        - { id: DDS, name: downlink_disabled_by_default, flag: true }
        - { id: UCS, name: uplink_disabled, flag: true }
        - { id: DCS, name: downlink_disabled, flag: true }
        - { spare: 2 }
        - { id: EI, name: outside_coverage, doc: The aircraft is not in the interrogator's data link coverage., flag: true }
      - - { id: IC, name: locked, doc: Commands cannot change the current status or what aircraft reports hold., flag: true }
        - { spare: 6 }

  "009":
    name: report_request
    title: Aircraft Data Link Report Request
    doc: What the next aircraft report must hold.
    extended:
      - - { id: SR, name: data_link_status, flag: true }
        - { id: AR, name: communications_capability, flag: true }
        - { id: ER, name: capability_report, flag: true }
        - { id: FR, name: coverage_quality, flag: true }
        - { id: MR, name: coverage_quality_method, flag: true }
        - { id: PR, name: measured_position, flag: true }
        - { id: CR, name: cartesian_position, flag: true }
      - - { id: ID, name: aircraft_id, flag: true }
        - { id: MA, name: mode_3a, flag: true }
        - { id: SP, name: ground_speed, flag: true }
        - { id: HG, name: flight_level, flag: true }
        - { id: HD, name: heading, flag: true }
        - { spare: 2 }

  "010":
    name: communications_capability
    title: Transponder Communications Capability
    doc: The data link protocols that the transponder supports.
    fixed:
      - { spare: 5 }
      - { id: COM, use: communications }

  "011":
    name: capability_report
    title: Capability Report
    doc: The transponder's 56-bit report of its data link capability.
    bits: 56
    as: hex

  "012":
    name: coverage_quality
    title: Aircraft Coverage Quality Factor
    doc: How well the interrogator covers the aircraft.
    fixed:
      - { id: FS, name: on_ground, flag: true }
      - id: CQF
        name: factor
        doc: From 1 to 126, higher being better.
        bits: 7
        special: { 0: not_supported, 127: no_result }

  "013":
    name: coverage_quality_method
    title: Aircraft CQF Calculation Method
    doc: Selects the criteria from which the coverage quality is worked out.
    bits: 8

  "014": { use: measured_position, title: Aircraft Position in Polar Co-ordinates }
  "015": { use: radar_cartesian_position, name: cartesian_position, title: Aircraft Position in Cartesian Co-ordinates }

  "016":
    name: packet_number
    title: Packet Number
    doc: Ties an uplink packet to its acknowledgement.
    bits: 32

  "017":
    name: packet_numbers
    title: Packet Number List
    doc: Ties several uplink packets to their acknowledgements.
    repetitive: { name: packet_number, bits: 32 }

  "018":
    name: packet_properties
    title: Mode S Packet Properties
    doc: The kind and priority of an uplink packet.
    fixed:
      - { spare: 1 }
      - { id: PR, name: priority, doc: "Matters only on a switched virtual circuit, where 0 is low and 1 is high.", bits: 5 }
      - id: PT
        name: kind
        bits: 2
        values:
          0: { name: svc, doc: Switched virtual circuit. }
          1: { name: msp, doc: Mode S specific protocol. }
          2: route

  "019":
    name: packet
    title: Mode S Packet
    doc: The bytes of one Mode S subnetwork packet.
    explicit: data

  "020":
    name: broadcast_number
    title: Broadcast Number
    doc: Ties an uplink broadcast to its acknowledgement.
    bits: 32

  "021":
    name: broadcast_properties
    title: Broadcast Properties
    doc: How, where and for how long to broadcast.
    fixed:
      - { id: PRIORITY, name: priority, doc: A broadcast of higher priority can hold this one up., bits: 4 }
      - { id: POWER, name: power, bits: 4 }
      - { id: DURATION, name: duration, bits: 8, lsb: 1, unit: s }
      - { id: COVERAGE, name: sectors, doc: "A bit for each of 32 sectors, which are numbered clockwise from north.", bits: 32 }

  "022":
    name: broadcast_prefix
    title: Broadcast Prefix
    doc: The start of the broadcast interrogation, whose first five bits the interrogator fills in.
    fixed:
      - { spare: 5 }
      - { id: PREFIX, name: prefix, bits: 27 }

  "023":
    name: broadcast
    title: Uplink or Downlink Broadcast
    doc: The 56-bit Comm-A message to send, or the Comm-B message received.
    bits: 56
    as: hex

  "025":
    name: gicb_number
    title: GICB Number
    doc: Ties a request for a register to its acknowledgements and responses.
    bits: 32

  "027":
    name: register_number
    title: BDS Code
    doc: "The transponder register to read, as two hex digits: 0x40 is BDS 4,0."
    bits: 8

  "028":
    name: extraction_period
    title: GICB Extraction Periodicity
    doc: The time between readings of the register.
    bits: 16
    lsb: 1
    unit: s

  "029":
    name: register_contents
    title: GICB Extracted
    doc: The 56 bits that were read from the register.
    bits: 56
    as: hex

  "030":
    name: extraction_properties
    title: GICB Properties
    doc: When to read the register and where to send it.
    fixed:
      - { id: PRIORITY, name: priority, bits: 5 }
      - { spare: 3 }
      - { id: PC, name: strict_period, doc: The period must be kept exactly., flag: true }
      - { id: AU, name: asynchronous_update, doc: "Also send readings that were made for other reasons, outside the period.", flag: true }
      - { id: NE, name: no_extraction, doc: Make no periodic readings., flag: true }
      - id: RD
        name: reply_destination
        doc: The line on which readings are sent.
        bits: 2
        values: { 0: data_link, 1: surveillance, 2: both }
      - { spare: 3 }

  "031":
    name: packed_aircraft_id
    title: Aircraft Identity
    doc: The identification from register 2,0, as eight six-bit characters in one number.
    bits: 48

  "032":
    name: mode_3a
    title: Aircraft Mode A
    doc: The aircraft's Mode 3/A code.
    fixed:
      - { id: V, name: not_validated, flag: true }
      - { id: G, name: garbled, doc: "For Mode S, error correction was tried.", flag: true }
      - { id: L, name: smoothed, doc: The code was not read in the latest scan., flag: true }
      - { spare: 1 }
      - { id: MOD3A, name: code, bits: 12, as: octal }

  "033": { use: flight_level, title: Aircraft Height }

  "034":
    name: ground_speed
    title: Aircraft Speed
    doc: The tracker's speed of the aircraft over the ground.
    bits: 16
    lsb: 1/2^14
    unit: NM/s

  "035":
    name: heading
    title: Aircraft Heading
    doc: The tracker's heading, clockwise from true north at the aircraft.
    bits: 16
    lsb: 360/2^16
    unit: deg

  "036": { use: data_source }
  "037": { use: data_source, name: destination, title: Data Destination Identifier, doc: The node that the message is for. }

uap:
  ["036", "037", "000", "001", "005", "016", "017",
   "018", "019", "028", "030", "025", "027", "029",
   "002", "006", "007", "008", "009", "010", "011",
   "014", "015", "020", "021", "022", "023", "004",
   "031", "032", "033", "034", "035", "012", "013"]
