//! The types that range over every enabled edition. The generated code calls this macro with the list.

macro_rules! editions {
    ($($label:literal $name:ident: $record:ty,)*) => {
        /// An edition of a category whose feature is on.
        ///
        /// It prints as `CAT048 1.23`, and parses from that and from `048=1.23`, which is also its `serde` form.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Edition {
            $(#[doc = $label] $name,)*
        }

        /// A record of any edition.
        #[derive(Debug, Clone, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        // Boxing would cost an allocation for every record.
        #[allow(clippy::large_enum_variant)]
        pub enum AnyRecord {
            $(#[doc = $label] $name($record),)*
        }

        /// The records of one block, from [`Edition::records`]. It ends after an error.
        #[derive(Debug, Clone)]
        pub struct AnyRecords<'a>(TypedRecords<'a>);

        #[derive(Debug, Clone)]
        enum TypedRecords<'a> {
            $($name(Records<'a, $record>),)*
            /// Uses the lifetime when no category is on.
            #[allow(dead_code)]
            Never(core::convert::Infallible, &'a ()),
        }

        // With no category on, the enums are empty and the arguments unused.
        #[allow(unused_variables, unreachable_code)]
        const _: () = {
            impl Edition {
                /// Every edition, by category and then oldest first. It grows with features and releases.
                pub const ALL: &[Edition] = &[$(Edition::$name),*];

                /// The edition with this number and text, such as 48 and `"1.23"`.
                pub fn find(category: u8, edition: &str) -> Option<Self> {
                    Self::ALL.iter().copied().find(|known| known.category() == category && known.as_str() == edition)
                }

                /// The category's number.
                pub const fn category(self) -> u8 {
                    match self {
                        $(Self::$name => <$record as AsterixRecord>::CATEGORY,)*
                    }
                }

                /// The edition as its standard writes it, such as `1.23`.
                pub const fn as_str(self) -> &'static str {
                    match self {
                        $(Self::$name => <$record as AsterixRecord>::EDITION,)*
                    }
                }

                /// Validates every record of a block as this edition, and then the block itself.
                #[inline]
                pub fn validate(self, block: Block<'_>) -> Result<alloc::vec::Vec<Finding>, DecodeError> {
                    match self {
                        $(Self::$name => block.validate::<$record>(),)*
                    }
                }

                /// Decodes the records of a block as this edition.
                #[inline]
                pub fn records(self, block: Block<'_>) -> AnyRecords<'_> {
                    AnyRecords(match self {
                        $(Self::$name => TypedRecords::$name(block.records()),)*
                    })
                }
            }

            impl<T: From<AnyRecord>> From<Edition> for FeedEdition<T> {
                fn from(edition: Edition) -> Self {
                    match edition {
                        $(Edition::$name => Self::through::<$record, AnyRecord>(),)*
                    }
                }
            }

            impl AnyRecord {
                /// The record's edition.
                pub const fn edition(&self) -> Edition {
                    match *self {
                        $(Self::$name(_) => Edition::$name,)*
                    }
                }

                /// The category's number.
                pub const fn category(&self) -> u8 {
                    self.edition().category()
                }

                /// The time since midnight UTC at which the record applies, if it has a whole one. [`Target`] has more.
                #[inline]
                pub fn time_of_day(&self) -> Option<core::time::Duration> {
                    core::time::Duration::try_from_secs_f64(self.seconds()?).ok()
                }

                /// Checks the record against its standard, and returns every finding.
                #[inline]
                pub fn validate(&self) -> alloc::vec::Vec<Finding> {
                    match *self {
                        $(Self::$name(ref record) => record.validate(),)*
                    }
                }
            }

            impl Target for AnyRecord {
                #[inline]
                fn cat(&self) -> u8 {
                    self.edition().category()
                }

                #[inline]
                fn role(&self, role: support::Role) -> Option<support::Reading> {
                    match *self {
                        $(Self::$name(ref record) => record.role(role),)*
                    }
                }
            }

            impl Encode for AnyRecord {
                fn category(&self) -> u8 {
                    self.edition().category()
                }

                #[inline]
                fn needs_own_block(&self) -> bool {
                    match *self {
                        $(Self::$name(ref record) => record.needs_own_block(),)*
                    }
                }

                #[inline]
                fn encode(&self, out: &mut alloc::vec::Vec<u8>) -> Result<(), EncodeError> {
                    match *self {
                        $(Self::$name(ref record) => record.encode(out),)*
                    }
                }

                #[inline]
                fn encode_if_room(&self, room: &mut [u8]) -> Result<usize, EncodeError> {
                    match *self {
                        $(Self::$name(ref record) => record.encode_if_room(room),)*
                    }
                }
            }

            support::encoders!(AnyRecord);

            $(/// Gives a record of another edition back as the error.
            impl TryFrom<AnyRecord> for $record {
                type Error = AnyRecord;

                #[inline]
                #[allow(unreachable_patterns)]
                fn try_from(any: AnyRecord) -> Result<Self, AnyRecord> {
                    match any {
                        AnyRecord::$name(record) => Ok(record),
                        other => Err(other),
                    }
                }
            })*

            $(impl From<$record> for AnyRecord {
                #[inline]
                fn from(record: $record) -> Self {
                    Self::$name(record)
                }
            })*

            /// Each arm is a function of its own, or one stack frame would hold a record of every edition.
            #[allow(dead_code)]
            #[inline(never)]
            fn next<R>(records: &mut Records<'_, R>) -> Option<Result<AnyRecord, DecodeError>>
            where
                R: AsterixRecord + Into<AnyRecord>,
            {
                Some(records.next()?.map(R::into))
            }

            impl Iterator for AnyRecords<'_> {
                type Item = Result<AnyRecord, DecodeError>;

                #[inline]
                fn next(&mut self) -> Option<Self::Item> {
                    match &mut self.0 {
                        $(TypedRecords::$name(records) => next(records),)*
                        TypedRecords::Never(never, _) => match *never {},
                    }
                }
            }

            impl core::iter::FusedIterator for AnyRecords<'_> {}
        };

        #[cfg(feature = "serde")]
        #[allow(unused_variables, unused_imports)]
        const _: () = {
            use asterix_runtime::support::serde::de::{Deserialize, DeserializeSeed, Deserializer};
            use asterix_runtime::support::serde::ser::{Serialize, Serializer};

            /// Writes the record's items.
            impl Serialize for AnyRecord {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    match *self {
                        $(Self::$name(ref record) => record.serialize(serializer),)*
                    }
                }
            }

            impl Edition {
                /// Decodes one record that fills `bytes`.
                #[inline]
                fn decode(self, bytes: &[u8]) -> Result<AnyRecord, DecodeError> {
                    match self {
                        $(Self::$name => decode::<$record>(bytes),)*
                    }
                }
            }

            /// A function of its own, like `next`.
            #[allow(dead_code)]
            #[inline(never)]
            fn decode<R: AsterixRecord + Into<AnyRecord>>(bytes: &[u8]) -> Result<AnyRecord, DecodeError> {
                R::decode(bytes).map(R::into)
            }

            /// Reads the items of a record of this edition.
            impl<'de> DeserializeSeed<'de> for Edition {
                type Value = AnyRecord;

                fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<AnyRecord, D::Error> {
                    match self {
                        $(Self::$name => <$record>::deserialize(deserializer).map(AnyRecord::$name),)*
                    }
                }
            }
        };
    };
}

/// Called if an enabled category has this type.
#[allow(unused_macros)]
macro_rules! any_source {
    ($($step:ident)::+) => {
        impl AnyRecord {
            /// The sender, if the record names it.
            #[inline]
            pub fn data_source(&self) -> Option<$($step)::+> {
                Some($($step)::+ { sac: self.sac()?, sic: self.sic()? })
            }
        }
    };
}
