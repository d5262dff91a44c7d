category: 21
edition: "0.26"
date: 2005-06-27
basis: [asterix-specs]
extends: "0.25"

roles:
  squawk: { from: 070/MODE3A, when: 070/V == 0 and 070/G == 0 }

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
