category: 253
edition: "1.0"
title: Wide Integers and Other Units
items:
  "001": { name: counter, bits: 64 }
  "002":
    name: unaligned
    fixed:
      - { id: A, name: before, bits: 4 }
      - { id: S, name: offset, bits: 64, signed: true }
      - { id: U, name: ticks, bits: 64, max: 1000 }
      - { id: N, name: narrower, bits: 60 }
  "003": { name: supply, bits: 16, lsb: 0.01, unit: V }
  "004": { name: mass, bits: 8, lsb: 1/2, unit: { symbol: kg, name: kilograms }, max: 100 }
uap: ["001", "002", "003", "004"]
