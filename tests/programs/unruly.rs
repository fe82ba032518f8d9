//! A program for testing `biotrip check`. The first argument chooses how it misbehaves. The second is the path of
//! `biotrip`, which it runs to get right answers. The third is a folder in which each process that stays running keeps
//! a locked file.

use std::io::{self, Read, Write};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, fs, process, thread};

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [behaviour, solver, folder] = &arguments[..] else { panic!("three arguments are needed") };
    let answer = || solve(solver, &read_map());
    let leave_grandchild = |own_group: bool| {
        let mut command = Command::new(env::current_exe().unwrap());
        #[cfg(unix)]
        if own_group {
            std::os::unix::process::CommandExt::process_group(&mut command, 0);
        }
        let id = command.args(["linger", solver, folder]).spawn().unwrap().id();
        while !fs::exists(format!("{folder}/{id}.locked")).unwrap() {
            thread::sleep(Duration::from_millis(1));
        }
    };
    match behaviour.as_str() {
        "right" => print!("\n  {}\r\n", answer().to_uppercase()),
        "noisy" => {
            io::stderr().write_all(&vec![b'x'; 3_000_000]).unwrap();
            println!("{}", answer());
        }
        "swap-sides" => {
            let map = read_map();
            let mut words: Vec<&str> = map.split_whitespace().collect();
            words.swap(2, 3);
            println!("{}", solve(solver, &words.join(" ")));
        }
        "crash" => {
            (1..=5000).for_each(|line| eprintln!("line {line}"));
            eprintln!("\x1b[2Jlast words");
            process::exit(3);
        }
        "slow-start" => {
            thread::sleep(Duration::from_millis(2500));
            println!("{}", answer());
        }
        "read-then-crash" => panic!("{}", read_map().len()),
        #[cfg(unix)]
        "measure-and-seek" => {
            use std::io::{Seek, SeekFrom};
            let mut input = input_file();
            let size = input.metadata().unwrap().len();
            assert_eq!(input.seek(SeekFrom::End(0)).unwrap(), size);
            input.rewind().unwrap();
            let mut map = vec![0; size as usize];
            assert_eq!(input.read(&mut map).unwrap(), map.len());
            println!("{}", solve(solver, str::from_utf8(&map).unwrap()));
        }
        "reopen" => println!("{}", fs::read("/dev/stdin").unwrap()[0]),
        #[cfg(target_os = "linux")]
        "map-into-memory" => {
            unsafe extern "C" {
                fn mmap(
                    at: usize,
                    length: usize,
                    protection: i32,
                    flags: i32,
                    file: i32,
                    from: isize,
                ) -> *const u8;
            }
            // This maps one byte of standard input into memory, with PROT_READ and MAP_PRIVATE.
            println!("{}", unsafe { *mmap(0, 1, 1, 2, 0, 0) });
        }
        #[cfg(unix)]
        "hang-up" => {
            let kill = format!("kill -HUP {} {}", std::os::unix::process::parent_id(), process::id());
            assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
            println!("{}", answer());
        }
        "deaf" => println!("0"),
        "first-line-if-large" => {
            let mut map = String::new();
            io::stdin().read_line(&mut map).unwrap();
            if map.starts_with("1000 ") {
                process::exit(4);
            }
            println!("{}", solve(solver, &(map + &read_map())));
        }
        "not-utf-8" => {
            read_map();
            io::stdout().write_all(b"\xff7\xfe\n").unwrap();
        }
        "flood" => loop {
            println!("{}", "flood ".repeat(1000));
        },
        "flood-errors" => loop {
            eprintln!("{}", "flood ".repeat(1000));
        },
        "leave-grandchild" | "leave-daemon" => {
            leave_grandchild(behaviour == "leave-daemon");
            println!("{}", answer());
        }
        "hang" => {
            leave_grandchild(false);
            linger(folder);
        }
        "linger" => linger(folder),
        _ => panic!("unknown behaviour"),
    }
}

#[cfg(unix)]
fn input_file() -> fs::File {
    std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned().unwrap().into()
}

fn read_map() -> String {
    let mut map = String::new();
    io::stdin().read_to_string(&mut map).unwrap();
    map
}

fn solve(solver: &str, map: &str) -> String {
    let mut child = Command::new(solver).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(map.as_bytes()).unwrap();
    String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap()
}

/// Locks a file and sleeps. The lock ends with the process, so a test can tell whether the process still runs.
fn linger(folder: &str) {
    let path = format!("{folder}/{}", process::id());
    let file = fs::File::create(&path).unwrap();
    file.lock().unwrap();
    fs::rename(&path, format!("{path}.locked")).unwrap();
    thread::sleep(Duration::from_secs(300));
}
