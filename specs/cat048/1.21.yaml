# Edition 1.23 is the one written out in full, so the older ones are described by their differences.
category: 48
edition: "1.21"
date: 2012-07
basis: [CroatiaControl, change record of 1.23]
extends: "1.23"
roles:
  range: 040/RHO
changes:
  - { replace: 020/ERR, with: [{ spare: 1 }] }
  - { set: 170/CDM, values: { 3: invalid } }
  - { set: 230/STAT, values: { 7: ~ } }
  - { remove: rules/extended-range-item-required }
  - { remove: rules/extended-range-bit-required }
  - { remove: rules/position-with-extended-range }
  - { remove: rules/rho-at-maximum }
