//! MATLAB's `[1 2; 3 4]`, Python's `[[1, 2], [3, 4]]` and sets such as `{{1, 2, 4}}`.

use super::ReadError;
use super::plain::strip_comment;
use super::rows::Sink;

pub(super) fn read(body: &str, first_line: usize, sink: &mut impl Sink) -> Result<(), ReadError> {
    let (mut depth, mut has_closed, mut new_statement) = (0usize, false, false);
    let mut last_line = first_line;
    for (line, number) in body.lines().zip(first_line..) {
        last_line = number;
        let line = strip_comment(line).replace(r"\{", "{").replace(r"\}", "}");
        let (line, continues) =
            line.trim_end().strip_suffix("...").map_or((&*line, false), |start| (start, true));
        let is_break = |c: char| c.is_whitespace() || "[]{},;".contains(c);
        for piece in line.split_inclusive(is_break) {
            let token = piece.strip_suffix(is_break).unwrap_or(piece);
            if depth == 0 {
                // Names and calls around the array are passed over; cells are not.
                if sink.reader().read(token).is_some() && !token.is_empty() {
                    return Err(ReadError::syntax(
                        number,
                        "a cell stands outside the brackets; move it inside",
                    ));
                }
                if has_closed
                    && (token == "'" || [".'", ".T", "transpose"].iter().any(|mark| token.contains(mark)))
                {
                    return Err(ReadError::transposed(number));
                }
                new_statement |= has_closed && token.contains('=');
            } else if !token.is_empty() {
                sink.push_token(token, number)?;
            }
            match &piece[token.len()..] {
                "[" | "{" if new_statement => {
                    return Err(ReadError::syntax(number, "a second array starts here; keep one in a file"));
                }
                "[" | "{" => depth += 1,
                "]" | "}" => {
                    depth = depth
                        .checked_sub(1)
                        .ok_or_else(|| ReadError::syntax(number, "this bracket was never opened"))?;
                    has_closed = true;
                    sink.end_row(number)?;
                }
                ";" => sink.end_row(number)?,
                _ => {}
            }
        }
        // Inside inner brackets a row may wrap, as NumPy prints it.
        if depth == 1 && !continues {
            sink.end_row(number)?;
        }
    }
    if depth > 0 {
        return Err(ReadError::syntax(
            last_line,
            "a bracket is still open at the end; the file may be cut short",
        ));
    }
    Ok(())
}
