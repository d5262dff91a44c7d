category: 21
edition: "2.2"
date: 2014-08-07
basis: [asterix-specs, change record of 2.4]
extends: "2.1"
changes:
  - replace: 200/spare
    with: [{ id: ME, name: military_emergency, flag: true }]
  # The size code moves to the left and the part gains an FX bit, so 2.1 and 2.2 misread each other here.
  - { set: "271", last_fx: ~ }
  - replace: 271/#2
    with:
      - - { id: LW, name: size_code, doc: The length and width class of the aircraft's ADS-B version., bits: 4 }
        - { spare: 3 }
