//! Tests that a randomly corrupted file is either read or rejected with a printable message, and never causes a panic.

use super::sample::every_format;
use super::stream;
use fastrand::Rng;

const ROUNDS: usize = 1500;

/// Byte sequences that have a special meaning in at least one format.
const PIECES: [&[u8]; 20] = [
    b"<",
    b"/>",
    b"</osm>",
    b"<remark>error",
    b"<![CDATA[",
    b"<!DOCTYPE [",
    b"&#x1b;",
    b"&",
    b"\"",
    b"\\ud800",
    b"null",
    b"[[",
    b"{}",
    b"1e999",
    b"\n",
    b"\xEF\xBB\xBF",
    b"\xE2\x80\xAE",
    b"\0",
    b"\xFF\xFF\xFF\xFF\x07",
    b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x01",
];

fn corrupt(file: &mut Vec<u8>, rng: &mut Rng) {
    let at = rng.usize(..file.len());
    let stretch = at..file.len().min(at + rng.usize(1..40));
    let piece = PIECES[rng.usize(..PIECES.len())];
    match rng.u8(..6) {
        0 => file[at] = rng.u8(..),
        1 => file[at] ^= 1 << rng.u8(..8),
        // Overwrite in place, so that the lengths in a PBF file stay valid and the reader reaches the damage.
        2 => {
            for (byte, new) in file[at..].iter_mut().zip(piece) {
                *byte = *new;
            }
        }
        3 => drop(file.splice(at..at, piece.iter().copied())),
        4 => drop(file.drain(stretch)),
        _ => {
            let (copy, to) = (file[stretch].to_vec(), rng.usize(..file.len()));
            file.splice(to..to, copy);
        }
    }
}

#[test]
fn corrupted_files_never_cause_a_panic() {
    let mut rng = Rng::with_seed(2019);
    for (format, whole) in every_format() {
        let mut rejected = 0;
        for _ in 0..ROUNDS {
            let mut file = whole.clone();
            for _ in 0..rng.u8(1..=3) {
                corrupt(&mut file, &mut rng);
            }
            if let Err(error) = stream(&file) {
                let words = error.to_string();
                assert!(words.len() < 1500 && !words.contains(char::is_control), "{format}: {words:?}");
                rejected += 1;
            }
        }
        assert!(rejected > ROUNDS / 2, "{format}: {rejected} rejected");
    }
}
