//! `cobegin serve`.

use super::service::{GRACE, Service, Settings, announce, asked_to_stop, listen};
use super::{open_files, web};
use crate::http::connections::Server;
use crate::http::{App, router};
use crate::metrics::METRICS;
use crate::store::LessonQuota;
use interpreter::{Message, message};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::time::Duration;
use tokio::sync::watch;

#[derive(clap::Args)]
pub struct Arguments {
    /// The address to listen on; port 0 takes any free one
    #[arg(long, env = "COBEGIN_LISTEN", value_name = "ADDRESS", default_value = "127.0.0.1:8080")]
    listen: SocketAddr,
    /// The address at which people reach the site, for the links that are printed here
    #[arg(long, env = "COBEGIN_URL", value_name = "URL", value_parser = web::address)]
    url: Option<String>,
    /// Close a connection that has been silent for this long
    #[arg(long, env = "COBEGIN_TIMEOUT", value_name = "SECONDS", default_value = "30")]
    timeout: std::num::NonZeroU16,
    /// The address of a proxy on another machine, whose X-Forwarded-For is to be believed
    #[arg(long = "proxy", env = "COBEGIN_PROXY", value_name = "IP", value_delimiter = ',')]
    proxies: Vec<IpAddr>,
    /// The room for one person's lesson drafts and published versions
    #[arg(long, env = "COBEGIN_LESSON_STORAGE", value_name = "MIB", default_value_t = LessonQuota::default().mebibytes)]
    lesson_storage: u32,
    #[command(flatten)]
    settings: Settings,
}

pub async fn execute(arguments: Arguments) -> Result<(), Message> {
    let (listener, url) = listen(arguments.listen).await?;
    let (bound, most_connections) = (listener.local_addr(), open_files::room_for_connections());
    let service = Service::start(&arguments.settings).await?;
    let app = App {
        library: service
            .library
            .clone()
            .with_quota(LessonQuota { mebibytes: arguments.lesson_storage }),
        store: service.store.clone(),
        graders: service.graders.clone(),
        limits: Default::default(),
        proxies: arguments.proxies.into(),
    };
    let stand_in = bound.ok().and_then(loopback_url).filter(|_| arguments.url.is_none());
    let public = arguments.url.as_ref().or(stand_in.as_ref()).unwrap_or(&url);
    let founding = super::users::founding(&service.store, public).await?;
    let (asked, (stop, stopped)) = (asked_to_stop(), watch::channel(()));
    let timeout = Duration::from_secs(arguments.timeout.get().into());
    let connections = METRICS.connections.clone();
    let server = Server { routes: router(app), timeout, most_connections, connections };
    let server = tokio::spawn(server.run(listener, stopped));
    announce(&message!("serve-listening", url = url));
    if let Some(founding) = founding {
        announce(&founding);
        if stand_in.is_some() {
            announce(&message!("serve-local-link"));
        }
    }
    asked.await;
    drop(stop);
    // Requests in progress are answered, but a stalled client cannot keep the process alive.
    tokio::time::timeout(GRACE, server).await.ok();
    service.stop().await;
    Ok(())
}

/// An address such as 0.0.0.0 can be listened on, but not visited.
fn loopback_url(bound: SocketAddr) -> Option<String> {
    let ip: IpAddr =
        if bound.is_ipv4() { Ipv4Addr::LOCALHOST.into() } else { Ipv6Addr::LOCALHOST.into() };
    bound.ip().is_unspecified().then(|| format!("http://{}", SocketAddr::new(ip, bound.port())))
}

#[test]
fn a_link_never_names_the_unspecified_address() {
    let url = |bound: &str| loopback_url(bound.parse().unwrap());
    assert_eq!(url("0.0.0.0:8080").unwrap(), "http://127.0.0.1:8080");
    assert_eq!(url("[::]:80").unwrap(), "http://[::1]:80");
    assert_eq!(url("192.0.2.7:8080"), None);
}
