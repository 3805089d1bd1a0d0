//! What stands above the first row: comments, the `# nhslr v=17` line, and titles.

use super::cell::{Cell, CellReader, excerpt, unquote};
use super::plain::strip_comment;
use super::{Kind, ReadError};

const MAX_TITLE_LINES: usize = 5;
/// These are likelier to be someone's stars than the words of a title.
const MISSING_VALUES: [&str; 4] = ["nan", "none", "null", "inf"];

pub(super) struct Header<'a> {
    pub(super) kind: Option<Kind>,
    pub(super) modulus: Option<u64>,
    pub(super) notes: Vec<String>,
    /// The text from the first row on, and the number of its first line.
    pub(super) body: &'a str,
    pub(super) body_line: usize,
}

pub(super) fn read<'a>(text: &'a str, cells: CellReader) -> Result<Header<'a>, ReadError> {
    let mut header = Header { kind: None, modulus: None, notes: Vec::new(), body: text, body_line: 1 };
    for line in text.split_inclusive('\n') {
        let content = content(line);
        if let Some((kind, modulus)) = declaration(line) {
            let problem = "the modulus must be a whole number below 2^64, as in `# nhslr v=17`";
            header.modulus = Some(modulus.ok_or_else(|| ReadError::syntax(header.body_line, problem))?);
            header.kind = Some(kind);
        } else if !strip_comment(content).is_empty() {
            if header.notes.len() == MAX_TITLE_LINES || !is_title(strip_comment(content), cells) {
                break;
            }
            let (number, title) = (header.body_line, excerpt(content));
            header.notes.push(format!("line {number} was skipped as a title: {title}"));
        } else if cells.blank_is_star() && content.is_empty() && line.contains([',', ';', '\t']) {
            break;
        }
        header.body = &header.body[line.len()..];
        header.body_line += 1;
    }
    Ok(header)
}

/// Whether `line` is a comment such as `# nhslr v=17`, which opens a rectangle or packing.
pub fn is_header(line: &str) -> bool {
    declaration(line).is_some()
}

/// The kind that a header line states, and its modulus if that can be read.
fn declaration(line: &str) -> Option<(Kind, Option<u64>)> {
    let comment = content(line).strip_prefix(['#', '%'])?.to_lowercase();
    let mut words = comment.split(|c| is_padding(c) || c == '=').filter(|word| !word.is_empty());
    let kind = match words.next()? {
        "nhslr" => Kind::Nhslr,
        "nhsdp" => Kind::Nhsdp,
        _ => return None,
    };
    (words.next()? == "v").then(|| (kind, words.next().and_then(|word| word.parse().ok())))
}

fn content(line: &str) -> &str {
    unquote(line.trim_matches(is_padding))
}

fn is_padding(c: char) -> bool {
    c.is_whitespace() || ",;|\"".contains(c)
}

/// A row with a typing slip must not pass for a title, so a title needs words and few cells.
fn is_title(line: &str, cells: CellReader) -> bool {
    let opens_array = line.contains(r"\begin")
        || line.contains("[[")
        || line.starts_with(['[', '{'])
        || line.split_once(['=', '(']).is_some_and(|(_, rest)| rest.trim_start().starts_with(['[', '{']));
    let tokens = || line.split(|c| is_padding(c) || c == '&').filter(|token| !token.is_empty());
    if opens_array || tokens().any(|token| cells.read(token) == Some(Cell::Star)) {
        return false;
    }
    let cell_count = tokens().filter(|token| cells.read(token).is_some()).count();
    let is_word = |token: &str| {
        cells.read(token).is_none()
            && !MISSING_VALUES.contains(&&*token.to_lowercase())
            && token.chars().filter(|c| c.is_alphabetic()).count() >= 3
    };
    let has_letters = line.contains(char::is_alphabetic);
    let starts_with_word = tokens().next().is_some_and(is_word);
    (cell_count == 0 && has_letters)
        || (tokens().any(is_word) && 2 * cell_count <= tokens().count())
        || (starts_with_word && line.contains('('))
}
