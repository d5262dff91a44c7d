category: 48
edition: "1.32"
date: 2024-07-01
basis: text
extends: "1.31"
changes:
  - { set: "020", title: Type and Properties of the Target Report and Target Capabilities }
  - append: "020"
    with:
      - - { id: ACASXV, use: acas_x_version }
        - { id: POXPR, use: populated_flag, name: phase_overlay_capable, doc: The transponder can add phase-modulated data to long replies. }
      - - { id: POACT, use: populated_flag, name: phase_overlay_active, doc: Phase overlay was in use for this plot. }
        - { id: DTFXPR, use: populated_flag, name: dataflash_capable, doc: The transponder supports basic dataflash. }
        - { id: DTFACT, use: populated_flag, name: dataflash_active, doc: Basic dataflash was in use for this plot. }
        - { spare: 1 }
      - - { id: IRMXPR, use: populated_flag, name: reply_monitoring_capable, doc: The transponder supports interrogation/reply monitoring. }
        - { id: IRMACT, use: populated_flag, name: reply_monitoring_active, doc: Interrogation/reply monitoring was in use for this plot. }
        - { spare: 3 }
  - { set: 030/entry, values: { 37: duplicate_mode_5_pin } }
  - { set: "090", correction: ~ }
