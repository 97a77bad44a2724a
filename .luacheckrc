std = 'lua51'
max_line_length = 100
self = false

files['native/bridge/windower'] = { globals = { '_addon' }, read_globals = { 'windower' } }
files['native/bridge/ashita'] = { globals = { 'addon' }, read_globals = { 'ashita', 'AshitaCore' } }

-- The stand-in hosts define what the addons use.
files['src/test/resources/dev/visor/game/ffxi/bridge'] = {
  globals = { '_addon', 'windower', 'addon', 'ashita', 'AshitaCore' },
}

-- It replaces parts of the standard libraries.
files['assets/lua/sandbox.lua'] = { globals = { 'coroutine', 'string' } }

-- Signatures without bodies, for the Lua language server.
files['assets/annotations'] = { unused = false, unused_args = false }
