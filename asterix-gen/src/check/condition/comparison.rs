//! Comparisons: a field, a count or some bits against a constant or another of these.

use super::{Parser, Shown, Token, is_path, shown, unquoted, value};
use crate::diagnostic::Code;
use crate::keys;
use crate::lean::Lean;
use crate::model::{Comparison, Condition, Field, Kind, Layout, Ratio, Term};

/// What `bits` can take and a number can still hold exactly.
const MAX_BITS: u16 = 48;

/// A side that looks at the record.
struct Side<'a> {
    term: Term,
    shown: Shown,
    /// The field, if its whole value is meant.
    field: Option<&'a Field>,
}

impl Side<'_> {
    fn kind(&self) -> Option<&Kind> {
        Some(&self.field?.entry_or_self().element()?.kind)
    }

    fn unit(&self) -> Option<&str> {
        if let Some(Kind::Quantity(quantity)) = self.kind() { Some(quantity.unit_key()) } else { None }
    }

    /// Whether a word is a constant for this side to be compared with, and not a path.
    fn takes_as_constant(&self, word: &str) -> bool {
        let is_name = matches!(self.kind(), Some(Kind::Code(codes)) if codes.iter().any(|code| code.name == word));
        is_name || !is_path(word) || keys::parse_number(word).is_some() || Ratio::parse(word).is_some()
    }
}

impl<'a> Parser<'a> {
    pub(super) fn comparison(&mut self, first: Token<'_>) -> Option<Condition> {
        let left = self.side(first)?;
        if self.eat("in") {
            return self.one_of(left);
        }
        let operator @ (_, span) = self.next();
        let how = match operator.0 {
            "==" => Comparison::Equal,
            "!=" => Comparison::NotEqual,
            _ if left.shown != Shown::Number => {
                let hint = "a text can only be compared with `==`, `!=` or `in`";
                return self.report.fail(Code::BadRule, first.1, format!("`{}` is not a number", first.0), hint);
            }
            "<" => Comparison::Less,
            "<=" => Comparison::AtMost,
            ">" => Comparison::Greater,
            ">=" => Comparison::AtLeast,
            _ => return self.unexpected(operator, "one of == != < <= > >="),
        };
        let token @ (word, _) = self.next();
        let is_side = word.contains('/') || self.is_next("(") || self.items.declares(word);
        if !is_side || left.takes_as_constant(word) {
            let constant = self.constant(&left, token)?;
            return Some(Condition::Compare(left.term, how, constant));
        }
        let right = self.side(token)?;
        if (left.shown, left.unit()) != (right.shown, right.unit()) {
            let hint = "compare two numbers in the same unit, or two texts of the same kind";
            return self.report.fail(Code::BadRule, span, "these two cannot be compared", hint);
        }
        Some(Condition::Compare(left.term, how, right.term))
    }

    fn is_next(&mut self, wanted: &str) -> bool {
        let before = self.at;
        let found = self.eat(wanted);
        self.at = before;
        found
    }

    fn one_of(&mut self, left: Side<'_>) -> Option<Condition> {
        self.expect("[")?;
        let mut constants = Vec::new();
        while constants.is_empty() || self.eat(",") {
            let token = self.next();
            constants.push(self.constant(&left, token)?);
        }
        self.expect("]")?;
        let number = |constant: &Term| if let Term::Number(number) = constant { Some(*number) } else { None };
        if let (Term::Value(path), Some(numbers)) = (&left.term, constants.iter().map(number).collect()) {
            return Some(Condition::OneOf(path.clone(), numbers));
        }
        let equal = |constant| Condition::Compare(left.term.clone(), Comparison::Equal, constant);
        Some(Condition::Any(constants.into_iter().map(equal).collect_vec()))
    }

    fn side(&mut self, token @ (word, span): Token<'_>) -> Option<Side<'a>> {
        if ["count", "bits"].contains(&word) && self.eat("(") {
            let term = self.measure(word)?;
            return self.expect(")").map(|()| Side { term, shown: Shown::Number, field: None });
        }
        let (path, field) = self.field(token)?;
        let Some(shown) = shown(field) else {
            let hint = "compare a flag, a code, an integer, a quantity or a text";
            return self.report.fail(Code::BadRule, span, format!("`{path}` is not a number"), hint);
        };
        Some(Side { term: Term::Value(path), shown, field: Some(field) })
    }

    /// The arguments of `count` or `bits`.
    fn measure(&mut self, name: &str) -> Option<Term> {
        let token = self.next();
        let (path, field) = self.field(token)?;
        if name == "count" {
            return match (&field.layout, shown(field)) {
                (Layout::Repetitive(_) | Layout::Compound(_), _) => Some(Term::Count(path)),
                (_, Some(Shown::Characters)) => Some(Term::Length(path)),
                _ => self.misfit(name, token, "a list, a compound or a text"),
            };
        }
        let kind = field.entry_or_self().element().map(|element| &element.kind);
        let is_whole = matches!(kind, Some(Kind::Flag | Kind::Code(_) | Kind::Integer { .. } | Kind::Octal));
        if !is_whole && shown(field) != Some(Shown::Hex) {
            return self.misfit(name, token, "an integer, a code, or an octal, hex or explicit field");
        }
        let (first, last) = (self.bit_number(field, token)?, self.bit_number(field, token)?);
        if !(first..first.saturating_add(MAX_BITS)).contains(&last) {
            let hint = format!("give the first and the last of up to {MAX_BITS} bits, counting from 1 at the left");
            return self.report.fail(Code::BadRule, token.1, format!("bits {first} to {last} cannot be taken"), hint);
        }
        Some(Term::Bits { path, of: field.entry_or_self().bits() as u16, skip: first - 1, take: last - first + 1 })
    }

    fn constant(&mut self, left: &Side<'_>, token @ (word, span): Token<'_>) -> Option<Term> {
        match (left.field, unquoted(word)) {
            _ if word.is_empty() => self.unexpected(token, "a value"),
            (None, _) => match keys::parse_number(word) {
                Some(number) => Some(Term::Number(number as f64)),
                None => self.unexpected(token, "a whole number"),
            },
            (Some(field), _) if left.shown == Shown::Number => value(field, word, span, self.report).map(Term::Number),
            (Some(field), Some(text)) => octets(field.entry_or_self(), text).map(Term::Octets).or_else(|| {
                let message = format!("`{}` can never be {word}", field.id);
                self.report.fail(Code::BadRule, span, message, "write the value as JSON shows it")
            }),
            (Some(field), None) => {
                let message = format!("`{}` is not a number", field.id);
                self.report.fail(Code::BadRule, span, message, "put the text in quotes, as JSON shows it")
            }
        }
    }
}

/// What the field holds when JSON shows `text`, if it can.
fn octets(field: &Field, text: &str) -> Option<Vec<u8>> {
    let characters: Vec<u8> = text.trim_end_matches(' ').chars().map(|c| c.try_into().ok()).collect::<Option<_>>()?;
    let all_in = |first: u8, last: u8| characters.iter().all(|c| (first..=last).contains(c));
    let fits = match field.element().map(|element| &element.kind) {
        Some(Kind::Octal) => 3 * characters.len() == field.bits() && all_in(b'0', b'7'),
        Some(Kind::Icao) => 6 * characters.len() <= field.bits() && all_in(b' ', b'_'),
        Some(Kind::Ascii) => 8 * characters.len() <= field.bits(),
        _ => {
            let digit = |c: &u8| char::from(*c).to_digit(16);
            let octet = |pair: &[u8]| Some((digit(pair.first()?)? << 4 | digit(pair.get(1)?)?) as u8);
            let fits = [0, 4 * characters.len()].contains(&field.bits());
            return characters.chunks(2).map(octet).collect::<Option<_>>().filter(|_| fits);
        }
    };
    fits.then_some(characters)
}
