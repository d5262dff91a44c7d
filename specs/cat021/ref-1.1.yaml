category: 21
ref: "1.1"
date: 2011-05-01
basis: text
extends: "1.4"
doc: Autopilot settings, surface motion and equipment status that the CAT021 record has no items for.
changes:
  - { remove: MES }
  - { remove: rules/x-pulse-in-pin-report }
