category: 21
edition: "0.25"
date: 2005-03-01
basis: [asterix-specs]
extends: "0.24"
# The layout is unchanged.
