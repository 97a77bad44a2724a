<package>
  <format>1</format>
  <name>triage</name>
  <version>1.0.0</version>
  <type>addon</type>
  <description>Beside each party row: the health that is missing, and the debuffs that can be removed.</description>
</package>
