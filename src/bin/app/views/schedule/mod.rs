use leptos::prelude::*;

use crate::{route::Route, widgets::page};

pub fn view(route: Route) -> AnyView {
    page(route, ().into_any(), ().into_any(), ().into_any())
}
