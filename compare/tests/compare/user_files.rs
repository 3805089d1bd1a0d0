use nhslr_compare::user_file::read;
use nhslr_compare::{Count, Ratio};
use proptest::prelude::*;

use crate::seeded;

fn summary(text: &str) -> String {
    let points = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let point = &points[0];
    format!(
        "{} {} {} {} {}",
        point.name(),
        point.users(),
        point.memory_ratio(),
        point.load(),
        point.subpacketization()
    )
}

#[test]
fn everyday_forms_give_the_same_point() {
    let forms = [
        "scheme,K,memory_ratio,load,subpacketization\nmine,1200,0.4,1.125,3560000000",
        "My results\n\n Scheme , k , M/N , R , F \n,,,,\n\nmine, 1200, 2/5, 9/8, 3.56E+09\n",
        "sep=;\nScheme;K;Memory Ratio;Load;F;;\nmine;1200;0,4;1,125;3,56E+09;;",
        "Scheme;K;M/N;R;F\nmine;1.200;40 %;1,1250;3.560.000.000",
        "F\tLoad (R)\textra\t$M/N$\tUsers\tName\n3,560,000,000\t1.125\tx\t0.4\t1,200\tmine",
        ",scheme,K,M/N,R,F\n# a comment\n0,\"mine\",1200.0,\"0,4\",'9/8,3 560 000 000",
    ];
    for form in forms {
        assert_eq!(summary(form), "mine 1200 2/5 9/8 3560000000", "{form}");
    }
}

#[test]
fn faults_and_ambiguities_name_their_line_and_column() {
    let cases = [
        ("scheme,K,M/N,R\na,1,1,1", "lacks subpacketization"),
        ("scheme,K,M/N,R,F", "no rows"),
        ("scheme,K,M/N,R,F,note\na,7,0.5,1,4,\"try\nb,7,0.5,1,4,x", "line 2, column 6: a quote opens"),
        ("scheme,K,r,M/N,Transmission load,F", "both mean load"),
        ("scheme,K,M/N,R,F,note\na,7,0.5,1,4,000", "line 2, column 6: note is `000`"),
        ("scheme,K,M/N,R,F,load", "line 1, column 6: this and column 4 both mean load"),
        ("scheme,K,M/N,R,F\n\n\na,7,0,4,1,5,21", "line 4, column 6: the row has more cells"),
        (
            "scheme,K,M/N,R,F\na,7,1/2,\"1,250\",21",
            "line 2, column 4: load is `1,250`: the `,` may mark thousands or decimals",
        ),
        ("scheme;K;M/N;R;F\na;7;0,5;1.250;21", "line 2, column 4: load is `1.250`"),
        ("scheme;K;M/N;R;F\na;7;1/2;1;1.000", "line 2, column 5"),
        ("scheme,K,M/N,R,F\na,7,07-Mar,1,21", "line 2, column 3: memory_ratio is `07-Mar`"),
        ("scheme,K,M/N,R,F\na,7,40,1,21", "from 0 to 1"),
        ("scheme,K,M/N,R,F\na,7,1/0,1,21", "denominator"),
        ("scheme,K,M/N,R,F\na,7,0.5,-1,21", "column 4"),
        ("scheme,K,M/N,R,F\na,0,0.5,1,21", "column 2"),
        ("scheme,K,M/N,R,F\na,7,0.5,1,2.5", "whole number"),
        ("scheme,K,M/N,R,F\na,7,0.5,1", "subpacketization is empty"),
        ("scheme,K,M/N,R,F\na,7,0.5,1,1e999999999", "limit"),
        ("scheme,K,M/N,R,F\ncaf\u{fffd},7,0.5,1,2", "save the file as UTF-8"),
    ];
    for (text, expected) in cases {
        let message = read(text).unwrap_err().to_string();
        assert!(message.contains(expected), "{text}: {message}");
    }
}

#[test]
fn only_long_decimals_are_taken_for_rounded_fractions() {
    let memory =
        |text| read(&format!("scheme,K,M/N,R,F\na,7,{text},1,1")).unwrap()[0].memory_ratio().to_string();
    assert_eq!(
        ["0.333333333333", "0.428571428571429", "0.30000000000000004", "0.333"].map(memory),
        ["1/3", "3/7", "3/10", "333/1000"]
    );
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn numbers_that_parse_agree_with_the_float_parser(text in r"[0-9]{0,4}\.?[0-9]{0,4}([eE][+-]?[0-9]{1,2})?") {
        let (ratio, float) = (text.parse::<Ratio>(), text.parse::<f64>());
        prop_assert_eq!(ratio.as_ref().ok().map(Ratio::to_f64), float.ok());
        if let Ok(count) = text.parse::<Count>() {
            prop_assert_eq!(count.to_string(), ratio.unwrap().to_string());
        }
    }
}
