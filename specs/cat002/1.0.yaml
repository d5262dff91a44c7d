category: 2
edition: "1.0"
date: 1997-11-01
basis: [asterix-specs, change record of 1.1]
title: Transmission of Monoradar Service Messages
doc: A radar's antenna timing, status and filters, sent beside its CAT001 target reports.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "030"

items:
  "000":
    name: message_type
    title: Message Type
    doc: The event that the record reports; codes from 128 up depend on the application.
    section: 1.1 §5.2.1
    bits: 8
    values: { 1: north_marker, 2: sector_crossing, 3: south_marker, 8: blind_zone_filter_on, 9: blind_zone_filter_off }

  "010": { use: data_source, section: 1.1 §5.2.2 }
  "020": { use: sector_azimuth, section: 1.1 §5.2.3 }
  "030": { use: time_of_day, section: 1.1 §5.2.4 }
  "041": { use: antenna_rotation_period, section: 1.1 §5.2.5 }
  "050": { use: station_configuration, section: 1.1 §5.2.6 }

  "060":
    name: processing_mode
    title: Station Processing Mode
    doc: The processing options in force, in a form that each station defines.
    section: 1.1 §5.2.7
    fx: true
    repetitive: { name: setting, bits: 7 }

  "070":
    name: plot_counts
    title: Plot Count Values
    doc: How many plots of each kind the last scan or sector produced.
    section: 1.1 §5.2.8
    repetitive:
      name: plot_count
      fixed:
        - { id: A, use: radar_antenna, name: antenna }
        - { id: IDENT, name: kind, doc: What was counted., bits: 5, values: { 1: single_psr, 2: single_ssr, 3: ssr_and_psr } }
        - { id: COUNTER, name: count, bits: 10 }

  "080":
    name: warnings
    title: Warning/Error Conditions
    doc: Faults in the radar itself.
    section: 1.1 §5.2.9
    fx: true
    repetitive: { name: warning, doc: Codes from 64 up depend on the application., bits: 7 }

  "090":
    name: collimation_error
    title: Collimation Error
    doc: Mean offset of primary positions from the secondary positions of the same targets.
    section: 1.1 §5.2.10
    fixed:
      - { id: RE, name: range, bits: 8, signed: true, lsb: 1/128, unit: NM }
      - { id: AE, name: azimuth, doc: "At the default scale: a site that agrees a scaling factor f other than 2 must multiply by 2^(f-2).", bits: 8, signed: true, lsb: 360/2^14, unit: deg }

  "100":
    name: polar_window
    title: Dynamic Window Type 1
    doc: The area in which the filter named by the message type applies.
    section: 1.1 §5.2.11
    fixed:
      - { id: RS, name: rho_start, bits: 16, lsb: 1/128, unit: NM, below: 512 }
      - { id: RE, name: rho_end, bits: 16, lsb: 1/128, unit: NM, below: 512 }
      - { id: TS, name: theta_start, bits: 16, lsb: 360/2^16, unit: deg }
      - { id: TE, name: theta_end, bits: 16, lsb: 360/2^16, unit: deg }

  SP: { use: special_purpose }

uap: ["010", "000", "020", "030", "041", "050", "060", "070", "100", "090", "080", unused, SP, RFS]

rules:
  - id: source-required
    item: "010"
    severity: error
    section: 1.1 §5.3.2.2
    text: Every message names its radar.
    require: present(010)
  - id: message-type-required
    item: "000"
    severity: error
    section: 1.1 §5.3.2.3
    text: Every message states its type.
    require: present(000)
  - id: items-by-type
    section: 1.1 §5.3.2
    by: "000"
    types: [1, 2, 3, 8, 9]
    table:
      "020": X M X X X
      "041": O O X X X
      "050": O O O X X
      "060": O O O X X
      "070": O O X X X
      "080": O O O X X
      "090": O O X X X
      "100": O O O M O
  - id: time-within-day
    item: "030"
    severity: warning
    section: 1.1 §5.2.4
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(030)
    require: 030 < 86400

  # Items that come once a turn
  - id: rotation-period-at-north
    item: "041"
    severity: error
    section: 1.1 §5.3.2.6
    text: Among sector crossings, only that of sector 0 has the rotation period.
    when: 000 == sector_crossing and 020 > 0
    require: not present(041)
  - id: plot-counts-at-north
    item: "070"
    severity: error
    section: 1.1 §5.3.2.9
    text: Among sector crossings, only that of sector 0 has plot counts.
    when: 000 == sector_crossing and 020 > 0
    require: not present(070)
  - id: collimation-error-at-north
    item: "090"
    severity: error
    section: 1.1 §5.3.2.11
    text: Among sector crossings, only that of sector 0 has the collimation error.
    when: 000 == sector_crossing and 020 > 0
    require: not present(090)

  # Items that are left out while they have nothing to say
  - id: configuration-not-zero
    item: "050"
    severity: error
    section: 1.1 §5.3.2.7
    text: The configuration status is sent only when one of its bits is set.
    when: present(050)
    require: any_set(050)
  - id: processing-mode-not-zero
    item: "060"
    severity: error
    section: 1.1 §5.3.2.8
    text: The processing mode is sent only when one of its bits is set.
    when: present(060)
    require: any_set(060)
  - id: no-zero-warning
    item: "080"
    severity: error
    section: 1.1 §5.3.2.12
    text: Warnings are sent only when there is one.
    when: present(080)
    require: any_set(080)
