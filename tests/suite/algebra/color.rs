//! Constructors, kinds and palettes.

use sgr_algebra::{Channel, Color, ColorKind, Palette};

#[test]
fn every_index_has_its_kind_and_constructor() {
    let core = (0..16).map(|index| (Color::indexed(index), ColorKind::Core(index)));
    let levels = (0..6).flat_map(|r| (0..6).flat_map(move |g| (0..6).map(move |b| (r, g, b))));
    let cube = levels.map(|(r, g, b)| (Color::cube(r, g, b).unwrap(), ColorKind::Cube(r, g, b)));
    let gray = (0..24).map(|level| (Color::gray(level).unwrap(), ColorKind::Gray(level)));
    let all: Vec<_> = core.chain(cube).chain(gray).collect();
    assert_eq!(all.len(), 256);
    for (index, (color, kind)) in (0..=255).zip(all) {
        assert_eq!((color, color.kind()), (Color::indexed(index), kind));
        assert_eq!(color.index(), Some(index));
    }
}

#[test]
fn a_24_bit_color_is_never_a_palette_entry() {
    for [r, g, b] in [[0, 0, 0], [1, 0, 0], [11, 22, 33], [255, 255, 255]] {
        let color = Color::rgb888(r, g, b);
        assert_eq!((color.kind(), color.index()), (ColorKind::Rgb888(r, g, b), None));
        assert_eq!(Color::try_rgb888(i64::from(r), i32::from(g), u32::from(b)), Ok(color));
    }
}

#[test]
fn an_error_names_channel_value_and_range() {
    for (result, message) in [
        (Color::cube(6, 0, 0), "red level 6 is out of range 0-5"),
        (Color::cube(5, 255, 7), "green level 255 is out of range 0-5"),
        (Color::cube(5, 5, 6), "blue level 6 is out of range 0-5"),
        (Color::gray(24), "gray level 24 is out of range 0-23"),
        (Color::try_rgb888(256, 0, 0), "red level 256 is out of range 0-255"),
        (Color::try_rgb888(0, 0, -256), "blue level -256 is out of range 0-255"),
        (Color::try_rgb888(0, 1_i64 << 32, 0), "green level 4294967296 is out of range 0-255"),
    ] {
        assert_eq!(result.unwrap_err().to_string(), message);
    }
    let error = Color::gray(99).unwrap_err();
    assert_eq!((error.channel(), error.value(), error.range()), (Channel::Gray, 99, 0..=23));
}

#[test]
fn the_cube_and_ramp_agree_with_anstyle_lossy() {
    for index in 16..=255 {
        let entry = anstyle::Ansi256Color(index);
        let anstyle::RgbColor(r, g, b) = anstyle_lossy::xterm_to_rgb(entry, Default::default());
        assert_eq!(Palette::CAMPBELL.rgb(Color::indexed(index)), [r, g, b], "{index}");
    }
}

#[test]
fn the_default_palette_is_xterms() {
    let hex = Palette::default().core().map(|[r, g, b]| format!("{r:02x}{g:02x}{b:02x}"));
    assert_eq!(hex[..8].join(" "), "000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5");
    assert_eq!(hex[8..].join(" "), "7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff");
}
