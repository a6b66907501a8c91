//! The columns of the table of tasks.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    Name,
    Quantity,
    Deadline,
    Award,
    Penalty,
}

impl Column {
    pub const ALL: [Self; 5] =
        [Self::Name, Self::Quantity, Self::Deadline, Self::Award, Self::Penalty];

    pub fn title(self) -> &'static str {
        match self {
            Self::Name => "Task",
            Self::Quantity => "Quantity",
            Self::Deadline => "Deadline",
            Self::Award => "Award",
            Self::Penalty => "Penalty",
        }
    }

    /// What the column is measured in.
    pub fn unit(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Quantity => "days",
            Self::Deadline => "day",
            Self::Award => "a day early",
            Self::Penalty => "a day late",
        }
    }
}
