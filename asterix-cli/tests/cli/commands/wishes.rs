//! A flag that is accepted and cannot be heeded gives a warning, and changes nothing else.

use super::*;

#[test]
fn encode_converts_no_line_to_another_edition() {
    let lines = decode(&[], block(48, &[FAR_PLOT, FAR_PLOT])).sound().stdout;
    let run = asterix(&["encode", "--edition", "048=1.23,034=1.27"], &lines);
    let run = run.says(0, "line 1 names edition 1.32 of CAT048, and is encoded so: nothing is converted to 1.23");
    assert_eq!((run.stderr.lines().count(), run.stdout), (1, block(48, &[FAR_PLOT, FAR_PLOT])));
    asterix(&["encode", "--ref", "048=1.11"], &lines).says(0, "names REF edition 1.13 of CAT048");
    asterix(&["encode", "--edition", "048=1.32"], &lines).sound();
    asterix(&["encode", "--edition", "048=1.23"], r#"{"cat":48,"items":{"010":{"SAC":1,"SIC":2}}}"#).sound();
}

#[test]
fn the_name_of_the_output_does_not_choose_its_format() {
    let (folder, json) = (folder(&[]), decode(&[], sample()).stdout);
    for (name, advice) in [("x.csv", "--format csv"), ("x.PARQUET", "--format parquet"), ("x.pcap", "stamps")] {
        asterix_in(folder.path(), &["decode", "-o", name], sample()).says(0, "gets JSON lines").says(0, advice);
        assert_eq!(fs::read(folder.path().join(name)).unwrap(), json);
    }
    asterix_in(folder.path(), &["decode", "-o", "x.jsonl"], sample()).sound();
    asterix_in(folder.path(), &["decode", "-o", "x.csv", "--format", "json"], sample()).sound();
}

#[test]
#[cfg(feature = "parquet")]
fn tables_of_an_earlier_run_are_named() {
    let folder = folder(&[("cat062.parquet", b"old"), ("cat048.parquet", b"old"), ("catalogue.parquet", b"")]);
    let run = asterix_in(folder.path(), &["decode", "--format", "parquet", "-o", "."], sample());
    run.says(0, "also holds cat062.parquet, which this run did not write");
    assert_eq!(fs::read(folder.path().join("cat062.parquet")).unwrap(), b"old");
}

#[test]
fn flags_with_nothing_to_work_on_say_so() {
    decode(&["--format", "raw", "--ref", "048=1.11"], sample()).says(0, "--ref has no effect");
    decode(&["--cat", "84"], sample()).says(0, "the input has no CAT084");
    let socket = std::net::UdpSocket::bind("127.0.0.1:0").unwrap();
    let to = socket.local_addr().unwrap().to_string();
    let run = asterix(&["replay", "-", "--to", &to, "--edition", "048=1.23", "--ttl", "4"], sample());
    run.says(0, "--edition has no effect").says(0, "--ttl has no effect").says(0, "sent 2 datagrams");
}
