//! An attribute in each peer's own type. This is done before the timing.

use sgr_algebra::{Attr, Color, ColorKind, Style};

/// Builds a peer's colour from its 16 basic colours and its two other constructors.
fn color<T: Copy>(color: Color, basic: [T; 16], index: fn(u8) -> T, rgb: fn(u8, u8, u8) -> T) -> T {
    match color.kind() {
        ColorKind::Core(n) => basic[usize::from(n)],
        ColorKind::Rgb888(r, g, b) => rgb(r, g, b),
        _ => index(color.index().expect("the rest are in the palette")),
    }
}

/// The styles that every peer has, in the order that `styled` takes their setters.
const STYLES: [Style; 8] = [
    Style::BOLD,
    Style::DIM,
    Style::ITALIC,
    Style::UNDERLINE,
    Style::BLINK,
    Style::REVERSE,
    Style::HIDDEN,
    Style::STRIKE,
];

fn styled<S, F>(attr: Attr, plain: S, setters: [F; 8], set: impl Fn(S, F) -> S) -> S {
    let wanted = STYLES.into_iter().zip(setters).filter(|(style, _)| attr.style().contains(*style));
    wanted.fold(plain, |style, (_, setter)| set(style, setter))
}

pub fn nu(attr: Attr) -> nu_ansi_term::Style {
    use nu_ansi_term::{Color::*, Style as S};
    #[rustfmt::skip]
    let basic = [
        Black, Red, Green, Yellow, Blue, Purple, Cyan, White,
        DarkGray, LightRed, LightGreen, LightYellow, LightBlue, LightPurple, LightCyan, LightGray,
    ];
    let convert = |layer: Option<Color>| layer.map(|c| color(c, basic, Fixed, Rgb));
    let (foreground, background) = (convert(attr.foreground()), convert(attr.background()));
    #[rustfmt::skip]
    let setters = [
        S::bold, S::dimmed, S::italic, S::underline, S::blink, S::reverse, S::hidden,
        S::strikethrough,
    ];
    styled(attr, S { foreground, background, ..S::new() }, setters, |style, set| set(&style))
}

pub fn owo(attr: Attr) -> owo_colors::Style {
    use owo_colors::{AnsiColors::*, DynColors, Effect::*};
    #[rustfmt::skip]
    let basic = [
        Black, Red, Green, Yellow, Blue, Magenta, Cyan, White, BrightBlack, BrightRed,
        BrightGreen, BrightYellow, BrightBlue, BrightMagenta, BrightCyan, BrightWhite,
    ].map(DynColors::Ansi);
    let convert = |c: Color| color(c, basic, |n| DynColors::Xterm(n.into()), DynColors::Rgb);
    let style = owo_colors::Style::new();
    let style = attr.foreground().map_or(style, |c| style.color(convert(c)));
    let style = attr.background().map_or(style, |c| style.on_color(convert(c)));
    let effects = [Bold, Dimmed, Italic, Underline, Blink, Reversed, Hidden, Strikethrough];
    styled(attr, style, effects, owo_colors::Style::effect)
}

pub fn yansi(attr: Attr) -> yansi::Style {
    use yansi::{Attribute::*, Color::*};
    #[rustfmt::skip]
    let basic = [
        Black, Red, Green, Yellow, Blue, Magenta, Cyan, White, BrightBlack, BrightRed,
        BrightGreen, BrightYellow, BrightBlue, BrightMagenta, BrightCyan, BrightWhite,
    ];
    let mut style = yansi::Style::new();
    style.foreground = attr.foreground().map(|c| color(c, basic, Fixed, Rgb));
    style.background = attr.background().map(|c| color(c, basic, Fixed, Rgb));
    let attributes = [Bold, Dim, Italic, Underline, Blink, Invert, Conceal, Strike];
    styled(attr, style, attributes, yansi::Style::attr)
}

pub fn crossterm(attr: Attr) -> crossterm::style::ContentStyle {
    use crossterm::style::{Attribute::*, Attributes, Color::*, ContentStyle};
    #[rustfmt::skip]
    let basic = [
        Black, DarkRed, DarkGreen, DarkYellow, DarkBlue, DarkMagenta, DarkCyan, Grey,
        DarkGrey, Red, Green, Yellow, Blue, Magenta, Cyan, White,
    ];
    let convert = |c: Color| color(c, basic, AnsiValue, |r, g, b| Rgb { r, g, b });
    let attributes = [Bold, Dim, Italic, Underlined, SlowBlink, Reverse, Hidden, CrossedOut];
    ContentStyle {
        foreground_color: attr.foreground().map(convert),
        background_color: attr.background().map(convert),
        underline_color: None,
        attributes: styled(attr, Attributes::none(), attributes, Attributes::with),
    }
}

/// It has no blink, reverse or hidden. Each span is followed by a reset, so none goes before it.
pub fn termcolor(attr: Attr) -> termcolor::ColorSpec {
    use termcolor::Color::*;
    let hues = [Black, Red, Green, Yellow, Blue, Magenta, Cyan, White];
    let basic = std::array::from_fn(|n| hues.get(n).copied().unwrap_or(Ansi256(n as u8)));
    let convert = |layer: Option<Color>| layer.map(|c| color(c, basic, Ansi256, Rgb));
    let has = |style: Style| attr.style().contains(style);
    let mut spec = termcolor::ColorSpec::new();
    spec.set_reset(false).set_fg(convert(attr.foreground())).set_bg(convert(attr.background()));
    spec.set_bold(has(Style::BOLD)).set_dimmed(has(Style::DIM)).set_italic(has(Style::ITALIC));
    spec.set_underline(has(Style::UNDERLINE)).set_strikethrough(has(Style::STRIKE));
    spec
}
