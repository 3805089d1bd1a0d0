use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result, bail};

use super::staged::{Staged, cannot_write};

/// The files that this run uses, and whether each is written.
static CLAIMED: Mutex<Vec<(PathBuf, bool)>> = Mutex::new(Vec::new());

/// Refuses a path that is both written and used in another way, since one content would be lost.
pub(crate) fn claim(path: &Path, is_written: bool) -> Result<()> {
    let full = path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or_default();
    let mut claimed = CLAIMED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, was_written)) =
        claimed.iter().find(|(other, was_written)| *other == full && (is_written || *was_written))
    {
        let uses = if is_written && *was_written { "two outputs" } else { "an input and an output" };
        bail!("{} is named for {uses}; give each its own file", path.display());
    }
    claimed.push((full, is_written));
    Ok(())
}

/// Standard output or a file. A file keeps its old content until [`Self::commit`].
pub(crate) struct Destination {
    out: Box<dyn Write + Send>,
    name: PathBuf,
    staged: Option<Staged>,
    is_terminal: bool,
}

impl Destination {
    pub(crate) fn stdout() -> Self {
        Self {
            out: Box::new(io::stdout()),
            name: "standard output".into(),
            staged: None,
            is_terminal: io::stdout().is_terminal(),
        }
    }

    pub(crate) fn file(path: &Path) -> Result<Self> {
        claim(path, true)?;
        // A device or pipe, such as /dev/null, must be written to and never replaced.
        let is_stream =
            ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"].iter().any(|name| path.starts_with(name));
        let opened = if is_stream || path.metadata().is_ok_and(|old| !old.is_file()) {
            File::options().append(true).open(path).map(|file| (file, None))
        } else {
            Staged::create(path).map(|(file, staged)| (file, Some(staged)))
        };
        let (file, staged) = opened.with_context(|| cannot_write(path))?;
        Ok(Self { out: Box::new(file), name: path.to_owned(), staged, is_terminal: false })
    }

    pub(super) fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// Ends the writing. What is left is to rename a file, if this is one.
    pub(crate) fn close(mut self) -> Result<Option<Staged>> {
        self.flush()?;
        Ok(self.staged)
    }

    pub(crate) fn commit(self) -> Result<()> {
        Staged::commit(self.close()?)
    }

    fn named(&self, error: io::Error) -> io::Error {
        io::Error::new(error.kind(), format!("{}: {error}", cannot_write(&self.name)))
    }
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write(bytes).map_err(|error| self.named(error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush().map_err(|error| self.named(error))
    }
}
