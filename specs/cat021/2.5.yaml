category: 21
edition: "2.5"
date: 2021-02-18
basis: [asterix-specs, change record of 2.7]
extends: "2.4"
changes:
  - set: 210/VN
    values:
      3: { name: do_260c, doc: "Version 3, also published as ED-102B." }
