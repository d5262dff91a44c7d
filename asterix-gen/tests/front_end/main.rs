//! The generator's front end as a spec's author meets it: YAML in, and a model, a listing or messages out.

mod codes;
mod corrections;
mod diff;
mod docs;
mod extends;
mod layouts;
mod limits;
mod meaning;
mod messages;
mod roles;
mod rules;
mod saving;
mod show;
mod support;
