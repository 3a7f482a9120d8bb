//! `serve`: the playground, for this computer alone.

mod files;
mod site;
mod workers;

use std::io::{self, IsTerminal};
use std::net::{Ipv4Addr, TcpListener};
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::time::Duration;

use clap::Args;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use kleene_core::diagnostic::{Diagnostic, Result};
use site::Site;
use tokio::sync::Semaphore;

use super::session::Session;
use super::{Answer, Outcome};

/// Tried first, so that links to the playground keep working from one day to the next.
const USUAL_PORT: u16 = 1956;
const MOST_CONNECTIONS: usize = 64;
/// How long a request may take to arrive, and an idle connection may stay open.
const PATIENCE: Duration = Duration::from_secs(10);
/// How long to wait after failing to accept a connection.
const PAUSE: Duration = Duration::from_millis(50);
const MOST_HEADER_BYTES: usize = 32 << 10;
/// As deep as the main thread's, on which every other command runs.
const STACK: usize = 8 << 20;

/// Open the playground in a browser
///
/// It listens on the loopback address only, so no other computer can reach it.
#[derive(Args)]
#[command(after_help = "Examples:\n  kleene serve\n  kleene serve --port 8080 --no-open")]
pub(super) struct Serve {
    /// The port to listen on; 0 for any that is free [default: 1956 if that is free]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Print the address, but do not open a browser
    #[arg(long)]
    no_open: bool,
}

impl Serve {
    pub fn run(self, session: &Session) -> Outcome {
        let failure = |error| Diagnostic::error(format!("cannot serve the playground: {error}"));
        let listener = self.listen()?;
        let port = listener.local_addr().map_err(failure)?.port();
        let address = format!("http://127.0.0.1:{port}/");
        session.write(&format!("The playground is at {address}\n"))?;
        if io::stderr().is_terminal() {
            eprintln!("Press Ctrl-C to stop.");
        }
        if !self.no_open
            && let Err(error) = open_browser(&address)
        {
            let warning = Diagnostic::warning(format!("cannot open a browser: {error}"));
            session.report(&[warning.help("open the address yourself")]);
        }
        let mut runtime = tokio::runtime::Builder::new_current_thread();
        let runtime = runtime.enable_all().thread_stack_size(STACK).build().map_err(failure)?;
        runtime.block_on(serve(listener, Site::new(port))).map_err(failure)?;
        Ok(Answer::Yes)
    }

    fn listen(&self) -> Result<TcpListener> {
        let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let listener = match self.port {
            Some(port) => bind(port),
            None => bind(USUAL_PORT).or_else(|_| bind(0)),
        };
        listener.map_err(|error| {
            let port = self.port.unwrap_or(USUAL_PORT);
            Diagnostic::error(format!("cannot listen on port {port}: {error}"))
                .help("choose another with `--port`, or any free one with `--port 0`")
        })
    }
}

async fn serve(listener: TcpListener, site: Site) -> io::Result<()> {
    listener.set_nonblocking(true)?;
    let listener = tokio::net::TcpListener::from_std(listener)?;
    let (site, places) = (Arc::new(site), Arc::new(Semaphore::new(MOST_CONNECTIONS)));
    while let Ok(place) = Arc::clone(&places).acquire_owned().await {
        // A connection has broken early, or descriptors or buffers have run out. Both pass.
        let Ok((stream, _)) = listener.accept().await else {
            tokio::time::sleep(PAUSE).await;
            continue;
        };
        let site = Arc::clone(&site);
        tokio::spawn(async move {
            // Without this a reply waits for the acknowledgement of its headers.
            _ = stream.set_nodelay(true);
            let mut http = http1::Builder::new();
            http.timer(TokioTimer::new()).header_read_timeout(PATIENCE);
            http.max_buf_size(MOST_HEADER_BYTES);
            let service = service_fn(|request| site.respond(request));
            // A connection that breaks is its browser's concern.
            _ = http.serve_connection(TokioIo::new(stream), service).await;
            drop(place);
        });
    }
    Ok(())
}

fn open_browser(address: &str) -> io::Result<()> {
    let opener = match std::env::consts::OS {
        "macos" => "open",
        "windows" => "explorer",
        _ => "xdg-open",
    };
    let mut command = Command::new(opener);
    command.arg(address).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    let mut child = command.spawn()?;
    std::thread::spawn(move || child.wait());
    Ok(())
}
