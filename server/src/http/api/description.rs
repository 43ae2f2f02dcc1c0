//! What the OpenAPI description says once for all routes.

use super::identity::COOKIE;
use api::ErrorBody;
use utoipa::openapi::path::{ParameterBuilder, ParameterIn};
use utoipa::openapi::security::{ApiKey, ApiKeyValue, HttpAuthScheme, HttpBuilder, SecurityScheme};
use utoipa::openapi::{Content, Ref, Required, ResponseBuilder};
use utoipa::{OpenApi, PartialSchema};

#[derive(OpenApi)]
#[openapi(
    info(
        title = "Cobegin",
        description = "Lessons, submissions, accounts, classes and authoring."
    ),
    components(schemas(ErrorBody))
)]
pub struct Description;

const SESSION: &str = "Set by signing in, or by a guest's first submission. Over HTTPS its name \
    starts with `__Host-`. A route's requirement names who may use it: nothing means a guest or an \
    account, then `account`, `instructor`, `teaches` (an instructor of that class), `author` (of \
    that lesson) or `administrator`. An administrator meets them all.";
const TOKEN: &str = "An instructor's API token, from the account page.";

/// Adds the security schemes, each path's parameters and the form of an error.
pub fn complete(description: &mut utoipa::openapi::OpenApi) {
    let components = description.components.get_or_insert_default();
    let cookie = ApiKey::Cookie(ApiKeyValue::with_description(COOKIE, SESSION));
    components.add_security_scheme("session", SecurityScheme::ApiKey(cookie));
    let bearer = HttpBuilder::new().scheme(HttpAuthScheme::Bearer).description(Some(TOKEN));
    components.add_security_scheme("token", SecurityScheme::Http(bearer.build()));
    let error = Content::new(Some(Ref::from_schema_name("ErrorBody")));
    let error =
        ResponseBuilder::new().description("A refusal.").content("application/json", error).build();
    for (path, item) in &mut description.paths.paths {
        let names = path.split('/').filter_map(|step| step.strip_prefix('{')?.strip_suffix('}'));
        let parameters = names.map(|name| {
            let schema = if matches!(name, "lesson" | "exercise" | "digest") {
                String::schema()
            } else {
                i64::schema()
            };
            let parameter = ParameterBuilder::new().name(name).parameter_in(ParameterIn::Path);
            parameter.required(Required::True).schema(Some(schema)).build()
        });
        item.parameters = Some(parameters.collect());
        for operation in
            [&mut item.get, &mut item.post, &mut item.put, &mut item.delete].into_iter().flatten()
        {
            operation.responses.responses.insert("default".to_owned(), error.clone().into());
        }
    }
}
