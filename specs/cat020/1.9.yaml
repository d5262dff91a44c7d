category: 20
edition: "1.9"
date: 2015-03-25
title: Multilateration Target Reports
doc: Aircraft and vehicles located from the times at which their signals reach several receivers.
items:
  "010": { use: data_source }
  "020":
    name: descriptor
    title: Target Report Descriptor
    doc: The signals that located the target, and what kind of target it is.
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
  "041": { use: track_wgs84_position, name: wgs84_position }
  "042": { use: wide_cartesian_position, name: cartesian_position }
  "050": { use: mode_2 }
  "055": { use: mode_1 }
  "070": { use: mode_3a }
  "090": { use: flight_level }
  "100": { use: mode_c, title: Mode C Code }
  "105": { use: geometric_altitude, title: Geometric Height (WGS-84), min: -204800, max: 204800 }
  "110": { use: measured_height, title: Measured Height (Local Cartesian Coordinates) }
  "140": { use: time_of_day }
  "161": { use: track_number }
  "170":
    name: track_status
    title: Track Status
    doc: The state of the track and how the target is moving.
    extended:
      - - { id: CNF, name: tentative, doc: The track is not confirmed yet., flag: true }
        - { id: TRE, name: last_report, doc: The track ends with this report., flag: true }
        - { id: CST, name: coasting, doc: The position is extrapolated., flag: true }
        - { id: CDM, use: vertical_trend }
        - { id: MAH, name: horizontal_manoeuvre, flag: true }
        - { id: STH, name: smoothed, doc: The position is the tracker's and not the measured one., flag: true }
      - - { id: GHO, name: ghost, doc: The track may follow no real target., flag: true }
        - { spare: 6 }
  "202": { use: track_velocity, name: cartesian_velocity }
  "210": { use: surface_acceleration, name: acceleration }
  "220": { use: aircraft_address, title: Target Address, doc: The 24-bit address of the aircraft or vehicle. }
  "230":
    name: transponder_status
    title: Communications/ACAS Capability and Flight Status
    doc: What a Mode S transponder can do, and its alert and on-ground state.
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
    repetitive: { use: mode_s_register }
  "260": { use: acas_advisory }
  "300": { use: vehicle_fleet }
  "310": { use: preprogrammed_message }
  "400":
    name: contributing_devices
    title: Contributing Devices
    doc: The receivers and transmitters that helped to locate the target. The last entry holds devices 1 to 8, the one before it 9 to 16, and so on.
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
