category: 62
ref: "1.3"
date: 2023-02-13
basis: [asterix-specs]
extends: "1.2"
changes:
  - replace: STS/#1/spare
    with:
      - { id: LNAV, use: populated_flag, name: lateral_navigation_off, title: Lateral Navigation Mode, doc: The value is set while LNAV is not engaged. }
      - { spare: 4 }
  - append: /
    with:
      - id: V3
        name: adsb_version_3
        title: ADS-B Version 3 Data
        doc: What only aircraft with ADS-B version 3 broadcast.
        compound:
          - id: PS3
            name: emergency
            title: Priority Status for Version 3 ADS-B Systems
            doc: The emergency that the aircraft declares; I062/380/SAB has the nearest older code.
            fixed:
              - &populated { id: EP, name: populated, doc: The sender filled in the value., flag: true }
              - { id: VAL, use: version_3_emergency, name: value, valid_when: { EP: 1 } }
              - { spare: 4 }
          - id: AS
            name: aircraft_status
            title: Aircraft Status
            doc: The transmitting equipment and its state.
            fixed:
              - { id: RCE, use: reduced_capability }
              - { id: RRL, use: populated_flag, name: reply_rate_limited, title: Reply Rate Limiting, doc: The transponder is holding back replies. }
              - { id: TPW, use: transmit_power }
              - { id: TSI, use: transponder_side }
              - id: TAO
                name: antenna_offset
                title: Transponder Antenna Offset
                doc: How far behind the nose the antenna is.
                fixed:
                  - *populated
                  - { id: RE, name: range_exceeded, doc: The offset is more than 58 m., flag: true }
                  - { id: VAL, name: value, bits: 6, valid_when: { EP: 1 } }
              - { spare: 5 }
          - id: UAS
            name: unmanned_status
            title: UAS/RPAS Status
            doc: Whether a pilot is on board, and how the aircraft keeps clear of others.
            fixed:
              - { id: MUO, use: populated_flag, name: unmanned, title: Manned / Unmanned Operation, doc: No pilot is on board. }
              - { id: DAA, use: detect_and_avoid }
              - { id: RWC, use: populated_flag, name: well_clear_alert, title: Remain Well Clear, doc: A corrective alert is in force. }
              - { spare: 1 }
          - id: CASS
            name: collision_avoidance
            title: Collision Avoidance System Status
            doc: What the collision avoidance system on board can do.
            fixed:
              - { id: SVH, use: avoidance_sense, name: sense }
              - { id: CATC, use: avoidance_capability, name: capability }
              - { spare: 1 }
