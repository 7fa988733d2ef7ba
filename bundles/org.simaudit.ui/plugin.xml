<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.simaudit.ui.internal.EarlyStartup"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.simaudit.ui.planEditor" name="SimAudit Plan Editor" default="true"
        extensions="simaudit" class="org.simaudit.ui.internal.editor.PlanEditor"
        icon="icons/plan.png"
        contributorClass="org.simaudit.ui.internal.editor.PlanEditorContributor">
      <contentTypeBinding contentTypeId="org.simaudit.builder.plan"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.simaudit.ui.views" name="SimAudit"/>
    <view id="org.simaudit.ui.auditView" name="Audit" category="org.simaudit.ui.views" icon="icons/audit.png"
        class="org.simaudit.ui.internal.review.AuditView"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.simaudit.ui.wizards" name="SimAudit"/>
    <wizard id="org.simaudit.ui.newPlan" name="SimAudit Plan" category="org.simaudit.ui.wizards"
        icon="icons/new-plan.png" class="org.simaudit.ui.internal.start.NewPlanWizard">
      <description>Draft a plan that compares a simulator's output with measurements.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.simaudit.ui.exports" name="SimAudit"/>
    <wizard id="org.simaudit.ui.exportReport" name="Validation Report" category="org.simaudit.ui.exports"
        icon="icons/export.png" class="org.simaudit.ui.internal.export.ExportWizard">
      <description>Audit plans, and write a record to hand to a client or a result for other tools.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <newWizardShortcut id="org.simaudit.ui.newPlan"/>
      <viewShortcut id="org.simaudit.ui.auditView"/>
      <view id="org.simaudit.ui.auditView" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
          visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.simaudit.ui.preferences" name="SimAudit"
        class="org.simaudit.ui.internal.preferences.AuditPreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.simaudit.builder.problem"
        class="org.simaudit.ui.internal.fixes.QuickFixes"/>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.simaudit.ui.renamePaths" name="Paths in SimAudit plans"
        class="org.simaudit.ui.internal.paths.RenamePaths">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </renameParticipant>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.simaudit.ui.movePaths" name="Paths in SimAudit plans"
        class="org.simaudit.ui.internal.paths.MovePaths">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </moveParticipant>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.simaudit.ui.commands" name="SimAudit"/>
    <command id="org.simaudit.ui.enable" name="Enable SimAudit" categoryId="org.simaudit.ui.commands"
        description="Audit the plans of the selected projects whenever they or their data change"/>
    <command id="org.simaudit.ui.disable" name="Disable SimAudit" categoryId="org.simaudit.ui.commands"
        description="Stop auditing the plans of the selected projects, and remove their markers"/>
    <command id="org.simaudit.ui.fit" name="Fit Distributions" categoryId="org.simaudit.ui.commands"
        description="Rank the distributions that a column of a data file could be drawn from"/>
    <command id="org.simaudit.ui.compare" name="Compare as System and Model" categoryId="org.simaudit.ui.commands"
        description="Compare measurements with a simulator's output, without a plan"/>
    <command id="org.simaudit.ui.export" name="Export Validation Report" categoryId="org.simaudit.ui.commands"
        description="Audit plans, and write the result to a file"/>
    <command id="org.simaudit.ui.manual" name="SimAudit Manual" categoryId="org.simaudit.ui.commands"
        description="Open the manual" defaultHandler="org.simaudit.ui.internal.help.ManualHandler"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.simaudit.ui.canCompare">
      <with variable="selection">
        <count value="2"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource"/>
        </iterate>
      </with>
    </definition>
    <definition id="org.simaudit.ui.canFit">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <or>
              <test property="org.eclipse.core.resources.name" value="*.csv"/>
              <test property="org.eclipse.core.resources.name" value="*.tsv"/>
              <test property="org.eclipse.core.resources.name" value="*.txt"/>
              <test property="org.eclipse.core.resources.name" value="*.dat"/>
              <test property="org.eclipse.core.resources.name" value="*.log"/>
              <test property="org.eclipse.core.resources.name" value="*.jsonl"/>
              <test property="org.eclipse.core.resources.name" value="*.xlsx"/>
              <test property="org.eclipse.core.resources.name" value="*.vec"/>
              <test property="org.eclipse.core.resources.name" value="*.mat"/>
              <test property="org.eclipse.core.resources.name" value="*.gz"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.simaudit.ui.canEnable">
      <with variable="selection">
        <iterate operator="or" ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IProject">
            <test property="org.eclipse.core.resources.open"/>
            <not>
              <test property="org.eclipse.core.resources.projectNature" value="org.simaudit.builder.nature"/>
            </not>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.simaudit.ui.canDisable">
      <with variable="selection">
        <iterate operator="or" ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IProject">
            <test property="org.eclipse.core.resources.projectNature" value="org.simaudit.builder.nature"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.simaudit.ui.compare" class="org.simaudit.ui.internal.start.CompareHandler">
      <enabledWhen>
        <reference definitionId="org.simaudit.ui.canCompare"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.simaudit.ui.fit" class="org.simaudit.ui.internal.fit.FitHandler">
      <enabledWhen>
        <reference definitionId="org.simaudit.ui.canFit"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.simaudit.ui.export" class="org.simaudit.ui.internal.export.ExportHandler"/>
    <handler commandId="org.simaudit.ui.enable" class="org.simaudit.ui.internal.nature.NatureHandler"/>
    <handler commandId="org.simaudit.ui.disable" class="org.simaudit.ui.internal.nature.NatureHandler"/>
  </extension>

  <extension point="org.eclipse.help.toc">
    <toc file="help/toc.xml" primary="true"/>
  </extension>

  <extension point="org.eclipse.help.contexts">
    <contexts file="contexts.xml"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=helpStart">
      <command commandId="org.simaudit.ui.manual" mnemonic="M"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.simaudit.ui.fit" label="Fit Distributions...">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.simaudit.ui.canFit"/>
        </visibleWhen>
      </command>
      <command commandId="org.simaudit.ui.export" label="Export Validation Report..." icon="icons/export.png">
        <visibleWhen checkEnabled="false">
          <with variable="selection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IFile">
                <test property="org.eclipse.core.resources.name" value="*.simaudit"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.simaudit.ui.compare" icon="icons/compare.png">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.simaudit.ui.canCompare"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.simaudit.ui.enable">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.simaudit.ui.canEnable"/>
        </visibleWhen>
      </command>
      <command commandId="org.simaudit.ui.disable">
        <visibleWhen checkEnabled="false">
          <reference definitionId="org.simaudit.ui.canDisable"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
