; Installs for this user alone. The records are in another folder, which nothing here names.
; No language has been chosen yet, so our own words are given in both.
!include common.nsh
SetCompressor /SOLID lzma
!include MUI2.nsh
!include WinVer.nsh

!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\StationMaster"
!define UNINSTALLER "Uninstall ${NAME}.exe"
; Exit codes, for a silent run. NSIS itself uses 1 and 2.
!define IN_USE 3
!define NOT_OUR_FOLDER 4
!define OLD_WINDOWS 5

InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${LISTING}" InstallLocation
BrandingText "${NAME} ${VERSION}"
AllowSkipFiles off

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEPAGE_TITLE "${NAME} ${VERSION}"
!define MUI_WELCOMEPAGE_TEXT "This installs Station Master for you. It needs no administrator and no internet. \
  Records from an earlier release are kept.$\r$\n$\r$\n\
  यह आपके लिए स्टेशन मास्टर इंस्टॉल करेगा। एडमिनिस्ट्रेटर या इंटरनेट की जरूरत नहीं है। पिछले संस्करण के रिकॉर्ड बने रहेंगे।"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "${NAME} ${VERSION}"
!define MUI_FINISHPAGE_TEXT "Station Master is now in the Start menu.$\r$\n$\r$\nस्टेशन मास्टर अब Start मेन्यू में है।"
!define MUI_FINISHPAGE_RUN "$INSTDIR\${NAME}.exe"
!define MUI_FINISHPAGE_RUN_TEXT "Open it now / अभी खोलें"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "The program will be removed. Your records are kept.$\r$\n\
  प्रोग्राम हटा दिया जाएगा। आपके रिकॉर्ड बने रहेंगे।"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Hindi

!macro Refuse CODE TEXT
  MessageBox MB_ICONSTOP "${TEXT}" /SD IDOK
  SetErrorLevel ${CODE}
  Quit
!macroend

; Only the folders that we made go, so whatever a user has put beside them stays.
!macro RemoveProgram
  ; Windows lets nobody write to a library that is loaded.
  ${DoWhile} ${FileExists} "$INSTDIR\python\python311.dll"
    ClearErrors
    FileOpen $0 "$INSTDIR\python\python311.dll" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Station Master is open. Close it, then try again.$\n$\n\
        स्टेशन मास्टर खुला है। उसे बंद करें और फिर कोशिश करें।" /SD IDCANCEL IDRETRY`
      SetErrorLevel ${IN_USE}
      Quit
    ${EndIf}
  ${Loop}
  RMDir /r "$INSTDIR\program"
  RMDir /r "$INSTDIR\python"
  RMDir /r "$INSTDIR\licences"
  Delete "$INSTDIR\${NAME}.exe"
  Delete "$INSTDIR\stationmaster.cmd"
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
    !insertmacro Refuse ${OLD_WINDOWS} "Station Master needs Windows 10 or later.$\n$\n\
      स्टेशन मास्टर के लिए Windows 10 या उससे नया संस्करण चाहिए।"
  ${EndIf}
  ${IfNot} ${FileExists} "$INSTDIR\${UNINSTALLER}"
    ${If} ${FileExists} "$INSTDIR\program"
    ${OrIf} ${FileExists} "$INSTDIR\python"
    ${OrIf} ${FileExists} "$INSTDIR\licences"
      !insertmacro Refuse ${NOT_OUR_FOLDER} "$INSTDIR holds files that this installer did not put there. Move them first.$\n$\n\
        $INSTDIR में ऐसी फ़ाइलें हैं जो इस इंस्टॉलर ने नहीं रखीं। पहले उन्हें कहीं और ले जाएं।"
    ${EndIf}
  ${EndIf}
FunctionEnd

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  ; First, so that an install that is cut short is still known to be ours.
  WriteUninstaller "$INSTDIR\${UNINSTALLER}"
  File /r "${BUNDLE}/*"
  CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "$INSTDIR\${NAME}.exe"

  WriteRegStr HKCU "${LISTING}" DisplayName "${NAME}"
  WriteRegStr HKCU "${LISTING}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${LISTING}" DisplayIcon "$INSTDIR\${NAME}.exe"
  WriteRegStr HKCU "${LISTING}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${LISTING}" UninstallString '"$INSTDIR\${UNINSTALLER}"'
  WriteRegStr HKCU "${LISTING}" QuietUninstallString '"$INSTDIR\${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${LISTING}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${LISTING}" NoModify 1
  WriteRegDWORD HKCU "${LISTING}" NoRepair 1
SectionEnd

; An uninstaller takes its own folder for the program's. A copy of it elsewhere must remove nothing there.
Function un.onInit
  ReadRegStr $0 HKCU "${LISTING}" InstallLocation
  ${If} $0 != $INSTDIR
  ${AndIfNot} ${FileExists} "$INSTDIR\${NAME}.exe"
    !insertmacro Refuse ${NOT_OUR_FOLDER} "Station Master is not installed in $INSTDIR.$\n$\n\
      स्टेशन मास्टर $INSTDIR में इंस्टॉल नहीं है।"
  ${EndIf}
FunctionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\${UNINSTALLER}"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\${NAME}.lnk"
  DeleteRegKey HKCU "${LISTING}"
SectionEnd
