//! Any bytes are errors that can be shown, or a pattern file that compiles to Rust.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let limits = kleene::Limits::new().max_states(300).max_memory(1 << 20);
    match kleene::unstable::pattern_file_to_rust(bytes, limits) {
        Ok(source) => assert!(source.starts_with("// @generated")),
        Err(error) => assert!(error.to_string().contains("error: ")),
    }
});
