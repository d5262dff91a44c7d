# jASTERIX's definition of this edition has the items of 1.2, and no others.
category: 20
ref: "1.3"
basis: [jASTERIX]
extends: "1.2"
