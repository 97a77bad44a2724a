---@meta web

---@class visor.Request
---@field method string
---@field path string
---@field params table<string, string>
---@field query table<string, string>
---@field headers table<string, string> By lower-case name
---@field body any Decoded, if it came as JSON

---@class visor.Response
---@field status integer?
---@field headers table<string, string>?
---@field body string|table? A table goes as JSON

local web = {}

---Below /addons/NAME/api. Needs the permission http.
---@param method string
---@param path string Such as /players/:name or /files/*
---@param handler fun(request: visor.Request): visor.Response
function web.route(method, path, handler) end

---Below /site/NAME. Needs the permission http.public.
---@param method string
---@param path string Such as /players/:name or /files/*
---@param handler fun(request: visor.Request): visor.Response
function web.public_route(method, path, handler) end

---To every open WebSocket. Needs the permission ws.push.
---@param event string
---@param data any
function web.push(event, data) end

---@param handler fun()
function web.on_connect(handler) end

---Makes text safe within HTML.
---@param text any
---@return string
function web.escape(text) end

return web
