category: 62
edition: "1.21"
date: 2025-06-05
basis: text
extends: "1.20"
changes:
  - append: "080"
    with:
      - - { id: M5I, name: mode_5_stale, doc: No recent update from a Mode 5 interrogation., flag: true }
        - { spare: 6 }
  - set: 390/CFL
    below: ~
    max: 1500
    correction: The standard's range includes FL 1500, which other published layouts leave out.
rules:
  - id: version-3-emergency-mapped
    item: 380/SAB/STAT
    severity: error
    section: 5.2.24
    text: A version 3 emergency is also sent as the nearest older code, which is 4 for a lost link and 1 for distress.
    when: RE/V3/PS3/EP == 1
    require: >-
      RE/V3/PS3/VAL in [0, 1, 3, 4, 5] and 380/SAB/STAT == RE/V3/PS3/VAL
      or RE/V3/PS3/VAL == 2 and 380/SAB/STAT == 4 or RE/V3/PS3/VAL in [6, 7] and 380/SAB/STAT == 1
  # REF 1.4, which came out with this edition, ties its contents to the record.
  - id: extended-coasting-is-coasting
    item: 080/CST
    severity: error
    section: REF 1.4, STS
    text: A track in extended coasting is also marked as coasting.
    when: RE/STS/CSX/EP == 1 and RE/STS/CSX/VAL == 1
    require: 080/CST == 1
  - id: register-ages-with-several-registers
    item: RE/MOI/ABDS
    severity: error
    section: REF 1.4, MOI/ABDS
    text: Registers get ages of their own only if there are several, and I062/295 still has that of the latest.
    when: present(RE/MOI/ABDS)
    require: count(380/BDSDATA) > 1 and present(295/MB)
  - id: second-barometric-altitude-with-first
    item: RE/MOI/CTBA
    severity: error
    section: REF 1.4, MOI/CTBA
    text: The other form of the barometric altitude comes with I062/135.
    when: present(RE/MOI/CTBA)
    require: present(135)
  - id: velocity-fraction-with-velocity
    item: RE/MOI/FPVHR
    severity: error
    section: REF 1.4, MOI/FPVHR
    text: The fraction of a velocity comes with the velocity that it refines, I062/185.
    when: present(RE/MOI/FPVHR)
    require: present(185)
  - id: expired-mode-3a-alone
    item: RE/MTI/EXM3A
    severity: error
    section: REF 1.4, MTI/EXM3A
    text: An expired squawk is sent only once I062/060 is gone.
    when: present(RE/MTI/EXM3A)
    require: not present(060)
  - id: expired-address-alone
    item: RE/MTI/EXADDR
    severity: error
    section: REF 1.4, MTI/EXADDR
    text: An expired address is sent only once I062/380/ADR is gone.
    when: present(RE/MTI/EXADDR)
    require: not present(380/ADR)
  - id: expired-aircraft-id-alone
    item: RE/MTI/EXTID
    severity: error
    section: REF 1.4, MTI/EXTID
    text: An expired callsign is sent only once I062/380/ID is gone.
    when: present(RE/MTI/EXTID)
    require: not present(380/ID)
