//! The last result of a kind is kept, so that a later call about it need not work it out again.

use crate::failure::Failure;
use std::cell::RefCell;
use std::rc::Rc;

pub struct Last<Key, Value>(RefCell<Option<(Key, Rc<Value>)>>);

impl<Key: Clone + PartialEq, Value> Last<Key, Value> {
    pub const fn new() -> Self {
        Self(RefCell::new(None))
    }

    /// Another key's value is dropped before this one's is made.
    pub fn get(
        &self,
        key: &Key,
        make: impl FnOnce() -> Result<Value, Failure>,
    ) -> Result<Rc<Value>, Failure> {
        let kept = self.0.take().filter(|(known, _)| known == key);
        let value = kept.map_or_else(|| make().map(Rc::new), |(_, value)| Ok(value))?;
        self.0.replace(Some((key.clone(), Rc::clone(&value))));
        Ok(value)
    }
}
