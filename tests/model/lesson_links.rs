//! Lessons that teachers write: the draft, its file, its link and the link's QR code.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::deflate::compress_to_vec_zlib;
use permutarium::{
    model::{
        lesson::{Ask, Draft, Lesson, MAX_LESSON_BYTES, Progress, SharingError, Treatment},
        link::Link,
    },
    picture::{MAX_QR_BYTES, qr_code},
};

const FILE: &str = r##"{"title": "Zoë’s <b>", "summary": "", "minutes": 3, "credit": "", "stops": [
    {"title": "Look", "link": "#/next?items=abc&play=1", "text": "One."},
    {"id": "mine", "title": "Build", "link": "#/list", "text": "", "question": "Next?", "tiles": "a b c",
     "rows": [{"text": "c b", "why": "Yes.", "right": true}, {"text": "ab", "why": "No."}]}
], "practice": "https://example.org/#/practice?topic=next&splice=1&name=Ann"}"##;

/// `FILE` in version 1 of the link's format, as Python's zlib and base64 write it.
const PINNED: &str = "1.eNpVkE1OwzAQhfc9heVKWUWJKnYVoYI1KmtAXTjOqB3VP8GeqK2iSFyDM3AMbsJJ8KSEFq_85n1689NLQjIgl0K--K_P7_ePKG7rO5kLGTtrVTixxdKi6whikjdJ6QAN0uRF8i07rzORXn_JfPR-z4BBt2c9Lx0caYUENlaq1llr1KlaMELJYOTJQSGH_DcJG66l3jAyU-5Dh6b5H2ww0nUO_986iITesV5z43OIGdeQStRCy3MnIYM_jCv0fwla1MwfduMNniEWLANud2xT6GDIxQVX1_TapyU2w2yTSm1QmlCPg--I2rgsSzgq2xoofNiW83IiVumOqCu-URZbkyrVInPKQnXvnBx-AIDdf4c";

fn is_view(key: &str) -> bool {
    ["next", "list"].contains(&key)
}

fn read(file: &str) -> Result<Lesson, SharingError> {
    Lesson::from_file(file.as_bytes(), is_view)
}

#[test]
fn a_link_of_version_one_opens_in_every_release() {
    let lesson = Lesson::unpack(PINNED, is_view).unwrap();
    assert_eq!(lesson.to_file(), read(FILE).unwrap().to_file());
    assert_eq!((&*lesson.title, lesson.is_from_link()), ("Zoë’s <b>", true));
    assert_eq!(lesson.link(0).to_string(), format!("#/next?items=abc&lesson={PINNED}&stop=1"));
    assert_eq!(lesson.practice.as_deref(), Some("#/practice?topic=next"));
    let mut progress = Progress::default();
    progress.mark_done(&lesson, 1);
    assert_eq!(progress.to_string(), "~80dd7f87-429 mine");
    assert_eq!(
        Lesson::unpack(&lesson.pack().unwrap(), is_view).unwrap().to_file(),
        lesson.to_file()
    );
}

#[test]
fn a_link_that_is_cut_or_changed_says_so() {
    for at in 2..PINNED.len() - 2 {
        let other = if PINNED[at..].starts_with('A') { "B" } else { "A" };
        let changed = [&PINNED[..at], other, &PINNED[at + 1..]].concat();
        assert_eq!(Lesson::unpack(&PINNED[..at], is_view), Err(SharingError::Damaged), "{at}");
        // A few bits only fill up a byte, and mean nothing.
        let outcome = Lesson::unpack(&changed, is_view).map(|lesson| lesson.to_file());
        assert!(
            outcome == Err(SharingError::Damaged) || outcome == Ok(read(FILE).unwrap().to_file()),
            "{at}"
        );
    }
    assert_eq!(Lesson::unpack("2.abc", is_view), Err(SharingError::UnknownVersion("2".into())));
}

#[test]
fn size_is_limited_before_and_after_unpacking() {
    let padded = FILE.to_owned() + &" ".repeat(MAX_LESSON_BYTES);
    let packed = URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(padded.as_bytes(), 1));
    assert_eq!(Lesson::unpack(&format!("1.{packed}"), is_view), Err(SharingError::TooLarge));
    assert_eq!(read(&padded), Err(SharingError::TooLarge));
    assert_eq!(
        Lesson::unpack(&format!("1.{}", "A".repeat(32_000)), is_view),
        Err(SharingError::LongLink)
    );
}

#[test]
fn a_file_leads_only_to_our_views_and_may_be_saved_by_windows() {
    for link in ["https://example.org/", "javascript:void(0)", "#/teacher"] {
        let refusal = SharingError::ForeignLink { stop: 2, link: link.into() };
        assert_eq!(read(&FILE.replace("#/list", link)), Err(refusal));
    }
    let marked = format!("\u{feff}{}", FILE.replace('\n', "\r\n"));
    let utf16: Vec<_> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!((read(&marked), Lesson::from_file(&utf16, is_view)), (read(FILE), read(FILE)));
    let western = encoding_rs::WINDOWS_1252.encode(FILE).0;
    assert_eq!(Lesson::from_file(&western, is_view), Err(SharingError::NotUtf8(1)));
    let error = read(&FILE.replace("\"text\": \"One.\"", "\"txt\": 1")).unwrap_err().to_string();
    assert!(error.contains("missing field `text` at line 2"), "{error}");
}

#[test]
fn a_built_row_is_marked() {
    let stop = read(FILE).unwrap().stops.remove(1);
    assert_eq!(stop.tile_labels(), ["a", "b", "c"]);
    let judge = |row: [&str; 2]| {
        let verdict = stop.judge_row(&row.map(String::from));
        (verdict.right, verdict.why)
    };
    assert_eq!(judge(["c", "b"]), (true, "Yes.".into()));
    assert_eq!(judge(["a", "b"]), (false, "No.".into()));
    assert_eq!(judge(["c", "a"]), (false, "a does not belong in place 2.".into()));
}

#[test]
fn every_deletion_is_undone_and_what_was_written_since_stays() {
    let mut draft = Draft::new(read(FILE).unwrap());
    let mut expected = draft.lesson.clone();
    draft.delete_answer("mine", 1);
    draft.set_ask("mine", Ask::Predict);
    draft.delete_stop("1");
    draft.stop_mut("mine").unwrap().text = "Later.".into();
    draft.replace(Draft::default().lesson);
    while draft.last_deletion().is_some() {
        draft.undo();
    }
    expected.stops[1].text = "Later.".into();
    assert_eq!(draft.lesson, expected);

    draft.delete_stop("1");
    let id = draft.add_stop("New", Link::parse("#/next?rank=1&embed=1")).unwrap();
    draft.undo();
    draft.move_stop(&id, -1);
    draft.stop_mut(&id).unwrap().treat("tiles", Treatment::Dim);
    let stops = read(&draft.lesson.to_file()).unwrap().stops;
    assert_eq!(stops.iter().map(|stop| &*stop.title).collect::<Vec<_>>(), ["Look", "New", "Build"]);
    assert_eq!(stops[1].treatment("tiles"), Treatment::Dim);
}

#[test]
fn a_goal_is_reached_only_at_its_own_moment() {
    let mut draft = Draft::default();
    let id = draft.add_stop("", Link::parse("#/next?items=abc&rank=0")).unwrap();
    draft.set_ask(&id, Ask::Reach);
    let stop = draft.stop_mut(&id).unwrap();
    assert!(!stop.set_goal(&Link::parse("#/next?items=abc&rank=0&speed=2&stop=1")));
    assert!(stop.set_goal(&Link::parse("#/next?items=abc&rank=0&step=2&speed=2")));
    let is_reached = |keys| stop.task.as_ref().unwrap().is_reached_by(&Link::parse(keys));
    assert_eq!(
        ["?rank=0&step=2", "?rank=1&step=2", "?rank=0"].map(is_reached),
        [true, false, false]
    );
}

#[test]
fn another_program_reads_the_qr_code() {
    const PIXELS: usize = 4;
    let link = format!("https://example.org/#/lessons?lesson={PINNED}");
    let picture = qr_code(&link).unwrap();
    let side: usize =
        picture.element.attribute("viewBox").unwrap().rsplit(' ').next().unwrap().parse().unwrap();
    let mut dark = vec![vec![false; side]; side];
    for run in picture.children[1].element.attribute("d").unwrap().split('M').skip(1) {
        let numbers = run.split([' ', 'h', 'v']).filter_map(|number| number.parse::<f64>().ok());
        let [x, y, width] = numbers.take(3).map(|number| number as usize).collect::<Vec<_>>()[..]
        else {
            panic!("{run}")
        };
        dark[y][x..x + width].fill(true);
    }
    let size = side * PIXELS;
    let mut image =
        rqrr::PreparedImage::prepare_from_bitmap(size, size, |x, y| dark[y / PIXELS][x / PIXELS]);
    assert_eq!(image.detect_grids()[0].decode().unwrap().1, link);
    assert!(
        qr_code(&"a".repeat(MAX_QR_BYTES)).is_some()
            && qr_code(&"a".repeat(MAX_QR_BYTES + 1)).is_none()
    );
}
