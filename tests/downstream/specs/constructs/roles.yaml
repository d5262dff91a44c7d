# Roles in every kind of place.
category: 249
edition: "1.0"
roles:
  target: 020/K == sighting
  sac: 010/SAC
  sic: 010/SIC
  truncated_seconds: "030"
  track_number: { from: 040/N, when: present(040/IN) and 040/N != 0 }
  callsign: 040/IN/ID/T
  altitude: 050/H
  geoaltitude: { from: 050/H, when: 050/H > 1000 or 070 <= -90 }
  groundspeed: 020/V/metric
  onground: [{ from: 020/GND, when: 020/GND == 1 }, { value: false, when: 050/H >= 100 }]
  azimuth: "070"
  vx: 060/VX
  vy: 060/VY
items:
  "010": { use: data_source }
  "020":
    name: descriptor
    extended:
      - - { id: K, name: kind, bits: 2, values: { 0: status, 1: sighting } }
        - { id: GND, name: grounded, flag: true }
        - { spare: 4 }
      - - { id: M, name: is_metric, flag: true }
        - { id: V, name: speed, bits: 6, depends_on: M, cases: [{ when: 1, name: metric, lsb: 463, unit: m/s }] }
  "030": { name: time, bits: 8, lsb: 1/2, unit: s }
  "040":
    name: details
    compound:
      - { id: N, name: numbers, fx: true, repetitive: { name: number, bits: 7 } }
      - unused
      - { id: X, name: extra, explicit: data }
      - id: IN
        name: inner
        length_octet: true
        compound:
          - { id: A, name: ahead, extended: [[{ id: B, bits: 7 }]] }
          - { id: ID, name: label, fixed: [{ spare: 4 }, { id: T, name: text, bits: 64, as: ascii }, { spare: 4 }] }
  "050":
    name: heights
    repetitive:
      name: height
      fixed:
        - { id: OK, name: valid, flag: true }
        - { id: H, name: value, bits: 15, signed: true, lsb: 1, unit: m, valid_when: { OK: 1 }, special: { -1: unknown } }
  "060": { use: track_velocity }
  "070": { name: bearing, bits: 8, signed: true, lsb: 360/2^8, unit: deg }
  SP: { use: special_purpose }
uap: ["010", "020", "030", "040", "050", "060", "070", SP]
