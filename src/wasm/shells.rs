//! The methods of `Shell`.

use super::{
    arguments::Text,
    calls::calls,
    input::Input,
    options::Callback,
    output::data_outputs,
    slots::{Kept, Mutable, Shared, held},
};
use crate::base::{Budget, Code, Error, Result, Warning};
use crate::jobs::results;
use crate::shell::{Host, Shell};
use alloc::{string::String, vec::Vec};
use core::cell::RefCell;
use wasm_bindgen::JsValue;

calls! {
    pub const SHELL = "shell", |_context| {
        new(files: Callback) -> Kept<RefCell<Shell>> = Kept(RefCell::new(Shell::new(Files(files))));
        prompt(shell: Shared<Shell>) -> String = shell.borrow()?.prompt();
        run(shell: Shared<Shell>, line: Text) -> Reply = run(&mut *shell.borrow()?, &line.0);
    }
}

held! {
    RefCell<Shell> => "a" "Shell",
}

impl Mutable for Shell {
    fn limit(&mut self, budget: &Budget) {
        self.set_budget(budget);
    }
}

results! {
    /// What a line has done.
    pub struct Reply {
        /// What NuSMV would print on standard output.
        pub text: String,
        /// What it would print on standard error, short of an error.
        pub warnings: Vec<Warning>,
        /// What ended the line, and any script that it began.
        #[ts(type = "CofactorError | null")]
        pub error: Option<Error>,
        /// Whether the line has run `quit`.
        pub quit: bool,
    }
}

data_outputs!(Reply);

fn run(shell: &mut Shell, line: &str) -> Reply {
    let reply = shell.run(line);
    Reply {
        text: reply.text,
        warnings: reply.warnings,
        error: reply.error,
        quit: shell.has_quit(),
    }
}

/// `js/shell/shell.ts` makes this function. It reads with one argument and writes with two, and
/// throws a message.
struct Files(Callback);

impl Files {
    fn call(&self, path: &str, text: Option<&str>) -> Result<JsValue> {
        let Self(Callback(access)) = self;
        let text = text.map_or(JsValue::NULL, JsValue::from);
        let outcome = access.call2(&JsValue::NULL, &path.into(), &text);
        outcome.map_err(|thrown| {
            let message = Input::new(thrown, "").get("message").string();
            Error::new(Code::File, message.unwrap_or_default())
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
