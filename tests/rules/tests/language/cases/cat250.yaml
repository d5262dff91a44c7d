- base: { "002": 10 }
  cases:
    - { error: chars, field: ID, broken: { ID: " AB" }, kept: { ID: AZ-9 } }
    - { error: chars, field: ID, broken: { ID: A B }, kept: { ID: "" } }
    - { error: chars, field: ID, broken: { ID: Ab } }
    - { error: length, field: ID, broken: { ID: ABCDE }, kept: { ID: ABCDEF } }
    - { error: aligned, field: ICAO, broken: { ICAO: " A" }, kept: { ICAO: A B } }
    - { error: two-texts, field: ID, broken: { ID: AB, ICAO: AB }, kept: { ID: AB, ICAO: ABC } }
    - { error: octal, field: CODE/OCT, broken: { CODE/OCT: "0077" }, kept: { CODE/OCT: "7700" } }
    - { error: hex, field: ADR, broken: { ADR: 00FFFF }, kept: { ADR: 00FFFE } }
    - { error: hex, field: ADR, broken: { ADR: "018000" }, kept: { ADR: FF7FFF } }
    - { error: fields, field: "001", broken: { "001": 10.5 }, kept: { "001": 10 } }
    - { error: bits, field: N, broken: { N: -1, CODE/OCT: "7677" }, kept: { N: -33, CODE/OCT: "7677" } }
    - { error: count, field: BARE, broken: { BARE: [1, 1], PAIRS: [{ A: 1, B: 0 }] } }
    - error: entry
      field: PAIRS
      broken: { PAIRS: [{ A: 1, B: 3 }, { A: 2, B: 0 }] }
      kept: { PAIRS: [{ A: 2, B: 1 }, { A: 3, B: 0 }] }
    - error: entry-fields
      field: PAIRS
      broken: { PAIRS: [{ A: 1, B: 1 }, { A: 3, B: 1 }] }
      kept: { PAIRS: [{ A: 1, B: 3 }, { A: 3, B: 1 }] }
    - error: nested
      field: BARE
      broken: { BARE: [3, 4], PAIRS: [{ A: 1, B: 4 }, { A: 3, B: 1 }] }
      kept: { BARE: [3, 1], PAIRS: [{ A: 1, B: 4 }, { A: 3, B: 1 }] }
    - { error: few, field: PAIRS, broken: { PAIRS: [&pair { A: 1, B: 0 }, *pair, *pair] }, kept: { PAIRS: [*pair, *pair] } }
    - { error: set, field: PAIRS, broken: { N: 5, PAIRS: [*pair, { A: 0, B: 0 }] }, also: [entry-fields], kept: { N: 5, PAIRS: [*pair, *pair] } }
    - { error: extent, field: EXT, broken: { EXT: { A: 1, B: 0 } }, kept: { EXT: { A: 0 } } }
    - { error: extent, field: EXT, broken: { EXT: { A: 1, B: 1, C: 0 } }, kept: { EXT: { A: 0, B: 0, C: 1 } } }
    - { warning: spare-bits, field: EXT/_spare1, broken: { EXT: { A: 1, B: 0, _spare1: 1 } } }
    - { warning: unknown-extent, field: EXT/_extents, broken: { EXT: { A: 1, B: 0, C: 0, _extents: "02" } } }

    # An item in random field sequencing counts like any other.
    - { error: chars, field: ID, broken: { RFS: [{ ID: a }] }, kept: { RFS: [{ ID: A }] } }

    # The contents of RE
    - { error: tied, field: RE/X, broken: { N: 1, RE: { X: 2 } }, kept: { N: 1, RE: { X: 1 } } }
    - { error: tied, field: RE/X, broken: { N: 1, RE: { Y: 2 } }, kept: { N: 1 } }
    - { warning: unfit-contents, field: RE, broken: { N: 1, RE: "800102" } }
    - { warning: empty-compound, field: RE, broken: { RE: "00" }, cites: ASTERIX Part 1 3.1 §5.2.5.5.1 }
    - { error: range, field: RE/X, broken: { RE: { X: 101 } }, kept: { RE: { X: 100 } }, cites: CAT250 REF 1.0 §2.1 }
    - { error: inside, field: RE/Y, broken: { RE: { X: 2, Y: 1 } }, kept: { RE: { X: 2, Y: 2 } }, cites: CAT250 REF 1.0 §2.2 }

    # Blocks
    - { error: alone, records: 2 }
    - { error: empty-block, records: 0, cites: ASTERIX Part 1 2.4 §4.3.2.2 }
