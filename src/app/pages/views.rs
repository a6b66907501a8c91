//! The views: their names, and how the navigation groups them.

use permutarium::model::{lesson::Study, link::Link};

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
    Program,
    Queens,
    Tour,
    Lessons,
    Practice,
    Teacher,
    Author,
    About,
}

/// Views that serve one aim of a learner.
pub struct Group {
    pub name: &'static str,
    pub views: &'static [View],
}

/// The menus of the header. A view that is in none of them cannot be opened.
pub const GROUPS: &[Group] = {
    use View::*;
    &[
        Group { name: "Learn", views: &[Lessons, Practice, Program, About] },
        Group {
            name: "Explore",
            views: &[
                Next, Recursion, Classic, Shuffle, List, Compare, Successor, Numbers, Starters,
                Genper,
            ],
        },
        Group { name: "Compute", views: &[Parallel, Race, Queens, Tour, Schedule] },
        Group { name: "Teach", views: &[Teacher, Author] },
    ]
};

/// The views whose pictures the home page shows.
pub const SHOWCASE: [View; 6] =
    [View::Recursion, View::Compare, View::Numbers, View::Genper, View::Shuffle, View::Starters];

pub struct ViewInfo {
    /// The view's name in links.
    pub key: &'static str,
    pub title: &'static str,
    /// What the view shows, in a line.
    pub subtitle: &'static str,
}

impl View {
    pub fn from_key(key: &str) -> Option<Self> {
        let listed = GROUPS.iter().flat_map(|group| group.views).copied();
        listed.chain([Self::Home]).find(|view| view.info().key == key)
    }

    /// Whether `key` names a view with a picture, and so one that can be a stop of a lesson.
    pub fn has_picture(key: &str) -> bool {
        use View::*;
        Self::from_key(key).is_some_and(|view| {
            !matches!(view, Home | Program | Lessons | Practice | Teacher | Author | About)
        })
    }

    #[rustfmt::skip]
    pub fn info(self) -> ViewInfo {
        let (key, title, subtitle) = match self {
            Self::Home => ("", "Permutarium", ""),
            Self::Next => ("next", "Next permutation", "From one permutation to the next, in dictionary order"),
            Self::Recursion => ("recursion", "Backtracking", "Choose, go deeper and undo, in a tree of calls"),
            Self::Classic => ("classic", "The classics", "Heap, Steinhaus–Johnson–Trotter, Langdon and Zaks"),
            Self::Shuffle => ("shuffle", "Shuffling", "A fair shuffle, and three that only look fair"),
            Self::Successor => ("successor", "Successor machine", "Count the last few items, then write them out again"),
            Self::Starters => ("starters", "Starter sets", "A few permutations, slid and mirrored, give all the rest"),
            Self::Genper => ("genper", "GENPER", "A line of tiny processors makes one permutation at each tick"),
            Self::List => ("list", "The whole list", "Scroll, look up and download permutations and selections"),
            Self::Compare => ("compare", "Compare orders", "The same permutations, listed in different orders"),
            Self::Numbers => ("numbers", "Permutation numbers", "Read each permutation as a number, and plot them all"),
            Self::Parallel => ("parallel", "Split the work", "Share one list of permutations among several workers"),
            Self::Race => ("race", "The race", "Time the algorithms on your own machine"),
            Self::Schedule => ("schedule", "Task scheduling", "Find the order of work that earns the most"),
            Self::Program => ("program", "Your program", "Run your own code, and see where it goes wrong"),
            Self::Queens => ("queens", "Eight queens", "Place queens that do not attack each other, by backtracking"),
            Self::Tour => ("tour", "The shortest tour", "The travelling salesman problem, solved in three ways"),
            Self::Lessons => ("lessons", "Lessons", "One idea at a time, with questions along the way"),
            Self::Practice => ("practice", "Practice", "Questions to work out on paper, marked at once"),
            Self::Teacher => ("teacher", "For teachers", "Set homework, print worksheets and collect results"),
            Self::Author => ("author", "Make a lesson", "Turn moments of any view into a lesson, and share it as one link"),
            Self::About => ("about", "About", "The sources, their mistakes, and which algorithm to use"),
        };
        ViewInfo { key, title, subtitle }
    }

    pub fn study(self) -> Study {
        let (lesson, topics) = match self {
            Self::Recursion | Self::Program => ("backtracking", "backtracking"),
            Self::Classic | Self::Compare => ("classics", "orders"),
            Self::Shuffle => ("shuffling", "shuffle"),
            Self::Successor => ("repeated-items", "count,next"),
            Self::Starters | Self::Race => ("starter-sets", "starters"),
            Self::Genper => ("genper", "genper"),
            Self::List => ("ranks-and-selections", "rank,selections"),
            Self::Numbers => ("permutation-numbers", "next"),
            Self::Parallel | Self::Schedule => ("splitting-the-work", "split"),
            Self::Queens => ("eight-queens", "backtracking"),
            Self::Tour => ("shortest-tour", "count,split"),
            _ => ("next-permutation", "next"),
        };
        Study { lesson, topics }
    }

    /// The link that opens the view, with the items of `carried` if it takes items.
    pub fn link(self, carried: &Link) -> Link {
        use View::*;
        match self {
            Home | Race | Schedule | Queens | Tour | Program | Lessons | Practice | Teacher
            | Author | About => Link::new(self.info().key),
            Parallel if carried.get("items").is_some() => {
                carried.items_in("parallel").with("digest", 2)
            }
            Next | Recursion | Classic | Shuffle | Successor | Starters | Genper | List
            | Compare | Numbers | Parallel => carried.items_in(self.info().key),
        }
    }
}
