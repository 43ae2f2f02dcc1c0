//! `cobegin lessons publish`.

use crate::course::{Folder, folders};
use crate::library::origin::{self, Origin};
use crate::library::{archive, edits};
use anstream::println;
use api::ErrorBody;
use api::authoring::{Conclusion, Draft, Errand, Publication, Remark, Shelved};
use indicatif::ProgressBar;
use interpreter::{Message, message};
use lessons::authoring::Flaw;
use serde::de::DeserializeOwned;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;
use ureq::Agent;
use ureq::http::Request;
use words::Words;

const POLL: Duration = Duration::from_millis(200);
const PATIENCE: Duration = Duration::from_secs(300);
/// A draft comes back with all its text.
const REPLY_BYTES: u64 = 8 * lessons::limits::LESSON_BYTES as u64;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  COBEGIN_TOKEN=… cobegin lessons publish counting --server https://cobegin.example.edu"
)]
pub struct Arguments {
    /// A lesson's folder, or a folder of them
    dir: PathBuf,
    /// The server's address
    #[arg(long, env = "COBEGIN_SERVER", value_name = "URL", value_parser = super::web::address)]
    server: String,
    /// An API token from your account page
    #[arg(long, env = "COBEGIN_TOKEN", hide_env_values = true)]
    token: String,
    /// The lesson to update, as in its address, where several of yours have the same id
    #[arg(long, value_name = "ID")]
    lesson: Option<String>,
    /// Replace changes that were made in the browser, or by a co-author
    #[arg(long)]
    force: bool,
    /// An exercise that is to keep its marks, though it now looks like another
    #[arg(long = "same-exercise", value_name = "ID")]
    same_exercises: Vec<String>,
}

pub fn execute(arguments: Arguments) -> ExitCode {
    let words = super::words();
    let agent = super::web::agent(PATIENCE);
    let all_sound = Publisher { arguments, agent, words }.publish_all();
    all_sound.map_or_else(super::refuse, |all_sound| ExitCode::from(u8::from(!all_sound)))
}

struct Publisher<'a> {
    arguments: Arguments,
    agent: Agent,
    words: &'a Words,
}

impl Publisher<'_> {
    fn site(&self) -> &str {
        self.arguments.server.trim_end_matches('/')
    }

    fn ask<T: DeserializeOwned>(
        &self,
        method: &str,
        path: &str,
        media_type: &str,
        body: &[u8],
    ) -> Result<T, Message> {
        let server = self.site();
        let unreachable = |error: ureq::Error| {
            message!("publish-unreachable", server = server, reason = error.to_string())
        };
        let request = Request::builder()
            .method(method)
            .uri(format!("{server}/api/{path}"))
            .header("authorization", format!("Bearer {}", self.arguments.token.trim()))
            .header("content-type", media_type)
            .body(body);
        let response =
            request.map_err(ureq::Error::from).and_then(|request| self.agent.run(request));
        let (head, body) = response.map_err(unreachable)?.into_parts();
        let body = body.into_with_config().limit(REPLY_BYTES).read_to_vec().map_err(unreachable)?;
        let strange = |_| {
            message!("publish-strange-reply", server = server, status = head.status.to_string())
        };
        if head.status.is_success() {
            return serde_json::from_slice(&body).map_err(strange);
        }
        Err(serde_json::from_slice::<ErrorBody>(&body).map_err(strange)?.message)
    }

    fn get<T: DeserializeOwned>(&self, path: &str) -> Result<T, Message> {
        self.ask("GET", path, "application/json", b"")
    }

    fn publish_all(&self) -> Result<bool, Message> {
        let folders = folders(Some(&self.arguments.dir))?;
        let mut slugs: Vec<_> =
            folders.iter().map(|folder| edits::heading(&folder.files).0).collect();
        slugs.sort();
        if let Some(pair) = slugs.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(message!("lessons-same-id", id = &pair[0]));
        }
        if folders.len() > 1 && self.arguments.lesson.is_some() {
            return Err(message!("publish-one-only"));
        }
        folders.iter().try_fold(true, |all_sound, folder| Ok(self.publish(folder)? && all_sound))
    }

    /// The lesson on the server that a folder stands for, if there is one.
    fn counterpart(
        &self,
        folder: &Folder,
        origin: Option<&Origin>,
    ) -> Result<Option<Shelved>, Message> {
        let (mut shelf, slug) =
            (self.get::<Vec<Shelved>>("shelf")?, edits::heading(&folder.files).0);
        if let Some(id) = &self.arguments.lesson {
            let named = shelf.into_iter().find(|it| it.editable && it.id == *id);
            return named.map(Some).ok_or(message!("api-no-lesson"));
        }
        shelf.retain(|lesson| lesson.own && lesson.slug == slug);
        if let Some(exported) =
            shelf.iter().find(|it| origin.is_some_and(|origin| origin.lesson == it.id))
        {
            return Ok(Some(exported.clone()));
        }
        if shelf.len() > 1 {
            let ids: Vec<_> = shelf.into_iter().map(|lesson| lesson.id).collect();
            return Err(message!("publish-ambiguous", id = slug, lessons = ids));
        }
        Ok(shelf.pop())
    }

    fn upload(&self, folder: &Folder) -> Result<Shelved, Message> {
        archive::check(&folder.files)?;
        let origin =
            File::open(Path::new(&folder.name).join(origin::FILE)).ok().and_then(Origin::read);
        let zip = origin::pack("lesson", folder.files.clone(), origin.as_ref())
            .map_err(|it| message!("archive-damaged", reason = it.to_string()))?;
        let Some(lesson) = self.counterpart(folder, origin.as_ref())? else {
            return self.ask("POST", "imports?unique=true", "application/zip", &zip);
        };
        let Shelved { id, revision, title, edited, checks_imports, .. } = lesson;
        if edited && !checks_imports && !self.arguments.force {
            return Err(message!("publish-edited", title = title));
        }
        let changes = if self.arguments.force { "replace" } else { "refuse" };
        let path = format!("shelf/{id}/archive?revision={revision}&changes={changes}");
        match self.ask::<Draft>("PUT", &path, "application/zip", &zip) {
            Err(reason) if reason.id == "import-would-erase" => {
                Err(message!("publish-would-erase", title = title, reason = reason))
            }
            reply => Ok(reply?.lesson),
        }
    }

    fn publish(&self, folder: &Folder) -> Result<bool, Message> {
        let Shelved { id, revision, withdrawn, .. } = self.upload(folder)?;
        let same_exercises = self.arguments.same_exercises.clone();
        let order =
            serde_json::to_vec(&Publication { revision, same_exercises }).unwrap_or_default();
        let mut errand: Errand =
            self.ask("POST", &format!("shelf/{id}/publication"), "application/json", &order)?;
        let bar = ProgressBar::new(errand.total.unsigned_abs());
        while errand.conclusion.is_none() {
            std::thread::sleep(POLL);
            errand = self.get(&format!("errands/{}", errand.id))?;
            bar.set_position(errand.done.unsigned_abs());
        }
        bar.finish_and_clear();
        let (is_sound, news, remarks) = match errand.conclusion {
            Some(Conclusion::Published { version, notes }) => {
                let url = format!("{}/shelf/{id}", self.site());
                (
                    true,
                    message!("publish-done", folder = &folder.name, version = version, url = url),
                    notes,
                )
            }
            Some(Conclusion::Refused { flaws }) => {
                (false, message!("publish-refused", folder = &folder.name), flaws)
            }
            _ => return Err(message!("errand-interrupted")),
        };
        println!("{}", self.words.say(&news));
        let is_in_doubt = remarks.iter().any(|remark| remark.message.id == "publish-id-reused");
        let remarks = remarks
            .into_iter()
            .map(|Remark { file, message }| folder.describe(&Flaw { file, message }));
        let remarks = remarks.chain(is_in_doubt.then_some(message!("publish-same-exercise")));
        for remark in remarks.chain(withdrawn.then_some(message!("publish-withdrawn"))) {
            println!("  {}", self.words.say(&remark));
        }
        Ok(is_sound)
    }
}
