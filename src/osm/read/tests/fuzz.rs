//! Spoilt files are read or refused in plain words. They never panic.

use super::sample::every_form;
use super::stream;
use fastrand::Rng;

const ROUNDS: usize = 1500;

/// Pieces that mean something to one reader or another.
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

fn spoil(file: &mut Vec<u8>, rng: &mut Rng) {
    let at = rng.usize(..file.len());
    let stretch = at..file.len().min(at + rng.usize(1..40));
    let piece = PIECES[rng.usize(..PIECES.len())];
    match rng.u8(..6) {
        0 => file[at] = rng.u8(..),
        1 => file[at] ^= 1 << rng.u8(..8),
        // In place, so that the lengths in a PBF file stay true and the fault is met deep inside.
        2 => file[at..].iter_mut().zip(piece).for_each(|(byte, new)| *byte = *new),
        3 => drop(file.splice(at..at, piece.iter().copied())),
        4 => drop(file.drain(stretch)),
        _ => {
            let (copy, to) = (file[stretch].to_vec(), rng.usize(..file.len()));
            file.splice(to..to, copy);
        }
    }
}

#[test]
fn no_spoilt_file_panics() {
    let mut rng = Rng::with_seed(2019);
    for (form, whole) in every_form() {
        let mut refused = 0;
        for _ in 0..ROUNDS {
            let mut file = whole.clone();
            (0..rng.u8(1..=3)).for_each(|_| spoil(&mut file, &mut rng));
            if let Err(refusal) = stream(&file) {
                let words = refusal.to_string();
                assert!(words.len() < 1500 && !words.contains(char::is_control), "{form}: {words:?}");
                refused += 1;
            }
        }
        assert!(refused > ROUNDS / 2, "{form}: {refused} refused");
    }
}
