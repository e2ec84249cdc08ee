//! Objects and lists with exactly the listed contents (FORM-4).

use super::json::Json;
use crate::claimed::Claimed;
use crate::fault::{Fault, Result, record, require};

/// A function that reads a JSON value as a `T`.
pub trait Reader<T>: Fn(&Json) -> Result<T> {}
impl<T, F: Fn(&Json) -> Result<T>> Reader<T> for F {}

/// The fault for a value of the wrong type, spelling or size.
pub fn expected(what: impl std::fmt::Display, found: &Json) -> Fault {
    let found = found.canonical();
    Fault::new("FORM-4", format!("expected {what}, found {:.60}", String::from_utf8_lossy(&found)))
}

/// The fields of an object that have not been read yet.
pub struct Fields<'a>(Vec<(&'a str, Json)>);

impl Fields<'_> {
    /// Reads a field, which must be there.
    pub fn get<T>(&mut self, name: &str, read: impl Reader<T>) -> Result<T> {
        let place = self.0.iter().position(|(key, _)| *key == name);
        let place = place.ok_or_else(|| Fault::new("FORM-4", format!("`{name}` is missing")))?;
        read(&self.0.remove(place).1).map_err(|fault| fault.within(name))
    }

    /// Reads a field that the checker will recompute.
    pub fn claimed<T>(&mut self, name: &str, read: impl Reader<T>) -> Result<Claimed<T>> {
        self.get(name, read).map(Claimed)
    }
}

/// An object, of which `read` must read every field.
pub fn object<T>(read: impl Fn(&mut Fields) -> Result<T>) -> impl Reader<T> {
    move |json: &Json| {
        let mut fields =
            Fields(json.object().ok_or_else(|| expected("an object", json))?.collect());
        let value = read(&mut fields)?;
        require("FORM-4", fields.0.is_empty(), || {
            format!("unknown field \"{:.60}\"", fields.0[0].0)
        })?;
        Ok(value)
    }
}

/// A list that may be empty.
pub fn any_list<T>(read: impl Reader<T>) -> impl Reader<Vec<T>> {
    move |json: &Json| {
        let items = json.list().ok_or_else(|| expected("a list", json))?;
        let mut values = Vec::with_capacity(items.len());
        for (i, item) in items.enumerate() {
            values.push(record("", i, || read(&item))?);
        }
        Ok(values)
    }
}

/// A list that is not empty.
pub fn list<T>(read: impl Reader<T>) -> impl Reader<Vec<T>> {
    such_that(any_list(read), "a list that is not empty", |items| !items.is_empty())
}

/// A list of exactly N values.
pub fn array<T, const N: usize>(read: impl Reader<T>) -> impl Reader<[T; N]> {
    let read = any_list(read);
    move |json: &Json| read(json)?.try_into().map_err(|_| expected(format!("a list of {N}"), json))
}

/// A value, or null.
pub fn nullable<T>(read: impl Reader<T>) -> impl Reader<Option<T>> {
    move |json: &Json| {
        if json.is_null() { Ok(None) } else { read(json).map(Some) }
    }
}

/// A value if `present`, and otherwise null.
pub fn only_if<T>(present: bool, read: impl Reader<T>) -> impl Reader<Option<T>> {
    move |json: &Json| match json {
        _ if present => read(json).map(Some),
        _ if json.is_null() => Ok(None),
        _ => Err(expected("null", json)),
    }
}

/// A value that passes a test.
pub fn such_that<T>(read: impl Reader<T>, what: &str, test: impl Fn(&T) -> bool) -> impl Reader<T> {
    move |json: &Json| Some(read(json)?).filter(&test).ok_or_else(|| expected(what, json))
}
