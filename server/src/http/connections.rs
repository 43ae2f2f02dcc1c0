//! Accepts connections, closes those that stall, and sees each request through to its end.

use axum::Router;
use axum::body::Body;
use axum::extract::{ConnectInfo, Request};
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::{Service, service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use prometheus_client::metrics::gauge::Gauge;
use std::net::SocketAddr;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{OwnedSemaphorePermit, Semaphore, watch};
use tokio_io_timeout::TimeoutStream;
use tower_http::timeout::{DeadlineBody, TimeoutBody};

/// A whole body may take this many timeouts: by default, the largest lesson at 26 KB a second.
const TIMEOUTS_FOR_A_BODY: u32 = 20;

pub struct Server {
    pub routes: Router,
    /// How long a client may be silent, or take over a request's headers.
    pub timeout: Duration,
    /// Any more wait to be accepted.
    pub most_connections: u32,
    /// Where to count them.
    pub connections: Gauge,
}

/// A connection counts until it has closed and its last handler has returned.
struct Slot {
    count: Gauge,
    _permit: OwnedSemaphorePermit,
}

impl Slot {
    fn new(count: &Gauge, permit: OwnedSemaphorePermit) -> Arc<Self> {
        count.inc();
        Arc::new(Self { count: count.clone(), _permit: permit })
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.count.dec();
    }
}

impl Server {
    /// Serves until the sender of `stop` is dropped, and then until every request has ended.
    pub async fn run(self, mut listener: TcpListener, mut stop: watch::Receiver<()>) {
        let slots = Arc::new(Semaphore::new(self.most_connections as usize));
        let server = Arc::new(self);
        loop {
            let next = async {
                let permit = slots.clone().acquire_owned().await.expect("it is never closed");
                // axum's `accept` waits out errors, such as a lack of file descriptors.
                (axum::serve::Listener::accept(&mut listener).await, permit)
            };
            let ((stream, peer), permit) = tokio::select! {
                next = next => next,
                _ = stop.changed() => break,
            };
            let slot = Slot::new(&server.connections, permit);
            tokio::spawn(server.clone().converse(stream, peer, slot, stop.clone()));
        }
        drop(listener);
        drop(slots.acquire_many(server.most_connections).await);
    }

    async fn converse(
        self: Arc<Self>,
        stream: TcpStream,
        peer: SocketAddr,
        slot: Arc<Slot>,
        mut stop: watch::Receiver<()>,
    ) {
        let (routes, timeout) = (TowerToHyperService::new(self.routes.clone()), self.timeout);
        let service = service_fn(move |request: Request<Incoming>| {
            let mut request = request.map(|body| {
                let body = TimeoutBody::new(timeout, body);
                Body::new(DeadlineBody::new(timeout * TIMEOUTS_FOR_A_BODY, body))
            });
            request.extensions_mut().insert(ConnectInfo(peer));
            let (handler, slot) = (routes.call(request), slot.clone());
            // hyper drops this future when the client goes. In a task of its own, the handler
            // cannot be stopped between two writes that belong together.
            tokio::spawn(async move {
                let Ok(response) = handler.await;
                drop(slot);
                response
            })
        });
        let mut stream = TimeoutStream::new(stream);
        stream.set_write_timeout(Some(timeout));
        // The time for headers starts as the last response ends, so it closes idle connections too.
        let connection = http1::Builder::new()
            .timer(TokioTimer::new())
            .header_read_timeout(timeout)
            .serve_connection(TokioIo::new(Box::pin(stream)), service);
        let mut connection = pin!(connection);
        tokio::select! {
            _ = &mut connection => return,
            _ = stop.changed() => connection.as_mut().graceful_shutdown(),
        }
        connection.await.ok();
    }
}
