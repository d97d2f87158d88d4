@echo off
rem Runs an installed Forecut. It needs Java 17 or newer.
setlocal
rem Without this, cmd would prefer a "java" in the working folder to the one on the PATH.
set "NoDefaultCurrentDirectoryInExePath=1"
set "FORECUT_HOME=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined GUROBI_JAR if defined GUROBI_HOME set "GUROBI_JAR=%GUROBI_HOME%\lib\gurobi.jar"
set "JARS=%FORECUT_HOME%\lib\*"
if defined GUROBI_JAR set "JARS=%JARS%;%GUROBI_JAR%"
rem Gurobi's native libraries are in the bin beside its jar's folder. Java looks for them along the PATH.
if defined GUROBI_JAR for %%j in ("%GUROBI_JAR%") do set "GUROBI_BIN=%%~dpj..\bin"
if defined GUROBI_JAR set "PATH=%GUROBI_BIN%;%PATH%"
set TUNING=
for %%c in (check rank init plan explain) do if "%~1"=="%%c" set TUNING="@%FORECUT_HOME%\conf\short.options"
for %%c in (run simulate open batch anticipate contracts) do if "%~1"=="%%c" set TUNING="@%FORECUT_HOME%\conf\study.options"
"%JAVA%" "@%FORECUT_HOME%\conf\java.options" %TUNING% %JAVA_OPTS% -cp "%JARS%" dev.forecut.app.cli.Main %*
if errorlevel 9009 echo error: Java was not found. Install Java 17 or newer, or correct JAVA_HOME. 1>&2
exit /b %errorlevel%
