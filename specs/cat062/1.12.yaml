category: 62
edition: "1.12"
date: 2010-09-01
basis: [jASTERIX, asterixInspector, change record of 1.15]
extends: "1.15"
# I062/380/MET is eight fixed octets, as in asterixInspector and the text of 1.15. jASTERIX has a compound there.
changes:
  - { remove: 080/#5 }
