//! Guesses the command that the user meant, when the one that they typed cannot be started.

use super::report::{printable, shell_word};
use std::ffi::{OsStr, OsString};
use std::path::Path;

pub struct LikelyCommand {
    /// The command that compiles the program, if its language needs one.
    pub build: Option<String>,
    /// The command that runs the program, which goes after `--`.
    pub run: String,
}

impl LikelyCommand {
    pub fn new(words: &[OsString]) -> Self {
        let Some((name, arguments)) = words.split_first() else {
            return Self { build: None, run: "python3 mine.py".into() };
        };
        let mut command = Self::for_file(name.as_ref());
        command.run.extend(arguments.iter().map(|argument| format!(" {}", shell_word(argument))));
        command
    }

    /// Returns the command for a source file that must be compiled, or `None` for any other file. Only the name is used
    /// to decide.
    pub fn compiling(path: &Path) -> Option<Self> {
        Some(Self::for_file(path)).filter(|command| command.build.is_some())
    }

    fn for_file(path: &Path) -> Self {
        let direct = |run| Self { build: None, run };
        if is_quoted_command(path) {
            return direct(printable(path));
        }
        let (source, stem) = (shell_word(path), path.with_extension(""));
        let program = runnable(&stem);
        let interpreted = |interpreter| direct(format!("{interpreter} {source}"));
        let compiled = |build| Self { build: Some(build), run: program.clone() };
        let compiled_by = |compiler| compiled(format!("{compiler} -o {} {source}", shell_word(&stem)));
        match &*path.extension().map(printable).unwrap_or_default().to_lowercase() {
            "py" => interpreted("python3"),
            "js" | "mjs" | "cjs" | "ts" => interpreted("node"),
            "java" => interpreted("java"),
            "jar" => interpreted("java -jar"),
            "rb" => interpreted("ruby"),
            "pl" => interpreted("perl"),
            "php" => interpreted("php"),
            "lua" => interpreted("lua"),
            "jl" => interpreted("julia"),
            "sh" => interpreted("bash"),
            "class" => {
                let folder = path.parent().filter(|&folder| folder != "").map_or(".".into(), shell_word);
                direct(format!("java -cp {folder} {}", shell_word(path.file_stem().unwrap_or_default())))
            }
            "c" => compiled(format!("gcc -O2 -o {} {source} -lm", shell_word(&stem))),
            "cpp" | "cc" | "cxx" | "c++" => compiled_by("g++ -O2"),
            "rs" => compiled_by("rustc -O --edition 2021"),
            "go" => compiled_by("go build"),
            "hs" => compiled_by("ghc -O2"),
            "swift" => compiled_by("swiftc -O"),
            "pas" => compiled(format!("fpc -O2 {source}")),
            "kt" => {
                let jar = shell_word(path.with_extension("jar"));
                let build = Some(format!("kotlinc {source} -include-runtime -d {jar}"));
                Self { build, run: format!("java -jar {jar}") }
            }
            "cs" => {
                let run = format!("mono {}", shell_word(path.with_extension("exe")));
                Self { build: Some(format!("mcs -optimize {source}")), run }
            }
            _ if path.is_file() => direct(runnable(path)),
            _ => direct(source),
        }
    }

    /// Returns the whole command line, including any compile step, ready to paste into a shell.
    pub fn line(&self) -> String {
        let build = self.build.as_ref().map(|build| format!("{build} && ")).unwrap_or_default();
        format!("{build}biotrip check -- {}", self.run)
    }
}

/// Returns whether the name seems to be a whole command in quotes, as in `check -- "python3 mine.py"`.
pub fn is_quoted_command(name: &Path) -> bool {
    !name.exists() && printable(name).contains(' ')
}

/// Returns the path as a command. A bare file name gets `./` in front, so that it is not looked up in `PATH`.
fn runnable(path: &Path) -> String {
    if path.parent().map(Path::as_os_str) == Some(OsStr::new("")) {
        shell_word(Path::new(".").join(path))
    } else {
        shell_word(path)
    }
}
