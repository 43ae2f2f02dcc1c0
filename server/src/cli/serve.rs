//! `cobegin serve`.

use super::service::{GRACE, Service, Settings, announce, asked_to_stop, listen};
use crate::http::{App, router};
use interpreter::{Message, message};
use std::net::{IpAddr, SocketAddr};
use tokio::sync::oneshot;

#[derive(clap::Args)]
pub struct Arguments {
    /// The address to listen on; port 0 takes any free one
    #[arg(long, env = "COBEGIN_LISTEN", value_name = "ADDRESS", default_value = "127.0.0.1:8080")]
    listen: SocketAddr,
    /// The address of a proxy on another machine, whose X-Forwarded-For is to be believed
    #[arg(long = "proxy", env = "COBEGIN_PROXY", value_name = "IP", value_delimiter = ',')]
    proxies: Vec<IpAddr>,
    #[command(flatten)]
    settings: Settings,
}

pub async fn execute(arguments: Arguments) -> Result<(), Message> {
    let (listener, url) = listen(arguments.listen).await?;
    let service = Service::start(&arguments.settings).await?;
    let app = App {
        library: service.library.clone(),
        store: service.store.clone(),
        graders: service.graders.clone(),
        limits: Default::default(),
        proxies: arguments.proxies.into(),
    };
    let founding = super::users::founding(&service.store, &url).await?;
    let (asked, (stop, stopped)) = (asked_to_stop(), oneshot::channel::<()>());
    let server =
        axum::serve(listener, router(app).into_make_service_with_connect_info::<SocketAddr>());
    let server = server.with_graceful_shutdown(async { stopped.await.unwrap_or_default() });
    let server = tokio::spawn(server.into_future());
    announce(&message!("serve-listening", url = url));
    founding.iter().for_each(announce);
    asked.await;
    drop(stop);
    // Requests in progress are answered, but a stalled client cannot keep the process alive.
    tokio::time::timeout(GRACE, server).await.ok();
    service.stop().await;
    Ok(())
}
