category: 62
ref: "1.2"
date: 2011-06-01
basis: [asterix-specs]
title: Reserved Expansion Field of SDPS Track Messages
doc: The sensors behind a system track, and more about its motion and status.
compound:
  - id: CST
    name: sensors_with_local_tracks
    title: Contributing Sensors With Local Track Numbers
    doc: The sensors that feed the track and number it themselves.
    repetitive:
      name: sensor_with_local_track
      fixed:
        - { id: SAC, name: sac, title: System Area Code, bits: 8 }
        - { id: SIC, name: sic, title: System Identification Code, bits: 8 }
        - { spare: 4 }
        - { id: TYP, use: contributing_detection, name: detection }
        - { id: LTN, name: local_track_number, bits: 16 }
  - id: CSN
    name: sensors_without_local_tracks
    title: Contributing Sensors Without Local Track Numbers
    doc: The sensors that feed the track but give it no number.
    repetitive:
      name: sensor_without_local_track
      fixed:
        - { id: SAC, name: sac, title: System Area Code, bits: 8 }
        - { id: SIC, name: sic, title: System Identification Code, bits: 8 }
        - { spare: 4 }
        - { id: TYP, use: contributing_detection, name: detection }
  - id: TVS
    use: track_velocity
    name: system_velocity
    title: Calculated Track Velocity Relative to System Reference Point
    doc: Velocity on the system plane, whose y axis points north at the tracker's reference point.
  - id: STS
    name: track_status
    title: Supplementary Track Status
    doc: Status that I062/080 has no room for.
    extended:
      - - { id: FDR, name: flight_data_retained, doc: The flight plan was kept from a flight data system that is no longer active., flag: true }
        - { spare: 6 }
