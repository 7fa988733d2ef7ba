@echo off
rem Runs SimAudit's command line. JAVA_HOME picks the Java, and JAVA_OPTS is passed to it.
rem Statuses 0, 1 and 3 are verdicts, so whatever goes wrong here is 2.
rem No block is in brackets, because a path such as "Program Files (x86)" would end it.
setlocal EnableExtensions DisableDelayedExpansion
rem A variable of this name would hide the real status.
set "ERRORLEVEL="
set "SIMAUDIT_LIB=%~dp0..\lib"

if defined JAVA_HOME goto javaHome
set "SIMAUDIT_JAVA="
for %%j in (java.exe) do set "SIMAUDIT_JAVA=%%~$PATH:j"
if defined SIMAUDIT_JAVA goto start
>&2 echo simaudit: Java is not on the PATH. Install Java 17 or later, or set JAVA_HOME.
exit /b 2

:javaHome
set "SIMAUDIT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%SIMAUDIT_JAVA%" goto start
>&2 echo simaudit: there is no "%SIMAUDIT_JAVA%". Point JAVA_HOME at Java 17 or later, or unset it.
exit /b 2

:start
rem Java exits with 1 if it is too old or rejects an option, which would read as an invalid model. So try it first.
"%SIMAUDIT_JAVA%" "@%SIMAUDIT_LIB%\jvm.options" %JAVA_OPTS% --dry-run -jar "%SIMAUDIT_LIB%\simaudit.jar" >nul 2>&1
if %ERRORLEVEL% neq 0 goto cannotStart
"%SIMAUDIT_JAVA%" "@%SIMAUDIT_LIB%\jvm.options" %JAVA_OPTS% -jar "%SIMAUDIT_LIB%\simaudit.jar" %*
exit /b %ERRORLEVEL%

:cannotStart
>&2 echo simaudit: "%SIMAUDIT_JAVA%" cannot start SimAudit. Check that it is Java 17 or later, and check JAVA_OPTS. Java says:
"%SIMAUDIT_JAVA%" "@%SIMAUDIT_LIB%\jvm.options" %JAVA_OPTS% --dry-run -jar "%SIMAUDIT_LIB%\simaudit.jar" 1>&2
exit /b 2
