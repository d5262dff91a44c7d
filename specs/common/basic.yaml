# Items that most categories have.
definitions:
  data_source:
    title: Data Source Identifier
    doc: Identifies a sensor or system.
    fixed:
      - { id: SAC, name: sac, title: System Area Code, doc: The country or region., bits: 8 }
      - { id: SIC, name: sic, title: System Identification Code, doc: The system within its area., bits: 8 }

  time_of_day:
    title: Time of Day
    doc: Time since the last midnight UTC.
    bits: 24
    lsb: 1/128
    unit: s
    as: time_of_day

  populated_flag:
    title: Optional Flag
    doc: A yes/no value with a bit that says whether the sender filled it in.
    fixed:
      - { id: EP, name: populated, doc: The sender filled in the value., flag: true }
      - { id: VAL, name: value, valid_when: { EP: 1 }, flag: true }

  special_purpose:
    title: Special Purpose Field
    doc: Bytes whose layout the sender and the receiver agree between themselves.
    explicit: sp

  reserved_expansion:
    title: Reserved Expansion Field
    doc: Further items, laid out by a REF edition of the category.
    explicit: re
