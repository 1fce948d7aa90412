; Moves a folder. A virus scanner holds files that were just unpacked, and Windows then refuses to rename their
; folder: so it waits and tries again, and at last copies. The error flag is set if that failed too.
!define /ifndef MOVE_TRIES 20

!macro MoveFolder FROM TO
  ${For} $8 1 ${MOVE_TRIES}
    ClearErrors
    Rename "${FROM}" "${TO}"
    ${IfNot} ${Errors}
      ${ExitFor}
    ${EndIf}
    Sleep 500
  ${Next}
  ${If} $8 > ${MOVE_TRIES}
    CreateDirectory "${TO}"
    CopyFiles /SILENT "${FROM}\*.*" "${TO}"
    ${IfNot} ${Errors}
      ; What cannot be deleted now goes at the next installation.
      RMDir /r "${FROM}"
      ClearErrors
    ${EndIf}
  ${EndIf}
!macroend
