---@meta timer

---@class visor.Timer
---@field cancel fun(self: visor.Timer)

local timer = {}

---@param seconds number
---@param handler fun()
---@return visor.Timer
function timer.after(seconds, handler) end

---@param seconds number
---@param handler fun()
---@return visor.Timer
function timer.every(seconds, handler) end

---Pauses the calling handler. Not inside pcall or a required file.
---@param seconds number
function timer.sleep(seconds) end

---@return number seconds Since the addon loaded
function timer.clock() end

return timer
