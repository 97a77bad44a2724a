-- Routes and pushes. Java has checked the token, Host and Origin before a request gets here.
local json = require('core.json')
local signals = require('core.signals')
local tasks = require('core.tasks')
local visor = require('core.visor')

local web, routes = {}, {}

local function segments(path)
  local list = {}
  for segment in string.gmatch(path, '[^/]+') do
    list[#list + 1] = segment
  end
  return list
end

local function unescape(text)
  return (string.gsub(text, '%%(%x%x)', function(digits)
    return string.char(tonumber(digits, 16))
  end))
end

local function registering(permission, public)
  return function(method, path, fn)
    visor.need(permission)
    local pattern = segments(visor.expect(path, 'string', 'the path'))
    if not string.find((string.gsub(path, '/%*$', '/')), '^/[^*]*$') then
      error('a path starts with /, and only its last part may be *', 0)
    end
    routes[#routes + 1] = {
      method = string.upper(visor.expect(method, 'string', 'the method')),
      pattern = pattern, public = public, fn = visor.expect(fn, 'function', 'the handler'),
    }
  end
end

web.route = registering('http', nil)
web.public_route = registering('http.public', true)

local function match(pattern, parts)
  local params = {}
  for i, wanted in ipairs(pattern) do
    if wanted == '*' then
      params['*'] = unescape(table.concat(parts, '/', i))
      return params
    elseif parts[i] and string.sub(wanted, 1, 1) == ':' then
      params[string.sub(wanted, 2)] = unescape(parts[i])
    elseif wanted ~= unescape(parts[i] or '') then
      return nil
    end
  end
  return #parts == #pattern and params or nil
end

local function respond(response)
  visor.expect(response, 'table', "a route's result")
  local headers, body = {}, response.body or ''
  if type(body) == 'table' then
    headers['content-type'], body = 'application/json', json.encode(body)
  end
  for name, value in pairs(response.headers or {}) do
    headers[string.lower(name)] = tostring(value)
  end
  visor.ask({ ask = 'respond', status = response.status or 200, headers = headers }, tostring(body))
end

local function refuse(status, why)
  respond({ status = status, body = { error = why } })
end

local function serve(route, request)
  if request.body == '' then
    request.body = nil
  elseif string.find(string.lower(request.headers['content-type'] or ''), 'json') then
    local ok, body = pcall(json.decode, request.body)
    if not ok then
      return refuse(400, body)
    end
    request.body = body
  end
  respond(route.fn(request))
end

signals.on('http', function(request)
  local parts, other_method = segments(request.path), false
  local method = request.method == 'HEAD' and 'GET' or request.method
  for _, route in ipairs(routes) do
    request.params = route.public == request.public and match(route.pattern, parts)
    if request.params and route.method == method then
      return tasks.run(serve, route, request)
    end
    other_method = other_method or request.params
  end
  refuse(other_method and 405 or 404, other_method and 'Method not allowed' or 'Not found')
end)

function web.push(event, data)
  local message = json.encode({ event = visor.expect(event, 'string', 'the event'), data = data })
  local sent, refusal = visor.ask({ ask = 'push' }, message)
  return sent or error(refusal, 0)
end

function web.on_connect(fn)
  signals.addon.on('connect', visor.expect(fn, 'function', 'the handler'))
end

signals.on('connect', function()
  signals.addon.emit('connect')
end)

local ENTITIES = {
  ['&'] = '&amp;', ['<'] = '&lt;', ['>'] = '&gt;', ['"'] = '&quot;', ["'"] = '&#39;',
}

function web.escape(text)
  return (string.gsub(tostring(text), '[&<>"\']', ENTITIES))
end

return web
