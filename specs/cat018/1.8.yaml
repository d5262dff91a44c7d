# The layout is that of 1.7.
category: 18
edition: "1.8"
date: 2024-05-14
basis: [asterix-specs]
extends: "1.7"
