category: 21
edition: "2.3"
date: 2015-01-06
basis: [asterix-specs, change record of 2.4]
extends: "2.2"
changes:
  - replace: 040/#3/spare
    with:
      - { spare: 1 }
      - { id: LLC, name: list_lookup_failed, doc: A list of barred or allowed targets marks this one as suspect., flag: true }
  - { set: rules/failed-check-is-suspect, section: 2.4 §5.2.6, when: 040/LLC == 1 or 040/IPC == 1 or 040/CPR == 1 or 040/LDPJ == 1 or 040/RCF == 1 }
