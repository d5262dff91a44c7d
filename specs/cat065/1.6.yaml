# The layout is that of edition 1.5.
category: 65
edition: "1.6"
date: 2023-03-21
basis: [asterix-specs]
extends: "1.5"
