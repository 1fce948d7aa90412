Option Explicit
Option Private Module

' Connects a workbook's BRG_ calls to this add-in. Excel holds each call behind a link to the add-in's file.
' A colleague's workbook links to the colleague's copy. One that another program wrote has no link at all,
' and its calls stay #NAME? until they are entered again.

Private Const CELLS_IN_A_BLOCK As Long = 100000
Private Const NO_SUCH_PROPERTY As Long = 438

Public Sub ConnectCalls(ByVal openedBook As Workbook)
    Dim hadEvents As Boolean, cancelKey As Long, wasSaved As Boolean, refusals As Long

    hadEvents = Application.EnableEvents
    cancelKey = Application.EnableCancelKey
    wasSaved = openedBook.Saved
    ' Whatever fails, the user's settings are put back. Nor may Esc end this halfway.
    On Error Resume Next
    Application.EnableCancelKey = xlDisabled
    ' The user's own macros must not take this for an edit.
    Application.EnableEvents = False
    If Not HasLink(openedBook, refusals) Then BindCalls openedBook, refusals
    ' Someone who only reads the workbook is not asked to save it.
    openedBook.Saved = wasSaved
    Application.EnableEvents = hadEvents
    Application.EnableCancelKey = cancelKey
    If refusals > 0 Then
        TellUser "Excel refused to connect some BRG_ formulas of " & openedBook.Name & " to this copy of bearing-xl. " & _
            "Unprotect its sheets, and open it again. Until then, do not rely on its results."
    End If
End Sub

' Points each link to another copy of the add-in at this one.
Private Function HasLink(ByVal openedBook As Workbook, ByRef refusals As Long) As Boolean
    Dim linkPaths As Variant, linkPath As Variant, linkedFile As String

    linkPaths = openedBook.LinkSources(xlExcelLinks)
    If Not IsArray(linkPaths) Then Exit Function
    For Each linkPath In linkPaths
        linkedFile = Replace(LCase$(linkPath), "/", "\")
        If Mid$(linkedFile, InStrRev(linkedFile, "\") + 1) = ADDIN_FILE Then
            HasLink = True
            If Not IsRelinked(openedBook, CStr(linkPath)) Then refusals = refusals + 1
        End If
    Next linkPath
End Function

Private Function IsRelinked(ByVal openedBook As Workbook, ByVal linkPath As String) As Boolean
    On Error GoTo Refused
    If LCase$(linkPath) <> LCase$(ThisWorkbook.FullName) Then openedBook.ChangeLink linkPath, ThisWorkbook.FullName, xlLinkTypeExcelLinks
    IsRelinked = True
Refused:
End Function

Private Sub BindCalls(ByVal openedBook As Workbook, ByRef refusals As Long)
    Dim callers As New Collection, eachOne As Variant, calculationMode As Long

    For Each eachOne In openedBook.Names
        If HasCall(eachOne.RefersTo) Then callers.Add eachOne
    Next eachOne
    For Each eachOne In openedBook.Worksheets
        CollectCells eachOne, callers
        CollectTableColumns eachOne, callers
    Next eachOne
    If callers.Count = 0 Then Exit Sub

    On Error Resume Next
    calculationMode = Application.Calculation
    ' Else all that follows from a cell is calculated after each entry.
    Application.Calculation = xlCalculationManual
    For Each eachOne In callers
        If Not IsEnteredAgain(eachOne) Then refusals = refusals + 1
    Next eachOne
    Application.Calculation = calculationMode
End Sub

Private Function HasCall(ByVal formulaText As String) As Boolean
    Dim position As Long

    position = InStr(1, formulaText, "BRG_", vbTextCompare)
    Do While position > 0
        Do While Mid$(formulaText, position, 1) Like "[A-Za-z0-9_]"
            position = position + 1
        Loop
        If Mid$(formulaText, position, 1) = "(" Then HasCall = True
        position = InStr(position, formulaText, "BRG_", vbTextCompare)
    Loop
End Function

' Not with Find, which would change what the user's own Find dialog remembers.
Private Sub CollectCells(ByVal oneSheet As Object, ByVal callers As Collection)
    Dim searched As Object, eachArea As Variant, topRow As Long, rowCount As Long

    Set searched = oneSheet.UsedRange
    ' Null means that some of the cells have one.
    If Not IsNull(searched.HasFormula) Then
        If Not searched.HasFormula Then Exit Sub
    End If
    If Not oneSheet.ProtectContents Then Set searched = searched.SpecialCells(xlCellTypeFormulas)
    For Each eachArea In searched.Areas
        topRow = 1
        Do While topRow <= eachArea.Rows.Count
            rowCount = CELLS_IN_A_BLOCK \ eachArea.Columns.Count
            If topRow + rowCount > eachArea.Rows.Count Then rowCount = eachArea.Rows.Count - topRow + 1
            CollectBlock eachArea.Cells(topRow, 1).Resize(rowCount, eachArea.Columns.Count), callers
            topRow = topRow + rowCount
        Loop
    Next eachArea
End Sub

Private Sub CollectBlock(ByVal block As Object, ByVal callers As Collection)
    Dim formulas As Variant, rowIndex As Long, columnIndex As Long

    formulas = block.Formula
    If Not IsArray(formulas) Then
        CollectCell block, callers
        Exit Sub
    End If
    For rowIndex = 1 To UBound(formulas, 1)
        For columnIndex = 1 To UBound(formulas, 2)
            If HasCall(CStr(formulas(rowIndex, columnIndex))) Then CollectCell block.Cells(rowIndex, columnIndex), callers
        Next columnIndex
    Next rowIndex
End Sub

Private Sub CollectCell(ByVal oneCell As Object, ByVal callers As Collection)
    ' Text that only quotes a formula stays text.
    If Not oneCell.HasFormula Then Exit Sub
    If Not HasCall(oneCell.Formula) Then Exit Sub
    If oneCell.HasArray Then
        If oneCell.Address <> oneCell.CurrentArray.Cells(1, 1).Address Then Exit Sub
    End If
    callers.Add oneCell
End Sub

' A Table keeps a formula of its own for new rows, and takes it from an entry into the whole column.
Private Sub CollectTableColumns(ByVal oneSheet As Object, ByVal callers As Collection)
    Dim eachTable As Variant, eachColumn As Variant

    For Each eachTable In oneSheet.ListObjects
        If Not eachTable.DataBodyRange Is Nothing Then
            For Each eachColumn In eachTable.ListColumns
                If HasOneCall(eachColumn.DataBodyRange) Then callers.Add eachColumn.DataBodyRange
            Next eachColumn
        End If
    Next eachTable
End Sub

' A column in which the user typed over a cell is left to its cells, so that the entry is kept.
Private Function HasOneCall(ByVal columnCells As Object) As Boolean
    Dim firstCell As Object, eachCell As Variant

    Set firstCell = columnCells.Cells(1, 1)
    If firstCell.HasArray Or Not firstCell.HasFormula Then Exit Function
    If Not HasCall(firstCell.Formula) Then Exit Function
    For Each eachCell In columnCells.Cells
        ' An entry into a range skips the rows that a filter hides.
        If eachCell.FormulaR1C1 <> firstCell.FormulaR1C1 Or eachCell.EntireRow.Hidden Then Exit Function
    Next eachCell
    HasOneCall = True
End Function

Private Function IsEnteredAgain(ByVal caller As Object) As Boolean
    On Error GoTo Refused
    If TypeName(caller) = "Name" Then
        caller.RefersTo = caller.RefersTo
    ElseIf caller.HasArray Then
        caller.CurrentArray.FormulaArray = caller.FormulaArray
    Else
        SetFormula caller, FormulaOf(caller.Cells(1, 1))
    End If
    IsEnteredAgain = True
Refused:
End Function

' Formula2 keeps a spill a spill. Excel 2019 and older have only Formula.
Public Function FormulaOf(ByVal oneCell As Object) As String
    FormulaOf = oneCell.Formula
    On Error Resume Next
    FormulaOf = oneCell.Formula2
End Function

Public Sub SetFormula(ByVal targetCells As Object, ByVal formulaText As String)
    On Error GoTo Older
    targetCells.Formula2 = formulaText
    Exit Sub
Older:
    If Err.Number <> NO_SUCH_PROPERTY Then Err.Raise Err.Number, , Err.Description
    targetCells.Formula = formulaText
End Sub
