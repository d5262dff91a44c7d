category: 21
edition: "0.26"
date: 2005-06-27
basis: [asterix-specs]
extends: "0.25"
items:
  "070": { use: mode_3a }
  "131":
    name: amplitude
    title: Signal Amplitude
    doc: Strength of the signal on the station's own scale, where 0 is the weakest that it can detect.
    bits: 8
changes:
  - { replace: uap/#27, with: ["070"] }
  - { replace: uap/#28, with: ["131"] }
