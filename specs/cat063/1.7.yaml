category: 63
edition: "1.7"
date: 2025-06-05
basis: [asterix-specs]
extends: "1.6"
changes:
  - append: "060"
    with:
      - - { id: TTF, use: populated_flag, name: test_target_failed, title: Test Target Failure, doc: The sensor's test target is not working. }
        - { id: SPO, use: populated_flag, name: spoofing_suspected, title: Spoofing Indication, doc: The sensor may be receiving forged signals. }
        - { spare: 3 }
