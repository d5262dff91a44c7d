category: 19
edition: "1.3"
date: 2010-12-01
basis: [asterix-specs, CroatiaControl]
title: Multilateration System Status Messages
doc: The health and reference point of a multilateration system whose targets are sent in CAT020.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "140"
  site_latitude: 600/LAT
  site_longitude: 600/LON
  site_height: "610"

items:
  "000":
    name: message_type
    title: Message Type
    doc: Why the record was sent.
    bits: 8
    values: { 1: start_of_update_cycle, 2: periodic_status, 3: event_status }
  "010": { use: data_source }
  "140": { use: time_of_day }
  "550":
    name: system_status
    title: System Status
    doc: The health of the system as a whole.
    fixed:
      - { id: NOGO, use: release_status }
      - { id: OVL, name: overloaded, flag: true }
      - { id: TSV, name: time_source_invalid, flag: true }
      - { id: TTF, name: test_target_failed, flag: true }
      - { spare: 3 }
  "551":
    name: processor_status
    title: Tracking Processor Detailed Status
    doc: Whether each of four tracking processors is active or on standby, and good or faulty. An unused one has both flags clear.
    fixed:
      - { id: TP1A, name: processor_1_active, flag: true }
      - { id: TP1B, name: processor_1_good, flag: true }
      - { id: TP2A, name: processor_2_active, flag: true }
      - { id: TP2B, name: processor_2_good, flag: true }
      - { id: TP3A, name: processor_3_active, flag: true }
      - { id: TP3B, name: processor_3_good, flag: true }
      - { id: TP4A, name: processor_4_active, flag: true }
      - { id: TP4B, name: processor_4_good, flag: true }
  "552":
    name: remote_sensors
    title: Remote Sensor Detailed Status
    doc: The equipment and health of each remote station.
    repetitive:
      name: remote_sensor
      fixed:
        - { id: RSI, name: id, doc: The station's number within the system., bits: 8 }
        - { spare: 1 }
        - { id: RS1090, name: has_1090_receiver, flag: true }
        - { id: TX1030, name: has_1030_transmitter, flag: true }
        - { id: TX1090, name: has_1090_transmitter, flag: true }
        - { id: RSS, name: good, doc: Clear when the station has a fault., flag: true }
        - { id: RSO, name: online, flag: true }
        - { spare: 2 }
  "553":
    name: reference_transponders
    title: Reference Transponder Detailed Status
    doc: The health of the transponders at known places.
    extended:
      - - { id: REFTR1, use: reference_transponder_health, name: transponder_1 }
        - { spare: 2 }
        - { id: REFTR2, use: reference_transponder_health, name: transponder_2 }
        - { spare: 1 }
      - - { id: REFTR3, use: reference_transponder_health, name: transponder_3 }
        - { spare: 2 }
        - { id: REFTR4, use: reference_transponder_health, name: transponder_4 }
        - { spare: 1 }
    then:
      id: MORE
      name: more_transponders
      title: Further Reference Transponders
      doc: The transponders from the fifth on, two to an entry.
      correction: The part repeats, as real systems send it and other definitions have it. asterix-specs ends at four transponders.
      fx: true
      repetitive:
        name: transponder_pair
        fixed:
          - { id: REFTRA, use: reference_transponder_health, name: first }
          - { spare: 2 }
          - { id: REFTRB, use: reference_transponder_health, name: second }
          - { spare: 1 }
  "600":
    use: precise_wgs84_position
    name: reference_position
    title: Position of the MLT System Reference Point
    doc: Latitude and longitude of the system's reference point.
  "610":
    name: reference_height
    title: Height of the MLT System Reference Point
    doc: Height of the system's reference point above mean sea level.
    bits: 16
    signed: true
    lsb: 1/4
    unit: m
    min: -8192
    max: 8192
  "620":
    name: geoid_undulation
    title: WGS-84 Undulation
    doc: Add this to the reference height to get the height above the WGS-84 ellipsoid.
    bits: 8
    signed: true
    lsb: 1
    unit: m
  RE: { use: reserved_expansion }
  SP: { use: special_purpose }
uap: [
  "010", "000", "140", "550", "551", "552", "553",
  "600", "610", "620", unused, unused, RE, SP,
]
