Option Explicit

Private WithEvents ExcelEvents As Application
Private waitingBooks As New Collection

Private Sub Workbook_Open()
    Dim openedBook As Workbook

    Set ExcelEvents = Application
    For Each openedBook In Application.Workbooks
        ConnectCalls openedBook
    Next openedBook
End Sub

' As a mailed workbook leaves Protected View, it cannot be touched before it is activated.
Private Sub ExcelEvents_WorkbookOpen(ByVal Wb As Workbook)
    waitingBooks.Add Wb
End Sub

Private Sub ExcelEvents_WorkbookActivate(ByVal Wb As Workbook)
    Dim bookIndex As Long

    For bookIndex = waitingBooks.Count To 1 Step -1
        If waitingBooks(bookIndex) Is Wb Then
            waitingBooks.Remove bookIndex
            ConnectCalls Wb
        End If
    Next bookIndex
End Sub
