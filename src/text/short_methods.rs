//! The table of short methods, and those of `Attr`, which work in constants.

use crate::algebra::{Attr, Color, Style};

/// Calls the macro `$method` with each method's name, aliases, attribute and documentation.
macro_rules! short_methods {
    ($method:ident) => {
        short_methods! { $method, colors
            BLACK: black, on_black;
            RED: red, on_red;
            GREEN: green, on_green;
            YELLOW: yellow, on_yellow;
            BLUE: blue, on_blue;
            MAGENTA: magenta "purple", on_magenta "on_purple";
            CYAN: cyan, on_cyan;
            WHITE: white, on_white;
            LIGHT_BLACK: light_black "bright_black", on_light_black "on_bright_black";
            LIGHT_RED: light_red "bright_red", on_light_red "on_bright_red";
            LIGHT_GREEN: light_green "bright_green", on_light_green "on_bright_green";
            LIGHT_YELLOW: light_yellow "bright_yellow", on_light_yellow "on_bright_yellow";
            LIGHT_BLUE: light_blue "bright_blue", on_light_blue "on_bright_blue";
            LIGHT_MAGENTA: light_magenta "bright_magenta" "bright_purple",
                on_light_magenta "on_bright_magenta" "on_bright_purple";
            LIGHT_CYAN: light_cyan "bright_cyan", on_light_cyan "on_bright_cyan";
            LIGHT_WHITE: light_white "bright_white", on_light_white "on_bright_white";
        }

        short_methods! { $method, styles
            BOLD: bold;
            DIM: dim "dimmed";
            ITALIC: italic;
            UNDERLINE: underline;
            BLINK: blink;
            REVERSE: reverse "reversed" "invert";
            HIDDEN: hidden "conceal";
            STRIKE: strike "strikethrough";
        }
    };
    ($method:ident, colors
        $($color:ident: $fg:ident $($fg_alias:literal)*, $bg:ident $($bg_alias:literal)*;)*
    ) => {
        $($method!($fg $($fg_alias)*, Attr::fg(Color::$color),
            concat!("Sets the foreground to [`Color::", stringify!($color), "`]."));)*
        $($method!($bg $($bg_alias)*, Attr::bg(Color::$color),
            concat!("Sets the background to [`Color::", stringify!($color), "`]."));)*
    };
    ($method:ident, styles $($style:ident: $name:ident $($alias:literal)*;)*) => {
        $($method!($name $($alias)*, Attr::st(Style::$style),
            concat!("Adds [`Style::", stringify!($style), "`]."));)*
    };
}
pub(super) use short_methods;

macro_rules! const_method {
    ($name:ident $($_alias:literal)*, $attr:expr, $doc:expr) => {
        #[doc = $doc]
        #[must_use = "this returns a new attribute, and does not change the original"]
        #[inline]
        pub const fn $name(self) -> Self {
            self.plus($attr)
        }
    };
}

/// # Short methods
/// Each of these adds one colour or one style. Unlike `+`, they can be used in a `const`, and they
/// need no trait in scope.
///
/// ```
/// use sgr_algebra::Attr;
///
/// const ALERT: Attr = Attr::EMPTY.red().on_black().bold();
/// assert_eq!(ALERT.to_string(), "bold red on black");
/// ```
impl Attr {
    short_methods!(const_method);
}
