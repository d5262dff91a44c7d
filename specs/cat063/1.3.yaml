# The layout is that of edition 1.6. Of the two definitions, only asterixInspector's goes on to RE and SP.
category: 63
edition: "1.3"
date: 2007-07-01
basis: [CroatiaControl, asterixInspector]
extends: "1.6"
