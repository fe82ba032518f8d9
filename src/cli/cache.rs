//! Files that the command leaves for the browser or for itself.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf, absolute};
use std::{fs, io};

/// Where snapd puts the commands of installed snaps, on Ubuntu and on other distributions.
const SNAP_COMMANDS: [&str; 2] = ["/snap/bin", "/var/lib/snapd/snap/bin"];

/// Saves a file that only the command will read, in the user's cache folder.
pub fn keep(kind: &str, extension: &str, content: &str) -> io::Result<PathBuf> {
    keep_in(&cache_folder()?, kind, extension, content)
}

/// Saves a web page in a folder that the browser may read.
pub fn keep_page(content: &str) -> io::Result<PathBuf> {
    keep_in(&folder_for_snaps().map_or_else(cache_folder, Ok)?, "page", "html", content)
}

fn cache_folder() -> io::Result<PathBuf> {
    Ok(dirs::cache_dir().ok_or_else(|| io::Error::other("there is no cache folder"))?.join("biotrip"))
}

/// A browser that is a snap may read only the home folder, and no hidden folder in it, such as `~/.cache`. We cannot
/// tell which browser will open, but the others can read this folder too, so any sign of snaps is enough.
fn folder_for_snaps() -> Option<PathBuf> {
    let home = dirs::home_dir().filter(|_| cfg!(target_os = "linux"))?;
    let has_snaps = home.join("snap").is_dir() || SNAP_COMMANDS.iter().any(|path| Path::new(path).is_dir());
    has_snaps.then(|| home.join("biotrip-pages"))
}

/// The file is named after its content, so it never replaces another that a tab has open.
fn keep_in(folder: &Path, kind: &str, extension: &str, content: &str) -> io::Result<PathBuf> {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    let folder = absolute(folder)?;
    let path = folder.join(format!("{kind}-{:08x}.{extension}", hasher.finish() as u32));
    fs::create_dir_all(&folder)
        .and_then(|()| fs::write(&path, content))
        .map_err(|error| io::Error::other(format!("{}: {error}", super::report::shown(&path))))?;
    Ok(path)
}
