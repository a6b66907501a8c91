//! Handed-in links in mail, and the teacher's table.

use std::collections::BTreeSet;

use crate::{
    common::*,
    practice::{attempt, hand_in},
};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use permutarium::model::{
    job::Job,
    practice::{
        Class, CountedTry, alike,
        job::{Fault, MAX_HAND_INS, MarkHomework, Results},
    },
};
use proptest::prelude::*;

fn mark(query: &str, text: &str) -> Results {
    let job = MarkHomework { set: attempt(query).set, text: text.into() };
    let mut task = job.start(|| 0.0).unwrap();
    while task.work().unwrap() {}
    task.report()
}

fn scores(results: &Results) -> Vec<(&str, usize)> {
    results.students.iter().map(|student| (student.name.as_str(), student.score())).collect()
}

fn escaped(link: &str, escape: char, spared: &str) -> String {
    let write = |c: char| match c.is_ascii_alphanumeric() || spared.contains(c) {
        true => c.to_string(),
        false => format!("{escape}{:02X}", c as u8),
    };
    link.chars().map(write).collect()
}

/// URL Defense v3. It replaces `%` in some links, and leaves it in others.
fn starred(link: &str, replaced: &str) -> String {
    let (mut text, mut signs) = (String::new(), String::new());
    let characters: Vec<_> = link.chars().collect();
    for run in characters.chunk_by(|a, b| replaced.contains(*a) && replaced.contains(*b)) {
        match run.len() {
            _ if !replaced.contains(run[0]) => text.push(run[0]),
            1 => text.push('*'),
            length => text.extend(['*', '*', char::from(b'A' + length as u8 - 2)]),
        }
        signs.extend(run.iter().filter(|c| replaced.contains(**c)));
    }
    format!("https://urldefense.com/v3/__{text}__;{}!!Ab-c_1!x9Yz$", URL_SAFE_NO_PAD.encode(signs))
}

const FILTERS: [fn(&str) -> String; 6] = [
    |link| {
        let link = escaped(link, '%', "-_.*");
        format!(
            "https://eur01.safelinks.protection.outlook.com/?url={link}&data=05%7C02&reserved=0"
        )
    },
    |link| {
        let link = escaped(link, '%', "-_.*:/?!$;");
        format!("https://www.google.com/url?q={link}&source=gmail&usg=AOv-3a")
    },
    |link| {
        let link = escaped(link, '-', "./").replace('/', "_");
        format!("https://urldefense.proofpoint.com/v2/url?u={link}&d=DwMF&c=a-3F_b&e=")
    },
    |link| {
        format!("https://urldefense.proofpoint.com/v1/url?u={}&k=a%3D", escaped(link, '%', "-_./:"))
    },
    |link| starred(link, "#+*"),
    |link| starred(link, "#+*%"),
];

const ANN: &str = "https://example.org/permutarium/#/practice?topic=next%2Crank%2Ccount&level=1&seed=1\
    &count=3&name=Ann+Lee&answers=02431-5-5&check=b4fb09fe";

#[test]
fn a_released_link_is_read_wherever_it_is_broken_and_whatever_wraps_it() {
    let expected = mark("count=3", ANN);
    assert_eq!((expected.students.len(), &expected.notices[..]), (1, &[][..]));
    let mut mails: Vec<_> = FILTERS.iter().flat_map(|a| FILTERS.map(|b| a(&b(ANN)))).collect();
    mails.extend(FILTERS.map(|filter| filter(ANN)));
    mails.extend((1..ANN.len()).map(|at| format!("{}\r\n> {}", &ANN[..at], &ANN[at..])));
    mails.extend([
        ANN.replace('+', " "),
        ANN.replace("&count", " &count"),
        ANN.replace('&', "&amp;"),
    ]);
    for mail in mails {
        let results = mark("count=3", &mail);
        assert_eq!(
            (scores(&results), &results.notices[..]),
            (scores(&expected), &[][..]),
            "{mail}"
        );
    }
}

#[test]
fn links_are_found_in_mail_and_a_bad_one_loses_no_other() {
    let set = "count=4&vary=1";
    let link = |name, right| hand_in(set, name, right);
    let text = [
        format!("Here is my practice? {}.", link("Ann", 4)),
        format!("Bo\t\"{}\"\tlate", link("李 波", 3)),
        format!("<a href=\"{}\">work</a>", link("=1+1", 0).replace('&', "&amp;")),
        link("Ann", 4),
        link("ann", 2),
        link("Gus", 4).replace("Gus", "Guy"),
        link("Hal", 4).split("&check").next().unwrap().into(),
        "17,Ida,".to_owned() + &hand_in("count=4&seed=2", "Ida", 4),
        link("Jo", 4).replace("practice?", "prac"),
        attempt(set).set.link("practice").to_string(),
        link("Kim", 4)[..40].into(),
    ];
    let results = mark(set, &text.join("\n"));
    assert_eq!(scores(&results), [("Ann", 4), ("李 波", 3), ("=1+1", 0), ("ann", 2), ("Hal", 4)]);
    let notices: Vec<_> = results
        .notices
        .iter()
        .map(|one| (one.line, one.name.as_str(), one.fault.clone()))
        .collect();
    let other = Fault::OtherSet(attempt("count=4&seed=2").set);
    assert_eq!(
        notices,
        [
            (4, "Ann", Fault::Repeated),
            (5, "ann", Fault::SecondAttempt),
            (6, "Guy", Fault::Damaged),
            (7, "Hal", Fault::Unchecked),
            (8, "Ida", other),
            (9, "Jo", Fault::Damaged),
            (10, "", Fault::NoAnswers),
            (11, "", Fault::Damaged),
        ]
    );
    let csv = results.to_csv(4);
    assert!(csv.contains("\r\nAnn,4,4,1,1,1,1,") && csv.contains(",2,ann\r\n"), "{csv}");
    assert!(csv.contains("'=1+1"), "{csv}");
}

#[test]
fn a_link_from_the_address_bar_ends_where_the_mail_goes_on() {
    let link = ANN.replace("&name=Ann+Lee", "").replace("check=b4fb09fe", "name=Ann+Lee");
    for text in [
        format!("{link}\nThanks"),
        format!("({link}).\n{}", ANN.replace("Ann", "")),
        format!("{}\n{}\n{}\nThanks", &link[..59], &link[59..118], &link[118..]),
        ANN.replace("&check=b4fb09fe", "\n2 more to come"),
    ] {
        assert_eq!(mark("count=3", &text).students[0], mark("count=3", ANN).students[0], "{text}");
    }
}

#[test]
fn names_that_look_alike_stand_together_and_can_be_merged() {
    let people = [("Bo", 3), ("Ann Lee", 1), ("José", 3), ("Lee, Ann", 2), ("Jose", 0), ("bo", 1)];
    let results =
        mark("count=3", &people.map(|(name, right)| hand_in("count=3", name, right)).join(" "));
    let table = |merged: &[&str], counted| {
        let merged: BTreeSet<_> = merged.iter().map(|name| name.to_string()).collect();
        let class = Class::new(&results.students, &merged, counted);
        let rows = class.rows().map(|row| format!("{} {}", row.name(), row.counted.score()));
        (rows.collect::<Vec<_>>().join("; "), class.groups.len(), class.percent_right(2))
    };
    let apart = "Ann Lee 1; Lee, Ann 2; José 3; Jose 0; Bo 3";
    assert_eq!(table(&[], CountedTry::Best), (apart.into(), 3, 40));
    let all = ["Ann Lee", "Lee, Ann", "José", "Jose"];
    assert_eq!(table(&all, CountedTry::Best), ("Ann Lee 2; José 3; Bo 3".into(), 3, 67));
    assert_eq!(table(&all, CountedTry::Last), ("Ann Lee 2; José 0; Bo 1".into(), 3, 0));
}

#[test]
fn links_past_the_limit_share_one_notice() {
    let link = |number: usize| hand_in("topic=count&count=1", &number.to_string(), 1);
    let links: Vec<_> = (0..MAX_HAND_INS + 3).map(link).collect();
    let results = mark("topic=count&count=1", &links.join("\n"));
    let lists = alike(&results.notices);
    assert_eq!((results.students.len(), lists.len(), lists[0].len()), (MAX_HAND_INS, 1, 3));
    assert_eq!(lists[0][0].fault, Fault::OverLimit);
}

/// What becomes of one link on its way to the teacher.
#[derive(Clone, Debug)]
struct Journey {
    right: usize,
    has_check: bool,
    is_damaged: bool,
    filters: Vec<usize>,
    width: Option<usize>,
    quotation: usize,
    is_source: bool,
}

fn journeys() -> impl Strategy<Value = Journey> {
    let link = (0..=3usize, prop::bool::weighted(0.7), prop::bool::weighted(0.1));
    let filters = prop::collection::vec(0..FILTERS.len(), 0..5);
    let mail = (prop::option::of(40..78usize), 0..3usize, prop::bool::weighted(0.2));
    (link, filters, mail).prop_map(
        |((right, has_check, is_damaged), filters, (width, quotation, is_source))| Journey {
            right,
            has_check: has_check || is_damaged,
            is_damaged,
            filters,
            width,
            quotation,
            is_source,
        },
    )
}

impl Journey {
    fn mail(&self, name: &str) -> String {
        let mut link = hand_in("count=3", name, self.right);
        if self.is_damaged {
            link = link.replace("seed=1", "seed=2");
        } else if !self.has_check {
            link.truncate(link.find("&check").unwrap());
        }
        let link = self.filters.iter().fold(link, |link, &filter| FILTERS[filter](&link));
        let characters: Vec<_> = link.chars().collect();
        let lines = characters.chunks(self.width.unwrap_or(usize::MAX)).map(String::from_iter);
        let lines: Vec<_> = lines.collect();
        let link = match self.is_source {
            true => lines.join("\0").replace('=', "=3D").replace('\0', "=\n"),
            false => lines.join("\n"),
        };
        let mail = format!("Is this the practice?\n{link}\nThanks");
        mail.lines().map(|line| format!("{}{line}\r\n", "> ".repeat(self.quotation))).collect()
    }
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn five_hundred_hand_ins_are_all_accounted_for(journeys in prop::collection::vec(journeys(), 500)) {
        let name = |index: usize| format!("{} {index}", ["Zoë O’Neil-Ng", "李 波", "A&B + *C_ 5%"][index % 3]);
        let mails: Vec<_> = journeys.iter().enumerate().map(|(index, one)| one.mail(&name(index))).collect();
        let results = mark("count=3", &mails.concat());
        assert_eq!(results.found, 500);
        let (rows, faults) = (scores(&results), &results.notices);
        for (index, journey) in journeys.iter().enumerate() {
            let name = name(index);
            let score = rows.iter().find(|row| row.0 == name).map(|row| row.1);
            let fault = faults.iter().find(|notice| notice.name == name).map(|notice| notice.fault.clone());
            let expected = match journey.is_damaged {
                true => (None, Some(Fault::Damaged)),
                false => (Some(journey.right), (!journey.has_check).then_some(Fault::Unchecked)),
            };
            assert_eq!((score, fault), expected, "{}", mails[index]);
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_name_survives_being_handed_in(name in r"\PC{0,20}[a-z]|practice\?check=[0-9]{9}", noise in r"(/practice\?|check=|&answers=1|é|%3F|&|\n|.){0,12}") {
        let results = mark("count=2", &format!("{noise} {} {noise}", hand_in("count=2", &name, 2)));
        prop_assert!(scores(&results).contains(&(name.trim(), 2)));
    }
}
