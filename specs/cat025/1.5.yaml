# The layout and the rules are those of 1.3.
category: 25
edition: "1.5"
date: 2021-07-01
basis: [asterix-specs]
extends: "1.3"
