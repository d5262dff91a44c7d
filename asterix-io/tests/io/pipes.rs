//! Streaming, stopping, progress and I/O failures.

use std::io::{self, Read, Write};
use std::sync::atomic::Ordering;

use super::fixtures::*;
use super::*;

/// The blocks up to the next [`Event::Idle`] that follows one.
fn until_idle(input: &mut Input) -> Vec<Vec<u8>> {
    let mut blocks = Vec::new();
    loop {
        match input.next_event().unwrap() {
            Some(Event::Block(block)) => blocks.push(block.bytes.to_vec()),
            Some(Event::Idle) if blocks.is_empty() => {}
            Some(Event::Idle) => return blocks,
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn a_slow_pipe_gives_each_block_as_it_arrives() {
    let blocks = blocks(2);
    for (writer, zipped) in writers().iter().flat_map(|writer| [(writer, false), (writer, true)]) {
        let pack = |bytes: Vec<u8>| if zipped { gzip(&bytes) } else { bytes };
        let (reader, mut pipe) = io::pipe().unwrap();
        pipe.write_all(&pack(writer.file(&blocks[..1]))).unwrap();
        let mut input = Input::from_pipe(reader, &options()).unwrap();
        assert_eq!(until_idle(&mut input), blocks[..1], "{}", writer.name);
        pipe.write_all(&pack((writer.frame)(&blocks[1]))).unwrap();
        assert_eq!(until_idle(&mut input), blocks[1..], "{}", writer.name);
        drop(pipe);
        Outcome::of(&mut input).assert_clean(&[]);
    }
}

#[test]
fn a_pipe_may_deliver_an_octet_at_a_time() {
    struct Trickle(Cursor<Vec<u8>>);
    impl Read for Trickle {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(&mut buffer[..1])
        }
    }
    for writer in writers() {
        let trickle = Trickle(Cursor::new(writer.file(&blocks(20))));
        Outcome::of(&mut Input::from_pipe(trickle, &options()).unwrap()).assert_clean(&blocks(20));
    }
}

#[test]
fn the_stop_flag_ends_a_wait_on_a_pipe() {
    let stop = Arc::<AtomicBool>::default();
    let options = options().stop_flag(stop.clone());
    let (reader, mut pipe) = io::pipe().unwrap();
    pipe.write_all(&block(48, 20)).unwrap();
    let mut input = Input::from_pipe(reader, &options).unwrap();
    until_idle(&mut input);
    stop.store(true, Ordering::Relaxed);
    assert!(input.next_event().unwrap().is_none());

    let (silent, _open) = io::pipe().unwrap();
    Outcome::of(&mut Input::from_pipe(silent, &options).unwrap()).assert_clean(&[]);
}

#[test]
fn progress_counts_the_file_as_stored() {
    let zipped = gzip(&blocks(100).concat());
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(&zipped).unwrap();
    let mut input = Input::open(file.path(), &options()).unwrap();
    Outcome::of(&mut input).assert_clean(&blocks(100));
    let size = zipped.len() as u64;
    assert_eq!((input.progress().read, input.progress().total), (size, Some(size)));
}

#[test]
fn an_io_failure_is_an_error_after_what_was_read() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("bad sector"))
        }
    }
    let mut input = Input::from_reader(Cursor::new(block(48, 20)).chain(Broken), &options()).unwrap();
    assert!(matches!(input.next_event(), Ok(Some(Event::Block(_)))));
    assert_eq!(input.next_event().unwrap_err().to_string(), "bad sector");

    let folder = tempfile::tempdir().unwrap();
    for path in [folder.path(), &folder.path().join("missing")] {
        assert!(matches!(Input::open(path, &options()), Err(Error::Io(_))));
    }
}
