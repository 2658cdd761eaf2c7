-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
local ____pattern = require("preen.parsers.pattern")
local fromPattern = ____pattern.fromPattern
____exports.default = {
    meta = {description = "Checks a desktop entry against its specification.", url = "https://www.freedesktop.org/wiki/Software/desktop-file-utils/", filetypes = {"desktop"}},
    command = "desktop-file-validate",
    args = {"$FILENAME"},
    stdin = false,
    temp_file = true,
    real_path = true,
    executes_code = false,
    positions = {},
    parser = fromPattern("^(.-): (%l+): (.+)$", {"file", "severity", "message"})
}
return ____exports
