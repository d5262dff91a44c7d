category: 23
edition: "1.2"
date: 2009-03-01
basis: [asterix-specs]
title: CNS/ATM Ground Station and Service Status Reports
doc: The health of a ground station, such as an ADS-B receiver, and of the services that it provides.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "070"

items:
  "000":
    name: message_type
    title: Report Type
    doc: What the record reports.
    bits: 8
    values: { 1: ground_station_status, 2: service_status, 3: service_statistics }
  "010": { use: data_source }
  "015":
    name: service
    title: Service Type and Identification
    doc: The service that the record is about.
    fixed:
      - { id: SID, name: service_id, doc: The number that the service's target reports carry in I021/015., bits: 4 }
      - id: STYP
        name: kind
        bits: 4
        values:
          1: adsb_vdl_mode_4
          2: adsb_extended_squitter
          3: adsb_uat
          4: tisb_vdl_mode_4
          5: tisb_extended_squitter
          6: tisb_uat
          7: fisb_vdl_mode_4
          8: gras_vdl_mode_4
          9: multilateration
  "070": { use: time_of_day }
  "100":
    name: ground_station_status
    title: Ground Station Status
    doc: The health of the station as a whole.
    extended:
      - - { id: NOGO, name: no_go, doc: The station's data is not fit for operational use., flag: true }
        - { id: ODP, name: processor_overloaded, flag: true }
        - { id: OXT, name: transmission_overloaded, doc: The link to the ground network cannot keep up., flag: true }
        - { id: MSC, name: monitoring_connected, doc: Also clear when the station does not know., flag: true }
        - { id: TSV, name: time_source_invalid, flag: true }
        - { id: SPO, name: spoofing_suspected, flag: true }
        - { id: RN, name: tracks_renumbered, doc: The track numbers of I021/161 have started afresh., flag: true }
      - - { id: GSSP, name: status_period, doc: Time between two ground station status reports., bits: 7, lsb: 1, unit: s, min: 1, max: 127 }
  "101":
    name: service_configuration
    title: Service Configuration
    doc: The class of the service and how often it reports.
    extended:
      - - { id: RP, name: report_period, doc: Time between two CAT021 reports of a target., bits: 8, lsb: 1/2, unit: s }
        - id: SC
          name: service_class
          bits: 3
          values: { 0: unknown, 1: { name: non_radar_airspace, doc: ADS-B where there is no radar cover (NRA). } }
        - { spare: 4 }
      - - { id: SSRP, name: status_period, doc: Time between two service status reports., bits: 7, lsb: 1, unit: s, min: 1, max: 127 }
  "110":
    name: service_status
    title: Service Status
    doc: The health of the service.
    extended:
      - - { spare: 4 }
        - { id: STAT, name: state, bits: 3, values: { 0: unknown, 1: failed, 2: disabled, 3: degraded, 4: normal, 5: initialising } }
  "120":
    name: service_statistics
    title: Service Statistics
    doc: Counts of the messages that the service has handled.
    repetitive:
      name: counter
      fixed:
        - id: TYPE
          name: kind
          doc: The messages that are counted. Codes from 20 on count received messages of one type.
          bits: 8
          values:
            0: unknown_received
            1: too_old_received
            2: failed_conversions
            3: total_received
            4: total_transmitted
            20: tisb_management
            21: basic
            22: high_dynamic
            23: full_position
            24: basic_ground
            25: trajectory_change_point
            26: utc_time
            27: data
            28: high_resolution
            29: aircraft_airborne
            30: aircraft_on_ground
            31: ground_vehicle
            32: two_slot_change_point
        - { id: REF, use: counting_start, name: since }
        - { spare: 7 }
        - { id: CV, name: count, bits: 32 }
  "200":
    name: operational_range
    title: Operational Range
    doc: How far out the station now works.
    special: { 255: or_more }
    bits: 8
    lsb: 1
    unit: NM
  RE: { use: reserved_expansion }
  SP: { use: special_purpose }
uap: [
  "010", "000", "015", "070", "100", "101", "200",
  "110", "120", unused, unused, unused, RE, SP,
]
