//! The views: their names, and how the navigation groups them.

use permutarium::model::link::Link;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum View {
    Home,
    Next,
    Recursion,
    Classic,
    Shuffle,
    Successor,
    Starters,
    Genper,
    List,
    Compare,
    Numbers,
    Parallel,
    Race,
    Schedule,
    Lessons,
    Practice,
    Teacher,
}

/// Views that serve one aim of a learner.
pub struct Group {
    pub name: &'static str,
    pub views: &'static [View],
}

/// The ways to study, which the header shows as plain links.
pub const LEARN: Group =
    Group { name: "Learn", views: &[View::Lessons, View::Practice, View::Teacher] };

/// The views with a picture. A view that is in no group cannot be opened.
pub const GROUPS: &[Group] = {
    use View::*;
    &[
        Group {
            name: "Step through",
            views: &[Next, Recursion, Classic, Shuffle, Successor, Starters, Genper],
        },
        Group { name: "Explore", views: &[List, Compare, Numbers] },
        Group { name: "Compute", views: &[Parallel, Race, Schedule] },
    ]
};

pub struct ViewInfo {
    /// The view's name in links.
    pub key: &'static str,
    pub title: &'static str,
    /// What the view shows, in a line.
    pub subtitle: &'static str,
}

impl View {
    pub fn from_key(key: &str) -> Option<Self> {
        let listed = GROUPS.iter().chain([&LEARN]).flat_map(|group| group.views).copied();
        listed.chain([Self::Home]).find(|view| view.info().key == key)
    }

    #[rustfmt::skip]
    pub fn info(self) -> ViewInfo {
        let (key, title, subtitle) = match self {
            Self::Home => ("", "Permutarium", ""),
            Self::Next => ("next", "Next permutation", "From one permutation to the next, in dictionary order"),
            Self::Recursion => ("recursion", "Backtracking", "Choose, go deeper and undo, in a tree of calls"),
            Self::Classic => ("classic", "The classics", "Heap, Steinhaus–Johnson–Trotter, Langdon and Zaks"),
            Self::Shuffle => ("shuffle", "Shuffling", "A fair shuffle, and two that only look fair"),
            Self::Successor => ("successor", "Successor machine", "Count the last few items, then write them out again"),
            Self::Starters => ("starters", "Starter sets", "A few permutations, slid and mirrored, give all the rest"),
            Self::Genper => ("genper", "GENPER", "A line of tiny processors makes one permutation at each tick"),
            Self::List => ("list", "The whole list", "Scroll, look up and download permutations and selections"),
            Self::Compare => ("compare", "Compare orders", "The same permutations, listed in different orders"),
            Self::Numbers => ("numbers", "Permutation numbers", "Read each permutation as a number, and plot them all"),
            Self::Parallel => ("parallel", "Split the work", "Share one list of permutations among several workers"),
            Self::Race => ("race", "The race", "Time the algorithms on your own machine"),
            Self::Schedule => ("schedule", "Task scheduling", "Find the order of work that earns the most"),
            Self::Lessons => ("lessons", "Lessons", "One idea at a time, with questions along the way"),
            Self::Practice => ("practice", "Practice", "Questions to work out on paper, marked at once"),
            Self::Teacher => ("teacher", "For teachers", "Set homework, print worksheets and collect results"),
        };
        ViewInfo { key, title, subtitle }
    }

    /// The link that opens the view, with the items of `carried` if it takes items.
    pub fn link(self, carried: &Link) -> Link {
        use View::*;
        match self {
            Home | Race | Schedule | Lessons | Practice | Teacher => Link::new(self.info().key),
            Next | Recursion | Classic | Shuffle | Successor | Starters | Genper | List
            | Compare | Numbers | Parallel => carried.items_in(self.info().key),
        }
    }
}
