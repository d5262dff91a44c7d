# The layout is that of 1.26.
category: 34
edition: "1.27"
date: 2007-05-01
basis: [asterix-specs, change record of 1.29]
extends: "1.26"
