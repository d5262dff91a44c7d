category: 20
ref: "1.2"
date: 2010-04-01
basis: text
title: Multilateration Target Reports, Reserved Expansion Field
doc: Accuracies as covariances, the velocity over the ground, and the age of what the target replied.

roles:
  groundspeed: { from: RE/GVV/GS, when: RE/GVV/RE == 0 }
  track: RE/GVV/TA

compound:
  - id: PA
    name: position_accuracy
    title: Position Accuracy
    doc: >-
      How uncertain the position is. It is meant to replace I020/500. Each covariance is sent as the square root of its
      size, with its sign.
    section: "2.3"
    compound:
      - id: DOP
        name: dilution_of_precision
        title: DOP of Position
        doc: How much the layout of the receivers magnifies errors of measurement.
        fixed:
          - { id: X, name: x, bits: 16, lsb: 1/4 }
          - { id: Y, name: y, bits: 16, lsb: 1/4 }
          - { id: XY, name: root_covariance, bits: 16, signed: true, lsb: 1/4, special: &saturated { -32768: or_less, 32767: or_more } }
      - id: SDC
        name: sigma_cartesian
        title: Standard Deviation of Position (Cartesian)
        fixed:
          - { id: X, name: x, bits: 16, lsb: 1/4, unit: m }
          - { id: Y, name: y, bits: 16, lsb: 1/4, unit: m }
          - { id: XY, name: root_covariance, bits: 16, signed: true, lsb: 1/4, unit: m, special: *saturated }
      - id: SDH
        name: sigma_altitude
        title: Standard Deviation of Geometric Height (WGS-84)
        doc: In feet, where I020/500 has metres.
        bits: 16
        lsb: 1
        unit: ft
        special: { 65535: or_more }
      - id: SDW
        name: sigma_wgs84
        title: Standard Deviation of Position (WGS-84)
        fixed:
          - { id: LAT, name: latitude, bits: 16, lsb: 180/2^25, unit: deg }
          - { id: LON, name: longitude, bits: 16, lsb: 180/2^25, unit: deg }
          - { id: COV, name: root_covariance, bits: 16, signed: true, lsb: 180/2^25, unit: deg, special: *saturated }

  - id: GVV
    name: ground_velocity
    title: Ground Velocity Vector
    doc: Speed and direction over the ground.
    section: "2.4"
    fixed:
      - { id: RE, name: range_exceeded, doc: The target is faster than the speed given., flag: true }
      - { id: GS, name: ground_speed, bits: 15, lsb: 2^-14, unit: NM/s }
      - { id: TA, name: track_angle, doc: Clockwise from true north at the target., bits: 16, lsb: 360/2^16, unit: deg }

  - id: GVA
    name: velocity_accuracy
    title: Ground Velocity Accuracy
    doc: Standard deviations of the ground velocity.
    section: "2.5"
    correction: >-
      Two octets, as in the figure, the bit numbers and the ranges of section 2.5 of 1.2. Its format line says four,
      and jASTERIX reads four.
    fixed:
      - { id: GSSD, name: sigma_ground_speed, bits: 8, lsb: 2^-14, unit: NM/s, special: &full_octet { 255: or_more } }
      - { id: TASD, name: sigma_track_angle, bits: 8, lsb: 360/2^12, unit: deg, special: *full_octet }

  - { id: TRT, use: time_of_day, name: transmission_time, title: Time of ASTERIX Report Transmission, section: "2.6" }

  - id: DA
    name: ages
    title: Data-Ages
    doc: How long before the transmission time each value last came from the target.
    section: "2.7"
    compound:
      - { id: SPI, name: spi, doc: Of I020/020/SPI., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: TI, name: target_id, doc: Of I020/245., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - id: MBD
        name: mode_s_registers
        doc: Of the registers in I020/250.
        repetitive:
          name: register_age
          fixed:
            - { id: BDS1, name: bds1, doc: First hex digit of the register number., bits: 4 }
            - { id: BDS2, name: bds2, doc: Second hex digit of the register number., bits: 4 }
            - { id: MBA, name: age, bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: M3A, name: mode_3a, doc: Of I020/070., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: FL, name: flight_level, doc: Of I020/090., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: FS, name: flight_status, doc: Of I020/230/STAT., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: GH, name: height, doc: Of I020/105 or I020/110., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: TA, name: address, doc: Of I020/220., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: MC, name: mode_c, doc: Of I020/100., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: MSS, name: specific_services, doc: Of I020/230/MSSC., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: ARC, name: altitude_resolution, doc: Of I020/230/ARC., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: AIC, name: aircraft_id_capable, doc: Of I020/230/AIC., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: M2, name: mode_2, doc: Of I020/050., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: M1, name: mode_1, doc: Of I020/055., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: ARA, name: acas_advisory, doc: Of I020/260., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: VI, name: vehicle_fleet, doc: Of I020/300., bits: 8, lsb: 0.1, unit: s, special: *full_octet }
      - { id: MSG, name: preprogrammed_message, doc: Of I020/310., bits: 8, lsb: 0.1, unit: s, special: *full_octet }

rules:
  - id: transmission-time-with-ages
    item: "RE/TRT"
    severity: error
    section: "2.6"
    text: Ages come with the transmission time that they count back from.
    when: present(RE/DA)
    require: present(RE/TRT)
  - id: transmission-time-within-day
    item: "RE/TRT"
    severity: warning
    section: "2.6"
    text: The time starts again at midnight, so only a leap second takes it to 86,400 s.
    when: present(RE/TRT)
    require: RE/TRT < 86400
  - id: speed-at-maximum
    item: "RE/GVV/GS"
    severity: warning
    section: "2.4"
    text: When the range is exceeded, the ground speed has its largest value.
    when: RE/GVV/RE == 1
    require: RE/GVV/GS > 1.9999
