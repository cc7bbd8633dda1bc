; "Station Master.exe": starts the desk with no console, and speaks up if Python itself cannot.
!include common.nsh
Icon "${ICON}"
SilentInstall silent

!define TOLD 2 ; as in app/cli/no_console.py: the program has said what went wrong

Section
  StrCpy $1 "$EXEDIR\python\pythonw.exe"
  ${IfNot} ${FileExists} $1
    MessageBox MB_ICONSTOP "$1 is missing. If Station Master came as a ZIP file, extract all of it, then start again.$\n$\n\
      $1 नहीं मिली। यदि स्टेशन मास्टर ZIP फ़ाइल में मिला है, तो उसे पूरा निकालें (Extract All) और फिर चलाएं।"
    SetErrorLevel ${TOLD}
    Quit
  ${EndIf}

  ${GetParameters} $0
  StrCpy $2 "not started"
  ExecWait '"$1" -m app $0' $2
  ${If} $2 == 0
  ${OrIf} $2 == ${TOLD}
    SetErrorLevel $2
    Quit
  ${EndIf}

  StrCpy $3 "$TEMP\stationmaster-errors.log"
  ${GetTime} "" L $R0 $R1 $R2 $R3 $R4 $R5 $R6
  FileOpen $4 $3 a
  FileSeek $4 0 END
  FileWrite $4 "$R2-$R1-$R0 $R4:$R5:$R6 stationmaster ${VERSION}: pythonw.exe ended with the code $2$\r$\n"
  FileClose $4
  MessageBox MB_ICONSTOP "Station Master stopped unexpectedly. If it will not start, install it again. Your records are kept.$\n$\n\
    स्टेशन मास्टर अचानक बंद हो गया। यदि यह न चले, तो इसे दोबारा इंस्टॉल करें। आपके रिकॉर्ड बने रहेंगे।$\n$\n$3 ($2)"
  SetErrorLevel 1
SectionEnd
