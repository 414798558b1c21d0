"""The Plan page: one plan with its costs, its playbacks and hand editing."""
