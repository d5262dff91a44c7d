//! The conditions of rules: parsed, and held against the items.

mod comparison;

use super::Items;
use crate::diagnostic::{Code, Report, suggestion};
use crate::keys;
use crate::lean::Lean;
use crate::load::{Node, Span};
use crate::model::{Comparison, Condition, Element, Extended, Field, Group, Kind, Layout, Ratio, Term};

const MAX_DEPTH: usize = 32;
const MAX_LENGTH: usize = 2000;
const FUNCTIONS: &[&str] =
    &["present", "count", "any_set", "bit", "bits", "chars", "left_aligned", "empty_extent", "any", "all"];
const OPERATOR_CHARACTERS: &str = "=!<>";

pub(super) fn parse(node: &Node, items: &Items, report: &mut Report) -> Option<Condition> {
    let text = keys::text(node, report)?;
    if text.len() > MAX_LENGTH {
        let message = format!("a condition of more than {MAX_LENGTH} characters");
        return report.fail(Code::Limit, node.span, message, "split the rule");
    }
    let mut parser = Parser { text, at: 0, source: node.span, items, report };
    let condition = parser.any(0)?;
    match parser.next() {
        ("", _) => Some(condition),
        token => parser.unexpected(token, "`and`, `or` or the end"),
    }
}

/// The number that `text` stands for as a value of `field`: a number, or the name of a code.
pub(super) fn value(field: &Field, text: &str, span: Span, report: &mut Report) -> Option<f64> {
    let number = keys::parse_number(text).map(|number| number as f64).or(Ratio::parse(text).map(Ratio::to_f64));
    let element = field.entry_or_self().element();
    match (element.map(|element| &element.kind), number) {
        (Some(Kind::Flag | Kind::Code(_) | Kind::Integer { .. }), Some(number)) => {
            let (least, greatest) = element?.raw_limits();
            if number < least as f64 || number > greatest as f64 {
                let hint = format!("it runs from {least} to {greatest}");
                return report.fail(Code::BadRule, span, format!("`{}` can never be {text}", field.id), hint);
            }
            if number.abs() >= 2_f64.powi(53) {
                let hint = "a rule compares numbers below 2^53";
                return report.fail(Code::BadRule, span, format!("{text} is too large to compare exactly"), hint);
            }
            Some(number)
        }
        (_, Some(number)) => Some(number),
        (Some(Kind::Code(codes)), None) => {
            codes.iter().find(|code| code.name == text).map(|code| code.code as f64).or_else(|| {
                let hint = suggestion(text, codes.iter().map(|code| code.name.as_str()));
                report.fail(Code::BadRule, span, format!("`{}` has no code `{text}`", field.id), hint)
            })
        }
        (_, None) => report.fail(Code::BadRule, span, format!("`{text}` is not a number"), "only codes have names"),
    }
}

/// The field at a path, which must show as a number in JSON.
pub(super) fn numeric<'a>(items: &'a Items, path: &str, span: Span, report: &mut Report) -> Option<&'a Field> {
    let field = items.valued(path, Code::BadRule, span, report)?;
    if shown(field) != Some(Shown::Number) {
        let hint = "compare a flag, a code, an integer or a quantity";
        return report.fail(Code::BadRule, span, format!("`{path}` is not a number"), hint);
    }
    Some(field)
}

/// How JSON shows a single value.
#[derive(Clone, Copy, PartialEq)]
enum Shown {
    Number,
    Octal,
    Characters,
    Hex,
}

/// Of a list, its entries.
fn shown(field: &Field) -> Option<Shown> {
    Some(match &field.entry_or_self().layout {
        Layout::Element(Element { kind: Kind::Octal, .. }) => Shown::Octal,
        Layout::Element(Element { kind: Kind::Icao | Kind::Ascii, .. }) => Shown::Characters,
        Layout::Element(Element { kind: Kind::Address | Kind::Hex, .. })
        | Layout::Group(Group { as_hex: true, .. })
        | Layout::Explicit(_) => Shown::Hex,
        Layout::Choice(choice) if choice.as_hex => Shown::Hex,
        Layout::Element(_) | Layout::Choice(_) => Shown::Number,
        _ => return None,
    })
}

/// What stands between the quotes of a token.
fn unquoted(token: &str) -> Option<&str> {
    ['"', '\''].into_iter().find_map(|quote| token.strip_prefix(quote)?.strip_suffix(quote))
}

/// The last part that was sent is an extent, and none of its bits is set.
fn empty_extent(path: &str, extended: &Extended) -> Condition {
    // The JSON keys of each extent. The first of them shows that it was sent.
    let keys = extended
        .parts
        .iter()
        .enumerate()
        .skip(1)
        .map(|(index, part)| {
            let spare = part.spares().first().map(|_| format!("{path}/_spare{index}"));
            part.fields().map(|field| format!("{path}/{}", field.id)).chain(spare).collect_vec()
        })
        .collect_vec();
    let following = keys.iter().skip(1).map(|keys| keys[0].clone()).chain([format!("{path}/_extents")]);
    let each = keys.iter().zip(following).map(|(keys, next)| {
        let clear = keys.iter().map(|key| !Condition::AnySet(key.clone()));
        Condition::All(
            [Condition::Present(keys[0].clone()), !Condition::Present(next)].into_iter().chain(clear).collect_vec(),
        )
    });
    Condition::Any(each.collect_vec())
}

fn is_path(word: &str) -> bool {
    from_record(word).starts_with(char::is_alphanumeric)
}

/// Every path starts at the record. A `/` before it tells it from a number.
fn from_record(path: &str) -> &str {
    path.strip_prefix('/').unwrap_or(path)
}

type Token<'a> = (&'a str, Span);

struct Parser<'a> {
    text: &'a str,
    at: usize,
    source: Span,
    items: &'a Items,
    report: &'a mut Report,
}

impl<'a> Parser<'a> {
    fn next(&mut self) -> Token<'a> {
        let rest = self.text[self.at..].trim_start();
        let start = self.text.len() - rest.len();
        let is_word = |c: char| c.is_alphanumeric() || "/_.-^".contains(c);
        let length = match rest.chars().next() {
            Some(c) if is_word(c) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
            Some(quote @ ('"' | '\'')) => rest[1..].find(quote).map_or(rest.len(), |length| length + 2),
            Some(c) if OPERATOR_CHARACTERS.contains(c) => {
                rest.find(|c| !OPERATOR_CHARACTERS.contains(c)).unwrap_or(rest.len())
            }
            other => other.map_or(0, char::len_utf8),
        };
        self.at = start + length;
        // A folded scalar has no place of its own in the source, so its tokens have none either.
        let as_typed = self.source.end - self.source.start == self.text.len();
        let Span { file, start: base, .. } = self.source;
        (&rest[..length], if as_typed { Span { file, start: base + start, end: base + self.at } } else { self.source })
    }

    fn eat(&mut self, wanted: &str) -> bool {
        let before = self.at;
        let found = self.next().0 == wanted;
        if !found {
            self.at = before;
        }
        found
    }

    fn expect(&mut self, wanted: &str) -> Option<()> {
        let token = self.next();
        if token.0 == wanted { Some(()) } else { self.unexpected(token, &format!("`{wanted}`")) }
    }

    fn unexpected<T>(&mut self, (text, span): Token<'_>, wanted: &str) -> Option<T> {
        let message = if text.is_empty() {
            "the condition ends too soon".to_owned()
        } else {
            format!("`{text}` cannot stand here")
        };
        self.report.fail(Code::BadRule, span, message, format!("expected {wanted}"))
    }

    fn any(&mut self, depth: usize) -> Option<Condition> {
        self.joined("or", Condition::Any, |parser| parser.joined("and", Condition::All, |parser| parser.single(depth)))
    }

    fn joined(
        &mut self,
        word: &str,
        join: fn(Vec<Condition>) -> Condition,
        part: impl Fn(&mut Self) -> Option<Condition>,
    ) -> Option<Condition> {
        let mut parts = vec![part(self)?];
        while self.eat(word) {
            parts.push(part(self)?);
        }
        if parts.len() == 1 { parts.pop() } else { Some(join(parts)) }
    }

    fn single(&mut self, depth: usize) -> Option<Condition> {
        let (word, span) = self.next();
        if depth > MAX_DEPTH {
            return self.report.fail(
                Code::Limit,
                span,
                format!("a condition nested more than {MAX_DEPTH} deep"),
                "split the rule",
            );
        }
        match word {
            "not" => Some(!self.single(depth + 1)?),
            "(" => self.any(depth + 1).filter(|_| self.expect(")").is_some()),
            _ if !is_path(word) => self.unexpected((word, span), "a path, a function, `not` or `(`"),
            _ if !["count", "bits"].contains(&word) && self.eat("(") => self.function((word, span), depth),
            _ => self.comparison((word, span)),
        }
    }

    /// A path, and the field whose value is used.
    fn field(&mut self, (path, span): Token<'_>) -> Option<(String, &'a Field)> {
        let path = from_record(path);
        Some((path.to_owned(), self.items.valued(path, Code::BadRule, span, self.report)?))
    }

    fn function(&mut self, (name, name_span): Token<'_>, depth: usize) -> Option<Condition> {
        let token @ (path, span) = self.next();
        if name == "present" {
            self.items.field(from_record(path), Code::BadRule, span, self.report)?;
            return self.expect(")").map(|()| Condition::Present(from_record(path).to_owned()));
        }
        let (path, field) = self.field(token)?;
        let condition = match (name, shown(field)) {
            ("any_set", _) => Condition::AnySet(path),
            ("bit", Some(Shown::Hex)) => {
                let number = self.bit_number(field, token)?;
                let bit = Term::Bits { path, of: 0, skip: number - 1, take: 1 };
                Condition::Compare(bit, Comparison::Equal, Term::Number(1.0))
            }
            ("chars", Some(Shown::Characters | Shown::Octal)) => Condition::Chars(path, self.characters()?),
            ("left_aligned", Some(Shown::Characters)) => Condition::LeftAligned(path),
            ("any" | "all", _) if matches!(field.layout, Layout::Repetitive(_)) => {
                self.expect(",")?;
                let inner = self.any(depth + 1)?;
                match name {
                    "any" => Condition::AnyEntry(path, Box::new(inner)),
                    _ => !Condition::AnyEntry(path, Box::new(!inner)),
                }
            }
            ("empty_extent", _) => match &field.layout {
                Layout::Extended(extended) if extended.parts.len() > 1 => empty_extent(&path, extended),
                _ => return self.misfit(name, token, "an extended field that has extents"),
            },
            ("bit", _) => return self.misfit(name, token, "an explicit or hex field"),
            ("chars" | "left_aligned", _) => return self.misfit(name, token, "a text"),
            ("any" | "all", _) => return self.misfit(name, token, "a list"),
            _ => {
                let hint = suggestion(name, FUNCTIONS.iter().copied());
                return self.report.fail(Code::BadRule, name_span, format!("there is no function `{name}`"), hint);
            }
        };
        self.expect(")").map(|()| condition)
    }

    fn misfit<T>(&mut self, name: &str, (path, span): Token<'_>, takes: &str) -> Option<T> {
        self.report.fail(
            Code::BadRule,
            span,
            format!("`{name}` has no meaning for `{path}`"),
            format!("it takes {takes}"),
        )
    }

    /// A comma, and one of the field's bits.
    fn bit_number(&mut self, field: &Field, (path, span): Token<'_>) -> Option<u16> {
        self.expect(",")?;
        let bits = field.entry_or_self().bits();
        match self.whole_number()? {
            0 => self.report.fail(Code::BadRule, span, "there is no bit 0", "count from 1 at the left"),
            number if (1..number.into()).contains(&bits) => self.report.fail(
                Code::BadRule,
                span,
                format!("`{path}` has no bit {number}"),
                format!("it has {bits} bits"),
            ),
            number => Some(number),
        }
    }

    /// A comma, and a set such as `"A-Z0-9"`.
    fn characters(&mut self) -> Option<Vec<(u8, u8)>> {
        const WANTED: &str = "ASCII characters and rising ranges in quotes, such as \"A-Z0-9\"";
        self.expect(",")?;
        let token = self.next();
        let Some(set) = unquoted(token.0).filter(|set| set.is_ascii() && !set.is_empty()) else {
            return self.unexpected(token, WANTED);
        };
        let (mut ranges, mut rest) = (Vec::new(), set.as_bytes());
        while let [first, b'-', last, more @ ..] | [first @ last, more @ ..] = rest {
            if first > last {
                return self.unexpected(token, WANTED);
            }
            ranges.push((*first, *last));
            rest = more;
        }
        Some(ranges)
    }

    fn whole_number(&mut self) -> Option<u16> {
        let token = self.next();
        token.0.parse().ok().or_else(|| self.unexpected(token, "a whole number"))
    }
}
