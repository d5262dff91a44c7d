category: 21
edition: "0.24"
date: 2004-10-01
basis: [asterix-specs]
extends: "0.23"
items:
  "130": { use: track_wgs84_position, name: wgs84_position }
