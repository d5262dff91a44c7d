//! Reads the text of a filter.

use asterix_runtime::support::Comparison;

use super::filter::{Expression, Test};
use super::literal::Literal;
use super::{Filter, Path};
use crate::limits;

/// Longer symbols come before those that they start with.
const COMPARISONS: [(&str, Comparison); 7] = [
    ("==", Comparison::Equal),
    ("!=", Comparison::NotEqual),
    ("<=", Comparison::AtMost),
    (">=", Comparison::AtLeast),
    ("=", Comparison::Equal),
    ("<", Comparison::Less),
    (">", Comparison::Greater),
];

/// The characters of an expression that a message quotes.
const QUOTED: usize = 24;

impl Filter {
    /// Reads an expression. Its paths are not yet held against any spec.
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut parser = Parser { rest: text.trim(), tests: Vec::new() };
        let expression = parser.any(0)?;
        if !parser.rest.is_empty() {
            return Err(parser.expected("a comparison, `and` or `or`"));
        }
        Ok(Self { tests: parser.tests, expression, is_deferred: false })
    }
}

struct Parser<'a> {
    /// It never starts with white space.
    rest: &'a str,
    tests: Vec<Test>,
}

impl<'a> Parser<'a> {
    fn any(&mut self, depth: usize) -> Result<Expression, String> {
        let mut parts = vec![self.all(depth)?];
        while self.keyword("or") {
            parts.push(self.all(depth)?);
        }
        Ok(Expression::Any(parts))
    }

    fn all(&mut self, depth: usize) -> Result<Expression, String> {
        let mut parts = vec![self.term(depth)?];
        while self.keyword("and") {
            parts.push(self.term(depth)?);
        }
        Ok(Expression::All(parts))
    }

    fn term(&mut self, depth: usize) -> Result<Expression, String> {
        if depth > limits::FILTER_DEPTH {
            return Err(format!("the expression is nested more than {} levels deep", limits::FILTER_DEPTH));
        }
        if self.keyword("not") {
            return Ok(Expression::Not(Box::new(self.term(depth + 1)?)));
        }
        if self.symbol("(") {
            let inner = self.any(depth + 1)?;
            return self.require(")").map(|()| inner);
        }
        if self.keyword("present") {
            self.require("(")?;
            let path = self.path()?;
            self.require(")")?;
            return self.test(path, None, false);
        }
        let path = self.path()?;
        if self.keyword("in") {
            return self.one_of(&path);
        }
        let how = COMPARISONS.iter().find(|(symbol, _)| self.symbol(symbol)).map(|(_, how)| *how);
        self.test(path, how, how.is_none())
    }

    fn one_of(&mut self, path: &Path) -> Result<Expression, String> {
        self.require("[")?;
        let mut parts = vec![self.test(path.clone(), Some(Comparison::Equal), false)?];
        while self.symbol(",") {
            parts.push(self.test(path.clone(), Some(Comparison::Equal), false)?);
        }
        self.require("]").map(|()| Expression::Any(parts))
    }

    /// Adds a test; for a comparison, it reads the value.
    fn test(&mut self, path: Path, how: Option<Comparison>, is_bare: bool) -> Result<Expression, String> {
        if self.tests.len() == limits::FILTER_TESTS {
            return Err(format!("the expression has more than {} comparisons", limits::FILTER_TESTS));
        }
        let comparison = match how {
            Some(how) => Some((how, self.literal()?)),
            None => None,
        };
        self.tests.push(Test { path, comparison, is_bare });
        Ok(Expression::Test(self.tests.len() - 1))
    }

    fn path(&mut self) -> Result<Path, String> {
        self.word("a path such as 040/RHO")?.parse()
    }

    /// A value, with the unit that may follow a number as a word of its own.
    fn literal(&mut self) -> Result<Literal, String> {
        let value = self.value()?;
        let measure = Literal::new(&format!("{value} {}", self.next_word()));
        if value.parse::<f64>().is_ok() && measure.has_unit() && self.advance(self.next_word().len()) {
            return Ok(measure);
        }
        Ok(Literal::new(value))
    }

    fn value(&mut self) -> Result<&'a str, String> {
        let Some(quote) = self.rest.chars().next().filter(|first| ['"', '\''].contains(first)) else {
            return self.word("a value");
        };
        let (text, _) = self.rest[1..].split_once(quote).ok_or("a quote is never closed")?;
        self.advance(text.len() + 2);
        Ok(text)
    }

    fn word(&mut self, what: &str) -> Result<&'a str, String> {
        let word = self.next_word();
        if word.is_empty() {
            return Err(self.expected(what));
        }
        self.advance(word.len());
        Ok(word)
    }

    fn next_word(&self) -> &'a str {
        self.rest.split(|c: char| c.is_whitespace() || "()[],=!<>&|\"'".contains(c)).next().unwrap_or_default()
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        self.next_word().eq_ignore_ascii_case(keyword) && self.advance(keyword.len())
    }

    fn symbol(&mut self, symbol: &str) -> bool {
        self.rest.starts_with(symbol) && self.advance(symbol.len())
    }

    fn require(&mut self, symbol: &str) -> Result<(), String> {
        if self.symbol(symbol) { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    fn advance(&mut self, octets: usize) -> bool {
        self.rest = self.rest[octets..].trim_start();
        true
    }

    fn expected(&self, what: &str) -> String {
        match self.rest.chars().take(QUOTED).collect::<String>() {
            found if found.is_empty() => format!("expected {what} at the end"),
            found => format!("expected {what} at `{found}`"),
        }
    }
}
