//! Drives headless Chromium through its DevTools protocol, over a pipe.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::tools;

const FLAGS: &str = "--headless --remote-debugging-pipe --disable-gpu --disable-quic --no-first-run \
    --disable-background-networking --disable-component-update --disable-sync";
const PATIENCE: Duration = Duration::from_secs(120);

/// A place in the window.
pub type Pixel = [f64; 2];

#[derive(Clone, Copy, PartialEq)]
pub enum Pointer {
    Mouse,
    Finger,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Down,
    Move,
    Up,
}

pub struct Browser {
    process: Child,
    messages: Receiver<Value>,
    session: Option<Value>,
    calls: u64,
    /// Everything that the browser has said unasked.
    events: Vec<Value>,
    _profile: TempDir,
}

impl Browser {
    /// Starts a browser with one blank tab, unless Chromium is absent.
    pub fn start() -> Option<Self> {
        let chromium = tools::find(&["chromium", "chromium-browser", "google-chrome"])?;
        let profile = TempDir::new().unwrap();
        let is_root = profile.path().metadata().unwrap().uid() == 0;
        // Chromium reads descriptor 3 and writes descriptor 4.
        let mut process = Command::new("sh")
            .args(["-c", r#"exec "$@" 3<&0 4>&1 >/dev/null 2>&1"#, "sh", chromium])
            .args(FLAGS.split_whitespace())
            .args(is_root.then_some("--no-sandbox"))
            .arg(format!("--user-data-dir={}", profile.path().display()))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (sender, messages) = mpsc::channel();
        let mut replies =
            BufReader::new(process.stdout.take().unwrap()).split(0).map_while(Result::ok);
        std::thread::spawn(move || {
            replies.try_for_each(|bytes| sender.send(serde_json::from_slice(&bytes).unwrap()))
        });

        let mut browser = Browser {
            process,
            messages,
            session: None,
            calls: 0,
            events: Vec::new(),
            _profile: profile,
        };
        let tab = browser.call("Target.createTarget", json!({ "url": "about:blank" }));
        let attached = browser
            .call("Target.attachToTarget", json!({ "targetId": tab["targetId"], "flatten": true }));
        browser.session = Some(attached["sessionId"].clone());
        for domain in ["Page", "Runtime", "Network"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        Some(browser)
    }

    pub fn call(&mut self, method: &str, params: Value) -> Value {
        self.send(method, params).unwrap();
        loop {
            let message = self.receive();
            if message["id"] == self.calls {
                assert!(message["error"].is_null(), "{method} failed: {message}");
                return message["result"].clone();
            }
            self.events.push(message);
        }
    }

    pub fn open(&mut self, file: &Path) {
        self.visit(&format!("file://{}", file.display()));
    }

    /// Loads a page, which must differ from the open one in more than its fragment.
    pub fn visit(&mut self, url: &str) {
        self.events.clear();
        self.call("Page.navigate", json!({ "url": url }));
        while self.count("Page.loadEventFired") == 0 {
            let event = self.receive();
            self.events.push(event);
        }
    }

    /// How many events of one kind there have been since the page was opened.
    pub fn count(&self, method: &str) -> usize {
        self.events.iter().filter(|event| event["method"] == method).count()
    }

    /// The address of everything that has been asked for since the page was opened.
    pub fn requests(&self) -> Vec<&str> {
        let sent = self.events.iter().filter(|it| it["method"] == "Network.requestWillBeSent");
        sent.filter_map(|event| event["params"]["request"]["url"].as_str()).collect()
    }

    pub fn resize(&mut self, width: u32, height: u32) {
        let is_phone = width < 500;
        let screen =
            json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": is_phone });
        self.call("Emulation.setDeviceMetricsOverride", screen);
        self.call("Emulation.setTouchEmulationEnabled", json!({ "enabled": is_phone }));
    }

    /// Replaces the text of a box, as pasting does.
    pub fn paste(&mut self, id: &str, text: &str) {
        self.eval(&format!(
            "{{ const box = document.getElementById('{id}'); box.focus(); box.select() }}"
        ));
        self.call("Input.insertText", json!({ "text": text }));
    }

    /// The states and arrows that are not wholly on the screen, and whether the page itself scrolls.
    pub fn cut_off(&mut self) -> Value {
        self.eval(include_str!("cut-off.js"))
    }

    /// The value of a JavaScript expression, once it settles.
    pub fn eval(&mut self, expression: &str) -> Value {
        let params =
            json!({ "expression": expression, "returnByValue": true, "awaitPromise": true });
        let reply = self.call("Runtime.evaluate", params);
        assert!(reply["exceptionDetails"].is_null(), "{expression} threw: {reply}");
        reply["result"]["value"].clone()
    }

    /// The text of each element that a selector matches.
    pub fn texts(&mut self, selector: &str) -> Vec<String> {
        let all = format!(
            "[...document.querySelectorAll({})].map(it => it.textContent)",
            json!(selector)
        );
        serde_json::from_value(self.eval(&all)).unwrap()
    }

    /// The middle of the first element that a selector matches, which is scrolled into view.
    pub fn middle(&mut self, selector: &str) -> Pixel {
        let middle = format!(
            "{{ const it = document.querySelector({}); (it.closest('.picture') ?? it).scrollIntoView({{ block: 'nearest' }});
            const box = it.getBoundingClientRect(); [box.x + box.width / 2, box.y + box.height / 2] }}",
            json!(selector)
        );
        serde_json::from_value(self.eval(&middle)).unwrap()
    }

    /// Puts a pointer down, moves it, or lifts it.
    pub fn point(&mut self, pointer: Pointer, phase: Phase, [x, y]: Pixel) {
        if pointer == Pointer::Finger {
            let kind = ["touchStart", "touchMove", "touchEnd"][phase as usize];
            let points = if phase == Phase::Up { json!([]) } else { json!([{ "x": x, "y": y }]) };
            self.call("Input.dispatchTouchEvent", json!({ "type": kind, "touchPoints": points }));
        } else {
            let kind = ["mousePressed", "mouseMoved", "mouseReleased"][phase as usize];
            let event = json!({ "type": kind, "x": x, "y": y, "button": "left", "clickCount": 1 });
            self.call("Input.dispatchMouseEvent", event);
        }
    }

    pub fn tap(&mut self, pointer: Pointer, pixel: Pixel) {
        self.point(pointer, Phase::Down, pixel);
        self.point(pointer, Phase::Up, pixel);
    }

    /// Clicks with the mouse.
    pub fn click(&mut self, selector: &str) {
        let middle = self.middle(selector);
        self.tap(Pointer::Mouse, middle);
    }

    pub fn press(&mut self, key: &str) {
        let (code, text) = match key {
            "Tab" => (9, ""),
            "Enter" => (13, "\r"),
            "Escape" => (27, ""),
            "End" => (35, ""),
            "Home" => (36, ""),
            "ArrowLeft" => (37, ""),
            "ArrowRight" => (39, ""),
            "ArrowDown" => (40, ""),
            "Delete" => (46, ""),
            _ => (0, key),
        };
        for kind in ["keyDown", "keyUp"] {
            let event =
                json!({ "type": kind, "key": key, "windowsVirtualKeyCode": code, "text": text });
            self.call("Input.dispatchKeyEvent", event);
        }
    }

    fn send(&mut self, method: &str, params: Value) -> std::io::Result<()> {
        self.calls += 1;
        let mut request = json!({ "id": self.calls, "method": method, "params": params });
        if let Some(session) = &self.session {
            request["sessionId"] = session.clone();
        }
        self.process.stdin.as_mut().unwrap().write_all(format!("{request}\0").as_bytes())
    }

    fn receive(&mut self) -> Value {
        self.messages.recv_timeout(PATIENCE).expect("Chromium stopped answering")
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        self.session = None;
        self.send("Browser.close", json!({})).ok();
        while self.messages.recv_timeout(Duration::from_secs(5)).is_ok() {}
        self.process.kill().ok();
        self.process.wait().ok();
    }
}
