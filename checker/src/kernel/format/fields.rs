//! Objects and lists with exactly the listed contents (FORM-4).

use crate::kernel::{Fault, Json, Result, record};
use std::fmt;

/// A function that reads a JSON value as a `T`.
pub trait Reader<T>: Fn(&Json) -> Result<T> {}
impl<T, F: Fn(&Json) -> Result<T>> Reader<T> for F {}

/// The fault for a value of the wrong type, spelling or size.
pub fn expected(what: impl fmt::Display, found: &Json) -> Fault {
    Fault::new("FORM-4", format!("expected {what}, found {:.60}", found.canonical()))
}

/// The fields of an object that have not been read yet.
pub struct Fields<'a>(Vec<&'a (String, Json)>);

impl<'a> Fields<'a> {
    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|(key, _)| key == name)
    }

    pub fn take(&mut self, name: &str) -> Option<&'a Json> {
        let place = self.0.iter().position(|(key, _)| key == name)?;
        Some(&self.0.remove(place).1)
    }

    /// Reads a field, which must be there.
    pub fn get<T>(&mut self, name: &str, read: impl Reader<T>) -> Result<T> {
        match self.take(name) {
            Some(json) => read(json).map_err(|fault| fault.within(name)),
            None => Err(Fault::new("FORM-4", format!("`{name}` is missing"))),
        }
    }
}

/// An object, of which `read` must read every field.
pub fn object<T>(read: impl Fn(&mut Fields) -> Result<T>) -> impl Reader<T> {
    move |json: &Json| {
        let Json::Object(all) = json else { return Err(expected("an object", json)) };
        let mut left = Fields(all.iter().collect());
        let value = read(&mut left)?;
        match left.0.first() {
            Some((name, _)) => Err(Fault::new("FORM-4", format!("unknown field \"{name:.60}\""))),
            None => Ok(value),
        }
    }
}

/// A list that may be empty.
pub fn any_list<T>(read: impl Reader<T>) -> impl Reader<Vec<T>> {
    move |json: &Json| {
        let Json::List(items) = json else { return Err(expected("a list", json)) };
        items.iter().enumerate().map(|(i, item)| record("", i, read(item))).collect()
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
    move |json: &Json| if let Json::Null = json { Ok(None) } else { read(json).map(Some) }
}

/// A value that passes a test.
pub fn such_that<T>(read: impl Reader<T>, what: &str, test: impl Fn(&T) -> bool) -> impl Reader<T> {
    move |json: &Json| {
        let value = read(json)?;
        if test(&value) { Ok(value) } else { Err(expected(what, json)) }
    }
}

/// A value if `present`, and otherwise null.
pub fn only_if<T>(present: bool, read: impl Reader<T>) -> impl Reader<Option<T>> {
    move |json: &Json| match json {
        _ if present => read(json).map(Some),
        Json::Null => Ok(None),
        _ => Err(expected("null", json)),
    }
}

/// A list of at most so many entries.
pub fn short_list<T>(most: usize, read: impl Reader<Vec<T>>) -> impl Reader<Vec<T>> {
    move |json: &Json| match read(json)? {
        items if items.len() <= most => Ok(items),
        _ => Err(expected(format!("a list of at most {most}"), json)),
    }
}
