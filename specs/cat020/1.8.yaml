# The change record of 1.9 lists no change of layout since 1.5.
category: 20
edition: "1.8"
date: 2010-12-01
basis: [jASTERIX, asterixInspector, change record of 1.9]
extends: "1.9"
changes:
  - { set: "400", title: Contributing Receivers }
