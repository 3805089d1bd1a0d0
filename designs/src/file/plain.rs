//! One row a line, with spaces, tabs, commas, semicolons or bars between the cells.

use super::ReadError;
use super::cell::{Cell, unquote};
use super::header::is_header;
use super::rows::Sink;

pub(super) fn read(body: &str, first_line: usize, sink: &mut impl Sink) -> Result<(), ReadError> {
    let is_one_line = body.lines().filter(|line| !strip_comment(line).trim().is_empty()).nth(1).is_none();
    let mut indent = None;
    for (line, number) in body.lines().zip(first_line..) {
        if sink.reader().star.is_none() && is_bare(line) {
            read_bare(line, number, sink)?;
            continue;
        }
        if is_header(line) {
            return Err(ReadError::syntax(
                number,
                "a second array starts here; keep one in a file, or import them as witnesses",
            ));
        }
        let line = strip_comment(line);
        if is_one_line && line.split(';').any(|part| part.trim().contains([' ', ','])) {
            // `* 1; 1 *` is MATLAB without its brackets.
            line.split(';').try_for_each(|row| read_row(row, number, &mut None, sink))?;
        } else {
            read_row(line, number, &mut indent, sink)?;
        }
    }
    Ok(())
}

/// The line up to its comment. A Markdown fence counts as one; a spreadsheet's error does not.
pub(super) fn strip_comment(line: &str) -> &str {
    const ERRORS: [&str; 7] = ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];
    let is_comment = |&start: &usize| !ERRORS.iter().any(|error| line[start..].starts_with(error));
    let start = line.match_indices(['#', '%']).map(|(start, _)| start).find(is_comment);
    if line.starts_with("```") { "" } else { &line[..start.unwrap_or(line.len())] }
}

/// Whether the line has only digits, stars and spaces, as the large files that we write do.
fn is_bare(line: &str) -> bool {
    line.bytes().fold(true, |bare, byte| bare & (byte.is_ascii_digit() | (byte == b'*') | (byte == b' ')))
}

fn read_bare(line: &str, number: usize, sink: &mut impl Sink) -> Result<(), ReadError> {
    let bytes = line.as_bytes();
    let mut end = 0;
    while end < bytes.len() {
        let (start, mut value) = (end, 0u64);
        while let Some(digit) = bytes.get(end).filter(|byte| byte.is_ascii_digit()) {
            value = value.wrapping_mul(10).wrapping_add((digit - b'0').into());
            end += 1;
        }
        let digits = end - start;
        while bytes.get(end) == Some(&b'*') || (end > start && bytes.get(end).is_some_and(u8::is_ascii_digit))
        {
            end += 1;
        }
        match (end - start, digits) {
            (0, _) => {}
            (1, 0) => sink.push(Cell::Star, number)?,
            (length @ ..=19, _) if length == digits => sink.push(Cell::Number(value.into()), number)?,
            _ => sink.push_token(&line[start..end], number)?,
        }
        end += 1;
    }
    sink.end_row(number)
}

/// `indent` is the number of empty fields before the first row: spreadsheets pad every row alike.
fn read_row(
    line: &str,
    number: usize,
    indent: &mut Option<usize>,
    sink: &mut impl Sink,
) -> Result<(), ReadError> {
    let blank_is_star = sink.reader().blank_is_star();
    let line =
        if blank_is_star { line } else { line.trim_end_matches(|c: char| c == ';' || c.is_whitespace()) };
    let separator = [';', '|', ',', '\t'].into_iter().find(|&separator| line.contains(separator));
    let only_indents =
        |separator| separator == '\t' && line.split('\t').any(|field| field.trim().contains(' '));
    let mut fields: Vec<&str> = match separator {
        Some(separator) if !only_indents(separator) => line.split(separator).map(unquote).collect(),
        _ => line.split_whitespace().collect(),
    };
    let is_rule = |field: &&str| field.chars().all(|c| "-:".contains(c));
    if (separator == Some('|') || line.contains("--")) && line.contains('-') && fields.iter().all(is_rule) {
        return Ok(());
    }
    if !blank_is_star {
        let Some(first) = fields.iter().position(|field| !unquote(field).is_empty()) else {
            return Ok(());
        };
        while fields.last().is_some_and(|field| field.is_empty()) {
            fields.pop();
        }
        if first != *indent.get_or_insert(first) {
            return sink.push_token("", number);
        }
        fields.drain(..first);
    }
    fields.into_iter().try_for_each(|field| sink.push_token(field, number))?;
    sink.end_row(number)
}
