<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="techniques" name="SimAudit Techniques" schema="schema/techniques.exsd"/>
  <extension-point id="formats" name="SimAudit Data Formats" schema="schema/formats.exsd"/>

  <extension id="nature" name="SimAudit" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.simaudit.builder.internal.AuditNature"/>
    </runtime>
    <builder id="org.simaudit.builder.builder"/>
    <content-type id="org.simaudit.builder.plan"/>
  </extension>

  <extension id="builder" name="SimAudit Builder" point="org.eclipse.core.resources.builders">
    <!-- Data outside the workspace make no delta, so a manual build always has to look. -->
    <builder hasNature="true" callOnEmptyDelta="true">
      <run class="org.simaudit.builder.internal.AuditBuilder"/>
    </builder>
  </extension>

  <extension id="problem" name="SimAudit Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="code"/>
    <attribute name="cause"/>
    <attribute name="node"/>
    <attribute name="variable"/>
    <attribute name="plans"/>
    <attribute name="remedies"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="plan" name="SimAudit Plan" base-type="org.eclipse.core.runtime.xml"
        file-extensions="simaudit" default-charset="UTF-8" priority="high"/>
  </extension>

  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.simaudit.builder.internal.BuilderPreferences"/>
  </extension>
</plugin>
