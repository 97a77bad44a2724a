-- A stand-in for the game with a host in it: lua5.1 game.lua HOST ADDON_FOLDER ORDERS_FOLDER
-- It draws frames, and between them runs the files 1.lua, 2.lua and so on as they appear.
local socket = require('socket')

local host_name, addon_folder, orders = ...
local game = { memory = { cursors = {} }, latest = {}, frames = 0 }
package.path = addon_folder .. '/?.lua;' .. package.path
io.stdout:setvbuf('line')

local real_time, skipped = socket.gettime, 0
socket.gettime = function()
  return real_time() + skipped
end

local function bytes(hex)
  return (hex:gsub('..', function(pair) return string.char(tonumber(pair, 16)) end))
end

function game.ran(line)
  print('ran ' .. line:gsub('[\128-\255]', function(c) return ('<%02x>'):format(c:byte()) end))
end

local host = assert(loadfile(arg[0]:gsub('game.lua$', host_name .. '.lua'), nil))(game)

game.deliver = host.packet

function game.load()
  dofile(addon_folder .. '/visor.lua')
end

function game.unload()
  host.unload()
end

function game.skip(seconds)
  skipped = skipped + seconds
end

function game.frame()
  game.frames = game.frames + 1
  host.frame()
end

-- Both hosts hand over a buffer with stale bytes after the packet.
function game.packet(direction, hex, injected, blocked)
  local packet = bytes(hex)
  local id = packet:byte(1) + packet:byte(2) % 2 * 256
  if direction == 'S>C' then
    game.latest[id] = { data = packet, time = game.frames }
  end
  host.packet(direction == 'S>C', id, packet .. ('\170'):rep(16), injected or false,
    blocked or false)
end

function game.play(dump, first, last)
  local previous
  for line in io.lines(dump) do
    local direction, frame, hex = line:match('^(%u>%u) %S+ (%d+) %S+ %d+ (%x+)$')
    if frame and tonumber(frame) >= first and tonumber(frame) <= last then
      if frame ~= previous then
        game.frame()
      end
      previous = frame
      game.packet(direction, hex)
    end
  end
end

-- No frames until the file appears.
function game.freeze(file)
  print('frozen')
  while not io.open(file) do
    socket.sleep(0.01)
  end
end

local number = 1
while true do
  local path = ('%s/%d.lua'):format(orders, number)
  local file = io.open(path)
  if file then
    file:close()
    assert(loadfile(path))(game)
    print('done ' .. number)
    number = number + 1
  end
  game.frame()
  socket.sleep(0.005)
end
