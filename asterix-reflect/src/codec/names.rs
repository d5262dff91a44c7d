//! What a path can name besides the ids of the JSON form.
//!
//! A field's Rust names are aliases of its ids. A role, or a field inside a Mode S register, is an *extra*: the walk
//! gives it as one more item, but only to a sink that names it. So filters and formats need no code for either.

use std::collections::{HashMap, HashSet};

use asterix_gen::internals::model::{self, Field, Layout, Repetitive};
use asterix_runtime::support::{Reading, Role, trim_padding};
use asterix_runtime::{Ascii, Target};
use smallvec::SmallVec;

use super::{Codec, Form, Leaf, Nest, Node, OwnField, Readings, Sink, is_within};

/// Ids and names mix freely in a path until there are this many ways to write it.
const MOST_SPELLINGS: usize = 32;

/// The aliases and extras of an edition, or of a layout for RE or SP.
#[derive(Default)]
pub struct Names {
    /// Each other spelling, and the path that it stands for.
    aliases: HashMap<String, String>,
    extras: HashMap<String, Extra>,
}

/// Its node's path has no `/`, so it lies in no item.
struct Extra {
    node: Node,
    origin: Origin,
}

enum Origin {
    Role(Role),
    /// The path of a field inside a hex field.
    Inside(String),
}

/// How the walk that builds the names came to a field.
#[derive(Clone, Default)]
struct Way {
    /// The first is in ids and as short as it can be, and the last is in names.
    spellings: Vec<String>,
    in_list: bool,
    in_hex: bool,
}

impl Way {
    fn then(&self, steps: &[&str]) -> Self {
        let joined = |start: &String, step: &str| match (start.as_str(), step) {
            ("", only) | (only, "") => only.to_owned(),
            _ => format!("{start}/{step}"),
        };
        let mut spellings =
            Vec::from_iter(self.spellings.iter().flat_map(|start| steps.iter().map(|step| joined(start, step))));
        if spellings.len() > MOST_SPELLINGS {
            spellings.drain(MOST_SPELLINGS - 1..spellings.len() - 1);
        }
        Self { spellings, ..*self }
    }
}

impl Names {
    fn of_items(items: &[Node]) -> Self {
        let mut names = Self::of(items.iter().map(|item| (item, &*item.field)));
        for (role, (of_runtime, _)) in model::Role::ALL.iter().zip(Role::ALL) {
            if items.iter().all(|item| item.path != role.name) {
                let extra = Extra { node: Node::extra(&role.as_field()), origin: Origin::Role(*of_runtime) };
                names.extras.insert(role.name.to_owned(), extra);
            }
        }
        names
    }

    /// Each node comes with the item that names it.
    fn of<'a>(items: impl Iterator<Item = (&'a Node, &'a OwnField)>) -> Self {
        let (mut names, mut paths) = (Self::default(), HashSet::new());
        for (node, item) in items {
            let way = Way { spellings: vec![item.id.clone(), item.name.clone()], ..Way::default() };
            names.add(node, &way, &mut paths);
            names.add_inside(&node.form, way, &mut paths);
        }
        // An id keeps its meaning, whatever else has that name.
        names.aliases.retain(|alias, _| !paths.contains(alias.as_str()));
        names
    }

    fn add<'a>(&mut self, node: &'a Node, way: &Way, paths: &mut HashSet<&'a str>) {
        let path = if way.in_hex { way.spellings[0].replace('/', ".") } else { node.path.clone() };
        if !way.in_hex {
            paths.insert(&node.path);
        } else if node.field.element().is_some() || matches!(node.form, Form::Hex(_)) {
            self.extras.entry(path.clone()).or_insert_with(|| Extra::inside(node, &path, way.in_list));
        }
        if !way.in_hex || self.extras.contains_key(&path) {
            for spelling in &way.spellings {
                self.aliases.entry(spelling.clone()).or_insert_with(|| path.clone());
            }
        }
    }

    fn add_inside<'a>(&mut self, form: &'a Form, way: Way, paths: &mut HashSet<&'a str>) {
        match form {
            Form::List { entry, .. } => self.add_inside(&entry.form, Way { in_list: true, ..way }, paths),
            Form::Hex(Some(inner)) => self.add_inside(inner, Way { in_hex: true, ..way }, paths),
            Form::Choice(choice) => {
                for (_, case) in &choice.cases {
                    self.add_inside(&case.form, way.then(&["", &case.field.name]), paths);
                }
            }
            _ => {
                for member in form.members() {
                    let (id, name) = (member.field.id.as_str(), member.field.name.as_str());
                    self.add(member, &way.then(&[id, name]), paths);
                    // The name of a register's contents may be left out.
                    let is_register =
                        matches!(&member.form, Form::Hex(Some(inner)) if matches!(**inner, Form::Choice(_)));
                    self.add_inside(&member.form, way.then(&["", id, name][usize::from(!is_register)..]), paths);
                }
            }
        }
    }
}

impl Extra {
    fn inside(node: &Node, path: &str, in_list: bool) -> Self {
        let element = node.field.element().cloned();
        let layout = Layout::Element(element.unwrap_or(model::Element { bits: node.bits, kind: model::Kind::Hex }));
        let mut field = Field::alone(if in_list { "" } else { path }, layout);
        field.meaning.special.clone_from(&node.field.meaning.special);
        if in_list {
            let list = Repetitive { entry: Box::new(field), fx: false, may_be_empty: true };
            field = Field::alone(path, Layout::Repetitive(list));
        }
        field.name.clone_from(&node.field.name);
        Self { node: Node::extra(&field), origin: Origin::Inside(node.path.clone()) }
    }
}

impl<'s> Codec<'s> {
    /// The names of the edition, and then those of its layouts for RE and SP.
    fn names(&self) -> impl Iterator<Item = &'s Names> + use<'s> {
        let plan = self.plan;
        let of_layout = move |layout: &'s super::Contents| {
            let item = || plan.items.iter().find(|item| item.path == layout.root.path);
            layout.names.get_or_init(|| Names::of(item().map(|item| (&layout.root, &*item.field)).into_iter()))
        };
        std::iter::once(plan.names.get_or_init(|| Names::of_items(&plan.items)))
            .chain([self.re, self.sp].into_iter().flatten().map(of_layout))
    }

    /// The path of the node that a user's path names. An id comes before a role, and that before a Rust name.
    #[inline]
    pub fn resolve<'p>(&self, path: &'p str) -> &'p str
    where
        's: 'p,
    {
        match self.names().find_map(|names| names.aliases.get(path)) {
            Some(aliased) if aliased != path && self.extra(path).is_none() => aliased,
            _ => path,
        }
    }

    /// The node of an extra that a record can have.
    pub fn extra(&self, path: &str) -> Option<&'s Node> {
        Some(&self.find_extra(path)?.node)
    }

    /// All those, and every other spelling of a path.
    pub fn other_paths(&self) -> impl Iterator<Item = &'s str> {
        let extras = self.names().flat_map(|names| names.extras.keys()).filter(|path| self.extra(path).is_some());
        extras.chain(self.names().flat_map(|names| names.aliases.keys())).map(String::as_str)
    }

    #[inline]
    fn find_extra(&self, path: &str) -> Option<&'s Extra> {
        if path.contains('/') {
            return None;
        }
        let extra = self.names().find_map(|names| names.extras.get(path))?;
        match extra.origin {
            Origin::Role(Role::Groundspeed | Role::Track) if self.has_role(Role::Vx) => Some(extra),
            Origin::Role(role) => self.has_role(role).then_some(extra),
            Origin::Inside(_) => Some(extra),
        }
    }

    /// Tells `sink` the extras that it names, of the sound record that `bytes` start with.
    pub(super) fn tell_extras(&self, bytes: &[u8], sink: &mut impl Sink<'s>) {
        let mut extras: SmallVec<[&Extra; 8]> = SmallVec::new();
        for extra in (0..).map_while(|index| sink.named(index)).filter_map(|path| self.find_extra(path)) {
            if extras.iter().all(|other| !std::ptr::eq(*other, extra)) {
                extras.push(extra);
            }
        }
        let mut readings: Option<Readings> = None;
        for Extra { node, origin } in extras {
            match origin {
                Origin::Role(role) => {
                    let readings = readings.get_or_insert_with(|| {
                        let mut readings = Readings::new(self.header().category);
                        let _ = self.read_roles(bytes, &mut readings);
                        readings
                    });
                    tell_role(node, *role, readings, sink);
                }
                Origin::Inside(path) => {
                    let mut is_list = false;
                    let mut take = |index: usize, leaf: Leaf<'_>| {
                        is_list = matches!(node.form, Form::List { .. });
                        if index == 0 {
                            sink.key(node);
                        }
                        if is_list && index == 0 {
                            sink.open(Nest::List);
                        }
                        if is_list {
                            sink.entry(index);
                        }
                        if is_list || index == 0 {
                            sink.leaf(node.entry_or_self(), leaf);
                        }
                    };
                    let _ = self.read(bytes, &mut Inside { path, found: 0, is_invalid: false, take: &mut take });
                    if is_list {
                        sink.close(Nest::List);
                    }
                }
            }
        }
    }
}

fn tell_role<'s>(node: &'s Node, role: Role, readings: &Readings, sink: &mut impl Sink<'s>) {
    let reading = match role {
        Role::Latitude => readings.latitude().map(Reading::Number),
        Role::Longitude => readings.longitude().map(Reading::Number),
        Role::Groundspeed => readings.groundspeed().map(Reading::Number),
        Role::Track => readings.track().map(Reading::Number),
        _ => readings.role(role),
    };
    let Some(reading) = reading else { return };
    sink.key(node);
    match (reading, &node.form) {
        (Reading::Text(text), _) => sink.leaf(node, Leaf::Text(trim_padding(&text.0))),
        (Reading::Number(number), Form::Octal) => sink.leaf(node, Leaf::Text(&digits::<4>(number as u32, 3).0[..4])),
        (Reading::Number(number), Form::Hex(_)) => sink.leaf(node, Leaf::Text(&digits::<6>(number as u32, 4).0[..6])),
        (Reading::Number(number), Form::Unsigned) => sink.leaf(node, Leaf::Integer(number as i64)),
        (Reading::Number(number) | Reading::Truncated { seconds: number, .. }, form) => {
            let steps =
                if let Form::Quantity { scale, .. } = form { (number / scale.value(1)).round() as i64 } else { 0 };
            sink.leaf(node, Leaf::Quantity(steps, number));
        }
    }
}

/// `N` lower-case digits of `bits` each.
#[inline]
pub fn digits<const N: usize>(number: u32, bits: usize) -> Ascii<8> {
    let digit = |index: usize| b"0123456789abcdef"[(number >> (bits * (N - 1 - index))) as usize & ((1 << bits) - 1)];
    Ascii(std::array::from_fn(|index| if index < N { digit(index) } else { b' ' }))
}

/// Passes on each value at a path inside a hex field, with its index.
struct Inside<'a> {
    path: &'a str,
    found: usize,
    is_invalid: bool,
    take: &'a mut dyn FnMut(usize, Leaf<'_>),
}

impl Sink<'_> for Inside<'_> {
    const OPENS_HEX: bool = true;
    const HEEDS_FLAGS: bool = true;

    fn wants(&self, node: &Node) -> bool {
        is_within(self.path, &node.path)
    }

    fn flagged_invalid(&mut self) {
        self.is_invalid = true;
    }

    fn leaf(&mut self, node: &Node, leaf: Leaf<'_>) {
        if !std::mem::take(&mut self.is_invalid) && node.path == self.path {
            (self.take)(self.found, leaf);
            self.found += 1;
        }
    }
}
