use leptos::prelude::*;
pub fn panel(_: crate::route::Route) -> AnyView {
    ().into_any()
}
