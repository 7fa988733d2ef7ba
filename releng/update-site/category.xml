<?xml version="1.0" encoding="UTF-8"?>
<site>
  <description name="SimAudit">Validation of simulation models against measurements.</description>
  <category-def name="simaudit" label="SimAudit">
    <description>Validation of simulation models against measurements.</description>
  </category-def>
  <feature id="org.simaudit.feature">
    <category name="simaudit"/>
  </feature>

  <!-- The feature does not pin these, so they are installed only in a host that has no suitable copy. -->
  <bundle id="com.fasterxml.jackson.core.jackson-core"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.eclipse.emf.edit"/>
</site>
