Option Explicit
Option Private Module

' Carries one call from a wrapper to Python, and its result back. values.py is the other end.

Private Const UDF_MODULE As String = "bearing_xl.hosts.excel.udfs"
Private Const RETRY_SECONDS As Long = 60
Public Const USER_INTERRUPT As Long = 18

Private pythonServer As Object
Private failureText As String
Private failureTime As Date
Private userWasTold As Boolean

Public Function CallBearingXl(ByVal functionName As String, ByVal givenArguments As Variant) As Variant
    Dim packedCall() As Variant, pythonReply As Variant, argumentIndex As Long, lastRow As Long

    On Error GoTo Unreadable
    ReDim packedCall(0 To UBound(givenArguments) + 1)
    packedCall(0) = functionName
    lastRow = 1
    For argumentIndex = 0 To UBound(givenArguments)
        NoteLastRow lastRow, givenArguments(argumentIndex)
    Next argumentIndex
    For argumentIndex = 0 To UBound(givenArguments)
        packedCall(argumentIndex + 1) = PlainValue(lastRow, givenArguments(argumentIndex))
    Next argumentIndex

    If AskPython("calculate", packedCall, pythonReply) Then
        CallBearingXl = pythonReply
    Else
        CallBearingXl = NoAnswer(functionName)
    End If
    Exit Function
Unreadable:
    CallBearingXl = CVErr(xlErrValue)
End Function

Public Function AskPython(ByVal udfName As String, ByVal packedCall As Variant, ByRef pythonReply As Variant) As Boolean
    Dim attempt As Long

    ' Python may have been ended since the last call: the second attempt starts it again.
    For attempt = 1 To 2
        If Not Connected() Then Exit Function
        If Answered(udfName, packedCall, pythonReply) Then
            pythonReply = Untagged(pythonReply)
            AskPython = True
            Exit Function
        End If
        ' It is still there, and another would fail alike.
        If Not pythonServer Is Nothing Then Exit Function
    Next attempt
    failureTime = Now
End Function

Private Function IsWholeColumn(ByVal givenRange As Variant) As Boolean
    IsWholeColumn = givenRange.Rows.Count = givenRange.Worksheet.Rows.Count
End Function

' All whole columns of a call are cut at the same row, so that they still match in size: the last that one of
' them fills. The sheet's used range would not do, since the call's own spill lengthens it.
Private Sub NoteLastRow(ByRef lastRow As Long, Optional ByVal givenArgument As Variant)
    Dim usedCells As Variant, cellValues As Variant, rowIndex As Long, columnIndex As Long

    If Not IsObject(givenArgument) Then Exit Sub
    If givenArgument.Areas.Count > 1 Or Not IsWholeColumn(givenArgument) Then Exit Sub
    Set usedCells = givenArgument.Worksheet.UsedRange
    rowIndex = usedCells.Row + usedCells.Rows.Count - 1
    If rowIndex <= lastRow Then Exit Sub
    cellValues = givenArgument.Resize(rowIndex).Value2
    Do While rowIndex > lastRow
        For columnIndex = 1 To UBound(cellValues, 2)
            If Not IsEmpty(cellValues(rowIndex, columnIndex)) Then lastRow = rowIndex
        Next columnIndex
        rowIndex = rowIndex - 1
    Loop
End Sub

Private Function PlainValue(ByVal lastRow As Long, Optional ByVal givenArgument As Variant) As Variant
    If IsObject(givenArgument) Then
        If givenArgument.Areas.Count > 1 Then
            ' Value2 of (A1:A3,C1:C3) is the first area alone, which would be a wrong result.
            PlainValue = CVErr(xlErrValue)
        ElseIf IsWholeColumn(givenArgument) Then
            PlainValue = givenArgument.Resize(lastRow).Value2
        Else
            ' Not Value, which rounds a cell formatted as currency and turns one formatted as a date into a date.
            PlainValue = givenArgument.Value2
        End If
    ElseIf IsMissing(givenArgument) Then
        PlainValue = Empty
    Else
        PlainValue = givenArgument
    End If
End Function

Private Function Answered(ByVal udfName As String, ByVal packedCall As Variant, ByRef pythonReply As Variant) As Boolean
    On Error GoTo Failed
    ' No workbook is passed: xlwings would run code that it finds in its sheets.
    pythonReply = pythonServer.CallUDF(UDF_MODULE, udfName, (packedCall))
    Answered = True
    Exit Function
Failed:
    If Err.Number = USER_INTERRUPT Then Err.Raise USER_INTERRUPT
    failureText = Err.Description
    If IsLostServer(Err.Number) Then
        Set pythonServer = Nothing
        LostConnections = LostConnections + 1
    End If
End Function

Private Function IsLostServer(ByVal errorNumber As Long) As Boolean
    Select Case errorNumber
        ' VBA's own number for it; RPC's server unavailable, call failed (two) and unknown interface.
        Case 462, &H800706BA, &H800706BE, &H800706BF, &H800706B5
            IsLostServer = True
        ' COM's server died (two), disconnected, and object not connected.
        Case &H80010007, &H80010012, &H80010108, &H800401FD
            IsLostServer = True
    End Select
End Function

Private Function Connected() As Boolean
    If pythonServer Is Nothing Then
        ' A failed start can take minutes, and every cell would wait for its own.
        If Abs(Now - failureTime) * 86400 < RETRY_SECONDS Then Exit Function
        On Error GoTo NotStarted
        Set pythonServer = XLPy()
    End If
    Connected = True
    Exit Function
NotStarted:
    If Err.Number = USER_INTERRUPT Then Err.Raise USER_INTERRUPT
    failureText = Err.Description
    failureTime = Now
    LostConnections = LostConnections + 1
End Function

Public Function WhyNoPython() As String
    WhyNoPython = "bearing-xl cannot reach Python. Use Start menu > bearing-xl > Diagnose (bearing-xl doctor), " & _
        "which also names any security rule that is in the way. " & failureText
End Function

Private Function NoAnswer(ByVal functionName As String) As Variant
    Dim adviceText As String
    adviceText = WhyNoPython()

    If functionName = "BRG_HELP" Or functionName = "BRG_EXPLAIN" Then
        NoAnswer = Left$(adviceText, 255)
    Else
        NoAnswer = CVErr(xlErrValue)
    End If
    If Not userWasTold Then
        userWasTold = True
        TellUser adviceText
    End If
End Function

Public Sub TellUser(ByVal adviceText As String)
    ' A dialog would stop a program that drives Excel unattended.
    If Application.Visible And Application.DisplayAlerts Then MsgBox adviceText, vbExclamation, "bearing-xl"
End Sub

Private Function Untagged(ByRef pythonReply As Variant) As Variant
    Dim rowIndex As Long, columnIndex As Long

    If Not IsArray(pythonReply) Then
        Untagged = CellValue(pythonReply)
        Exit Function
    End If
    If HasTwoDimensions(pythonReply) Then
        For columnIndex = LBound(pythonReply, 2) To UBound(pythonReply, 2)
            For rowIndex = LBound(pythonReply, 1) To UBound(pythonReply, 1)
                pythonReply(rowIndex, columnIndex) = CellValue(pythonReply(rowIndex, columnIndex))
            Next rowIndex
        Next columnIndex
    Else
        For columnIndex = LBound(pythonReply) To UBound(pythonReply)
            pythonReply(columnIndex) = CellValue(pythonReply(columnIndex))
        Next columnIndex
    End If
    Untagged = pythonReply
End Function

Public Function HasTwoDimensions(ByRef pythonReply As Variant) As Boolean
    On Error GoTo OneDimension
    HasTwoDimensions = UBound(pythonReply, 2) >= LBound(pythonReply, 2)
    Exit Function
OneDimension:
    If Err.Number = USER_INTERRUPT Then Err.Raise USER_INTERRUPT
End Function

Private Function CellValue(ByVal taggedValue As Variant) As Variant
    If VarType(taggedValue) <> vbString Then
        CellValue = taggedValue
    ElseIf Left$(taggedValue, 1) = "#" Then
        CellValue = CVErr(CLng(Mid$(taggedValue, 2)))
    Else
        CellValue = Mid$(taggedValue, 2)
    End If
End Function
