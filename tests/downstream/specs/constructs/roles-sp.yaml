category: 249
sp: finder
roles:
  azimuth: SP/AZ
  squawk: SP/SQ
fixed:
  - { id: AZ, name: azimuth, bits: 12, lsb: 0.1, unit: deg }
  - { id: SQ, name: code, bits: 12, as: octal }
