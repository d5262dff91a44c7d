category: 15
edition: "1.0"
date: 2019-07-15
basis: [asterix-specs]
title: Independent Non-Cooperative Surveillance System Target Reports
doc: Plots and tracks from sensors that need no transponder, such as multistatic and passive radars.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "145"
  track_number: "161"
  latitude: 600/P84/LATITUDE
  longitude: 600/P84/LONGITUDE
  geoaltitude: 601/GH
  vertical_rate: 604/VV
  # Any other sensor measures a path from a transmitter, which is no distance from its site.
  range: { from: 625/R, when: 020/MOMU == monostatic }
  azimuth: 627/AZ
  vx: 602/HV/X
  vy: 602/HV/Y

items:
  "000":
    name: message_type
    title: Message Type
    doc: What the record reports and what prompted it.
    fixed:
      - id: MT
        name: kind
        bits: 7
        values:
          1: measurement_plot
          2: measurement_track
          3: sensor_centric_plot
          4: sensor_centric_track
          5: track_end
      - { id: RG, name: event_driven, doc: Clear in a periodic report., flag: true }

  "010": { use: data_source }
  "015": { use: service_id }

  "020":
    name: descriptor
    title: Target Report Descriptor
    doc: What kind of sensor and target the report comes from.
    extended:
      - - id: MOMU
          name: geometry
          doc: Decides how range and Doppler values are read.
          bits: 2
          values:
            0: monostatic
            1: { name: multistatic, doc: Includes bistatic. }
            2: other
            3: unknown
        - id: TTAX
          name: target_kind
          bits: 2
          values:
            0: actual
            1: { name: reference, doc: A real signal from a known source that is not an aircraft. }
            2: { name: synthetic, doc: A test signal made inside the sensor. }
            3: { name: simulated, doc: Simulated or replayed data from outside. }
        - id: SCD
          name: scan_direction
          doc: Each system defines which way is forward.
          bits: 2
          values: { 0: unknown, 1: forward, 2: backward, 3: stationary }
        - { spare: 1 }

  "030":
    name: warnings
    title: Warning/Error Conditions
    doc: The sensor's doubts about this report.
    fx: true
    repetitive: { name: warning, doc: "Zero is not used, and each system defines the codes from 32 up.", bits: 7 }

  "050":
    name: update_period
    title: Update Period
    doc: When to expect the next report of this target.
    fixed:
      - { spare: 2 }
      - { id: UPD, name: period, doc: Counted from this report's time., bits: 14, lsb: 1/128, unit: s, max: 128 }

  "145":
    use: time_of_day
    title: Time of Applicability
    doc: When the reported values held, or when the track ended, since midnight UTC.
    below: 86400

  "161":
    name: track_number
    title: Track/Plot Number
    doc: The sensor's number for this track or plot.
    bits: 16
    max: 65535

  "170":
    name: track_status
    title: Track/Plot Status
    doc: The state of the track in the sensor's tracker.
    extended:
      - - { id: BIZ, name: in_blind_zone, flag: true }
        - { id: BAZ, name: in_blanked_zone, flag: true }
        - { id: TUR, name: terminated_by_user, flag: true }
        - { spare: 1 }
        - { id: CSTP, name: position_coasting, doc: "The position is predicted, not measured.", flag: true }
        - { id: CSTH, name: height_coasting, doc: "The height is predicted, not measured.", flag: true }
        - { id: CNF, name: tentative, doc: The track is not yet confirmed., flag: true }

  "270":
    name: target_size
    title: Target Size & Orientation
    doc: How large the target is and which way it points.
    compound:
      - { id: LEN, name: length, doc: Along the direction of motion., bits: 16, lsb: 0.01, unit: m, max: 655.35 }
      - { id: WDT, name: width, doc: Across the direction of motion., bits: 16, lsb: 0.01, unit: m, max: 655.35 }
      - { id: HGT, name: height, bits: 16, lsb: 0.01, unit: m, max: 655.35 }
      - { id: ORT, name: orientation, doc: "Where the nose points, clockwise from true north.", bits: 16, lsb: 360/2^16, unit: deg, max: 360 }

  "300":
    name: classifications
    title: Object Classification
    doc: What the target may be, and how likely each class is.
    repetitive:
      name: classification
      fixed:
        - { id: CLS, name: class, doc: Each system defines its classes., bits: 9 }
        - { id: PRB, name: probability, doc: Those of one target need not sum to certainty., bits: 7 }

  "400":
    name: measurement_id
    title: Measurement Identifier
    doc: Identifies one measurement by one pair of transmitter and receiver.
    fixed:
      - { id: PID, name: pair_id, doc: A pair that I016/300 declares., bits: 16 }
      - { id: ON, name: observation_number, bits: 24 }

  "480":
    name: associations
    title: Associations
    doc: The measurements that went into this plot or track.
    repetitive: { name: association, doc: A pair id in the high 16 bits and an observation number in the low 24., bits: 40 }

  "600":
    name: horizontal_position
    title: Horizontal Position Information
    doc: Where the target is, and how well that is known.
    compound:
      - id: P84
        name: wgs84_position
        fixed:
          - { id: LATITUDE, name: latitude, doc: Positive north of the equator., bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -90, below: 90 }
          - { id: LONGITUDE, name: longitude, doc: Positive east of Greenwich., bits: 32, signed: true, lsb: 180/2^31, unit: deg, min: -180, below: 180 }
      - id: HPR
        name: resolution
        doc: The ellipse inside which two targets would merge.
        fixed:
          - { id: RSHPX, name: x, bits: 16, lsb: 1/2, unit: m, max: 32767 }
          - { id: RSHPY, name: y, bits: 16, lsb: 1/2, unit: m, max: 32767 }
          - { id: CORSHPXY, use: correlation, name: xy_correlation }
      - id: HPP
        name: precision
        doc: Standard deviations of the position.
        fixed:
          - { id: SDHPX, name: x, bits: 16, lsb: 1/4, unit: m, max: 16383.75 }
          - { id: SDHPY, name: y, bits: 16, lsb: 1/4, unit: m, max: 16383.75 }
          - { id: COSDHPXY, use: correlation, name: xy_correlation }

  "601":
    name: geometric_altitude
    title: Geometric Height Information
    doc: The target's height above the WGS-84 ellipsoid, and how well that is known.
    compound:
      - { id: GH, name: height, bits: 24, signed: true, lsb: 0.01, unit: m, min: -83286, max: 83286 }
      - { id: RSGH, name: resolution, doc: The least difference in height that separates two targets., bits: 24, lsb: 0.01, unit: m, max: 167772.15 }
      - { id: SDGH, name: precision, doc: Standard deviation of the height., bits: 24, lsb: 0.01, unit: m, max: 167772.15 }
      - id: CI6
        name: interval_67
        doc: The 67% confidence interval of the height.
        fixed:
          - { id: UCI6, name: upper, bits: 12, lsb: 16, unit: m, max: 65520 }
          - { id: LCI6, name: lower, bits: 12, lsb: 16, unit: m, max: 65520 }
      - id: CI9
        name: interval_95
        doc: The 95% confidence interval of the height.
        fixed:
          - { id: UCI9, name: upper, bits: 12, lsb: 16, unit: m, max: 65520 }
          - { id: LCI9, name: lower, bits: 12, lsb: 16, unit: m, max: 65520 }
      - { id: COGHHP, use: horizontal_correlation, name: position_correlation }
      - { id: COGHHV, use: horizontal_correlation, name: velocity_correlation }
      - { id: COGHHA, use: horizontal_correlation, name: acceleration_correlation }

  "602":
    name: horizontal_velocity
    title: Horizontal Velocity Information
    doc: The target's velocity in axes centred on it, and how well that is known.
    compound:
      - id: HV
        name: cartesian_velocity
        fixed:
          - { id: X, name: vx, bits: 20, signed: true, lsb: 0.01, unit: m/s, min: -5242.87, max: 5242.87 }
          - { id: Y, name: vy, bits: 20, signed: true, lsb: 0.01, unit: m/s, min: -5242.87, max: 5242.87 }
      - id: RSHV
        name: resolution
        doc: The least difference in velocity that separates two targets.
        fixed:
          - { id: X, name: vx, bits: 16, lsb: 0.01, unit: m/s, max: 655.35 }
          - { id: Y, name: vy, bits: 16, lsb: 0.01, unit: m/s, max: 655.35 }
          - { id: CORSHVXY, use: correlation, name: xy_correlation }
      - id: SDHV
        name: precision
        doc: Standard deviations of the velocity.
        fixed:
          - { id: X, name: vx, bits: 16, lsb: 0.01, unit: m/s, max: 655.35 }
          - { id: Y, name: vy, bits: 16, lsb: 0.01, unit: m/s, max: 655.35 }
          - { id: COHVXY, use: correlation, name: xy_correlation }
      - id: COHVHP
        name: position_correlation
        doc: Between the errors of each velocity and each position component.
        fixed:
          - { id: COHVXHPX, use: correlation, name: vx_with_x }
          - { id: COHVXHPY, use: correlation, name: vx_with_y }
          - { id: COHVYHPX, use: correlation, name: vy_with_x }
          - { id: COHVYHPY, use: correlation, name: vy_with_y }

  "603":
    name: horizontal_acceleration
    title: Horizontal Acceleration Information
    doc: The target's acceleration in axes centred on it, and how well that is known.
    compound:
      - id: HA
        name: acceleration
        fixed:
          - { id: X, name: ax, bits: 12, signed: true, lsb: 1/16, unit: m/s2, min: -128, max: 128 }
          - { id: Y, name: ay, bits: 12, signed: true, lsb: 1/16, unit: m/s2, min: -128, max: 128 }
      - id: SDHA
        name: precision
        doc: Standard deviations of the acceleration.
        fixed:
          - { id: X, name: ax, bits: 12, lsb: 1/16, unit: m/s2, max: 255.9375 }
          - { id: Y, name: ay, bits: 12, lsb: 1/16, unit: m/s2, max: 255.9375 }
          - { id: COHAXY, use: correlation, name: xy_correlation }
      - id: COHAHP
        name: position_correlation
        doc: Between the errors of each acceleration and each position component.
        fixed:
          - { id: COHAXHPX, use: correlation, name: ax_with_x }
          - { id: COHAXHPY, use: correlation, name: ax_with_y }
          - { id: COHAYHPX, use: correlation, name: ay_with_x }
          - { id: COAYHPY, use: correlation, name: ay_with_y }
      - id: COHAHV
        name: velocity_correlation
        doc: Between the errors of each acceleration and each velocity component.
        fixed:
          - { id: COHAXHVX, use: correlation, name: ax_with_vx }
          - { id: COHAXHVY, use: correlation, name: ax_with_vy }
          - { id: COHAYHVX, use: correlation, name: ay_with_vx }
          - { id: COHAYHVY, use: correlation, name: ay_with_vy }

  "604":
    name: vertical_rate
    title: Vertical Velocity Information
    doc: How fast the geometric height changes, and how well that is known.
    compound:
      - { id: VV, name: rate, doc: Negative in a descent., bits: 24, signed: true, lsb: 0.01, unit: m/s, min: -83886.07, max: 83886.07 }
      - { id: RSVV, name: resolution, doc: The least difference in vertical rate that separates two targets., bits: 16, lsb: 0.01, unit: m/s, max: 655.35 }
      - id: SDVV
        name: precision
        doc: The error of the vertical rate.
        fixed:
          - { id: SDVV, name: standard_deviation, bits: 16, lsb: 0.01, unit: m/s, max: 655.35 }
          - { id: COVVGH, use: correlation, name: height_correlation }
      - { id: COVVHP, use: horizontal_correlation, name: position_correlation }
      - { id: COVVHV, use: horizontal_correlation, name: velocity_correlation }
      - { id: COVVHA, use: horizontal_correlation, name: acceleration_correlation }

  "605":
    name: vertical_acceleration
    title: Vertical Acceleration Information
    doc: How fast the vertical rate changes, and how well that is known.
    compound:
      - id: VA
        name: acceleration
        doc: Positive when a climb or a descent speeds up, negative when it slows.
        bits: 16
        signed: true
        lsb: 0.01
        unit: m/s2
        min: -327.67
        max: 327.67
      - id: RSVA
        name: precision
        doc: The error of the vertical acceleration.
        fixed:
          - id: SDVA
            name: standard_deviation
            doc: The scale is in doubt, as it cannot reach the stated maximum. Confirm it with the sender.
            bits: 16
            lsb: 0.01
            unit: m/s2
            max: 167772.15
            waive_range: Sixteen bits at this LSB end at 655.35, while the stated maximum would need 24. Which is wrong is unsettled, so the width and LSB stand.
          - { id: COVAGH, use: correlation, name: height_correlation }
          - { id: COVAVV, use: correlation, name: vertical_rate_correlation }
      - { id: COVAHP, use: horizontal_correlation, name: position_correlation }
      - { id: COVAHV, use: horizontal_correlation, name: velocity_correlation }
      - { id: COVAHA, use: horizontal_correlation, name: acceleration_correlation }

  "625":
    name: range
    title: Range Information
    doc: The target's range and its derivatives, and how well they are known.
    compound:
      - id: R
        name: distance
        doc: From a monostatic sensor, the distance to the target. Otherwise, how much longer the echo's path is than the direct one; this can be negative.
        bits: 24
        signed: true
        lsb: 0.1
        unit: m
        min: -838860.7
        max: 838860.7
      - { id: RSR, name: resolution, doc: The least difference in range that separates two targets., bits: 24, lsb: 0.1, unit: m, max: 1677721.5 }
      - { id: SDR, name: precision, doc: Standard deviation of the range., bits: 24, lsb: 0.1, unit: m, max: 1677721.5 }
      - id: RR
        name: rate
        doc: Derived from successive ranges, not from the Doppler shift.
        bits: 24
        signed: true
        lsb: 0.1
        unit: m/s
        min: -838860.7
        max: 838860.7
      - { id: RSRR, name: rate_resolution, doc: The least difference in range rate that separates two targets., bits: 24, lsb: 0.1, unit: m/s, max: 1677721.5 }
      - id: SDRR
        name: rate_precision
        doc: The error of the range rate.
        fixed:
          - { id: SDRR, name: standard_deviation, bits: 24, lsb: 0.1, unit: m/s, max: 1677721.5 }
          - { id: CORRR, use: correlation, name: range_correlation }
      - { id: RA, name: acceleration, doc: Derived from successive range rates., bits: 16, signed: true, lsb: 1/64, unit: m/s2, min: -512, max: 512 }
      - id: SDRA
        name: acceleration_precision
        doc: The error of the range acceleration.
        fixed:
          - { id: SDRA, name: standard_deviation, bits: 16, lsb: 1/128, unit: m/s2, max: 512 }
          - { id: CORAR, use: correlation, name: range_correlation }
          - { id: CORARR, use: correlation, name: rate_correlation }

  "626":
    name: doppler
    title: Doppler Information
    doc: Motion measured from the Doppler shift, and how well it is known.
    compound:
      - id: DV
        name: velocity
        doc: Radial for a monostatic sensor; otherwise summed over the paths to the transmitter and the receiver.
        bits: 24
        signed: true
        lsb: 0.01
        unit: m/s
        min: -83886.07
        max: 83886.07
      - { id: SDDV, name: velocity_precision, doc: Standard deviation of the Doppler velocity., bits: 16, lsb: 1/64, unit: m/s, max: 1024 }
      - { id: DA, name: acceleration, doc: How fast the Doppler velocity changes., bits: 16, signed: true, lsb: 1/64, unit: m/s2, min: -512, max: 512 }
      - id: SDDA
        name: acceleration_precision
        doc: The error of the Doppler acceleration.
        fixed:
          - { id: SDDA, name: standard_deviation, bits: 16, lsb: 1/64, unit: m/s2, max: 1024 }
          - { id: CODADV, use: correlation, name: velocity_correlation }
      - { id: CODVR, use: correlation, name: velocity_with_range }
      - { id: CODVRR, use: correlation, name: velocity_with_range_rate }
      - { id: CODVRA, use: correlation, name: velocity_with_range_acceleration }
      - { id: CODAR, use: correlation, name: acceleration_with_range }
      - { id: CODARR, use: correlation, name: acceleration_with_range_rate }
      - { id: CODARA, use: correlation, name: acceleration_with_range_acceleration }

  "627":
    name: azimuth
    title: Azimuth Information
    doc: The target's direction from the sensor, and how well that is known.
    compound:
      - id: AZ
        name: angle
        doc: Clockwise from true north.
        bits: 16
        lsb: 360/2^16
        unit: deg
        max: 360
        correction: The published layout gives 360 degrees as the minimum, which no value reaches. It is the maximum.
      - { id: RSAZ, name: resolution, doc: The least difference in azimuth that separates two targets., bits: 16, lsb: 45/2^16, unit: deg, max: 45 }
      - { id: SDASZ, name: precision, doc: Standard deviation of the azimuth., bits: 16, lsb: 45/2^16, unit: deg, max: 45 }
      - id: AZR
        name: rate
        doc: How fast the azimuth changes.
        bits: 16
        signed: true
        lsb: 180/2^16
        unit: deg/s
        min: -90
        max: 90
        correction: The published layout gives degrees. This is a rate, so it is in degrees per second like the elevation rate.
      - id: SDAZR
        name: rate_precision
        doc: The error of the azimuth rate.
        fixed:
          - id: SDAZR
            name: standard_deviation
            bits: 16
            lsb: 45/2^16
            unit: deg/s
            max: 45
            correction: The published layout gives degrees. The deviation of a rate is in degrees per second.
          - { id: COAZRAZ, use: correlation, name: azimuth_correlation }
      - id: AZEX
        name: extent
        doc: The arc that the target fills, clockwise from start to end.
        fixed:
          - { id: S, name: start, bits: 16, lsb: 360/2^16, unit: deg, max: 360 }
          - { id: E, name: end, bits: 16, lsb: 360/2^16, unit: deg, max: 360 }

  "628":
    name: elevation
    title: Elevation Information
    doc: The target's angle above the sensor's horizon, and how well that is known.
    compound:
      - { id: EL, name: angle, doc: Negative below the horizontal plane., bits: 16, signed: true, lsb: 180/2^16, unit: deg, min: -90, max: 90 }
      - { id: RSEL, name: resolution, doc: The least difference in elevation that separates two targets., bits: 16, lsb: 45/2^16, unit: deg, max: 45 }
      - { id: SDEL, name: precision, doc: Standard deviation of the elevation., bits: 16, lsb: 45/2^16, unit: deg, max: 45 }
      - { id: ER, name: rate, doc: How fast the elevation changes., bits: 16, signed: true, lsb: 180/2^16, unit: deg/s, min: -90, max: 90 }
      - id: SDER
        name: rate_precision
        doc: The error of the elevation rate.
        fixed:
          - { id: SDELR, name: standard_deviation, bits: 16, lsb: 45/2^16, unit: deg/s }
          - { id: COELREL, use: correlation, name: elevation_correlation }
      - id: ELEX
        name: extent
        doc: The vertical arc that the target fills.
        fixed:
          - { id: S, name: start, bits: 16, signed: true, lsb: 180/2^16, unit: deg, min: -90, max: 90 }
          - { id: E, name: end, bits: 16, signed: true, lsb: 180/2^16, unit: deg, min: -90, max: 90 }

  "630":
    name: path_quality
    title: Path Quality
    doc: Strength of the transmitter's direct signal and of the target's echo.
    compound:
      - { id: DPP, name: direct_power, bits: 8, signed: true, lsb: 1, unit: dB, min: -128, max: 127 }
      - { id: DPS, name: direct_snr, doc: Signal-to-noise ratio of the direct signal., bits: 8, signed: true, lsb: 1, unit: dB, min: -128, max: 127 }
      - id: RPP
        name: reflected_power
        doc: Strength of the echo.
        fixed:
          - { spare: 7 }
          - { id: RPP, name: power, bits: 9, signed: true, lsb: 1, unit: dB, min: -256, max: 255 }
      - { id: RPS, name: reflected_snr, doc: Signal-to-noise ratio of the echo., bits: 8, signed: true, lsb: 1, unit: dB, min: -128, max: 127 }

  "631":
    name: contour_elements
    title: Contour (Azimuth, Elevation Angle, Range Extent)
    doc: The single detections that make up the plot.
    repetitive:
      name: contour_element
      fixed:
        - id: AZCON
          name: azimuth
          doc: Clockwise from true north.
          bits: 16
          lsb: 360/2^16
          unit: deg
          max: 360
          correction: The published layout gives 360 degrees as the minimum, which no value reaches. It is the maximum.
        - id: ELCON
          name: elevation
          doc: Negative below the receiver's horizontal plane.
          bits: 16
          signed: true
          lsb: 180/2^16
          unit: deg
          max: 90
          min: -90
          correction: The published layout swaps the two bounds, which leaves no valid value.
        - { id: RGCONSTOP, name: end_range, bits: 16, lsb: 10000/2^16, unit: m }
        - { id: RGCONSTART, name: start_range, bits: 16, lsb: 10000/2^16, unit: m }

  SP: { use: special_purpose }

uap:
  ["010", "000", "015", "020", "030", "145", "161",
   "170", "050", "270", "300", "400", "600", "601",
   "602", "603", "604", "605", "480", "625", "626",
   "627", "628", "630", "631", SP]

rules:
  - id: one-record-per-block
    section: Part 1 2.4 §4.3.2.5
    text: In a category created after 2014, a data block holds a single record.
    one_record_per_block: report
