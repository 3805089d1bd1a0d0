//! Bytes to text: the one place that knows of encodings, line ends and input sizes.

use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::ReadError;

const MAX_LINE_BYTES: usize = 64 << 20;
const BLOCK_BYTES: u64 = 1 << 20;

/// [`read_text`] on a file. One past `max_bytes` is refused unread.
pub fn read_text_file(path: &Path, max_bytes: u64) -> Result<String, ReadError> {
    let file = std::fs::File::open(path)?;
    let length = file.metadata()?.len();
    if length > max_bytes {
        return Err(ReadError::TooLarge { limit: max_bytes, unit: "bytes" });
    }
    read_expecting(file, length as usize, max_bytes)
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with `\n`.
/// Bytes of any other encoding become U+FFFD, so they matter only where a value holds them.
pub fn read_text(source: impl Read, max_bytes: u64) -> Result<String, ReadError> {
    read_expecting(source, 0, max_bytes)
}

fn read_expecting(mut source: impl Read, expected: usize, max_bytes: u64) -> Result<String, ReadError> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(expected).map_err(io::Error::from)?;
    let mut line_start = 0;
    loop {
        let start = bytes.len();
        if source.by_ref().take(BLOCK_BYTES).read_to_end(&mut bytes)? == 0 {
            return decode(bytes);
        }
        if let Some(end) = bytes[start..].iter().rposition(|byte| matches!(byte, b'\n' | b'\r')) {
            line_start = start + end;
        }
        if bytes.len() as u64 > max_bytes {
            return Err(ReadError::TooLarge { limit: max_bytes, unit: "bytes" });
        } else if bytes.len() - line_start > MAX_LINE_BYTES {
            return Err(ReadError::TooLarge { limit: MAX_LINE_BYTES as u64, unit: "bytes in one line" });
        }
    }
}

fn decode(mut bytes: Vec<u8>) -> Result<String, ReadError> {
    let (encoding, mark) = Encoding::for_bom(&bytes).unwrap_or(match bytes[..] {
        [1..=255, 0, ..] => (UTF_16LE, 0),
        [0, 1..=255, ..] => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    });
    bytes.drain(..mark);
    let mut text = if encoding == UTF_8 {
        String::from_utf8(bytes)
            .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned())
    } else {
        encoding.decode_without_bom_handling(&bytes).0.into_owned()
    };
    if text.contains('\0') {
        return Err(ReadError::NotText);
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    // DOS ends a file with Ctrl-Z.
    text.truncate(text.trim_end_matches('\u{1a}').len());
    Ok(text)
}
