# The layout is that of 1.2.
category: 1
edition: "1.3"
date: 2021-04-01
basis: [asterix-specs, change record of 1.4]
extends: "1.2"
