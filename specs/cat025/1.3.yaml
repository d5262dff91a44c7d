category: 25
edition: "1.3"
date: 2020-04-27
basis: text
title: CNS/ATM Ground System Status Reports
doc: The health of a ground system, its services and its components, and counts of the messages it has handled.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "070"

items:
  "000":
    name: message_type
    title: Report Type
    doc: What the report is about, and what made the system send it.
    section: 5.2.1
    fixed:
      - id: RTYP
        name: kind
        doc: Decides which items the report holds.
        bits: 7
        values: { 1: service_and_system_status, 2: component_status, 3: service_statistics }
      - { id: RG, name: event_driven, doc: Sent because something changed; clear in a periodic report., flag: true }

  "010": { use: data_source, doc: The ground system that sends the report., section: 5.2.2 }

  "015": { use: service_id, doc: The number that the system has given to the service reported on., section: 5.2.3 }

  "020":
    name: service_designator
    title: Service Designator
    doc: A readable name for the service, such as WAM.
    section: 5.2.4
    bits: 48
    as: icao

  "070": { use: time_of_day, section: 5.2.5 }

  "100":
    name: status
    title: System and Service Status
    doc: Whether the service works, and whether its data may be used.
    section: 5.2.6
    extended:
      - - id: NOGO
          name: no_go
          doc: The data is not released for operational use, whatever the health of the system.
          flag: true
        - id: OPS
          name: service_mode
          bits: 2
          values:
            0: operational
            1: { name: standby, doc: "Running, but not the one in use." }
            2: maintenance
        - id: SSTAT
          name: overall_state
          doc: System and service together. With the next part, the worse of its two states.
          bits: 4
          values: { 0: running, 1: failed, 2: degraded, 3: undefined }
      - - { spare: 1 }
        - id: SYSTAT
          name: system_state
          doc: The equipment alone. Undefined counts as failed in the overall state.
          bits: 3
          values: { 0: running, 1: failed, 2: degraded, 3: undefined }
        - id: SESTAT
          name: service_state
          doc: The performance of the service alone. Undefined counts as failed in the overall state.
          bits: 3
          values: { 0: ok, 1: failed, 2: degraded, 3: undefined }

  "105":
    name: error_codes
    title: System and Service Error Codes
    doc: Why the system or the service is not running normally.
    section: 5.2.7
    repetitive:
      name: error_code
      doc: Codes from 32 are the manufacturer's own, and decode as unlisted.
      bits: 8
      values:
        0: { name: no_error, doc: A sender must leave this code out. }
        1: { name: undefined, doc: An error that has no code of its own. }
        2: { name: time_source_invalid, doc: The clock is neither synchronised nor close enough to UTC. }
        3: time_source_coasting
        4: track_numbering_restarted
        5: processor_overload
        6: { name: communications_overload, doc: The ground data interface is overloaded. }
        7: stopped_by_operator
        8: { name: built_in_test_failed, doc: The continuous built-in test (CBIT) failed. }
        9: test_target_failure

  "120":
    name: components
    title: Component Status
    doc: The state of individual parts of the system.
    section: 5.2.8
    repetitive:
      name: component
      fixed:
        - { id: CID, name: id, doc: Chosen by the implementation., bits: 16, special: { 65535: every_component } }
        - id: ERRC
          name: error_code
          doc: Codes from 16 are the manufacturer's own, and decode as unlisted.
          bits: 6
          values:
            0: no_error
            1: { name: undefined, doc: An error that has no code of its own. }
        - { id: CS, name: state, bits: 2, values: { 0: running, 1: failed, 2: maintenance } }

  "140":
    name: statistics
    title: Service Statistics
    doc: Counts of the messages that the service has handled.
    section: 5.2.9
    repetitive:
      name: counter
      fixed:
        - id: TYPE
          name: kind
          doc: Which messages are counted. Codes from 20 are the implementation's own, and decode as unlisted.
          bits: 8
          values:
            0: unknown_received
            1: too_old_received
            2: failed_conversions
            3: total_received
            4: total_transmitted
        - { id: REF, use: counting_start, name: since }
        - { spare: 7 }
        - { id: COUNT, name: count, bits: 32 }

  "200":
    name: message_id
    title: Message Identification
    doc: A number by which a receiver can drop the copies that redundant links deliver; it need not ascend.
    section: 5.2.10
    bits: 24

  "600":
    name: reference_position
    title: Position of the System Reference Point
    doc: Where the system's reference point lies in WGS-84.
    section: 5.2.11
    fixed:
      - id: LAT
        name: latitude
        doc: Positive to the north.
        bits: 32
        signed: true
        lsb: 180/2^32
        unit: deg
        min: -90
        below: 90
      - id: LON
        name: longitude
        doc: Positive to the east.
        correction: The LSB is 360/2^32 degrees, as edition 1.3 gives it. With the 180/2^32 of asterix-specs no longitude beyond 90 degrees could be sent.
        bits: 32
        signed: true
        lsb: 360/2^32
        unit: deg
        min: -180
        below: 180

  "610":
    name: reference_height
    title: Height of the System Reference Point
    doc: How far the system's reference point lies above mean sea level.
    section: 5.2.12
    bits: 16
    signed: true
    lsb: 1/4
    unit: m
    min: -8192
    max: 8191.75

  SP: { use: special_purpose, section: "5.3" }

uap: ["010", "000", "200", "015", "020", "070", "100", "105", "120", "140", SP, "600", "610", unused]

rules:
  - { id: one-record-per-block, section: 4.5.2, text: A data block holds a single report., one_record_per_block: true }

  # The three items that every report type needs stand outside the table, which cannot apply without I025/000.
  - id: message-type-required
    item: "000"
    severity: error
    section: 5.2.1
    text: Every report states its type.
    require: present(000)
  - id: source-required
    item: "010"
    severity: error
    section: 5.2.1
    text: Every report names its source.
    require: present(010)
  - id: time-required
    item: "070"
    severity: error
    section: 5.2.1
    text: Every report carries the time of day.
    require: present(070)

  - id: items-by-type
    section: 5.2.1
    by: 000/RTYP
    types: [1, 2, 3]
    table:
      "015": M X M
      "020": O X O
      "100": O X X
      "105": O X X
      "120": O M X
      "140": X X M
      "200": O O O
      "600": O O X
      "610": O O X

  - id: time-within-day
    item: "070"
    severity: warning
    section: 5.2.5
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(070)
    require: 070 < 86400

  - id: overall-state-running
    item: 100/SSTAT
    severity: error
    section: 5.2.6
    text: The overall state is running when the system runs and the service is OK.
    when: 100/SYSTAT == running and 100/SESTAT == ok
    require: 100/SSTAT == running
  - id: overall-state-degraded
    item: 100/SSTAT
    severity: error
    section: 5.2.6
    text: The overall state is degraded when the system or the service is, and neither is worse.
    when: (100/SYSTAT == degraded and 100/SESTAT in [ok, degraded]) or (100/SYSTAT == running and 100/SESTAT == degraded)
    require: 100/SSTAT == degraded
  - id: overall-state-failed
    item: 100/SSTAT
    severity: error
    section: 5.2.6
    text: The overall state is failed when the system or the service is failed or undefined.
    # The standard's table has no row for the reserved states, 4 to 7.
    when: (100/SYSTAT in [failed, undefined] or 100/SESTAT in [failed, undefined]) and 100/SYSTAT <= 3 and 100/SESTAT <= 3
    require: 100/SSTAT == failed

  - id: no-zero-error-code
    item: "105"
    severity: error
    section: 5.2.7
    text: Error code 0 is never sent.
    require: not 105 == no_error

  - id: height-needs-position
    item: "610"
    severity: error
    section: 5.2.12
    text: The height of the reference point is sent only with its position.
    when: present(610)
    require: present(600)
