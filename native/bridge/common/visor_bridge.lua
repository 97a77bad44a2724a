-- What the addon does under either host. A host provides:
--   say(text)     shows a line to the player
--   cursors()     the target's id, the sub-target's id, and whether the chat line is open
--   state()       the player, party, entities and recasts; nil while nobody is in a zone
--   run(line)     runs a line of Shift-JIS as if it were typed
local socket = require('socket')
local json = require('visor_json')
local Link = require('visor_link')
local Recall = require('visor_recall')

local ZONE_IN = 0x00A
local CURSOR_SECONDS = 0.05
local STATE_SECONDS = 1
local STALLED_SECONDS = 0.5
local STATE_PIECE = 60000

local Bridge = {}
Bridge.__index = Bridge

function Bridge.new(host)
  local self = setmetatable({ host = host, recall = Recall.new(), said = {}, ticked = 0 }, Bridge)
  local installed, paths = pcall(require, 'visor_home')
  if not installed then
    host.say('Visor: this copy was not set up. Run: visor bridge install FOLDER')
  end
  self.link = Link.new(installed and paths or {}, {
    opened = function()
      self.state_owed, self.state_tried, self.cursors, self.cursors_read = true, 0, nil, 0
      host.say('Visor: connected.')
    end,
    message = function(kind, body)
      if kind == 'R' then
        self:command(body)
      end
    end,
    closed = function()
      host.say('Visor: disconnected. It connects again by itself.')
    end,
  })
  return self
end

-- A fault must neither reach the host nor fill the chat log. Returns nothing, as Windower takes
-- a result for a changed packet.
function Bridge:guard(method, ...)
  local done, fault = pcall(method, self, ...)
  if not done and not self.said[method] then
    self.said[method] = true
    self.host.say('Visor: please report this fault: ' .. tostring(fault))
  end
end

-- A command that waited out a frozen game is no longer what the player wants.
function Bridge:command(body)
  local serial, deadline, line = body:match('^(%d+) (%d+) (.+)$')
  if not serial then
    return
  end
  local outcome = 'done'
  if line:find('[%z\1-\31]') then
    outcome = 'refused'
  elseif socket.gettime() * 1000 > tonumber(deadline) then
    outcome = 'late'
  elseif select(3, self.host.cursors()) then
    outcome = 'chat-open'
  else
    self.host.run(line)
  end
  self.link:send('D', serial .. ' ' .. outcome)
end

function Bridge:send_state(now)
  local state = self.host.state()
  if state then
    state.packets, state.game_time = self.recall:packets(), self.recall:game_time(now)
    state.weather = state.weather or self.recall.weather
    local text = json.encode(state)
    for from = 1, #text, STATE_PIECE do
      self.link:send(from + STATE_PIECE > #text and 'T' or 't',
        text:sub(from, from + STATE_PIECE - 1))
    end
    self.state_owed, self.cursors = false, nil
  end
end

function Bridge:send_cursors()
  local target, sub_target, chat_open = self.host.cursors()
  local cursors = string.format('%.0f %.0f %d', target, sub_target, chat_open and 1 or 0)
  if cursors ~= self.cursors then
    self.cursors = cursors
    self.link:send('I', cursors)
  end
end

local function tick(self)
  local now = socket.gettime()
  self.ticked = now
  self.link:poll(now)
  if self.link.ready then
    if self.state_owed and math.abs(now - self.state_tried) >= STATE_SECONDS then
      self.state_tried = now
      self:guard(self.send_state, now)
    end
    if not self.cursors or math.abs(now - self.cursors_read) >= CURSOR_SECONDS then
      self.cursors_read = now
      self:guard(self.send_cursors)
    end
  end
  self.link:flush()
end

-- The hosts hand over a buffer that may be longer than the packet.
local function trimmed(data)
  return data:sub(1, math.floor((data:byte(2) or 0) / 2) * 4)
end

local function incoming(self, id, data)
  local now, packet = socket.gettime(), trimmed(data)
  if now - self.ticked > STALLED_SECONDS then
    tick(self) -- a minimised game draws no frames
  end
  self.recall:note(id, packet, now)
  self.link:send('S', packet)
  if id == ZONE_IN then
    self.state_owed, self.cursors = false, nil
  end
end

local function outgoing(self, id, data)
  if id ~= ZONE_IN then -- it holds the account's ticket
    self.link:send('C', trimmed(data))
  end
end

-- Once a frame.
function Bridge:tick()
  self:guard(tick)
end

-- What other addons make up did not come from the server.
function Bridge:incoming(id, data, injected)
  if not injected then
    self:guard(incoming, id, data)
  end
end

-- What other addons block never reaches the server.
function Bridge:outgoing(id, data, blocked)
  if not blocked then
    self:guard(outgoing, id, data)
  end
end

-- For a host that can tell the latest packet of a kind from before the addon was loaded.
function Bridge:remember(latest)
  self:guard(function()
    for _, id in ipairs(Recall.WANTED) do
      local data = latest(id)
      if data then
        self.recall:note(id, trimmed(data), 0)
      end
    end
  end)
end

function Bridge:unload()
  self.link.ready = false -- it will not connect again, so it must not say so
  self.link:close()
end

return Bridge
