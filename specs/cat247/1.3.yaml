# The layout is that of 1.2.
category: 247
edition: "1.3"
date: 2021-08-31
basis: [asterix-specs]
extends: "1.2"
