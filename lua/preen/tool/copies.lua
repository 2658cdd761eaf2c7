-- Generated from src/ by `make build`. Do not edit.
local ____lualib = require("preen.lualib")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____state = require("preen.config.state")
local settings = ____state.settings
local ____temp_2Dfile = require("preen.process.temp-file")
local temporaryCopy = ____temp_2Dfile.temporaryCopy
local ____markers = require("preen.project.markers")
local markerIn = ____markers.markerIn
local markerPathsIn = ____markers.markerPathsIn
local projectFolders = ____markers.projectFolders
local repositoryRoot = ____markers.repositoryRoot
local ____files = require("preen.util.files")
local isDirectory = ____files.isDirectory
local ____paths = require("preen.util.paths")
local userPath = ____paths.userPath
local ____context = require("preen.tool.context")
local compute = ____context.compute
function ____exports.isConfigured(____bindingPattern0, ____bindingPattern1)
    local config
    config = ____bindingPattern0.default_config
    local dirname
    dirname = ____bindingPattern1.dirname
    local names = config and config.names or ({})
    return #names > 0 and __TS__ArraySome(
        projectFolders(dirname),
        function(____, folder) return markerIn(folder, names) ~= nil end
    )
end
function ____exports.copyInMirror(tool, ctx, text)
    if (tool.temp_dir or settings.temp_dir) ~= nil then
        return nil
    end
    local root = repositoryRoot(ctx.dirname) or vim.fs.dirname(ctx.dirname)
    local configs = __TS__ArrayFlatMap(
        projectFolders(ctx.dirname),
        function(____, folder)
            local ____markerPathsIn_5 = markerPathsIn
            local ____folder_4 = folder
            local ____opt_2 = tool.default_config
            return ____markerPathsIn_5(____folder_4, ____opt_2 and ____opt_2.names or ({}))
        end
    )
    return require("preen.process.mirror").mirroredCopy(ctx.filename, text, root, configs)
end
function ____exports.copyForTool(tool, ctx, text)
    local ____compute_result_6 = compute(tool.real_path, tool, ctx)
    if ____compute_result_6 == nil then
        ____compute_result_6 = tool.tmpfile_format == nil and (____exports.isConfigured(tool, ctx) or not isDirectory(ctx.dirname))
    end
    local needsPath = ____compute_result_6
    local ____temp_7
    if needsPath == false then
        ____temp_7 = nil
    else
        ____temp_7 = ____exports.copyInMirror(tool, ctx, text)
    end
    local mirrored = ____temp_7
    if mirrored ~= nil then
        return mirrored
    end
    local folder = tool.temp_dir or settings.temp_dir
    local ____temporaryCopy_11 = temporaryCopy
    local ____ctx_filename_9 = ctx.filename
    local ____text_10 = text
    local ____temp_8
    if folder == nil then
        ____temp_8 = nil
    else
        ____temp_8 = userPath(folder)
    end
    return ____temporaryCopy_11(____ctx_filename_9, ____text_10, ____temp_8, tool.tmpfile_format)
end
return ____exports
