//! Tests of the public Rust API and of the command.
//!
//! Random tests are seeded. `ACNODE_TEST_SCALE=100` runs a hundred times as many cases, and
//! `ACNODE_TEST_SEED` sets the first seed.

mod support;

mod agreement;
mod command;
mod diagrams;
mod drawings;
mod errors;
mod extreme_doubles;
mod faces;
mod fuzzing;
mod healing;
mod healing_checker;
mod healing_properties;
mod hull_checker;
mod hull_commands;
mod hull_properties;
mod hulls;
mod hyperelliptic;
mod implicit_checker;
mod implicit_commands;
mod invariance;
mod join;
mod meetings;
mod near_copies;
mod notes;
mod offsets;
mod parametrizations;
mod path_data;
mod paths;
mod pictures;
mod planted;
mod polylines;
mod questions;
mod radicand_hulls;
mod rational;
mod reading;
mod regions;
mod resources;
mod root_commands;
mod root_support;
mod rounded_drawings;
mod sections;
mod singularities;
mod space_hull_checker;
mod space_hull_properties;
mod space_hulls;
mod splines;
mod support_planes;
mod values;
mod views;
mod zero_sets;
