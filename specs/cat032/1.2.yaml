category: 32
edition: "1.2"
date: 2025-06-05
basis: [asterix-specs]
extends: "1.1"

changes:
  - set: 035/FAMILY
    values:
      0: invalid
      2: { name: special_code, doc: Information on a special used code (SUC) from a flight data processing system. }
  - replace: 035/NATURE
    with:
      - id: NATURE
        name: nature
        doc: The message within its family.
        bits: 4
        depends_on: [FAMILY]
        cases:
          - when: 1
            name: flight_plan
            values:
              0: invalid
              1: { name: initial_correlation, doc: Ties a plan to a track. }
              2: update
              3: end_of_correlation
              4: cancellation
              5: retained
          - when: 2
            name: special_code
            values:
              0: invalid
              1: { name: initial_correlation, doc: Ties a special used code to a track. }
              2: end_of_correlation
              3: change_of_correlation
  # The table's entries for these two items in the special code messages contradict themselves.
  - { set: rules/one-track-number, when: not 035/FAMILY == special_code }

rules:
  - id: message-type-valid
    item: "035"
    severity: warning
    section: I032/035
    text: Zero is not a valid family, nor a valid nature.
    require: not (035/FAMILY == invalid or (035/FAMILY in [flight_plan, special_code] and 035/NATURE == 0))

  # The table has no column for nature 2, the end of a correlation.
  - id: special-code-items
    section: I032/035
    when: 035/FAMILY == special_code
    by: 035/NATURE
    types: [1, 3]
    table:
      "015": O O
      "060": M M
      "400": X X
      "410": X X
      "420": X X
      "430": X X
      "435": X X
      "440": X X
      "450": X X
      "460": X X
      "480": X X
      "490": X X
      "500": X X
      RE: M M
