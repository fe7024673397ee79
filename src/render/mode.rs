//! The three modes of a renderer, and every way to get from one to another.

use super::buffer::FULL;
use crate::algebra::Attr;
use crate::codes::PackedAttr;
use crate::send::SentState;
use crate::text::Link;

/// Says how a renderer may write its next span, and what the terminal shows at that point.
///
/// ```text
///               ── enter_rules ─►              ◄─ enter_rules ──
/// new ─►  Fast                     ByTheRules                     CopyOnly
///          ▲    ◄─ leave_rules ──              ── leave_rules ─►     │
///          └─────────────────────── settings_changed ────────────────┘
/// ```
pub(super) struct Mode {
    kind: Kind,
    /// How far each of the two quick modes may fill the buffer, which is zero unless the renderer is
    /// in that mode. One comparison then tests for both the mode and the room. Testing `kind` as
    /// well would make short spans a tenth slower.
    fast_end: usize,
    copy_end: usize,
    /// What the terminal shows in `Fast`.
    shown: PackedAttr,
    /// What the terminal shows in the other two. It is out of date in `Fast`.
    sent: SentState,
    unfinished: Option<UnfinishedChar>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// The terminal shows an attribute that packs, and no link is open. A usual span takes a few
    /// copies from tables.
    Fast,
    /// No span can need a code or a replaced character, so text is copied without being read.
    CopyOnly,
    /// Every span goes through the general rules in `send`.
    ByTheRules,
}

/// The look of a character whose first bytes a `SpanWriter` holds. If anything else is written
/// before the rest of it, that character is invalid, and `�` has to be written in its place.
pub(super) type UnfinishedChar = (Attr, Option<Link>);

impl Mode {
    /// The terminal shows no attribute yet.
    #[inline(always)]
    pub(super) fn new() -> Self {
        let (shown, sent) = (PackedAttr::EMPTY, SentState::default());
        Self { kind: Kind::Fast, fast_end: FULL, copy_end: 0, shown, sent, unfinished: None }
    }

    /// If the fast path may fill the buffer up to `end`, returns what the terminal shows. The
    /// caller keeps that up to date.
    #[inline(always)]
    pub(super) fn fast_up_to(&mut self, end: usize) -> Option<&mut PackedAttr> {
        (end < self.fast_end).then_some(&mut self.shown)
    }

    /// Whether text that fills the buffer up to `end` may be copied without being read.
    #[inline(always)]
    pub(super) fn copies_up_to(&self, end: usize) -> bool {
        end < self.copy_end
    }

    /// Lets `work` send by the rules, and then goes to the quickest mode that is possible.
    /// `may_copy` says whether the renderer's settings allow text to be copied without being read.
    ///
    /// If `work` fails or panics, the mode stays `ByTheRules`.
    #[inline]
    pub(super) fn by_the_rules<E>(
        &mut self,
        may_copy: bool,
        work: impl FnOnce(&mut SentState) -> Result<(), E>,
    ) -> Result<(), E> {
        self.enter_rules();
        work(&mut self.sent)?;
        self.leave_rules(may_copy);
        Ok(())
    }

    #[inline]
    fn enter_rules(&mut self) {
        if self.kind == Kind::Fast {
            self.sent.attr = self.shown.attr();
        }
        self.set(Kind::ByTheRules);
    }

    #[inline]
    fn leave_rules(&mut self, may_copy: bool) {
        match PackedAttr::of(self.sent.attr).filter(|_| !self.sent.in_link) {
            Some(PackedAttr::EMPTY) if may_copy => self.set(Kind::CopyOnly),
            Some(shown) => self.set_fast(shown),
            None => {}
        }
    }

    /// Notes that a reset was sent behind the back of the rules.
    pub(super) fn forget_what_was_sent(&mut self) {
        self.enter_rules();
        self.sent = SentState::default();
    }

    /// Leaves the one mode that depends on the renderer's settings.
    #[inline(always)]
    pub(super) fn settings_changed(&mut self) {
        if self.kind == Kind::CopyOnly {
            self.set_fast(PackedAttr::EMPTY);
        }
    }

    /// Notes an unfinished character, and stays in `ByTheRules` so that no span gets ahead of it.
    pub(super) fn wait_for(&mut self, character: UnfinishedChar) {
        self.enter_rules();
        self.unfinished = Some(character);
    }

    /// The caller has to write the character, or `�` in its place.
    #[inline]
    pub(super) fn take_unfinished(&mut self) -> Option<UnfinishedChar> {
        self.unfinished.take()
    }

    #[inline(always)]
    fn set_fast(&mut self, shown: PackedAttr) {
        self.shown = shown;
        self.set(Kind::Fast);
    }

    #[inline(always)]
    fn set(&mut self, kind: Kind) {
        self.kind = kind;
        (self.fast_end, self.copy_end) = match kind {
            Kind::Fast => (FULL, 0),
            Kind::CopyOnly => (0, FULL),
            Kind::ByTheRules => (0, 0),
        };
    }
}
