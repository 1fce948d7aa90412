Option Explicit
Option Private Module

' Carries out the steps of a ribbon command. The commands themselves are in bearing_xl/actions.

Private Const FUNCTION_WIZARD As Long = 450
Private Const WIDEST_COLUMN As Long = 90

Private isRunning As Boolean

Public Sub BearingsButton(control As IRibbonControl)
    Dim request As Variant, stepRows As Variant, verb As String, lastWords As String

    If isRunning Then Exit Sub
    isRunning = True
    On Error GoTo Failed
    Application.EnableCancelKey = xlErrorHandler
    request = Array(control.Tag)
    Do
        If Not AskPython("command", request, stepRows) Then
            lastWords = WhyNoPython()
            GoTo Finished
        End If
        verb = Part(stepRows, 0, 0)
        If verb = "done" Then Exit Do
        request = CarriedOut(verb, Part(stepRows, 0, 1), stepRows)
    Loop
    lastWords = Part(stepRows, 0, 1)
    GoTo Finished
Failed:
    If Err.Number <> USER_INTERRUPT Then lastWords = "Excel could not finish this: " & Err.Description
    Resume Abandoned
Abandoned:
    On Error Resume Next
    ' Esc may still be held down.
    Application.EnableCancelKey = xlDisabled
    AskPython "command", Array("cancel"), stepRows
Finished:
    isRunning = False
    Application.EnableCancelKey = xlInterrupt
    Application.StatusBar = False
    If lastWords <> "" Then TellUser lastWords
End Sub

' xlwings gives a single row as a list.
Private Function Part(ByRef stepRows As Variant, ByVal rowIndex As Long, ByVal columnIndex As Long) As Variant
    If HasTwoDimensions(stepRows) Then
        Part = stepRows(LBound(stepRows, 1) + rowIndex, LBound(stepRows, 2) + columnIndex)
    Else
        Part = stepRows(LBound(stepRows) + columnIndex)
    End If
End Function

' The next request: no key, then the answers.
Private Function CarriedOut(ByVal verb As String, ByVal stepText As String, ByRef stepRows As Variant) As Variant
    Dim answer As Variant

    answer = ""
    Select Case verb
        Case "snapshot"
            If HasCell() Then
                CarriedOut = Snapshot(ActiveCell, stepText)
                Exit Function
            End If
        Case "program"
            answer = "Microsoft Excel " & Application.Version & ", build " & Application.Build & ", for " & Application.OperatingSystem
        Case "progress"
            Application.StatusBar = "bearing-xl: " & stepText & " (Esc stops)"
            DoEvents
        Case "cell"
            If HasCell() Then answer = IIf(IsEmpty(ActiveCell.Value2), "empty", "filled")
        Case "confirm"
            If MsgBox(stepText, vbYesNo + vbQuestion + vbDefaultButton2, "bearing-xl") = vbYes Then answer = "yes"
        Case "text"
            answer = InputBox(stepText, "bearing-xl", Part(stepRows, 1, 0))
        Case "file"
            answer = Application.GetOpenFilename("Tables,*.xlsx;*.xlsm;*.xls;*.ods;*.csv;*.tsv;*.txt", 1, stepText)
        Case "save as"
            answer = Application.GetSaveAsFilename(Part(stepRows, 1, 0), "Workbooks,*.xlsx;*.xlsm", 1, stepText)
        Case "enter"
            EnterWithWizard ActiveCell, stepText
        Case "sheet"
            AddSheet stepText, stepRows
        Case "workbook"
            ConnectCalls Workbooks.Add(stepText)
        Case "cold workbook"
            CalculateFromCold Workbooks.Add(stepText)
        Case "page"
            ' Not by Python: a browser that it started would be ended with it, as Excel closes.
            ThisWorkbook.FollowHyperlink stepText
        Case "tell"
            MsgBox stepText, vbInformation, "bearing-xl"
    End Select
    ' A file dialog that is closed gives False.
    CarriedOut = Array("", IIf(VarType(answer) = vbString, answer, ""))
End Function

Private Function HasCell() As Boolean
    On Error Resume Next
    HasCell = Not ActiveCell Is Nothing
End Function

' Not CalculateFull, which would recalculate all the user's other workbooks.
Private Sub CalculateFromCold(ByVal openedBook As Workbook)
    Dim eachSheet As Variant

    ConnectCalls openedBook
    For Each eachSheet In openedBook.Worksheets
        ' Switching it on marks each of the sheet's formulas as not calculated.
        eachSheet.EnableCalculation = False
        eachSheet.EnableCalculation = True
    Next eachSheet
    Application.Calculate
End Sub

Private Sub EnterWithWizard(ByVal oneCell As Object, ByVal formulaText As String)
    Dim formerText As String, wasText As Boolean

    formerText = oneCell.PrefixCharacter & FormulaOf(oneCell)
    ' A cell that is formatted as text would keep the formula as words.
    wasText = oneCell.NumberFormat = "@"
    If wasText Then oneCell.NumberFormat = "General"
    SetFormula oneCell, formulaText
    If Application.Dialogs(FUNCTION_WIZARD).Show Then Exit Sub
    If wasText Then oneCell.NumberFormat = "@"
    SetFormula oneCell, formerText
End Sub

Private Sub AddSheet(ByVal sheetName As String, ByRef stepRows As Variant)
    Dim newSheet As Object, rowIndex As Long, columnIndex As Long, cellValue As Variant, tryNumber As Long

    Set newSheet = ActiveCell.Worksheet.Parent.Worksheets.Add(After:=ActiveCell.Worksheet)
    For rowIndex = 1 To UBound(stepRows, 1) - LBound(stepRows, 1)
        For columnIndex = 0 To UBound(stepRows, 2) - LBound(stepRows, 2)
            cellValue = Part(stepRows, rowIndex, columnIndex)
            If VarType(cellValue) <> vbString Then
                newSheet.Cells(rowIndex, columnIndex + 1).Value2 = cellValue
            ElseIf cellValue <> "" Then
                ' The apostrophe keeps text from becoming a formula or a date.
                newSheet.Cells(rowIndex, columnIndex + 1).Value2 = "'" & cellValue
            End If
        Next columnIndex
    Next rowIndex
    newSheet.Columns("B:D").ColumnWidth = 18
    newSheet.Columns("E").ColumnWidth = WIDEST_COLUMN
    newSheet.Columns("E").WrapText = True
    On Error Resume Next
    For tryNumber = 1 To 99
        Err.Clear
        newSheet.Name = sheetName & IIf(tryNumber = 1, "", " " & tryNumber)
        If Err.Number = 0 Then Exit Sub
    Next tryNumber
End Sub
