category: 48
edition: "1.28"
date: 2021-02-22
basis: [asterix-specs, change record of 1.32]
extends: "1.27"
changes:
  - set: 030/entry
    values:
      32: wrong_downlink_format
      33: { name: wrong_all_call_reply, doc: A Mode S transponder answered an all-call meant only for Mode A/C transponders. }
      34: { name: wrong_si_capability, doc: The transponder misreports its support for SI codes. }
rules:
  - id: anomaly-code-required
    item: "030"
    severity: error
    section: 1.31 §5.2.3
    text: Codes 33 and 34 come with the general code for a transponder anomaly, 15.
    when: 030 in [33, 34]
    require: 030 == transponder_anomaly
