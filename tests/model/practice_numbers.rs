//! Counts and ranks as people write them.

use crate::common::*;
use permutarium::model::practice::{NumberError, read_number};
use proptest::prelude::*;

#[test]
fn the_usual_spellings_are_worked_out() {
    let sixty = "5!/2!|120/2|5×4×3|5*4*3|5 x 4 x 3|5·4·3|5.4.3|= 60|60 ways|60 ways.|60.|60.0|60,0|\
        5!/2! = 60|n = 60|Answer: 60|５！／２！|٦٠|60通り|120:2|5(4)(3)|5 factorial / 2|2^6 - 2²|2**6-4|60 =";
    let thirty = "P(6,2)|6P2|6 p 2|nPr(6, 2)|6 nPr 2|⁶P₂|₆P₂|PERMUT(6;2)|A(6,2)|6!/(6-2)!|3 C(5,3)";
    let ten = "5C3|C(5,3)|5 choose 3|nCr(5,3)|binom(5,2)|5!/(3!2!)|5!/3!/2!|5C(2+1)|1/3*30";
    let grouped = "1,260|1.260|1'260|1’260|1 260|1\u{2009}260|1\u{202f}260|1_260|1,260.0|1.260,00";
    for (spellings, value) in [
        (sixty, 60),
        (thirty, 30),
        (ten, 10),
        (grouped, 1260),
        ("2,07,900|207.900|20,7900|11!/(4!·2!·2!·2!)", 207_900),
        ("0|0!-1|C(3,5)", 0),
        ("100!/99!|C(100,99)|60.000/600 = 100", 100),
    ] {
        for text in spellings.split('|') {
            assert_eq!(read_number(text), Ok(value), "{text}");
        }
    }
}

#[test]
fn what_is_unclear_or_too_much_is_refused_with_its_cause() {
    use NumberError::*;
    for (text, error) in [
        ("60.000", Ambiguous(60_000, 60)),
        ("5!/3!2!", Ambiguous(10, 40)),
        ("3!!", RepeatedFactorial),
        ("5!/2! = 50", SidesDiffer(60, 50)),
        ("7/2", NotWhole("7/2".into())),
        ("2-3", NotWhole("-1".into())),
        ("1/(2-2)", DivisionByZero),
        ("(1/2)!", NeedsWholeNumbers),
        ("9!!!", TooLarge),
        ("9^9^9", TooLarge),
        ("C(10^18,10^9)", TooLarge),
        ("99999999999999999999", TooLarge),
        (&format!("{}1{}", "(".repeat(13), ")".repeat(13)), TooDeep),
        (&"1".repeat(201), TooLong),
    ] {
        assert_eq!(read_number(text), Err(error), "{text}");
    }
    for text in
        ["2 thousand", "3 squared", "5k", "6P", "1 2", "1  260", "10 or 20", "ways", "5*", "(5"]
    {
        assert_eq!(read_number(text), Err(Unreadable(text.into())));
    }
}

/// An expression in some spelling, and its value by plain arithmetic.
fn expressions() -> impl Strategy<Value = (String, u128)> {
    let factorial = |n: u128| (1..=n).product::<u128>();
    let leaf = (0..8u128, 0..4u128, 0..7).prop_map(move |(extra, k, spelling)| {
        let n = k + extra;
        let arrangements = factorial(n) / factorial(extra);
        match spelling {
            0 => (format!("{extra}!"), factorial(extra)),
            1 => (format!("{n}P{k}"), arrangements),
            2 => (format!("C({n}, {k})"), arrangements / factorial(k)),
            3 => (format!("({n}!/{extra}!)"), arrangements),
            4 => (format!("{n}^{k}"), n.pow(k as u32)),
            5 => (format!("{}'{extra:03}", k + 1), 1000 * (k + 1) + extra),
            _ => (n.to_string(), n),
        }
    });
    leaf.prop_recursive(2, 4, 2, |inner| {
        (inner.clone(), inner, 0..4).prop_map(|((a, x), (b, y), sign)| match sign {
            0 => (format!("({a} + {b})"), x + y),
            1 => (format!("{a}×{b}"), x * y),
            2 => (format!("({a})({b})"), x * y),
            _ => (format!("({a}/7 * {b} * 7)"), x * y),
        })
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn an_expression_has_its_exact_value((text, value) in expressions(), end in "(| ways|\\.)") {
        prop_assert_eq!(read_number(&format!("={text}{end}")).map(u128::from), Ok(value));
    }

    #[test]
    fn any_text_gives_a_value_or_a_sentence(text in "[0-9!^*/()PCx,. =²₃é٣-]{0,24}") {
        match read_number(&text) {
            Ok(value) => prop_assert_eq!(read_number(&format!("= {text} ")), Ok(value)),
            Err(error) => prop_assert!(error.to_string().ends_with('.')),
        }
    }
}
