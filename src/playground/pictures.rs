//! The reader's choices about pictures: where each state stands, and whether subsets show.

use std::collections::HashMap;

use serde::Deserialize;

use crate::diagram::draw::{Caller, Drawing, Medium};
use crate::view::{Position, View};

/// The most states in a picture.
const MOST_DRAWN: usize = 120;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Pictures {
    /// The centre of each state, for the stages that the reader has arranged.
    arrangements: HashMap<String, Vec<[f64; 2]>>,
    hides_subsets: bool,
}

impl Pictures {
    pub fn drawing(&self, medium: Medium) -> Drawing {
        Drawing {
            max_states: MOST_DRAWN,
            shows_subsets: !self.hides_subsets,
            ..Drawing::new(medium, Caller::Playground)
        }
    }

    /// An arrangement of some other number of states is from an earlier input, and is ignored.
    pub fn arrange(&self, view: &mut View) {
        let given = self.arrangements.get(view.stage.name());
        if let Some(centres) = given.filter(|centres| centres.len() == view.states.len()) {
            for (state, &[x, y]) in view.states.iter_mut().zip(centres) {
                state.position = Some(Position { x, y });
            }
            view.has_exact_positions = true;
        }
    }
}
