-- The connection to Visor. No call here ever waits: all of it runs inside the game's frame.
-- A message is one letter, two bytes of length (low first) and that many bytes.
local socket = require('socket')

local RETRY_SECONDS = 1
local GREETING_SECONDS = 5
local MOST_UNSENT = 1024 * 1024
local READ_SIZE = 4096
local HEADER = 3

local Link = {}
Link.__index = Link

-- `paths` are spellings of the file in which a running Visor leaves its port and two secrets.
-- The listener has opened(), message(kind, body) and closed().
function Link.new(paths, listener)
  return setmetatable({ paths = paths, listener = listener, retry_at = 0 }, Link)
end

local function read_endpoint(paths)
  for _, path in ipairs(paths) do
    local file = io.open(path, 'rb')
    if file then
      local line = file:read(256) or ''
      file:close()
      return line:match('^visor%-bridge1 (%d+) (%x+) (%x+)')
    end
  end
end

function Link:queue(kind, body)
  local size = #body
  self.unsent[#self.unsent + 1] = kind .. string.char(size % 256, math.floor(size / 256)) .. body
  self.unsent_size = self.unsent_size + HEADER + size
end

function Link:dial(now)
  self.retry_at = now + RETRY_SECONDS
  local port, greeting, token = read_endpoint(self.paths)
  local tcp = port and socket.tcp()
  if not tcp then
    return
  end
  tcp:settimeout(0)
  tcp:connect('127.0.0.1', tonumber(port)) -- a failure shows at the first send, or by the deadline
  self.tcp, self.token, self.deadline = tcp, token, now + GREETING_SECONDS
  self.unsent, self.unsent_size, self.received = {}, 0, ''
  self:queue('H', greeting)
end

function Link:close()
  local was_ready = self.ready
  if self.tcp then
    self.tcp:close()
  end
  self.tcp, self.connected, self.ready, self.unsent = nil, false, false, nil
  if was_ready then
    self.listener.closed()
  end
end

-- If Visor stops reading, start afresh: a new connection begins with the whole state.
function Link:send(kind, body)
  if self.ready and self.unsent_size > MOST_UNSENT then
    self:close()
  elseif self.ready then
    self:queue(kind, body)
  end
end

function Link:flush()
  if not self.connected or self.unsent_size == 0 then
    return
  end
  local bytes = table.concat(self.unsent)
  local sent, failure, partly = self.tcp:send(bytes)
  if not sent and failure ~= 'timeout' then
    return self:close()
  end
  local rest = bytes:sub((sent or partly) + 1)
  self.unsent, self.unsent_size = { rest }, #rest
end

-- Anyone can listen on a port. Whoever does not open with the token is told and granted nothing.
function Link:dispatch(kind, body)
  if self.ready then
    self.listener.message(kind, body)
  elseif kind == 'W' and body == self.token then
    self.ready = true
    self.listener.opened()
  else
    self:close()
  end
end

function Link:receive()
  local bytes, failure, partly = self.tcp:receive(READ_SIZE)
  self.received = self.received .. (bytes or partly or '')
  while self.tcp and #self.received >= HEADER do
    local stop = HEADER + self.received:byte(2) + 256 * self.received:byte(3)
    if #self.received < stop then
      break
    end
    local message = self.received:sub(1, stop)
    self.received = self.received:sub(stop + 1)
    self:dispatch(message:sub(1, 1), message:sub(HEADER + 1))
  end
  if failure and failure ~= 'timeout' then
    self:close()
  end
end

-- Connects when it is time, and hands over what has arrived.
function Link:poll(now)
  -- The second test is for a clock that was set back.
  if not self.tcp and (now >= self.retry_at or now < self.retry_at - RETRY_SECONDS) then
    self:dial(now)
  end
  if self.tcp and not self.connected then
    local _, writable = socket.select(nil, { self.tcp }, 0)
    if writable and writable[1] then
      self.connected = true
      self.tcp:setoption('tcp-nodelay', true)
    end
  end
  if self.connected then
    self:receive()
  end
  if self.tcp and not self.ready and now > self.deadline then
    self:close()
  end
end

return Link
