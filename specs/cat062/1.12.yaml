category: 62
edition: "1.12"
date: 2010-09-01
basis: [jASTERIX, asterixInspector, change record of 1.15]
extends: "1.15"
# jASTERIX reads I062/380/MET as a compound. It stays eight fixed octets here: the change record shows no change to it
# between this edition and 1.15.
changes:
  - { remove: 080/#5 }
