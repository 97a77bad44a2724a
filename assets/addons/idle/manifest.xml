<package>
  <format>1</format>
  <name>idle</name>
  <version>1.0.0</version>
  <type>addon</type>
  <description>Warns when you have been idle. Can send a keep-alive command, which is off at first.</description>
  <game>dfc</game>
  <permissions>
    <optional>keepalive</optional>
  </permissions>
</package>
