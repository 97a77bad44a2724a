---@meta log

local log = {}

---To the log only.
function log.info(...) end

---Also shown over the game.
function log.warn(...) end

---Also shown over the game.
function log.error(...) end

return log
