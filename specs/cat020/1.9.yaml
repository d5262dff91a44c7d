category: 20
edition: "1.9"
date: 2015-03-25
basis: text
title: Multilateration Target Reports
doc: Aircraft and vehicles located from the times at which their signals reach several receivers.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "140"
  track_number: 161/TRN
  icao24: "220"
  callsign: 245/CHR
  squawk: { from: 070/MODE3A, when: 070/V == 0 and 070/G == 0 }
  latitude: 041/LAT
  longitude: 041/LON
  altitude: { from: 090/FL, when: 090/V == 0 and 090/G == 0 }
  geoaltitude: "105"
  vertical_rate: [250/BVR, 250/IVR]
  onground:
    # A Mode A/C transponder has no ground bit.
    - { from: 020/GBS, when: 020/GBS == 1 or 020/MS == 1 }
    - { value: true, when: "230/STAT in [on_ground, alert_on_ground]" }
    - { value: false, when: "230/STAT in [airborne, alert_airborne]" }
  selected_mcp: 250/MCPALT
  IAS: 250/IAS
  TAS: 250/TAS
  Mach: 250/MACH
  heading: 250/HDG
  roll: 250/ROLL
  x: 042/X
  y: 042/Y
  vx: 202/VX
  vy: 202/VY

items:
  "010": { use: data_source, section: 5.2.1 }
  "020":
    name: descriptor
    title: Target Report Descriptor
    doc: The signals that located the target, and what kind of target it is.
    section: 5.2.2
    correction: >-
      In the first octet 1 means that the technology was used, where asterix-specs describes 0 so. In a real recording,
      targets with a Mode S address set MS alone and the others set SSR alone. The numbers are the same.
    extended:
      - - { id: SSR, name: from_ssr, doc: Located from 1090 MHz signals other than Mode S., flag: true }
        - { id: MS, name: from_mode_s, flag: true }
        - { id: HF, name: from_hf, flag: true }
        - { id: VDL4, name: from_vdl_mode_4, flag: true }
        - { id: UAT, name: from_uat, flag: true }
        - { id: DME, name: from_dme, doc: Located from DME or TACAN signals., flag: true }
        - { id: OT, name: from_other, flag: true }
      - - { id: RAB, name: field_monitor, doc: The report is of a fixed transponder that serves to check the system., flag: true }
        - { id: SPI, name: spi, doc: The crew has pressed IDENT., flag: true }
        - { id: CHN, use: processing_chain, name: chain, title: Processing Chain }
        - { id: GBS, name: on_ground, doc: The transponder's ground bit is set., flag: true }
        - { id: CRT, name: corrupted_replies, doc: Multilateration used damaged replies., flag: true }
        - { id: SIM, name: simulated, flag: true }
        - { id: TST, name: test_target, flag: true }
  "030":
    name: warnings
    title: Warning/Error Conditions
    doc: Reasons to doubt the report, numbered as in CAT048.
    section: 5.2.3
    fx: true
    repetitive:
      name: warning
      bits: 7
      values:
        1: { name: multipath, doc: A reply that arrived by reflection. }
        3: split_plot
        10: phantom_ssr_plot
        11: mode_3a_mismatch
        12: { name: abnormal_altitude, doc: The reported altitude does not fit the track. }
        15: transponder_anomaly
        16: duplicate_or_illegal_address
        17: { name: error_corrected, doc: A Mode S reply needed error correction. }
        18: undecodable_altitude
  "041": { use: track_wgs84_position, name: wgs84_position, section: 5.2.4 }
  "042": { use: wide_cartesian_position, name: cartesian_position, section: 5.2.5 }
  "050": { use: mode_2, section: 5.2.6 }
  "055": { use: mode_1, section: 5.2.7 }
  "070": { use: mode_3a, section: 5.2.8 }
  "090": { use: flight_level, section: 5.2.9 }
  "100": { use: mode_c, title: Mode C Code, section: 5.2.10 }
  "105": { use: geometric_altitude, title: Geometric Height (WGS-84), min: -204800, max: 204800, section: 5.2.11 }
  "110": { use: measured_height, title: Measured Height (Local Cartesian Coordinates), section: 5.2.12 }
  "140": { use: time_of_day, section: 5.2.13 }
  "161": { use: track_number, section: 5.2.14 }
  "170":
    name: track_status
    title: Track Status
    doc: The state of the track and how the target is moving.
    section: 5.2.15
    extended:
      - - { id: CNF, name: tentative, doc: The track is not confirmed yet., flag: true }
        - { id: TRE, name: last_report, doc: The track ends with this report., flag: true }
        - { id: CST, name: coasting, doc: The position is extrapolated., flag: true }
        - { id: CDM, use: vertical_trend }
        - { id: MAH, name: horizontal_manoeuvre, flag: true }
        - { id: STH, name: smoothed, doc: The position is the tracker's and not the measured one., flag: true }
      - - { id: GHO, name: ghost, doc: The track may follow no real target., flag: true }
        - { spare: 6 }
  "202": { use: track_velocity, name: cartesian_velocity, section: 5.2.16 }
  "210":
    use: surface_acceleration
    name: acceleration
    doc: The tracker's acceleration over the ground, as two components. The limit of ±31 m/s² also stands for anything beyond it.
    section: 5.2.17
  "220": { use: aircraft_address, title: Target Address, doc: The 24-bit address of the aircraft or vehicle., section: 5.2.18 }
  "230":
    name: transponder_status
    title: Communications/ACAS Capability and Flight Status
    doc: What a Mode S transponder can do, and its alert and on-ground state.
    section: 5.2.19
    fixed:
      - { id: COM, use: communications }
      - { id: STAT, use: flight_status }
      - { spare: 2 }
      - { id: MSSC, name: specific_services, doc: The transponder supports Mode S specific services., flag: true }
      - { id: ARC, use: altitude_resolution }
      - { id: AIC, name: aircraft_id_capable, doc: The transponder can report its callsign., flag: true }
      - { id: B1A, name: acas_operational, doc: "Bit 16 of register 1,0. Clear when ACAS has failed or is on standby.", flag: true }
      - { id: B1B, name: acas_capability, doc: "Bits 37 to 40 of register 1,0.", bits: 4 }
  "245":
    name: target_id
    title: Target Identification
    doc: The callsign or registration of the aircraft or vehicle, and where it comes from.
    section: 5.2.20
    fixed:
      - id: STI
        name: source
        doc: The codes differ from those of CAT010, CAT011 and CAT062.
        bits: 2
        values:
          0: { name: not_downlinked, doc: A callsign or a registration that the transponder did not send. }
          1: downlinked_registration
          2: downlinked_callsign
      - { spare: 6 }
      - { id: CHR, use: aircraft_id, doc: The callsign or registration. }
  "250":
    name: mode_s_registers
    title: Mode S MB Data
    doc: Registers read from the transponder.
    section: 5.2.21
    repetitive: { use: mode_s_register }
  "260": { use: acas_advisory, section: 5.2.22 }
  "300": { use: vehicle_fleet, section: 5.2.23 }
  "310": { use: preprogrammed_message, section: 5.2.24 }
  "400":
    name: contributing_devices
    title: Contributing Devices
    doc: The receivers and transmitters that helped to locate the target. The last entry holds devices 1 to 8, the one before it 9 to 16, and so on.
    section: 5.2.25
    correction: >-
      Devices are numbered from the right, so the leftmost bit is the eighth device of its octet. asterix-specs calls
      that bit BIT1 and gives it to the first device, against its own note. The JSON keys are kept.
    repetitive:
      name: device_group
      fixed:
        - { id: BIT1, name: device_8, flag: true }
        - { id: BIT2, name: device_7, flag: true }
        - { id: BIT3, name: device_6, flag: true }
        - { id: BIT4, name: device_5, flag: true }
        - { id: BIT5, name: device_4, flag: true }
        - { id: BIT6, name: device_3, flag: true }
        - { id: BIT7, name: device_2, flag: true }
        - { id: BIT8, name: device_1, flag: true }
  "500":
    name: position_accuracy
    title: Position Accuracy
    doc: How uncertain the position is.
    section: 5.2.26
    compound:
      - id: DOP
        name: dilution_of_precision
        title: DOP of Position
        doc: How much the layout of the receivers magnifies errors of measurement.
        fixed:
          - { id: X, name: x, bits: 16, lsb: 1/4 }
          - { id: Y, name: y, bits: 16, lsb: 1/4 }
          - { id: XY, name: correlation_xy, bits: 16, lsb: 1/4 }
      - id: SDP
        name: sigma_position
        title: Standard Deviation of Position
        fixed:
          - { id: X, name: x, bits: 16, lsb: 1/4, unit: m }
          - { id: Y, name: y, bits: 16, lsb: 1/4, unit: m }
          - id: XY
            name: correlation_xy
            correction: Two's complement, as section 5.2.26 of edition 1.9 has it and as real sensors send it. asterix-specs reads it as unsigned.
            before: { correlation-sign: { signed: false } }
            bits: 16
            signed: true
            lsb: 1/4
      - { id: SDH, name: sigma_altitude, title: Standard Deviation of Geometric Height (WGS 84), bits: 16, lsb: 1/2, unit: m }
  RE: { use: reserved_expansion }
  SP: { use: special_purpose }
uap: [
  "010", "020", "140", "041", "042", "161", "170",
  "070", "202", "090", "100", "220", "245", "110",
  "105", "210", "300", "310", "500", "400", "250",
  "230", "260", "030", "055", "050", RE, SP,
]
rules:
  - id: source-required
    item: "010"
    severity: error
    section: 5.2.1
    text: Every record names its system.
    require: present(010)
  - id: descriptor-required
    item: "020"
    severity: error
    section: 5.2.2
    text: Every record has a descriptor.
    require: present(020)
  - id: time-required
    item: "140"
    severity: warning
    section: 5.2.13
    text: Every record has a time, unless all of the system's clocks have failed.
    require: present(140)
  - id: time-within-day
    item: "140"
    severity: warning
    section: 5.2.13
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(140)
    require: 140 < 86400
  - id: position-required
    item: "041"
    severity: warning
    section: 5.2.4
    text: A report has a WGS-84 or a Cartesian position, unless a wide area system found none.
    require: present(041) or present(042)
  - id: no-zero-warning
    item: "030"
    severity: error
    section: 5.2.3
    text: Code 0 is never sent.
    require: not 030 == 0

  # Altitude
  - id: flight-level-range
    item: "090/FL"
    severity: error
    section: 5.2.9
    text: The flight level is one that an altitude reply can express, from -12 to 1267.
    when: present(090)
    require: 090/FL >= -12 and 090/FL <= 1267
  - id: mode-c-only-when-doubtful
    item: "100"
    severity: error
    section: 5.2.10
    text: The raw Mode C code is sent only when it was not validated or could not be decoded.
    when: 100/V == 0 and 090/V == 0
    require: 030 == undecodable_altitude
  - id: undecodable-altitude-warning
    item: "030"
    severity: warning
    section: 5.2.9
    text: A validated Mode C code that gave no flight level should be reported with code 18.
    when: 100/V == 0 and not present(090)
    require: 030 == undecodable_altitude

  # Mode S. Other links have addresses too, so an address alone does not show a Mode S target.
  - id: mode-s-status-required
    item: "230"
    severity: error
    section: 5.2.19
    text: A report of a Mode S target has its capability and flight status.
    when: 020/MS == 1 or present(250) or present(260)
    require: present(230)
  - id: register-has-own-item
    item: "250"
    severity: warning
    section: 5.2.21
    text: Registers 2,0 and 3,0 travel in items 245 and 260.
    require: not any(250, 250/BDS1 in [2, 3] and 250/BDS2 == 0)

  # Accuracy
  - id: no-correlation-without-dop
    item: "500/DOP/XY"
    severity: warning
    section: 5.2.26
    text: If the DOP along either axis is zero, so is the correlation.
    when: 500/DOP/X == 0 or 500/DOP/Y == 0
    require: 500/DOP/XY == 0
  - id: no-correlation-without-deviation
    item: "500/SDP/XY"
    severity: error
    section: 5.2.26
    text: If the standard deviation along either axis is zero, so is the correlation.
    when: 500/SDP/X == 0 or 500/SDP/Y == 0
    require: 500/SDP/XY == 0

  # The RE field
  - id: age-only-with-item
    item: "RE/DA"
    severity: warning
    section: REF 1.2 §2.7
    text: An age is sent only beside the item that it is the age of.
    require: >-
      (present(020/SPI) or not present(RE/DA/SPI))
      and (present(245) or not present(RE/DA/TI))
      and (present(250) or not present(RE/DA/MBD))
      and (present(070) or not present(RE/DA/M3A))
      and (present(090) or not present(RE/DA/FL))
      and (present(230) or not present(RE/DA/FS))
      and (present(105) or present(110) or not present(RE/DA/GH))
      and (present(220) or not present(RE/DA/TA))
      and (present(100) or not present(RE/DA/MC))
      and (present(230) or not present(RE/DA/MSS))
      and (present(230) or not present(RE/DA/ARC))
      and (present(230) or not present(RE/DA/AIC))
      and (present(050) or not present(RE/DA/M2))
      and (present(055) or not present(RE/DA/M1))
      and (present(260) or not present(RE/DA/ARA))
      and (present(300) or not present(RE/DA/VI))
      and (present(310) or not present(RE/DA/MSG))
