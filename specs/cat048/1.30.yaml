category: 48
edition: "1.30"
date: 2021-11-02
basis: [asterix-specs, change record of 1.32]
extends: "1.29"
changes:
  - set: rules/mode-s-address-required
    section: 1.31 §5.2.22
    text: A report of a Mode S target has its address, unless it ends the track.
    require: present(220) or 170/TRE == 1
  - set: rules/mode-s-status-required
    section: 1.31 §5.2.23
    text: A report of a Mode S target has its capability and flight status, unless it ends the track.
    require: present(230) or 170/TRE == 1
