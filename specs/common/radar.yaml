# Items that describe what a radar or another interrogator measured.
definitions:
  # Transponder codes

  mode_1:
    title: Mode-1 Code in Octal Representation
    doc: The military mission code that the transponder replied with.
    fixed:
      - { id: V, name: not_validated, flag: true }
      - { id: G, name: garbled, flag: true }
      - { id: L, name: smoothed, doc: The code comes from the tracker and not from the latest reply., flag: true }
      - { id: MODE1, name: code, doc: "The pulses A4, A2, A1, B2 and B1, highest bit first.", bits: 5, digits: [3, 2] }

  mode_2:
    title: Mode-2 Code in Octal Representation
    doc: The military unit code that the transponder replied with.
    fixed:
      - { id: V, name: not_validated, flag: true }
      - { id: G, name: garbled, flag: true }
      - { id: L, name: smoothed, doc: The code comes from the tracker and not from the latest reply., flag: true }
      - { spare: 1 }
      - { id: MODE2, name: code, bits: 12, as: octal }

  mode_3a:
    title: Mode-3/A Code in Octal Representation
    doc: The squawk that the transponder replied with.
    fixed:
      - { id: V, name: not_validated, flag: true }
      - { id: G, name: garbled, doc: "Replies overlapped or, in Mode S, error correction was tried.", flag: true }
      - { id: L, name: smoothed, doc: The code comes from the tracker and not from the latest reply., flag: true }
      - { spare: 1 }
      - { id: MODE3A, name: code, bits: 12, as: octal }

  mode_3a_code:
    title: Mode 3/A Code
    doc: A squawk, with nothing said of its quality.
    fixed:
      - { spare: 4 }
      - { id: MODE3A, name: code, bits: 12, as: octal }

  mode_c:
    title: Mode-C Code and Code Confidence Indicator
    doc: An altitude reply before decoding, with the pulses that were hard to read.
    fixed:
      - { id: V, name: not_validated, flag: true }
      - { id: G, name: garbled, doc: "Replies overlapped or, in Mode S, error correction was tried.", flag: true }
      - { spare: 2 }
      - { id: MODEC, name: code, doc: "Gray code: the pulses C1 A1 C2 A2 C4 A4 B1 D1 B2 D2 B4 D4, highest bit first. In Rust, gillham_feet gives its altitude.", bits: 12 }
      - { spare: 4 }
      - { id: QC1, name: c1_low_quality, flag: true }
      - { id: QA1, name: a1_low_quality, flag: true }
      - { id: QC2, name: c2_low_quality, flag: true }
      - { id: QA2, name: a2_low_quality, flag: true }
      - { id: QC4, name: c4_low_quality, flag: true }
      - { id: QA4, name: a4_low_quality, flag: true }
      - { id: QB1, name: b1_low_quality, flag: true }
      - { id: QD1, name: d1_low_quality, flag: true }
      - { id: QB2, name: b2_low_quality, flag: true }
      - { id: QD2, name: d2_low_quality, flag: true }
      - { id: QB4, name: b4_low_quality, flag: true }
      - { id: QD4, name: d4_low_quality, flag: true }

  flight_level:
    title: Flight Level in Binary Representation
    doc: The pressure altitude that the transponder replied with.
    fixed:
      - { id: V, name: not_validated, flag: true }
      - { id: G, name: garbled, doc: "Replies overlapped or, in Mode S, error correction was tried.", flag: true }
      - { id: FL, name: level, doc: Negative below the 1013.25 hPa level., bits: 14, signed: true, lsb: 1/4, unit: FL }

  mode_1_confidence:
    title: Mode-1 Code Confidence Indicator
    doc: The pulses of a Mode 1 reply that were hard to read.
    fixed:
      - { spare: 3 }
      - { id: QA4, name: a4_low_quality, flag: true }
      - { id: QA2, name: a2_low_quality, flag: true }
      - { id: QA1, name: a1_low_quality, flag: true }
      - { id: QB2, name: b2_low_quality, flag: true }
      - { id: QB1, name: b1_low_quality, flag: true }

  code_confidence:
    title: Code Confidence Indicator
    doc: The pulses of a Mode 2 or Mode 3/A reply that were hard to read.
    fixed:
      - { spare: 4 }
      - { id: QA4, name: a4_low_quality, flag: true }
      - { id: QA2, name: a2_low_quality, flag: true }
      - { id: QA1, name: a1_low_quality, flag: true }
      - { id: QB4, name: b4_low_quality, flag: true }
      - { id: QB2, name: b2_low_quality, flag: true }
      - { id: QB1, name: b1_low_quality, flag: true }
      - { id: QC4, name: c4_low_quality, flag: true }
      - { id: QC2, name: c2_low_quality, flag: true }
      - { id: QC1, name: c1_low_quality, flag: true }
      - { id: QD4, name: d4_low_quality, flag: true }
      - { id: QD2, name: d2_low_quality, flag: true }
      - { id: QD1, name: d1_low_quality, flag: true }

  # Mode S

  aircraft_address:
    title: Aircraft Address
    doc: The 24-bit ICAO address of the airframe.
    bits: 24
    as: address

  aircraft_id:
    title: Aircraft Identification
    doc: The callsign or registration that the transponder holds.
    bits: 48
    as: icao

  acas_advisory:
    title: ACAS Resolution Advisory Report
    doc: The contents of Mode S register 3,0, which describe the collision avoidance advisory in force.
    bits: 56
    as: hex

  transponder_status:
    title: Communications/ACAS Capability and Flight Status
    doc: What a Mode S transponder can do, and its alert and on-ground state.
    fixed:
      - { id: COM, use: communications }
      - { id: STAT, use: flight_status }
      - { id: SI, name: ii_codes_only, doc: The transponder handles II interrogator codes but not SI codes., flag: true }
      - { spare: 1 }
      - { id: MSSC, name: specific_services, doc: The transponder supports Mode S specific services., flag: true }
      - { id: ARC, use: altitude_resolution }
      - { id: AIC, name: aircraft_id_capable, doc: The transponder can report its callsign., flag: true }
      - { id: B1A, name: acas_operational, doc: "Bit 16 of register 1,0. Clear when ACAS has failed or is on standby.", flag: true }
      - { id: B1B, name: acas_capability, doc: "Bits 37 to 40 of register 1,0.", bits: 4 }

  communications:
    doc: The data link services that a Mode S transponder supports.
    bits: 3
    values:
      0: { name: surveillance_only, doc: No data link is known to be there. }
      1: comm_a_b
      2: { name: uplink_elm, doc: "Comm-A, Comm-B and extended length messages to the aircraft." }
      3: { name: two_way_elm, doc: "Comm-A, Comm-B and extended length messages in both directions." }
      4: level_5

  flight_status:
    doc: The alert, ident and on-ground state that a Mode S transponder reports.
    bits: 3
    values:
      0: airborne
      1: on_ground
      2: alert_airborne
      3: alert_on_ground
      4: { name: alert_and_spi, doc: Says nothing of whether the aircraft is airborne. }
      5: { name: spi, doc: Says nothing of whether the aircraft is airborne. }
      7: unknown

  altitude_resolution:
    doc: The step in which the transponder reports altitude. It changes the scale of no field.
    bits: 1
    values: { 0: feet_100, 1: feet_25 }

  # Plots

  radar_detection:
    title: Detection Type
    doc: The kinds of echo and reply that made the plot.
    bits: 3
    values:
      0: { name: none, doc: The target was not seen in this scan. }
      1: single_psr
      2: single_ssr
      3: ssr_and_psr
      4: mode_s_all_call
      5: mode_s_roll_call
      6: mode_s_all_call_and_psr
      7: mode_s_roll_call_and_psr

  processing_chain:
    title: Radar Data Processing Chain
    doc: Which of the station's two processing chains made the report.
    bits: 1
    values: { 0: chain_1, 1: chain_2 }

  mode_4_result:
    title: Mode 4 Friend or Foe
    doc: The outcome of a military Mode 4 interrogation.
    bits: 2
    values: { 0: not_interrogated, 1: friendly, 2: unknown, 3: no_reply }

  acas_x_version:
    title: ACAS Extended Version
    doc: The ACAS X variant on board.
    fixed:
      - { id: EP, name: populated, doc: The sender filled in the value., flag: true }
      - { id: VAL, name: value, valid_when: { EP: 1 }, bits: 4, values: { 0: not_extended, 1: xa_version_1, 2: xu_version_1 } }

  measured_position:
    title: Measured Position in Polar Co-ordinates
    doc: Range and azimuth from the radar head.
    fixed:
      - { id: RHO, name: rho, doc: Slant range., bits: 16, lsb: 1/256, unit: NM, below: 256 }
      - { id: THETA, name: theta, doc: "Azimuth, clockwise from true north at the radar.", bits: 16, lsb: 360/2^16, unit: deg }

  radar_height:
    title: Height Measured by a 3D Radar
    doc: The height that the radar measured for itself, without the transponder.
    fixed:
      - { spare: 2 }
      - { id: 3DH, name: height, doc: Above mean sea level., bits: 14, signed: true, lsb: 25, unit: ft }

  radial_doppler_speed:
    title: Radial Doppler Speed
    doc: Speed along the line of sight, from the frequency shift of the echo.
    compound:
      - id: CAL
        name: calculated
        title: Calculated Doppler Speed
        fixed:
          - { id: D, name: doubtful, flag: true }
          - { spare: 5 }
          - { id: CAL, name: speed, doc: The sensor's interface document says which direction is positive., bits: 10, signed: true, lsb: 1, unit: m/s }
      - id: RDS
        name: measurements
        title: Raw Doppler Speed
        doc: Speeds as measured, with their ambiguity unresolved.
        repetitive:
          name: measurement
          fixed:
            - { id: DOP, name: speed, bits: 16, lsb: 1, unit: m/s }
            - { id: AMB, name: ambiguity, doc: The interval at which speeds look alike., bits: 16, lsb: 1, unit: m/s }
            - { id: FRQ, name: frequency, doc: The transmitter's frequency., bits: 16, lsb: 1, unit: MHz }

  plot_characteristics:
    title: Radar Plot Characteristics
    doc: The width and strength of the echoes and replies behind a plot.
    compound:
      - { id: SRL, name: ssr_run_length, doc: The azimuth that the replies span., bits: 8, lsb: 360/2^13, unit: deg }
      - { id: SRR, name: ssr_reply_count, bits: 8 }
      - { id: SAM, name: ssr_amplitude, bits: 8, signed: true, lsb: 1, unit: dBm }
      - { id: PRL, name: psr_run_length, doc: The azimuth that the echoes span., bits: 8, lsb: 360/2^13, unit: deg }
      - { id: PAM, name: psr_amplitude, bits: 8, signed: true, lsb: 1, unit: dBm }
      - { id: RPD, name: range_difference, doc: PSR minus SSR., bits: 8, signed: true, lsb: 1/256, unit: NM, special: &saturated { -128: or_less, 127: or_more } }
      - { id: APD, name: azimuth_difference, doc: PSR minus SSR., bits: 8, signed: true, lsb: 360/2^14, unit: deg, special: *saturated }

  # Tracks

  track_number:
    title: Track Number
    doc: Tells the sensor's current tracks apart.
    fixed:
      - { spare: 4 }
      - { id: TRN, name: number, bits: 12 }

  radar_cartesian_position:
    title: Calculated Position in Cartesian Co-ordinates
    doc: The tracker's position, relative to the radar head.
    fixed:
      - { id: X, name: x, doc: Positive to the east., bits: 16, signed: true, lsb: 1/128, unit: NM, min: -256, max: 256 }
      - { id: Y, name: y, doc: Positive to the north., bits: 16, signed: true, lsb: 1/128, unit: NM, min: -256, max: 256 }

  polar_velocity:
    title: Calculated Track Velocity in Polar Co-ordinates
    doc: The tracker's speed and direction over the ground.
    fixed:
      - { id: GSP, name: ground_speed, bits: 16, lsb: 2^-14, unit: NM/s }
      - { id: HDG, name: heading, doc: Clockwise from true north., bits: 16, lsb: 360/2^16, unit: deg }

  radar_track_status:
    title: Track Status
    doc: The state of a track that one radar keeps.
    extended:
      - - { id: CNF, name: tentative, doc: The track is not confirmed yet., flag: true }
        - id: RAD
          name: sensors
          doc: The kinds of plot that keep the track going.
          bits: 2
          values: { 0: combined, 1: psr, 2: ssr_or_mode_s, 3: invalid }
        - { id: DOU, name: doubtful_association, doc: The plot may belong to another track., flag: true }
        - { id: MAH, name: horizontal_manoeuvre, flag: true }
        - { id: CDM, name: vertical_trend, bits: 2, values: { 0: level, 1: climbing, 2: descending, 3: unknown } }
      - - { id: TRE, name: last_report, doc: The track ends with this report., flag: true }
        - { id: GHO, name: ghost, doc: The track follows no real target., flag: true }
        - { id: SUP, name: supported_by_neighbour, doc: Data from another station of the cluster keeps the track going., flag: true }
        - id: TCC
          name: tracking_plane
          doc: The plane of the calculated position and velocity.
          bits: 1
          values:
            0: { name: radar_plane, doc: Slant range is used as if it were ground range. }
            1: { name: tangent_plane, doc: Positions are corrected for slant and projected onto a plane that touches the earth at the radar. }
        - { spare: 3 }

  radar_track_quality:
    title: Track Quality
    doc: Standard deviations of the tracker's position and velocity.
    fixed:
      - { id: SIGX, name: sigma_x, bits: 8, lsb: 1/128, unit: NM }
      - { id: SIGY, name: sigma_y, bits: 8, lsb: 1/128, unit: NM }
      - { id: SIGV, name: sigma_ground_speed, bits: 8, lsb: 2^-14, unit: NM/s }
      - { id: SIGH, name: sigma_heading, bits: 8, lsb: 360/2^12, unit: deg }

  # Mode 5

  mode_5_reply_summary:
    title: Mode 5 Summary
    doc: Which Mode 5 replies arrived, and which of the record's codes came from them.
    fixed:
      - { id: M5, name: interrogated, flag: true }
      - { id: ID, name: authenticated_id, doc: An authenticated ID reply arrived., flag: true }
      - { id: DA, name: authenticated_data, doc: An authenticated reply of another kind than ID arrived., flag: true }
      - { id: M1, name: gave_mode_1, flag: true }
      - { id: M2, name: gave_mode_2, flag: true }
      - { id: M3, name: gave_mode_3a, flag: true }
      - { id: MC, name: gave_mode_c, flag: true }
      - { spare: 1 }

  mode_5_altitude:
    title: Mode 5 GNSS-derived Altitude
    doc: The satellite-derived altitude that the transponder reported.
    fixed:
      - { spare: 1 }
      - { id: RES, use: altitude_resolution, name: resolution }
      - { id: GA, name: altitude, doc: Above the WGS-84 ellipsoid., bits: 14, signed: true, lsb: 25, unit: ft, min: -1000 }

  extended_mode_1_reply:
    title: Extended Mode 1 Code in Octal Representation
    doc: A Mode 1 code of four digits.
    fixed:
      - { id: V, name: validated, doc: This bit has the opposite sense in the other code items., flag: true }
      - { id: G, name: garbled, flag: true }
      - { id: L, name: smoothed, doc: The code comes from the tracker and not from the latest reply., flag: true }
      - { spare: 1 }
      - { id: EM1, name: code, bits: 12, as: octal }

  mode_5_identity:
    title: Mode 5 PIN/National Origin/Mission Code
    doc: Identifies the platform, its country and its mission.
    fixed:
      - { spare: 2 }
      - { id: PIN, name: pin, doc: Platform identification number., bits: 14 }
      - { spare: 3 }
      - { id: NAT, name: national_origin, bits: 5 }
      - { spare: 2 }
      - { id: MIS, name: mission_code, bits: 6 }

  mode_5_x_pulses:
    title: X Pulse Presence
    doc: The replies that held the X pulse.
    fixed:
      - { spare: 3 }
      - { id: X5, name: mode_5_data, flag: true }
      - { id: XC, name: mode_c, flag: true }
      - { id: X3, name: mode_3a, flag: true }
      - { id: X2, name: mode_2, flag: true }
      - { id: X1, name: mode_1, flag: true }

  mode_5_x_pulses_with_pin:
    title: X Pulse Presence
    doc: The replies that held the X pulse, the Mode 5 PIN reply among them.
    fixed:
      - { spare: 2 }
      - { id: XP, name: mode_5_pin, flag: true }
      - { id: X5, name: mode_5_data, flag: true }
      - { id: XC, name: mode_c, flag: true }
      - { id: X3, name: mode_3a, flag: true }
      - { id: X2, name: mode_2, flag: true }
      - { id: X1, name: mode_1, flag: true }

  mode_5_figure_of_merit:
    title: Figure of Merit
    doc: The accuracy class of the position that a Mode 5 transponder reports.
    fixed:
      - { spare: 3 }
      - { id: FOM, name: value, bits: 5 }
