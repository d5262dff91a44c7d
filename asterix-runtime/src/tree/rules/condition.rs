//! The conditions of rules, and their one evaluator.

use core::ops::Range;

use super::notes::{Datum, Fact, Notes};

/// A field that rules look at: an index into [`Rules::paths`](super::Rules::paths).
pub type Path = u16;

/// A test, and the branch to go on with if it is true and if it is false: an index, [`HOLDS`] or [`FAILS`].
///
/// A condition is a list of these that starts at the first, so `not`, `and` and `or` cost nothing to evaluate.
#[derive(Debug, Clone, Copy)]
pub struct Branch<'a>(pub Predicate<'a>, pub u32, pub u32);

/// The condition holds.
pub const HOLDS: u32 = u32::MAX;
/// It does not.
pub const FAILS: u32 = u32::MAX - 1;

/// A statement about a record. One about an absent field is false; through a list, any entry may make it true.
#[derive(Debug, Clone, Copy)]
pub enum Predicate<'a> {
    /// The field was sent.
    Present(Path),
    /// This RE or SP field was read by a layout.
    Opened(Path),
    /// Its value is one of these.
    OneOf(Path, &'a [f64]),
    /// Its value compares so with a number.
    Number(Path, Comparison, f64),
    /// Any other two values compare so.
    Compare(Term<'a>, Comparison, Term<'a>),
    /// A number in it is not zero.
    AnySet(Path),
    /// Each of its characters lies in one of these inclusive ranges.
    Chars(Path, &'a [(u8, u8)]),
    /// Its text does not start with a space.
    LeftAligned(Path),
    /// The condition holds with this list cut down to one of its entries.
    AnyEntry(Path, &'a [Branch<'a>]),
}

/// One side of a comparison.
#[derive(Debug, Clone, Copy)]
pub enum Term<'a> {
    /// This number.
    Number(f64),
    /// These characters or octets.
    Octets(&'a [u8]),
    /// The value of a field.
    Value(Path),
    /// The number of its entries or subfields.
    Count(Path),
    /// The number of its characters, without padding.
    Length(Path),
    /// Some of its bits, as an unsigned number.
    Bits {
        /// The field.
        path: Path,
        /// Its width; 0 if that varies.
        of: u16,
        /// How many bits lie to the left.
        skip: u16,
        /// How many are taken.
        take: u16,
    },
}

/// A way to compare two values.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    /// `==`
    Equal,
    /// `!=`
    NotEqual,
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `>`
    Greater,
    /// `>=`
    AtLeast,
}

impl Comparison {
    /// Compares `left` with `right`.
    #[inline]
    pub fn holds<T: PartialOrd + ?Sized>(self, left: &T, right: &T) -> bool {
        match self {
            Self::Equal => left == right,
            Self::NotEqual => left != right,
            Self::Less => left < right,
            Self::AtMost => left <= right,
            Self::Greater => left > right,
            Self::AtLeast => left >= right,
        }
    }
}

impl Predicate<'_> {
    /// Whether this test, or one inside it, is one that `is_such`.
    pub(super) fn has(&self, is_such: &dyn Fn(&Predicate<'_>) -> bool) -> bool {
        is_such(self) || matches!(self, Self::AnyEntry(_, inner) if inner.iter().any(|branch| branch.0.has(is_such)))
    }
}

/// What a term stands for. The generator only lets like be compared with like.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Operand<'a> {
    Number(f64),
    Octets(&'a [u8]),
}

/// The facts that a condition sees.
pub(super) struct Scope<'s> {
    facts: &'s Notes,
    /// Inside [`Predicate::AnyEntry`].
    cut: Option<Cut<'s>>,
}

/// Of the facts of a list, only those of one entry are seen.
struct Cut<'s> {
    list: Range<usize>,
    entry: Range<usize>,
    outer: &'s Scope<'s>,
}

impl<'s> Scope<'s> {
    pub fn new(facts: &'s Notes) -> Self {
        Self { facts, cut: None }
    }

    #[inline(always)]
    pub fn holds(&self, condition: &[Branch<'_>]) -> bool {
        let mut next = 0;
        while let Some(Branch(test, then, otherwise)) = condition.get(next as usize) {
            next = if self.is_true(test) { *then } else { *otherwise };
        }
        next != FAILS
    }

    /// Most rules ask no more than this.
    #[inline(always)]
    fn is_true(&self, test: &Predicate<'_>) -> bool {
        match *test {
            Predicate::Present(path) if self.cut.is_none() => self.facts.has(path),
            Predicate::Number(path, how, other) => {
                self.any(path, |_, fact| matches!(fact.datum, Datum::Number(number) if how.holds(&number, &other)))
            }
            Predicate::Opened(path) | Predicate::OneOf(path, _) | Predicate::Compare(Term::Bits { path, .. }, ..)
                if !self.facts.has(path) =>
            {
                false
            }
            _ => self.is_rare_true(test),
        }
    }

    #[inline(never)]
    fn is_rare_true(&self, test: &Predicate<'_>) -> bool {
        match *test {
            Predicate::Present(path) => self.any(path, |_, _| true),
            Predicate::Opened(path) => self.any(path, |_, fact| matches!(fact.datum, Datum::Object(_))),
            Predicate::OneOf(path, values) => {
                self.any(path, |_, fact| matches!(fact.datum, Datum::Number(number) if values.contains(&number)))
            }
            Predicate::Number(..) => self.is_true(test),
            Predicate::Compare(ref left, how, ref right) => self.compare(left, how, right),
            Predicate::AnySet(path) => self.any(path, |_, fact| fact.is_set && !matches!(fact.datum, Datum::List(_))),
            Predicate::Chars(path, ranges) => self.any_text(path, &|text| {
                text.iter().all(|character| ranges.iter().any(|(first, last)| (first..=last).contains(&character)))
            }),
            Predicate::LeftAligned(path) => self.any_text(path, &|text| !text.starts_with(b" ")),
            Predicate::AnyEntry(path, condition) => self.any_entry(path, condition),
        }
    }

    #[inline(always)]
    fn any(&self, path: Path, mut test: impl FnMut(usize, &Fact) -> bool) -> bool {
        self.facts.about(path).any(|(index, fact)| (self.cut.is_none() || self.sees(index)) && test(index, fact))
    }

    fn sees(&self, index: usize) -> bool {
        (self.cut.as_ref())
            .is_none_or(|cut| (cut.entry.contains(&index) || !cut.list.contains(&index)) && cut.outer.sees(index))
    }

    #[inline(never)]
    fn any_text(&self, path: Path, test: &dyn Fn(&[u8]) -> bool) -> bool {
        self.any(path, |_, fact| matches!(fact.datum, Datum::Text(text) if test(self.facts.octets(text))))
    }

    #[inline(never)]
    fn any_entry(&self, path: Path, condition: &[Branch<'_>]) -> bool {
        self.any(path, |start, list| {
            matches!(list.datum, Datum::List(_))
                && self.facts.entries(start).filter(|entry| self.sees(entry.start)).any(|entry| {
                    let cut = Cut { list: start + 1..list.end as usize, entry, outer: self };
                    Scope { facts: self.facts, cut: Some(cut) }.holds(condition)
                })
        })
    }

    #[inline(never)]
    fn compare(&self, left: &Term<'_>, how: Comparison, right: &Term<'_>) -> bool {
        self.any_operand(left, |left| self.any_operand(right, |right| how.holds(&left, &right)))
    }

    fn any_operand(&self, term: &Term<'_>, test: impl Fn(Operand<'_>) -> bool) -> bool {
        match *term {
            Term::Number(number) => test(Operand::Number(number)),
            Term::Octets(octets) => test(Operand::Octets(octets)),
            Term::Value(path) | Term::Count(path) | Term::Length(path) | Term::Bits { path, .. } => {
                self.any(path, |_, fact| self.operand(term, fact).is_some_and(&test))
            }
        }
    }

    fn operand(&self, term: &Term<'_>, fact: &Fact) -> Option<Operand<'_>> {
        let number = match (*term, fact.datum) {
            (Term::Value(_), Datum::Text(span) | Datum::Hex(span)) => {
                return Some(Operand::Octets(self.facts.octets(span)));
            }
            (Term::Value(_), Datum::Number(number)) => number,
            (Term::Count(_), Datum::List(count) | Datum::Object(count)) if !fact.is_entry => count.into(),
            (Term::Length(_), Datum::Text(text)) => self.facts.octets(text).len() as f64,
            (Term::Bits { skip, take, .. }, Datum::Hex(span)) => {
                let octets = self.facts.octets(span);
                let bit = |index: usize| Some(u64::from(octets.get(index / 8)? >> (7 - index % 8) & 1));
                (skip.into()..).take(take.into()).try_fold(0, |bits, index| Some(bits << 1 | bit(index)?))? as f64
            }
            (Term::Bits { of, skip, take, .. }, _) => {
                let whole = match fact.datum {
                    Datum::Number(number) => number as i64,
                    Datum::Text(digits) => {
                        self.facts.octets(digits).iter().fold(0, |code, digit| code << 3 | i64::from(digit & 7))
                    }
                    _ => return None,
                };
                (whole >> (of - skip - take) & ((1 << take) - 1)) as f64
            }
            _ => return None,
        };
        Some(Operand::Number(number))
    }
}
