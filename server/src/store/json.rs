//! A JSON object in a `TEXT` column, on either engine, with the number of its format.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use sqlx::encode::IsNull;
use sqlx::error::BoxDynError;
use sqlx::{Any, Database, Decode, Encode, Type};

/// New optional fields need no new number. Any other change does, and a way to read the old ones.
const FORMAT: u32 = 1;

pub struct Json<T>(pub T);

#[derive(Serialize)]
struct Labelled<T> {
    format: u32,
    #[serde(flatten)]
    value: T,
}

#[derive(Deserialize)]
struct Label {
    format: u32,
}

impl<T: DeserializeOwned> Json<T> {
    pub fn parse(text: &str) -> Result<T, BoxDynError> {
        match serde_json::from_str::<Label>(text)?.format {
            FORMAT => Ok(serde_json::from_str(text)?),
            other => Err(format!("stored JSON has the unknown format {other}").into()),
        }
    }
}

impl<T> Type<Any> for Json<T> {
    fn type_info() -> <Any as Database>::TypeInfo {
        <String as Type<Any>>::type_info()
    }
}

impl<T: Serialize> Encode<'_, Any> for Json<T> {
    fn encode_by_ref(
        &self,
        arguments: &mut <Any as Database>::ArgumentBuffer,
    ) -> Result<IsNull, BoxDynError> {
        let labelled = Labelled { format: FORMAT, value: &self.0 };
        <String as Encode<Any>>::encode(serde_json::to_string(&labelled)?, arguments)
    }
}

impl<'r, T: DeserializeOwned> Decode<'r, Any> for Json<T> {
    fn decode(value: <Any as Database>::ValueRef<'r>) -> Result<Self, BoxDynError> {
        Self::parse(&<String as Decode<Any>>::decode(value)?).map(Self)
    }
}
