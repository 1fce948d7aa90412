Option Explicit
Option Private Module

' Saves the workbook at the cursor, unsaved edits included, as a file that Python can read.

Private Const XLSX As Long = 51
Private Const XLSM As Long = 52
Private Const MACROS_DISABLED As Long = 3

' The answers to the step "snapshot": the copy's path, the workbook's name, the sheet, the cell, and its table.
Public Function Snapshot(ByVal oneCell As Object, ByVal pathStem As String) As Variant
    Dim book As Object, copyPath As String, tableAddress As String

    Set book = oneCell.Worksheet.Parent
    tableAddress = TableAround(oneCell).Address(False, False)
    If book.FileFormat = XLSX Or book.FileFormat = XLSM Then
        copyPath = pathStem & IIf(book.FileFormat = XLSM, ".xlsm", ".xlsx")
        book.SaveCopyAs copyPath
    Else
        copyPath = ConvertedCopy(book, pathStem)
    End If
    Snapshot = Array("", copyPath, book.Name, oneCell.Worksheet.Name, oneCell.Address(False, False), tableAddress)
End Function

Private Function TableAround(ByVal oneCell As Object) As Object
    If Not oneCell.ListObject Is Nothing Then
        Set TableAround = oneCell.ListObject.Range
    ElseIf oneCell.Worksheet.ProtectContents Then
        ' CurrentRegion is refused there.
        Set TableAround = oneCell.Worksheet.UsedRange
    Else
        Set TableAround = oneCell.CurrentRegion
    End If
    If TypeName(Selection) <> "Range" Or Not oneCell.ListObject Is Nothing Then Exit Function
    ' A list with empty rows in it can be selected whole.
    If Selection.Areas.Count > 1 Or Selection.Rows.Count = 1 Then Exit Function
    If Not Intersect(Selection, oneCell.Worksheet.UsedRange) Is Nothing Then Set TableAround = Intersect(Selection, oneCell.Worksheet.UsedRange)
End Function

' SaveCopyAs keeps the format, so another format goes through a second workbook.
Private Function ConvertedCopy(ByVal book As Object, ByVal pathStem As String) As String
    Dim copyBook As Object, hadEvents As Boolean, hadAlerts As Boolean, security As Long
    Dim errorNumber As Long, errorText As String

    hadEvents = Application.EnableEvents
    hadAlerts = Application.DisplayAlerts
    security = Application.AutomationSecurity
    On Error GoTo Failed
    Application.EnableEvents = False
    Application.DisplayAlerts = False
    Application.AutomationSecurity = MACROS_DISABLED
    Set copyBook = OpenedCopy(book, pathStem)
    ConvertedCopy = pathStem & IIf(copyBook.HasVBProject, ".xlsm", ".xlsx")
    copyBook.SaveAs ConvertedCopy, IIf(copyBook.HasVBProject, XLSM, XLSX)
    GoTo Finished
Failed:
    errorNumber = Err.Number
    errorText = Err.Description
    Resume Finished
Finished:
    On Error Resume Next
    If Not copyBook Is Nothing Then copyBook.Close False
    Application.AutomationSecurity = security
    Application.DisplayAlerts = hadAlerts
    Application.EnableEvents = hadEvents
    On Error GoTo 0
    If errorNumber <> 0 Then Err.Raise errorNumber, , errorText
End Function

Private Function OpenedCopy(ByVal book As Object, ByVal pathStem As String) As Object
    Dim extension As String

    Select Case book.FileFormat
        Case 50: extension = ".xlsb"
        Case 56, -4143: extension = ".xls"
        Case 60: extension = ".ods"
    End Select
    If extension <> "" Then
        book.SaveCopyAs pathStem & extension
        ' The 0 leaves its links as they are.
        Set OpenedCopy = Workbooks.Open(pathStem & extension, 0)
    ElseIf book.Sheets.Count = 1 Then
        ' A text file, which would lose its formulas if it were saved as one.
        book.Sheets(1).Copy
        Set OpenedCopy = Workbooks(Workbooks.Count)
    Else
        Err.Raise vbObjectError + 1, , "this kind of file cannot be copied with all its sheets. Save it as an .xlsx workbook first."
    End If
End Function
