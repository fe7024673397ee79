//! Patches, and how they act on attributes.

use std::process::Command;

use proptest::prelude::*;
use proptest::{collection, sample};
use sgr_algebra::testing::check_monoid_laws;
use sgr_algebra::{Attr, Layer, Patch, Style, parse};

use crate::support::helpers::{attr, seeded};

fn patch(form: &str) -> Patch {
    form.parse().unwrap()
}

#[test]
fn a_theme_can_take_away() {
    assert_eq!(attr("bold #ff9900 on blue") + patch("not bold on default"), attr("#ff9900"));
    assert_eq!(attr("bold red") + patch("green reset"), attr("green"));
    assert_eq!(attr("red on blue") + patch("normal default"), attr("red"));
    assert_eq!(attr("ul undercurl") + patch("not underline"), Attr::EMPTY);
    assert_eq!(attr("ul undercurl") + patch("not single-underline"), attr("undercurl"));
    assert_eq!(format!("{:?} {:>7}", patch("nodim"), Patch::RESET), "Patch(not dim)   reset");
}

#[test]
fn a_patch_is_built_and_applied_in_a_const() {
    const PATCH: Patch = Patch::off(Style::from_bits_retain(!1)).plus(Patch::unset(Layer::Fg));
    const LEFT: Attr = Attr::st(Style::all()).patched(PATCH);
    assert_eq!((LEFT, PATCH.turned_off()), (attr("bold"), Style::all() - Style::BOLD));
}

/// Up to two colours, each style at most once, and perhaps `reset`, in any order.
fn gits_grammar() -> impl Strategy<Value = String> {
    let color = "normal|default|(bright)?(black|red|green|yellow|blue|magenta|cyan|white)\
                 |1?[0-9]?[0-9]|2[0-4][0-9]|25[0-5]|#[0-9a-fA-F]{6}";
    let names = vec!["bold", "dim", "ul", "blink", "reverse", "italic", "strike"];
    let prefixes = collection::vec(sample::select(&["", "", "no", "no-"]), 7);
    let parts =
        (collection::vec(color, 0..=2), sample::subsequence(names, 0..4), prefixes, any::<bool>());
    let words = parts.prop_map(|(colors, names, prefixes, resets)| {
        let styles = names.into_iter().zip(prefixes).map(|(name, no)| format!("{no}{name}"));
        colors.into_iter().chain(styles).chain(resets.then(|| "reset".into())).collect::<Vec<_>>()
    });
    words.prop_shuffle().prop_map(|words| words.join(" "))
}

proptest! {
    #![proptest_config(seeded("patch"))]

    #[test]
    fn patches_are_a_monoid(patches: [Patch; 3]) {
        let [p, q, r] = patches;
        prop_assert_eq!(patches.iter().sum::<Patch>(), p + q + r);
        check_monoid_laws(Patch::EMPTY, |p, q| p + q, patches)?;
    }

    #[test]
    fn patches_act_on_attributes(a: Attr, p: Patch, q: Patch) {
        let mut stepwise = a + p;
        stepwise += q;
        prop_assert_eq!(stepwise, a + (p + q));
        prop_assert_eq!((a + Patch::EMPTY, a + Patch::RESET), (a, Attr::EMPTY));
        prop_assert_eq!(p + Patch::RESET, Patch::RESET);
    }

    #[test]
    fn attributes_embed(a: Attr, b: Attr) {
        prop_assert_eq!(a + Patch::from(b), a + b);
        prop_assert_eq!(Patch::from(a + b), Patch::from(a) + Patch::from(b));
        prop_assert_eq!(patch(&a.to_string()), a.into());
    }

    #[test]
    fn parsing_a_printed_patch_gives_it_back(p: Patch) {
        prop_assert_eq!(p.to_string().parse(), Ok(p));
    }

    #[test]
    #[ignore = "needs git 2.35"]
    fn a_patch_acts_as_gits_codes_do(base: Attr, form in gits_grammar()) {
        let output = Command::new("git").args(["config", "-f", "/dev/null", "--get-color", "a.b", &form]).output().unwrap();
        prop_assert!(output.status.success(), "{:?}", output);
        let codes = String::from_utf8(output.stdout).unwrap() + "x";

        // Terminals have one code for "neither bold nor dim", and one underline and blink at a time.
        let base = base.without_style(attr("rapid-blink double-underline undercurl dotted-underline dashed-underline").style());
        let gits = parse(&codes).starting_at(base).next().unwrap().attr;
        let ours = base + patch(&form);
        let intensities = Style::BOLD | Style::DIM;
        let off = patch(&form.replace("reset", "")).turned_off();
        prop_assert_eq!(if off.intersects(intensities) { ours.without_style(intensities) } else { ours }, gits);
    }
}
