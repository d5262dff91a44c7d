# Each of these expectations is wrong in one way.
- base: { N: 0 }
  cases:
    - { error: chars, field: ID, broken: { ID: A } }
    - { warning: chars, field: ID, broken: { ID: a } }
    - { error: chars, field: N, broken: { ID: a } }
    - { error: chars, field: ID, broken: { ID: a }, cites: CAT250 1.1 }
    - { kept: { ID: a } }
