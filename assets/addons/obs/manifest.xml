<package>
  <format>1</format>
  <name>obs</name>
  <version>1.0.0</version>
  <type>addon</type>
  <description>Your party as a web page, for a browser source in OBS.</description>
  <permissions>
    <required>http, ws.push</required>
  </permissions>
</package>
