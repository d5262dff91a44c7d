category: 21
edition: "2.4"
date: 2015-06-15
basis: text
extends: "2.3"
# The layout is unchanged.
