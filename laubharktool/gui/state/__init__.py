"""The document and the controllers. They know nothing of widgets."""
