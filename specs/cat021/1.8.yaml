# Edition 2.1 without what it added for ADS-B version 2. It has the UAP of editions 2.x.
category: 21
edition: "1.8"
date: 2011-01-01
basis: [CroatiaControl, change record of 2.1]
extends: "2.1"
items:
  "260":
    name: acas_advisory
    title: ACAS Resolution Advisory Report
    doc: The message in which the aircraft broadcasts its collision avoidance advisory.
    bits: 56
    as: hex
changes:
  - { replace: 008/SA, with: [{ spare: 1 }] }
  - { set: 008/NOTTCAS, doc: Also set when none is installed. Clear when its state is not known. }
  - replace: 040/#3/spare
    with:
      - { id: EC7, name: error_condition_7, doc: A fault that the standard leaves unnamed., flag: true }
      - { id: EC6, name: error_condition_6, doc: A fault that the standard leaves unnamed., flag: true }
  - { remove: 090/#4 }
  - { remove: 090/#3 }
  - { set: "146", title: Intermediate State Selected Altitude }
  - { set: "160", title: Ground Vector, doc: Speed and direction over the ground. }
  - { remove: 200/ICF }
  - { remove: 200/LNAV }
  - { replace: 200/spare, with: [{ spare: 3 }] }
  - { remove: rules/selected-altitude-source-from-version-2 }
  - { remove: rules/no-final-altitude-from-version-2 }
  - { remove: rules/advisory-message-type }
  - { remove: rules/no-unknown-size-from-version-2 }
