# Items of multi-sensor trackers, and of the safety nets that watch their tracks.
definitions:
  # Position and motion

  track_wgs84_position:
    title: Position in WGS-84 Co-ordinates
    doc: Latitude and longitude in steps of about 0.6 m.
    fixed:
      - &latitude { id: LAT, name: latitude, doc: North is positive., bits: 32, signed: true, lsb: 180/2^25, unit: deg, min: -90, max: 90 }
      - &longitude { id: LON, name: longitude, doc: East is positive., bits: 32, signed: true, lsb: 180/2^25, unit: deg, min: -180, below: 180 }

  reported_wgs84_position:
    title: Position in WGS-84 Co-ordinates
    doc: Latitude and longitude in steps of about 2.4 m.
    fixed:
      - { id: LAT, name: latitude, doc: North is positive., bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -90, max: 90 }
      - { id: LON, name: longitude, doc: East is positive., bits: 24, signed: true, lsb: 180/2^23, unit: deg, min: -180, below: 180 }

  track_velocity:
    title: Calculated Track Velocity (Cartesian)
    doc: Velocity over the ground, as two components.
    fixed:
      - { id: VX, name: vx, doc: "Along the x axis, normally east.", bits: 16, signed: true, lsb: 1/4, unit: m/s, min: -8192, max: 8191.75 }
      - { id: VY, name: vy, doc: "Along the y axis, normally north.", bits: 16, signed: true, lsb: 1/4, unit: m/s, min: -8192, max: 8191.75 }

  geometric_altitude:
    title: Geometric Altitude
    doc: Height above the WGS-84 ellipsoid.
    bits: 16
    signed: true
    lsb: 6.25
    unit: ft
    min: -1500
    max: 150000

  vertical_rate:
    title: Rate of Climb/Descent
    doc: Positive in a climb.
    bits: 16
    signed: true
    lsb: 6.25
    unit: ft/min

  # The state of a track and its sensors

  track_data_age:
    doc: How old something that a track is built from is.
    bits: 8
    lsb: 1/4
    unit: s
    max: 63.75
    special: { 255: or_more }

  most_reliable_height:
    doc: Which of a track's altitudes the tracker trusts more.
    bits: 1
    values: { 0: barometric, 1: geometric }

  height_source:
    doc: Where a track's geometric altitude comes from.
    bits: 3
    values:
      0: none
      1: { name: gnss, doc: Satellite navigation such as GPS. }
      2: radar_3d
      3: triangulation
      4: { name: coverage, doc: Inferred from which sensors see the target. }
      5: speed_lookup_table
      6: default_height
      7: multilateration

  vertical_trend:
    doc: Whether the target is changing level.
    bits: 2
    values: { 0: level, 1: climbing, 2: descending, 3: invalid }

  contributing_detection:
    doc: How a sensor saw the target.
    bits: 4
    values:
      0: none
      1: single_psr
      2: single_ssr
      3: ssr_and_psr
      4: mode_s_all_call
      5: mode_s_roll_call
      6: mode_s_all_call_and_psr
      7: mode_s_roll_call_and_psr
      8: adsb
      9: wide_area_multilateration

  angle_bias:
    doc: The systematic error of an angle that a sensor measures.
    bits: 16
    signed: true
    lsb: 360/2^16
    unit: deg

  # Safety nets

  conflict_interval:
    doc: A span of time in an alert. Only a time to a runway threshold can be negative.
    bits: 24
    either_sign: true
    lsb: 1/128
    unit: s

  threshold_distance:
    title: Distance to Runway Threshold
    doc: Distance left to the runway.
    bits: 16
    lsb: 1/2
    unit: m

  conflict_wgs84_position:
    title: Predicted Conflict Position in WGS-84 Co-ordinates
    doc: Where the aircraft will be at the conflict. Approach spacing messages give the marker's place instead, without a valid altitude.
    fixed:
      - *latitude
      - *longitude
      - { id: ALT, name: altitude, bits: 16, signed: true, lsb: 25, unit: ft, min: -1500, max: 150000 }

  conflict_cartesian_position:
    title: Predicted Conflict Position in Cartesian Co-ordinates
    doc: Where the aircraft will be when the conflict begins. Approach spacing messages give the marker's place instead, without a valid z.
    fixed:
      - { id: X, name: x, bits: 24, signed: true, lsb: 1/2, unit: m }
      - { id: Y, name: y, bits: 24, signed: true, lsb: 1/2, unit: m }
      - { id: Z, name: z, bits: 16, signed: true, lsb: 25, unit: ft, min: -1500, max: 150000 }

  conflict_aircraft_characteristics:
    title: Aircraft Characteristics
    doc: The kind of flight or vehicle in an alert.
    extended:
      - - { id: GATOAT, use: air_traffic_kind, name: traffic }
        - { id: FR1FR2, use: flight_rules }
        - { id: RVSM, use: rvsm_approval, name: rvsm }
        - { id: HPR, name: high_priority, flag: true }
      - - { id: CDM, use: vertical_trend }
        - { id: PRI, name: primary_target, flag: true }
        - { id: GV, name: ground_vehicle, flag: true }
        - { spare: 3 }

  correlated_flight_plan:
    title: Flight Plan Number
    doc: The flight plan that is paired with the aircraft's track.
    fixed:
      - { spare: 5 }
      - { id: NBR, name: number, bits: 27, min: 0, max: 99999999 }
