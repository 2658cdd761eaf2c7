-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.default = {
    meta = {description = "Rewraps a gettext translation as the other gettext tools write it.", url = "https://www.gnu.org/software/gettext/", filetypes = {"po"}},
    command = "msgcat",
    args = {"--force-po", "-"},
    executes_code = false,
    changes = "content",
    side_effect_free = true
}
return ____exports
