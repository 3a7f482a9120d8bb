//! The playground in a real browser. Both builds go through the same tour.

mod sketching;

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use tempfile::tempdir;

use crate::browser::Browser;
use crate::samples::{AWKWARD_NAMES, awkward_automaton};
use crate::serve::Server;
use crate::tools::{attempt, skip};

#[test]
fn the_served_playground() {
    let server = Server::start();
    tour(&format!("http://{}/", server.host));
}

/// `KLEENE_PLAYGROUND` names the folder that `web/build` made.
#[test]
fn the_static_playground() {
    let built = std::env::var_os("KLEENE_PLAYGROUND").map(PathBuf::from);
    let Some(folder) = built.or_else(|| skip("the static playground")) else { return };
    tour(&host(folder));
}

/// Serves files as the plainest of web hosts would, below a path. Returns the address.
fn host(folder: PathBuf) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("http://{}/course/", listener.local_addr().unwrap());
    let respond = |folder: &Path, mut stream: std::net::TcpStream| {
        let lines = BufReader::new(&stream).lines().map_while(Result::ok);
        let head: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
        let name = head.first()?.split(' ').nth(1)?.strip_prefix("/course/")?;
        let name = if name.is_empty() { "index.html" } else { name };
        let media = match name.rsplit('.').next()? {
            "html" => "text/html",
            "css" => "text/css",
            "js" => "text/javascript",
            _ => "application/octet-stream",
        };
        let file = fs::read(folder.join(name)).ok()?;
        write!(stream, "HTTP/1.0 200 OK\r\nContent-Type: {media}\r\n\r\n").ok()?;
        stream.write_all(&file).ok()
    };
    std::thread::spawn(move || {
        for stream in listener.incoming().flatten() {
            let folder = folder.clone();
            std::thread::spawn(move || respond(&folder, stream));
        }
    });
    address
}

fn tour(address: &str) {
    let Some(browser) = Browser::start() else { return };
    let mut page = Page { browser, address };
    let stops = [
        opens_on_an_example,
        follows_the_keyboard,
        opens_a_link,
        compares,
        lexes,
        survives_an_explosion,
        keeps_text_as_text,
        saves_files,
        sketching::hides_no_state,
        sketching::keeps_a_dragged_state_in_every_download,
        sketching::draws_by_mouse_and_compares,
        sketching::draws_by_keyboard,
        sketching::draws_by_touch,
        tests_words_over_an_alphabet,
        loses_no_work,
        fits_a_phone_in_the_dark,
    ];
    for stop in stops {
        page.browser.resize(1366, 768);
        stop(&mut page);
        assert_eq!(page.browser.count("Runtime.exceptionThrown"), 0);
        let is_own = |url: &&str| url.starts_with(address) || url.starts_with("data:");
        assert!(page.browser.requests().iter().all(is_own), "{:?}", page.browser.requests());
    }
}

struct Page<'a> {
    browser: Browser,
    address: &'a str,
}

impl Page<'_> {
    fn open(&mut self, fragment: &str) {
        self.browser.visit("about:blank");
        self.browser.visit(&format!("{}{fragment}", self.address));
        self.settle();
    }

    /// Waits until a JavaScript expression is true.
    fn until(&mut self, condition: &str) {
        let poll = format!("new Promise(done => setInterval(() => ({condition}) && done(), 10))");
        self.browser.eval(&poll);
    }

    fn settle(&mut self) {
        self.until("byId('views').ariaBusy == 'false'");
    }

    fn paste(&mut self, id: &str, text: &str) {
        self.browser.paste(id, text);
        self.settle();
    }

    fn press(&mut self, keys: &[&str]) {
        keys.iter().for_each(|key| self.browser.press(key));
        self.settle();
    }

    fn click(&mut self, selector: &str) {
        self.browser.click(selector);
        self.settle();
    }

    fn source(&mut self) -> Value {
        self.browser.eval("input('expr').value")
    }

    /// What the browser saves in `folder` under `name`, which it gives a file only once that is whole.
    fn saved(&mut self, folder: &Path, name: &str) -> Option<Vec<u8>> {
        (0..3000).find_map(|_| {
            self.browser.eval("new Promise(done => setTimeout(done, 20))");
            fs::read(folder.join(name)).ok().filter(|bytes| !bytes.is_empty())
        })
    }

    fn choose(&mut self, example: &str) {
        self.browser.eval(&format!(
            "input('example').value = {}; byId('example').dispatchEvent(new Event('input'))",
            json!(example)
        ));
        self.settle();
    }

    fn text(&mut self, selector: &str) -> String {
        self.browser.texts(selector).join(" ")
    }

    fn state_counts(&mut self) -> [usize; 3] {
        ["nfa", "dfa", "min"].map(|stage| self.browser.texts(&format!("#{stage} .state")).len())
    }
}

fn opens_on_an_example(page: &mut Page) {
    page.open("");
    assert_eq!(page.state_counts(), [11, 5, 4]);
    assert_eq!(page.browser.texts(".pending").len(), 0);
    assert_eq!(page.browser.cut_off(), json!([]));
    for example in &page.browser.texts("#example option")[1..] {
        page.choose(example);
        assert_eq!(page.text("#problems"), "", "{example}");
        assert_eq!(page.browser.texts(".stale").len(), 0, "{example}");
    }
}

fn follows_the_keyboard(page: &mut Page) {
    page.open("#expr=");
    assert_eq!(page.text("#problems"), "", "an empty box is no mistake");
    // Past the tabs, the book, the examples, the file, Undo and Redo, to the box.
    page.press(&["Tab"; 7]);
    page.press(&["\"", "😀", "\"", "(", "0", "+", "1"]);
    assert!(page.text("#problems").contains("`(` is never closed"));
    assert_eq!(page.text("#entry mark.error"), "(");
    page.paste("expr", "(0+1)*0");
    page.press(&["1"]);
    assert_eq!((page.state_counts(), page.text("#problems")), ([10, 4, 3], String::new()));

    assert_eq!(page.text("#reading"), "Read as (0 ∪ 1)*01");

    // Past the three signs, the alphabet, the help and the choice of mode, to the word.
    page.press(&["Tab"; 7]);
    page.press(&["1", "0", "1"]);
    page.until("byId('story').textContent == 'Read 101: accepted.'");
    assert_eq!(page.browser.texts("output.accepted").len(), 3);
    page.press(&["Tab", "ArrowLeft"]);
    assert_eq!(page.text("#story"), "Read 10, with 1 to come.");
    page.until("location.hash == '#expr=(0+1)*01&word=101&step=2'");

    page.browser.eval("byId('tab-automata').focus()");
    page.press(&["ArrowRight"; 2]);
    assert!(page.text("#solution h2").contains("Subset construction"));
    page.press(&["End"]);
    assert!(page.text("#code").contains("(State::q1, '1') => State::q2,"));
    page.click("#tuned");
    assert!(page.text("#code").contains("accepts_const"));
}

fn opens_a_link(page: &mut Page) {
    page.open("#expr=(a+b)*%E2%88%A9a*&a*&book=hopcroft&step=0");
    assert_eq!(page.browser.eval("input('expr').value"), "(a+b)*∩a*&a*");
    assert!(page.text("#nfa h2").contains("Hopcroft"));
    assert_eq!(page.browser.texts("#min .state:not(.pending)").len(), 0, "the answer is hidden");
    page.browser.eval("location.hash = '#expr=ab&view=nonsense&book=%'");
    page.until("input('expr').value == 'ab'");
    page.settle();
    assert_eq!(page.state_counts(), [4, 4, 4]);
}

fn compares(page: &mut Page) {
    page.open("#expr=(a+b)*&view=compare&other=a*+b*");
    assert_eq!(page.text("#verdict .rejected, #verdict code"), "Not equivalent ab");
    page.paste("other", "(a*b*)*");
    assert_eq!(page.text("#verdict .accepted"), "Equivalent");
    page.paste("other", "a)");
    assert_eq!(page.text("#compare mark.error"), ")");
}

fn lexes(page: &mut Page) {
    page.open("");
    page.choose("A lexer");
    page.paste("text", "let é = 12");
    assert_eq!(page.text("#tokens tbody span"), "Let Error Operator Number");
    assert_eq!(page.text("#lex mark.error"), "é");
    page.paste("expr", "lexer l {\n  Name = /[a-z]+/;\n  If = \"if\";\n}");
    assert!(page.text("#problems").contains("`If`"), "{}", page.text("#problems"));
    assert!(page.text("#entry mark").contains("If"), "{}", page.text("#entry mark"));
}

fn survives_an_explosion(page: &mut Page) {
    page.open("#expr=(a+b)*a(a+b)^{40}");
    assert!(page.text("#problems").contains("passes the limit of 10,000 states"));
    // This one is replaced while it is still being drawn.
    page.browser.paste("expr", "(a+b)*a(a+b)^{5}");
    page.paste("expr", "a*");
    assert_eq!(page.state_counts(), [3, 2, 1]);
}

fn keeps_text_as_text(page: &mut Page) {
    let markup = "%3Cimg%20src=x%3E%3Cb%3E";
    for view in ["automata", "steps", "words", "compare", "expression", "lex", "rust"] {
        page.open(&format!(
            "#expr=/{markup}/&list={markup}&view={view}&other=/{markup}a/&word={markup}&text={markup}&item={markup}"
        ));
        assert_eq!(page.browser.texts("img, b").len(), 0, "{view}");
        assert!(page.text(&format!("#{view}")).contains("<img src=x><b>"), "{view}");
    }

    // A dropped file, saved as UTF-16.
    page.open("");
    let folder = tempdir().unwrap();
    let automaton = fs::read_to_string(awkward_automaton(folder.path())).unwrap();
    let automaton = format!("\u{FEFF}{automaton}");
    let bytes = Value::from_iter(automaton.encode_utf16().flat_map(u16::to_le_bytes));
    page.browser.eval(&format!(
        "const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from({bytes})], 'awkward.json'));
        document.body.dispatchEvent(new DragEvent('drop', {{ dataTransfer, bubbles: true }}))"
    ));
    page.until("input('expr').value.includes('script')");
    page.settle();
    assert_eq!(page.browser.texts("#dfa .state"), AWKWARD_NAMES);
    page.click("#tab-draw");
    assert_eq!(page.browser.texts("#draw .state"), AWKWARD_NAMES);
    assert_eq!(page.browser.texts("b, body script").len(), 0);
}

fn saves_files(page: &mut Page) {
    page.open("#expr=a*b");
    let folder = tempdir().unwrap();
    let place = json!({ "behavior": "allow", "downloadPath": folder.path() });
    page.browser.call("Page.setDownloadBehavior", place);
    let files: [(usize, &str, &[&str]); 3] = [
        (1, "min.svg", &["draw", "a*b"]),
        (3, "min.pdf", &["draw", "a*b", "--format", "pdf"]),
        (8, "min-table.csv", &["table", "a*b", "--format", "csv"]),
    ];
    for (tabs, name, command) in files {
        page.browser.eval("document.querySelector('#min summary').focus()");
        page.press(&[&["Enter"], &["Tab"].repeat(tabs)[..], &["Enter"]].concat());
        let saved = page.saved(folder.path(), name);
        assert!(saved == Some(attempt(command).stdout), "{name} is not what the command writes");
    }
}

fn tests_words_over_an_alphabet(page: &mut Page) {
    page.open("#expr=&view=words&list=01%0A%0A12");
    page.click("[data-sign='Σ']");
    page.press(&["*", "1"]);
    let advice = page.text("#problems");
    assert!(advice.contains("in the Alphabet box") && !advice.contains("--"), "{advice}");
    page.paste("alphabet", "0, 1");
    assert_eq!(page.text("#problems"), "");
    assert_eq!(
        page.text("#verdicts td"),
        "accepted 01  rejected ε  rejected 12 “2” is not in the alphabet"
    );
    page.click("#tab-expression");
    assert_eq!(page.text("#equivalent"), "(0*1)⁺");

    // A link from a release in which signs needed no quotes.
    page.open("#expr=%CE%A3&view=words&alphabet=ab+&list=+%0Ab");
    assert_eq!(page.text("#verdicts td"), "accepted +  accepted b ");
}

fn loses_no_work(page: &mut Page) {
    page.open("");
    page.paste("expr", "ab*");
    page.choose("A lexer");
    for earlier in ["ab*", "(a+b)*abb"] {
        page.browser.eval("history.back()");
        page.until(&format!("input('expr').value == '{earlier}'"));
    }
    page.paste("expr", "ba*");
    page.choose("Counting modulo six");
    page.click("#undo");
    assert_eq!(page.source(), "ba*");

    page.open("#expr=a*&view=compare");
    page.browser.eval(
        "const chosen = new DataTransfer();
        chosen.items.add(new File(['S -> aS | ε'], 'grammar.txt'));
        input('file').files = chosen.files;
        byId('file').dispatchEvent(new Event('change'))",
    );
    page.until("byId('verdict').textContent.startsWith('Equivalent')");
    assert_eq!(page.source(), "a*");
}

fn fits_a_phone_in_the_dark(page: &mut Page) {
    page.browser.resize(360, 700);
    let features = json!([{ "name": "prefers-color-scheme", "value": "dark" }]);
    page.browser.call("Emulation.setEmulatedMedia", json!({ "features": features }));
    for view in ["automata", "draw", "steps", "words", "compare", "expression", "lex", "rust"] {
        page.open(&format!("#view={view}"));
        assert_eq!(page.browser.eval("document.documentElement.scrollWidth"), 360, "{view}");
    }
    let paper = page.browser.eval("getComputedStyle(document.body).backgroundColor");
    assert_eq!(paper, "rgb(13, 17, 23)");
}
