//! What can be wrong with a list of cities, or with a link. Lines and cities count from 1.

use super::{MAX_CITIES, MIN_CITIES};
use crate::model::link::{InputError, LinkError};

/// Why some cities cannot be read. `text` is always an excerpt of what was given.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CitiesError {
    #[error("There are no cities. Give each city as x and y, on a line of its own.")]
    Empty,
    #[error("A tour needs at least {MIN_CITIES} cities, and this would leave {0}.")]
    TooFew(usize),
    #[error("The map takes up to {MAX_CITIES} cities, not {0}.")]
    TooMany(usize),
    #[error("City {city} is too far out. A coordinate must be within 10,000,000 of 0.")]
    TooFar { city: usize },
    #[error("City {city} must be two numbers such as 30,40, not “{text}”.")]
    NotAPair { city: usize, text: String },
    #[error("Line {line} must give a city’s x and y as two numbers, but it is “{text}”.")]
    BadLine { line: usize, text: String },
    #[error(
        "Line {line} has more than two numbers. Put a header with x and y above the two that count."
    )]
    ManyNumbers { line: usize },
    #[error(
        "Line {line}: the mark in “{text}” could be a decimal mark or could group thousands. Write \
         the numbers with decimal points and without groups."
    )]
    UnclearMark { line: usize, text: String },
    #[error("Line {line}: only TSPLIB files of the type EUC_2D can be read, not “{text}”.")]
    NotEuclidean { line: usize, text: String },
    #[error("Line {line} promises {promised} cities, but the file has {found}.")]
    WrongDimension { line: usize, promised: String, found: usize },
    #[error("That is too large to import: the limit is 1 MB.")]
    TooLarge,
    #[error("This is not a text file. Save the cities as CSV, or paste their two columns.")]
    NotText,
    #[error("The browser could not read that file.")]
    Unreadable,
}

impl InputError for CitiesError {}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TourError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error(transparent)]
    Cities(#[from] CitiesError),
    #[error(
        "mine must be different cities from 1 to {cities}, with commas between them, not “{text}”."
    )]
    Mine { cities: usize, text: String },
}

impl InputError for TourError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Link(error) if error.is_blank())
    }
}
