//! What is drawn where columns are too narrow to name. A group is then one lake: its vessels touch, counts stand in for
//! their names, and one band for its paths. `motion` lays the lakes out, and zooming in fades them into columns.

mod bands;
mod choking;
mod counts;
mod left_out;
mod pins;
mod water;
