//! The conditions of rules: parsed, and held against the items.

use super::Items;
use crate::diagnostic::{Code, Report, suggestion};
use crate::keys;
use crate::load::{Node, Span};
use crate::model::{Comparison, Condition, Element, Field, Group, Kind, Layout, Ratio};

const MAX_DEPTH: usize = 32;
const MAX_LENGTH: usize = 2000;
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
    let field = items.walk(path, Code::BadRule, span, report)?.pop()?;
    match &field.entry_or_self().layout {
        Layout::Element(Element {
            kind: Kind::Flag | Kind::Code(_) | Kind::Integer { .. } | Kind::Quantity(_),
            ..
        }) => Some(field),
        Layout::Choice(choice) if !choice.as_hex => Some(field),
        _ => report.fail(
            Code::BadRule,
            span,
            format!("`{path}` is not a number"),
            "compare a flag, a code, an integer or a quantity",
        ),
    }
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
            "not" => Some(Condition::Not(Box::new(self.single(depth + 1)?))),
            "(" => self.any(depth + 1).filter(|_| self.expect(")").is_some()),
            _ if !word.starts_with(char::is_alphanumeric) => {
                self.unexpected((word, span), "a path, a function, `not` or `(`")
            }
            _ if self.eat("(") => self.function((word, span)),
            path => {
                let field = numeric(self.items, path, span, self.report)?;
                if !self.eat("in") {
                    return Some(Condition::Compare(path.to_owned(), self.comparison()?, self.value(field)?));
                }
                self.expect("[")?;
                let mut values = vec![self.value(field)?];
                while self.eat(",") {
                    values.push(self.value(field)?);
                }
                self.expect("]").map(|()| Condition::OneOf(path.to_owned(), values))
            }
        }
    }

    fn function(&mut self, (name, name_span): Token<'_>) -> Option<Condition> {
        let (path, span) = self.next();
        let field = self.items.walk(path, Code::BadRule, span, self.report)?.pop()?;
        let path = path.to_owned();
        let condition = match (name, &field.layout) {
            ("present", _) => Condition::Present(path),
            ("any_set", _) => Condition::AnySet(path),
            ("count", Layout::Repetitive(_) | Layout::Compound(_)) => {
                self.expect(")")?;
                return Some(Condition::Count(path, self.comparison()?, self.whole_number()?.into()));
            }
            (
                "bit",
                Layout::Explicit(_)
                | Layout::Element(Element { kind: Kind::Hex, .. })
                | Layout::Group(Group { as_hex: true, .. }),
            ) => {
                self.expect(",")?;
                match self.whole_number()? {
                    0 => return self.report.fail(Code::BadRule, span, "there is no bit 0", "count from 1 at the left"),
                    number if (1..number.into()).contains(&field.bits()) => {
                        let hint = format!("it has {} bits", field.bits());
                        return self.report.fail(Code::BadRule, span, format!("`{path}` has no bit {number}"), hint);
                    }
                    number => Condition::Bit(path, number.into()),
                }
            }
            ("count" | "bit", _) => {
                let hint = "`count` takes a list or a compound, and `bit` an explicit or hex field";
                return self.report.fail(Code::BadRule, span, format!("`{name}` has no meaning for `{path}`"), hint);
            }
            _ => {
                let hint = suggestion(name, ["present", "count", "any_set", "bit"]);
                return self.report.fail(Code::BadRule, name_span, format!("there is no function `{name}`"), hint);
            }
        };
        self.expect(")").map(|()| condition)
    }

    fn comparison(&mut self) -> Option<Comparison> {
        match self.next() {
            ("==", _) => Some(Comparison::Equal),
            ("!=", _) => Some(Comparison::NotEqual),
            ("<", _) => Some(Comparison::Less),
            ("<=", _) => Some(Comparison::AtMost),
            (">", _) => Some(Comparison::Greater),
            (">=", _) => Some(Comparison::AtLeast),
            token => self.unexpected(token, "one of == != < <= > >="),
        }
    }

    fn value(&mut self, field: &Field) -> Option<f64> {
        match self.next() {
            token @ ("", _) => self.unexpected(token, "a value"),
            (text, span) => value(field, text, span, self.report),
        }
    }

    fn whole_number(&mut self) -> Option<u16> {
        let token = self.next();
        token.0.parse().ok().or_else(|| self.unexpected(token, "a whole number"))
    }
}
