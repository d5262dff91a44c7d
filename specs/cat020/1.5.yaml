# The layout is that of 1.8, by the change record of 1.9 and by jASTERIX.
category: 20
edition: "1.5"
date: 2008-04-01
extends: "1.8"
