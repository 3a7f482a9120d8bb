//! What the server answers, and whom.

use std::convert::Infallible;

use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{self, HeaderMap, HeaderValue};
use hyper::{Method, Request, StatusCode};

use super::workers::Workers;
use super::{PATIENCE, files};
use crate::playground::{LIMITS, MOST_REQUEST, reply_within};

const JSON: &str = "application/json";

type Response = hyper::Response<Full<Bytes>>;

pub(super) struct Site {
    port: u16,
    workers: Workers,
}

impl Site {
    pub fn new(port: u16) -> Self {
        Site { port, workers: Workers::new() }
    }

    pub async fn respond(&self, request: Request<Incoming>) -> Result<Response, Infallible> {
        if !self.is_from_own_page(request.headers()) {
            return Ok(refusal(StatusCode::FORBIDDEN, "the playground answers only its own page"));
        }
        let (method, path) = (request.method(), request.uri().path());
        Ok(match (method, files::get(path)) {
            (&Method::POST, _) if path == "/ask" => self.ask(request).await,
            (&Method::GET | &Method::HEAD, Some((media, file))) => response(media, file),
            (_, None) if path != "/ask" => refusal(StatusCode::NOT_FOUND, "there is no such page"),
            _ => refusal(StatusCode::METHOD_NOT_ALLOWED, "this page does not take that method"),
        })
    }

    /// A page elsewhere can make a browser call here. It gives itself away by its `Origin`, or by
    /// its `Host` if it has pointed its own name at the loopback address.
    fn is_from_own_page(&self, headers: &HeaderMap) -> bool {
        let Some(host) = headers.get(header::HOST).and_then(|host| host.to_str().ok()) else {
            return false;
        };
        let (name, port) = host.split_once(':').unwrap_or((host, "80"));
        let is_loopback = name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost");
        let origin = format!("http://{host}");
        is_loopback
            && port.parse() == Ok(self.port)
            && headers.get_all(header::ORIGIN).iter().all(|given| *given == origin)
    }

    async fn ask(&self, request: Request<Incoming>) -> Response {
        let media = request.headers().get(header::CONTENT_TYPE);
        if !media.is_some_and(|media| media.as_bytes().starts_with(JSON.as_bytes())) {
            return refusal(StatusCode::UNSUPPORTED_MEDIA_TYPE, "a request must be JSON");
        }
        let too_large =
            || refusal(StatusCode::PAYLOAD_TOO_LARGE, "the input passes the playground's limit");
        if request.body().size_hint().lower() > MOST_REQUEST as u64 {
            return too_large();
        }
        let body = Limited::new(request.into_body(), MOST_REQUEST).collect();
        let body = match tokio::time::timeout(PATIENCE, body).await {
            Ok(Ok(body)) => body.to_bytes(),
            Ok(Err(_)) => return too_large(),
            Err(_) => return refusal(StatusCode::REQUEST_TIMEOUT, "the request never ended"),
        };
        match self.workers.run(LIMITS, move |limits| reply_within(&body, limits)).await {
            Some(reply) => response(JSON, reply),
            None => refusal(StatusCode::INTERNAL_SERVER_ERROR, "the compiler failed"),
        }
    }
}

fn response(media: &'static str, body: impl Into<Bytes>) -> Response {
    let mut response = Response::new(Full::new(body.into()));
    let headers = [
        (header::CONTENT_TYPE, media),
        (header::CACHE_CONTROL, "no-store"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::X_FRAME_OPTIONS, "DENY"),
    ];
    response.headers_mut().extend(headers.map(|(name, it)| (name, HeaderValue::from_static(it))));
    response
}

fn refusal(status: StatusCode, reason: &'static str) -> Response {
    let mut response = response("text/plain; charset=utf-8", reason);
    *response.status_mut() = status;
    response
}
