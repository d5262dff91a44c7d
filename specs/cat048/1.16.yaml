category: 48
edition: "1.16"
date: 2009-03
basis: text
extends: "1.21"
changes:
  - { replace: "020/#2/spare", with: [{ spare: 2 }] }
  - { remove: 020/XPP }
  - { set: 030/entry, values: { 19: ~, 20: ~, 21: ~, 22: ~, 23: ~ } }
  - { remove: rules/mode-4-reported-once }
  - { remove: rules/x-pulse-bit-required }
