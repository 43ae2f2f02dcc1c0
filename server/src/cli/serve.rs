//! `cobegin serve`.

use crate::course::{Course, folders};
use crate::grading::Graders;
use crate::http::{App, router};
use crate::store::Store;
use interpreter::{Message, message};
use std::net::SocketAddr;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;
use tokio::net::TcpListener;
use words::Words;

#[derive(clap::Args)]
pub struct Arguments {
    /// The address to listen on; port 0 takes any free one
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8080")]
    listen: SocketAddr,
    /// The folder for the database
    #[arg(long, value_name = "DIR", default_value = "cobegin-data")]
    data: PathBuf,
    /// A database to use instead, such as sqlite:cobegin.db
    #[arg(long, value_name = "URL")]
    database: Option<String>,
    /// A lesson's folder, or a folder of them, to serve in place of the built-in course
    #[arg(long, value_name = "DIR")]
    lessons: Option<PathBuf>,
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
    let app = open(&arguments, words).await?;
    let store = app.store.clone();
    println!("{}", words.say(&message!("serve-listening", url = format!("http://{address}"))));
    axum::serve(listener, router(app))
        .with_graceful_shutdown(asked_to_stop())
        .await
        .map_err(cannot_listen)?;
    store.close().await;
    Ok(())
}

async fn open(arguments: &Arguments, words: &Words) -> Result<App, Message> {
    let (course, flaws) = Course::of(&folders(arguments.lessons.as_deref())?);
    for flaw in flaws {
        eprintln!("{}", words.say(&message!("lessons-left-out", flaw = flaw)));
    }
    let course = Arc::new(course);
    let store = Store::open(&arguments.data, arguments.database.as_deref()).await?;
    // Two at least, so that one runaway program never holds up everyone.
    let count = std::thread::available_parallelism().map_or(0, usize::from).max(2);
    let graders = Graders::start(store.clone(), course.clone(), count)
        .await
        .map_err(|error| message!("store-failed", reason = error.to_string()))?;
    Ok(App { course, store, graders })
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
