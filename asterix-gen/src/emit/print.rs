//! Tokens to text.
//!
//! `syn` and `prettyplease` take a tenth of a small program's clean build, so `asterix-cats` leaves the feature `pretty`
//! off. Its code then has a line for each item, field and statement, however long.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

pub(super) fn source(tokens: TokenStream) -> String {
    // If this were ever not Rust, the compiler's message would say more than the parser's.
    #[cfg(feature = "pretty")]
    if let Ok(file) = syn::parse2::<syn::File>(tokens.clone()) {
        return space_out(&prettyplease::unparse(&file));
    }
    space_out(&in_lines(tokens))
}

/// Puts an empty line between items.
fn space_out(code: &str) -> String {
    let mut spaced = String::with_capacity(code.len());
    let mut item_ended = false;
    for line in code.lines() {
        let text = line.trim_start();
        if item_ended && ["///", "#[", "impl ", "impl<", "pub mod "].iter().any(|start| text.starts_with(start)) {
            spaced.push('\n');
        }
        item_ended = !text.starts_with("///") && text.ends_with(['}', ';']);
        spaced.extend([line, "\n"]);
    }
    spaced
}

fn in_lines(tokens: TokenStream) -> String {
    let mut lines = Lines { text: String::new(), depth: 0, gap: Gap::None };
    lines.add(tokens, true);
    lines.text
}

struct Lines {
    text: String,
    /// The braces that are open.
    depth: usize,
    /// What the last token asks for after it.
    gap: Gap,
}

#[derive(Clone, Copy, PartialEq)]
enum Gap {
    None,
    /// None, unless punctuation follows, which could merge with it.
    Tight,
    /// A space, but none before a bracket or the like.
    Word,
    Space,
    Line,
}

impl Lines {
    /// Adds the tokens in a pair of delimiters. Only in a block do commas and semicolons end lines.
    fn add(&mut self, tokens: TokenStream, is_block: bool) {
        let (mut tokens, mut angles, mut joined) = (tokens.into_iter().peekable(), 0, String::new());
        while let Some(token) = tokens.next() {
            match token {
                TokenTree::Group(group) => self.group(&group),
                TokenTree::Punct(punct) if punct.as_char() == '#' => match tokens.next_if(|next| doc(next).is_some()) {
                    Some(attribute) => self.put(&doc(&attribute).unwrap_or_default(), Gap::Line),
                    None => self.put("#", Gap::Tight),
                },
                TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint && punct.as_char() != '\'' => {
                    joined.push(punct.as_char());
                }
                TokenTree::Punct(punct) => {
                    let mark = format!("{}{}", std::mem::take(&mut joined), punct.as_char());
                    angles = (angles + usize::from(mark == "<")).saturating_sub(mark.matches('>').count());
                    self.mark(&mark, is_block && (mark == ";" || mark == "," && angles == 0));
                }
                word => self.put(&word.to_string(), Gap::Word),
            }
        }
    }

    fn mark(&mut self, mark: &str, ends_line: bool) {
        let clings = match mark {
            "::" => self.gap == Gap::Word && ![" use", " impl", " for"].iter().any(|word| self.text.ends_with(word)),
            "<" => self.gap == Gap::Word || self.text.ends_with("::"),
            "." | ":" | "!" | ".." | "..=" => self.gap == Gap::Word,
            "," | ";" | "?" | ">" | ">>" => !self.text.ends_with(['-', '=']),
            _ => false,
        };
        if clings {
            self.gap = Gap::None;
        } else if self.gap == Gap::Tight && mark != "'" {
            self.gap = Gap::Space;
        }
        let gap = match mark {
            _ if ends_line => Gap::Line,
            "." | "::" | "<" | "!" | "&" | "'" | ".." | "..=" => Gap::Tight,
            ">" | ">>" | "?" => Gap::Word,
            _ => Gap::Space,
        };
        self.put(mark, gap);
    }

    fn group(&mut self, group: &Group) {
        let (open, close) = match group.delimiter() {
            Delimiter::Parenthesis => ("(", ")"),
            Delimiter::Bracket => ("[", "]"),
            Delimiter::Brace => ("{", "}"),
            Delimiter::None => return self.add(group.stream(), false),
        };
        let (is_block, is_attribute) = (open == "{", self.text.ends_with('#'));
        let inside = if is_block && !group.stream().is_empty() { Gap::Line } else { Gap::None };
        if !is_block && self.gap == Gap::Word {
            self.gap = Gap::None;
        }
        self.put(open, inside);
        self.depth += usize::from(is_block);
        self.add(group.stream(), is_block);
        self.depth -= usize::from(is_block);
        self.gap = inside;
        self.put(close, if is_block || is_attribute { Gap::Line } else { Gap::Word });
    }

    fn put(&mut self, token: &str, then: Gap) {
        match std::mem::replace(&mut self.gap, then) {
            Gap::None | Gap::Tight => {}
            Gap::Word | Gap::Space => self.text.push(' '),
            Gap::Line => {
                self.text.push('\n');
                self.text += &"    ".repeat(self.depth);
            }
        }
        self.text += token;
    }
}

/// The comment that an attribute stands for, if it is a line of documentation that needs no escapes.
fn doc(attribute: &TokenTree) -> Option<String> {
    let TokenTree::Group(attribute) = attribute else { return None };
    let mut tokens = attribute.stream().into_iter();
    let (TokenTree::Ident(name), TokenTree::Literal(literal)) = (tokens.next()?, tokens.nth(1)?) else { return None };
    let literal = literal.to_string();
    let text = literal.strip_prefix('r').unwrap_or(&literal).strip_prefix('"')?.strip_suffix('"')?;
    (name == "doc" && !text.contains(['\\', '\n', '\r']) && !text.starts_with('/')).then(|| format!("///{text}"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::emit::{Options, tokens};
    use crate::sources::{Sources, bundled_categories};

    #[test]
    fn the_lines_are_the_same_program_as_the_tokens() {
        let mut sources = Sources::new();
        sources.add_bundled(&bundled_categories());
        let catalogue = sources.compile().unwrap();
        let options = Options { serde: true, conveniences: true, may_be_unused: true, edition_list: true };
        let tokens = tokens(&catalogue, options);
        let text = in_lines(tokens.clone());
        assert!(text.contains("\n            pub measured_position: Option<common::MeasuredPosition>,\n"));
        let (ours, expected) = (source(text.parse().unwrap()), source(tokens));
        ours.lines().zip(expected.lines()).for_each(|(ours, expected)| assert_eq!(ours, expected));
        assert_eq!(ours.len(), expected.len());
    }
}
