# The layout is that of 1.3.
category: 1
edition: "1.4"
date: 2022-08-18
basis: text
extends: "1.3"
