//! Saves files that the browser, or a later run of the command, will open.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf, absolute};
use std::{fs, io};

/// The folders where snapd puts the commands of installed snaps, on Ubuntu and on other distributions.
const SNAP_COMMANDS: [&str; 2] = ["/snap/bin", "/var/lib/snapd/snap/bin"];

/// Saves a file that only the command will read, in the user's cache folder.
pub fn save(kind: &str, extension: &str, content: &str) -> io::Result<PathBuf> {
    save_in(&cache_folder()?, kind, extension, content)
}

/// Saves a web page in a folder that the browser may read.
pub fn save_page(content: &str) -> io::Result<PathBuf> {
    save_in(&folder_for_snaps().map_or_else(cache_folder, Ok)?, "page", "html", content)
}

fn cache_folder() -> io::Result<PathBuf> {
    Ok(dirs::cache_dir().ok_or_else(|| io::Error::other("there is no cache folder"))?.join("biotrip"))
}

/// Returns a folder that a browser installed as a snap can read, or `None` if the system shows no sign of snaps.
///
/// Such a browser can read the home folder, but not hidden folders such as `~/.cache`. The command cannot tell which
/// browser will open, but other browsers can read this folder too.
fn folder_for_snaps() -> Option<PathBuf> {
    let home = dirs::home_dir().filter(|_| cfg!(target_os = "linux"))?;
    let has_snaps = home.join("snap").is_dir() || SNAP_COMMANDS.iter().any(|path| Path::new(path).is_dir());
    has_snaps.then(|| home.join("biotrip-pages"))
}

/// Saves a file in `folder`. Its name includes a hash of its content, so that it does not replace a different file that
/// is open in a browser tab.
fn save_in(folder: &Path, kind: &str, extension: &str, content: &str) -> io::Result<PathBuf> {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    let folder = absolute(folder)?;
    let path = folder.join(format!("{kind}-{:08x}.{extension}", hasher.finish() as u32));
    fs::create_dir_all(&folder)
        .and_then(|()| fs::write(&path, content))
        .map_err(|error| io::Error::other(format!("{}: {error}", super::report::printable(&path))))?;
    Ok(path)
}
