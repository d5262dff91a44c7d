# asterixInspector swaps RE and SP; the other two definitions, and all later editions, have this order.
category: 65
edition: "1.3"
basis: [CroatiaControl, jASTERIX, asterixInspector]
extends: "1.4"
changes:
  - { remove: 040/STTN }
  - { replace: 040/spare, with: [{ spare: 2 }] }
