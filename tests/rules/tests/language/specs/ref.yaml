category: 250
ref: "1.0"
compound:
  - { id: X, bits: 8, max: 100, section: "2.1" }
  - { id: Y, bits: 8 }
rules:
  - { id: inside, item: RE/Y, section: "2.2", text: A., require: not RE/Y < RE/X }
