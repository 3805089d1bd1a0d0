//! A booktabs `tabular`, to go inside the user's own `table`.

use nhslr_plots::escape_latex;

use super::{Cell, Column, Exporter, Layout, separated};

pub(super) const EXPORTER: Exporter =
    Exporter { header, row, between: "", footer: "\\bottomrule\n\\end{tabular}\n" };

fn header(layout: &Layout, out: &mut Vec<u8>) {
    let alignment = |column: &Column| match column.name {
        "note" => r"p{0.17\linewidth}",
        _ if column.is_text => "l",
        _ => "r",
    };
    let spec: String = layout.columns.iter().map(alignment).collect();
    out.extend(
        format!(
            "% Needs \\usepackage{{amsmath,booktabs}}.\n\\begin{{tabular}}{{@{{}}{spec}@{{}}}}\n\\toprule\n"
        )
        .bytes(),
    );
    separated(out, " & ", layout.columns, |column, out| out.extend(heading(column.name).bytes()));
    out.extend_from_slice(b" \\\\\n\\midrule\n");
}

/// The symbol that papers use for a column, or else its name in words.
fn heading(name: &str) -> String {
    let symbol = match name {
        "K" | "F" | "Z" | "S" | "v" | "n" | "m" | "b" | "g" | "z" => name,
        "design_users" => "K'",
        "memory_ratio" => "M/N",
        "load" => "R",
        "subpacketization" => "F",
        "log10_subpacketization" => r"\log_{10} F",
        "uncoded_optimum" => "R^*",
        "ratio_to_optimum" => "R/R^*",
        "closed_form_b" => r"b_{\text{closed}}",
        "construction_b" => r"b_{\text{construction}}",
        _ => {
            let mut letters = name.chars().map(|c| if c == '_' { ' ' } else { c });
            return escape_latex(
                &letters
                    .next()
                    .map(|c| c.to_ascii_uppercase())
                    .into_iter()
                    .chain(letters)
                    .collect::<String>(),
            );
        }
    };
    format!("${symbol}$")
}

fn row(layout: &Layout, cells: &[Cell], out: &mut Vec<u8>) {
    separated(out, " & ", layout.columns.iter().zip(cells), |(column, cell), out| {
        let plain = cell.to_plain(layout.numbers);
        let source = match (cell, plain.split_once("e+")) {
            (Cell::Text(text), _) if column.name == "note" && !text.is_empty() => {
                format!(r"\raggedright {}", escape_latex(text))
            }
            (Cell::Text(text), _) => escape_latex(text),
            // Padding would make Table I too wide. It goes only here, since KaTeX has no `@{}`.
            (Cell::Math(source), _) => format!("${}$", source.replace("{array}{l}", "{array}{@{}l@{}}")),
            (Cell::Factors(_), _) => format!("${}$", plain.replace('x', r"{\times}")),
            (_, Some((mantissa, power))) => format!(r"${mantissa}{{\times}}10^{{{power}}}$"),
            _ => plain,
        };
        out.extend(source.bytes());
    });
    // `\raggedright` takes over `\\`.
    out.extend_from_slice(b" \\tabularnewline\n");
}
