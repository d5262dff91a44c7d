category: 23
edition: "1.3"
date: 2021-09-27
basis: [asterix-specs]
extends: "1.2"
# The layout is unchanged.
