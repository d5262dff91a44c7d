# Flight plan data, as I011/390, CAT032 and I062/390 carry it.
definitions:
  flight_plan_callsign:
    title: Callsign
    doc: The callsign filed in the flight plan, left-aligned and padded with spaces.
    bits: 56
    as: ascii

  ifps_flight_id:
    title: IFPS Flight ID
    doc: The number by which a flight plan system knows the flight.
    fixed:
      - id: TYP
        name: kind
        doc: Which numbering the number belongs to.
        bits: 2
        values:
          0: plan_number
          1: { name: unit_1, doc: Flight number internal to unit 1. }
          2: { name: unit_2, doc: Flight number internal to unit 2. }
          3: { name: unit_3, doc: Flight number internal to unit 3. }
      - { spare: 3 }
      - { id: NBR, name: number, bits: 27, min: 0, max: 99999999 }

  flight_category:
    title: Flight Category
    doc: The kind of traffic, its flight rules, RVSM approval and priority.
    fixed:
      - { id: GATOAT, use: air_traffic_kind, name: traffic }
      - { id: FR1FR2, use: flight_rules }
      - { id: RVSM, use: rvsm_approval, name: rvsm }
      - { id: HPR, name: high_priority, flag: true }
      - { spare: 1 }

  air_traffic_kind:
    doc: Whether the flight is handled as general or as operational air traffic.
    bits: 2
    values:
      0: unknown
      1: { name: general, doc: General air traffic (GAT). }
      2: { name: operational, doc: Operational air traffic (OAT). }
      3: not_applicable

  flight_rules:
    doc: The rules under which the flight is conducted.
    bits: 2
    values:
      0: { name: instrument, doc: IFR. }
      1: { name: visual, doc: VFR. }
      2: not_applicable
      3: { name: controlled_visual, doc: Controlled VFR. }

  rvsm_approval:
    doc: Whether the flight may use reduced vertical separation minima.
    bits: 2
    values: { 0: unknown, 1: approved, 2: exempt, 3: not_approved }

  aircraft_type:
    title: Type of Aircraft
    doc: The ICAO type designator, such as A320.
    bits: 32
    as: ascii

  wake_turbulence_category:
    title: Wake Turbulence Category
    doc: The aircraft's wake class, sent as the ASCII code of its letter.
    bits: 8
    values:
      72: { name: heavy, doc: The letter H. }
      74: { name: super_heavy, doc: The letter J. }
      76: { name: light, doc: The letter L. }
      77: { name: medium, doc: The letter M. }

  aerodrome:
    title: Aerodrome
    doc: An ICAO location indicator, such as EDDF.
    bits: 32
    as: ascii

  runway_designation:
    title: Runway Designation
    doc: A runway's name as three characters, such as 25L.
    fixed:
      - { id: NU1, name: first_digit, bits: 8, as: ascii }
      - { id: NU2, name: second_digit, bits: 8, as: ascii }
      - { id: LTR, name: letter, doc: Tells parallel runways apart., bits: 8, as: ascii }

  cleared_flight_level:
    title: Current Cleared Flight Level
    doc: The level to which the flight is now cleared.
    bits: 16
    lsb: 1/4
    unit: FL

  control_position:
    title: Current Control Position
    doc: Who controls the flight, in codes that the two ends agree on.
    fixed:
      - { id: CENTRE, name: centre, doc: The control centre., bits: 8 }
      - { id: POSITION, name: position, doc: The working position within the centre., bits: 8 }

  # The same two octets as above, under the mnemonics of CAT004 and CAT032.
  controller_position:
    title: Control Position
    doc: Who controls the flight, in codes that the two ends agree on.
    fixed:
      - { id: CEN, name: centre, doc: The control centre., bits: 8 }
      - { id: POS, name: position, doc: The working position within the centre., bits: 8 }

  flight_times:
    title: Time of Departure / Arrival
    doc: Planned, predicted and actual times of the flight's milestones.
    repetitive:
      name: flight_time
      fixed:
        - { id: TYP, use: flight_milestone, name: milestone }
        - { id: DAY, name: day, bits: 2, values: { 0: today, 1: yesterday, 2: tomorrow, 3: invalid } }
        - { spare: 4 }
        - { id: HOR, name: hours, bits: 5, min: 0, max: 23 }
        - { spare: 2 }
        - { id: MIN, name: minutes, bits: 6, min: 0, max: 59 }
        - { id: AVS, name: seconds_unavailable, flag: true }
        - { spare: 1 }
        - { id: SEC, name: seconds, bits: 6, min: 0, max: 59, valid_when: { AVS: 0 } }

  flight_milestone:
    doc: The event that a time refers to. Estimates come from flight plan processing, predictions from surveillance.
    bits: 5
    values:
      0: scheduled_off_block
      1: estimated_off_block
      2: estimated_take_off
      3: actual_off_block
      4: predicted_runway_hold
      5: actual_runway_hold
      6: actual_line_up
      7: actual_take_off
      8: estimated_arrival
      9: predicted_landing
      10: actual_landing
      11: actual_off_runway
      12: predicted_at_gate
      13: actual_on_block

  aircraft_stand:
    title: Aircraft Stand
    doc: The name of the parking stand, left-aligned and padded with spaces.
    bits: 48
    as: ascii

  stand_status:
    title: Stand Status
    doc: Whether the stand is occupied, and whether it can be used.
    fixed:
      - { id: EMP, name: occupancy, bits: 2, values: { 0: empty, 1: occupied, 2: unknown, 3: invalid } }
      - { id: AVL, name: availability, bits: 2, values: { 0: available, 1: not_available, 2: unknown, 3: invalid } }
      - { spare: 4 }

  standard_departure:
    title: Standard Instrument Departure
    doc: The name of the departure route (SID), left-aligned and padded with spaces.
    bits: 56
    as: ascii

  standard_arrival:
    title: Standard Instrument Arrival
    doc: The name of the arrival route (STAR), left-aligned and padded with spaces.
    bits: 56
    as: ascii
