"""The constructions: each builds a plan's arrows from nothing."""
