//! A short run of the fuzz targets' own checks, without a fuzzer.

#[path = "../../fuzz/src/lib.rs"]
mod checks;

use std::fs::{read, read_dir};

use acnode::Curve;

use crate::support::CONTEXT;
use crate::support::random::{for_cases, note};

fn seeds() -> Vec<Vec<u8>> {
    let folders = read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/fuzz/seeds")).unwrap();
    let files = folders.flat_map(|folder| read_dir(folder.unwrap().path()).unwrap());
    let mut seeds: Vec<_> = files.map(|file| read(file.unwrap().path()).unwrap()).collect();
    seeds.sort();
    seeds
}

#[test]
fn seeds_are_curves_and_their_mutations_show_no_fault() {
    let seeds = seeds();
    assert!(seeds.iter().all(|seed| Curve::parse(seed, &CONTEXT).is_ok()));
    for_cases(500, |random| {
        let mut text = random.pick(&seeds);
        let digits: Vec<usize> = (0..text.len()).filter(|&i| text[i].is_ascii_digit()).collect();
        for _ in 0..random.count(1, 4) {
            text[random.pick(&digits)] = random.pick(b"00112339t-");
        }
        text.resize(text.len() + random.count(0, 5), b' ');
        note(&String::from_utf8_lossy(&text));
        checks::text::read_and_ask(&text);
    });
}

#[test]
fn random_arrays_show_no_fault() {
    for_cases(2000, |random| {
        let bytes: Vec<u8> = (0..200).map(|_| random.integer(0, 255) as u8).collect();
        checks::arrays::construct_and_ask(&bytes);
    });
}
