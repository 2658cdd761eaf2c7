-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Makes Perl's imports explicit and removes unused ones.", url = "https://github.com/perl-ide/App-perlimports", filetypes = {"perl"}},
    command = "perlimports",
    args = {"--read-stdin", "--filename", "$FILENAME"},
    default_config = {flag = "--config-file", names = {"perlimports.toml", ".perlimports.toml"}},
    executes_code = true,
    changes = "content"
}
return ____exports
