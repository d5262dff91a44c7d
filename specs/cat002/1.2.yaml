# The layout is that of 1.1.
category: 2
edition: "1.2"
date: 2024-03-15
basis: [asterix-specs]
extends: "1.1"
