category: 62
edition: "1.18"
date: 2018-08-13
basis: text
extends: "1.17"

roles:
  onground:
    - { value: true, when: "380/COM/STAT in [on_ground, alert_on_ground]" }
    - { value: false, when: "380/COM/STAT in [airborne, alert_airborne]" }
    # A clear bit may also mean unknown.
    - { value: true, when: 380/SAB/GBS == 1 or 080/SFC == 1 }

changes:
  - replace: 080/#6/spare
    with:
      - { id: SFC, name: on_surface, doc: The tracker takes the target to be on the ground., flag: true }
      - { id: IDD, name: duplicate_aircraft_id, doc: Another target has the same flight ID., flag: true }
      - { id: IEC, name: emergency_inconsistent, doc: The sources disagree about the emergency code., flag: true }
      - { spare: 1 }
  - { replace: 380/COM/STAT, with: [{ id: STAT, use: flight_status }] }
rules:
  # Warnings, since another note lets each altitude be sent whenever it is known, whatever MRH says.
  - id: reliable-barometric-altitude-sent
    item: "135"
    severity: warning
    section: 5.2.6
    text: A track that has a calculated altitude, and trusts the barometric one more, sends that one.
    when: 080/MRH == barometric and present(130)
    require: present(135)
  - id: reliable-geometric-altitude-sent
    item: "130"
    severity: warning
    section: 5.2.6
    text: A track that has a calculated altitude, and trusts the geometric one more, sends that one.
    when: 080/MRH == geometric and present(135)
    require: present(130)
