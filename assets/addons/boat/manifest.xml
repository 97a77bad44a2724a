<package>
  <format>1</format>
  <name>boat</name>
  <version>1.0.0</version>
  <type>addon</type>
  <description>Counts down to the boat's next arrival or departure, with its margin of error.</description>
  <game>dfc</game>
</package>
