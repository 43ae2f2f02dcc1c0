//! Clients that stall or ask for nonsense, proxies, and TLS on the way to a server.

use crate::roles::routes;
use crate::school::{Calls, School, text};
use crate::support::{Client, Database, Process, cobegin, eventually};
use crate::trial::*;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use serde_json::json;
use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::Command;
use std::sync::Arc;
use std::time::Duration;

/// All that the server says before it closes the connection.
fn until_closed(mut stream: TcpStream) -> String {
    let mut said = String::new();
    stream.read_to_string(&mut said).unwrap();
    said
}

#[test]
fn a_connection_that_stalls_at_any_stage_is_closed() {
    let database = Database::sqlite();
    let mut server = database.serve(&[LESSONS, "--timeout=1", "--metrics=127.0.0.1:0"]);
    let (client, mut metrics) = (server.client(), Client::new(&server.link_in("Metrics")));
    let body = json!({ "answer": right() }).to_string();
    let post = client.bytes_of("POST", &Client::submissions(COUNT), body.as_bytes());
    let after = |bytes: &[u8]| {
        let mut stream = client.connect();
        stream.write_all(bytes).unwrap();
        stream
    };
    let get = client.bytes_of("GET", "/api/openapi.json", b"");
    let [silent, in_head, in_body, idle] =
        [b"", &post[..30], &post[..post.len() - 1], &get].map(after);
    assert_eq!([silent, in_head].map(until_closed), ["", ""]);
    let refusal = until_closed(in_body);
    assert!(refusal.starts_with("HTTP/1.1 408") && refusal.contains("api-too-slow"), "{refusal}");
    assert!(until_closed(idle).starts_with("HTTP/1.1 200"));

    let mut dripping = after(b"GET /healthz HTTP/1.1\r\nendless: ");
    eventually(|| dripping.write_all(b"x").err());

    // It asks for more than the system's buffers hold, and reads none of it.
    let deaf = after(&get.repeat(300));
    assert_eq!(client.clone().get("/healthz").status, 200);
    eventually(|| metrics.get("").text().contains("cobegin_connections 0\n").then_some(()));
    drop(deaf);
}

fn serve_under(limit: &str, database: &Database, flags: &[&str]) -> Process {
    let mut command = Command::new("sh");
    command.args([
        "-c",
        &format!("ulimit {limit}; exec \"$@\""),
        "sh",
        env!("CARGO_BIN_EXE_cobegin"),
    ]);
    command.args([LESSONS, "--listen=127.0.0.1:0", "--database", &database.url]);
    Process::start(command.args(flags).env("LC_ALL", "C"))
}

#[test]
fn a_low_soft_limit_on_open_files_is_raised() {
    let database = Database::sqlite();
    let server = serve_under("-Sn 64", &database, &["--timeout=600"]);
    let _idle = [(); 100].map(|()| server.client().connect());
    let mut late = server.client().connect();
    late.write_all(b"GET /readyz HTTP/1.1\r\nhost: localhost\r\nconnection: close\r\n\r\n")
        .unwrap();
    assert!(until_closed(late).starts_with("HTTP/1.1 200"));
}

#[test]
fn connections_leave_files_for_grading() {
    let database = Database::sqlite();
    let server = serve_under("-n 200", &database, &["--timeout=600", "--graders=1"]);
    let _idle = [(); 220].map(|()| server.client().connect());
    database.serve(&[LESSONS, "--graders=0"]).client().submit(COUNT, &right());
    let passed = "SELECT COUNT(*) FROM submissions WHERE outcome = 'passed'";
    eventually(|| (database.number(passed) == 1).then_some(()));
}

#[test]
fn every_failure_of_the_api_is_json() {
    let database = Database::sqlite();
    let mut school = School::open(&database);
    let administrator = &mut school.administrator;
    for (method, path, status, id) in [
        ("GET", "/api/submissions/abc", 400, "api-bad-request"),
        ("GET", "/api/submissions/99999999999999999999", 400, "api-bad-request"),
        ("GET", "/api/lessons/%FF", 400, "api-bad-request"),
        ("GET", "/api/lessons?lang=a&lang=b", 400, "api-bad-request"),
        ("POST", "/api/session", 400, "api-bad-request"),
        ("PATCH", "/api/lessons", 405, "api-bad-method"),
        ("DELETE", "/api/openapi.json", 405, "api-bad-method"),
        ("GET", "/api/nothing", 404, "api-no-route"),
        ("POST", "/api/lessons/", 404, "api-no-route"),
        ("GET", "/api", 404, "api-no-route"),
    ] {
        let response = administrator.send(method, path, b"").unwrap();
        assert_eq!(response.json(status)["message"]["id"], id, "{method} {path}");
        assert_eq!(response.headers.contains_key("allow"), status == 405, "{method} {path}");
    }
    for route in routes().filter(|route| route.path.contains('{')) {
        let template = route.template();
        let steps =
            template.split('/').map(|step| if step.starts_with('{') { "%FF" } else { step });
        let path = steps.collect::<Vec<_>>().join("/");
        let id =
            administrator.refusal(route.method, &path["/api/".len()..], serde_json::Value::Null);
        assert!(!id.is_empty());
    }
}

#[test]
fn a_guesser_behind_two_proxies_locks_out_only_their_own_address() {
    let database = Database::sqlite();
    let server = database.serve(&[LESSONS, "--proxy=10.0.0.2"]);
    let guess = |chain: String| {
        let mut client = server.client();
        client.headers.insert("x-forwarded-for", chain);
        text(
            &client.call("POST", "session", &json!({ "username": "ada", "password": "?" })).1["message"]
                ["id"],
        )
    };
    // Neither a new port nor an invented earlier address makes them someone else.
    let own = |n: u8| guess(format!("198.51.100.{n}, 192.0.2.7:{n}, 10.0.0.2"));
    assert!((1..30).map(own).any(|refusal| refusal == "access-too-soon"));
    assert_eq!(guess("192.0.2.8:1, 10.0.0.2".to_owned()), "account-not-recognised");
}

#[test]
fn publishing_trusts_the_authorities_that_the_system_does() {
    let folder = tempfile::tempdir().unwrap();
    let [store, key] = ["certificate.pem", "key.pem"].map(|name| folder.path().join(name));
    let request = "req -x509 -nodes -newkey rsa:2048 -keyout key.pem -out certificate.pem -subj /CN=test \
        -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=critical,CA:FALSE";
    let made = Command::new("openssl").args(request.split(' ')).current_dir(&folder).output();
    assert!(made.expect("OpenSSL is missing: run scripts/install --tests").status.success());
    let certificate = CertificateDer::from_pem_file(&store).unwrap();
    let key = PrivateKeyDer::from_pem_file(key).unwrap();
    #[expect(deprecated, reason = "the server uses ring too")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let config = rustls::ServerConfig::builder_with_provider(provider);
    let config = config.with_safe_default_protocol_versions().unwrap().with_no_client_auth();
    let config = Arc::new(config.with_single_cert(vec![certificate], key).unwrap());
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let server = format!("--server=https://{}", listener.local_addr().unwrap());
    // A stand-in, which refuses whatever gets through to it.
    std::thread::spawn(move || {
        for stream in listener.incoming().take(2).map(Result::unwrap) {
            stream.set_read_timeout(Some(Duration::from_secs(120))).unwrap();
            let connection = rustls::ServerConnection::new(config.clone()).unwrap();
            let mut stream = rustls::StreamOwned::new(connection, stream);
            if stream.read(&mut [0; 4096]).is_ok() {
                stream.write_all(b"HTTP/1.1 418 Teapot\r\ncontent-length: 0\r\n\r\n").unwrap();
                std::io::copy(&mut stream, &mut std::io::sink()).ok();
            }
        }
    });
    let publish = |certificates: &std::path::Path| {
        let folder = LESSONS.trim_start_matches("--lessons=");
        let mut command = cobegin(&["lessons", "publish", folder, &server, "--token=none"]);
        command
            .env("SSL_CERT_FILE", certificates)
            .env("NO_PROXY", "127.0.0.1")
            .env("no_proxy", "127.0.0.1");
        String::from_utf8(command.output().unwrap().stderr).unwrap()
    };
    let (trusted, untrusted) = (publish(&store), publish("/dev/null".as_ref()));
    assert!(trusted.contains("418"), "{trusted}");
    assert!(untrusted.contains("certificate"), "{untrusted}");
}
