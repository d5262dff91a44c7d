//! The generator as its users meet it.

mod api;
mod builds;
mod constructs;
mod exercise;
mod expanded;
mod manual;
mod numbers;
mod random;
mod roles;
mod stability;
mod support;
mod surface;
