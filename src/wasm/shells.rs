//! The methods of `Shell`.

use super::{
    input::Input,
    output::{Output, data, object},
    session::unknown,
    slots::{held, keep, resource, unshared},
};
use crate::base::{Budget, Code, Error, Result};
use crate::shell::{Host, Shell};
use alloc::vec::Vec;
use core::cell::RefCell;
use js_sys::Function;
use wasm_bindgen::{JsCast, JsValue};

held! {
    RefCell<Shell> => "a Shell",
}

/// `js/shell.ts` makes this function. It reads with one argument and writes with two, and throws a
/// message.
struct Files(Function);

impl Files {
    fn call(&self, path: &str, text: Option<&str>) -> Result<JsValue> {
        let outcome = self.0.call2(&JsValue::NULL, &path.into(), &text.output());
        outcome.map_err(|thrown| {
            Error::new(
                Code::File,
                Input::new(thrown, "")
                    .get("message")
                    .string()
                    .unwrap_or_default(),
            )
        })
    }
}

impl Host for Files {
    fn read(&mut self, path: &str) -> Result<Vec<u8>> {
        Input::new(self.call(path, None)?, "files").bytes()
    }

    fn write(&mut self, path: &str, text: &str) -> Result<()> {
        self.call(path, Some(text)).map(drop)
    }
}

pub fn call(method: &str, arguments: &Input, budget: Budget) -> Result<JsValue> {
    if method == "new" {
        return Ok(keep(RefCell::new(Shell::new(Files(
            arguments.at(0).value.unchecked_into(),
        )))));
    }
    let shared = resource::<RefCell<Shell>>(&arguments.at(0))?;
    let shell = &mut *unshared(&shared)?;
    shell.set_budget(&budget);
    match method {
        "prompt" => Ok(shell.prompt().output()),
        "run" => {
            let reply = shell.run(&arguments.at(1).text()?);
            Ok(object([
                ("text", reply.text.output()),
                ("warnings", data(&reply.warnings)),
                ("error", reply.error.map(JsValue::from).output()),
                ("quit", shell.has_quit().output()),
            ]))
        }
        _ => Err(unknown(method)),
    }
}
