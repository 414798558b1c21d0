"""Playbacks, exercises, worked calculations and worksheets. Free of Qt."""
