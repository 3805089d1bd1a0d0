use nhslr_designs::file::{Kind, ReadError, ReadOptions, Reading, Style, read, read_text, write};
use nhslr_designs::{Design, construct};
use proptest::prelude::*;

use crate::{example_one, modulus, seeded};

const PLAIN: &str = "* * 1 4\n1 * * 2\n3 2 * *\n* 4 3 *\n";

fn read_with(text: &str, adjust: impl FnOnce(&mut ReadOptions)) -> Result<Reading, ReadError> {
    let mut options = ReadOptions::default();
    adjust(&mut options);
    read(text, &options)
}

fn design(text: &str) -> Design {
    read_with(text, |_| ()).unwrap_or_else(|error| panic!("{text}: {error}")).verdict.unwrap()
}

#[test]
fn every_style_reads_back() {
    let designs = [
        Design::Pda(example_one().to_pda().unwrap()),
        Design::Pda(construct::mn(1, 0).unwrap()),
        Design::Nhslr(example_one()),
        Design::Nhslr(construct::rectangle(modulus(u64::MAX), &[1]).unwrap()),
        Design::Nhsdp(construct::packing(modulus(15), &[1, 2]).unwrap()),
        Design::Nhsdp(construct::packing(modulus(9), &[1, 1]).unwrap()),
    ];
    for (original, style) in itertools::iproduct!(designs, [Style::Text, Style::Csv, Style::Latex]) {
        let mut bytes = Vec::new();
        write(&original, style, &mut bytes).unwrap();
        assert_eq!(design(&String::from_utf8(bytes).unwrap()), original);
    }
}

#[test]
fn researchers_forms_give_the_same_array() {
    let forms = [
        PLAIN.replace(' ', "\t"),
        PLAIN.replace(' ', ", "),
PLAIN.replace('\n', "\n\t\t"),
format!("|:-:|-|\n{}", PLAIN.replace(' ', "|")),
format!(r"\begin{{pNiceMatrix}}{}\end{{pNiceMatrix}}", PLAIN.replace(' ', "&").replace('\n', r"\\")).replace('*', r"\(\ast\)").replace('3', r"\multicolumn{1}{c|}{\colorbox{red}{3}}"),
        PLAIN.replace(' ', ";").replace('*', "∗"),
        PLAIN.replace('\n', ";\n"),
        PLAIN.replace('\n', "; "),
        PLAIN.replace('\n', " # a comment & [more]\n\n"),
        PLAIN.replace(' ', ",").replace('\n', ",,\n,,,,,\n").replace('*', "\"*\""),
        format!("A (4,4,2,4) PDA, from [12] & others\nk1 k2 k3 k4\n\n{PLAIN}"),
        format!("Table 1,,,\n{}", PLAIN.replace(' ', ",")),
        format!("PDA (4,4,2,4)\n{PLAIN}"),
format!("```text\n{PLAIN}```"),
        "| a | b | c | d |\n|---|---|---|---|\n|*|*|1|4|\n|1|*|*|2|\n|3|2|*|*|\n|*|4|3|*|".to_owned(),
        "P = [* * 1 4; 1 * * 2\n 3, 2, ...\n *, *;\n * 4 3 *]; % done".to_owned(),
        "np.array([['*', '*', 1.0,\n 4], [1, '*', '*', 2],\n [3, 2, '*', '*'], [\"*\", 4, 3, '*']], dtype=object)".to_owned(),
        "* & * & 1 & 4 \\\\\n1 & * & * & 2 \\\\\n3 & 2 & * & * \\\\\n* & 4 & 3 & *".to_owned(),
        r"Consider \begin{eqnarray}\label{p} \mathbf{P}&=\left(\begin{array}{|c@{\ }c|cc|} \hline
            \ast&{*}&\mathbf{1}&4\\[2pt] \textcolor{red}{1}&$\star$&*&2\\ \cline{1-2} % 9 & 9 \\
            3&2&
            *&*\\*&\,4&3&*\\ \hline \end{array}\right). \end{eqnarray}".to_owned(),
        "* * 0 3\n0 * * 1\n2 1 * *\n* 3 2 *".to_owned(),
        "* * 10 4000000000\n10 * * 20\n30 20 * *\n* 4000000000 30 *".to_owned(),
    ];
    for form in forms {
        assert_eq!(design(&form), design(PLAIN), "{form}");
    }
}

#[test]
fn any_token_may_be_the_star() {
    for (star, written) in [("0", "0"), ("-1", "-1.0"), ("None", "None"), ("-", "-"), ("", "")] {
        let text = PLAIN.replace(' ', ",").replace('*', written);
        let reading = read_with(&text, |options| options.star = Some(star.to_owned())).unwrap();
        assert_eq!(reading.verdict.unwrap(), design(PLAIN), "{star}");
    }
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    let text = PLAIN.replace('*', "∗").replacen('∗', "*", 1);
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let encodings: [Vec<u8>; 5] = [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.replace('\n', "\r").into_bytes(),
    ];
    for bytes in encodings {
        assert_eq!(read_text(&bytes[..], 1000).unwrap(), text);
    }
    assert!(matches!(read_text(PLAIN.as_bytes(), 10), Err(ReadError::TooLarge { .. })));
    assert!(matches!(read_text(&b"PK\x03\x04\0\0"[..], 10), Err(ReadError::NotText)));
}

#[test]
fn residues_may_be_negative_and_kinds_may_be_given() {
    assert_eq!(design("\"# NHSLR v = 7\",,,\n1,2,3,−3\n2,1,4,-1\n4,5,2,8"), Design::Nhslr(example_one()));
    let packing =
        read_with(r"\{\{1,2,4\}\}", |options| (options.kind, options.modulus) = (Some(Kind::Nhsdp), Some(7)));
    assert!(matches!(packing.unwrap().verdict, Ok(Design::Nhsdp(_))));
}

#[test]
fn relabelling_is_noted() {
    let notes = |text| read_with(text, |_| ()).unwrap().notes;
    assert!(notes(PLAIN).is_empty());
    assert!(
        notes("0 1\n1 0")[1].contains("no star") && notes("1 2\n* 1\n1 *")[0].contains("numbers the columns")
    );
    assert_eq!(notes("0 1"), ["the symbols start at 0 and were relabelled 1..2"]);
    assert_eq!(notes("1 3"), ["C2 holds only after relabelling the symbols 1..2: 2 is never used"]);
}

#[test]
fn faults_are_named_and_never_skipped() {
    let cases = [
        ("", "no array"),
        ("* 1\n\n1 * 2", "ragged rows: the row on line 3 has 3 cells"),
        ("\\begin{pmatrix}\n* & 1 \\\\\n1 \\end{pmatrix}", "ragged rows: the row on line 3"),
        ("# nhslr v=8\n1 2", "is even"),
        ("* * l 4\n1 * * 2", "line 1, cell 3: `l`"),
        ("* 1*\n1 *", "line 1, cell 2: `1*`"),
        ("1,,2\n1,2,3", "line 1, cell 2: the cell is empty"),
        (",1\n1,", "line 2, cell 1: the cell is empty"),
        ("1 1.5", "`1.5`"),
        ("# nhslr v=101\n1 2\n# nhslr v=7\n20 40", "line 3: a second array"),
        ("1\t\t2\t\n\t3\t\t4", "line 1, cell 2: the cell is empty"),
        ("NaN NaN 1 4\n1 NaN NaN 2", "line 1, cell 1: `NaN`"),
        (r"\left(\begin{array}{cc}1&2\end{array} \right)^{\top}", "transposed"),
        ("[1 2]'", "transposed"),
        ("np.array([[1, 2]]).T", "transposed"),
        ("1,2\n#DIV/0!,3", "line 2, cell 1: `#DIV/0!`"),
        ("1 -1", "-1 is no PDA symbol"),
        ("1 99999999999999999999", "past the limit"),
        ("[[1, 2], [3, 4]", "still open"),
        ("A = [1 2]; B = [3 4]", "second array"),
        (r"\begin{matrix}1&2\end{matrix} \begin{matrix}3&4\end{matrix}", "second matrix"),
    ];
    for (text, expected) in cases {
        let message = read_with(text, |_| ()).unwrap_err().to_string();
        assert!(message.contains(expected), "{text}: {message}");
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn what_is_accepted_from_jumbled_text_is_valid(
        text in r"(\\begin\{array\}|\\end\{|\\\\|\\color|# nhslr v=7\n|[0-3*]|[0-3*] |[\[\]{}&;,|.e\n∗%=-]){0,14}"
    ) {
        if let Ok(Reading { verdict: Ok(Design::Pda(pda)), .. }) = read_with(&text, |_| ()) {
            prop_assert!(crate::naive::is_pda(&crate::naive::cells(&pda)));
        }
    }
}
