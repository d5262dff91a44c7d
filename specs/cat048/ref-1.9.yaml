category: 48
ref: "1.9"
date: 2017-07-31
basis: text
extends: "1.11"
changes:
  - { set: ERR, above: 256, section: "2.7" }
  - { remove: RTC }
  - { remove: CPC }
  - { remove: rules/plot-number-needs-cluster }
  - { remove: rules/transient-code-needs-scans }
