# The layout is that of 1.0.
category: 15
edition: "1.1"
date: 2021-03-19
basis: [asterix-specs]
extends: "1.0"
