category: 34
edition: "1.26"
date: 2000-11-01
basis: text
title: Transmission of Monoradar Service Messages
doc: A radar's antenna timing, status and filters, sent beside its CAT048 target reports.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "030"
  site_latitude: 120/LAT
  site_longitude: 120/LON
  site_height: 120/HGT

items:
  "000":
    name: message_type
    title: Message Type
    doc: The event that the record reports.
    section: 5.2.1
    bits: 8
    values: { 1: north_marker, 2: sector_crossing, 3: geographical_filtering, 4: jamming_strobe }

  "010": { use: data_source, section: 5.2.2 }
  "020": { use: sector_azimuth, section: 5.2.3 }
  "030": { use: time_of_day, section: 5.2.4 }
  "041": { use: antenna_rotation_period, section: 5.2.5 }

  "050":
    name: system_status
    title: System Configuration and Status
    doc: Which chains and channels are in use, and their health.
    section: 5.2.6
    compound:
      - id: COM
        name: common
        doc: State of the station as a whole.
        fixed:
          - { id: NOGO, name: no_go, doc: The data must not be used operationally., flag: true }
          - { id: RDPC, use: processing_chain, name: chain }
          - { id: RDPR, name: processor_reset, doc: "The chain has restarted, so track numbers start afresh.", flag: true }
          - { id: OVLRDP, name: processor_overloaded, flag: true }
          - { id: OVLXMT, name: transmission_overloaded, flag: true }
          - { id: MSC, name: monitoring_disconnected, flag: true }
          - { id: TSV, name: time_source_invalid, flag: true }
          - { spare: 1 }
      - unused
      - unused
      - id: PSR
        name: psr
        doc: State of the primary radar.
        fixed:
          - { id: ANT, use: radar_antenna, name: antenna }
          - id: CHAB
            name: channel
            doc: The channels in use.
            bits: 2
            values:
              0: none
              1: channel_a
              2: channel_b
              3: { name: diversity, doc: Both channels at once. }
          - { id: OVL, name: overloaded, flag: true }
          - { id: MSC, name: monitoring_disconnected, flag: true }
          - { spare: 3 }
      - id: SSR
        name: ssr
        doc: State of the secondary radar.
        fixed:
          - { id: ANT, use: radar_antenna, name: antenna }
          - { id: CHAB, use: secondary_radar_channel, name: channel }
          - { id: OVL, name: overloaded, flag: true }
          - { id: MSC, name: monitoring_disconnected, flag: true }
          - { spare: 3 }
      - id: MDS
        name: mode_s
        doc: State of the Mode S sensor.
        fixed:
          - { id: ANT, use: radar_antenna, name: antenna }
          - { id: CHAB, use: secondary_radar_channel, name: channel }
          - { id: OVLSUR, name: surveillance_overloaded, flag: true }
          - { id: MSC, name: monitoring_disconnected, flag: true }
          - id: SCF
            name: coordination_channel
            doc: The channel that co-ordinates with other stations.
            bits: 1
            values: { 0: channel_a, 1: channel_b }
          - id: DLF
            name: data_link_channel
            doc: The channel that serves the data link.
            bits: 1
            values: { 0: channel_a, 1: channel_b }
          - { id: OVLSCF, name: coordination_overloaded, flag: true }
          - { id: OVLDLF, name: data_link_overloaded, flag: true }
          - { spare: 7 }

  "060":
    name: processing_mode
    title: System Processing Mode
    doc: The processing options that applied in the last antenna turn.
    section: 5.2.7
    compound:
      - id: COM
        name: common
        doc: Load shedding in the station as a whole.
        fixed:
          - { spare: 1 }
          - { id: REDRDP, use: reduction_step, name: processor_reduction }
          - { id: REDXMT, use: reduction_step, name: transmission_reduction }
          - { spare: 1 }
      - unused
      - unused
      - id: PSR
        name: psr
        doc: Options of the primary radar.
        fixed:
          - { id: POL, name: polarization, bits: 1, values: { 0: linear, 1: circular } }
          - { id: REDRAD, use: reduction_step, name: reduction }
          - id: STC
            name: stc_map
            doc: The sensitivity time control map that is selected.
            bits: 2
            values: { 0: map_1, 1: map_2, 2: map_3, 3: map_4 }
          - { spare: 2 }
      - id: SSR
        name: ssr
        doc: Options of the secondary radar.
        fixed:
          - { id: REDRAD, use: reduction_step, name: reduction }
          - { spare: 5 }
      - id: MDS
        name: mode_s
        doc: Options of the Mode S sensor.
        fixed:
          - { id: REDRAD, use: reduction_step, name: reduction }
          - { id: CLU, name: clustered, doc: The station works as part of a cluster rather than on its own., flag: true }
          - { spare: 4 }

  "070":
    name: message_counts
    title: Message Count Values
    doc: How many messages of each kind the last full antenna turn produced.
    section: 5.2.8
    repetitive:
      name: message_count
      fixed:
        - id: TYP
          name: kind
          doc: What was counted.
          bits: 5
          values:
            0: misses
            1: single_psr
            2: { name: single_ssr, doc: Without Mode S. }
            3: { name: ssr_and_psr, doc: Without Mode S. }
            4: mode_s_all_call
            5: mode_s_roll_call
            6: mode_s_all_call_and_psr
            7: mode_s_roll_call_and_psr
            8: weather_filter
            9: jamming_strobe_filter
            10: psr_filter
            11: { name: secondary_filter, doc: SSR and Mode S data. }
            12: { name: combined_filter, doc: SSR or Mode S data combined with PSR. }
            13: { name: enhanced_filter, doc: Enhanced surveillance data. }
            14: { name: psr_enhanced_filter, doc: PSR and enhanced surveillance data. }
            15: { name: outside_prime_area_filter, doc: "PSR and enhanced surveillance data, and secondary data outside the area of prime interest." }
            16: { name: psr_enhanced_secondary_filter, doc: "PSR, enhanced surveillance and all secondary data." }
        - { id: COUNT, name: count, bits: 11 }

  "090":
    name: collimation_error
    title: Collimation Error
    doc: Mean offset of primary positions from the secondary positions of the same targets.
    section: 5.2.9
    fixed:
      - { id: RNG, name: range, bits: 8, signed: true, lsb: 1/128, unit: NM }
      - { id: AZM, name: azimuth, bits: 8, signed: true, lsb: 360/2^14, unit: deg }

  "100":
    name: polar_window
    title: Generic Polar Window
    doc: The area that a filter or a strobe covers.
    section: 5.2.10
    fixed:
      - { id: RHOST, name: rho_start, bits: 16, lsb: 1/256, unit: NM, max: 256 }
      - { id: RHOEND, name: rho_end, bits: 16, lsb: 1/256, unit: NM, max: 256 }
      - { id: THETAST, name: theta_start, bits: 16, lsb: 360/2^16, unit: deg }
      - { id: THETAEND, name: theta_end, bits: 16, lsb: 360/2^16, unit: deg }

  "110":
    name: data_filter
    title: Data Filter
    doc: The data that the radar suppresses, inside the polar window if one is sent and everywhere otherwise.
    section: 5.2.11
    bits: 8
    values:
      0: invalid
      1: weather
      2: jamming_strobe
      3: psr
      4: { name: secondary, doc: SSR and Mode S data. }
      5: { name: combined, doc: SSR or Mode S data combined with PSR. }
      6: { name: enhanced, doc: Enhanced surveillance data. }
      7: { name: psr_enhanced, doc: PSR and enhanced surveillance data. }
      8: { name: outside_prime_area, doc: "PSR and enhanced surveillance data, and secondary data outside the area of prime interest." }
      9: { name: psr_enhanced_secondary, doc: "PSR, enhanced surveillance and all secondary data." }

  "120":
    name: source_position
    title: 3D-Position Of Data Source
    doc: Where the radar stands, in WGS-84.
    section: 5.2.12
    fixed:
      - { id: HGT, name: height, doc: Above the ellipsoid., bits: 16, signed: true, lsb: 1, unit: m }
      - { id: LAT, name: latitude, doc: Positive north of the equator., bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, doc: Positive east of Greenwich., bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -180, below: 180 }

  RE: { use: reserved_expansion }
  SP: { use: special_purpose }

uap: ["010", "000", "030", "020", "041", "050", "060", "070", "100", "110", "120", "090", RE, SP]

rules:
  - id: message-type-required
    item: "000"
    severity: error
    section: 5.2.1
    text: Every message states its type.
    require: present(000)
  # A missing time is only a warning, since section 5.2.4 excuses a radar whose clocks have all failed.
  - id: items-by-type
    section: 5.2.1
    by: "000"
    types: [1, 2, 3, 4]
    table:
      "010": M M M M
      "020": X M X X
      "030": m m O O
      "041": O X X X
      "050": O O X X
      "060": O O X X
      "070": O O X X
      "090": O O X X
      "100": X X O M
      "110": X X M X
      "120": O X X X
  - id: time-within-day
    item: "030"
    severity: warning
    section: 5.2.4
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(030)
    require: 030 < 86400
  - id: filter-valid
    item: "110"
    severity: warning
    section: 5.2.11
    text: Code 0 names no filter.
    require: not 110 == invalid
  - id: ssr-single-channel
    item: "050/SSR/CHAB"
    severity: warning
    section: 5.2.6
    text: A secondary radar uses one channel at a time.
    require: not 050/SSR/CHAB == invalid
  - id: mode-s-single-channel
    item: "050/MDS/CHAB"
    severity: warning
    section: 5.2.6
    text: A Mode S sensor uses one channel at a time.
    require: not 050/MDS/CHAB == invalid
