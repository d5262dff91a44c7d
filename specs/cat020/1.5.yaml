# The layout is that of 1.8.
category: 20
edition: "1.5"
date: 2008-04-01
basis: [jASTERIX, change record of 1.9]
extends: "1.8"
changes:
  # Edition 1.7 added one of the two notes behind this rule.
  - { remove: rules/register-has-own-item }
