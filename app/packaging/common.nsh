; What the installer and the launcher share. windows.py defines OUT, ICON and VERSION.
; 64-bit, like the Python within: a 32-bit Windows refuses it at once, and not after installing.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
ManifestSupportedOS Win10

!define NAME "Station Master"
Name "${NAME}"
OutFile "${OUT}"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "${NAME}"
VIAddVersionKey /LANG=0 FileDescription "${NAME}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "MIT licence"

!include FileFunc.nsh
!include LogicLib.nsh
