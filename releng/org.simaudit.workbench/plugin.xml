<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="SimAudit">
      <property name="appName" value="SimAudit"/>
      <property name="windowImages" value="icons/simaudit-16.png,icons/simaudit-32.png,icons/simaudit-48.png,icons/simaudit-128.png,icons/simaudit-256.png"/>
      <property name="aboutImage" value="icons/simaudit-128.png"/>
      <property name="aboutText" value="SimAudit tells whether a simulation model still agrees with the real system.&#10;&#10;Licensed under the Eclipse Public License 2.0."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.simaudit.workbench.perspective" name="SimAudit"
        class="org.simaudit.workbench.internal.AuditPerspective"
        icon="icons/simaudit-16.png"/>
  </extension>

  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.simaudit.workbench.internal.BrowserHelp"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.simaudit.workbench.internal.Startup"/>
  </extension>
</plugin>
