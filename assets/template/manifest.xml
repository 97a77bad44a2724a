<package>
  <format>1</format>
  <name>template</name>
  <version>0.1.0</version>
  <type>addon</type>
  <description>Shows your health in a small window.</description>
  <visor>
    <minVersion>0.1</minVersion>
  </visor>
  <dependencies/>
  <permissions>
    <required></required>
    <optional></optional>
  </permissions>
</package>
