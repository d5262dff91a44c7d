category: 247
edition: "1.2"
date: 2008-02-01
basis: [asterix-specs]
title: Version Number Exchange
doc: Announces which edition of each category a source sends.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "140"

items:
  "010": { use: data_source }
  "015": { use: service_id }
  "140": { use: time_of_day }

  "550":
    name: editions
    title: Category Version Number Report
    doc: The edition in use for each category.
    repetitive:
      name: edition
      fixed:
        - { id: CAT, name: category, bits: 8 }
        - { id: MAIN, name: major, doc: The number before the dot., bits: 8 }
        - { id: SUB, name: minor, doc: The number after the dot., bits: 8 }

  RE: { use: reserved_expansion }
  SP: { use: special_purpose }

uap: ["010", "015", "140", "550", unused, SP, RE]
