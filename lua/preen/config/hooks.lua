-- Generated from src/ by `make build`. Do not edit.
local ____exports = {}
____exports.hooks = {}
return ____exports
