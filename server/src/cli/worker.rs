//! `cobegin worker`.

use super::service::{Service, Settings, announce, asked_to_stop};
use interpreter::{Message, message};

pub async fn execute(settings: Settings) -> Result<(), Message> {
    let service = Service::start(&settings).await?;
    let asked = asked_to_stop();
    announce(&message!("worker-ready"));
    asked.await;
    service.stop().await;
    Ok(())
}
