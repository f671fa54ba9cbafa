//! Who is acting, as the audit trail names them.

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Actor {
    user: String,
    program: String,
}

impl Actor {
    /// Whoever has this program open, as the operating system names them.
    pub fn system_user() -> Actor {
        let named = ["USERNAME", "USER", "LOGNAME"].map(std::env::var_os);
        let home = || Some(dirs::home_dir()?.file_name()?.to_owned());
        let name = named.into_iter().flatten().find(|name| !name.is_empty());
        let path = std::env::current_exe().unwrap_or_default();
        Actor {
            user: one_line(name.or_else(home).unwrap_or_default().display()),
            program: one_line(path.file_stem().unwrap_or_default().display()),
        }
    }

    /// Someone else who acts through the same program.
    pub fn on_behalf_of(&self, user: &str) -> Actor {
        Actor {
            user: one_line(user),
            program: self.program.clone(),
        }
    }

    pub fn user(&self) -> &str {
        &self.user
    }

    pub fn program(&self) -> &str {
        &self.program
    }
}

/// The audit chain hashes an entry's fields joined by line breaks.
fn one_line(text: impl ToString) -> String {
    text.to_string().replace(char::is_control, " ")
}
