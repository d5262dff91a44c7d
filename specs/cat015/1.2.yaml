# The layout is that of 1.1.
category: 15
edition: "1.2"
date: 2024-05-01
basis: [asterix-specs]
extends: "1.1"
