-- Generated from src/ by `make build`. Do not edit.
local ____install = require("preen.compat.install")
local installSearcher = ____install.installSearcher
installSearcher()
local ____exports = require("preen.api")
return ____exports --[[@as preen.Api]]
