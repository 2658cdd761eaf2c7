-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Runs other formatters on the code blocks of a document.", url = "https://github.com/lukas-reineke/cbfmt", install = "cargo install --locked cbfmt", filetypes = {"markdown", "org", "rst"}},
    command = "cbfmt",
    args = {"--write", "--best-effort", "$FILENAME"},
    stdin = false,
    default_config = {flag = "--config", names = {".cbfmt.toml"}},
    executes_code = true,
    changes = "content"
}
return ____exports
