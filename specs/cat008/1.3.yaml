# The layout is that of 1.2.
category: 8
edition: "1.3"
date: 2021-04-01
basis: [asterix-specs]
extends: "1.2"
