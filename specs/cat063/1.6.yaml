category: 63
edition: "1.6"
date: 2020-08-04
basis: [asterix-specs]
title: Sensor Status Reports
doc: What a tracker knows about the state and the systematic errors of each sensor that feeds it.

roles:
  sac: 010/SAC
  sic: 010/SIC
  seconds: "030"

items:
  "010": { use: data_source }
  "015": { use: service_id }
  "030": { use: time_of_day, title: Time of Message }
  "050": { use: data_source, name: sensor, title: Sensor Identifier, doc: The sensor that the record is about. }
  "060":
    name: sensor_status
    title: Sensor Configuration and Status
    doc: The tracker's view of the sensor, then what an operational sensor says of itself.
    extended:
      - - { id: CON, name: state, bits: 2, values: { 0: operational, 1: degraded, 2: initialising, 3: not_connected } }
        - { id: PSR, name: psr_no_go, doc: The primary radar is unfit for use., flag: true }
        - { id: SSR, name: ssr_no_go, doc: The secondary radar is unfit for use., flag: true }
        - { id: MDS, name: mode_s_no_go, doc: Mode S is unfit for use., flag: true }
        - { id: ADS, name: ads_no_go, doc: ADS is unfit for use., flag: true }
        - { id: MLT, name: multilateration_no_go, doc: Multilateration is unfit for use., flag: true }
      - - { id: OPS, name: no_go, doc: The sensor must not be used operationally., flag: true }
        - { id: ODP, name: processor_overloaded, flag: true }
        - { id: OXT, name: transmission_overloaded, flag: true }
        - { id: MSC, name: monitoring_disconnected, flag: true }
        - { id: TSV, name: time_source_invalid, flag: true }
        - { id: NPW, name: no_plots, doc: Plots have stopped arriving., flag: true }
        - { spare: 1 }
  "070":
    name: time_bias
    title: Time Stamping Bias
    doc: The systematic error in the time stamps of the sensor's plots.
    bits: 16
    signed: true
    lsb: 1
    unit: ms
  "080":
    name: ssr_range_error
    title: SSR / Mode S Range Gain and Bias
    doc: The systematic error of secondary ranges; the true range is (measured - bias) / (1 + gain).
    fixed:
      - { id: SRG, name: gain, bits: 16, signed: true, lsb: 1/10^5 }
      - { id: SRB, name: bias, bits: 16, signed: true, lsb: 1/128, unit: NM }
  "081":
    use: angle_bias
    name: ssr_azimuth_bias
    title: SSR / Mode S Azimuth Bias
    doc: Subtract this from a secondary azimuth to correct it.
  "090":
    name: psr_range_error
    title: PSR Range Gain and Bias
    doc: The systematic error of primary ranges; the true range is (measured - bias) / (1 + gain).
    fixed:
      - { id: PRG, name: gain, bits: 16, signed: true, lsb: 1/10^5 }
      - { id: PRB, name: bias, bits: 16, signed: true, lsb: 1/128, unit: NM }
  "091":
    use: angle_bias
    name: psr_azimuth_bias
    title: PSR Azimuth Bias
    doc: Subtract this from a primary azimuth to correct it.
  "092":
    use: angle_bias
    name: psr_elevation_bias
    title: PSR Elevation Bias
    doc: The systematic error of primary elevations.
  RE: { use: reserved_expansion }
  SP: { use: special_purpose }
uap: [
  "010", "015", "030", "050", "060", "070", "080",
  "081", "090", "091", "092", unused, RE, SP,
]
