//! One number, with its digits grouped as in any country.

use num_bigint::BigInt;
use num_rational::BigRational;

/// Whether `c` can stand between two digits of one number.
pub(super) fn is_inner_mark(c: char) -> bool {
    c.is_whitespace() || ".,'’`´_٬٫".contains(c)
}

/// The value of `text`: runs of digits with one mark between each two.
pub(super) fn value(text: &str, dot_groups_digits: bool) -> Option<BigRational> {
    let as_whole = || whole_number(text).map(BigRational::from_integer);
    match text.matches('.').count() {
        0 => as_whole().or_else(|| decimal(text)),
        1 if dot_groups_digits => as_whole().or_else(|| decimal(text)),
        1 => decimal(text).or_else(as_whole),
        // Many schools write a product as 5.4.3.
        _ => as_whole().or_else(|| {
            let factors = text.split('.').map(|factor| factor.parse::<BigInt>().ok());
            factors.product::<Option<BigInt>>().map(BigRational::from_integer)
        }),
    }
}

/// Groups are threes, or twos before the last three as in India, or fours as in China.
fn whole_number(text: &str) -> Option<BigInt> {
    let groups: Vec<_> = text.split(is_inner_mark).collect();
    let lengths: Vec<_> = groups[1..].iter().map(|group| group.len()).collect();
    let all = |lengths: &[usize], size| lengths.iter().all(|&length| length == size);
    let is_indian = matches!(&lengths[..], [twos @ .., 3] if all(twos, 2));
    let is_chinese = all(&lengths, 4) && !text.contains('.');
    let mut marks = text.matches(is_inner_mark);
    let has_one_mark = marks.next().is_none_or(|first| {
        marks.all(|mark| mark == first) && first != "٫" && !text.starts_with('0')
    });
    let is_grouped = has_one_mark && (all(&lengths, 3) || is_indian || is_chinese);
    groups.concat().parse().ok().filter(|_| is_grouped)
}

fn decimal(text: &str) -> Option<BigRational> {
    let (whole, decimals) = text.rsplit_once(['.', ',', '٫'])?;
    let scale = BigInt::from(10).pow(decimals.len() as u32);
    let parts: BigInt = decimals.parse().ok().filter(|_| !decimals.contains(is_inner_mark))?;
    Some(BigRational::new(whole_number(whole)? * &scale + parts, scale))
}
