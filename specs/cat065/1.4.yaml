category: 65
edition: "1.4"
date: 2014-08-07
basis: [asterix-specs]
title: SDPS Service Status Reports
doc: The state of a tracker (surveillance data processing system, SDPS) and of the track services that it sends.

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
    values: { 1: sdps_status, 2: end_of_batch, 3: service_status }
  "010": { use: data_source }
  "015": { use: service_id }
  "020":
    name: batch_number
    title: Batch Number
    doc: Which batch of tracks has just ended, counted from 0 in each update cycle.
    bits: 8
  "030": { use: time_of_day, title: Time of Message }
  "040":
    name: sdps_status
    title: SDPS Configuration and Status
    doc: The health of the tracker, and which of its instances is in use.
    fixed:
      - { id: NOGO, name: state, bits: 2, values: { 0: operational, 1: degraded, 2: not_connected, 3: unknown } }
      - { id: OVL, name: overloaded, flag: true }
      - { id: TSV, name: time_source_invalid, flag: true }
      - { id: PSS, name: selected_system, bits: 2, values: { 0: not_applicable, 1: sdps_1, 2: sdps_2, 3: sdps_3 } }
      - { id: STTN, name: renumbering_toggle, doc: Flips each time track numbers start afresh; only a change has a meaning., flag: true }
      - { spare: 1 }
  "050":
    name: service_status
    title: Service Status Report
    doc: An event in the life of a track service.
    bits: 8
    values:
      1: degraded
      2: degradation_ended
      3: main_radar_out_of_service
      4: interrupted_by_operator
      5: interrupted_by_contingency
      6: { name: ready_for_restart, doc: The contingency is over. }
      7: ended_by_operator
      8: main_radar_failed
      9: restarted_by_operator
      10: main_radar_operational
      11: main_radar_degraded
      12: { name: continuity_interrupted, doc: The link to a neighbouring unit is down. }
      13: continuity_restarted
      14: synchronised_on_backup_radar
      15: synchronised_on_main_radar
      16: { name: all_radars_failed, doc: Neither the main radar nor a backup is working. }
  RE: { use: reserved_expansion }
  SP: { use: special_purpose }
uap: [
  "010", "000", "015", "030", "020", "040", "050",
  unused, unused, unused, unused, unused, RE, SP,
]
