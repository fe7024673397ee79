//! The stored form of attributes and colours.

use proptest::prelude::*;
use serde_json::json;
use sgr_algebra::{Attr, Color, Depth, Layer, ParseErrorKind as Kind, Patch, Style};

use crate::support::helpers::{DEPTHS, attr, seeded, worst_case};

/// A value in terms that do not pass through the text form.
fn parts(attr: Attr) -> String {
    let colors = [Layer::Fg, Layer::Bg, Layer::Underline].map(|layer| match attr.color(layer) {
        Some(color) => format!("{:?}", color.kind()).replace(' ', ""),
        None => "-".to_owned(),
    });
    let styles = attr.style().iter_names().map(|(name, _)| name.to_owned());
    colors.into_iter().chain(styles).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_stored_form_of_version_1_opens_whole() {
    assert_attrs_open(include_str!("../../data/text-form-v1.tsv"), 60);
}

#[test]
fn every_stored_form_of_version_2_opens_whole() {
    assert_attrs_open(include_str!("../../data/text-form-v2.tsv"), 30);
}

#[test]
fn each_digit_of_a_short_hex_color_counts_twice() {
    assert_eq!("#19e".parse(), Ok(Color::rgb888(0x11, 0x99, 0xee)));
}

#[test]
fn six_hex_digits_need_their_hash_unless_they_are_black_either_way() {
    let indexes = (1..=256).map(|index| format!("{index:06}"));
    for digits in indexes.chain(["ff9900", "FF9900", "00ff00", "123456"].map(String::from)) {
        let in_terms = ["", "bold ", "on ", "red ", "bg:", "underline-color "]
            .map(|before| format!("{before}{digits}").parse::<Patch>().unwrap_err());
        for error in in_terms.into_iter().chain([digits.parse::<Color>().unwrap_err()]) {
            assert_eq!((error.word(), error.kind()), (&*digits, Kind::BadHex));
            assert!(error.to_string().contains("the `#` is missing"), "{error}");
        }
    }
    for (form, index) in [("000000", 0), ("080", 80), ("00080", 80), ("color(000080)", 80)] {
        assert_eq!(form.parse(), Ok(Color::indexed(index)));
    }
}

#[test]
fn every_stored_patch_opens_whole() {
    let rows = include_str!("../../data/patch-form-v2.tsv").lines();
    assert!(rows.clone().count() >= 25);
    for row in rows {
        let [input, printed, added, removed] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let read: Patch = input.parse().unwrap();
        let layers = [Layer::Fg, Layer::Bg, Layer::Underline].into_iter();
        let unset = layers.filter(|layer| read.unsets(*layer)).map(|layer| format!("{layer:?}"));
        let off = read.turned_off().iter_names().map(|(name, _)| name.to_owned());
        assert_eq!(
            unset.chain(off).collect::<Vec<_>>().join(" "),
            removed.trim_matches('-'),
            "{input}"
        );
        assert_eq!((&*read.to_string(), &*parts(Attr::EMPTY + read)), (printed, added), "{input}");
        assert_eq!(printed.parse(), Ok(read));
        assert_eq!(serde_json::from_value::<Patch>(json!(input)).unwrap(), read);
        assert_eq!(json!(read), printed);
    }
}

fn assert_attrs_open(table: &str, least: usize) {
    let rows = table.lines();
    assert!(rows.clone().count() >= least);
    for row in rows {
        let [input, printed, value] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let read = attr(input);
        assert_eq!((&*read.to_string(), &*parts(read)), (printed, value), "{input}");
        assert_eq!(attr(printed), read);
        assert_eq!(Attr::EMPTY + input.parse::<Patch>().unwrap(), read);
        assert_eq!(serde_json::from_value::<Attr>(json!(input)).unwrap(), read);
        assert_eq!(json!(read), printed);
    }
}

#[test]
fn every_combination_of_styles_and_layers_reads_back() {
    let layers = [(Layer::Fg, "red"), (Layer::Bg, "#c8c9ca"), (Layer::Underline, "gray(2)")];
    let mut attrs: Vec<Attr> =
        (0..=u16::MAX).filter_map(Style::from_bits).map(Attr::from).collect();
    for (layer, color) in layers.map(|(layer, name)| (layer, name.parse().ok())) {
        attrs = attrs.iter().flat_map(|&attr| [attr, attr.with_color(layer, color)]).collect();
    }
    assert_eq!(attrs.len(), 131_072);
    for attr in attrs {
        let printed = attr.to_string();
        assert!(!printed.contains("reset"), "{printed}");
        assert_eq!(printed.parse(), Ok(attr));
    }
}

#[test]
fn an_attr_accepts_a_removal_only_where_it_changes_nothing() {
    let everything = worst_case();
    let blamed = |input: String| {
        let error = input.parse::<Attr>().unwrap_err();
        assert_eq!(error.kind(), Kind::NeedsPatch, "{input}");
        error.word().to_owned()
    };
    let less_a_color =
        [Layer::Fg, Layer::Bg, Layer::Underline].map(|layer| everything.with_color(layer, None));
    for removal in ["reset", "not bold"] {
        assert_eq!(format!("{removal} {everything}").parse(), Ok(everything));
        let less_a_style = Style::all().iter().map(|style| everything.without_style(style));
        for almost in less_a_style.chain(less_a_color) {
            assert_eq!(blamed(format!("{removal} {almost}")), removal);
        }
        assert_eq!(blamed(format!("{removal} {everything} blod")), removal);
    }
    assert_eq!(blamed(format!("{everything} not bold")), "not bold");
}

#[test]
fn any_white_space_and_a_byte_order_mark_are_gaps() {
    assert_eq!(attr("\u{feff} bold\t\u{a0}light \n red\u{3000}on blue\r\n"), attr("bold 9 on 4"));
    assert_eq!("\u{feff}light red\r\n".parse(), Ok(Color::LIGHT_RED));
}

#[test]
fn an_error_names_the_word_and_the_cause() {
    for (input, message) in [
        ("#ñ7", r##""#ñ7": a hex colour is `#rgb` or `#rrggbb`"##),
        ("256", r#""256": the index is out of range 0-255"#),
        ("bold blod", r#""blod": not a style or a colour"#),
        ("red on", r#""on": a colour must follow"#),
        ("on bold", r#""bold": not a colour"#),
        ("red blue green", r#""green": one colour too many: its place is already taken"#),
        ("cube(1,6,0)", r#""cube(1,6,0)": green level 6 is out of range 0-5"#),
        (
            "cube(1,2)",
            r#""cube(1,2)": expected the form `cube(5,3,0)`, with each level in decimal digits"#,
        ),
        ("\x1b[31m", r#""\u{1b}[31m": not a style or a colour"#),
    ] {
        assert_eq!(input.parse::<Attr>().unwrap_err().to_string(), message);
    }
}

#[test]
fn bad_levels_get_one_message_with_an_example_of_their_own_constructor() {
    for (example, inputs) in [
        (
            "rgb888(255,153,0)",
            &["rgb888(0x33,0x99,0x33)", "RGB_888 (ff, 0, 0)", "rgb888(1,2,3%)"][..],
        ),
        ("rgb888(255,153,0)", &["rgb888(1, 2)", "rgb888(1 2 3)", "rgb888(1,2,3", "rgb8888"]),
        ("cube(5,3,0)", &["cube(0,0x1,0)", "cube(-1,0,0)", "cube(0,0,+1)", "Cube(1.5,0,0)"]),
        ("cube(5,3,0)", &["cube(1;2;3)", "cube(1,2)", "cube(1,2,3,4)", "cube", "cubed"]),
        ("gray(2)", &["gray(0x10)", "grey 0x10", "gray(50%)", "gray(２)"]),
        ("gray(2)", &["grayish", "gray50", "gray()", "gray(1,2)"]),
    ] {
        assert!(example.parse::<Color>().is_ok());
        for input in inputs {
            let error = input.parse::<Color>().unwrap_err();
            let cause = format!("expected the form `{example}`, with each level in decimal digits");
            assert_eq!(error.to_string(), format!("{input:?}: {cause}"));
            assert_eq!(error.kind(), Kind::BadLevels);
            assert_eq!(format!("bold on {input}").parse::<Patch>(), Err(error));
        }
    }
}

#[test]
fn a_near_miss_is_never_guessed_at() {
    for (kind, inputs) in [
        (Kind::BadHex, &["#", "#12", "#1234", "#+12345", "#12345678", "#ggg", "#１２３"][..]),
        (Kind::BadIndex, &["1000", "18446744073709551617"]),
        (Kind::BadLevels, &["gray50", "gray()", "cube(1,2,3", "cube(-1,0,0)", "cube(1,2,3,4)"]),
        (Kind::AmbiguousRgb, &["rgb(1,2,3)", "RGB (255, 0, 0)"]),
        (Kind::UnknownWord, &["-1", "+1", "light", "reddish", "("]),
        (Kind::ExtraColor, &["on red on blue", "red default on blue"]),
    ] {
        for input in inputs {
            assert_eq!(input.parse::<Attr>().map_err(|error| error.kind()), Err(kind), "{input}");
        }
    }
    for input in ["", "bold", "default", "red on blue"] {
        let error = input.parse::<Color>().unwrap_err();
        assert_eq!((error.word(), error.kind()), (input, Kind::NotAColor));
    }
}

#[test]
fn an_error_points_to_the_way_out() {
    for (kind, way_out, inputs) in [
        (Kind::NeedsPatch, "`Patch`", &["not bold", "no-bold", "NoUl", "reset"][..]),
        (
            Kind::BadNegation,
            "`not bold`",
            &["not", "no", "not red", "not-bold", "no-red", "not plain"],
        ),
        (Kind::NeedsFromCodes, "`Attr::from_codes`", &["01;34", "38;5;208", "di=01;34", "4:3;1"]),
        (Kind::MissingColor, "must follow", &["fg:", "bg=", "on"]),
        (Kind::BadIndex, "0-255", &["color256", "colour(999)"]),
        (
            Kind::UnknownWord,
            "not a style",
            &["color", "color(x)", "dark-red", "nord", "a;b", "dark"],
        ),
    ] {
        for word in inputs {
            let error = format!("italic, {word} ,dim").parse::<Attr>().unwrap_err();
            assert_eq!((error.kind(), error.word().trim_end_matches(" ,")), (kind, *word));
            assert!(error.to_string().contains(way_out), "{error}");
            if kind != Kind::NeedsPatch {
                assert_eq!(word.parse::<Patch>().unwrap_err().kind(), kind, "{word}");
            }
        }
    }
    assert_eq!("red fg:blue".parse::<Patch>().unwrap_err().kind(), Kind::ExtraColor);
    assert_eq!("01;34".parse::<Color>().unwrap_err().kind(), Kind::NeedsFromCodes);
}

#[test]
fn a_color_reads_the_new_words_too() {
    let words = ["purple", "dark-gray", "light-gray", "color(208)", "colour208"];
    assert_eq!(
        words.map(|word| word.parse::<Color>().unwrap().index().unwrap()),
        [5, 8, 7, 208, 208]
    );
}

#[test]
fn serde_says_what_is_wrong() {
    let error = |value| serde_json::from_value::<Color>(value).unwrap_err().to_string();
    assert_eq!(error(json!("rde")), r#""rde": not a colour"#);
    assert!(error(json!(true)).ends_with(r##"expected a string such as "#ff9900""##));
}

#[test]
fn depths_have_names() {
    for depth in DEPTHS {
        assert_eq!(depth.to_string().to_uppercase().parse(), Ok(depth));
    }
    assert_eq!(["16", "256", "24bit"].map(|name| name.parse::<Depth>().unwrap()), DEPTHS[2..]);
    assert_eq!("88".parse::<Depth>().unwrap_err().kind(), Kind::UnknownDepth);
}

#[test]
fn the_form_can_be_padded_and_debugged() {
    assert_eq!(format!("{:>4}|{:<9}|", Color::RED, attr("bold red")), " red|bold red |");
    assert_eq!(format!("{:?} {:?}", Color::RED, attr("on 16")), "Color(red) Attr(on cube(0,0,0))");
}

proptest! {
    #![proptest_config(seeded("text_form"))]

    #[test]
    fn parsing_a_printed_value_gives_it_back(attr: Attr, color: Color) {
        prop_assert_eq!(attr.to_string().parse(), Ok(attr));
        prop_assert_eq!(attr.to_string().to_uppercase().parse(), Ok(attr));
        prop_assert_eq!(color.to_string().parse(), Ok(color));
        prop_assert_eq!(json!([color]), json!([color.to_string()]));
        let stored = serde_json::to_vec(&(attr, color)).unwrap();
        prop_assert_eq!(serde_json::from_reader::<_, (Attr, Color)>(&stored[..]).unwrap(), (attr, color));
    }

    #[test]
    fn any_input_is_a_value_or_blames_a_word_of_its_own(
        input in "(light|gray|cube|rgb888|on|red|bold|not?|fg:|dark|color|[-_#(),0-9 ]{1,3}| |.){0,8}",
    ) {
        match input.parse::<Attr>() {
            Ok(attr) => prop_assert_eq!(attr.to_string().parse(), Ok(attr)),
            Err(error) => prop_assert!(!error.word().is_empty() && input.contains(error.word())),
        }
    }
}
