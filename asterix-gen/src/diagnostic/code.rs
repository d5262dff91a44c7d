//! The kinds of mistake that a spec can hold.

macro_rules! codes {
    ($($(#[$doc:meta])* $name:ident = $text:literal,)*) => {
        /// A kind of mistake. Its text, such as `A013`, never changes meaning.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Code {
            $($(#[$doc])* $name,)*
        }

        impl Code {
            /// Every code, in order.
            pub const ALL: &[Code] = &[$(Code::$name),*];

            /// The code as printed.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Code::$name => $text,)*
                }
            }
        }
    };
}

codes! {
    /// The file is not YAML.
    Syntax = "A001",
    /// The file is neither UTF-8 nor UTF-16.
    Encoding = "A002",
    /// A size, depth or count is past a limit.
    Limit = "A003",
    /// A mapping has the same key twice.
    DuplicateKey = "A004",
    /// A key that means nothing here.
    UnknownKey = "A005",
    /// A required key is left out.
    MissingKey = "A006",
    /// A value of the wrong form.
    BadValue = "A007",
    /// Keys that do not go together.
    Conflict = "A008",
    /// `extends` names no known edition.
    MissingBase = "A009",
    /// `extends` or `use` leads back to itself.
    Circular = "A010",
    /// `use` names no known definition.
    UnknownDefinition = "A011",
    /// A change that cannot be applied.
    BadChange = "A012",
    /// Widths that do not fill whole octets.
    PartialOctet = "A013",
    /// A width that the kind of field cannot have.
    BadWidth = "A014",
    /// A UAP names an item that does not exist.
    UnknownItem = "A015",
    /// An item is in no UAP.
    UnusedItem = "A016",
    /// An id stands twice.
    DuplicateId = "A017",
    /// A code or a `when` stands twice.
    DuplicateCode = "A018",
    /// Two things would have the same Rust name.
    DuplicateName = "A019",
    /// A code that its field cannot hold.
    CodeTooLarge = "A020",
    /// A stated range that width, sign and LSB cannot reach.
    UnreachableRange = "A021",
    /// A unit that is not known.
    UnknownUnit = "A022",
    /// A kind of field in a place that cannot hold it.
    Misplaced = "A023",
    /// `depends_on` names no field that can choose.
    BadSelector = "A024",
    /// A rule that cannot be evaluated.
    BadRule = "A025",
    /// Two files describe the same edition or definition.
    DuplicateSpec = "A026",
    /// A role that is not known, or a field that cannot play it.
    BadRole = "A027",
}
