//! Conversions to ratatui, and back from its style.

use alloc::{borrow::Cow, string::String};
use core::ptr;

use ratatui_core::style::{Color as TuiColor, Modifier, Style as TuiStyle};
use ratatui_core::text::{Line, Span as TuiSpan, Text as TuiText};

use crate::algebra::{Attr, Color, Layer, Patch, Style, Unpacked};
use crate::layout::clusters::{TAB_STOP, clusters};
use crate::text::parts::line_ranges;
use crate::text::{RunReader, Span, Text};

const CORE: [TuiColor; 16] = [
    TuiColor::Black,
    TuiColor::Red,
    TuiColor::Green,
    TuiColor::Yellow,
    TuiColor::Blue,
    TuiColor::Magenta,
    TuiColor::Cyan,
    TuiColor::Gray,
    TuiColor::DarkGray,
    TuiColor::LightRed,
    TuiColor::LightGreen,
    TuiColor::LightYellow,
    TuiColor::LightBlue,
    TuiColor::LightMagenta,
    TuiColor::LightCyan,
    TuiColor::White,
];

const MODIFIERS: [(Style, Modifier); 9] = [
    (Style::BOLD, Modifier::BOLD),
    (Style::DIM, Modifier::DIM),
    (Style::ITALIC, Modifier::ITALIC),
    (Style::UNDERLINES, Modifier::UNDERLINED),
    (Style::BLINK, Modifier::SLOW_BLINK),
    (Style::RAPID_BLINK, Modifier::RAPID_BLINK),
    (Style::REVERSE, Modifier::REVERSED),
    (Style::HIDDEN, Modifier::HIDDEN),
    (Style::STRIKE, Modifier::CROSSED_OUT),
];

/// The underline shapes that ratatui does not have.
const OTHER_SHAPES: Style = Style::UNDERLINES.difference(Style::UNDERLINE);

/// Converts a colour. `WHITE` becomes ratatui's `Gray`, `LIGHT_BLACK` becomes `DarkGray`, and
/// `LIGHT_WHITE` becomes `White`.
impl From<Color> for TuiColor {
    fn from(color: Color) -> Self {
        match color.unpack() {
            Unpacked::Index(index @ ..16) => CORE[usize::from(index)],
            Unpacked::Index(index) => Self::Indexed(index),
            Unpacked::Rgb(r, g, b) => Self::Rgb(r, g, b),
        }
    }
}

/// Converts an attribute to a ratatui style.
///
/// ratatui has no overline, so that is dropped. All five underline shapes become its one underline.
/// Adding two attributes corresponds to ratatui's `patch`:
///
/// ```
/// use ratatui_core::style::Style as TuiStyle;
/// use sgr_algebra::{Attr, Color, Style};
///
/// let (a, b) = (Attr::fg(Color::RED), Attr::st(Style::BOLD));
/// assert_eq!(TuiStyle::from(a + b), TuiStyle::from(a).patch(b));
/// ```
impl From<Attr> for TuiStyle {
    fn from(attr: Attr) -> Self {
        Self {
            fg: attr.color(Layer::Fg).map(Into::into),
            bg: attr.color(Layer::Bg).map(Into::into),
            underline_color: attr.color(Layer::Underline).map(Into::into),
            add_modifier: modifiers(attr.style()),
            ..Self::new()
        }
    }
}

/// Converts a patch to a ratatui style.
///
/// A colour that the patch unsets becomes ratatui's `Reset`. The underline is turned off if the
/// patch turns off the single underline and does not turn on another shape.
///
/// ```
/// use ratatui_core::style::{Color as TuiColor, Style as TuiStyle};
/// use sgr_algebra::Patch;
///
/// let quiet: Patch = "not bold on default".parse()?;
/// assert_eq!(TuiStyle::from(quiet), TuiStyle::new().not_bold().bg(TuiColor::Reset));
/// assert_eq!(Patch::from(TuiStyle::from(quiet)), quiet);
/// # Ok::<(), sgr_algebra::ParseError>(())
/// ```
impl From<Patch> for TuiStyle {
    fn from(patch: Patch) -> Self {
        let added = Self::from(Attr::EMPTY + patch);
        let reset = |layer: Layer| patch.unsets(layer).then_some(TuiColor::Reset);
        let off = patch.turned_off() - OTHER_SHAPES;
        Self {
            fg: added.fg.or(reset(Layer::Fg)),
            bg: added.bg.or(reset(Layer::Bg)),
            underline_color: added.underline_color.or(reset(Layer::Underline)),
            sub_modifier: modifiers(off) - added.add_modifier,
            ..added
        }
    }
}

/// Converts a ratatui style to a patch. Adding its underline turns on the single underline, and
/// removing it turns off every shape.
impl From<TuiStyle> for Patch {
    fn from(style: TuiStyle) -> Self {
        let styles = |set: Modifier| -> Style {
            MODIFIERS
                .into_iter()
                .filter(|(_, one)| set.contains(*one))
                .map(|(style, _)| style)
                .collect()
        };
        let places = Layer::ALL.into_iter().zip([style.fg, style.bg, style.underline_color]);
        let colors = places.filter_map(|(layer, place)| {
            let set = |color: Color| Attr::EMPTY.with_color(layer, Some(color)).into();
            Some(color_of(place?).map_or(Self::unset(layer), set))
        });
        // As in a ratatui cell, off wins over on.
        let on = Self::set(Attr::st(styles(style.add_modifier) - OTHER_SHAPES));
        colors.sum::<Self>() + on + Self::off(styles(style.sub_modifier))
    }
}

fn modifiers(styles: Style) -> Modifier {
    let pairs = MODIFIERS.into_iter().filter(|(style, _)| styles.intersects(*style));
    pairs.map(|(_, modifier)| modifier).collect()
}

/// `None` for `Reset`.
fn color_of(color: TuiColor) -> Option<Color> {
    match color {
        TuiColor::Indexed(index) => Some(Color::indexed(index)),
        TuiColor::Rgb(r, g, b) => Some(Color::rgb888(r, g, b)),
        _ => {
            (0..).zip(CORE).find(|(_, core)| *core == color).map(|(index, _)| Color::indexed(index))
        }
    }
}

/// Converts a span. ratatui does not draw line ends or tabs inside a span, so convert a [`Text`] if
/// you need those.
impl<'a> From<Span<'a>> for TuiSpan<'a> {
    fn from(span: Span<'a>) -> Self {
        Self::styled(span.text, span.attr)
    }
}

/// Converts a text to ratatui lines that borrow from it.
///
/// Lines are split as they are by `str::lines`, and links are dropped. Tabs become spaces. ratatui
/// does not draw other control characters such as `\r`, so pass a log with progress bars through
/// [`lay_out`](crate::lay_out) first.
///
/// A grapheme cluster gets the style of its first character, because ratatui would drop an accent
/// at the start of a span.
impl<'a> From<&'a Text> for TuiText<'a> {
    fn from(text: &'a Text) -> Self {
        match without_tabs(text) {
            Cow::Borrowed(text) => split_lines(text, Cow::Borrowed),
            Cow::Owned(text) => split_lines(&text, owned),
        }
    }
}

/// Converts a text in the same way as a `&Text`, but to lines that own their strings.
impl From<Text> for TuiText<'_> {
    fn from(text: Text) -> Self {
        split_lines(&without_tabs(&text), owned)
    }
}

fn without_tabs(text: &Text) -> Cow<'_, Text> {
    match text.as_str().contains('\t') {
        true => Cow::Owned(text.expand_tabs_by(TAB_STOP, drawn_width)),
        false => Cow::Borrowed(text),
    }
}

/// ratatui drops control characters, so they take no column.
fn drawn_width(text: &str) -> usize {
    let drawn = clusters(text).filter(|cluster| !cluster.text.starts_with(char::is_control));
    drawn.map(|cluster| cluster.width).sum()
}

fn owned<'a>(piece: &str) -> Cow<'a, str> {
    String::from(piece).into()
}

fn split_lines<'t, 'a>(text: &'t Text, content: impl Fn(&'t str) -> Cow<'a, str>) -> TuiText<'a> {
    let mut reader = RunReader::new(text);
    let lines = line_ranges(text.as_str()).map(|range| {
        let (line, mut spans) = (&text.as_str()[range.clone()], Line::default());
        let with_run = |start: usize| (start, reader.run_at(range.start + start));
        let mut starts = clusters(line).map(|cluster| cluster.start).map(with_run).peekable();
        while let Some((start, run)) = starts.next() {
            while starts.next_if(|(_, next)| ptr::eq(*next, run)).is_some() {}
            let end = starts.peek().map_or(line.len(), |(end, _)| *end);
            spans.push_span(TuiSpan::styled(content(&line[start..end]), run.attr));
        }
        spans
    });
    lines.collect()
}
