; The Windows installer. build_windows.py defines STAGE, VERSION, OUTPUT, COMPRESSOR and NEEDED_MB.
Target amd64-unicode
SetCompressor /SOLID ${COMPRESSOR}
!if "${COMPRESSOR}" == "lzma"
  SetCompressorDictSize 64
!endif
Name "bearing-xl"
BrandingText "bearing-xl ${VERSION}"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off

!include MUI2.nsh
!include FileFunc.nsh
!include LogicLib.nsh
!include move.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\bearing-xl"
!define MENU "$SMPROGRAMS\bearing-xl"
!define PYTHON "$INSTDIR\program\python\python.exe"
!define STEP '"${PYTHON}" -I -X utf8 -m bearing_xl.hosts.setup.windows'
; Exit statuses, for whoever runs it silently.
!define FAILED 2
!define IN_USE 3
!define DISK_FULL 4

InstallDir "$LOCALAPPDATA\Programs\bearing-xl"
InstallDirRegKey HKCU "${ENTRY}" "InstallLocation"

!define MUI_WELCOMEPAGE_TEXT "This adds rolling-bearing functions and a Bearings tab to your Excel, and to LibreOffice Calc if you have it.$\n$\nIt needs no admin rights and no network, and brings its own Python.$\n$\nClose Excel and LibreOffice, then click Next."
!define MUI_FINISHPAGE_TEXT "Start Excel and choose Bearings > Verify, which tries every function in your own Excel.$\n$\nThe manual and the templates are in the Start menu too."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; A silent run shows nothing, so the reason also goes to a file.
!macro Stop STATUS TEXT
  FileOpen $9 "$TEMP\bearing-xl-setup.log" w
  FileWriteUTF16LE /BOM $9 "${TEXT}"
  FileClose $9
  MessageBox MB_OK|MB_ICONEXCLAMATION "${TEXT}" /SD IDOK
  SetErrorLevel ${STATUS}
  Quit
!macroend

!macro RefuseIfHeld FILE
  ${If} ${FileExists} "${FILE}"
    ClearErrors
    FileOpen $0 "${FILE}" a
    ${If} ${Errors}
      !insertmacro Stop ${IN_USE} "Excel or LibreOffice is using bearing-xl. Close it and try again. Nothing was changed."
    ${EndIf}
    FileClose $0
  ${EndIf}
!macroend

!macro RefuseIfInUse
  FindWindow $0 "XLMAIN"
  ${If} $0 <> 0
    !insertmacro Stop ${IN_USE} "Excel is open. Close it and try again. Nothing was changed."
  ${EndIf}
  !insertmacro RefuseIfHeld "$APPDATA\Microsoft\Excel\XLSTART\bearing_xl.xlam"
  !insertmacro RefuseIfHeld "${PYTHON}"
  !insertmacro RefuseIfHeld "$INSTDIR\program\python\pythonw.exe"
!macroend

!macro PutPreviousBack
  RMDir /r "$INSTDIR\program"
  RMDir /r "$INSTDIR\program.incoming"
  ${If} ${FileExists} "$INSTDIR\program.previous\*.*"
    !insertmacro MoveFolder "$INSTDIR\program.previous" "$INSTDIR\program"
  ${EndIf}
!macroend

Function .onInstFailed
  SetOutPath "$TEMP"
  RMDir /r "$INSTDIR\program.incoming"
  !insertmacro Stop ${DISK_FULL} "The files could not be written: is the disk full? Nothing was changed."
FunctionEnd

Section
  !insertmacro RefuseIfInUse
  ${If} ${FileExists} "$INSTDIR\program\*.*"
  ${AndIfNot} ${FileExists} "$INSTDIR\program\licenses\bearing-xl.txt"
    !insertmacro Stop ${FAILED} "$INSTDIR\program is not bearing-xl's. Choose another folder."
  ${EndIf}
  CreateDirectory "$INSTDIR"
  System::Call 'kernel32::GetDiskFreeSpaceExW(w "$INSTDIR", *l .r1, p 0, p 0) i .r2'
  System::Int64Op $1 / 1048576
  Pop $1
  ${If} $2 <> 0
  ${AndIf} $1 < ${NEEDED_MB}
    !insertmacro Stop ${DISK_FULL} "The disk is full: it has $1 MB free, and ${NEEDED_MB} MB are needed. Nothing was changed."
  ${EndIf}

  ; The old version stays until the new one is whole and has set up Excel.
  RMDir /r "$INSTDIR\program.incoming"
  RMDir /r "$INSTDIR\program.previous"
  SetDetailsPrint textonly
  SetOutPath "$INSTDIR\program.incoming"
  File /r "${STAGE}/program/*"
  SetOutPath "$INSTDIR"
  ${If} ${FileExists} "$INSTDIR\program\*.*"
    ClearErrors
    Rename "$INSTDIR\program" "$INSTDIR\program.previous"
    ${If} ${Errors}
      RMDir /r "$INSTDIR\program.incoming"
      !insertmacro Stop ${IN_USE} "Another program is using bearing-xl. Close it and try again. Nothing was changed."
    ${EndIf}
  ${EndIf}
  !insertmacro MoveFolder "$INSTDIR\program.incoming" "$INSTDIR\program"
  ${If} ${Errors}
    !insertmacro PutPreviousBack
    !insertmacro Stop ${FAILED} "The new files could not be moved into place: a virus scanner may be holding them. Try again. Nothing was changed."
  ${EndIf}
  DetailPrint "Setting up Excel and Calc"
  nsExec::ExecToStack '${STEP} install'
  Pop $1
  Pop $2
  ${If} $1 == 3
    MessageBox MB_OK|MB_ICONEXCLAMATION "Excel is set up, but LibreOffice is not. Close it and run this again.$\n$\n$2" /SD IDOK
  ${ElseIf} $1 != 0
    !insertmacro PutPreviousBack
    !insertmacro Stop ${FAILED} "Excel could not be set up, so nothing was changed. $2"
  ${EndIf}
  RMDir /r "$INSTDIR\program.previous"

  ; Templates are read-only, so that a user's work is saved elsewhere. Other files here are never touched.
  SetOutPath "$INSTDIR\templates"
  !include "${STAGE}/install_templates.nsh"
  SetOutPath "$INSTDIR"
  FileOpen $0 "$INSTDIR\bearing-xl.cmd" w
  FileWrite $0 '@"%~dp0program\python\python.exe" -I -m bearing_xl %*$\r$\n'
  FileClose $0
  FileOpen $0 "$INSTDIR\diagnose.cmd" w
  FileWrite $0 '@call "%~dp0bearing-xl.cmd" doctor$\r$\n@pause$\r$\n'
  FileClose $0
  WriteUninstaller "$INSTDIR\uninstall.exe"

  CreateDirectory "${MENU}"
  CreateShortcut "${MENU}\Manual.lnk" "$INSTDIR\program\python\Lib\site-packages\bearing_xl\manual\index.html"
  CreateShortcut "${MENU}\Templates.lnk" "$INSTDIR\templates"
  CreateShortcut "${MENU}\Diagnose.lnk" "$INSTDIR\diagnose.cmd"
  WriteRegStr HKCU "${ENTRY}" "DisplayName" "bearing-xl"
  WriteRegStr HKCU "${ENTRY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" "Publisher" "bearing-xl"
  WriteRegStr HKCU "${ENTRY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" "EstimatedSize" ${NEEDED_MB}000
  WriteRegDWORD HKCU "${ENTRY}" "NoModify" 1
  WriteRegDWORD HKCU "${ENTRY}" "NoRepair" 1
SectionEnd

Section Uninstall
  !insertmacro RefuseIfInUse
  nsExec::ExecToStack '${STEP} uninstall'
  ; Also when its Python is too damaged to run.
  Delete "$APPDATA\Microsoft\Excel\XLSTART\bearing_xl.xlam"
  SetOutPath "$TEMP"
  RMDir /r "$INSTDIR\program"
  RMDir /r "$INSTDIR\program.incoming"
  !include "${STAGE}/remove_templates.nsh"
  RMDir "$INSTDIR\templates"
  Delete "$INSTDIR\bearing-xl.cmd"
  Delete "$INSTDIR\diagnose.cmd"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "${MENU}\Manual.lnk"
  Delete "${MENU}\Templates.lnk"
  Delete "${MENU}\Diagnose.lnk"
  RMDir "${MENU}"
  DeleteRegKey HKCU "${ENTRY}"
SectionEnd
