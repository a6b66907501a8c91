//! Code that is fetched when it is first needed.

/// Awaits the function `$function`, of type `$type`. A release build moves it, with all the code that
/// only it needs, into the file `$part`. The result is `None` if that file cannot be fetched.
macro_rules! lazy {
    ($part:ident, $name:ident: $type:ty = $function:expr) => {{
        #[cfg(split)]
        #[wasm_split_helpers::wasm_split($part, fallible)]
        fn $name() -> Result<$type, wasm_split_helpers::SplitLoaderError> {
            Ok($function)
        }
        #[cfg(not(split))]
        async fn $name() -> Result<$type, ()> {
            Ok($function)
        }
        $name().await.ok()
    }};
}

pub(crate) use lazy;
