//! A server's public address, and the client that commands reach it with.

use std::time::Duration;
use ureq::Agent;
use ureq::http::Uri;
use ureq::tls::{Certificate, TlsConfig};

/// Checks an option's value. The result has no slash at its end.
pub fn address(typed: &str) -> Result<String, &'static str> {
    if !["https://", "http://"].iter().any(|scheme| typed.starts_with(scheme)) {
        return Err("it must start with https:// or http://");
    }
    let has_host = typed.parse().is_ok_and(|it: Uri| it.host().is_some_and(|it| !it.is_empty()));
    if !has_host || typed.contains(['?', '#']) {
        return Err("it must look like https://cobegin.example.edu");
    }
    Ok(typed.trim_end_matches('/').to_owned())
}

/// It trusts the system's authorities, which is where a school keeps its own, and Mozilla's, for
/// a system that has none.
pub fn agent(timeout: Duration) -> Agent {
    #[expect(
        deprecated,
        reason = "sqlx brings ring already, and the other provider is a long C build"
    )]
    rustls::crypto::ring::default_provider().install_default().ok();
    let system = rustls_native_certs::load_native_certs().certs;
    let roots = system.iter().chain(webpki_root_certs::TLS_SERVER_ROOT_CERTS);
    let roots = roots.map(|root| Certificate::from_der(root).to_owned());
    let tls = TlsConfig::builder().root_certs(roots.into()).build();
    // No redirects: they would drop the token or the body, and hide the cause.
    let agent = Agent::config_builder().http_status_as_error(false).max_redirects(0);
    agent.tls_config(tls).timeout_global(Some(timeout)).build().into()
}
