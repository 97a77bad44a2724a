<package>
  <format>1</format>
  <name>timers</name>
  <version>1.0.0</version>
  <type>addon</type>
  <description>Counts down your buffs and debuffs, and warns before one wears off.</description>
</package>
