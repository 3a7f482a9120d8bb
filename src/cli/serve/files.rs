//! The playground's files, which are compiled in. `web/build` copies the same ones.

const HTML: &str = "text/html; charset=utf-8";
const CSS: &str = "text/css; charset=utf-8";
const SCRIPT: &str = "text/javascript; charset=utf-8";

/// The media type and the contents of the file at a path of the site.
pub(super) fn get(path: &str) -> Option<(&'static str, &'static str)> {
    Some(match path {
        "/" | "/index.html" => (HTML, include_str!("../../../web/page/index.html")),
        "/playground.css" => (CSS, include_str!("../../../web/page/playground.css")),
        "/address.js" => (SCRIPT, include_str!("../../../web/page/address.js")),
        "/editor.js" => (SCRIPT, include_str!("../../../web/page/editor.js")),
        "/examples.js" => (SCRIPT, include_str!("../../../web/page/examples.js")),
        "/arranger.js" => (SCRIPT, include_str!("../../../web/page/arranger.js")),
        "/gallery.js" => (SCRIPT, include_str!("../../../web/page/gallery.js")),
        "/pad.js" => (SCRIPT, include_str!("../../../web/page/pad.js")),
        "/timeline.js" => (SCRIPT, include_str!("../../../web/page/timeline.js")),
        "/playground.js" => (SCRIPT, include_str!("../../../web/page/playground.js")),
        "/views.js" => (SCRIPT, include_str!("../../../web/page/views.js")),
        "/page.css" => (CSS, include_str!("../../diagram/page/page.css")),
        "/frames.js" => (SCRIPT, include_str!("../../diagram/page/frames.js")),
        "/lights.js" => (SCRIPT, include_str!("../../diagram/page/lights.js")),
        "/stepper.js" => (SCRIPT, include_str!("../../diagram/page/stepper.js")),
        "/viewport.js" => (SCRIPT, include_str!("../../diagram/page/viewport.js")),
        "/compiler.js" => (SCRIPT, include_str!("compiler.js")),
        _ => return None,
    })
}
