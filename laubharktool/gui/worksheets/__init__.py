"""The dialogs that make worksheets and mark the answers."""
