category: 20
edition: "1.10"
date: 2021-02-19
basis: [asterix-specs]
extends: "1.9"
items:
  "250":
    name: mode_s_registers
    title: BDS Register Data
    doc: Registers read from the transponder.
    repetitive:
      name: mode_s_register
      doc: The 56 bits of one transponder register, and its number.
      fixed:
        - { id: BDSREGISTER, use: register_contents, name: contents }
        - { id: BDS1, name: bds1, doc: First hex digit of the register number., bits: 4 }
        - { id: BDS2, name: bds2, doc: Second hex digit of the register number., bits: 4 }
changes:
  - append: "020"
    with:
      - - id: CF
          name: address_kind
          doc: What the control field of the target's DF18 squitters says about its address.
          bits: 2
          values:
            0: icao
            1: { name: non_icao, doc: "Anonymous, or that of a vehicle or an obstacle." }
            2: { name: not_adsb, doc: The squitter is not an ADS-B message. }
            3: { name: unknown, doc: "The target sends no DF18, or the system cannot read it." }
        - { spare: 5 }
