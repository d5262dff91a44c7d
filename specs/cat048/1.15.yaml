category: 48
edition: "1.15"
date: 2007-04
basis: [jASTERIX, change record of 1.16]
extends: "1.16"
changes:
  - { replace: 230/spare, with: [{ spare: 2 }] }
  - { remove: 230/SI }
