//! Draws fields as JSON, which is YAML too. Widths add up; whether names clash is for the checks to say.

use asterix_gen::internals::model::Unit;
use fastrand::Rng;
use serde_json::{Map, Value, json};

use super::words::{NAMES, PROSE, TWINS};

pub struct Draw {
    pub rng: Rng,
    /// Few enough that one name turns up in many places.
    names: Vec<&'static str>,
    next_name: usize,
    /// The names of the definitions so far, with their widths if they have one.
    pub definitions: Vec<(&'static str, Option<usize>)>,
    /// Whether a field may depend on the item `000`.
    pub in_record: bool,
}

/// Where a field of fixed width stands.
#[derive(Clone, Copy, PartialEq)]
enum Within {
    NoCase,
    Case,
    HexCase,
}

pub fn with(mut field: Value, more: Value) -> Value {
    field.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    field
}

impl Draw {
    pub fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let mut names = rng.choose_multiple(NAMES.split_whitespace(), 40);
        names.extend(rng.choose_multiple(TWINS.iter(), 2).iter().flat_map(|twins| twins.split(' ')));
        rng.shuffle(&mut names);
        Self { rng, names, next_name: 0, definitions: Vec::new(), in_record: false }
    }

    pub fn one_in(&mut self, odds: u8) -> bool {
        self.rng.u8(..odds) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    /// Goes round the names, so that neighbours clash only by being twins.
    pub fn name(&mut self) -> &'static str {
        self.next_name += self.rng.usize(1..3);
        self.names[self.next_name % self.names.len()]
    }

    pub fn prose(&mut self) -> String {
        (0..self.rng.u8(1..5)).flat_map(|_| [self.pick(PROSE), self.pick(&["", " "])]).collect()
    }

    pub fn described(&mut self, mut field: Value) -> Value {
        for key in ["title", "doc", "section", "correction"] {
            if self.one_in(3) {
                field[key] = self.prose().into();
            }
        }
        field
    }

    pub fn named(&mut self, field: Value) -> Value {
        with(self.described(field), json!({ "name": self.name() }))
    }

    fn identified(&mut self, field: Value) -> Value {
        let field = if self.one_in(3) { field } else { self.named(field) };
        with(field, json!({ "id": self.name() }))
    }

    fn element(&mut self, bits: usize) -> Value {
        loop {
            let signed = self.rng.bool();
            let keys = match self.rng.u8(..11) {
                0 | 1 if bits == 1 => return json!({ "flag": true }),
                2 if bits <= 64 => self.ranged(json!({ "signed": signed })),
                3 if bits <= 32 => json!({ "values": self.codes(bits) }),
                4 if bits <= 32 => {
                    let lsb = self.pick(&["1", "25", "0.001", "1/128", "360/2^16", "2^-30", "1/3", "10^9"]);
                    let unit = match self.rng.u8(..8) {
                        0 => json!({}),
                        1 => json!({ "unit": { "symbol": "kg/m²", "name": "loading" } }),
                        _ => json!({ "unit": self.pick(Unit::ALL).key }),
                    };
                    self.ranged(with(unit, json!({ "signed": signed, "lsb": lsb })))
                }
                5 if bits == 24 => json!({ "lsb": "1/128", "unit": "s", "as": "time_of_day" }),
                // Few fields have this width, so it takes most draws.
                0 | 1 | 6..=9 if bits == 24 => json!({ "as": "address" }),
                7 if bits <= 30 && bits.is_multiple_of(3) => json!({ "as": "octal" }),
                8 if bits <= 48 && bits.is_multiple_of(6) => json!({ "as": "icao" }),
                9 if bits.is_multiple_of(8) => json!({ "as": "ascii" }),
                10 if bits.is_multiple_of(8) => json!({ "as": "hex" }),
                _ => continue,
            };
            return with(keys, json!({ "bits": bits }));
        }
    }

    fn ranged(&mut self, number: Value) -> Value {
        match self.rng.u8(..6) {
            0 => with(number, json!({ "min": 0 })),
            1 => with(number, json!({ "above": -100_000, "below": 100_000, "waive_range": self.prose() + "." })),
            _ => number,
        }
    }

    fn codes(&mut self, bits: usize) -> Map<String, Value> {
        let greatest = (1_u64 << bits) - 1;
        // Every code, so that none is unlisted.
        if bits <= 2 && self.rng.bool() || bits == 8 && self.one_in(30) {
            return (0..=greatest).map(|code| (code.to_string(), format!("{}_{code}", self.name()).into())).collect();
        }
        let mut code = |_| {
            let (code, name) = (self.pick(&[0, 1, greatest / 2, greatest]), self.name());
            (code.to_string(), if self.rng.bool() { json!(name) } else { json!({ "name": name, "doc": self.prose() }) })
        };
        (0..3).map(&mut code).collect()
    }

    fn of_width(&mut self, bits: usize, depth: usize, within: Within) -> Value {
        let fitting = self.definitions.iter().filter(|(_, width)| *width == Some(bits));
        if let Some((name, _)) = self.rng.choice(fitting.copied().collect::<Vec<_>>()).filter(|_| self.one_in(3)) {
            return json!({ "use": name });
        }
        if bits > 48 && !bits.is_multiple_of(8) || depth > 0 && bits <= 64 && self.rng.bool() {
            let group = json!({ "fixed": self.members(bits, depth.saturating_sub(1), within) });
            return if bits.is_multiple_of(8) && self.one_in(4) { with(group, json!({ "as": "hex" })) } else { group };
        }
        self.element(bits)
    }

    fn members(&mut self, mut left: usize, depth: usize, within: Within) -> Vec<Value> {
        let mut members = Vec::new();
        while left > 0 {
            let bits = self.pick(&[1, 1, 2, 3, 5, 6, 7, 8, 8, 12, 16, 24, 24, 32, 33, 48, 56]).min(left);
            let bits = if bits.is_multiple_of(8) { bits } else { bits.min(48) };
            left -= bits;
            let field = match self.rng.u8(..7) {
                0 if bits <= 16 => {
                    members.push(json!({ "spare": bits }));
                    continue;
                }
                1 | 2 if within == Within::NoCase => self.choice(bits, &members),
                1..5 if within == Within::HexCase && (2..=48).contains(&bits) => {
                    with(self.element(bits - 1), json!({ "status": true }))
                }
                3 | 4 => self.of_width(bits, depth, within),
                _ => self.of_width(bits, 0, within),
            };
            members.push(self.identified(field));
        }
        members
    }

    /// A field with cases, if there is something to depend on.
    fn choice(&mut self, bits: usize, neighbours: &[Value]) -> Value {
        let can_choose = |field: &&Value| {
            !field["flag"].is_null() || !field["values"].is_null() || field["signed"] == false && field["lsb"].is_null()
        };
        let mut selectors: Vec<Value> = neighbours.iter().filter(can_choose).map(|field| field["id"].clone()).collect();
        selectors.extend((self.in_record && self.one_in(3)).then(|| "/000".into()));
        let selectors = self.rng.choose_multiple(selectors, 2);
        if selectors.is_empty() {
            return self.element(bits);
        }
        let as_hex = bits > 48 || bits.is_multiple_of(8) && self.rng.bool();
        let combination = |number: usize| (0..selectors.len()).map(|bit| number >> bit & 1).collect::<Vec<_>>();
        let whens = match self.rng.u8(..4) {
            0 => json!([[combination(0), combination(1)]]),
            1 => json!([[combination(1)]]),
            _ => json!([[combination(0)], [combination(1)]]),
        };
        let mut case = |when: &Value| {
            let case = self.of_width(bits, 1, if as_hex { Within::HexCase } else { Within::Case });
            with(self.named(case), json!({ "when": when }))
        };
        let cases: Vec<Value> = whens.as_array().unwrap().iter().map(&mut case).collect();
        let choice = json!({ "bits": bits, "depends_on": selectors, "cases": cases });
        if as_hex { with(choice, json!({ "as": "hex" })) } else { choice }
    }

    /// An element or a group.
    pub fn packed(&mut self, bits: usize) -> Value {
        self.of_width(bits, 2, Within::NoCase)
    }

    pub fn fixed(&mut self) -> Value {
        let octets = self.pick(&[1, 2, 4, 8, 12]);
        json!({ "fixed": self.members(8 * octets, 1, Within::NoCase) })
    }

    pub fn part(&mut self, has_fx: bool) -> Vec<Value> {
        let octets = self.pick(&[1, 1, 2, 3]);
        self.members(8 * octets - usize::from(has_fx), 1, Within::NoCase)
    }

    pub fn extended(&mut self) -> Value {
        let (count, last_fx) = (self.rng.u8(1..4), !self.one_in(3));
        let parts: Vec<_> = (1..=count).map(|part| self.part(last_fx || part < count)).collect();
        json!({ "extended": parts, "last_fx": last_fx })
    }

    pub fn compound(&mut self, depth: usize) -> Value {
        let mut slots: Vec<Value> = (0..self.rng.u8(1..4)).map(|_| self.subfield(depth)).collect();
        for _ in 0..self.pick(&[0, 0, 1, 5, 9]) {
            slots.insert(self.rng.usize(..=slots.len()), "unused".into());
        }
        json!({ "compound": slots })
    }

    pub fn subfield(&mut self, depth: usize) -> Value {
        let field = self.item(depth);
        self.identified(field)
    }

    /// Anything that fills whole octets.
    pub fn item(&mut self, depth: usize) -> Value {
        let whole = self.definitions.iter().filter(|(_, bits)| bits.is_none_or(|bits| bits.is_multiple_of(8)));
        let definition = self.rng.choice(whole.map(|(name, _)| *name).collect::<Vec<_>>());
        let octets = self.pick(&[1, 1, 2, 3, 4, 6, 7, 40]);
        match self.rng.u8(..13) {
            0 | 1 => self.extended(),
            2 | 3 => {
                let fx = octets < 40 && self.rng.bool();
                let entry = self.packed(8 * octets - usize::from(fx));
                json!({ "repetitive": self.named(entry), "fx": fx })
            }
            4 | 5 if depth > 0 => self.compound(depth - 1),
            6 => json!({ "explicit": self.pick(&["sp", "re", "data"]) }),
            7 if definition.is_some() => json!({ "use": definition }),
            8 | 9 => self.fixed(),
            10 => {
                let selector = self.identified(json!({ "bits": 8, "signed": false }));
                let choice = self.choice(8 * octets.clamp(2, 7), std::slice::from_ref(&selector));
                json!({ "fixed": [selector, self.identified(choice)] })
            }
            _ => self.packed(8 * octets),
        }
    }
}
