category: 62
edition: "1.20"
date: 2023-02-13
basis: [asterix-specs, change record of 1.21]
extends: "1.19"

roles:
  vertical_rate: ["220", 380/BVR, 380/GVR, 380/BDSDATA/BVR, 380/BDSDATA/IVR]
  selected_mcp:
    - { from: 380/SAL/ALT, when: 380/SAL/SAS == 1 and 380/SAL/SRC == mcp_altitude }
    - 380/FSS/ALT
    - 380/BDSDATA/MCPALT
  IAS: [380/IAR, 380/IAS/IAS/indicated, 380/BDSDATA/IAS]
  TAS: [380/TAS, 380/BDSDATA/TAS]
  Mach: [380/MAC, 380/IAS/IAS/mach, 380/BDSDATA/MACH]
  heading: [380/MHG, 380/BDSDATA/HDG]
  roll: [380/RAN, 380/BDSDATA/ROLL]

changes:
  - replace: 080/#6/spare
    with:
      - { id: MLAT, name: multilateration_stale, doc: No recent update from multilateration., flag: true }
  - { set: 380/MB, id: BDSDATA, title: BDS Register Data }
  - { set: rules/register-has-own-subfield, item: 380/BDSDATA, require: "not any(380/BDSDATA, bits(380/BDSDATA, 57, 64) in [0x20, 0x30])" }
