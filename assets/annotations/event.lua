---@meta event

---@alias visor.Event
---| "login" # name
---| "logout" # name
---| "zone" # new, old
---| "party" # its members changed
---| "target" # unit or nil
---| "chat" # {channel, sender, text, time}
---| "hp" # new, old
---| "mp" # new, old
---| "tp" # new, old
---| "status" # new, old
---| "job" # new, old
---| "effect gained" # unit, effect
---| "effect lost" # unit, effect
---| "update" # anything changed
---| "unload" # the last call

local event = {}

---@param name visor.Event
---@param handler function
---@return function handler
function event.on(name, handler) end

---@param name visor.Event
---@param handler function
function event.off(name, handler) end

return event
