category: 25
edition: "1.6"
date: 2025-10-22
basis: [asterix-specs]
extends: "1.5"

changes:
  - { set: 120/entry/ERRC, values: { 2: alert, 3: alarm } }
