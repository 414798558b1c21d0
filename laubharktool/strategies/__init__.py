"""Every strategy by its name, and the recipes that put the algorithms together."""
