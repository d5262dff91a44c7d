//! The example in the doc of a `Record`.

use super::Context;
use crate::lean::Lean;
use crate::model::{Element, Field, Kind, Slot};
use crate::naming;

/// The line that sets a quantity, with the unit that it needs.
struct Sample {
    unit: String,
    line: String,
}

impl Context<'_> {
    /// Builds a record from its source and its first quantity, writes it and reads it back.
    pub(super) fn example(&self) -> String {
        let (module, options) = (self.scope.module.join("::"), self.scope.options);
        // Only `asterix-cats` knows the path to its modules, so only there can the example be a doctest.
        let (language, own, runtime) =
            if options.edition_list { ("", "asterix_cats::", "asterix_cats") } else { ("text", "", "asterix_runtime") };
        let sample = self.shared().slots.iter().find_map(|slot| match slot {
            Slot::Item(item) => sample(&self.edition.items[*item]),
            _ => None,
        });
        let mut lines = vec![format!("use {own}{module}::*;")];
        lines.extend(sample.as_ref().map(|sample| format!("use {runtime}::units::{};", sample.unit)));
        let fields = self.source_line().into_iter().chain(sample.map(|sample| sample.line)).collect_vec();
        lines.push(match fields.concat() {
            _ if fields.is_empty() => "\nlet record = Record::default();".to_owned(),
            fields => format!("\nlet record = Record {{\n{fields}    ..Record::default()\n}};"),
        });
        lines.push(format!(
            "let mut datagram = Vec::new();\nrecord.encode_block(&mut datagram)?;\n\n\
             for block in {runtime}::blocks(&datagram) {{\n    for read in block?.records::<Record>() {{\n        \
             assert_eq!(read?, record);\n    }}\n}}"
        ));
        lines.extend(options.edition_list.then(|| "# Ok::<(), Box<dyn std::error::Error>>(())".to_owned()));
        format!("# Example\n\n```{language}\n{}\n```", lines.join("\n"))
    }

    fn source_line(&self) -> Option<String> {
        let (item, fields) = self.source()?;
        let [sac, sic] = fields.map(|field| naming::member(&field.name));
        let name = naming::type_name(item.definition.as_ref().map_or(&item.name, |definition| &definition.name));
        Some(format!("    {}: Some({name} {{ {sac}: 25, {sic}: 201 }}),\n", naming::member(&item.name)))
    }
}

/// A round value that the item holds, if it is a quantity.
fn sample(item: &Field) -> Option<Sample> {
    let element @ Element { kind: Kind::Quantity(quantity), .. } = item.element()? else { return None };
    let greatest = item.range.as_ref().map_or(element.raw_limits().1, |range| range.max) as f64 * quantity.lsb.to_f64();
    let value = [43_200.0, 1000.0, 100.0, 10.0, 1.0].into_iter().find(|value| *value <= greatest)?;
    let unit = naming::type_name(quantity.unit.method);
    Some(Sample { line: format!("    {}: Some({unit}({value:.1}).nearest()?),\n", naming::member(&item.name)), unit })
}
