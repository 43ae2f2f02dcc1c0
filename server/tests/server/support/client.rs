//! One visitor, who keeps cookies.

use super::eventually;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::net::TcpStream;
use std::time::Duration;
use ureq::Agent;
use ureq::http::{HeaderMap, Request};

#[derive(Clone)]
pub struct Client {
    pub url: String,
    pub cookies: BTreeMap<String, String>,
    /// Sent with every request.
    pub headers: BTreeMap<&'static str, String>,
    agent: Agent,
}

#[derive(Debug)]
pub struct Response {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
}

impl Response {
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.body).into_owned()
    }

    /// The body, which must have come with this status.
    #[track_caller]
    pub fn json(&self, status: u16) -> Value {
        assert_eq!(self.status, status, "{}", self.text());
        serde_json::from_slice(&self.body).unwrap()
    }
}

impl Client {
    pub fn new(url: &str) -> Self {
        // A server that refuses a body unread closes the connection, so none is used twice.
        let config = Agent::config_builder()
            .http_status_as_error(false)
            .proxy(None)
            .max_redirects(0)
            .max_idle_connections(0);
        let headers = [("content-type", "application/json".to_owned())].into();
        Self {
            url: url.to_owned(),
            cookies: BTreeMap::new(),
            headers,
            agent: config.build().into(),
        }
    }

    pub fn send(&mut self, method: &str, path: &str, body: &[u8]) -> Result<Response, ureq::Error> {
        let cookies: Vec<_> = self.cookies.iter().map(|it| format!("{}={}", it.0, it.1)).collect();
        let mut request = Request::builder().method(method).uri(format!("{}{path}", self.url));
        for (name, value) in &self.headers {
            request = request.header(*name, value);
        }
        let request = request.header("cookie", cookies.join("; "));
        let response = match method {
            "GET" | "DELETE" if body.is_empty() => self.agent.run(request.body(())?),
            _ => self.agent.run(request.body(body)?),
        };
        let (head, mut body) = response?.into_parts();
        for header in head.headers.get_all("set-cookie") {
            let cookie = cookie::Cookie::parse(header.to_str().unwrap()).unwrap();
            self.cookies.insert(cookie.name().to_owned(), cookie.value().to_owned());
        }
        Ok(Response {
            status: head.status.as_u16(),
            headers: head.headers,
            body: body.with_config().read_to_vec()?,
        })
    }

    /// A connection to the server on which nothing has been sent.
    pub fn connect(&self) -> TcpStream {
        let stream = TcpStream::connect(self.url.trim_start_matches("http://")).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(120))).unwrap();
        stream
    }

    /// What `send` would put on the wire.
    pub fn bytes_of(&self, method: &str, path: &str, body: &[u8]) -> Vec<u8> {
        let cookies: String =
            self.cookies.iter().map(|it| format!("{}={}; ", it.0, it.1)).collect();
        let headers: String =
            self.headers.iter().map(|it| format!("{}: {}\r\n", it.0, it.1)).collect();
        let head = format!(
            "{method} {path} HTTP/1.1\r\nhost: localhost\r\ncookie: {cookies}\r\n\
            {headers}content-length: {}\r\n\r\n",
            body.len()
        );
        [head.as_bytes(), body].concat()
    }

    pub fn get(&mut self, path: &str) -> Response {
        self.send("GET", path, b"").unwrap()
    }

    pub fn post(&mut self, path: &str, body: &Value) -> Response {
        self.send("POST", path, body.to_string().as_bytes()).unwrap()
    }

    /// The path for submissions to `lesson/exercise`.
    pub fn submissions(exercise: &str) -> String {
        format!("/api/lessons/{}/submissions", exercise.replace('/', "/exercises/"))
    }

    /// Gives the submission's id.
    #[track_caller]
    pub fn submit(&mut self, exercise: &str, answer: &Value) -> i64 {
        let response = self.post(&Self::submissions(exercise), &json!({ "answer": answer }));
        response.json(202)["id"].as_i64().unwrap()
    }

    /// The submission, once it has a grade.
    pub fn graded(&mut self, id: i64) -> Value {
        let path = format!("/api/submissions/{id}");
        eventually(|| Some(self.get(&path).json(200)).filter(|it| !it["grade"].is_null()))
    }

    pub fn grade(&mut self, exercise: &str, answer: &Value) -> Value {
        let id = self.submit(exercise, answer);
        self.graded(id)["grade"].take()
    }
}
