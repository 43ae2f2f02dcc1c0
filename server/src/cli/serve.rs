//! `cobegin serve`.

use interpreter::{Message, message};
use std::net::SocketAddr;
use std::process::ExitCode;
use tokio::net::TcpListener;
use words::Words;

#[derive(clap::Args)]
pub struct Arguments {
    /// The address to listen on; port 0 takes any free one
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8080")]
    listen: SocketAddr,
}

#[tokio::main]
pub async fn execute(arguments: Arguments) -> ExitCode {
    let words = Words::english();
    let Err(problem) = serve(arguments, &words).await else { return ExitCode::SUCCESS };
    eprintln!("{}", words.say(&problem));
    ExitCode::from(super::BAD_INPUT)
}

async fn serve(arguments: Arguments, words: &Words) -> Result<(), Message> {
    let cannot_listen = |error: std::io::Error| {
        let address = arguments.listen.to_string();
        message!("serve-cannot-listen", address = address, reason = error.to_string())
    };
    let listener = TcpListener::bind(arguments.listen).await.map_err(cannot_listen)?;
    let address = listener.local_addr().map_err(cannot_listen)?;
    println!("{}", words.say(&message!("serve-listening", url = format!("http://{address}"))));
    axum::serve(listener, crate::http::router())
        .with_graceful_shutdown(asked_to_stop())
        .await
        .map_err(cannot_listen)
}

/// Resolves on Ctrl-C, or on the SIGTERM that service managers send.
async fn asked_to_stop() {
    #[cfg(unix)]
    let terminated = async {
        use tokio::signal::unix::{SignalKind, signal};
        signal(SignalKind::terminate()).ok()?.recv().await
    };
    #[cfg(not(unix))]
    let terminated = std::future::pending::<Option<()>>();
    tokio::select! {
        Ok(()) = tokio::signal::ctrl_c() => {}
        Some(()) = terminated => {}
        else => std::future::pending().await,
    }
}
