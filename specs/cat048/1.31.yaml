category: 48
edition: "1.31"
date: 2022-10-03
basis: text
extends: "1.30"
changes:
  - append: "020"
    with:
      - - { id: ADSB, use: populated_flag, name: adsb_available, doc: The site's own ADS-B receiver has data on the target. }
        - { id: SCN, use: populated_flag, name: cluster_available, doc: The surveillance cluster network has data on the target. }
        - { id: PAI, use: populated_flag, name: passive_acquisition_available, doc: The passive acquisition interface has data on the target. }
        - { spare: 1 }
  - set: 030/entry
    values:
      35: { name: possible_ic_conflict, doc: Another interrogator is probably using the same interrogator code. }
      36: { name: no_ic_conflict, doc: "A conflict of interrogator codes would show here, and none does." }
rules:
  - id: cluster-bit-required
    item: 020/SCN/VAL
    severity: error
    section: REF 1.11, RTC/PTL
    text: A plot from the surveillance cluster shows in the descriptor, if that element is populated.
    when: RE/RTC/PTL/SCN == 1 and 020/SCN/EP == 1
    require: 020/SCN/VAL == 1
  - id: adsb-bit-required
    item: 020/ADSB/VAL
    severity: error
    section: REF 1.11, RTC/ATL
    text: A link to an ADS-B report shows in the descriptor, if that element is populated.
    when: present(RE/RTC/ATL) and 020/ADSB/EP == 1
    require: 020/ADSB/VAL == 1
