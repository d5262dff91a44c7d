category: 250
edition: "1.0"
items:
  ID: { bits: 48, as: ascii }
  ICAO: { bits: 48, as: icao }
  CODE: { fixed: [{ spare: 4 }, { id: OCT, bits: 12, as: octal }] }
  ADR: { bits: 24, as: address }
  "001": { bits: 8, lsb: 1/2, unit: m }
  "002": { bits: 16, signed: true, lsb: 1/4, unit: m }
  N: { bits: 8, signed: true }
  PAIRS: { repetitive: { name: pair, fixed: [{ id: A, bits: 4 }, { id: B, bits: 4 }] } }
  BARE: { repetitive: { name: entry, bits: 8 } }
  EXT: { extended: [[{ id: A, bits: 7 }], [{ id: B, bits: 6 }, { spare: 1 }], [{ id: C, bits: 7 }]] }
  RE: { explicit: re }
uap: [ID, ICAO, CODE, ADR, "001", "002", N, PAIRS, BARE, EXT, RE, RFS]
rules:
  - { id: chars, item: ID, text: A., when: present(ID), require: 'chars(ID, "A-Z0-9-")' }
  - { id: length, item: ID, text: A., require: not count(ID) == 5 }
  - { id: aligned, item: ICAO, text: A., when: present(ICAO), require: left_aligned(ICAO) }
  - { id: two-texts, item: ID, text: A., require: not ID == ICAO }
  - { id: octal, item: CODE/OCT, text: A., require: 'not CODE/OCT in ["7500", "0077"]' }
  - { id: hex, item: ADR, text: A., require: 'not (ADR == "00ffff" or bits(ADR, 8, 9) == 3)' }
  - { id: fields, item: "001", text: A., require: not 001 > /002 }
  - { id: bits, item: N, text: A., require: 'not bits(N, 1, 3) != bits(CODE/OCT, 4, 6)' }
  - { id: count, item: BARE, text: A., require: not count(BARE) > count(PAIRS) }
  - { id: entry, item: PAIRS, text: A., require: 'not any(PAIRS, PAIRS/A == 2 and PAIRS/B == 0)' }
  - { id: entry-fields, item: PAIRS, text: A., require: 'all(PAIRS, PAIRS/A != PAIRS/B)' }
  - { id: nested, item: BARE, text: A., when: present(PAIRS), require: 'all(BARE, any(PAIRS, PAIRS/A == BARE))' }
  - { id: few, item: PAIRS, text: A., when: present(PAIRS), require: count(PAIRS) <= 2 }
  - { id: set, item: PAIRS, text: A., when: N == 5, require: 'all(PAIRS, any_set(PAIRS) and count(PAIRS) == 2)' }
  - { id: extent, item: EXT, text: A., require: not empty_extent(EXT) }
  - { id: tied, item: RE/X, text: A., when: N == 1, require: RE/X == N }
  - { id: alone, text: A., one_record_per_block: report }
