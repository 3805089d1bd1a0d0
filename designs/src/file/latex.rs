//! A pasted LaTeX matrix, array or tabular, with or without its surroundings.

use itertools::Itertools;

use super::ReadError;
use super::plain::strip_comment;
use super::rows::Sink;

/// Commands that only change the look of a cell, and how many arguments go with each.
#[rustfmt::skip]
const DECORATIONS: [(&str, usize); 22] = [
    ("hline", 0), ("hdashline", 0), ("toprule", 0), ("midrule", 0), ("bottomrule", 0), ("mathbf", 0),
    ("textbf", 0), ("boldsymbol", 0), ("bm", 0), ("bf", 0), ("mathrm", 0), ("text", 0),
    ("underline", 0), ("boxed", 0), ("cline", 1), ("color", 1), ("textcolor", 1), ("cellcolor", 1),
    ("rowcolor", 1), ("phantom", 1), ("colorbox", 1), ("multicolumn", 2),
];

pub(super) fn read(body: &str, first_line: usize, sink: &mut impl Sink) -> Result<(), ReadError> {
    let text = body.lines().map(strip_comment).join("\n");
    let newlines = |text: &str| text.matches('\n').count();
    let (start, matrix) = match matrices(&text)[..] {
        [] if !text.contains(r"\begin") => (0, &*text),
        [] => {
            return Err(ReadError::syntax(
                first_line,
                r"no matrix, array or tabular here has both its \begin and its \end",
            ));
        }
        [only] => only,
        [_, (start, _), ..] => {
            let line = first_line + newlines(&text[..start]);
            return Err(ReadError::syntax(line, "a second matrix starts here; keep one in a file"));
        }
    };
    let mut line = first_line + newlines(&text[..start]);
    if is_transposed(&text[start + matrix.len()..]) {
        return Err(ReadError::transposed(line));
    }
    let row_end = if matrix.contains(r"\\") || start > 0 { r"\\" } else { "\n" };
    for row in matrix.split(row_end) {
        let number = line + newlines(&row[..row.len() - row.trim_start().len()]);
        line += newlines(row) + newlines(row_end);
        let cells: Vec<String> = skip_group(row, '[', ']').split('&').map(undecorate).collect();
        if cells != [""] {
            cells.iter().try_for_each(|cell| sink.push_token(cell, number))?;
            sink.end_row(number)?;
        }
    }
    Ok(())
}

/// Whether a superscript follows the end of the matrix and its closing delimiter.
fn is_transposed(after: &str) -> bool {
    let after = after.split_once('}').map_or("", |(_, rest)| rest).trim_start();
    after
        .trim_start_matches(r"\right")
        .trim_start_matches([')', ']', '}', '\\', ' '])
        .starts_with(['^', '\''])
}

/// The offset and content of each innermost matrix. One of a single column, such as a stack of row
/// names, counts only where there is no other.
fn matrices(text: &str) -> Vec<(usize, &str)> {
    let mut found = Vec::new();
    let mut offset = 0;
    for piece in text.split(r"\begin{") {
        let end = offset + piece.len();
        if let Some((name, rest)) = piece.split_once('}').filter(|_| offset > 0) {
            let has_column_spec = name.contains("array") || name.contains("tabular");
            let rest = skip_group(rest, '[', ']');
            let rest = if has_column_spec { skip_group(rest, '{', '}') } else { rest };
            if let Some((content, _)) = rest
                .split_once(r"\end{")
                .filter(|_| has_column_spec || name.to_lowercase().contains("matrix"))
            {
                found.push((end - rest.len(), content));
            }
        }
        offset = end + r"\begin{".len();
    }
    if found.iter().any(|(_, content)| content.contains('&')) {
        found.retain(|(_, content)| content.contains('&'));
    }
    found
}

/// `text` after its leading balanced group, if it has one.
fn skip_group(text: &str, open: char, close: char) -> &str {
    let Some(inner) = text.trim_start().strip_prefix(open) else { return text };
    let mut depth = 1;
    let end = inner.find(|c| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0
    });
    end.map_or("", |end| &inner[end + 1..])
}

fn undecorate(cell: &str) -> String {
    let mut bare = String::new();
    let mut rest = cell;
    while let Some((before, command)) = rest.split_once('\\') {
        bare += before;
        let (name, after) =
            command.split_at(command.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(command.len()));
        rest = after;
        if let Some(&(_, arguments)) = DECORATIONS.iter().find(|(known, _)| *known == name) {
            rest = (0..arguments).fold(rest, |rest, _| skip_group(skip_group(rest, '[', ']'), '{', '}'));
        } else if let Some(after_space) = command.strip_prefix([',', ';', '!', ' ', '(', ')']) {
            rest = after_space;
        } else {
            bare.extend(["\\", name]);
        }
    }
    bare += rest;
    bare.retain(|c| !"{}$~".contains(c));
    bare.trim().to_owned()
}
