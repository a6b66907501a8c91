//! Fisher–Yates, and its two well-known mistakes.
