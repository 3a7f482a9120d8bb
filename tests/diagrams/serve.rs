//! `kleene serve`, spoken to over a socket.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

use crate::tools::{attempt, kleene};

/// A server of the test's own, on a free port.
pub struct Server {
    process: Child,
    /// As `127.0.0.1:1234`.
    pub host: String,
}

impl Server {
    pub fn start() -> Self {
        Server::start_by(Command::new(env!("CARGO_BIN_EXE_kleene")))
    }

    fn start_by(mut kleene: Command) -> Self {
        let mut process = kleene
            .args(["serve", "--port", "0", "--no-open"])
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut line = String::new();
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut line).unwrap();
        let port = line.split_once("http://127.0.0.1:").unwrap().1.trim_end().trim_end_matches('/');
        Server { process, host: format!("127.0.0.1:{port}") }
    }

    /// The status and the body of the response to a request line, headers and a body.
    fn send(&self, line: &str, headers: &str, body: &str) -> (u16, String) {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        let request = format!("{line} HTTP/1.1\r\nConnection: close\r\n{headers}\r\n{body}");
        stream.write_all(request.as_bytes()).unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        (response[9..12].parse().unwrap(), response.split_once("\r\n\r\n").unwrap().1.into())
    }

    fn post(&self, headers: &str, body: &str) -> (u16, String) {
        let (host, length) = (&self.host, body.len());
        self.send(
            "POST /ask",
            &format!("Host: {host}\r\nContent-Length: {length}\r\n{headers}"),
            body,
        )
    }

    fn ask(&self, request: Value) -> Value {
        let (status, body) = self.post(JSON, &request.to_string());
        assert_eq!(status, 200, "{body}");
        serde_json::from_str(&body).unwrap()
    }

    /// The first problem with a request that gets no answer.
    fn refusal(&self, request: Value) -> String {
        let reply = self.ask(request);
        assert!(reply["answer"].is_null(), "{reply}");
        reply["problems"][0]["text"].as_str().unwrap().into()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}

const JSON: &str = "Content-Type: application/json\r\n";
const REQUEST: &str = r#"{"ask": "rust", "source": "a"}"#;

#[test]
fn it_answers_only_its_own_page() {
    let server = Server::start();
    let port = server.host.split_once(':').unwrap().1;
    let for_host = |host: &str| server.send("GET /", &format!("Host: {host}\r\n"), "").0;
    assert_eq!([for_host(&server.host), for_host(&format!("localhost:{port}"))], [200, 200]);
    for host in [&format!("elsewhere.invalid:{port}"), "localhost", "127.0.0.1.invalid", ""] {
        assert_eq!(for_host(host), 403, "{host}");
    }
    assert_eq!(server.send("GET /", "", "").0, 403);

    let from = |origin: &str| server.post(&format!("{JSON}Origin: {origin}\r\n"), REQUEST).0;
    assert_eq!(from(&format!("http://{}", server.host)), 200);
    for origin in ["http://elsewhere.invalid", "null", "http://127.0.0.1"] {
        assert_eq!(from(origin), 403, "{origin}");
    }
    assert_eq!(server.post("Content-Type: text/plain\r\n", REQUEST).0, 415);
}

#[test]
fn it_reads_no_file_that_a_request_names() {
    let server = Server::start();
    let host = format!("Host: {}\r\n", server.host);
    for path in ["/Cargo.toml", "/../Cargo.toml", "/web/page/index.html"] {
        assert_eq!(server.send(&format!("GET {path}"), &host, "").0, 404);
    }
    assert_eq!(server.send("GET /ask", &host, "").0, 405);
    let named = server.ask(json!({ "ask": "run", "source": "LICENSE", "word": "LICENSE" }));
    assert_eq!(named["answer"]["symbols"].as_array().unwrap().len(), 7);
    let path = "fixtures/automata/ends-in-01.fa";
    let reply = server.ask(json!({ "ask": "automata", "source": path }));
    assert!(!reply["answer"]["sections"].to_string().contains("<h2>NFA"), "{reply}");
}

#[test]
fn each_request_is_bounded() {
    let server = Server::start();
    let huge = format!("Host: {}\r\n{JSON}Content-Length: 99999999\r\n", server.host);
    assert_eq!(server.send("POST /ask", &huge, "").0, 413);
    assert!(server.post(JSON, "{").1.contains("cannot read the request"));
    let many_items: String = (0..41).map(|at| format!("pattern p{at} = \"a\";\n")).collect();
    let cases = [
        (json!({ "ask": "automata", "source": "a".repeat(300_000) }), "limit of 262,144 bytes"),
        (json!({ "ask": "automata", "source": "(a+b)*a(a+b)^{30}" }), "limit of 10,000 states"),
        (json!({ "ask": "automata", "source": "(a+b)*a(a+b)^{10}" }), "2,048 states, past"),
        (json!({ "ask": "steps", "source": "(a+b)*a(a+b)^{30}" }), "limit of 10,000 states"),
        (json!({ "ask": "run", "source": "a", "word": "a".repeat(5000) }), "the word passes"),
        (json!({ "ask": "rust", "source": many_items }), "limit of 40 items"),
        (json!({ "ask": "download", "source": "a", "file": "../a.svg" }), "no file named"),
    ];
    for (request, expected) in cases {
        let refusal = server.refusal(request);
        assert!(refusal.contains(expected), "{refusal}");
    }
}

#[test]
fn what_is_too_large_is_left_out_and_the_rest_is_shown() {
    let server = Server::start();
    let shown = |source: &str| {
        let reply = server.ask(json!({ "ask": "automata", "source": source }));
        let sections = reply["answer"]["sections"].as_str().unwrap();
        let counts = ["<svg", "<table"].map(|tag| sections.matches(tag).count());
        (counts, reply["problems"][0]["text"].as_str().unwrap().to_owned())
    };
    let (counts, warning) = shown("(a*)^{50}");
    assert!(counts == [2, 3] && warning.contains("drawing limit of 120"), "{counts:?} {warning}");
    let (counts, warning) = shown("(a*)^{250}");
    assert!(counts == [1, 1] && warning.contains("only the minimal DFA"), "{counts:?} {warning}");
}

#[test]
fn a_download_is_what_the_command_writes() {
    let server = Server::start();
    let files: [(&str, &[&str]); 6] = [
        ("nfa.svg", &["draw", "--stage", "nfa"]),
        ("dfa.png", &["draw", "--stage", "dfa", "--format", "png"]),
        ("min.tex", &["draw", "--format", "tikz"]),
        ("min-table.tex", &["table", "--format", "latex"]),
        ("dfa-table.jff", &["table", "--stage", "dfa", "--format", "jff"]),
        ("steps.md", &["steps", "--format", "markdown"]),
    ];
    for (file, command) in files {
        let reply = server.ask(json!({ "ask": "download", "source": "a*b", "file": file }));
        assert!(
            reply["answer"]["bytes"] == json!(attempt(&[command, &["a*b"]].concat()).stdout),
            "{file}"
        );
    }
    let code = |tuned: bool| {
        server.ask(json!({ "ask": "rust", "source": "a*b", "tuned": tuned }))["answer"]["code"]
            .clone()
    };
    assert_eq!(code(true), kleene(&["rust", "a*b"]).replace("its command line", "the playground"));
    assert_eq!(code(false), kleene(&["rust", "a*b", "--plain"]));
}

#[test]
fn a_port_that_is_taken_is_an_error() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    let output = attempt(&["serve", "--no-open", "--port", &port]);
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8(output.stderr).unwrap().contains(&format!("listen on port {port}")));
}

#[test]
#[cfg(unix)]
fn it_outlasts_a_shortage_of_descriptors() {
    let mut shell = Command::new("sh");
    shell.args(["-c", r#"ulimit -n 24 && exec "$0" "$@""#, env!("CARGO_BIN_EXE_kleene")]);
    let server = Server::start_by(shell);
    // The server keeps each connection open, so it cannot accept them all until some are dropped.
    let request = format!("HEAD / HTTP/1.1\r\nHost: {}\r\n\r\n", server.host);
    let crowd = Vec::from_iter((0..40).map(|_| TcpStream::connect(&server.host).unwrap()));
    for mut stream in crowd {
        stream.write_all(request.as_bytes()).unwrap();
        stream.read_exact(&mut [0; 12]).unwrap();
    }
    assert_eq!(server.post(JSON, REQUEST).0, 200);
}
