# The layout is that of edition 1.4.
category: 65
edition: "1.5"
date: 2020-06-18
basis: [asterix-specs]
extends: "1.4"
